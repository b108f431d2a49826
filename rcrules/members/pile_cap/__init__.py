"""Pile caps under one column."""

from rcrules.members import foundation
from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.pile_cap.model import PileCap
from rcrules.members.pile_cap.reactions import OF_SIDE, OF_WHOLE
from rcrules.text import Text

_AT_PILE = Layout(
    foundation.PadCell, foundation.whole_cutter("strength", at_pile=True), foundation.COLUMNS, (OF_WHOLE,)
)

MEMBER_TYPE = MemberType(
    name="pile_cap",
    title=Text("Pile cap", "말뚝기초"),
    model=PileCap,
    components=foundation.COMPONENTS,
    scopes=foundation.pad_scopes(OF_WHOLE, OF_SIDE, signs=(1.0, -1.0)) | {"pile": Scope(_AT_PILE)},
    names=("flexure", "foundation", "pile_cap"),
    optional_components=("dead_factor",),
)
