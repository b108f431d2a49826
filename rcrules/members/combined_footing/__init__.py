"""Footings under two columns."""

from functools import partial

from rcrules.members.base import MemberType, Scope
from rcrules.members.carrying import Carrying
from rcrules.members.combined_footing import cells
from rcrules.members.combined_footing.loads import COMPONENTS
from rcrules.members.combined_footing.model import CombinedFooting
from rcrules.members.combined_footing.statics import BEAM
from rcrules.members.parts import foundation
from rcrules.members.parts.cover import cover_scope
from rcrules.members.parts.flexure import flexure_solvers
from rcrules.members.parts.foundation_cells import PadCell, covers
from rcrules.members.parts.pad_soil import INSIDE, PRESSURES
from rcrules.text import Text

_BENDING = flexure_solvers(flanged=False).pure, BEAM
_FACES = cells.layout(cells.Side, cells.faces, *_BENDING)

MEMBER_TYPE = MemberType(
    name="combined_footing",
    title=Text("Combined footing", "복합기초"),
    model=CombinedFooting,
    components=COMPONENTS,
    scopes={
        "section": Scope(_FACES, by_part=False),
        "face": Scope(_FACES),
        "bending": Scope(cells.layout(cells.Side, cells.bending, *_BENDING)),
        "top": Scope(cells.layout(cells.Side, cells.top, *_BENDING)),
        "plan": Scope(cells.layout(cells.Punched, cells.punched, PRESSURES, INSIDE)),
        "closed": Scope(cells.layout(cells.Punched, partial(cells.punched, closed=True), PRESSURES, INSIDE)),
        "service": Scope(cells.layout(PadCell, cells.whole, PRESSURES, kind="service")),
        "cover": cover_scope(covers),
        "bars": Scope(cells.layout(cells.BarGroup, cells.bar_groups, *_BENDING)),
    },
    shared_names=("flexure", "foundation", "soil"),
    reading=Carrying(
        size_keys={"b": "lx", "h": "ly", "thickness": "h"},
        elements="support",
        key="columns",
        components=foundation.COMPONENTS,
        main_components=("P",),
    ),
    main_components=("P1", "P2"),
    main_exceptions=foundation.WITHOUT_AXIAL_FORCE,
    optional_components=("dead_factor",),
)
