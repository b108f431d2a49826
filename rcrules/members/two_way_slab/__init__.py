"""Panels on four stiff supports, by the code's tables or from the forces in strips."""

import math

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.parts.cover import cover_scope
from rcrules.members.parts.development import development_scope
from rcrules.members.parts.flexure import flexure_solvers
from rcrules.members.parts.layer_cells import STRIP_COLUMNS, Layer, covers
from rcrules.members.reading import Reading
from rcrules.members.two_way_slab.cells import Panel, anchored, cut_corner, cut_faces, cut_panel, cut_shear
from rcrules.members.two_way_slab.model import TwoWaySlab
from rcrules.text import Text

_COLUMNS = STRIP_COLUMNS | {"wu": math.nan, "wu_dead": math.nan}
_SOLVERS = (flexure_solvers(flanged=False).pure,)

MEMBER_TYPE = MemberType(
    name="two_way_slab",
    title=Text("Two-way slab", "2방향 슬래브"),
    model=TwoWaySlab,
    components={},
    scopes={
        "section": Scope(Layout(Panel, cut_panel), by_part=False),
        "face": Scope(Layout(Layer, cut_faces, _COLUMNS, _SOLVERS, per_width=True)),
        "direction": Scope(Layout(Layer, cut_shear, _COLUMNS, per_width=True)),
        "corner": Scope(Layout(Layer, cut_corner, _COLUMNS, _SOLVERS, per_width=True)),
        "cover": cover_scope(covers),
        "bars": development_scope(anchored),
    },
    shared_names=("flexure", "layers"),
    reading=Reading(size_keys={"b": "lx", "h": "ly", "thickness": "h"}),
    uniform_unit="kPa",
    per_width=True,
)
