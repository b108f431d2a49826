"""The strengths of a beam's other faces, which the rules of moment frames compare a face with."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from rcrules.mechanics.bending import bending_strength
from rcrules.members.base import Section, Solver
from rcrules.members.beam.cells import BeamFace, face_of
from rcrules.members.parts.bar_grades import rows_of, shares_for
from rcrules.members.parts.flexure import STRESS_LAW, materials_of, stack_of
from rcrules.members.parts.probable import at_probable_stress
from rcrules.notation import zone_of
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

_GIVES = ("Mn_joint_max", "Mn_sway", "Mn_opposite")
_PROBABLE = {"sagging": "Mpr_sagging", "hogging": "Mpr_hogging"}
_ONE_END = ("i", "j", "exterior", "interior")


def _solve(cells: Sequence[BeamFace], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    """Every section takes the concrete and flange width of the cell that asks."""
    faces: list[BeamFace] = []
    asked_by: list[int] = []
    joints_of = []
    for position, cell in enumerate(cells[i] for i in index):
        joints = [each for each in cell.section.siblings if each.at_joint] or [cell.section]
        joints_of.append(joints)
        faces.append(face_of(cell.section, "bottom" if cell.top_in_tension else "top"))
        faces += [face_of(section, face) for section in joints for face in ("bottom", "top")]
        asked_by += [position] * (len(faces) - len(asked_by))
    rows = np.array(asked_by)
    shares = shares_for([face.steel for face in faces], np.arange(len(faces)), rows_of(values, rows))
    stack = stack_of(faces, values["bf"][rows].tolist(), shares)
    moments = bending_strength(stack, materials_of(values).take(rows), np.zeros(len(rows))).moment
    per_cell = np.split(moments * [face.As > 0 for face in faces], np.flatnonzero(np.diff(rows)) + 1)
    found = [
        (own[1:].max(), _in_sway(own[1:], joints), own[0], own[1::2].max(), own[2::2].max())
        for own, joints in zip(per_cell, joints_of, strict=True)
    ]
    return dict(zip((*_GIVES, *_PROBABLE), np.array(found).T, strict=True))


def _in_sway(moments: Array, joints: Sequence[Section]) -> float:
    """One end sags while the other hogs. A section stands for both, unless its name gives it one end."""
    sums = np.add.outer(moments[::2], moments[1::2])
    if len(joints) > 1:
        one_end = [number for number, section in enumerate(joints) if zone_of(section.name) in _ONE_END]
        sums[one_end, one_end] = 0.0
    return float(sums.max())


JOINT_STRENGTHS = Solver(
    Text("Strain compatibility of the end sections", "단부 단면의 변형률 적합조건"),
    {"bf": "mm"} | STRESS_LAW,
    _GIVES,
    _solve,
)
PROBABLE_AT_JOINTS = at_probable_stress(JOINT_STRENGTHS, _PROBABLE)
