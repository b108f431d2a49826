"""A combined footing's plan, the soil's pressure, and its moments along the pad."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from rcrules.engine.results import MemberResult
from rcrules.mechanics import polygons
from rcrules.mechanics.soil_pressure import signed_plane
from rcrules.members.base import Section
from rcrules.members.combined_footing.cells import perimeters
from rcrules.members.combined_footing.model import CombinedFooting
from rcrules.members.combined_footing.statics import NEEDS, diagrams, faces_of
from rcrules.members.parts.pad_soil import BASE
from rcrules.reporting.figures import foundation_plan
from rcrules.reporting.figures.foundation_plan import entry_of, value_of
from rcrules.reporting.figures.shapes import Axis, Chart, Drawing, Series, captioned
from rcrules.text import Text

_PLAN = Text("Plan, with the columns' faces and punching perimeters", "평면과 기둥면, 뚫림전단의 위험단면")
_PRESSURE = Text("Soil pressure at the corners; the part that bears is shaded", "모서리의 지반 반력과 접지 영역")
_MOMENTS = Text("Moment along the pad", "길이 방향의 휨모멘트")
_SAGGING, _FACES = Text("Sagging moment", "정모멘트"), Text("Faces of the columns", "기둥면")


def figures(member: MemberResult) -> Iterator[Drawing | Chart]:
    for section in member.member.sections:
        yield _plan(section)
        yield from _pressure(member, section)
        yield from _moments(member, section)


def _plan(section: Section) -> Drawing:
    pad: CombinedFooting = section.model
    drawing = Drawing(captioned(_PLAN, section.name), section.units)
    outline = polygons.rectangle((-pad.lx / 2, -pad.ly / 2), (pad.lx / 2, pad.ly / 2))
    drawing.polygon(outline)
    for each, perimeter in zip(pad.columns, perimeters(pad), strict=True):
        cx, cy = each.column.sides
        drawing.rectangle(each.x - cx / 2, -cy / 2, each.x + cx / 2, cy / 2, "stress")
        drawing.label((each.x, pad.ly / 2), each.id, "above")
        foundation_plan.draw_perimeter(drawing, perimeter, each.x)
    for face in faces_of(pad):
        drawing.line([(face, -pad.ly / 2), (face, pad.ly / 2)], "axis")
    foundation_plan.draw_sizes(drawing, pad, outline)
    return drawing


def _moments(member: MemberResult, section: Section) -> Iterator[Chart]:
    pad: CombinedFooting = section.model
    check = entry_of(member, section, "top_flexure", "M_peak") or entry_of(member, section, "flexure", "M_face")
    if check and check.demand is not None:
        places = [*faces_of(pad), pad.x_1, pad.x_2]
        stations, _, _, moments = diagrams(pad, {name: value_of(check, name) for name in NEEDS}, places)
        at_faces = moments[stations.searchsorted(faces_of(pad)), 0].tolist()
        series = [
            Series(_SAGGING, stations.tolist(), moments[:, 0].tolist()),
            Series(_FACES, faces_of(pad), at_faces, "points"),
        ]
        caption = captioned(_MOMENTS, section.name, check.combination)
        yield Chart(caption, section.units, Axis("x", "mm"), Axis("M", "kN*m"), series)


def _pressure(member: MemberResult, section: Section) -> Iterator[Drawing]:
    """Under the combination that governs the bearing, unless it is even or has no equilibrium."""
    check = entry_of(member, section, "bearing", "q_max")
    if not check or not math.isfinite(value_of(check, "q_max")):
        return
    pad: CombinedFooting = section.model
    plane = signed_plane(*(np.array([value_of(check, name)]) for name in BASE))
    centre, along, across = float(plane.centre[0]), float(plane.along[0]), float(plane.across[0])
    if not along and not across:
        return
    drawing = Drawing(captioned(_PRESSURE, section.name, check.combination), section.units)
    corners = polygons.rectangle((-pad.lx / 2, -pad.ly / 2), (pad.lx / 2, pad.ly / 2))
    drawing.polygon(corners, "void")
    drawing.polygon(polygons.where_positive(corners, lambda at: centre + along * at[0] + across * at[1]), "stress")
    for x, y in corners:
        drawing.label(
            (x, y), drawing.value(max(centre + along * x + across * y, 0.0), "kPa"), "above" if y > 0 else "below"
        )
    yield drawing
