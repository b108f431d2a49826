"""Users' text in CSV cells."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")


def as_text(cell: str) -> str:
    """Excel would run a cell that starts like a formula. A leading apostrophe keeps it text."""
    return f"'{cell}" if cell.lstrip(" ").startswith(_FORMULA_STARTS) else cell


def csv_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    """With the mark by which Korean Excel knows UTF-8. Text cells must have been through `as_text`."""
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode("utf-8-sig")
