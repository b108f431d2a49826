"""Bearing and shear walls."""

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.loads import DIRECTED_CASES
from rcrules.members.parts.cover import cover_scope
from rcrules.members.parts.interaction import MEAN_YIELD
from rcrules.members.reading import Reading
from rcrules.members.wall import special
from rcrules.members.wall.cells import COLUMNS, RAY, WallCell, covers, cut_bearing, cut_pieces, cut_whole
from rcrules.members.wall.laps import BARS
from rcrules.members.wall.model import Wall
from rcrules.text import Text

_SOLVERS = (RAY, *MEAN_YIELD)


def _placed(wall: Wall) -> list[tuple[float | None, ...]]:
    """Its bars, and the corners of its blocks."""
    corners = [(*corner, -1.0) for block in wall.outline.blocks for corner in block.corners()]
    return [*wall.outline.bars, *corners]


MEMBER_TYPE = MemberType(
    name="wall",
    title=Text("Wall", "벽체"),
    model=Wall,
    components={"P": "kN", "M": "kN*m", "V": "kN", "My": "kN*m", "Vx": "kN", "T": "kN*m", "Mx": "kN*m", "Vy": "kN"},
    scopes={
        "section": Scope(Layout(WallCell, cut_pieces, COLUMNS, _SOLVERS)),
        "axial": Scope(Layout(WallCell, cut_bearing, COLUMNS, _SOLVERS)),
        "surface": Scope(Layout(WallCell, cut_whole, COLUMNS, _SOLVERS)),
        "cover": cover_scope(covers),
        "bars": BARS,
        "web": special.WEB,
        "web_bars": special.WEB_BARS,
        "boundary": special.BOUNDARY,
        "hoops": special.HOOPS,
    },
    shared_names=("interaction", "stirrups"),
    reading=Reading(
        size_keys={"thickness": "thickness"},
        elements="pier",
        placed_bars=_placed,
        second_names={"Mx": "M", "Vy": "V"},
        has_two_axes=lambda wall: bool(wall.legs),
    ),
    main_components=("P",),
    main_exceptions=DIRECTED_CASES,
    optional_components=("P_sustained",),
)
