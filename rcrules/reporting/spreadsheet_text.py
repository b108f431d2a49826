"""CSV in which users' text stays text."""

from __future__ import annotations

import re
from collections.abc import Iterable

ENCODING = "utf-8-sig"  # with the mark by which Korean Excel knows UTF-8
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")
_NEEDS_QUOTES = re.compile(r'[",\r\n]')


def csv_cell(value: object) -> str:
    """Excel would run text that starts like a formula. A leading apostrophe keeps it text."""
    if not isinstance(value, str):
        return "" if value is None else str(value)
    text = f"'{value}" if value.lstrip(" ").startswith(_FORMULA_STARTS) else value
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def csv_bytes(rows: Iterable[Iterable[object]]) -> bytes:
    return "".join(",".join(map(csv_cell, row)) + "\r\n" for row in rows).encode(ENCODING)
