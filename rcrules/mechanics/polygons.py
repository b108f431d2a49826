"""Convex polygons, with their corners counter-clockwise. An axis is 0 for x and 1 for y."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence

Point = tuple[float, float]
Polygon = Sequence[Point]


def rectangle(low: Sequence[float], high: Sequence[float]) -> list[Point]:
    return [(low[0], low[1]), (high[0], low[1]), (high[0], high[1]), (low[0], high[1])]


def edges(polygon: Polygon) -> Iterator[tuple[Point, Point]]:
    return zip(polygon, [*polygon[1:], *polygon[:1]], strict=True)


def bounds(polygon: Polygon, axis: int) -> tuple[float, float]:
    return min(corner[axis] for corner in polygon), max(corner[axis] for corner in polygon)


def area(polygon: Polygon) -> float:
    """Negative if the corners run clockwise."""
    return sum(a[0] * b[1] - b[0] * a[1] for a, b in edges(polygon)) / 2


def first_moment(polygon: Polygon, axis: int) -> float:
    return sum((a[axis] + b[axis]) * (a[0] * b[1] - b[0] * a[1]) for a, b in edges(polygon)) / 6


def distances(polygon: Polygon, point: Point) -> list[tuple[float, float]]:
    """For each side: how far inside it the point lies, and the angle of its outward normal."""
    found = []
    for a, b in edges(polygon):
        run, rise = b[0] - a[0], b[1] - a[1]
        inside = (run * (point[1] - a[1]) - rise * (point[0] - a[0])) / math.hypot(run, rise)
        found.append((inside, math.atan2(-run, rise)))
    return found


def clearance(polygon: Polygon, point: Point) -> float:
    """From a point to the nearest side; negative outside."""
    return min(distances(polygon, point))[0]


def beyond(polygon: Polygon, axis: int, sign: float, at: float) -> list[Point]:
    """The part in which sign * coordinate is at least `at`."""
    return where_positive(polygon, lambda point: sign * point[axis] - at)


def where_positive(polygon: Polygon, linear: Callable[[Point], float]) -> list[Point]:
    kept = []
    for a, b in edges(polygon):
        start, end = linear(a), linear(b)
        if start >= 0:
            kept.append(a)
        if start * end < 0:
            share = start / (start - end)
            kept.append((a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])))
    return kept


def within(polygon: Polygon, low: Sequence[float], high: Sequence[float]) -> Polygon:
    for axis in (0, 1):
        polygon = beyond(beyond(polygon, axis, 1, low[axis]), axis, -1, -high[axis])
    return polygon


def chord(polygon: Polygon, axis: int, at: float) -> tuple[float, float]:
    """Where the line on which one coordinate is `at` enters and leaves, in the other. Zeros if it misses."""
    found = [
        a[1 - axis] + (at - a[axis]) / (b[axis] - a[axis]) * (b[1 - axis] - a[1 - axis])
        for a, b in edges(polygon)
        if a[axis] != b[axis] and min(a[axis], b[axis]) - 1e-6 <= at <= max(a[axis], b[axis]) + 1e-6
    ]
    return min(found, default=0.0), max(found, default=0.0)
