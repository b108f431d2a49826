"""Drawings to scale, as SVG."""

from __future__ import annotations

import math
from collections.abc import Iterator

from rcrules.reporting.figures.canvas import FONT_SIZE, Canvas
from rcrules.reporting.figures.shapes import Arrow, Circle, Drawing, Label, Measure, Outline, Point

_TIER, _ARROW_HEAD, _LEAST_RADIUS = 20, 6, 1.2
# Fill, stroke, and any further attributes.
_PENS = {
    "concrete": ("#eceae6", "#333", ""),
    "void": ("#fff", "#333", ""),
    "steel": ("#222", "#222", ""),
    "stirrup": ("none", "#1f5fa8", 'stroke-width="1.3" stroke-linejoin="round"'),
    "stress": ("#1f5fa8", "#1f5fa8", 'fill-opacity=".18"'),
    "soil": ("#f1e6cf", "#b39b6b", ""),
    "load": ("#b3261e", "#b3261e", 'fill-opacity=".15"'),
    "critical": ("none", "#b3261e", 'stroke-dasharray="5 3"'),
    "thin": ("none", "#666", 'stroke-width=".6"'),
    "axis": ("none", "#666", 'stroke-width=".6" stroke-dasharray="8 2 2 2"'),
}
# Which way a label or dimension moves off its point, and how its text is anchored.
_SIDES = {
    "left": (-1, 0, "end"),
    "right": (1, 0, "start"),
    "above": (0, -1, "middle"),
    "below": (0, 1, "middle"),
    "centre": (0, 0, "middle"),
}


def drawing_svg(drawing: Drawing, lang: str, box: tuple[int, int] = (420, 190)) -> str:
    """`box` is the width and height, in pixels, that its shapes may fill."""
    xs, ys = zip(*(point for point in _extent(drawing) if math.isfinite(sum(point))), strict=True)
    scale = 1 / max((max(xs) - min(xs)) / box[0], (max(ys) - min(ys)) / box[1])
    canvas = Canvas(lang)

    def pixel(point: Point) -> Point:
        return point[0] * scale, -point[1] * scale

    for shape in drawing.shapes:
        match shape:
            case Outline(points, pen, closed):
                canvas.path(map(pixel, points), _style(pen, filled=closed), closed=closed)
            case Circle(centre, radius, pen):
                canvas.circle(pixel(centre), max(radius * scale, _LEAST_RADIUS), _style(pen))
            case Arrow(tail, head, pen):
                _arrow(canvas, pixel(tail), pixel(head), _PENS[pen][1])
            case Label(at, text, side):
                (x, y), (right, down, anchor) = pixel(at), _SIDES[side]
                canvas.text((x + 5 * right, y + FONT_SIZE * 0.85 * down), text, anchor)
            case Measure():
                _dimension(canvas, pixel(shape.start), pixel(shape.end), shape)
    return canvas.svg(drawing.caption)


def _extent(drawing: Drawing) -> Iterator[Point]:
    for shape in drawing.shapes:
        match shape:
            case Outline(points):
                yield from points
            case Circle((x, y), radius):
                yield from ((x - radius, y - radius), (x + radius, y + radius))
            case Arrow(tail, head):
                yield from (tail, head)


def _style(pen: str, *, filled: bool = True) -> str:
    fill, stroke, more = _PENS[pen]
    return f'fill="{fill if filled else "none"}" stroke="{stroke}" {more}'.strip()


def _arrow(canvas: Canvas, tail: Point, head: Point, colour: str) -> None:
    angle = math.atan2(tail[1] - head[1], tail[0] - head[0])
    barbs = [
        (head[0] + _ARROW_HEAD * math.cos(a), head[1] + _ARROW_HEAD * math.sin(a)) for a in (angle - 0.4, angle + 0.4)
    ]
    canvas.path([tail, head], f'stroke="{colour}"')
    canvas.path([head, *barbs], f'fill="{colour}"', closed=True)


def _dimension(canvas: Canvas, start: Point, end: Point, measure: Measure) -> None:
    right, down, _ = _SIDES[measure.side]
    across, sign = (0, right) if right else (1, down)
    level = sign * (max(sign * start[across], sign * end[across]) + _TIER * measure.tier - 8)

    def at(along: float, off: float) -> Point:
        return (off, along) if right else (along, off)

    first, last, thin = start[1 - across], end[1 - across], _style("thin")
    canvas.path([at(first, level), at(last, level)], thin)
    for point in (start, end):
        canvas.path([at(point[1 - across], point[across] + 3 * sign), at(point[1 - across], level + 3 * sign)], thin)
    canvas.text(at((first + last) / 2, level + sign * FONT_SIZE * 0.75), measure.text, upright=bool(right))
