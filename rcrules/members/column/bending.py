"""A column bent in one direction at a given axial force: for frame shear and for moment-curvature analysis."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from rcrules.mechanics.bending import Stack, bending_strength
from rcrules.mechanics.materials import Materials
from rcrules.mechanics.roots import find_roots
from rcrules.members.base import Solver
from rcrules.members.column.cells import DirectionCell
from rcrules.members.parts.curvature import curvature_solver
from rcrules.members.parts.flexure import STRESS_LAW, materials_of
from rcrules.members.parts.interaction import graded_sections
from rcrules.members.parts.probable import at_probable_stress
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

_STRIPS = 40
_PHI = {"phi_compression": "", "phi_tension": "", "eps_y_tension": "", "eps_tension_limit": ""}
_PHI_TOLERANCE = 1e-9
_SHAPE = {"b": "mm", "h": "mm", "Ast": "mm2"}


def _stack(cells: Sequence[DirectionCell], index: Array, values: Mapping[str, Array]) -> Stack:
    """The positive face is in compression. A circle is cut into strips that keep its area."""
    sections = graded_sections(cells, index, values)
    is_x, depth, width = (np.array([[getattr(cell, name)] for cell in cells]) for name in ("is_x", "depth", "bw"))
    levels = np.linspace(-1, 1, _STRIPS + 1 if sections.circular.any() else 2)
    chords = np.diff(np.arcsin(levels) + levels * np.sqrt(1 - levels**2)) / np.diff(levels) / 2
    circular, whole = sections.circular[:, None], np.arange(len(chords)) == 0
    # A rectangle stays one strip, so that its result does not depend on the circles in its batch.
    top, bottom = depth * (levels[:-1] + 1) / 2, depth * np.where(circular, (levels[1:] + 1) / 2, 1.0)
    bar_depth = depth / 2 - np.where(is_x, sections.bar_x, sections.bar_y)
    widths = width * np.where(circular, chords, whole)
    return Stack(top, bottom, widths, bar_depth, sections.bar_area, sections.bar_size, sections.bar_share).take(index)


def _end_strength(cells: Sequence[DirectionCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    """The stronger sense of the strongest section at a joint: the shear is the same all along the column."""
    ends, materials = [_ends_of(cell) for cell in cells], materials_of(values)
    moments = []
    for rank in range(max(map(len, ends))):
        stack = _stack([each[min(rank, len(each) - 1)] for each in ends], index, values)
        moments += [bending_strength(each, materials, values["Pu"]).moment for each in (stack, stack.flipped())]
    return {"Mn_end": np.max(moments, axis=0)}


def _ends_of(cell: DirectionCell) -> list[DirectionCell]:
    joints = {each.model.outline: each for each in cell.section.siblings if each.at_joint}
    return [DirectionCell(section, cell.part) for section in joints.values()] or [cell]


def _weaker_nominal(cells: Sequence[DirectionCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    stack, materials = _stack(cells, index, values), materials_of(values)
    moments = [bending_strength(each, materials, values["Pu"]).moment for each in (stack, stack.flipped())]
    return {"Mn_weaker": np.min(moments, axis=0)}


def _weaker_design(cells: Sequence[DirectionCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    stack, materials = _stack(cells, index, values), materials_of(values)
    return {"phiMn_weaker": np.min([_design(each, materials, values) for each in (stack, stack.flipped())], axis=0)}


def _design(stack: Stack, materials: Materials, values: Mapping[str, Array]) -> Array:
    """Where φ·Pn is Pu. φ follows the strain, which follows Pn, so it is solved for."""
    low, high, start, end = (values[name] for name in _PHI)

    def residual_of(rows: Array) -> Callable[[Array], Array]:
        own, law = stack.take(rows), materials.take(rows)

        def residual(phi: Array) -> Array:
            strain = bending_strength(own, law, values["Pu"][rows] / phi).eps_t
            share = np.clip((strain - start[rows]) / (end - start)[rows], 0, 1)
            return low[rows] + (high - low)[rows] * share - phi

        return residual

    whole = residual_of(np.arange(len(low)))
    phi = find_roots(residual_of, (low, high), (whole(low), whole(high)), _PHI_TOLERANCE)
    return phi * bending_strength(stack, materials, values["Pu"] / phi).moment


END_STRENGTH = Solver(
    Text("Strain compatibility at the axial force", "해당 축력에서의 변형률 적합조건"),
    _SHAPE | STRESS_LAW | {"Pu": "kN"},
    ("Mn_end",),
    _end_strength,
)
HINGE_STRENGTHS = (
    at_probable_stress(END_STRENGTH, {"Mn_end": "Mpr_end"}),
    Solver(END_STRENGTH.method, END_STRENGTH.needs, ("Mn_weaker",), _weaker_nominal),
    Solver(END_STRENGTH.method, {**END_STRENGTH.needs, **_PHI}, ("phiMn_weaker",), _weaker_design),
)
CURVATURE = curvature_solver(_stack, _SHAPE)
