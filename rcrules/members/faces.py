"""What a face of a beam and a face of a slab have in common."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from rcrules.members.base import Combine, Member
from rcrules.members.deflection import uniform_loads
from rcrules.members.flexure import BendingCell
from rcrules.members.loads import LoadRows
from rcrules.members.service import ServiceLoads
from rcrules.members.spans import NO_TENSION, rows_by_face


@dataclass(eq=False, kw_only=True)
class SpanFace(BendingCell):
    w_dead: float | None = None
    w_live: float | None = None
    service: ServiceLoads | None = None

    top_in_tension = property(lambda self: self.part == "top")
    w_service = property(lambda self: self.service and self.service.uniform)
    M_service_analysis = property(lambda self: self.service and self.service.moment(self.part))


Face = TypeVar("Face", bound=SpanFace)


def loaded(member: Member, faces: Sequence[Face], rows: LoadRows, combine: Combine) -> Iterator[Face]:
    """The two faces of a section, each with the rows that put it in tension."""
    section = faces[0].section
    shared = rows_by_face(member, section, rows, [face.part for face in faces if face.tension])
    uniform, service = uniform_loads(section, combine), ServiceLoads(section, combine)
    for face in faces:
        face.rows, face.idle = shared[face.part], NO_TENSION if len(rows) else None
        face.w_dead, face.w_live, face.service = uniform.get("w_dead"), uniform.get("w_live"), service
        yield face
