"""Read the cells that say where a row's forces act, and under which load."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from rcrules import units
from rcrules.files.table_values import Cell, is_blank, shown, text_of
from rcrules.inputs.forces.forms import HOGGING
from rcrules.inputs.forces.headers import Column, Header
from rcrules.inputs.forces.rows import Element, Load, Spot

SPOT_ROLES = ("storey", "element", "section", "part", "station")
LOAD_ROLES = ("load", "combination", "case", "case_type", "bound", "stage", "step", "component")

_PARTS = {
    **dict.fromkeys(("i", "iend", "endi"), ("I", 0.0)),
    **dict.fromkeys(("j", "jend", "endj"), ("J", 1.0)),
    **dict.fromkeys(("m", "mid", "middle", "center", "centre", "중앙"), ("2/4", 0.5)),
    **dict.fromkeys(("bot", "bottom", "하부", "하단"), ("bottom", 0.0)),
    **dict.fromkeys(("top", "상부", "상단"), ("top", 1.0)),
    "left": ("left", 0.0),
    "right": ("right", 1.0),
}
_MONTHS = {"jan": "1", "feb": "2", "mar": "3", "apr": "4"}
_BOUND = re.compile(r"(.+?)(?:\s*\((?:\w+:)?(max|min|all)\)|\s+(max|min))", re.IGNORECASE)
_ENVELOPE = re.compile(r"[a-z]?LCB\d+\(|.*ENV", re.IGNORECASE)
_STEP_TYPES = {"max": "max", "maximum": "max", "최대": "max", "min": "min", "minimum": "min", "최소": "min"}
_MODE = re.compile(r"modal( \d+)?|mode ?\d+", re.IGNORECASE)

Value = TypeVar("Value")


class CellError(ValueError):
    def __init__(self, column: Column, message: str) -> None:
        super().__init__(message)
        self.column = column


@dataclass(frozen=True)
class Labels:
    """Some cells of a row, by their roles."""

    header: Header
    layout: Mapping[str, Column]
    cells: Mapping[str, Cell]

    def spot(self) -> Spot:
        name = self._read("element", lambda cell: _required(cell, "the member or element"))
        is_plain = self.header.form.family == "plain"
        storey = self._read("storey", _name if is_plain else lambda cell: _required(cell, "the storey"))
        element = Element(self.header.form.family, storey or "", name or "")
        if "part" in self.cells:
            part, fraction = self._read("part", _part) or ("", None)
            return Spot(element, "", part, fraction)
        section = self._read("section", _section) or ""
        unit = self.layout["station"].unit if "station" in self.layout else ""
        distance = self._read("station", lambda cell: self.header.sheet.style.number(cell, unit))
        if distance is None:
            return Spot(element, section)
        factor = _millimetres(unit)
        return Spot(
            element, section, f"station {distance:.6g} {unit}".strip(), None, distance * (factor or 1), bool(factor)
        )

    def load(self) -> Load:
        roles = [role for role in ("load", "combination", "case") if role in self.cells]
        filled = [role for role in roles if not is_blank(self.cells[role])] or roles[:1]
        if len(filled) > 1:
            raise CellError(self.layout[filled[1]], f"a row has a `{filled[0]}` or a `{filled[1]}`, not both")
        name = self._read(filled[0], lambda cell: _required(cell, "the load case or combination")) or ""
        case_type, step_type = (self._text(role).casefold() for role in ("case_type", "bound"))
        steps = list(map(self._text, ("stage", "step", "component")))
        # A column headed Step holds the step's type or its number.
        if not step_type and not self.header.has("part") and steps[0].casefold() in (*_STEP_TYPES, "mode"):
            step_type = steps.pop(0).casefold()
        if step_type == "mode" or re.match("lin(mod(al|eig|ritz)|buck)|modal|buckling", case_type):
            return Load(name, "mode")
        if filled == ["load"] and not case_type and _MODE.fullmatch(name):
            return Load(name, "mode")
        step = ", ".join(filter(None, steps))
        step = f"step {step}" if step.isdigit() else step
        bound = _STEP_TYPES.get(step_type, "")
        # MIDAS calls its design forces Max even where there is no other row.
        is_whole = bound == "max" and self.header.form.family != "plain" and not self.header.form.lists_every_load
        # A MIDAS table "by max value" gives the forces that act together with each extreme: no envelope.
        end = None if "component" in self.cells else _BOUND.fullmatch(name)
        # A typed name such as `Pu max` is that of forces which act together.
        if end and (self.header.form.family != "plain" or _ENVELOPE.match(name)):
            name, bound, is_whole = end[1], (end[2] or end[3]).casefold(), False
        is_whole |= HOGGING in self.layout
        if filled == ["combination"] or case_type.startswith("comb"):
            return Load(name, "combination", step, bound, is_whole)
        if "spec" in case_type or name.upper().endswith("(RS)"):
            return Load(name, "spectrum", step)
        return Load(name, "case" if filled == ["case"] or case_type else "", step, bound, is_whole)

    def _text(self, role: str) -> str:
        return self._read(role, _name) or ""

    def _read(self, role: str, parse: Callable[[Cell], Value]) -> Value | None:
        try:
            return parse(self.cells[role]) if role in self.cells else None
        except ValueError as error:
            raise CellError(self.layout[role], str(error)) from None


@lru_cache(maxsize=1024, typed=True)
def _name(cell: Cell) -> str:
    """A whole number is the same name with or without the '.0' that a program may have added."""
    text = text_of(cell)
    return text[:-2] if text.endswith(".0") and text[:-2].isdigit() else text


@lru_cache(maxsize=64)
def _millimetres(unit: str) -> float | None:
    try:
        found = units.parse_unit(unit)
    except (ValueError, OverflowError):
        return None
    return found.factor if found.dimension == units.LENGTH else None


def _required(cell: Cell, what: str) -> str:
    if name := _name(cell):
        return name
    raise ValueError(f"the cell is empty; every row must name {what}")


def _section(cell: Cell) -> str:
    quarter = _quarter_from_date(cell)
    return f"{quarter}/4" if quarter else _name(cell)


@lru_cache(maxsize=1024, typed=True)
def _part(cell: Cell) -> tuple[str, float]:
    word = re.sub(r"\[.*\]|[\s_-]", "", shown(cell).casefold())
    if word in _PARTS:
        return _PARTS[word]
    quarter = _quarter_from_date(cell) or {"0.25": 1, "0.5": 2, "1/2": 2, "0.75": 3}.get(word.replace(",", "."))
    if quarter:
        return f"{quarter}/4", quarter / 4
    raise ValueError(f"expected I, 1/4, 2/4, 3/4, J, Top or Bottom, not '{text_of(cell)[:60]}'")


def _quarter_from_date(cell: Cell) -> int | None:
    """1/4, 2/4 or 3/4, also as the date that Excel makes of it: 4 January or 1 April, however written."""
    if isinstance(cell, datetime.date):
        numbers = [cell.month, cell.day]
    else:
        text = re.sub("[a-z]+", lambda name: f" {_MONTHS.get(name[0][:3], 'x')} ", shown(cell).casefold())
        text = re.sub(r"\b\d{4}(?!\d)|\b0?0:00(:00)?", " ", text)
        if not re.fullmatch(r"[\d\s/.월일년-]{3,30}", text) or re.fullmatch(r"\d+\.\d+", text):
            return None
        numbers = list(map(int, re.findall(r"\d+", text)))
    return min(numbers) if len(numbers) == 2 and max(numbers) == 4 and 1 <= min(numbers) <= 3 else None
