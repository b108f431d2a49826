"""The unfactored dead and live loads that deflect a span, as magnitudes in the direction in which it moves."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from rcrules.members.base import Combine, Section
from rcrules.members.loads import UNIFORM
from rcrules.members.parts.places import ENDS, fractions_of
from rcrules.notation import zone_of
from rcrules.rulebook.arithmetic import Array

_KINDS = ("dead", "live")
# Only a station this near the end of the span gives the moment there.
_AT_SUPPORT = 0.2
# Ready combinations that bend the span this much more than the load cases do hold a load that the cases lack.
_UNEXPLAINED = 1.25


class SpanLoads:
    """Each mapping is by kind of load, and is empty where the loads are not known. All are found on demand."""

    def __init__(self, section: Section, combine: Combine) -> None:
        self.section, self.combine = section, combine

    @cached_property
    def is_upward(self) -> bool:
        if not len(self.section.loads.uniform):
            return False
        dead, live = (self.combine(self.section, kind).column(UNIFORM) for kind in _KINDS)
        down, up = (sum(_greatest(sense * loads) for loads in (dead, live)) for sense in (1, -1))
        return up > down

    @cached_property
    def uniform(self) -> dict[str, float]:
        """A live load counts whichever way it acts."""
        if not len(self.section.loads.uniform):
            return {}
        dead, live = (self.combine(self.section, kind).column(UNIFORM) for kind in _KINDS)
        return {"dead": _greatest(-dead if self.is_upward else dead), "live": _greatest(np.abs(live))}

    @cached_property
    def in_span(self) -> dict[str, float]:
        """The greatest moments that bend the span its own way."""
        if self.uniform or not len(self.section.loads.cases):
            return {}
        sense = -1 if self.section.model.support == "cantilever" else 1
        found = {kind: _greatest(sense * self.combine(self.section, kind).column("M")) for kind in _KINDS}
        # A section that the dead load does not bend the span's way tells nothing of the span's deflection.
        return found if found["dead"] > 0 and not self._lacks_a_load(sense) else {}

    def _lacks_a_load(self, sense: int) -> bool:
        loads = self.section.loads
        if not len(loads.factored):
            return False
        of_cases = self.combine(self.section, "strength", loads.cases).column("M")
        return _greatest(sense * loads.factored.column("M")) > _UNEXPLAINED * _greatest(sense * of_cases)

    @cached_property
    def at_ends(self) -> dict[str, float]:
        """The hogging at a continuous end. Of two such ends, the mean."""
        found = {kind: self._end_moment(kind) for kind in _KINDS} if self.in_span else {}
        return {kind: moment for kind, moment in found.items() if moment is not None}

    def _end_moment(self, kind: str) -> float | None:
        sides = self._at_stations(kind) or self._at_sections(kind)
        if not sides or np.isnan(sides).any():
            return None
        if self.section.model.support == "both_ends_continuous":
            return max(sum(sides) / 2, 0.0)
        return max(max(sides) + min(*sides, 0.0), 0.0)

    def _at_stations(self, kind: str) -> list[float]:
        if not self.section.member_fractions:
            return []
        tables = [(each, self.combine(each, kind)) for each in self.section.siblings]
        along = np.concatenate([fractions_of(each, rows) for each, rows in tables])
        moments = np.concatenate([rows.column("M") for _, rows in tables])
        sides = []
        for distance in (along, 1 - along):
            if (near := distance <= _AT_SUPPORT).any():
                sides.append(_hogging(moments[distance == distance[near].min()]))
        return sides if len(sides) == 2 else []

    def _at_sections(self, kind: str) -> list[float]:
        """A section named for neither end stands for both."""
        by_zone: dict[str, list[float]] = {}
        for each in self.section.siblings:
            zone = zone_of(each.name)
            dead = self.combine(each, "dead").column("M")
            if len(dead) and (zone in ENDS or (zone != "mid" and dead.min() < 0)):
                moments = self.combine(each, kind).column("M")
                by_zone.setdefault(zone if zone in ENDS else "end", []).append(_hogging(moments))
        sides = sorted(min(moments) for moments in by_zone.values())
        if len(sides) == 1:
            return sides * 2 if by_zone.keys() & {"end", "interior"} else [*sides, 0.0]
        return sides[:2]


def _hogging(moments: Array) -> float:
    """Of alternative loads at one place, the one that bends it most, as in the span."""
    return -float(moments[np.abs(moments).argmax()]) if len(moments) else 0.0


def _greatest(values: Array) -> float:
    return float(values.max(initial=0.0))
