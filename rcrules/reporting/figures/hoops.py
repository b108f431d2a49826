"""The hoops of a frame member, along its length."""

from __future__ import annotations

import math
from typing import NamedTuple

from rcrules.engine.results import MemberResult
from rcrules.reporting.figures.shapes import Drawing, Point
from rcrules.text import Text

_CAPTION = Text("Hoops", "후프 배치")
_HOOK = 6  # in diameters of the hoop, as drawn


class Zones(NamedTuple):
    """`end_length` is 0 where one spacing runs throughout."""

    length: float
    depth: float
    inset: float
    end_length: float
    end_spacing: float
    spacing: float


def value_in(member: MemberResult, name: str, among: str = "hoop") -> float | None:
    """The least value of a name in the checks whose ids hold the word `among`."""
    traces = (check.trace.derivations for check in member.checks if check.trace and among in check.id)
    values = [steps[name].value for steps in traces if name in steps]
    return min(filter(math.isfinite, values), default=None)


def hoop_elevation(zones: Zones, system: str, *, upright: bool, joint: tuple[float, float] | None = None) -> Drawing:
    """`joint` is the depth and the tie spacing of a joint at the far end."""
    drawing, (length, depth, inset, end, close, wide) = Drawing(_CAPTION, system), zones

    def at(along: float, across: float) -> Point:
        return (across, along) if upright else (along, across)

    def stretch(start: float, stop: float, spacing: float) -> None:
        count = math.ceil((stop - start) / spacing - 1e-9)
        drawing.polygon([at(start, 0), at(stop, 0), at(stop, depth), at(start, depth)])
        for along in (start + (stop - start) * (number + 0.5) / count for number in range(count)):
            drawing.line([at(along, inset), at(along, depth - inset)], "stirrup")
        text = f"@{drawing.value(spacing, 'mm')}"
        drawing.label(at((start + stop) / 2, depth), text, "right" if upright else "above")

    if 0 < end < length / 2:
        for start, stop, spacing in ((0, end, close), (end, length - end, wide), (length - end, length, close)):
            stretch(start, stop, spacing)
        drawing.dimension(at(0, 0), at(end, 0), "left" if upright else "below")
    else:
        stretch(0, length, close if end else wide)
    if joint:
        stretch(length, length + joint[0], joint[1])
    drawing.dimension(at(0, 0), at(length, 0), "left" if upright else "below", tier=2 if 0 < end < length / 2 else 1)
    return drawing


def hooks(drawing: Drawing, corner: Point, bar: float, hoop: float) -> None:
    """The two 135° tails round the bar in a hoop's upper left corner."""
    tail = _HOOK * hoop / math.sqrt(2)
    for x, y in ((corner[0] + bar + hoop, corner[1]), (corner[0], corner[1] - bar - hoop)):
        drawing.line([(x, y), (x + tail, y - tail)], "stirrup")
