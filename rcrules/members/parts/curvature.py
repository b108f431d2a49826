"""The moment-curvature solver that beams and columns offer to rule packs."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from rcrules.mechanics.bending import Stack
from rcrules.mechanics.moment_curvature import SofteningLaw, at_first_yield, at_top_strain, deepest_bar
from rcrules.members.base import Solver, WorkTable
from rcrules.members.parts.bar_grades import rows_of
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

# The rule values that make the law, in the order of the fields of SofteningLaw.
_LAW = {"f_softening": "MPa", "eps_softening": "", "Zm": "", "residual_share": "", "fy": "MPa", "Es": "MPa"}
GIVES = ("kappa_yield", "M_yield", "kappa_ultimate", "M_ultimate", "eps_s_ultimate")
_STEPS = 16
CURVE = Text("Moment and curvature", "모멘트-곡률 관계")
CURVATURE, MOMENT = Text("Curvature", "곡률"), Text("Moment", "모멘트")
_COLUMNS = ((Text("Strain of the compression face", "압축연단 변형률"), ""), (CURVATURE, "1/mm"), (MOMENT, "kN*m"))

# Takes what a Solver takes, and gives a section for each entry, compression face first.
StackOf = Callable[[Sequence[Any], Array, Mapping[str, Array]], Stack]


def curvature_solver(stack_of: StackOf, shape: Mapping[str, str]) -> Solver:
    """`shape` names the values that `stack_of` reads."""

    def prepare(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> tuple[Stack, SofteningLaw, Array]:
        return stack_of(cells, index, values), SofteningLaw(*(values[name] for name in _LAW)), values["P_curve"]

    def solve(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
        loaded, limit = prepare(cells, index, values), values["eps_ultimate"]
        first, last = at_first_yield(*loaded, limit), at_top_strain(*loaded, limit)
        found = first.curvature, first.moment, last.curvature, last.moment
        return dict(zip(GIVES, (*found, last.curvature * deepest_bar(loaded[0]) - limit), strict=True))

    def explain(cell: Any, values: Mapping[str, float]) -> WorkTable:
        repeated = rows_of(values, np.zeros(_STEPS, dtype=np.intp))
        strains = values["eps_ultimate"] * np.linspace(0.1, 1, _STEPS) ** 2
        loaded = prepare([cell], np.zeros(_STEPS, dtype=np.intp), repeated)
        states = at_top_strain(*loaded, strains), at_first_yield(*loaded, repeated["eps_ultimate"]).take(slice(1))
        points = np.vstack([np.column_stack(list(state.columns().values())) for state in states])
        return WorkTable(CURVE, _COLUMNS, sorted(points[np.isfinite(points).all(axis=1)].tolist()))

    needs = {**shape, **_LAW, "eps_ultimate": "", "P_curve": "kN"}
    return Solver(Text("Moment-curvature analysis", "모멘트-곡률 해석"), needs, GIVES, solve, explain)
