"""A corbel from the side, with its bars and its load."""

from __future__ import annotations

from collections.abc import Iterator

from rcrules.engine.results import MemberResult
from rcrules.members.corbel.model import Corbel
from rcrules.reporting.figures.shapes import Drawing, captioned
from rcrules.text import Text

_ELEVATION = Text("Elevation", "입면")


def figures(member: MemberResult) -> Iterator[Drawing]:
    for section in member.member.sections:
        corbel: Corbel = section.model
        drawing = Drawing(captioned(_ELEVATION, section.name), section.units)
        h, half = corbel.h, corbel.bearing.along / 2 if corbel.bearing else corbel.av / 4
        edge, column = corbel.av + half, -h / 2
        tip = edge + 2 * corbel.cover
        underside = [(0, -h), (edge, -corbel.h_tip), (tip, -corbel.h_tip)]
        drawing.polygon(
            [(column, h / 4), (column, -h * 5 / 4), (0, -h * 5 / 4), *underside, (tip, 0), (0, 0), (0, h / 4)]
        )
        for layer in corbel.layers:
            drawing.line([(column + corbel.cover, -layer.inset), (tip - corbel.cover, -layer.inset)], "steel")
        inset, spacing = corbel.layers[0].inset, corbel.s or h
        for i in range(int(2 * (h - inset) / (3 * spacing))):
            depth = inset + (i + 1) * spacing
            reach = tip if depth < corbel.h_tip else edge * (h - depth) / ((h - corbel.h_tip) or h)
            drawing.line([(column + corbel.cover, -depth), (reach - corbel.cover, -depth)], "stirrup")
        drawing.rectangle(corbel.av - half, 0, edge, h / 30, "steel")
        drawing.arrow((corbel.av, h / 4), (corbel.av, h / 30))
        drawing.label((corbel.av, h / 6), "Vu")
        drawing.dimension((0, h / 4), (corbel.av, h / 4), "above", "av")
        drawing.dimension((column, -h), (column, 0), "left", "h")
        drawing.dimension((tip, -corbel.h_tip), (tip, 0), "right")
        yield drawing
