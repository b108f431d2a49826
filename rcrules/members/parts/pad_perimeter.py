"""The punching perimeter round a column that stands off the centre of its pad. Lengths are from the column."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from rcrules.mechanics import polygons
from rcrules.mechanics.polygons import Point, Polygon


@dataclass(frozen=True)
class Perimeter:
    plan: Polygon
    sides: tuple[float, float]  # of the column
    reach: float  # from the column's faces
    opening: tuple[int, ...]  # for each axis: the sign of the side that is left open, or 0

    def _limit(self, axis: int, sign: int) -> float:
        edge = sign * polygons.bounds(self.plan, axis)[sign > 0]
        return sign * (edge if self.opening[axis] == sign else min(self.sides[axis] / 2 + self.reach, edge))

    @cached_property
    def low(self) -> Point:
        return self._limit(0, -1), self._limit(1, -1)

    @cached_property
    def high(self) -> Point:
        return self._limit(0, 1), self._limit(1, 1)

    def closed_sides(self) -> Iterator[tuple[int, int, float]]:
        """The axis across each, its sign and its coordinate."""
        for axis, sign in itertools.product((0, 1), (-1, 1)):
            if self.opening[axis] != sign:
                yield axis, sign, (self.high if sign > 0 else self.low)[axis]

    @cached_property
    def fits(self) -> bool:
        """No closed side lies past the end of the pad."""
        return all(
            self.sides[axis] / 2 + self.reach < sign * polygons.bounds(self.plan, axis)[sign > 0]
            for axis, sign, _ in self.closed_sides()
        )

    @cached_property
    def lines(self) -> list[tuple[Point, Point]]:
        """The closed sides, as far as they lie in the concrete."""
        found = []
        for axis, _, at in self.closed_sides():
            start, end = polygons.chord(self.plan, axis, at)
            start, end = max(start, self.low[1 - axis]), min(end, self.high[1 - axis])
            end = max(start, end)
            found.append(((start, at), (end, at)) if axis else ((at, start), (at, end)))
        return found

    @cached_property
    def length(self) -> float:
        return sum(itertools.starmap(math.dist, self.lines))

    def centroid(self, axis: int) -> float:
        return round(sum(math.dist(a, b) * (a[axis] + b[axis]) / 2 for a, b in self.lines) / self.length, 6)

    @cached_property
    def cut_corners(self) -> int:
        """Those that a skew edge takes off."""
        return sum(polygons.clearance(self.plan, each) < -1e-6 for each in polygons.rectangle(self.low, self.high))

    @property
    def open_sides(self) -> int:
        return min(max(sum(map(abs, self.opening)), self.cut_corners), 2)

    @property
    def area(self) -> float:
        return polygons.area(polygons.within(self.plan, self.low, self.high))

    def room_past(self, axis: int) -> float:
        """The least length of concrete beyond the closed sides that bars along an axis cross."""
        return min(
            sign * (polygons.chord(self.plan, 1 - axis, end[1 - axis])[sign > 0] - at)
            for (across, sign, at), line in zip(self.closed_sides(), self.lines, strict=True)
            for end in line
            if across == axis
        )


def least_perimeter(plan: Polygon, sides: tuple[float, float], reach: float, towards: Sequence[int]) -> Perimeter:
    """`towards` has, for each axis, the sign of the side that may be left open."""
    openings = itertools.product(*(dict.fromkeys((0, sign)) for sign in towards))
    tried = [Perimeter(plan, sides, reach, opening) for opening in openings]
    return min((each for each in tried if each.fits), key=lambda each: round(each.length, 6), default=tried[0])
