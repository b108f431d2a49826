"""Planes that carry shear by friction, such as construction joints."""

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.parts.bar_grades import mean_solver
from rcrules.members.parts.friction import COLUMNS, COMPONENTS
from rcrules.members.reading import Reading
from rcrules.members.shear_friction.cells import Plane, cut_planes
from rcrules.members.shear_friction.model import ShearPlane
from rcrules.text import Text

_MEAN_YIELD = mean_solver("fy_friction", "fy_crossing", lambda cell: cell.crossing)

MEMBER_TYPE = MemberType(
    name="shear_friction",
    title=Text("Shear friction", "전단마찰"),
    model=ShearPlane,
    components=COMPONENTS,
    scopes={"section": Scope(Layout(Plane, cut_planes, COLUMNS, (_MEAN_YIELD,)))},
    shared_names=("friction",),
    reading=Reading(size_keys={"b": "b", "h": "h"}, telling_keys=("surface",)),
    main_components=("V",),
    main_exceptions=("T",),
)
