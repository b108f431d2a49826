"""Solvers for a footing that lifts off the soil under moments about both axes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rcrules.mechanics.soil_pressure import Plane, pressure_plane, reaction_beyond
from rcrules.members.base import Solver, WorkTable
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

_METHOD = Text(
    "Equilibrium of a rigid base on soil that takes no tension", "인장을 받지 못하는 지반 위 강체 기초의 평형"
)
_CORNERS = Text(
    "The pressure plane at the corners; a negative value means lift-off", "모서리의 지반 반력 평면 (음수는 들뜸)"
)
_PLAN = {"lx": "mm", "ly": "mm", "N_base": "kN", "e_x": "mm", "e_y": "mm"}
_SIDE = {"l_pad": "mm", "b": "mm", "N_base": "kN", "e_along": "mm", "e_across": "mm"}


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
    face, depth = values["c_col"][rows] / 2, values["shear_offset"][rows]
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


PRESSURES = Solver(_METHOD, _PLAN, ("q_corner", "q_middle"), _pressures, lambda _, found: _corner_table(found, _PLAN))
REACTIONS = Solver(
    _METHOD,
    _SIDE | {"c_col": "mm", "shear_offset": "mm"},
    ("M_soil_lifted", "V_soil_lifted", "M_light_lifted", "V_light_lifted"),
    _reactions,
    lambda _, found: _corner_table(found, _SIDE),
)
