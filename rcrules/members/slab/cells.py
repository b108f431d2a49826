"""Cut a slab's sections into the two faces of a strip."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from rcrules.members.base import Combine, Member, Section
from rcrules.members.parts.cover import Covered
from rcrules.members.parts.development import Anchored
from rcrules.members.parts.faces import SpanFace, loaded
from rcrules.members.parts.spans import FACES
from rcrules.members.parts.strips import PlateCell, largest, steel_of, strip_width
from rcrules.members.slab.model import Slab


@dataclass(eq=False, kw_only=True)
class SlabFace(PlateCell, SpanFace):
    across = property(lambda self: self.section.model.distribution)
    A_distribution = property(lambda self: self.across and self.across.area_per_length * self.b)
    s_distribution = property(lambda self: self.across and self.across.spacing)


def face_of(section: Section, face: str) -> SlabFace:
    slab: Slab = section.model
    own, other = (slab.top, slab.bottom) if face == "top" else (slab.bottom, slab.top)
    width = strip_width(section)
    tension = steel_of(own, width, slab.h - slab.cover - largest(own) / 2, slab)
    compression = steel_of(other, width, slab.cover + largest(other) / 2, slab)
    return SlabFace(section, face, b=width, h=slab.h, tension=tension, compression=compression, bars=own)


def cut_faces(member: Member, combine: Combine) -> Iterator[SlabFace]:
    for section in member.sections:
        yield from loaded(member, [face_of(section, face) for face in FACES], combine(section), combine)


def cut_across(member: Member, combine: Combine) -> Iterator[SlabFace]:
    """The distribution bars, so that the rules see their own grade."""
    for section in member.sections:
        slab: Slab = section.model
        width = strip_width(section)
        steel = steel_of(slab.distribution, width, slab.h / 2, slab)
        yield SlabFace(section, b=width, h=slab.h, tension=steel, bars=slab.distribution)


def covers(slab: Slab) -> Iterator[Covered]:
    if size := max(map(largest, (slab.top, slab.bottom, slab.distribution))):
        yield "", slab.cover, size


def anchored(section: Section) -> Iterator[Anchored]:
    for cell in (face_of(section, face) for face in FACES):
        if cell.bars:
            yield cell.anchored(concrete_below=cell.d if cell.top_in_tension else cell.cc)
