"""The moment-curvature solver that beams and columns offer to rule packs, and the figure of its curve."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from rcrules.drawing import Axis, Chart, Series, captioned
from rcrules.mechanics.bending import Stack
from rcrules.mechanics.moment_curvature import SofteningLaw, at_first_yield, at_top_strain, deepest_bar
from rcrules.members.bar_grades import rows_of
from rcrules.members.base import Solver, WorkTable
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

if TYPE_CHECKING:
    from rcrules.engine.results import MemberResult

# The rule values that make the law, in the order of the fields of SofteningLaw.
_LAW = {"f_softening": "MPa", "eps_softening": "", "Zm": "", "residual_share": "", "fy": "MPa", "Es": "MPa"}
_GIVES = ("kappa_yield", "M_yield", "kappa_ultimate", "M_ultimate", "eps_s_ultimate")
_STEPS = 16
_CURVE = Text("Moment and curvature", "모멘트-곡률 관계")
_CURVATURE, _MOMENT = Text("Curvature", "곡률"), Text("Moment", "모멘트")
_COLUMNS = ((Text("Strain of the compression face", "압축연단 변형률"), ""), (_CURVATURE, "1/mm"), (_MOMENT, "kN*m"))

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
        return dict(zip(_GIVES, (*found, last.curvature * deepest_bar(loaded[0]) - limit), strict=True))

    def explain(cell: Any, values: Mapping[str, float]) -> WorkTable:
        repeated = rows_of(values, np.zeros(_STEPS, dtype=np.intp))
        strains = values["eps_ultimate"] * np.linspace(0.1, 1, _STEPS) ** 2
        loaded = prepare([cell], np.zeros(_STEPS, dtype=np.intp), repeated)
        states = at_top_strain(*loaded, strains), at_first_yield(*loaded, repeated["eps_ultimate"]).take(slice(1))
        points = np.vstack([np.column_stack(list(state.columns().values())) for state in states])
        return WorkTable(_CURVE, _COLUMNS, sorted(points[np.isfinite(points).all(axis=1)].tolist()))

    needs = {**shape, **_LAW, "eps_ultimate": "", "P_curve": "kN"}
    return Solver(Text("Moment-curvature analysis", "모멘트-곡률 해석"), needs, _GIVES, solve, explain)


def curvature_figures(member: MemberResult) -> Iterator[Chart]:
    """The curve of the least ductile part, if a pack asked for the analysis."""
    analysed = [c for c in member.checks if c.rule.advisory and c.trace and "kappa_ultimate" in c.trace.derivations]
    worst = max(analysed, key=lambda check: (check.id == analysed[0].id, check.ratio or 0.0), default=None)
    if worst is None or worst.trace is None or (solver := worst.trace.derivations["kappa_ultimate"].solver) is None:
        return
    if table := worst.trace.working(solver):
        curvatures, moments = np.array([row[1:] for row in table.rows], dtype=float).T.tolist()
        kappa_y, moment_y, kappa_u, moment_u, _ = (worst.trace.snapshot.value(n, worst.trace.position) for n in _GIVES)
        series = [
            Series(Text("Analysis", "해석"), [0.0, *curvatures], [0.0, *moments]),
            Series(Text("Bilinear", "이중선형"), [0.0, kappa_y, kappa_u], [0.0, moment_y, moment_u], "dashed"),
            Series(Text("First yield", "초기 항복"), [kappa_y], [moment_y], "marked"),
        ]
        caption = captioned(_CURVE, worst.section, worst.part)
        yield Chart(caption, worst.system, Axis(_CURVATURE, "1/mm"), Axis(_MOMENT, "kN*m"), series)
