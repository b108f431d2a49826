"""Cantilever and gravity retaining walls, checked as a strip."""

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.parts.cover import cover_scope
from rcrules.members.parts.flexure import flexure_solvers
from rcrules.members.retaining_wall import cells
from rcrules.members.retaining_wall.model import RetainingWall
from rcrules.text import Text

_BENDING = flexure_solvers(flanged=False)

MEMBER_TYPE = MemberType(
    name="retaining_wall",
    title=Text("Retaining wall", "옹벽"),
    model=RetainingWall,
    components={},
    scopes={
        "section": Scope(Layout(cells.WholeWall, cells.cut_whole, per_width=True)),
        "face": Scope(Layout(cells.WallPart, cells.cut_parts, cells.COLUMNS, (_BENDING.pure,), per_width=True)),
        "service": Scope(
            Layout(cells.WallPart, cells.cut_in_service, cells.COLUMNS, (_BENDING.cracked,), per_width=True)
        ),
        "cover": cover_scope(cells.covers),
        "bars": Scope(Layout(cells.WallBarGroup, cells.cut_bars, cells.COLUMNS, (_BENDING.pure,), per_width=True)),
    },
    shared_names=("flexure",),
    per_width=True,
)
