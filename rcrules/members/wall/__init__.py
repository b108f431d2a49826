"""Bearing and shear walls."""

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.cover import cover_scope
from rcrules.members.development import development_scope
from rcrules.members.interaction import RAY
from rcrules.members.wall.cells import COLUMNS, WallCell, anchored, covers, cutter
from rcrules.members.wall.model import Wall
from rcrules.text import Text

MEMBER_TYPE = MemberType(
    name="wall",
    title=Text("Wall", "벽체"),
    model=Wall,
    components={"P": "kN", "M": "kN*m", "V": "kN", "My": "kN*m", "Vx": "kN", "T": "kN*m"},
    scopes={
        "section": Scope(Layout(WallCell, cutter(out_of_plane=True), COLUMNS, (RAY,))),
        "surface": Scope(Layout(WallCell, cutter(out_of_plane=False), COLUMNS, (RAY,))),
        "cover": cover_scope(covers),
        "bars": development_scope(anchored),
    },
    names=("interaction", "stirrups", "wall"),
    optional_components=("P_sustained",),
)
