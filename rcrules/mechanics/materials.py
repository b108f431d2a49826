"""Stress laws of concrete and steel, and the strain plane at failure."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rcrules.mechanics.arrays import Flags, Floats, Rows, clamp, rows_last

# The solvers seek c / (c + height), which lies in (0, 1); this close to an end, the strain is uniform.
END_GAP = 1e-13
_TINY = 1e-300


def gauss_rule(count: int) -> tuple[Floats, Floats]:
    """Gauss-Legendre points and weights on [0, 1], as columns."""
    points, weights = np.polynomial.legendre.leggauss(count)
    return (points[:, None] + 1) / 2, weights[:, None] / 2


def compact_shares(bar_share: Floats) -> Floats | float:
    """Shares as (bars, n); a plain 1 for bars of one grade, which keeps the solvers' inner loops short."""
    return rows_last(bar_share) if (bar_share != 1).any() else 1.0


@dataclass(frozen=True)
class Materials(Rows):
    """One concrete law and one elastic-plastic steel per row; every field has shape (n,).

    Concrete carries nothing below `eps_start`, rises as 1 - (1 - x)**exponent to `f_peak` at `eps_peak`,
    and stays there. A rectangular block has `eps_start == eps_peak`. The extreme fibre fails at `eps_cu`
    and a uniformly compressed section at `eps_squash`.

    The methods take arrays whose last axis is the row.
    """

    f_peak: Floats
    eps_start: Floats
    eps_peak: Floats
    exponent: Floats
    eps_cu: Floats
    eps_squash: Floats
    f_yield: Floats
    Es: Floats

    @cached_property
    def curved(self) -> Flags:
        """Whether the law has a rising branch, which a rectangular block lacks."""
        return self.eps_peak > self.eps_start

    @cached_property
    def any_curved(self) -> bool:
        return bool(self.curved.any())

    def curvature(self, c: Floats, height: Floats) -> Floats:
        """Strain per mm at failure; the strain at a depth is curvature * (c - depth).

        With the neutral axis beyond the section, the plane turns about the fibre at `eps_squash`.
        """
        pivot = (1 - self.eps_squash / self.eps_cu) * height
        return np.where(c > height, self.eps_squash / (c - pivot), self.eps_cu / c)

    def rising_stress(self, strain: Floats) -> Floats:
        """Concrete stress of a curved law. Finite, but meaningless, for a block."""
        span = np.where(self.curved, self.eps_peak - self.eps_start, 1.0)
        to_go = clamp((self.eps_peak - strain) / span, _TINY, 1.0)
        # np.power takes shortcuts for a single exponent, so a lone row would round differently.
        return self.f_peak * (1 - np.exp(self.exponent * np.log(to_go)))

    def bar_response(self, strain: Floats, strain_across: Floats, area: Floats, limit: Floats) -> tuple[Floats, Floats]:
        """Steel stress, and force net of the displaced concrete.

        `strain_across` is curvature * bar size, and `limit` is each bar's yield stress.
        """
        # This is the solvers' innermost step. Working in place keeps its arrays in the processor's cache.
        stress = self.Es * strain
        np.minimum(np.maximum(stress, -limit, out=stress), limit, out=stress)
        force = self._displaced_stress(strain, strain_across)
        np.subtract(stress, force, out=force)
        force *= area
        return stress, force

    def _displaced_stress(self, strain: Floats, strain_across: Floats) -> Floats:
        if self.any_curved and self.curved.all():
            return self.rising_stress(strain)
        # The edge of a block crosses a bar gradually, so that the section's forces are continuous.
        stress = strain - self.eps_start
        stress /= strain_across.clip(_TINY, np.inf)
        stress += 0.5
        stress.clip(0.0, 1.0, out=stress)
        stress *= self.f_peak
        return np.where(self.curved, self.rising_stress(strain), stress) if self.any_curved else stress
