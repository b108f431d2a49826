"""A slab that is a flight of stairs, with its landings: its keys, its extra weight and its statics."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from rcrules.mechanics.continuous_strip import SpanForces, strip_forces
from rcrules.members.base import Combine, Layout, Section, Solver, WorkTable
from rcrules.members.fields import OR_COMMAS, Distance, Part, measure
from rcrules.members.loads import DEAD, NO_ROWS, UNIFORM, LoadRows
from rcrules.members.parts.strips import strip_width
from rcrules.rulebook.arithmetic import Array, word_code
from rcrules.text import Text

# The row column with the part of the uniform load that lies on the flight alone.
EXTRA = "wu_flight"
# In N/mm3.
CONCRETE_WEIGHT = 24e-6

_FORCES = Text("Factored forces along the stair, on plan", "계단의 수평투영 경간에 대한 계수단면력")
_COLUMNS = (
    (Text("Place", "위치"), ""),
    (Text("From the first support", "첫 받침부에서의 거리"), "mm"),
    (Text("Shear", "전단력"), "kN"),
    (Text("Moment", "모멘트"), "kN*m"),
)
_SUPPORT, _FLIGHT = Text("Support", "받침부"), Text("End of the flight", "경사부의 끝")
_PEAK = Text("Greatest moment", "최대 모멘트")


class Stair(Part):
    riser: Annotated[float, measure("mm", 50, 400)]
    tread: Annotated[float, measure("mm", 100, 2_000)]
    landings: Annotated[tuple[Distance, ...], Field(min_length=2, max_length=2), OR_COMMAS] = (0.0, 0.0)

    @property
    def slope(self) -> float:
        return math.atan2(self.riser, self.tread)

    def extra_weight(self, waist: float) -> float:
        """Of the slope and the steps, for each area on plan."""
        return CONCRETE_WEIGHT * (waist / math.cos(self.slope) + self.riser / 2 - waist)


def with_flights(layout: Layout) -> Layout:
    """The same cells, which find a stair's uniform load to be that of its flight."""
    return replace(layout, cut=lambda member, combine: layout.cut(member, _AddingFlights(combine)))


class _AddingFlights:
    """Combines loads, with the flight's weight added to a stair's uniform dead load."""

    def __init__(self, plain: Combine) -> None:
        self.plain, self.offers = plain, plain.offers

    def __call__(self, section: Section, kind: str = "strength", cases: LoadRows | None = None) -> LoadRows:
        rows, own = self.plain(section, kind, cases), section.loads.uniform if cases is None else cases
        if not section.model.stair or UNIFORM not in own.columns:
            return rows
        extra = section.model.stair.extra_weight(section.model.h) * strip_width(section)
        weight = LoadRows.from_records([(DEAD, {UNIFORM: extra, EXTRA: extra})])
        flight = self.plain(section, kind, LoadRows.join([own, weight]))
        # Where a landing is lifted, each of the two loads is tried over the whole span.
        landing = flight.column(UNIFORM) - flight.column(EXTRA)
        lifts = landing < 0
        down = flight.having(**{EXTRA: flight.column(EXTRA) * ~lifts}).take(~lifts | (flight.column(UNIFORM) > 0))
        up = flight.having(**{UNIFORM: landing, EXTRA: np.zeros_like(landing)}).take(lifts)
        given = rows.take(rows.column(UNIFORM) == 0) if cases is None else NO_ROWS
        return LoadRows.join([down, up, given])


def _forces(cell: Any, values: Mapping[str, float]) -> SpanForces:
    span, (first, last) = values["l_station"], cell.section.model.stair.landings

    def load(x: Array) -> Array:
        return values["wu"] - values[EXTRA] * ((x < first) | (x > span - last))

    return strip_forces([span], [1.0], load, (first, span - last), ends_fixed=False)[0]


def _at_station(cell: Any, values: Mapping[str, float]) -> tuple[float, float]:
    """The shear and the moment, each at the worse end."""
    forces, span = _forces(cell, values), values["l_station"]
    if values["station"] == word_code("midspan"):
        return 0.0, float(forces.moment.max())
    is_quarter = values["station"] == word_code("quarter")
    x = span / 4 if is_quarter else min((span - values["ln_station"]) / 2 + values["x_shear"], span / 2)
    shears, moments = zip(forces.at(x), forces.at(span - x), strict=True)
    return max(map(abs, shears)), max(moments) if is_quarter else 0.0


def _solve(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    found = np.full((len(index), 2), np.nan)
    for row in np.flatnonzero((values[EXTRA] > 0) & np.isfinite(values["x_shear"])):
        found[row] = _at_station(cells[index[row]], {name: float(values[name][row]) for name in STATICS.needs})
    return {"V_stair": found[:, 0], "M_stair": found[:, 1]}


def _working(cell: Any, values: Mapping[str, float]) -> WorkTable:
    forces, span, (first, last) = _forces(cell, values), values["l_station"], cell.section.model.stair.landings
    places = {first: _FLIGHT, span - last: _FLIGHT, 0.0: _SUPPORT, span: _SUPPORT}
    places[forces.peak] = _PEAK
    rows = [(places[x], x, *(round(force, 3) + 0.0 for force in forces.at(x))) for x in sorted(places)]
    return WorkTable(_FORCES, _COLUMNS, rows)


STATICS = Solver(
    Text("Statics of a simple span with a heavier flight", "경사부 하중이 더 큰 단순지지 경간의 정역학"),
    {"wu": "kN/m", EXTRA: "kN/m", "station": "", "l_station": "mm", "ln_station": "mm", "x_shear": "mm"},
    ("V_stair", "M_stair"),
    _solve,
    _working,
)
