"""Where along its span a section's forces act: by a table's stations, or else by the section's name."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import repeat
from typing import NamedTuple

import numpy as np

from rcrules.members.base import Section
from rcrules.members.loads import DEAD, LoadRows
from rcrules.notation import zone_of
from rcrules.rulebook.arithmetic import Array

MIDDLE, UNPLACED, BETWEEN = "mid", "all", "between"
ENDS = ("end", "i", "j", "exterior", "interior")
# Stations within these shares of the span from a support stand for it, and for the middle.
_NEAR_SUPPORT, _NEAR_MIDDLE = 0.2, 0.3
_STATION_ZONES = ("i", BETWEEN, MIDDLE, BETWEEN, "j")
_BORDERS = np.array([_NEAR_SUPPORT, _NEAR_MIDDLE, 1 - _NEAR_MIDDLE, 1 - _NEAR_SUPPORT, np.inf])
LIVE_CASES = ("L", "Lr", "S", "R")


class Gravity(NamedTuple):
    moment: float
    shear: float


class Place(NamedTuple):
    """The extremes of a section's forces in one zone. Moments are positive when they sag."""

    zone: str
    is_station: bool
    least: float
    most: float
    shear: float
    dead: float | None  # the unfactored moment nearest to the zone's own sense, where there is a dead load
    live: float  # the most that a live load sags
    typed: tuple[Gravity, ...] = ()  # the dead load and then the live loads, where one typed place has them

    @property
    def sagging(self) -> float:
        return max(self.most, 0.0)

    @property
    def hogging(self) -> float:
        return max(-self.least, 0.0)

    @property
    def is_end(self) -> bool:
        return self.zone in ENDS

    def mirrored(self) -> Place:
        """Upside down. What pushes a member up need not be its dead load, so the load cases are dropped."""
        return self._replace(least=-self.most, most=-self.least, dead=None, live=0.0, typed=())


def fractions_of(section: Section, rows: LoadRows) -> Array:
    """How far along the span each row lies; NaN where that is not known."""
    known = section.member_fractions
    if not known:
        return np.full(len(rows), np.nan)
    return np.fromiter(map(known.get, rows.places.tolist(), repeat(np.nan)), float, len(rows))


def places_of(section: Section, rows: LoadRows) -> Iterator[Place]:
    """`rows` are the section's factored forces."""
    if not len(rows):
        return
    cases, moments, shears = section.loads.cases, rows.column("M"), np.abs(rows.column("V"))
    if not len(cases) and not section.member_fractions:
        zone = zone_of(section.name) or UNPLACED
        yield Place(zone, False, float(moments.min()), float(moments.max()), float(shears.max()), None, 0.0)
        return
    case_zones = _zones(section, cases)
    loads = list(zip(case_zones.tolist(), cases.names.tolist(), cases.column("M").tolist(), strict=True))
    zones = _zones(section, rows)
    for number in np.bincount(zones).nonzero()[0].tolist():
        is_station, own = number < len(_STATION_ZONES), zones == number
        zone = _STATION_ZONES[number] if is_station else zone_of(section.name) or UNPLACED
        dead = [moment for at, name, moment in loads if at == number and name == DEAD]
        # Rows of a table may cover the zone, and its inner part sags; only a single place says what it should do.
        live = [moment for at, name, moment in loads if at == number and name in LIVE_CASES and len(dead) == 1]
        within = moments[own]
        least, most, shear = float(within.min()), float(within.max()), float(shears[own].max())
        typed = () if is_station or len(dead) != 1 else _gravity(cases, case_zones == number)
        if zone != UNPLACED:
            yield Place(zone, is_station, least, most, shear, _own_sense(zone, dead), max(live, default=0.0), typed)
        elif dead and not len(section.loads.factored):
            # Rows of load cases at places without a position: one may be a support, and another the middle.
            for moment in {min(dead), max(dead)}:
                yield Place(zone, False, least, most, shear, moment, max(live, default=0.0), typed)
        else:
            yield Place(zone, False, least, most, shear, None, 0.0)


def _gravity(cases: LoadRows, own: Array) -> tuple[Gravity, ...]:
    rows = list(zip(cases.names[own].tolist(), cases.column("M")[own], cases.column("V")[own], strict=True))
    return tuple(Gravity(*forces) for wanted in (DEAD, *LIVE_CASES) for name, *forces in rows if name == wanted)


def _zones(section: Section, rows: LoadRows) -> Array:
    """Positions in `_STATION_ZONES`, or one past them for a row without a station."""
    if not section.member_fractions:
        return np.full(len(rows), len(_STATION_ZONES))
    return _BORDERS.searchsorted(fractions_of(section, rows))


def _own_sense(zone: str, moments: list[float]) -> float | None:
    return (min if zone in ENDS else max)(moments, default=None)
