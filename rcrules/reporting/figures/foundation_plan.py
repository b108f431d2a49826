"""The plan of a footing or pile cap, with its critical sections."""

from __future__ import annotations

from rcrules.engine.results import CheckResult, MemberResult
from rcrules.members.base import Section
from rcrules.members.parts.foundation import Pad
from rcrules.reporting.figures.shapes import Drawing, captioned
from rcrules.text import Text

_PLAN = Text("Plan and critical sections", "평면과 위험단면")


def plan(section: Section) -> Drawing:
    pad: Pad = section.model
    drawing = Drawing(captioned(_PLAN, section.name), section.units)
    x, y, cx, cy = pad.lx / 2, pad.ly / 2, pad.cx / 2, pad.cy / 2
    dx, dy = map(pad.depth, "xy")
    drawing.rectangle(-x, -y, x, y)
    drawing.rectangle(-cx, -cy, cx, cy, "stress")
    half = (dx + dy) / 4
    if cx + half < x and cy + half < y:
        drawing.rectangle(-cx - half, -cy - half, cx + half, cy + half, "critical")
    for name, at_x, at_y in (("M", cx, cy), ("V", cx + dx, cy + dy)):
        if at_x < x:
            drawing.line([(at_x, -y), (at_x, y)], "axis" if name == "M" else "critical")
            drawing.label((at_x, y), name, "above")
        if at_y < y:
            drawing.line([(-x, at_y), (x, at_y)], "axis" if name == "M" else "critical")
            drawing.label((x, at_y), name)
    for axis, level in (("x", -0.45 * y), ("y", -0.75 * y)):
        if bars := pad.spaced(f"bars_{axis}"):
            counted = bars is not getattr(pad, f"bars_{axis}")
            drawing.label(
                (x, level), f"{axis}: {f'{len(bars.bars)}-{bars.bars[0]}' if counted else drawing.spaced(bars)}"
            )
    drawing.dimension((-x, -y), (x, -y), "below", "lx")
    drawing.dimension((-x, -y), (-x, y), "left", "ly")
    return drawing


def governing(member: MemberResult, check_id: str) -> CheckResult | None:
    rated = [check for check in member.checks if check.id == check_id and check.ratio is not None]
    return max(rated, key=lambda check: check.ratio or 0.0, default=None)


def elevation(drawing: Drawing, pad: Pad, axis: str) -> float:
    """Draw the pad from the side, with its underside at zero, and return its length."""
    length, stub = (pad.lx, pad.cx) if axis == "x" else (pad.ly, pad.cy)
    drawing.rectangle(-stub / 2, pad.h, stub / 2, pad.h + length / 10)
    drawing.rectangle(-length / 2, 0, length / 2, pad.h)
    drawing.dimension((-length / 2, 0), (-length / 2, pad.h), "left", "h")
    drawing.dimension((-length / 2, pad.h + length / 10), (length / 2, pad.h + length / 10), "above", f"l{axis}")
    return length
