"""A schedule's cell as the value that a project file would hold."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from typing import Any

from rcrules.errors import InputError
from rcrules.files.documents import read_document
from rcrules.files.table_values import Cell, NumberStyle, shown, text_of
from rcrules.inputs.schedules.headers import Column, is_unit
from rcrules.inputs.schedules.title_units import TitleUnits
from rcrules.inputs.schedules.vocabulary import DASHES, FORCE, fold, value_meant, waived_name

# Stands for a dash, with which a schedule says "none".
NOTHING = object()
LABELS = frozenset(("id", "type", "section", "storey", "elements", "note", "combination", "case", "waive", "options"))

_NUMBER_AND_UNIT = re.compile(r"(\(?[+−–-]?[\d.,' ]*\d(?:[eE][+-]?\d+)?\)?)\s*([A-Za-z%°][\w/*·^ -]*|[%°])?")
_PLAIN_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?")
_NO = frozenset(("no", "n", "x", "false", "0", "아니오", "아니요"))
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
# What Excel makes of bars such as 4-22 or 12-4-25, when it saves them as text.
_DATE = re.compile(
    r"(?:(?:19|20)\d\d[-./] ?\d\d?[-./] ?\d\d?\.?|\d\d?[-./]\d\d?[-./](?:19|20)\d\d)(?:[ T]\d\d?:.*)?"
    rf"|(?:\d+년 ?)?\d\d?월(?: ?\d\d?일)?|\d\d?[-. ]{_MONTH}(?:[-. ]\d+)?|{_MONTH}[-. ]\d+",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class CellReader:
    style: NumberStyle
    member_type: str
    title: TitleUnits

    def content(self, cell: Cell, column: Column) -> Any:
        key = column.path[0]
        text = shown(cell) if key == "note" else text_of(cell)
        if text in DASHES:
            return NOTHING
        if column.path == ("waive",) and not text.startswith("{"):
            return _waivers(text)
        if key == "waive" and len(column.path) > 1 and fold(text) in _NO:
            return NOTHING
        if key in LABELS and not (key in ("waive", "options") and len(column.path) == 1 and text.startswith("{")):
            return text
        if isinstance(cell, float):
            return self._with_unit(text, column)
        if text.startswith(("{", "[")):
            try:
                group = read_document(text.encode(), "cell").data
            except InputError as error:
                raise ValueError(error.problems[0].message) from None
            return group if key in LABELS else self._with_units(group, column)
        if _DATE.fullmatch(text):
            raise ValueError(
                f"'{text}' is a date, which Excel makes of 4-22; write 4-D22, or format the column as text"
            )
        return self._number(text, column) or self._notation(text, column)

    def _number(self, text: str, column: Column) -> str | None:
        plain = unicodedata.normalize("NFKC", text)
        if plain.startswith("(") and column.path[0] not in (FORCE, "loads", "uniform"):
            return None
        parts = _NUMBER_AND_UNIT.fullmatch(plain)
        digits, unit = (parts[1].strip(), parts[2]) if parts else (plain, None)
        if (unit and not is_unit(unit)) or not (number := self.style.standard(digits)):
            return None
        return f"{number} {unit}" if unit else self._with_unit(number, column)

    def _notation(self, text: str, column: Column) -> Any:
        key = column.path[0]
        text = re.sub(r"\s*\n\s*", "/" if key in ("top", "bottom") else " ", value_meant(column.path[-1], text))
        if key == "spans" and (column.unit or self.title.stated):
            return self._with_units(re.split(r"\s*;\s*|,\s+" if column.unit else r"\s*[;,]\s*", text), column)
        if text[-1].isdigit() and ("@" in text or key in ("size", "column")):
            return text + (column.unit or self.title.unit_for(column, self.member_type))
        if column.unit and (named := re.fullmatch(rf"[\w']+\s*=\s*({_PLAIN_NUMBER.pattern})", text)):
            return f"{named[1]} {column.unit}"
        return text

    def _with_unit(self, number: str, column: Column) -> str:
        return f"{number} {column.unit or self.title.unit_for(column, self.member_type, float(number))}".strip()

    def _with_units(self, value: Any, column: Column) -> Any:
        """The numbers inside a list or a group take the column's unit too."""
        if isinstance(value, list):
            return [self._with_units(item, column) for item in value]
        if isinstance(value, dict):
            inner = {key: column._replace(path=(*column.path, key)) for key in value}
            return {key: item if key == "name" else self._with_units(item, inner[key]) for key, item in value.items()}
        is_bare = isinstance(value, str) and (
            _PLAIN_NUMBER.fullmatch(value) or (column.unit and self.style.standard(value))
        )
        return self._with_unit(value, column) if is_bare else value


def _waivers(text: str) -> dict[str, str]:
    """Read "service: no spans; beam.cover: precast", with a semicolon or a line between them."""
    pairs = [part.replace("：", ":").partition(":") for part in re.split(r"[;\n]", text) if part.strip()]
    if not all(name.strip() and reason.strip() for name, _, reason in pairs):
        raise ValueError("give each waiver its reason, like service: checked by others; beam.cover: precast unit")
    return {waived_name(name): reason.strip() for names, _, reason in pairs for name in names.split(",")}
