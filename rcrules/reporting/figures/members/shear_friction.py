"""A plane from the side, with the bars that cross it."""

from __future__ import annotations

import math
from collections.abc import Iterator

from rcrules.engine.results import MemberResult
from rcrules.members.shear_friction.model import ShearPlane
from rcrules.reporting.figures.shapes import Drawing, captioned
from rcrules.text import Text

_PLANE = Text("Plane and its bars, in outline", "전단면과 철근의 개략도")
_MOST_BARS = 12


def figures(member: MemberResult) -> Iterator[Drawing]:
    for section in member.member.sections:
        plane: ShearPlane = section.model
        drawing = Drawing(captioned(_PLANE, section.name), section.units)
        length, side, count = plane.h, plane.h / 5, min(sum(map(len, plane.bars)), _MOST_BARS)
        drawing.rectangle(0, -side, length, side)
        drawing.line([(0, 0), (length, 0)], "critical")
        run, rise = (0.8 * side * part for part in (math.cos(plane.angle), math.sin(plane.angle)))
        for x in (run + (i + 0.5) * (length - 2 * run) / count for i in range(count)):
            drawing.line([(x - run, -rise), (x + run, rise)], "steel")
        drawing.arrow((length / 3, 1.3 * side), (2 * length / 3, 1.3 * side))
        drawing.label((2 * length / 3, 1.3 * side), "Vu")
        drawing.label((length, 0), f"Avf = {drawing.value(plane.Avf, 'mm2')}")
        drawing.dimension((0, -side), (length, -side), "below", "h")
        yield drawing
