"""A wall's plan with its bars and boundary zones, and its interaction diagram."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

import numpy as np

from rcrules.engine.results import MemberResult
from rcrules.mechanics.blocks import Block, boundary
from rcrules.members.base import Section
from rcrules.members.wall.flanged import Flanged, LegWall
from rcrules.members.wall.model import Wall
from rcrules.members.wall.straight import StraightWall
from rcrules.reporting.figures.interaction import interaction_details, load_chart
from rcrules.reporting.figures.shapes import SECTION, Chart, Drawing, Point, Side, captioned
from rcrules.text import Text

_BOUNDARY = Text("Boundary zone", "경계요소")
# Takes a distance across a straight wall and one along it, from its centre.
_Placing = Callable[[float, float], Point]


def figures(member: MemberResult) -> Iterator[Drawing | Chart]:
    for section in member.member.sections:
        wall: Wall = section.model
        yield _flanged(section, wall.flanged) if wall.flanged else _straight(section, wall)
        confined = [piece for piece in wall.pieces if _is_confined(piece)]
        if confined:
            yield _boundary(section, max(confined, key=lambda piece: piece.confined_length))
    yield from load_chart(member)


def details(member: MemberResult) -> Iterator[Drawing | Chart]:
    yield from interaction_details(member, with_contour=any(each.model.legs for each in member.member.sections))


def _straight(section: Section, wall: Wall) -> Drawing:
    drawing = Drawing(captioned(SECTION, section.name), section.units)
    along, across = wall.length / 2, wall.thickness / 2
    drawing.rectangle(-along, -across, along, across)
    _zones(drawing, wall, lambda x, y: (y, x))
    for bar in wall.outline.bars:
        drawing.circle((bar.y, bar.x), bar.size / 2)
    drawing.label((0, across), _bars(drawing, wall), "above")
    drawing.dimension((-along, -across), (along, -across), "below", "lw")
    drawing.label((along, 0), f"h = {drawing.value(wall.thickness, 'mm')}")
    return drawing


def _bars(drawing: Drawing, wall: StraightWall) -> str:
    ends = f", {len(wall.end_group)}-{wall.end_group[0]} × {len(wall.free_ends)}" if wall.end_group else ""
    return f"V {drawing.spaced(wall.vertical)}, H {drawing.spaced(wall.horizontal)}{ends}"


def _flanged(section: Section, flanged: Flanged) -> Drawing:
    drawing = Drawing(captioned(SECTION, section.name), section.units)
    points = boundary(flanged.blocks)
    drawing.polygon(points)
    (left, bottom), (right, top) = np.min(points, axis=0).tolist(), np.max(points, axis=0).tolist()
    for leg in flanged.legs:
        _zones(drawing, leg, leg.placed)
        _name(drawing, leg, flanged)
    for bar in flanged.bars():
        is_lumped = (bar.x, bar.y) in flanged.junctions
        drawing.circle((bar.x, bar.y), math.sqrt(bar.area / math.pi) if is_lumped else bar.size / 2)
    x, y, arm = flanged.gross.x, flanged.gross.y, max(right - left, top - bottom) / 25
    drawing.line([(x - arm, y), (x + arm, y)], "critical")
    drawing.line([(x, y - arm), (x, y + arm)], "critical")
    drawing.dimension((left, bottom), (right, bottom), "below", "x")
    drawing.dimension((left, bottom), (left, top), "left", "y")
    return drawing


def _name(drawing: Drawing, leg: LegWall, flanged: Flanged) -> None:
    """Above or beside the leg, where no other leg is."""
    text = f"{leg.name}, h = {drawing.value(leg.thickness, 'mm')}"
    _, _, right, top = leg.block.edges
    is_top = top >= max(block.edges[3] for block in flanged.blocks)
    # Clear of the centroid's mark, which lies beside the middle of a web.
    level = leg.block.y + leg.line.axis * leg.length / 4
    side: Side = "above" if is_top and not leg.line.axis else "right"
    drawing.label((leg.block.x, top) if side == "above" else (right, level), text, side)


def _is_confined(wall: StraightWall) -> bool:
    return wall.frame == "special" and wall.end_ties is not None and wall.confined_length > 0


def _zones(drawing: Drawing, wall: StraightWall, placed: _Placing) -> None:
    for sign in wall.free_ends if _is_confined(wall) else ():
        zone = Block(0, sign * (wall.length - wall.confined_length) / 2, wall.thickness, wall.confined_length)
        drawing.polygon([placed(*corner) for corner in zone.corners()], "stress")


def _boundary(section: Section, wall: StraightWall) -> Drawing:
    """One free end, at the left, with its hoop and cross ties evenly spaced."""
    drawing = Drawing(captioned(_BOUNDARY, section.name, wall.name), section.units)
    ties, length, half = wall.end_ties, wall.confined_length, wall.thickness / 2
    assert ties
    shown = min(length + wall.thickness, wall.length)
    drawing.rectangle(0, -half, shown, half)
    drawing.line([(shown, -1.2 * half), (shown, 1.2 * half)], "axis")
    inset = wall.cover + ties.diameter / 2
    far, core = length - ties.diameter / 2, half - inset
    drawing.rectangle(inset, -core, far, core, "stirrup")
    across, along = ties.legs_x or ties.legs, ties.legs_y or 2
    for x in np.linspace(inset, far, across)[1:-1]:
        drawing.line([(x, -core), (x, core)], "stirrup")
    for y in np.linspace(-core, core, along)[1:-1]:
        drawing.line([(inset, y), (far, y)], "stirrup")
    for bar in wall.outline.bars:
        if (x := wall.length / 2 - wall.free_ends[0] * bar.y) < shown:
            drawing.circle((x, bar.x), bar.size / 2)
    size = ties.size or drawing.value(ties.leg_area, "mm2")
    drawing.label((shown / 2, half), f"{size} @{drawing.value(ties.spacing, 'mm')}, {across} × {along}", "above")
    drawing.dimension((0, -half), (length, -half), "below", "lbe")
    return drawing
