"""What a face of a beam and a face of a slab have in common."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from rcrules.members.base import Combine, Member
from rcrules.members.loads import SUSTAINED_CASES, UNIFORM, LoadRows
from rcrules.members.parts.flexure import BendingCell
from rcrules.members.parts.service import ServiceLoads
from rcrules.members.parts.span_loads import SpanLoads
from rcrules.members.parts.spans import NO_TENSION, rows_by_face

LIVE = "L"


@dataclass(eq=False, kw_only=True)
class SpanFace(BendingCell):
    span_loads: SpanLoads | None = None
    service: ServiceLoads | None = None

    top_in_tension = property(lambda self: self.part == "top")
    span = property(lambda self: self.section.model.design_span)
    end_support = property(lambda self: self.section.model.outer_support)
    w_dead = property(lambda self: self.span_loads and self.span_loads.uniform.get("dead"))
    w_live = property(lambda self: self.span_loads and self.span_loads.uniform.get("live"))
    w_service = property(lambda self: self.service and self.service.uniform)
    M_service_analysis = property(lambda self: self.service and self.service.moment(self.part))
    M_reversed = property(lambda self: self.service and self.service.reversal(self.part))

    @property
    def q_live(self) -> float | None:
        """The floor's live load per area, where a uniform load and the width that it comes from show it."""
        loads, width = self.section.loads.uniform, self.loaded_width
        return float(loads.share(UNIFORM, [LIVE]).sum()) / width if len(loads) and width else None

    @property
    def loaded_width(self) -> float | None:
        return self.b

    @property
    def live_accompanies(self) -> bool:
        """Whether the live load meets another that may lead a combination."""
        names = self.section.loads.uniform.names.tolist()
        return any(name not in (LIVE, *SUSTAINED_CASES) for name in names)


Face = TypeVar("Face", bound=SpanFace)


def loaded(member: Member, faces: Sequence[Face], rows: LoadRows, combine: Combine) -> Iterator[Face]:
    """The two faces of a section, each with the rows that put it in tension."""
    section = faces[0].section
    shared = rows_by_face(member, section, rows, [face.part for face in faces if face.tension])
    span_loads, service = SpanLoads(section, combine), ServiceLoads(section, combine)
    for face in faces:
        face.rows, face.idle = shared[face.part], NO_TENSION if len(rows) else None
        face.span_loads, face.service = span_loads, service
        yield face
