"""Deep beams of one simple span, checked by a strut-and-tie model."""

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.deep_beam import cells, statics
from rcrules.members.deep_beam.model import DeepBeam
from rcrules.members.deep_beam.top_nodes import TOP_NODES
from rcrules.members.parts.bar_grades import mean_solver
from rcrules.members.parts.cover import cover_scope
from rcrules.members.parts.flexure import flexure_solvers
from rcrules.members.parts.layered import covers
from rcrules.members.reading import Reading
from rcrules.text import Text

_OF_TRUSS = (TOP_NODES, mean_solver("fy_design", "fy_tie", lambda cell: cell.tension))
_SPANS = Layout(cells.WholeSpan, cells.cut_spans, statics.COLUMNS, (*_OF_TRUSS, flexure_solvers(flanged=False).pure))
_STRUTS = Layout(cells.Strut, cells.cut_struts, cells.STRUT_COLUMNS, _OF_TRUSS)

MEMBER_TYPE = MemberType(
    name="deep_beam",
    title=Text("Deep beam", "깊은보"),
    model=DeepBeam,
    components={},
    scopes={
        "section": Scope(_SPANS, by_part=False),
        "face": Scope(_SPANS),
        "strut": Scope(_STRUTS),
        "web": Scope(_STRUTS, by_part=False),
        "node": Scope(Layout(cells.Node, cells.cut_nodes, cells.NODE_COLUMNS)),
        "cover": cover_scope(covers),
        "bars": Scope(Layout(cells.TieEnd, cells.cut_tie_ends, cells.STRUT_COLUMNS, _OF_TRUSS)),
    },
    shared_names=("flexure", "stirrups", "layered"),
    reading=Reading(size_keys={"b": "b", "h": "h"}, telling_keys=("points",)),
    uniform_unit="kN/m",
)
