"""A corbel's section at the face of its column."""

from __future__ import annotations

from collections.abc import Iterator

from rcrules.members.base import Combine, Member, Section
from rcrules.members.parts.development import Anchored
from rcrules.members.parts.friction import rows_of
from rcrules.members.parts.layered import OneFaceCell, shape_of


def cut_roots(member: Member, combine: Combine) -> Iterator[OneFaceCell]:
    for section in member.sections:
        rows = rows_of(section, combine)
        # A shear's sign means nothing by itself, but the dead load's shows which way is down.
        rows = rows.having(is_lifted=(rows.column("V") * rows.column("V_dead") < 0) * 1.0)
        yield OneFaceCell(**shape_of(section), part="top", rows=rows)


def anchored(section: Section) -> Iterator[Anchored]:
    yield OneFaceCell(**shape_of(section), part="top").anchored()
