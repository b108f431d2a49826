"""A bracketing root finder for many independent equations at once."""

from collections.abc import Callable

import numpy as np

from rcrules.mechanics.arrays import Floats, Indices, clamp

Residual = Callable[[Floats], Floats]

_MOST_STEPS = 120
_ROUND_OFF = 4e-16


def find_roots(
    residual_of: Callable[[Indices], Residual],
    bracket: tuple[Floats, Floats],
    values: tuple[Floats, Floats],
    tolerance: float,
    first_step: Floats | float = 0.5,
) -> Floats:
    """Solve residual(x) = 0 in each row by Chandrupatla's method; NaN where no root is found.

    `residual_of(rows)` gives the function for those rows, and `values` are its values at the ends of
    `bracket`. The first trial lies `first_step` of the way along the bracket. A row's root is fixed when
    it first meets the tolerance, or when its bracket has closed to round-off.
    """
    (a, b), (fa, fb) = bracket, values
    roots = np.where(np.abs(fa) <= tolerance, a, np.where(np.abs(fb) <= tolerance, b, np.nan))
    rows = np.flatnonzero(np.isnan(roots) & (fa * fb < 0))
    a, b, fa, fb, step = (v[rows] for v in (a, b, fa, fb, np.broadcast_to(first_step, roots.shape)))
    pending = np.ones(rows.size, dtype=bool)
    residual = residual_of(rows)
    for _ in range(_MOST_STEPS if rows.size else 0):
        x = a + step * (b - a)
        fx = residual(x)
        crossed = (fx > 0) != (fa > 0)
        old, f_old = np.where(crossed, b, a), np.where(crossed, fb, fa)
        a, fa, b, fb = x, fx, np.where(crossed, a, b), np.where(crossed, fa, fb)
        least_step = _ROUND_OFF * np.abs(a / (b - a))
        pending &= ~np.isnan(fx)
        done = pending & ((np.abs(fx) <= tolerance) | (least_step > 0.5))
        roots[rows[done]] = x[done]
        pending &= ~done
        left = np.count_nonzero(pending)
        if not left:
            break
        step = clamp(_next_step(a, b, old, fa, fb, f_old), least_step, 1 - least_step)
        if 2 * left <= rows.size:  # Dropping finished rows costs a copy, so wait until it pays.
            a, b, fa, fb, step = (v[pending] for v in (a, b, fa, fb, step))
            rows, pending = rows[pending], pending[pending]
            residual = residual_of(rows)
    return roots


def _next_step(a: Floats, b: Floats, c: Floats, fa: Floats, fb: Floats, fc: Floats) -> Floats:
    """Inverse quadratic interpolation where it is monotonic over the bracket, else bisection."""
    xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
    smooth = (phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi)
    step = fa / (fc - fb) * (fc / (fa - fb) + (c - a) / (b - a) * fb / (fc - fa))
    return np.where(smooth, step, 0.5)
