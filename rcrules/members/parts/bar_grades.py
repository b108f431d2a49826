"""Each bar yields at the stress that the rules give for its own grade."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Protocol, TypeVar

import numpy as np

from rcrules.members.base import Solver, WorkTable
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

Value = TypeVar("Value")

GRADE_COLUMN = (Text("Grade fy", "항복강도 fy"), "MPa")
_MEAN = Text("Mean over the bars by area, each at its own grade", "철근별 강종을 반영한 단면적 가중평균")
_BY_GRADE = Text("Bars by grade", "강종별 철근")
_COLUMNS = (GRADE_COLUMN, (Text("Area", "단면적"), "mm2"), (Text("Stress", "응력"), "MPa"))


class Needs(dict[str, Value]):
    """The values that a solver reads. `at_grade(name, fy)` is what the rules make of a name with another `fy`."""

    def __init__(self, values: Mapping[str, Value], at_grade: Callable[[str, float], Array]) -> None:
        super().__init__(values)
        self.at_grade = at_grade


class GradedBar(Protocol):
    @property
    def area(self) -> float: ...

    @property
    def fy(self) -> float | None: ...


def yield_shares(
    groups: Sequence[Sequence[GradedBar]], index: Array, values: Mapping[str, Any], name: str = "f_yield"
) -> Array:
    """Each bar's own value of `name` over that of its cell, as (groups, bars) and padded with 1.

    Entry i of `values` belongs to group `index[i]`. Should the share change with the load, the least holds.
    """
    longest = max(1, *map(len, groups))
    grades = np.array([[bar.fy or 0.0 for bar in group] + [0.0] * (longest - len(group)) for group in groups])
    shares = np.ones(grades.shape)
    for grade in set(grades.ravel().tolist()) - {0.0}:
        ratio = np.atleast_1d(values.at_grade(name, grade) / values[name]) if isinstance(values, Needs) else np.ones(1)
        if (ratio != 1).any():
            least = np.full(len(groups), np.inf)
            np.minimum.at(least, index, ratio)
            shares = np.where(grades == grade, least[:, None], shares)
    return shares


def shares_for(groups: Sequence[Sequence[GradedBar]], index: Array, values: Mapping[str, Any]) -> Array:
    """`yield_shares` for the stress at which the solver's steel yields: `f_yield`, or `fy` in a study of curvature."""
    name = next((name for name in ("f_yield", "fy") if name in values), None)
    return yield_shares(groups, index, values, name) if name else np.ones((len(groups), max(1, *map(len, groups))))


def own_shares(bars: Sequence[GradedBar], values: Mapping[str, Any], name: str = "f_yield") -> Array:
    """`yield_shares` for one cell and one row of values."""
    return yield_shares([bars], np.zeros(1, dtype=np.intp), values, name)


def rows_of(values: Mapping[str, Any], rows: Array) -> Mapping[str, Array]:
    """Some entries of a solver's values, which may repeat."""
    taken = {name: np.atleast_1d(value)[rows] for name, value in values.items()}
    return Needs(taken, lambda name, fy: values.at_grade(name, fy)[rows]) if isinstance(values, Needs) else taken


def mean_grade(bars: Iterable[GradedBar], otherwise: float | None) -> float | None:
    """Weighted by area, so that it times the area is the yield force."""
    graded = [(bar.area, bar.fy or otherwise or 0.0) for bar in bars]
    if len({fy for _, fy in graded}) < 2:
        return (graded[0][1] or None) if graded else otherwise
    return sum(area * fy for area, fy in graded) / sum(area for area, _ in graded)


def with_grades(table: WorkTable, grades: Sequence[float | None]) -> WorkTable:
    """A table of forces, with a column for the grade of each row if the bars differ."""
    if len(set(grades) - {None}) < 2:
        return table
    rows = [(row[0], fy, *row[1:]) for row, fy in zip(table.rows, grades, strict=True)]
    return WorkTable(table.title, (table.columns[0], GRADE_COLUMN, *table.columns[1:]), rows)


def mean_solver(stress: str, name: str, bars_of: Callable[[Any], Sequence[GradedBar]]) -> Solver:
    """Gives `name`: the mean by area of a stress of the rules, over some of a cell's bars."""

    def solve(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
        groups = [bars_of(cell) for cell in cells]
        shares = yield_shares(groups, index, values, stress)
        means = np.ones(len(cells))
        for i in np.flatnonzero((shares != 1).any(axis=1)):
            means[i] = np.average(shares[i, : len(groups[i])], weights=[bar.area for bar in groups[i]])
        return {name: values[stress] * means[index]}

    def explain(cell: Any, values: Mapping[str, float]) -> WorkTable:
        bars, areas = bars_of(cell), dict[tuple[float, float], float]()
        for bar, share in zip(bars, own_shares(bars, values, stress)[0].tolist(), strict=False):
            key = bar.fy or cell.section.model.fy, share * values[stress]
            areas[key] = areas.get(key, 0.0) + bar.area
        return WorkTable(_BY_GRADE, _COLUMNS, [(fy, area, own) for (fy, own), area in sorted(areas.items())])

    return Solver(_MEAN, {stress: "MPa"}, (name,), solve, explain)
