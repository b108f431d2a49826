"""A column's plan with the perimeters that were checked, and the slab's section through it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from rcrules.engine.results import MemberResult
from rcrules.mechanics.perimeters import SIDES, Box, Outline
from rcrules.members.base import Section
from rcrules.members.flat_slab.model import FlatSlab
from rcrules.members.flat_slab.perimeter import Conventions, Perimeter, conventions_of, perimeter_of
from rcrules.reporting.figures.shapes import SECTION, Drawing, Side, captioned
from rcrules.text import Text

_PLAN = Text("Plan and punching perimeters", "평면과 뚫림전단 위험단면")
_FREE_EDGE = Text("free edge", "자유단")
_OUTSIDE: dict[str, Side] = {"+x": "right", "+y": "above", "-x": "left", "-y": "below"}


def figures(member: MemberResult) -> Iterator[Drawing]:
    for section in member.member.sections:
        perimeters = list(_checked(member, section))
        shown = _window(section.model, perimeters)
        yield _plan(section, perimeters, shown)
        yield _through_column(section, shown)


def _checked(member: MemberResult, section: Section) -> Iterator[Perimeter]:
    for check in member.checks:
        if check.id == "flat_slab.punching" and check.section == section.name and check.trace:
            values = {name: step.value for name, step in check.trace.derivations.items()}
            if math.isfinite(values.get("bo", math.nan)):
                yield perimeter_of(
                    section.model, check.part, conventions_of({n: values[n] for n in Conventions._fields})
                )


def _window(slab: FlatSlab, perimeters: Sequence[Perimeter]) -> Box:
    """The part of the slab that is drawn."""
    boxes = [Box.about(0, 0, slab.drop_x or slab.width_x, slab.drop_y or slab.width_y)]
    boxes += [*(each.outline.box for each in perimeters), *(opening.box for opening in slab.openings or ())]
    side = 2 * (max(abs(limit) for box in boxes for limit in box) + 1.5 * slab.h)
    return slab.extent(side, side)


def _plan(section: Section, perimeters: Sequence[Perimeter], shown: Box) -> Drawing:
    slab: FlatSlab = section.model
    drawing = Drawing(captioned(_PLAN, section.name), section.units)
    drawing.rectangle(*shown)
    if slab.drop:
        drawing.rectangle(*slab.extent(slab.drop.lx, slab.drop.ly), "thin")
    if slab.column.diameter:
        drawing.circle((0, 0), slab.column.diameter / 2, "stress")
    else:
        drawing.rectangle(*Box.about(0, 0, slab.width_x, slab.width_y), "stress")
    for opening in slab.openings or ():
        drawing.rectangle(*opening.box, "void")
    for row, perimeter in enumerate(perimeters):
        for segment in perimeter.effective:
            drawing.line([segment.start, segment.end], "critical")
        length = drawing.value(sum(segment.length for segment in perimeter.effective), "mm")
        drawing.label((shown.right, shown.top - (row + 0.5) * 0.15 * (shown.top - shown.bottom)), f"bo = {length}")
    reach = dict(zip(SIDES, (shown.right, shown.top, -shown.left, -shown.bottom), strict=True))
    for segment in Outline(reach, ()).segments():
        width = slab.width_x if "x" in segment.side else slab.width_y
        if math.isclose(reach[segment.side], width / 2 + slab.free_edges.get(segment.side, math.inf)):
            drawing.line([segment.start, segment.end], "stirrup")
            drawing.label(segment.at(0.1 if segment.side == "+x" else 0.5), _FREE_EDGE, _OUTSIDE[segment.side])
    return drawing


def _through_column(section: Section, shown: Box) -> Drawing:
    slab: FlatSlab = section.model
    drawing = Drawing(captioned(SECTION, section.name), section.units)
    half, soffit = slab.width_x / 2, -slab.h - slab.h_drop
    drawing.rectangle(shown.left, -slab.h, shown.right, 0)
    if slab.drop:
        drop = slab.extent(slab.drop.lx, slab.drop.ly)
        drawing.rectangle(drop.left, soffit, drop.right, -slab.h)
    drawing.rectangle(-half, soffit - slab.h, half, soffit, "stress")
    ends = shown.left + slab.cover, shown.right - slab.cover
    drawing.line([(x, slab.d_top - slab.h) for x in ends], "stirrup")
    drawing.label((0, 0), drawing.spaced(slab.top_x), "above")
    if slab.bottom_x:
        drawing.line([(x, -slab.d_bottom) for x in ends], "stirrup")
        drawing.label((shown.right, -slab.d_bottom), drawing.spaced(slab.bottom_x))
    if slab.rings and slab.reinforced_length:
        for ring in range(math.ceil(slab.reinforced_length / slab.rings.spacing)):
            distance = half + slab.reinforced_length - ring * slab.rings.spacing
            for x in (x for x in (-distance, distance) if shown.left < x < shown.right):
                drawing.line([(x, -slab.cover), (x, slab.cover - slab.h)], "thin")
    drawing.dimension((shown.left, -slab.h), (shown.left, 0), "left", "h")
    return drawing
