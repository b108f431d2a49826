"""One-way slabs, checked as a strip."""

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.parts.cover import cover_scope
from rcrules.members.parts.deflection import span_scope
from rcrules.members.parts.development import face_development_scope
from rcrules.members.parts.fit import FORCES
from rcrules.members.parts.flexure import flexure_solvers
from rcrules.members.parts.spans import SPAN_COLUMNS
from rcrules.members.reading import Line, Reading
from rcrules.members.slab.cells import SlabFace, anchored, covers, cut_across, cut_faces, face_of
from rcrules.members.slab.model import Slab
from rcrules.members.slab.stair import EXTRA, STATICS, with_flights
from rcrules.text import Text

_COLUMNS = {name: absent for name, absent in SPAN_COLUMNS.items() if name != "Pu"} | {EXTRA: 0.0}
_SOLVERS = flexure_solvers(flanged=False)
_FACES = with_flights(Layout(SlabFace, cut_faces, _COLUMNS, (_SOLVERS.pure, _SOLVERS.cracked, STATICS), per_width=True))

MEMBER_TYPE = MemberType(
    name="slab",
    title=Text("One-way slab", "슬래브"),
    model=Slab,
    components={"M": "kN*m", "V": "kN"},
    scopes={
        "section": Scope(_FACES, by_part=False),
        "face": Scope(_FACES),
        "span": Scope(with_flights(span_scope(face_of, flanged=False).layout)),
        "across": Scope(Layout(SlabFace, cut_across, per_width=True)),
        "forces": FORCES,
        "cover": cover_scope(covers),
        "bars": face_development_scope(anchored, _FACES, face_of),
    },
    shared_names=("flexure", "spans"),
    reading=Reading(
        size_keys={"h": "h", "thickness": "h"},
        line=Line(support=lambda slab: slab.support, has_several_spans=lambda slab: bool(slab.spans)),
    ),
    uniform_unit="kPa",
    per_width=True,
    main_components=("M", "V"),
)
