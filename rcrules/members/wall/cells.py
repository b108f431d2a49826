"""A wall's section, in its plane and out of it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from rcrules.members.base import Combine, Member, WorkTable
from rcrules.members.parts import interaction
from rcrules.members.parts.cover import Covered
from rcrules.members.parts.strips import largest
from rcrules.members.wall import forces
from rcrules.members.wall.model import Wall
from rcrules.members.wall.straight import StraightWall
from rcrules.rulebook.arithmetic import Array

COLUMNS = {
    **{key: absent for key, absent in interaction.COLUMNS.items() if key != "My"},
    **dict.fromkeys(("My_analysis", "V", "V_out"), 0.0),
    **forces.LEG_COLUMNS,
}


@dataclass(eq=False, kw_only=True)
class WallCell(interaction.OutlineCell):
    wall: StraightWall  # the whole wall, or one leg
    out_of_plane: bool

    is_leg = property(lambda self: bool(self.wall.name))
    outline = property(lambda self: self.wall.outline)
    h = bw = form_width = property(lambda self: self.wall.thickness)
    b = lw = property(lambda self: self.wall.length)
    lu = property(lambda self: self.wall.height)
    hw = property(lambda self: self.wall.total_height or self.wall.height)
    k_x = k_y = property(lambda self: self.wall.k)
    k_given = property(lambda self: self.wall.stated("k"))
    basement_given = property(lambda self: self.wall.stated("basement"))
    curtains_given = property(lambda self: self.wall.stated("curtains"))
    curtains_most = property(lambda self: self.wall.fullest.curtains)

    edge = property(lambda self: self.wall.edge)
    web_length = property(lambda self: self.wall.web_length)
    end_rows = property(lambda self: self.wall.end_rows)

    fyt = property(lambda self: self.wall.lowest_grade(self.wall.horizontal, transverse=True) or self.wall.fyt)
    fy_web = property(lambda self: self.wall.lowest_grade(self.wall.vertical))
    A_bar_v = property(lambda self: self.wall.vertical.area_per_length * self.s_v)
    A_bar_h = property(lambda self: self.wall.horizontal.area_per_length * self.s_h)
    s_v = property(lambda self: self.wall.vertical.spacing)
    s_h = property(lambda self: self.wall.horizontal.spacing)
    db_v = property(lambda self: largest(self.wall.vertical))
    db_h = property(lambda self: largest(self.wall.horizontal))
    db = property(lambda self: max(bar.diameter for bar in self.wall.main_bars()))
    s_clear = property(lambda self: min(web_gap(self.wall), end_gap(self.wall), self.s_h - self.db_h))

    A_end = property(lambda self: sum(bar.area for bar in self.wall.end_group))
    # Two curtains crowd the end bars into the shorter zone.
    rho_end = property(lambda self: self.A_end / (self.wall.fullest.end_zone or 1) / self.h)
    db_least = property(lambda self: min((bar.diameter for bar in self.wall.end_group), default=None))
    end_gap = property(lambda self: end_gap(self.wall) if self.wall.end_group else None)
    row_gap = property(lambda self: self.wall.end_spacing - self.db_least if self.wall.end_group else None)
    s_end_ties = property(lambda self: self.wall.end_ties and self.wall.end_ties.spacing)
    ds = property(lambda self: self.wall.end_ties and self.wall.end_ties.diameter)
    tie_legs = property(lambda self: self.wall.end_ties and self.wall.end_ties.legs_across)

    # A wall that sways says so with its k, and loads may act between its ends.
    braced = transverse_load = property(lambda self: True)
    has_spiral = property(lambda self: False)
    stability_index = storey_load_ratio = property(lambda self: None)


@dataclass(eq=False, kw_only=True)
class FlangedCell(WallCell):
    """The whole section of a wall with legs. Without a height, nothing is magnified."""

    b = lw = property(lambda self: self.outline.h)
    lu = property(lambda self: None)


def web_gap(wall: StraightWall) -> float:
    return clear_gap(wall, wall.vertical.spacing, largest(wall.vertical))


def end_gap(wall: StraightWall) -> float:
    size = max((bar.diameter for bar in wall.end_group), default=0.0)
    pitch = wall.end_spacing if wall.end_rows > 1 else wall.vertical.spacing
    return clear_gap(wall, pitch, size)


def clear_gap(wall: StraightWall, pitch: float, size: float) -> float:
    """Along a curtain, and between the curtains."""
    between = wall.thickness - 2 * (wall.cover + largest(wall.horizontal) + size)
    return min(pitch - size, between) if wall.curtains == 2 else pitch - size


def cut_pieces(member: Member, combine: Combine) -> Iterator[WallCell]:
    """A straight wall, or each leg with its share of the forces."""
    for section in member.sections:
        for piece, rows in forces.shared_out(section.model, forces.rows_of(section, combine)):
            yield WallCell(section, piece.name, rows, wall=piece, out_of_plane=not section.model.legs)


def cut_bearing(member: Member, combine: Combine) -> Iterator[WallCell]:
    """As `cut_pieces`, but a leg's axial force is that of the stress at its centre."""
    for cell in cut_pieces(member, combine):
        yield replace(cell, rows=cell.rows.having(Pu=cell.rows.column("P_centre"))) if cell.is_leg else cell


def cut_whole(member: Member, combine: Combine) -> Iterator[WallCell]:
    for section in member.sections:
        kind = FlangedCell if section.model.legs else WallCell
        yield kind(section, rows=forces.rows_of(section, combine), wall=section.model, out_of_plane=False)


def _fullest(cell: WallCell) -> WallCell:
    return replace(cell, wall=cell.wall.fullest)


def _solve(cells: Sequence[WallCell], index: Array, values: Mapping[str, Array]) -> Mapping[str, Array]:
    doubled = values["curtains"] > np.array([cell.wall.curtains for cell in cells])[index]
    if doubled.any():
        cells, index = [*cells, *map(_fullest, cells)], index + len(cells) * doubled
    return interaction.RAY.solve(cells, index, values)


def _explain(cell: WallCell, values: Mapping[str, float]) -> WorkTable:
    assert interaction.RAY.explain
    return interaction.RAY.explain(_fullest(cell) if values["curtains"] > cell.wall.curtains else cell, values)


# The rules say how many curtains to count, so that they can try two where the number is not given.
RAY = replace(interaction.RAY, needs={**interaction.RAY.needs, "curtains": ""}, solve=_solve, explain=_explain)


def covers(wall: Wall) -> Iterator[Covered]:
    found = []
    for piece in wall.pieces:
        across, upright = largest(piece.horizontal), max(bar.diameter for bar in piece.main_bars())
        cover = min(piece.cover, (piece.thickness - upright) / 2 - across)
        largest_bar = max([upright, *(bar.diameter for bar in wall.corner_group)])
        found += [("horizontal", cover, across), ("vertical", cover + across, largest_bar)]
    yield from sorted(found)
