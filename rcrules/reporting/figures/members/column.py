"""A column's sections with their bars, and its interaction diagrams."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from rcrules.engine.results import MemberResult
from rcrules.members.base import Section
from rcrules.members.column.cells import DirectionCell
from rcrules.members.column.model import Column
from rcrules.reporting.figures.curvature import curvature_figures
from rcrules.reporting.figures.interaction import interaction_details, load_chart
from rcrules.reporting.figures.shapes import SECTION, Chart, Drawing, captioned


def figures(member: MemberResult) -> Iterator[Drawing | Chart]:
    yield from map(_section, member.member.sections)
    yield from load_chart(member)


def details(member: MemberResult) -> Iterator[Drawing | Chart]:
    yield from interaction_details(member, with_contour=True)
    yield from curvature_figures(member)


def _section(section: Section) -> Drawing:
    column: Column = section.model
    drawing = Drawing(captioned(SECTION, section.name), section.units)
    x, y = (side / 2 for side in column.sides)
    if column.diameter:
        drawing.circle((0, 0), x, "concrete")
    else:
        drawing.rectangle(-x, -y, x, y)
        drawing.dimension((-x, -y), (-x, y), "left", "h")
    drawing.dimension((-x, -y), (x, -y), "below", "D" if column.diameter else "b")
    if hoops := column.hoops:
        inset = column.bar_cover - hoops.diameter / 2
        if column.is_ring:
            drawing.circle((0, 0), min(x, y) - inset, "stirrup")
        else:
            drawing.rectangle(inset - x, inset - y, x - inset, y - inset, "stirrup")
            _cross_ties(drawing, section, x - inset, y - inset)
        drawing.label((x, -y / 2), f"{hoops.size or ''} @{drawing.value(hoops.spacing, 'mm')}")
    for bar in column.outline.bars:
        drawing.circle((bar.x, bar.y), bar.size / 2)
    if column.bars.size:
        drawing.label((x, y / 2), f"{len(column.outline.bars)}-{column.bars.size}")
    for tip, name in (((x / 3, 0), "x"), ((0, x / 3), "y")):
        drawing.arrow((0, 0), tip, "thin")
        drawing.label(tip, name)
    return drawing


def _cross_ties(drawing: Drawing, section: Section, x: float, y: float) -> None:
    for cell in (DirectionCell(section, axis) for axis in "xy"):
        face = cell.faces[0]
        for position in np.linspace(0, len(face) - 1, cell.legs or 0)[1:-1]:
            at = face[round(position)].x + face[0].size * 0.7
            drawing.line([(-x, at), (x, at)] if cell.is_x else [(at, -y), (at, y)], "stirrup")
