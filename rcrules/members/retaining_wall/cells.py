"""A strip of a retaining wall as a whole, and its stem, heel and toe. Its loads follow from its shape."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rcrules.members.base import Cell, Combine, Member, Section
from rcrules.members.loads import NO_ROWS, LoadRows
from rcrules.members.parts.cover import Covered
from rcrules.members.parts.development import Anchored, each_bar
from rcrules.members.parts.flexure import BendingCell
from rcrules.members.parts.strips import PlateCell, largest, steel_of, strip_width
from rcrules.members.retaining_wall.model import PARTS, RetainingWall

# Combining a unit of each case gives its load factors.
_CASES = ("D", "L", "Hh", "Hv")
_UNIT_CASES = LoadRows.from_records([(case, {f"factor_{case}": 1.0}) for case in _CASES])
COLUMNS = dict.fromkeys(_UNIT_CASES.columns, 0.0)
# The surcharge always pushes, but need not stand on the heel.
_UNFACTORED = dict.fromkeys(COLUMNS, 1.0)
_SERVICE = LoadRows.from_records([("D + L + Hv + Hh", _UNFACTORED), ("D + Hv + Hh", _UNFACTORED | {"factor_L": 0.0})])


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
    db_h = db = property(lambda self: largest(self.across) or None)
    s_clear = property(lambda self: self.across and self.s_h - self.db_h)


@dataclass(eq=False, kw_only=True)
class WallPart(PlateCell, WallValues):
    element = property(lambda self: self.part)


@dataclass(eq=False, kw_only=True)
class WallBarGroup(Anchored, BendingCell, WallValues):  # type: ignore[misc]  # both give `bw`
    """Bars to develop, with the moment that stresses them."""

    may_be_hooked: bool

    element = property(lambda self: self.part)
    Pu = property(lambda self: 0.0)


def parts_of(section: Section) -> Iterator[WallPart]:
    wall: RetainingWall = section.model
    for part in (part for part in PARTS if getattr(wall, part) and not wall.is_gravity):
        bars, width, h = getattr(wall.bars, part), strip_width(section), wall.thickness_of(part)
        tension = steel_of(bars, width, h - wall.cover - largest(bars) / 2, wall)
        yield WallPart(section, part, b=width, h=h, tension=tension, bars=bars)


def cut_whole(member: Member, combine: Combine) -> Iterator[WholeWall]:
    return map(WholeWall, member.sections)


def cut_parts(member: Member, combine: Combine) -> Iterator[WallPart]:
    for section in member.sections:
        rows = combine(section, "strength", _UNIT_CASES)
        for cell in parts_of(section):
            # Under an edition whose combinations lack a case, the part has no loads, and so cannot pass.
            cell.rows = rows if all(column.any() for column in rows.columns.values()) else NO_ROWS
            yield cell


def cut_in_service(member: Member, combine: Combine) -> Iterator[WallPart]:
    return (replace(cell, rows=_SERVICE) for section in member.sections for cell in parts_of(section))


def covers(wall: RetainingWall) -> Iterator[Covered]:
    if sizes := [bar.diameter for bar in wall.main_bars()]:
        yield "", wall.cover, max(sizes)


def _anchorages(wall: RetainingWall, part: str) -> list[tuple[float, bool]]:
    """The concrete on each side of a part's root, and whether the bars end in hooks there."""
    if part == "stem":
        return [(wall.base_thickness, True), (wall.height - wall.base_thickness, False)]
    behind_root = wall.stem.bottom + (wall.toe if part == "heel" else wall.heel)
    return [(min(getattr(wall, part), behind_root), wall.hooked)]


def _bar_groups(cell: WallPart) -> Iterator[WallBarGroup]:
    wall: RetainingWall = cell.wall
    for room, hooked in _anchorages(wall, cell.part):
        below = cell.d * (cell.part == "heel")
        group = cell.anchored(concrete_below=below, embedded=max(room - wall.cover, 0.0), hooked=hooked)
        own = vars(replace(group, rows=cell.rows, bw=cell.b))
        yield WallBarGroup(**vars(cell) | own, may_be_hooked=wall.may_be_hooked and cell.part != "stem")


def cut_bars(member: Member, combine: Combine) -> Iterator[WallBarGroup]:
    return each_bar(group for cell in cut_parts(member, combine) if cell.bars for group in _bar_groups(cell))
