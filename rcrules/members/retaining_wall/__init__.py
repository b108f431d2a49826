"""Cantilever and gravity retaining walls, checked as a strip."""

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.cover import cover_scope
from rcrules.members.development import development_scope
from rcrules.members.flexure import flexure_solvers
from rcrules.members.retaining_wall.cells import COLUMNS, WallPart, WholeWall, anchored, covers, cut_parts, cut_whole
from rcrules.members.retaining_wall.model import RetainingWall
from rcrules.text import Text

MEMBER_TYPE = MemberType(
    name="retaining_wall",
    title=Text("Retaining wall", "옹벽"),
    model=RetainingWall,
    components={},
    scopes={
        "section": Scope(Layout(WholeWall, cut_whole, per_width=True)),
        "face": Scope(Layout(WallPart, cut_parts, COLUMNS, (flexure_solvers(flanged=False).pure,), per_width=True)),
        "cover": cover_scope(covers),
        "bars": development_scope(anchored),
    },
    names=("flexure", "retaining_wall"),
    per_width=True,
)
