"""The strength of a face without the bars in compression, which count only where they are tied."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import copy

from rcrules.members.base import Solver, WorkTable
from rcrules.members.parts.flexure import BendingCell, flexure_solvers
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

_PURE = flexure_solvers(flanged=True).pure


def _untied(cell: BendingCell) -> BendingCell:
    untied = copy(cell)
    untied.compression = ()
    return untied


def _solve(cells: Sequence[BendingCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    found = _PURE.solve(list(map(_untied, cells)), index, values)
    return {"c_untied": found["c"], "Mn_untied": found["Mn0"]}


def _explain(cell: BendingCell, values: Mapping[str, float]) -> WorkTable:
    assert _PURE.explain
    solved = copy(values)
    solved["c"] = values["c_untied"]  # type: ignore[index]
    return _PURE.explain(_untied(cell), solved)


UNTIED_STRENGTH = Solver(
    Text("Strain compatibility, without the compression bars", "변형률 적합조건 (압축철근 제외)"),
    {name: unit for name, unit in _PURE.needs.items() if name != "As_comp"},
    ("c_untied", "Mn_untied"),
    _solve,
    _explain,
)
