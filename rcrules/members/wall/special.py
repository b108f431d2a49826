"""A special wall under its earthquake rows: its webs, and the ends that bending compresses."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from rcrules.mechanics.biaxial import neutral_axis_depth
from rcrules.members.base import Combine, Layout, Member, Scope, Section, Solver, WorkTable
from rcrules.members.loads import QUAKE_ROW, LoadRows
from rcrules.members.parts import interaction
from rcrules.members.parts.flexure import STRESS_LAW, materials_of
from rcrules.members.wall import forces
from rcrules.members.wall.cells import COLUMNS, WallCell
from rcrules.members.wall.flanged import Flanged
from rcrules.members.wall.model import Wall
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

_SIDES = {"+x": (0, 1), "-x": (0, -1), "+y": (1, 1), "-y": (1, -1)}
_SIDE_COLUMNS = dict.fromkeys(("stress_edge", "stress_edge_most", "Pu_most", "shear_span"), np.nan)
# The rules' choice of test, which the key `design_displacement` makes unless the project does.
_METHOD = "boundary_method"
# Uniform compression has an endless depth. This many lengths stand for it.
_DEEPEST = 1000
_NOT_COMPRESSED = Text("no earthquake moment compresses this side", "이 쪽을 압축하는 지진 모멘트가 없습니다")


@dataclass(eq=False, kw_only=True)
class WebCell(WallCell):
    is_vertical: bool = False


@dataclass(eq=False, kw_only=True)
class SideCell(WallCell):
    """One end of a straight wall or of a leg. `angle` points to it, from x towards y."""

    angle: float
    depth: float
    delta_u: float | None
    at_flange: bool = False
    is_across: bool = True  # of the two directions of the ties' legs

    outline = property(lambda self: self.section.model.outline)
    b = lw = property(lambda self: self.depth)
    boundary_below = property(lambda self: self.wall.boundary_below)
    l_confined = property(lambda self: 0.0 if self.at_flange else self.wall.confined_length)
    fy_end = property(lambda self: max(map(self.wall.yield_of, self.wall.end_group), default=self.wall.fy))
    A_tie_leg = property(lambda self: self.wall.end_ties and self.wall.end_ties.leg_area)
    tie_legs_along = property(lambda self: self.wall.end_ties and self.wall.end_ties.legs_y)

    @property
    def fy_tie(self) -> float | None:
        ties = self.wall.end_ties
        return self.wall.yield_of(ties.size if ties else None, transverse=True)

    @property
    def db_confined(self) -> float:
        wall = self.wall
        has_web_bars = not wall.end_group or wall.confined_length > wall.fullest.end_zone
        return min(bar.diameter for bar in (*wall.end_group, *(wall.vertical.bars if has_web_bars else ())))


def _earthquakes(member: Member, combine: Combine) -> Iterator[tuple[Section, LoadRows]]:
    for section in member.sections:
        if section.model.frame == "special":
            rows = forces.rows_of(section, combine)
            yield section, rows.take(rows.column(QUAKE_ROW, 1.0) != 0)


def _webs(member: Member, combine: Combine) -> Iterator[WebCell]:
    for section, every in _earthquakes(member, combine):
        for piece, rows in forces.shared_out(section.model, every):
            yield WebCell(section, piece.name, rows, wall=piece, out_of_plane=False)


def _web_bars(member: Member, combine: Combine) -> Iterator[WebCell]:
    """A leg is one part, so the worse of its two directions is reported."""
    for web in _webs(member, combine):
        yield replace(web, part=web.part or "vertical", is_vertical=True)
        yield replace(web, part=web.part or "horizontal")


def _sides(member: Member, combine: Combine) -> Iterator[SideCell]:
    for section, rows in _earthquakes(member, combine):
        wall: Wall = section.model
        if wall.flanged:
            yield from _flanged_sides(section, wall.flanged, rows)
            continue
        area = wall.thickness * wall.length
        stress = rows.column("Pu") / area + 6 * np.abs(rows.column("Mx")) / (area * wall.length)
        moved = max(filter(None, (wall.design_displacement.x, wall.design_displacement.y)), default=None)
        own, chosen = _deciding(rows, stress, axis=1), _with_method(section, moved)
        yield SideCell(
            chosen, "", own, wall=wall, out_of_plane=False, angle=math.pi / 2, depth=wall.length, delta_u=moved
        )


def _flanged_sides(section: Section, flanged: Flanged, every: LoadRows) -> Iterator[SideCell]:
    """The ends that point one way are one part, so the worst of them is reported."""
    is_axial = (every.column("Mx") == 0) & (every.column("My_analysis") == 0)
    for name, (axis, sign) in _SIDES.items():
        rows = every.take((sign * every.column(forces.ALONG[axis][0]) > 0) | is_axial)
        ends = {
            leg.name: flanged.flange_at(leg, sign) for leg in flanged.along(axis) if not flanged.continues(leg, sign)
        }
        legs = [leg for leg in flanged.legs if leg.name in ends]
        spots = [spot for leg in legs for spot in leg.end_face(sign)]
        spots += [spot for flange in ends.values() for leg in flange for spot in leg.block.corners()]
        rows = _deciding(rows, forces.stresses(flanged, spots, rows).max(axis=0), axis)
        moved = getattr(section.model.design_displacement, name[1])
        chosen, idle = _with_method(section, moved), _NOT_COMPRESSED if len(every) else None
        angle = math.atan2(sign * axis, sign * (1 - axis))
        for leg in legs:
            side = SideCell(
                chosen,
                name,
                rows,
                idle,
                wall=leg,
                out_of_plane=False,
                angle=angle,
                depth=flanged.depth(axis),
                delta_u=moved,
            )
            yield replace(side, at_flange=bool(ends[leg.name]))


def _with_method(section: Section, displacement: float | None) -> Section:
    return replace(section, options={_METHOD: "displacement" if displacement else "stress", **section.options})


def _deciding(rows: LoadRows, stress: Array, axis: int) -> LoadRows:
    """The row of the greatest axial force, whose neutral axis is the deepest, then that of the greatest stress."""
    if not len(rows):
        return rows
    axial = rows.column("Pu")
    moment, shear = (np.abs(rows.column(name)) for name in forces.ALONG[axis])
    span = (moment[shear > 0] / shear[shear > 0]).max(initial=0.0)
    rows = rows.having(stress_edge=stress, stress_edge_most=stress.max(), Pu_most=axial.max(), shear_span=span)
    return rows.take(list(dict.fromkeys((axial.argmax(), stress.argmax()))))


def _hoops(member: Member, combine: Combine) -> Iterator[SideCell]:
    for side in _sides(member, combine):
        yield replace(side, part=side.part or "x")
        yield replace(side, part=side.part or "y", is_across=False)


def _solve(cells: Sequence[SideCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    angle, length = np.array([(cell.angle, cell.depth) for cell in cells])[index].T
    sections = interaction.graded_sections(cells, index, values)
    depth = neutral_axis_depth(sections, index, materials_of(values), values["Pu_most"], angle)
    return {"c_boundary": np.minimum(depth, _DEEPEST * length)}


def _explain(cell: SideCell, values: Mapping[str, float]) -> WorkTable:
    assert interaction.RAY.explain
    solved = copy(values)
    solved.update(c_ray=values["c_boundary"], theta_ray=cell.angle)  # type: ignore[attr-defined]
    return interaction.RAY.explain(cell, solved)


_DEPTH = Solver(
    Text("Strain compatibility at the greatest axial force", "최대 축력에서의 변형률 적합조건"),
    STRESS_LAW | {"Pu_most": "kN"},
    ("c_boundary",),
    _solve,
    _explain,
)
WEB = Scope(Layout(WebCell, _webs, COLUMNS))
WEB_BARS = Scope(Layout(WebCell, _web_bars, COLUMNS))
BOUNDARY = Scope(Layout(SideCell, _sides, COLUMNS | _SIDE_COLUMNS, (_DEPTH,)))
HOOPS = Scope(Layout(SideCell, _hoops, COLUMNS | _SIDE_COLUMNS, (_DEPTH,)))
