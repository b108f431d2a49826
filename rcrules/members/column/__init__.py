"""Columns: rectangular and circular, tied and spiral."""

from typing import Any

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.column import cells
from rcrules.members.column.bending import CURVATURE, END_STRENGTH, HINGE_STRENGTHS
from rcrules.members.column.forces import COLUMNS, MOMENT_OF_SHEAR, SHARES
from rcrules.members.column.framing import keys_at_top
from rcrules.members.column.joint import BEAM_SUMS, JointCell, cut_joints
from rcrules.members.column.least_axis import LEAST_AXIS
from rcrules.members.column.model import Column
from rcrules.members.column.offer import LEAST_STRENGTHS
from rcrules.members.parts.cover import cover_scope
from rcrules.members.parts.interaction import MOMENTS, NEAR_END, RAY
from rcrules.members.reading import Extents, Line, Reading
from rcrules.text import Text

_DIRECTIONS = Layout(
    cells.DirectionCell,
    cells.cut_directions,
    cells.DIRECTION_COLUMNS,
    (END_STRENGTH, *HINGE_STRENGTHS, CURVATURE, LEAST_AXIS),
)
_JOINTS = Layout(JointCell, cut_joints, solvers=(BEAM_SUMS,))


def _extents(column: Any) -> Extents:
    return Extents(column.diameter, column.diameter, is_round=True) if column.diameter else Extents(column.b, column.h)


MEMBER_TYPE = MemberType(
    name="column",
    title=Text("Column", "기둥"),
    model=Column,
    components={"P": "kN", **dict.fromkeys(MOMENTS, "kN*m"), "Vx": "kN", "Vy": "kN", "T": "kN*m"},
    scopes={
        "section": Scope(_DIRECTIONS, by_part=False),
        "direction": Scope(_DIRECTIONS),
        "surface": Scope(Layout(cells.ColumnCell, cells.cut_whole, COLUMNS, (RAY, LEAST_AXIS))),
        "joint": Scope(_JOINTS, by_part=False),
        "joint_direction": Scope(_JOINTS),
        "cover": cover_scope(cells.covers),
        "bars": Scope(Layout(cells.ColumnBars, cells.cut_bars, COLUMNS, (LEAST_AXIS,))),
    },
    shared_names=("interaction", "curvature", "stirrups"),
    reading=Reading(
        size_keys={"b": "b", "h": "h", "diameter": "diameter", "thickness": "h"},
        line=Line(
            is_upright=True,
            extents=_extents,
            is_loaded_between_ends=lambda column: column.transverse_load,
            is_ductile=lambda column: column.is_ductile,
            at_top=keys_at_top,
        ),
        placed_bars=lambda column: column.outline.bars,
    ),
    main_components=("P",),
    optional_components=("Mx_other", "My_other", *NEAR_END, *MOMENT_OF_SHEAR, *SHARES),
    offer=LEAST_STRENGTHS,
)
