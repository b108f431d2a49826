"""The strengths of a beam's other faces, which the rules of moment frames compare a face with."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from rcrules.mechanics.bending import bending_strength
from rcrules.members.base import Solver
from rcrules.members.beam.cells import BeamFace, face_of
from rcrules.members.flexure import STRESS_LAW, materials_of, stack_of
from rcrules.members.spans import FACES
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

_GIVES = ("Mn_joint_max", "Mn_sway", "Mn_opposite")


def _solve(cells: Sequence[BeamFace], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    """Every section takes the materials and flange width of the cell that asks."""
    faces: list[BeamFace] = []
    asked_by: list[int] = []
    starts = []
    for position, cell in enumerate(cells[i] for i in index):
        joints = [each for each in cell.section.siblings if each.at_joint] or [cell.section]
        starts.append(len(faces))
        faces.append(face_of(cell.section, "bottom" if cell.top_in_tension else "top"))
        for face in FACES:
            starts.append(len(faces))
            faces += [face_of(section, face) for section in joints]
        asked_by += [position] * (len(faces) - len(asked_by))
    rows = np.array(asked_by)
    stack = stack_of(faces, values["bf"][rows].tolist())
    moments = bending_strength(stack, materials_of(values).take(rows), np.zeros(len(rows))).moment
    opposite, sagging, hogging = np.maximum.reduceat(moments * [f.As > 0 for f in faces], starts).reshape(-1, 3).T
    return dict(zip(_GIVES, (np.maximum(sagging, hogging), sagging + hogging, opposite), strict=True))


JOINT_STRENGTHS = Solver(
    Text("Strain compatibility of the end sections", "단부 단면의 변형률 적합조건"),
    {"bf": "mm"} | STRESS_LAW,
    _GIVES,
    _solve,
)
