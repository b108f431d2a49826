"""The text and the numbers in a table's cells."""

from __future__ import annotations

import datetime
import math
import re
import unicodedata
from dataclasses import dataclass
from typing import TypeAlias

from rcrules import units
from rcrules.files.stated_units import looks_like_unit

Cell: TypeAlias = str | float | datetime.date | datetime.time | datetime.timedelta

# Stands in a workbook's cell whose formula has no stored value.
UNCALCULATED = "#UNCALCULATED!"

_ERROR = re.compile(r"#(N/A|[A-Z/0_]+[!?]|#{2,})|Err:\d+")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))
_PLAIN = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?")
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,' ’])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]*)?")
_BRACKETED = re.compile(r"\(([0-9][^()]*)\)")  # as Excel may show a negative number
_EITHER = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_WITH_UNIT = re.compile(r"(\(?[^a-zA-Z()]*\d(?:[eE][+-]?\d+)?\)?)\s*((?:[^\W\d]|['\"]).*)")


def shown(cell: Cell) -> str:
    """A cell as trimmed text, whatever it holds. The number 101 is '101', not '101.0'."""
    if isinstance(cell, str):
        if cell.isascii():
            return cell.strip()
        return unicodedata.normalize("NFC", cell.translate(_INVISIBLE).replace("\xa0", " ")).strip()
    if isinstance(cell, bool):
        return str(cell).upper()
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and (not cell or not shown(cell))


def is_error(text: str) -> bool:
    return bool(_ERROR.fullmatch(text))


def text_of(cell: Cell) -> str:
    """A cell as trimmed text. Raise ValueError for an error value, an uncalculated formula or a date."""
    text = shown(cell)
    if text == UNCALCULATED:
        raise ValueError("the formula has not been calculated; open the workbook in Excel and save it")
    if is_error(text):
        raise ValueError(f"the cell holds the error {text}")
    if not isinstance(cell, str | int | float):
        raise ValueError(f"the cell holds a date or time ({text}); format it as text and type it again")
    return text


@dataclass(frozen=True)
class NumberStyle:
    """Whether the one mark in 1.234, and the one in 1,234, is a decimal mark. None: the file does not tell."""

    point_is_decimal: bool | None = True
    comma_is_decimal: bool | None = None

    def number(self, cell: Cell, unit: str = "") -> float:
        """The number in a cell, in `unit` if the cell shows one of its own. Raise ValueError for anything else."""
        text = text_of(cell)
        if not text:
            raise ValueError("the cell is empty; write 0 if it is zero")
        digits = cell if isinstance(cell, float) else self.standard(text)
        if digits is None and unit and (parts := _WITH_UNIT.fullmatch(text[:60])) and looks_like_unit(parts[2]):
            return units.to_base(f"{self.number(parts[1])!r} {parts[2]}", unit) / units.parse_unit(unit).factor
        if digits is None or not math.isfinite(value := float(digits)):
            raise ValueError(f"expected a number, not '{text[:60]}'")
        return value

    def standard(self, text: str) -> str | None:
        """Respell '1.234,5' as '1234.5'. Return None if it is no number; raise ValueError if it may be two."""
        text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("–", "-")
        if bracketed := _BRACKETED.fullmatch(text):
            text = f"-{bracketed[1]}"
        if either := _EITHER.fullmatch(text):
            mark = either[1]
            is_decimal = self.point_is_decimal if mark == "." else self.comma_is_decimal
            if is_decimal is None:
                raise ValueError(
                    f"the '{mark}' in '{text}' may mark thousands or decimals; "
                    f"write {text.replace(mark, '')} or {text}0"
                )
            return text.replace(mark, "." if is_decimal else "")
        if grouped := _GROUPED.fullmatch(text):
            return text.replace(grouped[1], "").replace(",", ".")
        return text.replace(",", ".") if _PLAIN.fullmatch(text) else None


def style_of(text: str, delimiter: str) -> NumberStyle:
    """Learn a text table's decimal mark from the numbers in it that can be read only one way."""
    comma = ('"' if delimiter == "," else ",") in text and _has_decimal(text, ",", delimiter)
    if not comma and delimiter == ",":
        return NumberStyle(True, False)
    point = _has_decimal(text, ".", delimiter)
    if point != comma:
        # In a comma-separated file, "1,2" may as well be a list, so it does not make 1.234 a thousand.
        return NumberStyle(None if comma and delimiter == "," else point, comma)
    return NumberStyle(None if comma or delimiter == ";" else True, None)


def _has_decimal(text: str, mark: str, delimiter: str) -> bool:
    if mark not in text:
        return False
    edge = '"' if mark == delimiter else f'["\n{re.escape(delimiter)}]'
    own, other = (r"\.", ",") if mark == "." else (",", r"\.")
    not_either = rf"(?![1-9]\d{{0,2}}{own}\d{{3}}(?!\d))"
    return bool(re.search(rf"{edge} *[(+−-]?{not_either}\d+(?:{other}\d{{3}})*{own}\d+\)? *{edge}", text))
