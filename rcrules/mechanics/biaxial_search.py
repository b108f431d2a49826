"""Two searches for the strain plane whose forces lie on a given ray: a fast one and a sure one.

Rays and points are (3, n) arrays in the space of `UnitSections`; rays have unit length.
"""

import numpy as np

from rcrules.mechanics.arrays import Floats, Indices, clamp
from rcrules.mechanics.biaxial_section import Direction, UnitSections
from rcrules.mechanics.materials import END_GAP
from rcrules.mechanics.roots import Residual, find_roots

# Radians between the ray and the point found.
_TOLERANCE = 1e-10
_NEWTON_STEPS = 16
_DIFFERENCE = 1e-7
_LARGEST_TURN, _LARGEST_LOG_STEP = 0.4, 0.8
# Moments are about this much smaller than forces; stretching them makes the surface rounder.
_ROUNDING = 4.0


def dot(first: Floats, second: Floats) -> Floats:
    return first[0] * second[0] + first[1] * second[1] + first[2] * second[2]


def unit(vector: Floats) -> Floats:
    return vector / np.sqrt(dot(vector, vector))


def misalignment(point: Floats, ray: Floats) -> Floats:
    """The angle between a point and a ray, when small; 2 when they are opposite."""
    gap = unit(point) - ray
    return np.sqrt(dot(gap, gap))


def newton_search(sections: UnitSections, ray: Floats) -> tuple[Floats, Floats]:
    """Turn and reach by Newton's method, NaN where it does not settle.

    It matches latitude and longitude about the nearer pole, which follow reach and turn almost one to one.
    """
    pole = np.where(ray[0] < 0, *sections.poles())
    tilt = pole[1:] / pole[0]
    wanted = _bearings(ray, tilt)
    at_pole = misalignment(pole, ray) <= _TOLERANCE
    found_turn = np.where(at_pole, 0.0, np.nan)
    found_reach = np.where(at_pole, np.where(ray[0] < 0, END_GAP, 1 - END_GAP), np.nan)

    rows = np.arange(at_pole.size)
    turn, log_depth = wanted[1], 0.2 - 0.9 * wanted[0]
    pending = ~at_pole
    for _ in range(_NEWTON_STEPS):
        direction, reach = Direction(sections, turn), _reach(log_depth)
        point = direction.point(reach)
        done = pending & (misalignment(point, ray) <= _TOLERANCE)
        found_turn[rows[done]], found_reach[rows[done]] = turn[done], reach[done]
        pending &= ~done
        if not pending.any():
            break
        if 4 * np.count_nonzero(pending) <= 3 * pending.size:
            keep = np.flatnonzero(pending)
            sections, rows, pending = sections.take(keep), rows[keep], pending[keep]
            turn, log_depth, ray, tilt, wanted = (v.take(keep, axis=-1) for v in (turn, log_depth, ray, tilt, wanted))
            direction, reach, point = Direction(sections, turn), reach[keep], point[:, keep]
        here = _bearings(point, tilt)
        deeper = _bearings(direction.point(_reach(log_depth + _DIFFERENCE)), tilt)
        turned = _bearings(sections.point(turn + _DIFFERENCE, reach), tilt)
        log_step, turn_step = _newton_step(_wrap(wanted - here), _wrap(deeper - here), _wrap(turned - here))
        turn, log_depth = turn + turn_step, log_depth + log_step
    return found_turn, found_reach


def _reach(log_depth: Floats) -> Floats:
    """Reach from the logarithm of c / height."""
    return 1 / (1 + np.exp(-log_depth))


def _bearings(point: Floats, tilt: Floats) -> Floats:
    """Colatitude and longitude, in a space sheared so that the pole lies on the axis."""
    x, y = point[1:] - tilt * point[0]
    return np.array([np.arctan2(_ROUNDING * np.sqrt(x * x + y * y), point[0]), np.arctan2(y, x)])


def _wrap(angle: Floats) -> Floats:
    return angle - 2 * np.pi * np.rint(angle / (2 * np.pi))


def _newton_step(miss: Floats, deeper: Floats, turned: Floats) -> tuple[Floats, Floats]:
    """The steps in log depth and in turn, limited in size."""
    determinant = (deeper[0] * turned[1] - deeper[1] * turned[0]) / _DIFFERENCE
    log_step = (miss[0] * turned[1] - miss[1] * turned[0]) / determinant
    turn_step = (deeper[0] * miss[1] - deeper[1] * miss[0]) / determinant
    # Where the concrete is all stressed and the bars have yielded, only a shallower axis changes anything.
    flat = ~(np.abs(determinant) > 1e-6 * _DIFFERENCE)
    excess = np.maximum(np.maximum(np.abs(log_step) / _LARGEST_LOG_STEP, np.abs(turn_step) / _LARGEST_TURN), 1)
    return np.where(flat, -0.2, log_step / excess), np.where(flat, 0.0, turn_step / excess)


def bracketed_search(sections: UnitSections, ray: Floats) -> tuple[Floats, Floats]:
    """Turn and reach by two nested searches, each of which starts with its root bracketed.

    Seen along the neutral axis, the planes of a turn and of its opposite form a loop round the origin, so
    one of them covers the ray. What is left is a miss along the line of sight. Half a turn later the loop
    is the same and that miss has the other sign, so it is zero somewhere between.
    """

    def residual_of(rows: Indices) -> Residual:
        part, aim = sections.take(rows), ray.take(rows, axis=1)

        def sideways_miss(turn: Floats) -> Floats:
            gap = unit(part.point(*_covering_plane(part, aim, turn))) - aim
            return gap[2] * np.cos(turn) - gap[1] * np.sin(turn)

        return sideways_miss

    # A whole turn is added to keep the root away from 0, where relative round-off sets no limit.
    start = np.arctan2(ray[2], ray[1]) + 2 * np.pi - np.pi / 2 + 1e-6
    ends = start, start + np.pi - 2e-6
    residual = residual_of(np.arange(start.size))
    turn = find_roots(residual_of, ends, (residual(ends[0]), residual(ends[1])), _TOLERANCE)
    return _covering_plane(sections, ray, turn)


def _covering_plane(sections: UnitSections, ray: Floats, turn: Floats) -> tuple[Floats, Floats]:
    """The plane, of this turn or its opposite, whose point hides the ray when seen along the neutral axis."""
    direction = Direction(sections, turn)
    ends = np.full(turn.shape, END_GAP), np.full(turn.shape, 1 - END_GAP)
    tension, squash = (_elevation(direction.point(end), direction) for end in ends)
    wanted = _elevation(ray, direction)
    turn = np.where((wanted < squash) | (wanted > tension), turn + np.pi, turn)

    def residual_of(rows: Indices) -> Residual:
        part = Direction(sections.take(rows), turn[rows])
        aim = _elevation(ray.take(rows, axis=1), part)
        return lambda reach: _elevation(part.point(reach), part) - aim

    residual = residual_of(np.arange(turn.size))
    values = clamp(residual(ends[0]), 0.0, np.inf), clamp(residual(ends[1]), -np.inf, 0.0)
    return turn, find_roots(residual_of, ends, values, _TOLERANCE / 1000, 0.3)


def _elevation(point: Floats, direction: Direction) -> Floats:
    """The angle of a point from pure bending towards tension, seen along the neutral axis."""
    return np.arctan2(-point[0], _ROUNDING * (point[1] * direction.cos + point[2] * direction.sin))
