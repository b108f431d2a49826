"""Corbels and brackets."""

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.corbel.cells import anchored, cut_roots
from rcrules.members.corbel.model import Corbel
from rcrules.members.parts.cover import cover_scope
from rcrules.members.parts.development import development_scope
from rcrules.members.parts.friction import COLUMNS, COMPONENTS
from rcrules.members.parts.layered import OneFaceCell, covers
from rcrules.members.reading import Reading
from rcrules.text import Text

_ROOTS = Layout(OneFaceCell, cut_roots, COLUMNS | {"P_as_live": 0.0, "is_lifted": 0.0})

MEMBER_TYPE = MemberType(
    name="corbel",
    title=Text("Corbel", "내민받침"),
    model=Corbel,
    components=COMPONENTS,
    scopes={
        "section": Scope(_ROOTS, by_part=False),
        "face": Scope(_ROOTS),
        "cover": cover_scope(covers),
        "bars": development_scope(anchored),
    },
    shared_names=("flexure", "stirrups", "layered", "friction"),
    reading=Reading(size_keys={"b": "b", "h": "h"}, telling_keys=("av",)),
    main_components=("V",),
    main_exceptions=("T",),
)
