"""A wall's plan with its bars, and its in-plane interaction diagram."""

from __future__ import annotations

from collections.abc import Iterator

from rcrules.engine.results import MemberResult
from rcrules.members.wall.model import Wall
from rcrules.reporting.figures.interaction import interaction_details, load_chart
from rcrules.reporting.figures.shapes import SECTION, Chart, Drawing, captioned


def figures(member: MemberResult) -> Iterator[Drawing | Chart]:
    for section in member.member.sections:
        wall: Wall = section.model
        drawing = Drawing(captioned(SECTION, section.name), section.units)
        along, across = wall.length / 2, wall.thickness / 2
        drawing.rectangle(-along, -across, along, across)
        for bar in wall.outline.bars:
            drawing.circle((bar.y, bar.x), bar.size / 2)
        ends = f", {len(wall.end_group)}-{wall.end_group[0]} × 2" if wall.end_group else ""
        drawing.label(
            (0, across), f"V {drawing.spaced(wall.vertical)}, H {drawing.spaced(wall.horizontal)}{ends}", "above"
        )
        drawing.dimension((-along, -across), (along, -across), "below", "lw")
        drawing.label((along, 0), f"h = {drawing.value(wall.thickness, 'mm')}")
        yield drawing
    yield from load_chart(member)


def details(member: MemberResult) -> Iterator[Drawing | Chart]:
    yield from interaction_details(member, with_contour=False)
