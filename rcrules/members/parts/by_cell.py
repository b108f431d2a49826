"""A solver whose work differs in shape from cell to cell, and so takes one cell's rows at a time."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from rcrules.members.base import Solver, WorkTable
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text


def solver_by_cell(
    method: Text,
    needs: Mapping[str, str],
    gives: tuple[str, ...],
    of_cell: Callable[[Any, Mapping[str, Any]], tuple[Array, ...]],
    table: Callable[[Any, Mapping[str, float]], WorkTable] | None = None,
) -> Solver:
    def solve(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
        solved = np.full((len(gives), len(index)), np.nan)
        ends = np.searchsorted(index, np.arange(len(cells) + 1))
        for cell, rows in zip(cells, map(slice, ends, ends[1:]), strict=True):
            solved[:, rows] = of_cell(cell, {name: column[rows] for name, column in values.items()})
        return dict(zip(gives, solved, strict=True))

    return Solver(method, needs, gives, solve, table)
