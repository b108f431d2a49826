"""Isolated and strip footings."""

from rcrules.members.base import MemberType
from rcrules.members.footing.model import Footing
from rcrules.members.footing.soil import PRESSURES, REACTIONS
from rcrules.members.parts import foundation, foundation_cells
from rcrules.members.reading import Reading
from rcrules.text import Text

MEMBER_TYPE = MemberType(
    name="footing",
    title=Text("Footing", "기초"),
    model=Footing,
    components=foundation.COMPONENTS,
    # The pad is symmetric, so the side under the greater pressure stands for both.
    scopes=foundation_cells.pad_scopes(PRESSURES, REACTIONS, signs=(1.0,)),
    shared_names=("flexure", "foundation"),
    reading=Reading(size_keys={"b": "lx", "h": "ly", "thickness": "h"}, elements="support"),
    main_components=("P",),
    main_exceptions=foundation.WITHOUT_AXIAL_FORCE,
    optional_components=("dead_factor",),
)
