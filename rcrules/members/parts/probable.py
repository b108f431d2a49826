"""A solver of strength, run with the bars at the stress that they probably reach in a hinge."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from rcrules.members.base import Solver
from rcrules.members.parts.bar_grades import Needs
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

_YIELD, _PROBABLE = "f_yield", "f_probable"
_METHOD = Text(
    "Strain compatibility, with the bars at their probable stress", "철근의 예상 응력에 의한 변형률 적합조건"
)


def at_probable_stress(solver: Solver, renamed: Mapping[str, str]) -> Solver:
    """`renamed` maps the results that are kept to their new names."""

    def solve(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
        swapped: Mapping[str, Array] = {**values, _YIELD: values[_PROBABLE]}
        if isinstance(values, Needs):
            swapped = Needs(swapped, lambda name, fy: values.at_grade(_PROBABLE if name == _YIELD else name, fy))
        solved = solver.solve(cells, index, swapped)
        return {new: solved[old] for old, new in renamed.items()}

    needs = {_PROBABLE if name == _YIELD else name: unit for name, unit in solver.needs.items()}
    return Solver(_METHOD, needs, tuple(renamed.values()), solve)
