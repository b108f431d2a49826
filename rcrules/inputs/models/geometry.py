"""Points, lines and outlines of a model."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence

from rcrules.inputs.models.structure import BEAM, COLUMN, Kind, Point

Plan = tuple[float, float]

_TOUCHING = 5.0
_CELL = 4000.0
_MOST_CELLS = 2000


def direction(start: Point, end: Point) -> Point:
    length = math.dist(start, end) or 1.0
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length, (end[2] - start[2]) / length


def plan_direction(start: Point, end: Point) -> Plan:
    x, y = end[0] - start[0], end[1] - start[1]
    length = math.hypot(x, y)
    return (x / length, y / length) if length else (1.0, 0.0)


def sine_between(first: Plan, second: Plan) -> float:
    return abs(first[0] * second[1] - first[1] * second[0])


def kind_by_slope(start: Point, end: Point) -> Kind:
    return COLUMN if abs(end[2] - start[2]) > math.hypot(end[0] - start[0], end[1] - start[1]) else BEAM


class NodeGrid:
    """Finds the nodes that lie on a line."""

    def __init__(self, nodes: Mapping[str, Point]) -> None:
        self.nodes = nodes
        self.cells: dict[tuple[int, ...], list[str]] = {}
        for name, (x, y, z) in nodes.items():
            self.cells.setdefault((int(x // _CELL), int(y // _CELL), int(z // _CELL)), []).append(name)

    def between(self, start: Point, end: Point) -> list[str]:
        """In order from the start, without those at the two ends."""
        ranges = [
            range(int((min(a, b) - _TOUCHING) // _CELL), int((max(a, b) + _TOUCHING) // _CELL) + 1)
            for a, b in zip(start, end, strict=True)
        ]
        is_long = math.prod(map(len, ranges)) > _MOST_CELLS
        length, (ux, uy, uz) = math.dist(start, end), direction(start, end)
        found = []
        for cell in self.cells if is_long else itertools.product(*ranges):
            for name in self.cells.get(cell, ()):
                point = self.nodes[name]
                x, y, z = point[0] - start[0], point[1] - start[1], point[2] - start[2]
                along = x * ux + y * uy + z * uz
                if _TOUCHING < along < length - _TOUCHING and x * x + y * y + z * z - along**2 < _TOUCHING**2:
                    found.append((along, name))
        return [name for _, name in sorted(found)]


def place_in(point: Point, outline: Sequence[Point]) -> int:
    """In plan: 1 inside the outline, 0 on it, and -1 outside."""
    is_inside, here = False, point[:2]
    for (ax, ay, _), (bx, by, _) in zip(outline, (*outline[1:], outline[0]), strict=True):
        squared = (bx - ax) ** 2 + (by - ay) ** 2 or 1.0
        share = min(max(((here[0] - ax) * (bx - ax) + (here[1] - ay) * (by - ay)) / squared, 0.0), 1.0)
        if math.dist(here, (ax + share * (bx - ax), ay + share * (by - ay))) < _TOUCHING:
            return 0
        if (ay > here[1]) != (by > here[1]) and here[0] < ax + (here[1] - ay) / (by - ay) * (bx - ax):
            is_inside = not is_inside
    return 1 if is_inside else -1
