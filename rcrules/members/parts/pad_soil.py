"""Solvers for the soil under a pad that lifts off, and for the soil inside a punching perimeter."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from rcrules.mechanics.soil_pressure import Plane, mean_pressure, pressure_plane, reaction_beyond, signed_plane
from rcrules.members.base import Solver, WorkTable
from rcrules.members.parts.by_cell import solver_by_cell
from rcrules.members.parts.pad_perimeter import Perimeter
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

METHOD = Text(
    "Equilibrium of a rigid base on soil that takes no tension", "인장을 받지 못하는 지반 위 강체 기초의 평형"
)
_CORNERS = Text(
    "The pressure plane at the corners; a negative value means lift-off", "모서리의 지반 반력 평면 (음수는 들뜸)"
)
_PLAN = {"lx": "mm", "ly": "mm", "N_base": "kN", "e_x": "mm", "e_y": "mm"}
_SIDE = {"l_pad": "mm", "b": "mm", "N_base": "kN", "e_along": "mm", "e_across": "mm"}
BASE = {"lx": "mm", "ly": "mm", "N_base": "kN", "M_base_y": "kN*m", "M_base_x": "kN*m"}
_RELIEF = Text("Soil that is taken off the punching shear", "뚫림전단력에서 빼는 지반 반력")
_RELIEF_COLUMNS = (
    (Text("Along x", "x 방향 길이"), "mm"),
    (Text("Along y", "y 방향 길이"), "mm"),
    (Text("Mean net pressure", "평균 순 지반 반력"), "kPa"),
    (Text("Force", "합력"), "kN"),
)


def _lifting(values: Mapping[str, Array], names: Mapping[str, str]) -> tuple[Array, Plane, Array, Array]:
    """The rows whose resultant is outside the kern but inside the base, with their planes and sizes."""
    length, width, force, along, across = (np.atleast_1d(values[name]) for name in names)
    is_inside = (force > 0) & (2 * along < length) & (2 * across < width)
    rows = np.flatnonzero(is_inside & (along / length + across / width > 1 / 6))
    plane = pressure_plane(*(each[rows] for each in (length, width, force, along, across)))
    return rows, plane, length[rows], width[rows]


def _spread(rows: Array, size: int, **found: Array) -> dict[str, Array]:
    full = np.full((len(found), size), np.nan)
    full[:, rows] = list(found.values())
    return dict(zip(found, full, strict=True))


def _pressures(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    rows, plane, length, width = _lifting(values, _PLAN)
    corner = plane.centre + (plane.along * length + plane.across * width) / 2
    return _spread(rows, len(index), q_corner=corner, q_middle=np.maximum(plane.centre, 0.0))


def _reactions(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    rows, plane, length, width = _lifting(values, _SIDE)
    face, depth = length / 2 - values["overhang_pad"][rows], values["shear_offset"][rows]
    light = Plane(plane.centre, -plane.along, plane.across)
    return _spread(
        rows,
        len(index),
        M_soil_lifted=reaction_beyond(plane, length, width, face)[1],
        V_soil_lifted=reaction_beyond(plane, length, width, face + depth)[0],
        M_light_lifted=reaction_beyond(light, length, width, face)[1],
        V_light_lifted=reaction_beyond(light, length, width, face + depth)[0],
    )


def _corner_table(values: Mapping[str, Any], names: Mapping[str, str]) -> WorkTable:
    _, plane, length, width = _lifting(values, names)
    corners = [(u * length[0] / 2, v * width[0] / 2) for u in (1, -1) for v in (1, -1)]
    rows = [(u, v, float(plane.centre[0] + plane.along[0] * u + plane.across[0] * v)) for u, v in corners]
    columns = ((Text("Along", "길이 방향"), "mm"), (Text("Across", "폭 방향"), "mm"), (Text("Pressure", "반력"), "kPa"))
    return WorkTable(_CORNERS, columns, rows)


def _net_force(cell: Any, around: Perimeter, plane: Plane, weight: Array) -> Array:
    low, high = (np.add(corner, (cell.x_col, cell.y_col)) for corner in (around.low, around.high))
    force: Array = (mean_pressure(plane, low, high) - weight) * np.prod(high - low)
    return force


def _inside(cell: Any, values: Mapping[str, Array]) -> tuple[Array, ...]:
    weight, reaches = values["w_pad"], values["relief_reach"]
    relief = np.full(len(weight), np.nan)
    if not (around := cell.perimeter):
        return relief, relief, relief
    plane = signed_plane(*(values[name] for name in BASE))
    for reach in np.unique(reaches[~np.isnan(reaches)]).tolist():
        np.copyto(relief, _net_force(cell, replace(around, reach=reach), plane, weight), where=reaches == reach)
    arms = [(around.low[axis] + around.high[axis]) / 2 - around.centroid(axis) for axis in (0, 1)]
    return relief, *np.outer(arms, _net_force(cell, around, plane, weight))


def _relief_table(cell: Any, values: Mapping[str, float]) -> WorkTable:
    around, force = replace(cell.perimeter, reach=values["relief_reach"]), values["V_relief"]
    along, across = np.subtract(around.high, around.low).tolist()
    return WorkTable(_RELIEF, _RELIEF_COLUMNS, [(along, across, force / (along * across), force)])


INSIDE = solver_by_cell(
    METHOD,
    BASE | {"w_pad": "kPa", "relief_reach": "mm"},
    ("V_relief", "M_inside_y", "M_inside_x"),
    _inside,
    _relief_table,
)
PRESSURES = Solver(METHOD, _PLAN, ("q_corner", "q_middle"), _pressures, lambda _, found: _corner_table(found, _PLAN))
REACTIONS = Solver(
    METHOD,
    _SIDE | {"overhang_pad": "mm", "shear_offset": "mm"},
    ("M_soil_lifted", "V_soil_lifted", "M_light_lifted", "V_light_lifted"),
    _reactions,
    lambda _, found: _corner_table(found, _SIDE),
)
