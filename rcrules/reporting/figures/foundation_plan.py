"""The plan of a pad, with its critical sections."""

from __future__ import annotations

from rcrules.engine.results import CheckResult, MemberResult
from rcrules.mechanics import polygons
from rcrules.members.base import Section
from rcrules.members.parts.foundation import Pad, Plate
from rcrules.members.parts.pad_perimeter import Perimeter
from rcrules.reporting.figures.shapes import Drawing, captioned
from rcrules.text import Text

_PLAN = Text("Plan and critical sections", "평면과 위험단면")


def plan(section: Section) -> Drawing:
    pad: Pad = section.model
    drawing = Drawing(captioned(_PLAN, section.name), section.units)
    drawing.polygon(pad.plan)
    drawing.rectangle(-pad.cx / 2, -pad.cy / 2, pad.cx / 2, pad.cy / 2, "stress")
    draw_perimeter(drawing, pad.perimeter(sum(map(pad.depth, "xy")) / 4))
    for axis, name in enumerate("xy"):
        for sign in (1,) if pad.is_plain or not pad.shift[axis] else (1, -1):
            face = pad.column.sides[axis] / 2
            draw_section(drawing, pad.plan, axis, sign * face, "M")
            draw_section(drawing, pad.plan, axis, sign * (face + pad.depth(name)), "V")
    draw_sizes(drawing, pad, pad.plan)
    return drawing


def draw_perimeter(drawing: Drawing, perimeter: Perimeter, x: float = 0.0) -> None:
    for line in perimeter.lines if perimeter.fits else ():
        drawing.line([(x + along, across) for along, across in line], "critical")


def draw_section(drawing: Drawing, outline: polygons.Polygon, axis: int, at: float, name: str) -> None:
    least, most = polygons.bounds(outline, axis)
    if least < at < most:
        line = [(end, at) if axis else (at, end) for end in polygons.chord(outline, axis, at)]
        drawing.line(line, "axis" if name == "M" else "critical")
        drawing.label(line[1], name, "right" if axis else "above")


def draw_sizes(drawing: Drawing, pad: Plate, outline: polygons.Polygon) -> None:
    (left, right), (bottom, top) = (polygons.bounds(outline, axis) for axis in (0, 1))
    named = []
    for key, name in (("bars_x", "x"), ("bars_y", "y"), ("top_x", "top x"), ("top_y", "top y")):
        if bars := pad.spaced(key):
            is_counted = bars is not getattr(pad, key)
            named.append(f"{name}: {f'{len(bars.bars)}-{bars.bars[0]}' if is_counted else drawing.spaced(bars)}")
    drawing.caption = Text.join("; ", [drawing.caption, Text(", ".join(named))])
    drawing.dimension((left, bottom), (right, bottom), "below", "lx")
    drawing.dimension((left, bottom), (left, top), "left", "ly")


def entry_of(member: MemberResult, section: Section, name: str, needing: str) -> CheckResult | None:
    """The most used entry of a check, among those that came as far as a value."""
    own = (c for c in member.checks if c.id == f"{member.type}.{name}" and c.section == section.name)
    reached = (c for c in own if c.trace and needing in c.trace.derivations)
    return max(reached, key=lambda check: check.ratio or 0.0, default=None)


def value_of(check: CheckResult, name: str) -> float:
    assert check.trace
    return float(check.trace.vary(name)[0])


def governing(member: MemberResult, check_id: str) -> CheckResult | None:
    rated = [check for check in member.checks if check.id == check_id and check.ratio is not None]
    return max(rated, key=lambda check: check.ratio or 0.0, default=None)


def elevation(drawing: Drawing, pad: Pad, axis: str) -> float:
    """Draw the pad from the side, with its underside at zero, and return its length."""
    length, stub = (pad.lx, pad.cx) if axis == "x" else (pad.ly, pad.cy)
    # The greater pressure is drawn at the right, so the column's place is not shown if it is off the centre.
    if pad.is_plain:
        drawing.rectangle(-stub / 2, pad.h, stub / 2, pad.h + length / 10)
    drawing.rectangle(-length / 2, 0, length / 2, pad.h)
    drawing.dimension((-length / 2, 0), (-length / 2, pad.h), "left", "h")
    drawing.dimension((-length / 2, pad.h + length / 10), (length / 2, pad.h + length / 10), "above", f"l{axis}")
    return length
