"""Bearing and shear walls."""

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.loads import DIRECTED_CASES
from rcrules.members.parts.cover import cover_scope
from rcrules.members.parts.interaction import MEAN_YIELD
from rcrules.members.reading import Reading
from rcrules.members.wall.cells import COLUMNS, RAY, WallCell, covers, cutter
from rcrules.members.wall.laps import BARS
from rcrules.members.wall.model import Wall
from rcrules.text import Text

MEMBER_TYPE = MemberType(
    name="wall",
    title=Text("Wall", "벽체"),
    model=Wall,
    components={"P": "kN", "M": "kN*m", "V": "kN", "My": "kN*m", "Vx": "kN", "T": "kN*m"},
    scopes={
        "section": Scope(Layout(WallCell, cutter(out_of_plane=True), COLUMNS, (RAY, *MEAN_YIELD))),
        "surface": Scope(Layout(WallCell, cutter(out_of_plane=False), COLUMNS, (RAY, *MEAN_YIELD))),
        "cover": cover_scope(covers),
        "bars": BARS,
    },
    shared_names=("interaction", "stirrups"),
    reading=Reading(size_keys={"thickness": "thickness"}, elements="pier"),
    main_components=("P",),
    main_exceptions=DIRECTED_CASES,
    optional_components=("P_sustained",),
)
