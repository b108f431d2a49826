"""Lay out a flat slab's punching perimeters. Every distance comes from the rules."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from rcrules.mechanics.perimeters import OPPOSITE, SIDES, Box, Outline, Segment, outside_shadows, spread
from rcrules.members.base import Solver, WorkTable
from rcrules.members.flat_slab.model import FlatSlab
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

COLUMN, DROP, OUTER = "column", "drop", "outer"
_ROUND_OFF = 1e-6  # mm
_NEEDS = {"perimeter_share": "", "edge_reach": "mm", "opening_reach": "mm", "column_strip_reach": "mm"}


class Conventions(NamedTuple):
    perimeter_share: float  # of the effective depth, from the loaded area
    edge_reach: float  # a free edge this near can open a side
    opening_reach: float  # an opening this near cuts the perimeter
    column_strip_reach: float  # and so does one this near a line of columns


@dataclass(frozen=True)
class Perimeter:
    outline: Outline
    effective: Sequence[Segment]  # what the openings leave
    d: float
    h: float
    near_edges: frozenset[str]
    past_column: float  # its greatest distance from a face of the column
    area: float  # of slab inside it

    def uncut(self, side: str) -> float:
        return sum(segment.length for segment in self.effective if segment.side == side)


def perimeter_of(slab: FlatSlab, part: str, conventions: Conventions) -> Perimeter:
    """It takes the drop's depth if, at that depth, it lies within the drop."""
    if slab.drop and part != DROP:
        deep = _at_depth(slab, part, conventions, slab.drop.depth)
        reach = deep.outline.reach
        if all(reach[side] <= getattr(slab.drop, f"l{side[1]}") / 2 + _ROUND_OFF for side in SIDES):
            return deep
    return _at_depth(slab, part, conventions, 0.0)


def _at_depth(slab: FlatSlab, part: str, conventions: Conventions, extra: float) -> Perimeter:
    d, gaps = slab.d_top + extra, slab.free_edges
    offset = conventions.perimeter_share * d
    face = {side: (slab.width_x if side[1] == "x" else slab.width_y) / 2 for side in SIDES}
    if slab.column.diameter:  # the square that gives the circle's perimeter
        face = dict.fromkeys(SIDES, max(math.pi * (slab.column.diameter / 2 + offset) / 4 - offset, 0.0))
    loaded = {side: getattr(slab.drop, f"l{side[1]}") / 2 for side in SIDES} if part == DROP else face
    beyond = offset + ((slab.reinforced_length or 0.0) if part == OUTER else 0.0)
    closed = {side: loaded[side] + beyond for side in SIDES}
    edges = {side: face[side] + gap for side, gap in gaps.items()}
    # A side must be open if the slab ends before it, and may be if the edge is near what is loaded.
    must = {side for side in edges if edges[side] < closed[side] - _ROUND_OFF}
    near = conventions.edge_reach + _ROUND_OFF
    may = [side for side in edges if side not in must and edges[side] - closed[side] + offset <= near]
    choices = [must.union(more) for count in range(len(may), -1, -1) for more in combinations(may, count)]
    outlines = (
        Outline(closed | {side: edges[side] for side in opened}, opened, beyond if part == OUTER else 0.0)
        for opened in choices
    )
    outline = min(outlines, key=lambda each: round(each.length, 6))
    openings = [opening.box for opening in slab.openings or ()]
    counted = [box for box in openings if _counts(box, slab, conventions)]
    return Perimeter(
        outline,
        outside_shadows(outline.segments(), counted),
        d,
        slab.h + extra,
        frozenset(side for side in gaps if gaps[side] <= near or side in outline.open_sides),
        max((closed[side] - face[side] for side in SIDES if side not in outline.open_sides), default=0.0),
        max(outline.area - sum(map(outline.box.overlap, openings)), 0.0),
    )


def _counts(opening: Box, slab: FlatSlab, conventions: Conventions) -> bool:
    if slab.column.diameter:
        distance = Box(0, 0, 0, 0).distance(opening) - slab.column.diameter / 2
    else:
        distance = Box.about(0, 0, slab.width_x, slab.width_y).distance(opening)
    from_column_line = min(Box(0, 0, 0, 0).gaps(opening))
    return distance <= conventions.opening_reach + _ROUND_OFF or from_column_line < conventions.column_strip_reach


def conventions_of(values: Mapping[str, float]) -> Conventions:
    return Conventions(*(float(values[name]) for name in _NEEDS))


