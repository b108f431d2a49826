"""Apply the units that a sheet's title or footnote states to the columns whose headers state none."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, get_args

from pydantic import BaseModel

from rcrules import units
from rcrules.inputs.schedules.headers import Column
from rcrules.inputs.schedules.vocabulary import FORCE
from rcrules.members import MEMBER_TYPES
from rcrules.members.fields import Measure

# A title names one of these for moments and spans, while sections stay in a smaller unit.
_LONG = ("m", "ft")
_LONGEST_SECTION = 20_000  # mm
_STRENGTHS = ("MPa", "GPa", "kgf/cm2", "kgf/mm2", "psi", "ksi")


class UnitInDoubt(ValueError):
    """A fault of a whole column."""


@dataclass(frozen=True)
class TitleUnits:
    stated: tuple[str, ...]
    system: str  # the project's

    def unit_for(self, column: Column, member_type: str, number: float | None = None) -> str:
        """The unit of a bare number; empty for the project's. Raise UnitInDoubt where it may be either of two.

        With no `number`, the cell holds a size or a spacing.
        """
        if not self.stated or number == 0:
            return ""
        if column.path[0] in (FORCE, "loads", "uniform", "factored"):
            like = "kN/m" if column.path[0] == "uniform" else MEMBER_TYPES[member_type].components.get(column.path[-1])
            return self._force_unit(like or "kN*m")
        if number is None:
            self._require_length(None, 0)
        elif measure := _measure_of(member_type, column.path):
            self._require_same(measure, number)
        return ""

    def _force_unit(self, like: str) -> str:
        expected = units.display_unit(like, self.system)
        if not all(map(_is_readable, self.stated)):
            raise self._doubt(expected)
        found = self._like(expected)
        if not found and self._has_other_force():
            forces, lengths = self._forces(), self._lengths_of_forces()
            if len(forces) > 1 or (like != "kN" and len(lengths) != 1):
                raise self._doubt(expected)
            found = forces if like == "kN" else [f"{forces[0]}{'/' if '/' in like else '*'}{lengths[0]}"]
        if len(found) > 1:
            raise self._doubt(expected)
        return found[0] if found and not _same(found[0], expected) else ""

    def _require_same(self, measure: Measure, number: float) -> None:
        """Only forces take a title's unit. A title that was left over from another table must not enlarge a member."""
        expected = units.display_unit(measure.unit, self.system)
        dimension = units.parse_unit(expected).dimension
        if dimension == units.LENGTH:
            self._require_length(measure, number)
        elif dimension != units.NUMBER:
            is_strength = _is_among(expected, _STRENGTHS)
            found = [unit for unit in self._like(expected) if _is_among(unit, _STRENGTHS) == is_strength]
            follows_force = dimension.powers[0] and not is_strength and not found
            if any(not _same(unit, expected) for unit in found) or (follows_force and self._has_other_force()):
                raise self._doubt(expected)

    def _require_length(self, measure: Measure | None, number: float) -> None:
        expected = units.SYSTEMS[self.system]["length"]
        others = [unit for unit in self._like(expected) if not _same(unit, expected)]
        for unit in others:
            may_be_span = measure and measure.most > _LONGEST_SECTION
            fits = measure and abs(number) * units.parse_unit(unit).factor <= measure.most
            if not _is_among(unit, _LONG) or (may_be_span and fits):
                raise self._doubt(expected)

    def _like(self, unit: str) -> list[str]:
        dimension = units.parse_unit(unit).dimension
        readable = ((units.parse_unit(each), each) for each in self.stated if _is_readable(each))
        return list({parsed.factor: each for parsed, each in readable if parsed.dimension == dimension}.values())

    def _forces(self) -> list[str]:
        """A title may give the force only as part of a moment."""
        if forces := self._like("kN"):
            return forces
        known = [name for name, unit in units.SYMBOLS.items() if unit.dimension == units.FORCE]
        products = [(force, f"{force}*{length}") for force in known for length in _LONG]
        moments = self._like("kN*m")
        return [next((force for force, unit in products if _same(unit, each)), "N") for each in moments]

    def _lengths_of_forces(self) -> list[str]:
        return [unit for unit in self._like("m") if _is_among(unit, _LONG)]

    def _has_other_force(self) -> bool:
        own = units.SYSTEMS[self.system]["force"]
        return any(not _same(unit, own) for unit in self._forces()) or not all(map(_is_readable, self.stated))

    def _doubt(self, expected: str) -> UnitInDoubt:
        return UnitInDoubt(
            f"the sheet states the units {', '.join(self.stated)}, but a bare number here is in {expected}; "
            "write this column's unit in its header, in brackets"
        )


def _is_readable(unit: str) -> bool:
    """A mass in a title stands for a force, which may be kgf or tf."""
    try:
        return units.parse_unit(unit).dimension.powers[2] == 0 or unit.endswith("3")
    except ValueError:
        return False


def _same(first: str, second: str) -> bool:
    one, other = units.parse_unit(first), units.parse_unit(second)
    return one.dimension == other.dimension and math.isclose(one.factor, other.factor)


def _is_among(unit: str, others: Sequence[str]) -> bool:
    return any(_same(unit, other) for other in others)


@cache
def _measure_of(member_type: str, path: tuple[str, ...]) -> Measure | None:
    parts: list[Any] = [MEMBER_TYPES[member_type].model]
    for key in ("b",) if path == ("size",) else path:
        models = [part for part in parts if isinstance(part, type) and issubclass(part, BaseModel)]
        fields = [info for model in models for name, info in model.model_fields.items() if key in (name, info.alias)]
        parts = [part for info in fields for part in (*info.metadata, *_parts_of(info.annotation))]
    return next((part for part in parts if isinstance(part, Measure)), None)


def _parts_of(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts_of(argument)
