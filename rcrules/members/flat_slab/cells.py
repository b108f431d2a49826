"""Cut a flat slab into its punching perimeters, its two moments, its layers and its strips."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from rcrules.members.base import Cell, Combine, Layout, Member, Section
from rcrules.members.flat_slab.drop import drop_width
from rcrules.members.flat_slab.model import FlatSlab
from rcrules.members.flat_slab.perimeter import COLUMN, DROP, OUTER, SOLVERS
from rcrules.members.parts import layer_cells
from rcrules.members.parts.cover import Covered
from rcrules.members.parts.development import Anchored, each_bar
from rcrules.members.parts.layer_cells import LIVE, Layer, LoadedSlab, whole_slab
from rcrules.members.parts.layers import AXES
from rcrules.members.parts.strips import largest
from rcrules.rulebook.arithmetic import ROUND_OFF

COMPONENTS = {"P": "kN", "Mx": "kN*m", "My": "kN*m"}
_COLUMNS = dict.fromkeys((*(f"{key}_slab" for key in COMPONENTS), "qu_slab"), 0.0)


@dataclass(eq=False, kw_only=True)
class Joint(Anchored):
    """One perimeter, with one kind of the top bars that cross it."""

    place: str
    about_x: bool = False
    # These ask whether the joint would hold without something, which shows whether it relies on that.
    without_top_steel: bool = False
    without_rings: bool = False

    at_column = property(lambda self: self.place == COLUMN)
    at_last_ring = property(lambda self: self.place == OUTER)
    b_drop_x = property(lambda self: drop_width(self.section.model, "y"))
    b_drop_y = property(lambda self: drop_width(self.section.model, "x"))


@dataclass(eq=False, kw_only=True)
class ThroughBars(Cell):
    bars_in_width: int | None


def _joints(section: Section, combine: Combine, place: str) -> list[Joint]:
    """All the top bars must be anchored for any to count. The cells share a name, so the worst is reported."""
    slab: FlatSlab = section.model
    rows = combine(section)
    rows = rows.having(**{f"{key}_slab": rows.column(key) for key in COMPONENTS})
    # Past the drop the bars have only the slab below them.
    below = slab.h_drop if place == COLUMN else 0.0
    groups = [layer_cells.anchored_layer(section, "top", axis, below=below) for axis in AXES]
    return [Joint(**vars(replace(group, part=place, rows=rows)), place=place) for group in each_bar(groups)]


def perimeter_layout(*, without_top_steel: bool = False) -> Layout:
    def cut(member: Member, combine: Combine) -> Iterator[Joint]:
        for section in member.sections:
            slab: FlatSlab = section.model
            # Punching itself asks for a missing `reinforced_length`.
            has_outer = bool(slab.reinforced_length) if without_top_steel else slab.has_rings
            for place in (COLUMN, *[DROP] * slab.has_drop, *[OUTER] * has_outer):
                yield from (replace(j, without_top_steel=without_top_steel) for j in _joints(section, combine, place))

    return Layout(Joint, cut, _COLUMNS, SOLVERS)


def column_layout(*, without_rings: bool = False) -> Layout:
    def cut(member: Member, combine: Combine) -> Iterator[Joint]:
        for section in member.sections:
            yield from (replace(j, part="", without_rings=without_rings) for j in _joints(section, combine, COLUMN))

    return Layout(Joint, cut, _COLUMNS, SOLVERS)


def _cut_moments(member: Member, combine: Combine) -> Iterator[Joint]:
    for section in member.sections:
        joints = _joints(section, combine, COLUMN)
        yield from (replace(joint, part=f"M{axis}", about_x=axis == "x") for axis in AXES for joint in joints)


MOMENTS = Layout(Joint, _cut_moments, _COLUMNS, SOLVERS)


def cut_whole(member: Member, combine: Combine) -> Iterator[LoadedSlab]:
    for section in member.sections:
        pressures = section.model.slab_load or {}
        q_live = pressures[LIVE] if LIVE in pressures else _live_pressure(section)
        yield whole_slab(section, q_live, section.loads.cases, [name for name in pressures if pressures[name]])


def _live_pressure(section: Section) -> float | None:
    """The column's live load over a whole panel. A transfer slab's comes from other floors too."""
    slab, cases = section.model, section.loads.cases
    if slab.is_transfer or not (slab.span_x and slab.span_y and len(cases)):
        return None
    live = cases.share("P", [LIVE])
    load = max(float(live[cases.places == place].sum()) for place in set(cases.places.tolist()))
    return load / (slab.span_x * slab.span_y) if load > 0 else None


def cut_faces(member: Member, combine: Combine) -> Iterator[Layer]:
    """The member's own top bars lie over the column, so they are in tension whatever the strips have."""
    for section in member.sections:
        for cell in layer_cells.flexure_cells(section, combine):
            cell.in_tension |= cell.top_in_tension and not cell.from_strip
            yield cell


def cut_shear(member: Member, combine: Combine) -> Iterator[Layer]:
    for section in member.sections:
        yield from layer_cells.shear_cells(section, combine)


def cut_through_bars(member: Member, combine: Combine) -> Iterator[ThroughBars]:
    for section in member.sections:
        slab: FlatSlab = section.model
        for axis, width in zip(AXES, (slab.width_y, slab.width_x), strict=True):
            bars = slab.layer("bottom", axis)
            count = math.floor(width / bars.spacing + ROUND_OFF) if bars else None
            yield ThroughBars(section, axis, bars_in_width=count)


def covers(slab: FlatSlab) -> Iterator[Covered]:
    left_by_d = slab.h - (slab.d or 0.0) - largest(slab.top_x) / 2
    return ((part, min(cover, left_by_d), size) for part, cover, size in layer_cells.covers(slab))


def anchored(section: Section) -> Iterator[Anchored]:
    return layer_cells.anchored(section, below=section.model.h_drop)
