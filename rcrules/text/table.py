"""Aligned columns of plain text."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Iterable, Sequence


def printable(text: str) -> str:
    """Control characters in a user's text must not move the cursor or start a new line."""
    return text if text.isprintable() else "".join(letter if letter.isprintable() else " " for letter in text)


def width_of(text: str) -> int:
    return len(text) if text.isascii() else sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)


def aligned(rows: Iterable[Sequence[str]], indent: str = "", right: Collection[int] = ()) -> list[str]:
    """`right` holds the columns to align on their right."""
    cleaned = [list(map(printable, row)) for row in rows]
    widths = [max(map(width_of, column)) for column in zip(*cleaned, strict=True)]

    def padded(cell: str, column: int) -> str:
        gap = " " * (widths[column] - width_of(cell))
        return gap + cell if column in right else cell + gap

    return [
        (indent + "  ".join(padded(cell, i) for i, cell in enumerate(row) if widths[i])).rstrip() for row in cleaned
    ]
