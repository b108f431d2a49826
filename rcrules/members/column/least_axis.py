"""Which axis is the weaker under the least moment, for codes that apply it about one axis at a time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from rcrules.mechanics.biaxial import biaxial_strength
from rcrules.members.base import Solver
from rcrules.members.parts.flexure import STRESS_LAW, materials_of
from rcrules.members.parts.interaction import OutlineCell, graded_sections
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

# Each result, with the moments about x and y that it is found for.
_TRIALS = {"scale_least_x": ("M_with_least_x", "M_bare_y"), "scale_least_y": ("M_bare_x", "M_with_least_y")}


def _solve(cells: Sequence[OutlineCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    sections, materials = graded_sections(cells, index, values), materials_of(values)
    return {
        name: biaxial_strength(sections, index, materials, values["Pu"], values[about_x], values[about_y]).scale
        for name, (about_x, about_y) in _TRIALS.items()
    }


LEAST_AXIS = Solver(
    Text("Strain compatibility with the least moment about each axis in turn", "축별 최소 모멘트의 변형률 적합조건"),
    {"Ag": "mm2", "Ast": "mm2", **STRESS_LAW, "Pu": "kN"}
    | {name: "kN*m" for pair in _TRIALS.values() for name in pair},
    tuple(_TRIALS),
    _solve,
)
