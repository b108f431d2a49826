"""Isolated and strip footings."""

from rcrules.members.base import MemberType
from rcrules.members.footing.model import Footing
from rcrules.members.parts import foundation, foundation_cells
from rcrules.members.parts.pad_punching import punching_scopes
from rcrules.members.parts.pad_soil import INSIDE, PRESSURES, REACTIONS
from rcrules.members.reading import Reading
from rcrules.text import Text

MEMBER_TYPE = MemberType(
    name="footing",
    title=Text("Footing", "기초"),
    model=Footing,
    components=foundation.COMPONENTS,
    scopes=foundation_cells.pad_scopes(PRESSURES, REACTIONS) | punching_scopes(PRESSURES, INSIDE),
    shared_names=("flexure", "foundation", "soil"),
    reading=Reading(size_keys={"b": "lx", "h": "ly", "thickness": "h"}, elements="support"),
    main_components=("P",),
    main_exceptions=foundation.WITHOUT_AXIAL_FORCE,
    optional_components=("dead_factor",),
)
