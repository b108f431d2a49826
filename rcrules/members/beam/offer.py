"""What a beam tells a column that names it: the strengths of its end sections."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from rcrules.members.base import Combine, Member
from rcrules.members.beam.cells import BeamFace, face_of
from rcrules.members.offers import Offer
from rcrules.members.parts.flexure import Steel
from rcrules.members.parts.framing import Hinge, SpanEnd
from rcrules.rulebook.arithmetic import Array

_Solved = tuple[BeamFace, Mapping[str, Array]]
_CELLS_OF_SECTION = 4
# The slab's bars have no size. This one only smooths the edge of the stress block across them.
_SLAB_BAR = 10.0


def _cut(member: Member, combine: Combine) -> Iterator[BeamFace]:
    for section in member.sections:
        if section.at_joint:
            for face in (face_of(section, "top"), face_of(section, "bottom")):
                yield from (face, _with_slab(face))


def _with_slab(face: BeamFace) -> BeamFace:
    beam = face.beam
    if not beam.slab_steel:
        return face
    depth = face.h - beam.hf / 2 if face.top_in_tension else beam.hf / 2
    slab = Steel(depth, beam.slab_steel, _SLAB_BAR, beam.fy)
    if face.top_in_tension:
        return replace(face, tension=[*face.tension, slab])
    return replace(face, compression=[*face.compression, slab])


def _hinge(bare: _Solved, with_slab: _Solved) -> Hinge:
    def moment(solved: _Solved, *names: str) -> float:
        return math.prod(float(solved[1][name][0]) for name in names) if solved[0].As else 0.0

    face = bare[0]
    force = face.As * (face.fy_tension_mean or 0.0)
    return Hinge(
        force, moment(bare, "Mn0"), moment(bare, "Mpr"), moment(with_slab, "Mn0"), moment(with_slab, "phi", "Mn0")
    )


def _gather(member: Member, solved: Sequence[_Solved]) -> list[SpanEnd]:
    ends = []
    for start in range(0, len(solved), _CELLS_OF_SECTION):
        top, top_with_slab, bottom, bottom_with_slab = solved[start : start + _CELLS_OF_SECTION]
        beam, faces = top[0].beam, [face for face in (top[0], bottom[0]) if face.layers]
        has_sizes = faces and all(layer.bars for face in faces for layer in face.layers)
        ends.append(
            SpanEnd(
                top[0].section.name,
                beam.b,
                beam.h,
                max(bar.diameter for bar in beam.main_bars()) if has_sizes else math.nan,
                max((face.fy_tension_max or math.nan for face in faces), default=math.nan),
                beam.epoxy,
                beam.has_flange and beam.slab_steel is None,
                _hinge(top, top_with_slab),
                _hinge(bottom, bottom_with_slab),
            )
        )
    return ends


END_STRENGTHS = Offer("face", _cut, ("Mn0", "phi", "Mpr"), _gather, at_best=True)
