"""Tell a title or a remark, which may be skipped, from a member that stands outside its table."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from rcrules.files.table_values import Cell, is_blank, shown
from rcrules.files.worksheets import Row
from rcrules.inputs.schedules.vocabulary import DASHES

MARK = re.compile(r"(?=.*\d)(?=.*[^\W\d])\S+")
_BARS = re.compile(r"\d+(?:EA)? ?- ?(?:[A-Z]{0,2}D|#)\d+|(?:[A-Z]{0,2}D|#)\d+ ?-?@ ?\d+", re.IGNORECASE)
_SIZE = re.compile(r"\d+ ?[x×*] ?\d+", re.IGNORECASE)
_NUMBER = re.compile(r"\(?[+−–-]?[\d.,]*\d[\d.,]*\)?")


def kind_of(cell: Cell) -> str:
    text = unicodedata.normalize("NFKC", shown(cell))
    if text in DASHES:
        return ""
    if len(text) > 40:
        return "text"
    if _NUMBER.fullmatch(text):
        return "number"
    return "bars" if _BARS.search(text) else "size" if _SIZE.fullmatch(text) else "text" if text else ""


def is_member(row: Row) -> bool:
    """Whether a row holds a member, judged without a header: it has a mark, bars, and a size or a number."""
    filled = list(dict.fromkeys(cell for cell in row.cells if not is_blank(cell)))
    if not filled or shown(filled[0]).startswith("#"):
        return False
    if len(filled) == 1:  # perhaps with another delimiter than the rest of the file
        words = re.split(r"[\s,;|]+", shown(filled[0]))
        kinds = list(map(kind_of, words))
        return bool(MARK.fullmatch(words[0])) and "bars" in kinds and kinds.count("text") < len(kinds) / 2
    kinds = list(map(kind_of, filled))
    has_mark = any(kind == "text" and MARK.fullmatch(shown(cell)) for cell, kind in zip(filled, kinds, strict=True))
    return has_mark and "bars" in kinds and len(kinds) - kinds.count("text") > 1


def is_like(row: Row, members: Sequence[Row]) -> bool:
    """Whether a row fills the columns as one of these does."""
    own = {i: kind for i, cell in enumerate(row.cells) if (kind := kind_of(cell))}
    texts = [shown(row.cells[i]) for i in own]
    numbers_the_columns = texts == [str(i + 1) for i in range(len(texts))]
    if len(set(texts)) < 2 or texts[0].startswith("#") or numbers_the_columns:
        return False
    for member in members:
        other = {i: kind for i, cell in enumerate(member.cells) if (kind := kind_of(cell))}
        alike = [kind for i, kind in own.items() if other.get(i) == kind]
        values = len(alike) - alike.count("text")
        if values and len(alike) > 0.75 * len(own) and (len(alike) > len(other) / 2 or values > 2):
            return True
    return False
