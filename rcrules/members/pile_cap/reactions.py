"""Solvers for the piles' reactions under a rigid cap, and for their sums beyond a critical section."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from rcrules.mechanics.arrays import total
from rcrules.members.base import WorkTable
from rcrules.members.parts.by_cell import solver_by_cell
from rcrules.members.parts.flexure import TOTAL
from rcrules.members.parts.foundation_cells import PadCell, Projection
from rcrules.members.pile_cap.model import PileCap
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

_METHOD = Text("Reactions of equal piles under a rigid cap", "강체 기초판 아래 말뚝의 반력")
LOADS = {"N_piles": "kN", "M_base_y": "kN*m", "M_base_x": "kN*m"}
# A load is in equilibrium if what is left over is below this share of its size.
_BALANCE = 1e-6
_PILE_COLUMNS = ((Text("Pile", "말뚝"), ""), (Text("x"), "mm"), (Text("y"), "mm"), (Text("Reaction", "반력"), "kN"))
_SHARE, _SHEAR = (Text("Share beyond the section", "위험단면 밖의 비"), ""), (Text("Shear", "전단력"), "kN")


def reactions_of(cap: PileCap, values: Mapping[str, Any]) -> Array:
    """Piles by rows, under the forces that they can hold."""
    return total(cap.statics[1].T[:, :, None] * _loads(values)[:, None, :])


def _loads(values: Mapping[str, Any]) -> Array:
    return np.array([np.atleast_1d(values[name]) for name in LOADS])


def _left_over(cap: PileCap, reactions: Array, values: Mapping[str, Any]) -> Array:
    """The moment that one pile, or one line of piles, cannot hold."""
    loads = _loads(values)
    moment = np.hypot(*(cap.statics[0] @ reactions - loads)[1:])
    size = np.abs(loads[0]) * max(cap.lx, cap.ly) + np.hypot(*loads[1:])
    return np.where(moment <= _BALANCE * size, 0.0, moment)


def _share(cap: PileCap, outside: Array, values: Mapping[str, Any]) -> Array:
    """How much of each pile counts, from the distance of its centre beyond a section."""
    return np.clip(0.5 + outside / (2 * np.atleast_1d(values["pile_band"])), 0.0, 1.0)


def _punching_shares(cell: PadCell, values: Mapping[str, Any]) -> Array:
    if around := cell.perimeter:
        piles = cell.pad.statics[0][1:]
        outside = np.max([sign * (piles[axis] - at) for axis, sign, at in around.closed_sides()], axis=0)
        return _share(cell.pad, outside[:, None], values)
    x, y = np.abs(cell.pad.statics[0][1:])
    from_column = np.maximum(x - cell.pad.cx / 2, y - cell.pad.cy / 2)
    return _share(cell.pad, from_column[:, None] - values["punching_offset"], values)


def _arms(cell: Projection) -> Array:
    return cell.sign * cell.pad.statics[0][1 if cell.is_x else 2] - cell.c_col / 2


def _shear_shares(cell: Projection, values: Mapping[str, Any]) -> Array:
    return _share(cell.pad, _arms(cell)[:, None] - values["shear_offset"], values)


def _of_whole(cell: PadCell, values: Mapping[str, Any]) -> tuple[Array, ...]:
    found = reactions_of(cell.pad, values)
    own, left_over = found[getattr(cell, "pile_numbers", slice(None))], _left_over(cell.pad, found, values)
    around = total(found * _punching_shares(cell, values))
    greatest = np.full_like(left_over, np.fmax.reduce(left_over))
    held = np.where(left_over == 0, _loads(values), cell.pad.statics[0] @ found)
    inside = _moments_inside(cell, found * (1 - _punching_shares(cell, values)))
    return own.max(axis=0), own.min(axis=0), around, left_over, greatest, held[1], held[2], *inside


def _moments_inside(cell: PadCell, inside: Array) -> Iterator[Array]:
    """Of the reactions inside an open perimeter, about its centroid."""
    for axis in (0, 1):
        around = cell.perimeter
        arms = cell.pad.statics[0][1 + axis] - around.centroid(axis) if around and around.opening[axis] else np.zeros(1)
        yield total(inside * arms[:, None])


def _over_inner_piles(cell: Projection, found: Array) -> tuple[Array, Array]:
    """The greatest hogging moment at a pile beyond the column's face, and the projection beyond that pile."""
    arms = _arms(cell)
    places = np.unique(np.append(arms[arms > 0], cell.overhang))
    moments = np.array([-total(found * np.maximum(arms - place, 0.0)[:, None]) for place in places])
    return moments.max(axis=0) + 0.0, cell.overhang - places[moments.argmax(axis=0)]


def _of_side(cell: Projection, values: Mapping[str, Any]) -> tuple[Array, ...]:
    found, arms = reactions_of(cell.pad, values), _arms(cell)
    moment, beyond = (total(found * each[:, None]) for each in (np.maximum(arms, 0.0), np.heaviside(arms, 0.0)))
    return moment, total(found * _shear_shares(cell, values)), beyond, *_over_inner_piles(cell, found)


def _table(cell: PadCell | Projection, values: Mapping[str, float]) -> WorkTable:
    found = reactions_of(cell.pad, values)[:, 0]
    is_side = isinstance(cell, Projection)
    shares = _shear_shares(cell, values) if isinstance(cell, Projection) else _punching_shares(cell, values)
    columns: list[tuple[Text, str]] = [*_PILE_COLUMNS, _SHARE, _SHEAR]
    data = [*cell.pad.statics[0][1:], found, shares[:, 0], found * shares[:, 0]]
    if isinstance(cell, Projection):
        columns += [(Text("Lever arm", "팔길이"), "mm"), (Text("Moment", "모멘트"), "kN*m")]
        data += [arms := np.maximum(_arms(cell), 0.0), found * arms]
    rows = [(Text(str(i)), *row) for i, row in enumerate(np.transpose(data).tolist(), start=1)]
    summed = (2, 4, 6) if is_side else (2, 4)
    return WorkTable(
        _METHOD, columns, [*rows, (TOTAL, *(float(d.sum()) if i in summed else None for i, d in enumerate(data)))]
    )


def _developed(cell: Projection, values: Mapping[str, Any]) -> tuple[Array]:
    """The most that the bars which reach some length can carry, each at the stress which that length develops."""
    lengths = np.sort(cell.embedments())[::-1, None]
    stress = np.minimum(lengths / values["l_developed"], 1.0) * (lengths >= values["l_developed_least"])
    return ((stress * np.arange(1, len(lengths) + 1)[:, None]).max(axis=0) / len(lengths),)


_NEEDS = LOADS | {"pile_band": "mm"}
OF_WHOLE = solver_by_cell(
    _METHOD,
    _NEEDS | {"punching_offset": "mm"},
    ("R_max", "R_min", "V_piles_around", "M_cross", "M_cross_max", "M_held_y", "M_held_x", "M_inside_y", "M_inside_x"),
    _of_whole,
    _table,
)
OF_SIDE = solver_by_cell(
    _METHOD,
    _NEEDS | {"shear_offset": "mm"},
    ("M_piles", "V_piles", "R_beyond", "M_pulled", "l_pulled"),
    _of_side,
    _table,
)
DEVELOPED = solver_by_cell(
    Text("Lengths of the bars within the outline", "외곽선 안의 철근 길이"),
    {"l_developed": "mm", "l_developed_least": "mm"},
    ("share_developed",),
    _developed,
)
