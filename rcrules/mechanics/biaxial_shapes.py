"""Concrete forces on the unit square, on the circle of unit diameter, and on several rectangles.

A shape is built for one direction (cos, sin) that points from the neutral axis to the compressed side.
Depths run against that direction from the extreme fibre, which lies `top` from the origin. Integrals come as
(zeroth, x, y) moments.
"""

import numpy as np

from rcrules.mechanics.arrays import Floats, clamp, total
from rcrules.mechanics.materials import gauss_rule

Moments = tuple[Floats, Floats, Floats]
# Depth, area, x and y of each integration strip, as (strips, n).
Strips = tuple[Floats, Floats, Floats, Floats]

_SQUARE_POINTS, _SQUARE_WEIGHTS = gauss_rule(4)
_CIRCLE_POINTS, _CIRCLE_WEIGHTS = gauss_rule(12)
# Keeps a block of padding from dividing by zero.
_LEAST_SIDE = 1e-20


class Square:
    """Depth is major * u + minor * v, where u and v run from 0 to 1 away from the compressed corner."""

    def __init__(self, cos: Floats, sin: Floats) -> None:
        along_x, along_y = np.abs(cos), np.abs(sin)
        self.height = along_x + along_y
        self.top = self.height / 2
        self._major = np.maximum(along_x, along_y)
        self._minor = np.maximum(np.minimum(along_x, along_y), 1e-30)
        self._u_is_x = along_x >= along_y
        self._signs = np.copysign(1.0, cos), np.copysign(1.0, sin)

    def zone(self, depth: Floats) -> Moments:
        """Area and first moments of the part above `depth`: a full strip and a trapezoid."""
        v1, v2 = self._chord(depth)
        u1, u2 = (((depth - self._minor * v) / self._major).clip(0.0, 1.0) for v in (v1, v2))
        length = v2 - v1
        trapezoid = length * (u1 + u2) / 2
        area = v1 + trapezoid
        about_u = v1 / 2 + length * (u1 * (u1 + u2) + u2 * u2) / 6
        about_v = v1 * (v1 / 2 + trapezoid) + length * length * (u1 + 2 * u2) / 6
        return area, *self._to_xy(area / 2 - about_u, area / 2 - about_v)

    def strips(self, start: Floats, end: Floats) -> Strips:
        """Gauss strips between two depths, split at the corners, where the chord's length has a kink."""
        start, end = clamp(start, 0.0, self.height), clamp(end, 0.0, self.height)
        cuts = np.stack([start, clamp(self._minor, start, end), clamp(self._major, start, end), end])[:, None]
        lengths = cuts[1:] - cuts[:-1]
        shape = len(lengths) * len(_SQUARE_POINTS), start.size
        depth = (cuts[:-1] + lengths * _SQUARE_POINTS).reshape(shape)
        v1, v2 = self._chord(depth)
        area = (lengths / self._major * _SQUARE_WEIGHTS).reshape(shape) * (v2 - v1)
        v = (v1 + v2) / 2
        return depth, area, *self._to_xy(0.5 - (depth - self._minor * v) / self._major, 0.5 - v)

    def _chord(self, depth: Floats) -> tuple[Floats, Floats]:
        """The range of v over which the line at `depth` is inside the square."""
        return ((depth - self._major) / self._minor).clip(0.0, 1.0), (depth / self._minor).clip(0.0, 1.0)

    def _to_xy(self, major: Floats, minor: Floats) -> tuple[Floats, Floats]:
        x, y = np.where(self._u_is_x, major, minor), np.where(self._u_is_x, minor, major)
        return self._signs[0] * x, self._signs[1] * y


class Circle:
    """A chord is named by half the angle that it subtends at the centre."""

    def __init__(self, cos: Floats, sin: Floats) -> None:
        self.height = np.ones_like(cos)
        self.top = self.height / 2
        self._cos, self._sin = cos, sin

    def zone(self, depth: Floats) -> Moments:
        """Area and first moments of the segment above `depth`."""
        depth = clamp(depth, 0.0, 1.0)
        chord = 2 * np.sqrt(depth * (1 - depth))
        moment = chord * chord * chord / 12
        return (_half_angle(depth) - chord * (1 - 2 * depth)) / 4, moment * self._cos, moment * self._sin

    def strips(self, start: Floats, end: Floats) -> Strips:
        """Gauss strips between two depths, spaced by angle, in which the chord's length is smooth."""
        first = _half_angle(start)
        sweep = _half_angle(end) - first
        arm = np.cos(first + sweep * _CIRCLE_POINTS) / 2
        area = (0.5 - 2 * arm * arm) * sweep * _CIRCLE_WEIGHTS
        return 0.5 - arm, area, arm * self._cos, arm * self._sin


class Blocks:
    """Rectangles that do not overlap. Each is a unit square, seen from its own stretch of the direction."""

    def __init__(self, cos: Floats, sin: Floats, blocks: Floats) -> None:
        """`blocks` holds the centres' x and y, the widths and the heights, as (4, blocks, n)."""
        self._x, self._y, self._width, self._height = blocks
        self._area = self._width * self._height
        across, up = (np.maximum(side, _LEAST_SIDE) for side in blocks[2:])
        self._squares = Square((cos * across).ravel(), (sin * up).ravel())
        centres, halves = cos * self._x + sin * self._y, self._squares.top.reshape(self._area.shape)
        self.top = (centres + halves).max(axis=0)
        self.height = self.top - (centres - halves).min(axis=0)
        self._start = self.top - (centres + halves)

    def zone(self, depth: Floats) -> Moments:
        """Area and first moments of the parts above `depth`."""
        area, x, y = (part.reshape(self._area.shape) for part in self._squares.zone((depth - self._start).ravel()))
        x, y = self._x * area + self._width * x, self._y * area + self._height * y
        return total(self._area * area), total(self._area * x), total(self._area * y)

    def strips(self, start: Floats, end: Floats) -> Strips:
        """The strips of every rectangle between two depths."""
        own = self._squares.strips((start - self._start).ravel(), (end - self._start).ravel())
        depth, area, x, y = (part.reshape(-1, *self._area.shape) for part in own)
        found = depth + self._start, area * self._area, self._x + self._width * x, self._y + self._height * y
        depth, area, x, y = (part.reshape(-1, start.size) for part in found)
        return depth, area, x, y


def _half_angle(depth: Floats) -> Floats:
    return 2 * np.arcsin(np.sqrt(clamp(depth, 0.0, 1.0)))
