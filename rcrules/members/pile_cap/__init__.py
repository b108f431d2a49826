"""Pile caps under one column."""

from rcrules.members.base import MemberType, Scope
from rcrules.members.parts import foundation
from rcrules.members.parts.foundation_cells import bars_layout, pad_scopes, side_layout, whole_layout
from rcrules.members.parts.pad_punching import punching_layout, punching_scopes
from rcrules.members.pile_cap.model import PileCap
from rcrules.members.pile_cap.piles import pile_layout
from rcrules.members.pile_cap.reactions import DEVELOPED, OF_SIDE, OF_WHOLE
from rcrules.members.pile_cap.truss import TIES, TRUSS
from rcrules.members.reading import Reading
from rcrules.text import Text

_WITH_WEIGHT = {
    "weighted_face": Scope(side_layout(OF_SIDE, "bars", with_weight=True)),
    "weighted_plan": Scope(punching_layout(OF_WHOLE, with_weight=True)),
    "pile": Scope(pile_layout(OF_WHOLE)),
    "all_loads": Scope(whole_layout(OF_WHOLE, "strength", "service")),
    "bars": Scope(bars_layout(OF_SIDE, DEVELOPED)),
    "truss": Scope(TRUSS),
    "tie": Scope(TIES),
}

MEMBER_TYPE = MemberType(
    name="pile_cap",
    title=Text("Pile cap", "말뚝기초"),
    model=PileCap,
    components=foundation.COMPONENTS,
    scopes=pad_scopes(OF_WHOLE, OF_SIDE) | punching_scopes(OF_WHOLE) | _WITH_WEIGHT,
    shared_names=("flexure", "foundation"),
    reading=Reading(size_keys={"b": "lx", "h": "ly", "thickness": "h"}, elements="support"),
    main_components=("P",),
    main_exceptions=foundation.WITHOUT_AXIAL_FORCE,
    optional_components=("dead_factor",),
)
