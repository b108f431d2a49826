"""A corbel's section at the face of its column."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from rcrules.members.base import Combine, Member, Section
from rcrules.members.loads import LoadRows
from rcrules.members.parts.development import Anchored
from rcrules.members.parts.friction import rows_of
from rcrules.members.parts.layered import OneFaceCell, shape_of
from rcrules.rulebook.arithmetic import Array


def _is_lifted(rows: LoadRows) -> Array:
    """A shear's sign means nothing by itself. The dead load's shows which way is down, or else the greatest shear's."""
    shear, dead = np.nan_to_num(rows.column("V")), rows.column("V_dead")
    return shear * np.where(dead != 0, dead, max(shear, key=abs, default=0.0)) < 0


def cut_roots(member: Member, combine: Combine) -> Iterator[OneFaceCell]:
    for section in member.sections:
        rows = rows_of(section, combine)
        rows = rows.having(is_lifted=_is_lifted(rows) * 1.0)
        yield OneFaceCell(**shape_of(section), part="top", rows=rows)


def anchored(section: Section) -> Iterator[Anchored]:
    yield OneFaceCell(**shape_of(section), part="top").anchored()
