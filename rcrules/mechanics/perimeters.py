"""Plan geometry of a punching perimeter. The origin is the column's centre."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

Point = tuple[float, float]
# Anticlockwise, with each side's outward direction.
SIDES = {"+x": (1.0, 0.0), "+y": (0.0, 1.0), "-x": (-1.0, 0.0), "-y": (0.0, -1.0)}
OPPOSITE = {"+x": "-x", "-x": "+x", "+y": "-y", "-y": "+y"}


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def about(cls, x: float, y: float, lx: float, ly: float) -> Box:
        return cls(x - lx / 2, y - ly / 2, x + lx / 2, y + ly / 2)

    @property
    def corners(self) -> list[Point]:
        return [(self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)]

    def gaps(self, other: Box) -> Point:
        """Along x and along y; negative where the two overlap."""
        return (
            max(self.left, other.left) - min(self.right, other.right),
            max(self.bottom, other.bottom) - min(self.top, other.top),
        )

    def distance(self, other: Box) -> float:
        return math.hypot(*(max(gap, 0.0) for gap in self.gaps(other)))

    def overlap(self, other: Box) -> float:
        return math.prod(max(-gap, 0.0) for gap in self.gaps(other))


class Segment(NamedTuple):
    start: Point
    end: Point
    side: str  # empty for a diagonal

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    def at(self, share: float) -> Point:
        (x0, y0), (x1, y1) = self.start, self.end
        return x0 + share * (x1 - x0), y0 + share * (y1 - y0)


class Outline(NamedTuple):
    """A rectangle whose corners may be cut, and whose open sides are free edges."""

    reach: Mapping[str, float]  # from the origin to each side
    open_sides: Collection[str]
    chamfer: float = 0.0  # along each axis

    @property
    def box(self) -> Box:
        return Box(-self.reach["-x"], -self.reach["-y"], self.reach["+x"], self.reach["+y"])

    def segments(self) -> list[Segment]:
        """The sides that are not open, anticlockwise. Only a corner between two of them is cut."""
        names, found = list(SIDES), []
        for number, side in enumerate(names):
            before, after = names[number - 1], names[(number + 1) % 4]
            if side not in self.open_sides:
                found.append(Segment(self._end(side, before), self._end(side, after), side))
                if self.chamfer and after not in self.open_sides:
                    found.append(Segment(self._end(side, after), self._end(after, side), ""))
        return found

    def _end(self, side: str, towards: str) -> Point:
        along = self.reach[towards] - (0.0 if towards in self.open_sides else self.chamfer)
        (nx, ny), (tx, ty) = SIDES[side], SIDES[towards]
        return nx * self.reach[side] + tx * along, ny * self.reach[side] + ty * along

    @property
    def length(self) -> float:
        return sum(segment.length for segment in self.segments())

    @property
    def area(self) -> float:
        cut_corners = sum(not segment.side for segment in self.segments())
        return self.box.overlap(self.box) - cut_corners * self.chamfer**2 / 2


def outside_shadows(segments: Sequence[Segment], openings: Sequence[Box]) -> list[Segment]:
    """What is left when the parts between each opening's tangents from the origin are taken away."""
    wedges = [_tangents(opening) for opening in openings]
    kept = []
    for segment in segments:
        crossings = (_crossing(segment, ray) for wedge in wedges for ray in wedge)
        shares = sorted({0.0, 1.0, *(share for share in crossings if 1e-12 < share < 1 - 1e-12)})
        for first, last in pairwise(shares):
            middle = segment.at((first + last) / 2)
            if not any(_cross(start, middle) >= 0 and _cross(middle, end) >= 0 for start, end in wedges):
                kept.append(Segment(segment.at(first), segment.at(last), segment.side))
    return kept


def _cross(first: Point, second: Point) -> float:
    return first[0] * second[1] - first[1] * second[0]


def _tangents(opening: Box) -> tuple[Point, Point]:
    """Its outermost corners as the origin sees them, anticlockwise. The origin lies outside it."""
    centre = (opening.left + opening.right) / 2, (opening.bottom + opening.top) / 2

    def angle(corner: Point) -> float:
        return math.atan2(_cross(centre, corner), centre[0] * corner[0] + centre[1] * corner[1])

    return min(opening.corners, key=angle), max(opening.corners, key=angle)


def _crossing(segment: Segment, ray: Point) -> float:
    """How far along the segment the ray's line crosses it."""
    at_start, at_end = _cross(ray, segment.start), _cross(ray, segment.end)
    return at_start / (at_start - at_end) if at_start != at_end else math.inf


class Spread(NamedTuple):
    """How a perimeter of some depth lies along one axis."""

    centroid: float
    polar_moment: float  # about the other axis, through the centroid
    to_least: float  # from the centroid
    to_greatest: float


def spread(segments: Sequence[Segment], depth: float, axis: int) -> Spread:
    """Faces that run along the axis twist, so their own second moment through the depth counts too."""
    if not (length := sum(segment.length for segment in segments)):
        return Spread(math.nan, math.nan, math.nan, math.nan)
    centroid = sum(segment.length * segment.at(0.5)[axis] for segment in segments) / length
    polar = 0.0
    for segment in segments:
        run, arm = segment.end[axis] - segment.start[axis], segment.at(0.5)[axis] - centroid
        polar += depth * segment.length * (arm**2 + run**2 / 12) + abs(run) * depth**3 / 12
    places = [point[axis] for segment in segments for point in (segment.start, segment.end)]
    return Spread(centroid, polar, centroid - min(places), max(places) - centroid)
