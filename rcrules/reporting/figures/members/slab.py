"""A slab's strip with its bars, and its state at failure."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from rcrules.engine.results import MemberResult
from rcrules.members.parts.spans import FACES
from rcrules.members.slab.cells import face_of
from rcrules.reporting.figures.shapes import SECTION, Drawing, captioned
from rcrules.reporting.figures.strain import flexure_figures


def figures(member: MemberResult) -> Iterator[Drawing]:
    for section in member.member.sections:
        drawing = Drawing(captioned(SECTION, section.name), section.units)
        faces = [face_of(section, face) for face in FACES]
        b, h = faces[0].b, faces[0].h
        drawing.rectangle(0, 0, b, h)
        for face in faces:
            if face.bars:
                y = face.d if face.top_in_tension else h - face.d
                for i, x in enumerate(np.arange(min(face.bars.spacing, b) / 2, b, face.bars.spacing)):
                    drawing.circle((x, y), face.bars.bars[i % len(face.bars.bars)].diameter / 2)
                drawing.label((b, y), drawing.spaced(face.bars))
        drawing.dimension((0, 0), (b, 0), "below", "b")
        drawing.dimension((0, 0), (0, h), "left", "h")
        yield drawing


def details(member: MemberResult) -> Iterator[Drawing]:
    yield from flexure_figures(member, "slab.flexure")
