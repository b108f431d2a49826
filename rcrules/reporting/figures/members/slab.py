"""A slab's strip with its bars, and its state at failure."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

import numpy as np

from rcrules.engine.results import MemberResult
from rcrules.members.base import Section
from rcrules.members.parts.spans import FACES
from rcrules.members.slab.cells import face_of
from rcrules.reporting.figures.shapes import SECTION, Drawing, captioned
from rcrules.reporting.figures.strain import flexure_figures
from rcrules.text import Text

_STAIR = Text("Stair", "계단")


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
        if section.model.stair and section.model.design_span:
            yield _stair(section)


def details(member: MemberResult) -> Iterator[Drawing]:
    yield from flexure_figures(member, "slab.flexure")


def _stair(section: Section) -> Drawing:
    slab, stair = section.model, section.model.stair
    drawing = Drawing(captioned(_STAIR, section.name), section.units)
    span, start, end = slab.design_span, stair.landings[0], slab.design_span - stair.landings[1]
    pitch, waist = math.tan(stair.slope), slab.h / math.cos(stair.slope)
    rise, steps = (end - start) * pitch, []
    edges = [*np.arange(start, end, stair.tread).tolist(), end]
    for near, far in itertools.pairwise(edges):
        steps += [(near, (near - start) * pitch), (near, (far - start) * pitch)]
    # The soffit of the flight meets that of a landing a little further on.
    shift = (waist - slab.h) / pitch
    low = [(start + shift, -slab.h), (0, -slab.h)] if start else [(0, -waist)]
    high = [(span, rise - slab.h), (min(end + shift, span), rise - slab.h)] if end < span else [(span, rise - waist)]
    drawing.polygon([(0, 0), *steps, (span, rise), *high, *low])
    drawing.dimension((0, -waist), (span, -waist), "below", "l")
    drawing.label((end, rise / 5), f"θ = {drawing.value(stair.slope, 'deg')}", "left")
    return drawing
