"""Solvers for the piles' reactions under a rigid cap, and for their sums beyond a critical section."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from rcrules.mechanics.arrays import total
from rcrules.members.base import Solver, WorkTable
from rcrules.members.flexure import TOTAL
from rcrules.members.foundation import PadCell, PadSide
from rcrules.members.pile_cap.model import PileCap
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

_METHOD = Text("Reactions of equal piles under a rigid cap", "강체 기초판 아래 말뚝의 반력")
_LOADS = {"N_piles": "kN", "M_base_y": "kN*m", "M_base_x": "kN*m"}
# A load is in equilibrium if what is left over is below this share of its size.
_BALANCE = 1e-6
_PILE_COLUMNS = ((Text("Pile", "말뚝"), ""), (Text("x"), "mm"), (Text("y"), "mm"), (Text("Reaction", "반력"), "kN"))
_SHARE, _SHEAR = (Text("Share beyond the section", "위험단면 밖의 비"), ""), (Text("Shear", "전단력"), "kN")


def _reactions(cap: PileCap, values: Mapping[str, Any]) -> Array:
    """Piles by rows. They are NaN where piles in one line, or one pile, cannot hold the moment."""
    resultants, unit_reactions = cap.statics
    loads = np.array([np.atleast_1d(values[name]) for name in _LOADS])
    found = total(unit_reactions.T[:, :, None] * loads[:, None, :])
    scale = np.array([[1.0], [cap.lx], [cap.ly]])
    left_over = np.abs((resultants @ found - loads) / scale).sum(axis=0)
    return np.where(left_over <= _BALANCE * np.abs(loads / scale).sum(axis=0), found, np.nan)


def _share(cap: PileCap, outside: Array, values: Mapping[str, Any]) -> Array:
    """How much of each pile counts, from the distance of its centre beyond a section."""
    return np.clip(0.5 + outside / (2 * np.atleast_1d(values["pile_band"])), 0.0, 1.0)


def _punching_shares(cell: PadCell, values: Mapping[str, Any]) -> Array:
    x, y = np.abs(cell.pad.statics[0][1:])
    return _share(cell.pad, np.maximum(x - cell.pad.cx / 2, y - cell.pad.cy / 2)[:, None] - cell.d / 2, values)


def _arms(cell: PadSide) -> Array:
    return cell.sign * cell.pad.statics[0][1 if cell.is_x else 2] - cell.c_col / 2


def _shear_shares(cell: PadSide, values: Mapping[str, Any]) -> Array:
    return _share(cell.pad, _arms(cell)[:, None] - values["shear_offset"], values)


def _of_whole(cell: PadCell, values: Mapping[str, Any]) -> tuple[Array, ...]:
    found = _reactions(cell.pad, values)
    return found.max(axis=0), found.min(axis=0), total(found * _punching_shares(cell, values))


def _of_side(cell: PadSide, values: Mapping[str, Any]) -> tuple[Array, ...]:
    found, arms = _reactions(cell.pad, values), _arms(cell)
    return total(found * np.maximum(arms, 0.0)[:, None]), total(found * _shear_shares(cell, values))


def _table(cell: PadCell | PadSide, values: Mapping[str, float]) -> WorkTable:
    found = _reactions(cell.pad, values)[:, 0]
    is_side = isinstance(cell, PadSide)
    shares = _shear_shares(cell, values) if isinstance(cell, PadSide) else _punching_shares(cell, values)
    columns: list[tuple[Text, str]] = [*_PILE_COLUMNS, _SHARE, _SHEAR]
    data = [*cell.pad.statics[0][1:], found, shares[:, 0], found * shares[:, 0]]
    if isinstance(cell, PadSide):
        columns += [(Text("Lever arm", "팔길이"), "mm"), (Text("Moment", "모멘트"), "kN*m")]
        data += [arms := np.maximum(_arms(cell), 0.0), found * arms]
    rows = [(Text(str(i)), *row) for i, row in enumerate(np.transpose(data).tolist(), start=1)]
    summed = (2, 4, 6) if is_side else (2, 4)
    return WorkTable(
        _METHOD, columns, [*rows, (TOTAL, *(float(d.sum()) if i in summed else None for i, d in enumerate(data)))]
    )


def _solver(
    gives: tuple[str, ...], of_cell: Callable[[Any, Mapping[str, Any]], tuple[Array, ...]], **needs: str
) -> Solver:
    def solve(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
        solved = np.full((len(gives), len(index)), np.nan)
        ends = np.searchsorted(index, np.arange(len(cells) + 1))
        for cell, rows in zip(cells, map(slice, ends, ends[1:]), strict=True):
            solved[:, rows] = of_cell(cell, {name: column[rows] for name, column in values.items()})
        return dict(zip(gives, solved, strict=True))

    failure = Text(
        "the piles stand in one line and cannot hold this moment or eccentricity; a tie beam must",
        "말뚝이 일렬로 배치되어 이 모멘트나 편심에 저항할 수 없습니다. 지중보로 저항해야 합니다",
    )
    return Solver(_METHOD, _LOADS | {"pile_band": "mm"} | needs, gives, solve, _table, failure)


OF_WHOLE = _solver(("R_max", "R_min", "V_piles_around"), _of_whole)
OF_SIDE = _solver(("M_piles", "V_piles"), _of_side, shear_offset="mm")
