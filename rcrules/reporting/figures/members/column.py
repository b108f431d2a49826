"""A column's sections with their bars, and its interaction diagrams."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from rcrules.engine.results import MemberResult
from rcrules.members.base import Section
from rcrules.members.column.cells import DirectionCell
from rcrules.members.column.model import Column
from rcrules.reporting.figures.curvature import curvature_figures
from rcrules.reporting.figures.hoops import Zones, hooks, hoop_elevation, value_in
from rcrules.reporting.figures.interaction import interaction_details, load_chart
from rcrules.reporting.figures.shapes import SECTION, Chart, Drawing, captioned


def figures(member: MemberResult) -> Iterator[Drawing | Chart]:
    yield from map(_section, member.member.sections)
    yield from _hoops(member)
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
            if column.is_ductile:
                hooks(drawing, (inset - x, y - inset), column.outline.bars[0].size, hoops.diameter)
        drawing.label((x, -y / 2), f"{hoops.size or ''} @{drawing.value(hoops.spacing, 'mm')}")
    for bar in column.outline.bars:
        drawing.circle((bar.x, bar.y), bar.size / 2)
    if column.bars.size:
        drawing.label((x, y / 2), f"{len(column.outline.bars)}-{column.bars.size}")
    for tip, name in (((x / 3, 0), "x"), ((0, x / 3), "y")):
        drawing.arrow((0, 0), tip, "thin")
        drawing.label(tip, name)
    return drawing


def _hoops(member: MemberResult) -> Iterator[Drawing]:
    sections = member.member.sections
    end = next((section for section in sections if section.at_joint), None)
    column: Column | None = end.model if end else None
    if not (end and column and column.is_ductile and column.l_clear and (hoops := column.hoops)):
        return
    close = hoops.end_spacing or hoops.spacing
    wide = max(section.model.hoops.spacing for section in sections if section.model.hoops)
    zone = (hoops.end_length or value_in(member, "l_hoops_provided") or 0.0) if close < wide else 0.0
    zones = Zones(column.l_clear, column.sides[0], column.cover, zone, close, max(wide, close))
    beam_depth = value_in(member, "h_beam", among="joint")
    joint = (beam_depth, column.joint_ties.spacing if column.joint_ties else close) if beam_depth else None
    yield hoop_elevation(zones, end.units, upright=True, joint=joint)


def _cross_ties(drawing: Drawing, section: Section, x: float, y: float) -> None:
    for cell in (DirectionCell(section, axis) for axis in "xy"):
        face = cell.faces[0]
        for position in np.linspace(0, len(face) - 1, cell.legs or 0)[1:-1]:
            at = face[round(position)].x + face[0].size * 0.7
            drawing.line([(-x, at), (x, at)] if cell.is_x else [(at, -y), (at, y)], "stirrup")
