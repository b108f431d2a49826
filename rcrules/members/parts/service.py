"""The greatest service loads on a section, for the stress of its bars. An earthquake is not a service load."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from rcrules.members.base import Combine, Section
from rcrules.members.loads import EARTHQUAKE, UNIFORM, LoadRows
from rcrules.members.parts.places import UNPLACED
from rcrules.notation import zone_of
from rcrules.rulebook.arithmetic import Array

# A program's own combinations may differ from the edition's by this share, and still come from the same load cases.
_SAME_LOADS = 0.05


class ServiceLoads:
    """Combined on demand, because most members pass without them."""

    def __init__(self, section: Section, combine: Combine) -> None:
        self.section, self.combine = section, combine

    @cached_property
    def uniform(self) -> float | None:
        loads = self.section.loads.uniform
        return _greatest(np.abs(self._combined(loads).column(UNIFORM))) if len(loads) else None

    def moment(self, face: str) -> float | None:
        """On the face in tension. It is unknown where a ready combination has no service load to match."""
        loads, sense = self.section.loads, -1 if face == "top" else 1
        ready, of_cases = _greatest(sense * loads.service.column("M")), _greatest(sense * self._of_cases)
        if np.isnan(ready + of_cases):
            return None
        if not ready and len(loads.factored):
            factored = sense * self.combine(self.section, "strength", loads.cases).column("M")
            if not _greatest(sense * loads.factored.column("M")) <= (1 + _SAME_LOADS) * _greatest(factored):
                return None
        return max(ready, of_cases)

    def reversal(self, face: str) -> float:
        """The greatest factored moment on the other face, at the place where this face has its greatest."""
        rows = self.combine(self.section)
        if not len(rows) or (zone_of(self.section.name) in (None, UNPLACED) and not self.section.member_fractions):
            return 0.0
        moments = np.nan_to_num(rows.column("M")) * (-1 if face == "top" else 1)
        return _greatest(-moments[rows.places == rows.places[moments.argmax()]])

    @cached_property
    def _of_cases(self) -> Array:
        return self._combined(self.section.loads.cases).column("M")

    def _combined(self, cases: LoadRows) -> LoadRows:
        lasting = cases.take(np.flatnonzero([name[0] != EARTHQUAKE for name in cases.names]))
        return self.combine(self.section, "service", lasting)


def _greatest(values: Array) -> float:
    return float(values.max(initial=0.0))
