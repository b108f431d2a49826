"""Pile caps under one column."""

from rcrules.members import foundation
from rcrules.members.base import MemberType, Scope
from rcrules.members.pile_cap.model import PileCap
from rcrules.members.pile_cap.reactions import OF_SIDE, OF_WHOLE
from rcrules.text import Text

_SIGNS = (1.0, -1.0)
_WITH_WEIGHT = {
    "weighted_face": Scope(foundation.side_layout(OF_SIDE, "bars", _SIGNS, with_weight=True)),
    "weighted_plan": Scope(foundation.whole_layout(OF_WHOLE, with_weight=True)),
    "pile": Scope(foundation.whole_layout(OF_WHOLE, at_pile=True, with_weight=True)),
}

MEMBER_TYPE = MemberType(
    name="pile_cap",
    title=Text("Pile cap", "말뚝기초"),
    model=PileCap,
    components=foundation.COMPONENTS,
    scopes=foundation.pad_scopes(OF_WHOLE, OF_SIDE, _SIGNS) | _WITH_WEIGHT,
    names=("flexure", "foundation", "pile_cap"),
    optional_components=("dead_factor",),
)
