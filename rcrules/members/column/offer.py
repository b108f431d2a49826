"""What a column tells a joint: its least strengths under the earthquake rows."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from rcrules.members.base import Combine, Member
from rcrules.members.column.cells import DirectionCell
from rcrules.members.loads import QUAKE_ROW, LoadRows, labels
from rcrules.members.offers import Offer
from rcrules.members.parts.framing import UprightEnd
from rcrules.rulebook.arithmetic import Array

_NAMES = ("Mn_weaker", "phiMn_weaker")


def _cut(member: Member, combine: Combine) -> Iterator[DirectionCell]:
    for section in member.sections:
        if section.at_joint:
            rows = combine(section)
            axial = np.unique(rows.column("P", np.nan)[rows.column(QUAKE_ROW, 1.0) == 1])
            blank = labels([""] * len(axial))
            yield from (DirectionCell(section, axis, LoadRows({"Pu": axial}, blank, blank)) for axis in "xy")


def _gather(member: Member, solved: Sequence[tuple[DirectionCell, Mapping[str, Array]]]) -> list[UprightEnd]:
    """The least of forces that are incomplete is not known."""
    ends = []
    for cell, values in solved:
        nominal, design = (math.nan if member.missing_forces else float(values[name].min()) for name in _NAMES)
        ends.append(UprightEnd(cell.part, nominal, design, cell.column.l_clear or math.nan))
    return ends


LEAST_STRENGTHS = Offer("direction", _cut, _NAMES, _gather)
