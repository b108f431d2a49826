"""A wall's section, in its plane and out of it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from rcrules.members import interaction
from rcrules.members.base import Combine, Member, Section
from rcrules.members.cover import Covered
from rcrules.members.development import Anchored
from rcrules.members.strips import largest
from rcrules.members.wall.model import Wall

COLUMNS = {k: v for k, v in interaction.COLUMNS.items() if k != "My"} | dict.fromkeys(
    ("My_analysis", "V", "V_out"), 0.0
)
_RENAMED = {"Pu": "P", "Mx": "M", "My_analysis": "My", "V_out": "Vx"}


@dataclass(eq=False, kw_only=True)
class WallCell(interaction.OutlineCell):
    wall: Wall
    out_of_plane: bool

    h = bw = form_width = property(lambda self: self.wall.thickness)
    b = lw = property(lambda self: self.wall.length)
    lu = property(lambda self: self.wall.height)
    hw = property(lambda self: self.wall.total_height or self.wall.height)
    k_x = k_y = property(lambda self: self.wall.k)
    d_out = property(lambda self: self.h - self.wall.edge if self.wall.curtains == 2 else self.h / 2)
    rho_v = property(lambda self: self.wall.curtains * self.wall.vertical.area_per_length / self.h)
    rho_h = property(lambda self: self.wall.curtains * self.wall.horizontal.area_per_length / self.h)
    s_v = property(lambda self: self.wall.vertical.spacing)
    s_h = property(lambda self: self.wall.horizontal.spacing)
    db_v = property(lambda self: largest(self.wall.vertical))
    db_h = property(lambda self: largest(self.wall.horizontal))
    db = property(lambda self: max(bar.diameter for bar in self.wall.main_bars()))
    rho_end = property(lambda self: sum(bar.area for bar in self.wall.end_group) / (self.wall.end_zone or 1) / self.h)
    s_end_ties = property(lambda self: self.wall.end_ties and self.wall.end_ties.spacing)
    ds = property(lambda self: self.wall.end_ties and self.wall.end_ties.diameter)

    @property
    def s_clear(self) -> float:
        """Along a curtain, both ways, and between the curtains."""
        wall = self.wall
        pitches = [self.s_v, *[wall.end_spacing] * bool(wall.end_bars), *[self.h - 2 * wall.edge] * (wall.curtains - 1)]
        return min(min(pitches) - self.db, self.s_h - self.db_h)

    # A wall that sways says so with its k, and loads may act between its ends.
    braced = transverse_load = property(lambda self: True)
    has_spiral = property(lambda self: False)
    sustained_share = stability_index = storey_load_ratio = property(lambda self: None)


def cutter(*, out_of_plane: bool) -> Callable[[Member, Combine], Iterator[WallCell]]:
    def cut(member: Member, combine: Combine) -> Iterator[WallCell]:
        for section in member.sections:
            rows = combine(section)
            rows = rows.having(Tu=np.abs(rows.column("T")), **{name: rows.column(k) for name, k in _RENAMED.items()})
            yield WallCell(section, rows=rows, wall=section.model, out_of_plane=out_of_plane)

    return cut


def covers(wall: Wall) -> Iterator[Covered]:
    across, upright = largest(wall.horizontal), max(bar.diameter for bar in wall.main_bars())
    cover = min(wall.cover, (wall.thickness - upright) / 2 - across)
    yield "horizontal", cover, across
    yield "vertical", cover + across, upright


def anchored(section: Section) -> Iterator[Anchored]:
    cell = WallCell(section, wall=section.model, out_of_plane=False)
    yield Anchored(section, "vertical", db=cell.db, bar_cover=cell.wall.cover + cell.db_h, bar_gap=cell.s_clear)
