"""A pad as a whole, with a punching perimeter round its column."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from rcrules.mechanics import polygons
from rcrules.members.base import Combine, Layout, Member, Scope, Section, Solver
from rcrules.members.loads import LoadRows
from rcrules.members.parts.development import Anchored, each_bar
from rcrules.members.parts.foundation import COLUMNS, Pad
from rcrules.members.parts.foundation_cells import PadCell, pad_rows, side_of
from rcrules.members.parts.pad_perimeter import Perimeter


def _of_perimeter(read: Callable[[Perimeter], Any]) -> property:
    return property(lambda cell: cell.perimeter and read(cell.perimeter))


@dataclass(eq=False, kw_only=True)
class PunchedPad(Anchored, PadCell):
    """With one direction of the bars that cross the perimeter."""

    l_past_perimeter: float

    x_col = property(lambda self: self.pad.x_col)
    y_col = property(lambda self: self.pad.y_col)
    perimeter_fits = _of_perimeter(lambda each: each.fits)
    l_perimeter = _of_perimeter(lambda each: each.length)
    free_sides = _of_perimeter(lambda each: each.open_sides)
    A_enclosed = _of_perimeter(lambda each: each.area)
    open_x = _of_perimeter(lambda each: each.opening[0])
    open_y = _of_perimeter(lambda each: each.opening[1])
    x_perimeter = _of_perimeter(lambda each: each.centroid(0))
    y_perimeter = _of_perimeter(lambda each: each.centroid(1))
    b_x = _of_perimeter(lambda each: None if each.cut_corners else each.high[0] - each.low[0])
    b_y = _of_perimeter(lambda each: None if each.cut_corners else each.high[1] - each.low[1])
    as_top_x = property(lambda self: bars.area_per_length if (bars := self.pad.spaced("top_x")) else 0.0)
    as_top_y = property(lambda self: bars.area_per_length if (bars := self.pad.spaced("top_y")) else 0.0)
    d_top = property(lambda self: min(self.d, *(self.pad.depth(axis, "top") for axis in "xy")))

    @property
    def spread_room(self) -> float | None:
        """How many times the column's section can be enlarged about its centre, within the pad."""
        if self.perimeter is None:
            return None
        cx, cy = self.perimeter.sides
        sides = polygons.distances(self.perimeter.plan, (0.0, 0.0))
        return min(2 * room / (cx * abs(math.cos(angle)) + cy * abs(math.sin(angle))) for room, angle in sides)


def round_column(
    section: Section, rows: LoadRows, perimeter: Perimeter | None = None, *, with_weight: bool = False
) -> Iterator[PunchedPad]:
    """A cell for each direction of the bottom bars, unless they are alike."""
    pad, depth = section.model, PadCell(section).d
    sides = [side for axis in "xy" if (side := side_of(section, axis)).bars]
    rooms = [perimeter.room_past(not s.is_x) if perimeter else (s.l_pad - s.c_col - depth) / 2 for s in sides]
    for (*_, room), side in {(s.bars, s.b, room): s for s, room in zip(sides, rooms, strict=True)}.items():
        group = vars(replace(side.group(), part="", rows=rows))
        cell = PunchedPad(**group, l_past_perimeter=room - pad.cover, with_weight=with_weight, perimeter=perimeter)
        yield from each_bar([cell])


def closed_form_of(perimeter: Perimeter) -> Perimeter | None:
    """A perimeter that is left open, closed again, if the pad has room for that."""
    closed = replace(perimeter, opening=(0, 0))
    return closed if any(perimeter.opening) and closed.fits else None


def punching_layout(*solvers: Solver, with_weight: bool = False, closed: bool = False) -> Layout:
    def cut(member: Member, combine: Combine) -> Iterator[PunchedPad]:
        for section in member.sections:
            pad: Pad = section.model
            perimeter = None if pad.is_plain else pad.perimeter(PadCell(section).d / 2)
            if closed and not (perimeter := perimeter and closed_form_of(perimeter)):
                continue
            yield from round_column(section, pad_rows(section, combine), perimeter, with_weight=with_weight)

    return Layout(PunchedPad, cut, COLUMNS, solvers)


def punching_scopes(*solvers: Solver) -> dict[str, Scope]:
    return {"plan": Scope(punching_layout(*solvers)), "closed": Scope(punching_layout(*solvers, closed=True))}
