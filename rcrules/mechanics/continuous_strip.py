"""An elastic strip over rigid supports, by the equation of three moments. It starts at a pin."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64]

_SLICES = 600


class SpanForces(NamedTuple):
    """At points along one span, from its start. A sagging moment is positive."""

    x: Numbers
    shear: Numbers
    moment: Numbers

    @property
    def peak(self) -> float:
        """Where the moment is greatest, under a load that acts one way."""
        return float(np.interp(0.0, -self.shear, self.x))

    def at(self, x: float) -> tuple[float, float]:
        """The shear and the moment."""
        return float(np.interp(x, self.x, self.shear)), float(np.interp(x, self.x, self.moment))


def strip_forces(
    lengths: Sequence[float],
    stiffnesses: Sequence[float],
    load: Callable[[Numbers], Numbers],
    breaks: Sequence[float] = (),
    *,
    ends_fixed: bool,
) -> list[SpanForces]:
    """`load` takes distances from the strip's start, and is linear between the `breaks`."""
    starts = np.cumsum([0.0, *lengths[:-1]]).tolist()
    free = [_simple_span(start, length, load, breaks) for start, length in zip(starts, lengths, strict=True)]
    count = len(lengths)
    flexibility, rotation = np.zeros((count + 1, count + 1)), np.zeros(count + 1)
    for i, (span, length, stiffness) in enumerate(zip(free, lengths, stiffnesses, strict=True)):
        flexibility[i : i + 2, i : i + 2] += np.array([[2, 1], [1, 2]]) * length / 6 / stiffness
        for end, weight in enumerate((1 - span.x / length, span.x / length)):
            rotation[i + end] += _running_integral(span.moment * weight, span.x)[-1] / stiffness
    held = slice(1, count + ends_fixed)
    moments = np.zeros(count + 1)
    moments[held] = np.linalg.solve(flexibility[held, held], -rotation[held])
    return [
        SpanForces(x, shear + (last - first) / x[-1], moment + first * (1 - x / x[-1]) + last * (x / x[-1]))
        for (x, shear, moment), first, last in zip(free, moments[:-1], moments[1:], strict=True)
    ]


def _simple_span(
    start: float, length: float, load: Callable[[Numbers], Numbers], breaks: Sequence[float]
) -> SpanForces:
    inside = [each - start for each in breaks if 0 < each - start < length]
    x = np.sort(np.concatenate([np.linspace(0, length, _SLICES + 1), inside]))
    carried = np.concatenate([[0.0], np.cumsum(load(start + (x[:-1] + x[1:]) / 2) * np.diff(x))])
    turning = _running_integral(carried, x)
    return SpanForces(x, turning[-1] / length - carried, turning[-1] * (x / length) - turning)


def _running_integral(values: Numbers, x: Numbers) -> Numbers:
    return np.concatenate([[0.0], np.cumsum((values[:-1] + values[1:]) / 2 * np.diff(x))])
