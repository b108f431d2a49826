"""States along the moment-curvature line of a stack, with concrete that softens past its peak."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from rcrules.mechanics.arrays import Floats, Indices, Rows, clamp, rows_last, total
from rcrules.mechanics.bending import Stack
from rcrules.mechanics.materials import compact_shares, gauss_rule
from rcrules.mechanics.roots import Residual, find_roots

# Two points integrate a parabola times a lever arm exactly.
_POINTS, _WEIGHTS = gauss_rule(2)
# Softening can give several states of equilibrium, so the first is bracketed by a scan.
_SCAN = np.linspace(1e-9, 1 - 1e-9, 25)
_TOLERANCE = 1e-4  # N


@dataclass(frozen=True)
class SofteningLaw(Rows):
    """Concrete rises as a parabola to `peak` at `eps_peak`, then loses `decay` of it per unit strain, down to the
    share `floor`. It carries no tension. Steel is elastic-plastic."""

    peak: Floats
    eps_peak: Floats
    decay: Floats
    floor: Floats
    f_yield: Floats
    Es: Floats

    def concrete(self, strain: Floats) -> Floats:
        rise = clamp(strain / self.eps_peak, 0.0, 1.0)
        fall = clamp(1 - self.decay * (strain - self.eps_peak), self.floor, 1.0)
        return self.peak * rise * (2 - rise) * fall


@dataclass(frozen=True)
class State(Rows):
    """NaN where the section cannot carry its axial force in this state. The moment is about the gross centroid."""

    top_strain: Floats
    curvature: Floats
    moment: Floats


# Gives the top strain and the curvature of some rows, from a number between 0 and 1.
_Plane = Callable[[Indices, Floats], tuple[Floats, Floats]]


def deepest_bar(stack: Stack) -> Floats:
    return np.where(stack.bar_area > 0, stack.bar_depth, 0.0).max(axis=1)


def at_top_strain(stack: Stack, law: SofteningLaw, axial: Floats, strain: Floats) -> State:
    """The state with the shallowest neutral axis in which the compression face has this strain."""
    height = stack.height
    return _solve(stack, law, axial, lambda rows, x: (strain[rows], strain[rows] * (1 - x) / (height[rows] * x)))


def at_first_yield(stack: Stack, law: SofteningLaw, axial: Floats, most_strain: Floats) -> State:
    """The state in which a bar first yields in tension, if the compression face is then within `most_strain`."""
    first = State(*np.full((3, len(axial)), np.nan))
    waiting = stack.bar_area > 0
    while (rows := np.flatnonzero(waiting.any(axis=1))).size:
        share = np.where(waiting, stack.bar_share, 0.0).max(axis=1, keepdims=True)
        of_grade = waiting & ~(stack.bar_share < share)
        depth, eps_y = np.where(of_grade, stack.bar_depth, 0.0).max(axis=1), share[:, 0] * law.f_yield / law.Es
        plane = _yielding(depth[rows], eps_y[rows], most_strain[rows])
        found = _solve(stack.take(rows), law.take(rows), axial[rows], plane)
        sooner = np.isnan(first.curvature[rows]) | (found.curvature < first.curvature[rows])
        for name, column in found.columns().items():
            getattr(first, name)[rows[sooner]] = column[sooner]
        waiting &= ~of_grade
    return first


def _yielding(depth: Floats, eps_y: Floats, most_strain: Floats) -> _Plane:
    def plane(rows: Indices, x: Floats) -> tuple[Floats, Floats]:
        curvature = x * (most_strain[rows] + eps_y[rows]) / depth[rows]
        return curvature * depth[rows] - eps_y[rows], curvature

    return plane


def _solve(stack: Stack, law: SofteningLaw, axial: Floats, plane: _Plane) -> State:
    def residual_of(rows: Indices) -> Residual:
        part, own = stack.take(rows), law.take(rows)
        return lambda x: _resultants(part, own, *plane(rows, x))[0] - axial[rows]

    every = np.arange(len(axial))
    with np.errstate(all="ignore"):
        residual = residual_of(every)
        scanned = np.array([residual(np.full(len(every), x)) for x in _SCAN])
        above = np.maximum((scanned >= 0).argmax(axis=0), 1)
        ends = (scanned[above - 1, every], scanned[above, every])
        strain, curvature = plane(every, find_roots(residual_of, (_SCAN[above - 1], _SCAN[above]), ends, _TOLERANCE))
        moment = _resultants(stack, law, strain, curvature)[1]
    return State(np.where(np.isnan(moment), np.nan, strain), curvature, moment)


def _resultants(stack: Stack, law: SofteningLaw, strain: Floats, curvature: Floats) -> tuple[Floats, Floats]:
    top, bottom, width, depth, area = map(
        rows_last, (stack.top, stack.bottom, stack.width, stack.bar_depth, stack.bar_area)
    )
    centroid = total(width * (bottom**2 - top**2)) / (2 * total(width * (bottom - top)))
    bar_strain = strain - curvature * depth
    limit = law.f_yield * compact_shares(stack.bar_share)
    bars = area * (clamp(law.Es * bar_strain, -limit, limit) - law.concrete(bar_strain))
    force, moment = total(bars), total(bars * (centroid - depth))
    start = top
    for corner in (law.eps_peak + (1 - law.floor) / law.decay, law.eps_peak, 0.0):
        end = clamp((strain - corner) / curvature, start, bottom)
        for point, weight in zip(_POINTS, _WEIGHTS, strict=True):
            level = start + (end - start) * point
            part = law.concrete(strain - curvature * level) * width * (end - start) * weight
            force, moment = force + total(part), moment + total(part * (centroid - level))
        start = end
    return force, moment
