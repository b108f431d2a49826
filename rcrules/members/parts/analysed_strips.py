"""Strips of a slab that spans two ways, each with its forces from an analysis."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BeforeValidator, ValidationInfo, model_validator

from rcrules import units
from rcrules.errors import suggestion
from rcrules.members.fields import ANY_CASE, Measure, Part, SpacedBars, measure, system_of
from rcrules.members.loads import DIRECTED_CASES, LOAD_CASES, NO_ROWS, LoadRows
from rcrules.validation import FieldError

_DIRECTED = re.compile(rf"[{''.join(DIRECTED_CASES)}][xyz_+\-0-9][\w+\-]*")
_LARGEST_FORCE = 1e18


class Force(NamedTuple):
    value: float
    is_per_width: bool

    def over(self, width: float) -> float:
        return self.value * width if self.is_per_width else self.value


def _force(unit: str) -> Measure:
    def read(written: Any, info: ValidationInfo) -> Force:
        bare = units.display_unit(unit, system_of(info))
        number, stated = units.split_quantity(written)
        found, expected = units.parse_unit(stated or bare), units.parse_unit(bare).dimension
        if expected not in (found.dimension, found.dimension * units.LENGTH):
            raise ValueError(f"'{stated}' is the wrong kind of unit; expected a unit like {bare}")
        if not abs(number * found.factor) <= _LARGEST_FORCE:
            raise ValueError(f"{written} is not a plausible load")
        return Force(number * found.factor, found.dimension != expected)

    return Measure(read, json_schema_input_type=float | str, unit=unit, most=_LARGEST_FORCE)


def known_cases(key: str, names: Iterable[str]) -> None:
    for name in names:
        if name not in LOAD_CASES and not _DIRECTED.fullmatch(name):
            known = f"expected {', '.join(LOAD_CASES)}, or a direction such as Wx"
            raise FieldError(key, f"unknown load case '{name}': {known}{suggestion(name, LOAD_CASES)}")


class StripForces(Part):
    M: Annotated[Force, _force("kN*m")] | None = None
    V: Annotated[Force, _force("kN")] | None = None

    def over(self, width: float) -> dict[str, float]:
        """A force that is left out is unknown."""
        return {key: force.over(width) if force else math.nan for key, force in (("M", self.M), ("V", self.V))}


class NamedForces(StripForces):
    name: Annotated[str, BeforeValidator(str)] = ""
    special: bool = False  # it holds the special seismic load


def _as_list(written: Any) -> Any:
    return [written] if isinstance(written, dict) else written


class Strip(Part):
    direction: Annotated[Literal["x", "y"], ANY_CASE]
    width: Annotated[float, measure("mm", 100, 20_000)] | None = None
    top: SpacedBars | None = None
    bottom: SpacedBars | None = None
    at_drop: bool = False
    loads: dict[str, StripForces] | None = None
    factored: Annotated[list[NamedForces], BeforeValidator(_as_list)] | None = None

    @model_validator(mode="after")
    def _has_forces(self) -> Self:
        if not self.loads and not self.factored:
            raise ValueError("a strip needs `loads` or `factored`, like factored: [{name: U1, M: -60, V: 70}]")
        known_cases("loads", self.loads or ())
        return self

    def cases(self, width: float) -> LoadRows:
        return _rows([(name, forces.over(width)) for name, forces in (self.loads or {}).items()])

    def combinations(self, width: float) -> LoadRows:
        numbered = enumerate(self.factored or (), 1)
        return _rows([(forces.name or f"factored {number}", forces.over(width)) for number, forces in numbered])


def _rows(records: list[tuple[str, dict[str, float]]]) -> LoadRows:
    return LoadRows.from_records(records) if records else NO_ROWS
