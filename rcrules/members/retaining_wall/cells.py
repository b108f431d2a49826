"""A strip of a retaining wall as a whole, and its stem, heel and toe. Its loads follow from its shape."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from rcrules.members.base import Cell, Combine, Member, Section
from rcrules.members.cover import Covered
from rcrules.members.development import Anchored
from rcrules.members.loads import NO_ROWS, LoadRows
from rcrules.members.retaining_wall.model import PARTS, RetainingWall
from rcrules.members.strips import PlateCell, largest, steel_of, strip_width

# Combining a unit of each case gives its load factors.
_CASES = ("D", "L", "Hh", "Hv")
_UNIT_CASES = LoadRows.from_records([(case, {f"factor_{case}": 1.0}) for case in _CASES])
COLUMNS = dict.fromkeys(_UNIT_CASES.columns, 0.0)


@dataclass(eq=False)
class WallValues(Cell):
    wall = property(lambda self: self.section.model)
    t_bottom = property(lambda self: self.wall.stem.bottom)
    t_top = property(lambda self: self.wall.stem.top)
    batter = property(lambda self: self.wall.stem.batter)
    soil_weight = property(lambda self: self.wall.soil.unit_weight)
    friction_angle = property(lambda self: self.wall.soil.friction_angle)
    base_friction = property(lambda self: self.wall.soil.base_friction)
    cohesion = property(lambda self: self.wall.soil.cohesion)
    poisson = property(lambda self: self.wall.soil.poisson)


@dataclass(eq=False)
class WholeWall(WallValues):
    b = property(lambda self: strip_width(self.section))
    h = property(lambda self: self.wall.stem.bottom)
    across = property(lambda self: self.wall.bars.horizontal)
    as_horizontal = property(lambda self: self.across and 2 * self.across.area_per_length)
    s_h = property(lambda self: self.across and self.across.spacing)
    db_h = property(lambda self: largest(self.across) or None)


@dataclass(eq=False, kw_only=True)
class WallPart(PlateCell, WallValues):
    element = property(lambda self: self.part)


def parts_of(section: Section) -> Iterator[WallPart]:
    wall: RetainingWall = section.model
    for part in (part for part in PARTS if getattr(wall, part) and not wall.is_gravity):
        bars, width, h = getattr(wall.bars, part), strip_width(section), wall.thickness_of(part)
        yield WallPart(
            section, part, b=width, h=h, tension=steel_of(bars, width, h - wall.cover - largest(bars) / 2), bars=bars
        )


def cut_whole(member: Member, combine: Combine) -> Iterator[WholeWall]:
    return map(WholeWall, member.sections)


def cut_parts(member: Member, combine: Combine) -> Iterator[WallPart]:
    for section in member.sections:
        rows = combine(section, "strength", _UNIT_CASES)
        for cell in parts_of(section):
            # Under an edition whose combinations lack a case, the part has no loads, and so cannot pass.
            cell.rows = rows if all(column.any() for column in rows.columns.values()) else NO_ROWS
            yield cell


def covers(wall: RetainingWall) -> Iterator[Covered]:
    if sizes := [bar.diameter for bar in wall.main_bars()]:
        yield "", wall.cover, max(sizes)


def anchored(section: Section) -> Iterator[Anchored]:
    """The bars of the toe and heel are developed towards their tips, and those of the stem in the base."""
    wall: RetainingWall = section.model
    for cell in (cell for cell in parts_of(section) if cell.bars):
        is_stem = cell.part == "stem"
        room = (wall.base_thickness if is_stem else getattr(wall, cell.part)) - wall.cover
        below = cell.d * (cell.part == "heel")
        yield cell.anchored(concrete_below=below, embedded=max(room, 0.0), hooked=is_stem or wall.hooked)
