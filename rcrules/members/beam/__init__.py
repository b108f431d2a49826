"""Beams: rectangular, T, L and hollow."""

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.beam.cells import COLUMNS, BeamFace, anchored, covers, cut_faces, face_of
from rcrules.members.beam.coupling import HOOPS
from rcrules.members.beam.joints import JOINT_STRENGTHS, PROBABLE_AT_JOINTS
from rcrules.members.beam.model import Beam
from rcrules.members.beam.offer import END_STRENGTHS
from rcrules.members.beam.untied import UNTIED_STRENGTH
from rcrules.members.parts.cover import cover_scope
from rcrules.members.parts.deflection import span_scope
from rcrules.members.parts.development import face_development_scope
from rcrules.members.parts.fit import FORCES
from rcrules.members.parts.flexure import MEAN_YIELD, flanged_curvature_solver, flexure_solvers
from rcrules.members.parts.probable import at_probable_stress
from rcrules.members.reading import Extents, Line, Reading
from rcrules.text import Text

_SOLVERS = (*flexure_solvers(flanged=True), *MEAN_YIELD, flanged_curvature_solver(), JOINT_STRENGTHS, UNTIED_STRENGTH)
_PROBABLE = (PROBABLE_AT_JOINTS, at_probable_stress(flexure_solvers(flanged=True).pure, {"Mn0": "Mpr"}))
_FACES = Layout(BeamFace, cut_faces, COLUMNS, (*_SOLVERS, *_PROBABLE))

MEMBER_TYPE = MemberType(
    name="beam",
    title=Text("Beam", "보"),
    model=Beam,
    components={"P": "kN", "M": "kN*m", "V": "kN", "T": "kN*m", "My": "kN*m", "Vx": "kN"},
    scopes={
        "section": Scope(_FACES, by_part=False),
        "face": Scope(_FACES),
        "span": span_scope(face_of, flanged=True),
        "forces": FORCES,
        "cover": cover_scope(covers),
        "bars": face_development_scope(anchored, _FACES, face_of),
        "hoops": HOOPS,
    },
    shared_names=("flexure", "spans", "curvature", "stirrups"),
    reading=Reading(
        size_keys={"b": "b", "h": "h", "thickness": "h"},
        line=Line(
            extents=lambda beam: Extents(beam.b, beam.h),
            support=lambda beam: beam.support,
            has_several_spans=lambda beam: bool(beam.spans),
            is_ductile=lambda beam: beam.frame != "ordinary",
        ),
    ),
    uniform_unit="kN/m",
    main_components=("M", "V"),
    optional_components=("V_quake", "P_quake"),
    offer=END_STRENGTHS,
)
