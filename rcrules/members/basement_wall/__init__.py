"""Basement walls, checked as a strip that spans between the floors."""

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.basement_wall import cells
from rcrules.members.basement_wall.model import WHOLE_WALL_KEYS, BasementWall
from rcrules.members.basement_wall.solvers import MOMENTS, SHEARS
from rcrules.members.parts.flexure import flexure_solvers
from rcrules.members.reading import Reading, Stacked
from rcrules.text import Text

_BENDING = flexure_solvers(flanged=False)
_OF_FACES = (MOMENTS, _BENDING.pure, _BENDING.cracked)

MEMBER_TYPE = MemberType(
    name="basement_wall",
    title=Text("Basement wall", "지하외벽"),
    model=BasementWall,
    components={},
    scopes={
        "section": Scope(Layout(cells.Storey, cells.cut_storeys, per_width=True)),
        "face": Scope(Layout(cells.StoreyFace, cells.cut_faces, cells.COLUMNS, _OF_FACES, per_width=True)),
        "end": Scope(Layout(cells.StoreyEnd, cells.cut_ends, cells.COLUMNS, (SHEARS,), per_width=True)),
        "cover": Scope(Layout(cells.FaceCover, cells.cut_covers)),
        "bars": Scope(Layout(cells.FaceBars, cells.cut_bars, cells.COLUMNS, _OF_FACES, per_width=True)),
    },
    shared_names=("flexure", "stirrups"),
    reading=Reading(
        size_keys={"thickness": "thickness"},
        stacked=Stacked("storeys", "B", WHOLE_WALL_KEYS),
        telling_keys=("inner", "outer"),
    ),
    per_width=True,
)