def _measures(perimeter: Perimeter) -> dict[str, float]:
    outline, near = perimeter.outline, perimeter.near_edges
    found = {
        "d": perimeter.d,
        "h_perimeter": perimeter.h,
        "bo_whole": outline.length,
        "bo_effective": sum(segment.length for segment in perimeter.effective),
        "edges_near": len(near),
        "between_edges": any(OPPOSITE[side] in near for side in near),
        "A_inside": perimeter.area,
        "l_perimeter": perimeter.past_column,
    }
    for number, axis in enumerate("xy"):
        along = spread(perimeter.effective, perimeter.d, number)
        found |= {
            f"{axis}_centroid": along.centroid,
            f"Jc_{'yx'[number]}": along.polar_moment,
            f"c_minus_{axis}": along.to_least,
            f"c_plus_{axis}": along.to_greatest,
            f"bo_{axis}": outline.reach[f"+{axis}"] + outline.reach[f"-{axis}"],
        }
    return found


_MEASURES = (
    *("d", "h_perimeter", "bo_whole", "bo_effective", "edges_near", "between_edges", "A_inside", "l_perimeter"),
    *(name.format(axis) for axis in "xy" for name in ("{}_centroid", "Jc_{}", "c_minus_{}", "c_plus_{}", "bo_{}")),
)
_FACE_MEASURES = ("has_front", "has_back", "side_count", "x_front", "x_back", "b_front", "b_back")


def _perimeters(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> list[Perimeter | None]:
    """One for each cell, or None where a convention or the length of the shear steel is unknown."""
    found: list[Perimeter | None] = []
    made: dict[tuple[int, str, Conventions], Perimeter] = {}
    for cell, row in zip(cells, np.searchsorted(index, np.arange(len(cells))).tolist(), strict=True):
        slab, conventions = cell.section.model, conventions_of({name: values[name][row] for name in _NEEDS})
        if any(map(math.isnan, conventions)) or (cell.place == OUTER and not slab.reinforced_length):
            found.append(None)
            continue
        if (key := (id(slab), cell.place, conventions)) not in made:
            made[key] = perimeter_of(slab, cell.place, conventions)
        found.append(made[key])
    return found


def _solve(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    measured = [_measures(each) if each else {} for each in _perimeters(cells, index, values)]
    return {name: np.array([each.get(name, np.nan) for each in measured], dtype=float)[index] for name in _MEASURES}


def _faces(perimeter: Perimeter | None, front: str) -> tuple[float, ...]:
    """In the order of _FACE_MEASURES."""
    if perimeter is None:
        return (math.nan,) * len(_FACE_MEASURES)
    outline, ends = perimeter.outline, (front, OPPOSITE[front])
    return (
        *(side not in outline.open_sides for side in ends),
        sum(side not in (*ends, *outline.open_sides) for side in SIDES),
        *(outline.reach[side] for side in ends),
        *map(perimeter.uncut, ends),
    )


def _face_solver(about: str, across: str) -> Solver:
    """A positive moment about one axis presses on the positive side of the other."""
    moment, names = f"M{about}_slab", tuple(f"{name}_{about}" for name in _FACE_MEASURES)

    def solve(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
        perimeters = _perimeters(cells, index, values)
        table = np.array([[_faces(each, f"{sign}{across}") for sign in "+-"] for each in perimeters], dtype=float)
        return dict(zip(names, table[index, (values[moment] < 0).astype(int)].T, strict=True))

    method = Text(f"Faces of the perimeter, as M{about} meets them", f"M{about}에 대한 위험단면의 전면, 후면, 측면")
    return Solver(method, _NEEDS | {moment: "kN*m"}, names, solve)


def _sides_table(cell: Any, values: Mapping[str, float]) -> WorkTable:
    perimeter = perimeter_of(cell.section.model, cell.place, conventions_of(values))
    segments = perimeter.outline.segments()
    rows = [
        (Text(side, side) if side else Text("Diagonals", "사선"), whole, perimeter.uncut(side))
        for side in (*SIDES, "")
        if (whole := sum(segment.length for segment in segments if segment.side == side))
    ]
    columns = (Text("Side", "변"), ""), (Text("Length", "길이"), "mm"), (Text("Effective", "유효 길이"), "mm")
    total = Text("Sum", "합계"), values["bo_whole"], values["bo_effective"]
    return WorkTable(Text("Sides of the perimeter", "위험단면의 각 변"), columns, [*rows, total])


SOLVERS = (
    Solver(Text("Geometry of the perimeter", "위험단면의 형상"), _NEEDS, _MEASURES, _solve, _sides_table),
    _face_solver("x", "y"),
    _face_solver("y", "x"),
)
