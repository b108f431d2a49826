"""Cut each storey of a basement wall into its two faces, and into its two ends for shear."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rcrules.members.base import Cell, Combine, Member, Section
from rcrules.members.basement_wall.model import BasementWall
from rcrules.members.basement_wall.strip import Strip
from rcrules.members.loads import NO_ROWS, LoadRows
from rcrules.members.parts.cover import CoverCell
from rcrules.members.parts.development import Anchored, each_bar
from rcrules.members.parts.strips import PlateCell, largest, steel_of, strip_width
from rcrules.notation import Spaced

COLUMNS = {"factor_Hh": 0.0, "with_quake": 0.0, "is_wet": 0.0}
# In mm. Stirrup legs are counted over a metre in every system of units.
_LEGS_WIDTH = 1_000
# Combining a unit of the case gives its load factors.
_UNIT_PRESSURE = LoadRows.from_records([("Hh", {"factor_Hh": 1.0})])
_WITH_QUAKE = LoadRows.from_records([("Hh + E", {"with_quake": 1.0})])


def _exposure(section: Section, face: str) -> str:
    return "interior" if face == "inner" else section.model.exposure


@dataclass(eq=False)
class Storey(Cell):
    """A storey as a whole, with the steel of both faces."""

    wall = property(lambda self: self.section.model)
    s_h = property(lambda self: self.wall.horizontal and self.wall.horizontal.spacing)
    db_h = property(lambda self: largest(self.wall.horizontal) or None)
    as_horizontal = property(lambda self: self.wall.horizontal and 2 * self.wall.horizontal.area_per_length)
    verticals = property(lambda self: list(filter(None, (self.wall.inner, self.wall.outer, self.wall.outer_top))))
    s_v = property(lambda self: max((bars.spacing for bars in self.verticals), default=None))
    db_v = property(lambda self: max(map(largest, self.verticals), default=None))

    @property
    def as_vertical(self) -> float | None:
        """Where the outer face has least."""
        wall: BasementWall = self.wall
        inner, outer, top = (b.area_per_length if b else 0.0 for b in (wall.inner, wall.outer, _outer(wall, "top")))
        return inner + min(outer, top) or None

    @property
    def fyt(self) -> float | None:
        bars = self.wall.horizontal.bars if self.wall.horizontal else ()
        return min((self.wall.yield_of(bar, transverse=True) for bar in bars), default=self.wall.fyt)

    @property
    def base_depth(self) -> float:
        return sum(each.model.height for each in self.section.siblings) + self.wall.fill_above


@dataclass(eq=False, kw_only=True)
class StoreyFace(PlateCell):
    face: str
    end: str  # top or bottom; empty for the inner face, whose greatest moment may lie anywhere

    exposure = property(lambda self: _exposure(self.section, self.face))
    storey = property(lambda self: self.section.siblings.index(self.section))
    is_idle = property(lambda self: False)

    @cached_property
    def strip(self) -> Strip:
        return Strip.through(self.section)


@dataclass(eq=False, kw_only=True)
class StoreyEnd(StoreyFace):
    """It has the bars of the face with the lesser depth, and the areas of both."""

    areas: dict[str, float]

    stirrups = property(lambda self: self.section.model.stirrups)
    has_stirrups = property(lambda self: self.stirrups is not None)
    Av = property(lambda self: self.stirrups.total_area * self.b / _LEGS_WIDTH if self.stirrups else 0.0)
    s = property(lambda self: self.stirrups and self.stirrups.spacing)
    alpha = property(lambda self: self.stirrups and self.stirrups.angle)
    fyt = property(lambda self: self.section.model.yield_of(self.stirrups and self.stirrups.size, transverse=True))
    at_base = property(lambda self: self.end == "bottom" and self.section is self.section.siblings[-1])


@dataclass(eq=False, kw_only=True)
class FaceBars(Anchored, StoreyFace):  # type: ignore[misc]  # both give `bars`, `db` and `bw`
    """Bars to develop, with the moment that stresses them."""


@dataclass(eq=False, kw_only=True)
class FaceCover(CoverCell):
    exposure = property(lambda self: _exposure(self.section, self.part))


def _outer(wall: BasementWall, end: str) -> Spaced | None:
    return (wall.outer_top if end == "top" else None) or wall.outer


def face_of(section: Section, face: str, end: str = "") -> StoreyFace:
    wall: BasementWall = section.model
    bars, width = wall.inner if face == "inner" else _outer(wall, end), strip_width(section)
    tension = steel_of(bars, width, wall.thickness - wall.cover_of(face) - largest(bars) / 2, wall)
    return StoreyFace(section, face, b=width, h=wall.thickness, tension=tension, bars=bars, face=face, end=end)


def _rows(section: Section, combine: Combine) -> LoadRows:
    """The pressure is the only load, so its greatest factor governs. Without one, nothing can pass."""
    wall: BasementWall = section.model
    combined = combine(section, "strength", _UNIT_PRESSURE)
    if not combined.column("factor_Hh").any():
        return NO_ROWS
    static = combined.take([np.argmax(combined.column("factor_Hh"))])
    rows = LoadRows.join([static, _WITH_QUAKE]) if wall.seismic_pressure else static
    return rows if wall.water_depth is None else LoadRows.join([rows.at("wet").having(is_wet=1.0), rows.at("dry")])


def cut_storeys(member: Member, combine: Combine) -> Iterator[Storey]:
    return map(Storey, member.sections)


def cut_faces(member: Member, combine: Combine) -> Iterator[StoreyFace]:
    for section in member.sections:
        rows = _rows(section, combine)
        for face, end in (("inner", ""), ("outer", "bottom"), ("outer", "top")):
            yield replace(face_of(section, face, end), rows=rows)


def cut_ends(member: Member, combine: Combine) -> Iterator[StoreyEnd]:
    for section in member.sections:
        rows = _rows(section, combine)
        for end in ("top", "bottom"):
            faces = [face_of(section, face, end) for face in ("inner", "outer")]
            lesser = min(faces, key=lambda face: (not face.bars, face.d))
            yield StoreyEnd(**vars(replace(lesser, part=end, rows=rows)), areas={face.face: face.As for face in faces})


def cut_bars(member: Member, combine: Combine) -> Iterator[FaceBars]:
    for face in cut_faces(member, combine):
        if face.bars:
            group = replace(face.anchored(), rows=face.rows, bw=face.b)
            yield from each_bar([FaceBars(**vars(face) | vars(group))])


def cut_covers(member: Member, combine: Combine) -> Iterator[FaceCover]:
    for section in member.sections:
        wall: BasementWall = section.model
        for face, verticals in (("inner", [wall.inner]), ("outer", [wall.outer, wall.outer_top])):
            if size := max(map(largest, verticals)) or largest(wall.horizontal):
                yield FaceCover(section, face, clear_cover=wall.cover_of(face), db=size)
