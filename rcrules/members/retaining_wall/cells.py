"""A strip of a retaining wall as a whole, and its stem, heel and toe. Its loads follow from its shape."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace

from rcrules.members.base import Cell, Combine, Member, Section
from rcrules.members.loads import EARTHQUAKE, NO_ROWS, LoadRows
from rcrules.members.parts.cover import Covered
from rcrules.members.parts.development import Anchored, each_bar
from rcrules.members.parts.flexure import BendingCell
from rcrules.members.parts.strips import PlateCell, largest, steel_of, strip_width
from rcrules.members.retaining_wall.model import RetainingWall

# Combining a unit of each case gives its load factors.
_CASES = ("D", "L", "Hh", "Hv")
_UNIT_CASES = LoadRows.from_records([(case, {f"factor_{case}": 1.0}) for case in _CASES])
_SHAKEN_CASES = LoadRows.from_records([(case, {f"factor_{case}": 1.0}) for case in (*_CASES, EARTHQUAKE)])
COLUMNS = dict.fromkeys(_SHAKEN_CASES.columns, 0.0)
# The surcharge always pushes, but need not stand on the heel.
_UNFACTORED = dict.fromkeys(_UNIT_CASES.columns, 1.0)
_SERVICE = LoadRows.from_records([("D + L + Hv + Hh", _UNFACTORED), ("D + Hv + Hh", _UNFACTORED | {"factor_L": 0.0})])


@dataclass(eq=False, kw_only=True)
class WallValues(Cell):
    water_level: float | None = None  # a wall with a water table has each cell twice: dry, and with it

    wall = property(lambda self: self.section.model)
    t_bottom = property(lambda self: self.wall.stem.bottom)
    t_top = property(lambda self: self.wall.stem.top)
    batter = property(lambda self: self.wall.stem.batter)
    soil_weight = property(lambda self: self.wall.soil.unit_weight)
    friction_angle = property(lambda self: self.wall.soil.friction_angle)
    base_friction = property(lambda self: self.wall.soil.base_friction)
    cohesion = property(lambda self: 0.0 if self.slope or self.water_level else self.wall.soil.cohesion)
    saturated_weight = property(lambda self: self.wall.soil.saturated_weight or self.soil_weight)
    slope = property(lambda self: self.wall.backfill_slope or None)
    key_depth = property(lambda self: self.wall.shear_key and self.wall.shear_key.depth)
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


def _levels(wall: RetainingWall) -> list[float | None]:
    return [None, wall.water_height] if wall.water_height else [None]


def parts_of(section: Section) -> Iterator[WallPart]:
    wall: RetainingWall = section.model
    for part, level in itertools.product(wall.parts, _levels(wall)):
        bars, width, h = getattr(wall.bars, part), strip_width(section), wall.thickness_of(part)
        tension = steel_of(bars, width, h - wall.cover - largest(bars) / 2, wall)
        yield WallPart(section, part, b=width, h=h, tension=tension, bars=bars, water_level=level)


def cut_whole(member: Member, combine: Combine) -> Iterator[WholeWall]:
    return (WholeWall(section, water_level=level) for section in member.sections for level in _levels(section.model))


def _load_factors(section: Section, combine: Combine, *, is_shaken: bool) -> LoadRows:
    rows = combine(section, "strength", _SHAKEN_CASES if is_shaken else _UNIT_CASES)
    # Under an edition whose combinations lack a case, the part has no loads, and so cannot pass.
    if not all(column.any() for column in rows.columns.values()):
        return NO_ROWS
    # An earthquake that acts towards the backfill only relieves the wall.
    return rows.take(rows.column("factor_E") >= 0)


def cut_parts(member: Member, combine: Combine) -> Iterator[WallPart]:
    for section in member.sections:
        wall: RetainingWall = section.model
        rows = {
            level: _load_factors(section, combine, is_shaken=bool(wall.kh) and not level) for level in _levels(wall)
        }
        yield from (_loaded(cell, rows[cell.water_level]) for cell in parts_of(section))


def cut_in_service(member: Member, combine: Combine) -> Iterator[WallPart]:
    return (_loaded(cell, _SERVICE) for section in member.sections for cell in parts_of(section))


def _loaded(cell: WallPart, rows: LoadRows) -> WallPart:
    return replace(cell, rows=rows.at("with water") if cell.water_level else rows)


def covers(wall: RetainingWall) -> Iterator[Covered]:
    if sizes := [bar.diameter for bar in wall.main_bars()]:
        yield "", wall.cover, max(sizes)


def _anchorages(wall: RetainingWall, part: str) -> list[tuple[float, bool]]:
    """The concrete on each side of a part's root, and whether the bars end in hooks there."""
    if part == "stem":
        return [(wall.base_thickness, True), (wall.height - wall.base_thickness, False)]
    if part == "key" and wall.shear_key:
        return [(min(wall.shear_key.depth, wall.height), wall.hooked)]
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
