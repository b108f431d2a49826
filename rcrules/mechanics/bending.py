"""Bending about one axis of a section made of stacked rectangles."""

from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from rcrules.mechanics.arrays import Flags, Floats, Indices, Rows, clamp, in_chunks, rows_last, total, unset
from rcrules.mechanics.materials import END_GAP, Materials, compact_shares, gauss_rule
from rcrules.mechanics.roots import Residual, find_roots

_CHUNK = 4096
_GAUSS_POINTS, _GAUSS_WEIGHTS = gauss_rule(6)
_FIRST_TRIAL = 0.15
# Of the range from the tension limit to the squash load.
_TOLERANCE = 1e-11


@dataclass(frozen=True)
class Stack(Rows):
    """Rectangles (n, k) and bar layers (n, m), with depths from the compression face.

    Rectangles of zero width and layers of zero area are padding. Rectangles that overlap are summed.
    """

    top: Floats
    bottom: Floats
    width: Floats
    bar_depth: Floats
    bar_area: Floats
    bar_size: Floats
    bar_share: Floats = field(default_factory=unset)  # each bar's yield stress over `f_yield`; 1 if left out

    def __post_init__(self) -> None:
        if self.bar_share.ndim == 1:
            object.__setattr__(self, "bar_share", np.ones(self.bar_area.shape))

    @property
    def height(self) -> Floats:
        return _deepest(rows_last(self.bottom), rows_last(self.width))

    def flipped(self) -> Self:
        """The same section with its other face in compression."""
        height = self.height[:, None]
        return replace(self, top=height - self.bottom, bottom=height - self.top, bar_depth=height - self.bar_depth)


@dataclass(frozen=True)
class Bending(Rows):
    """Nominal strength at a given axial force.

    `moment` is about the gross centroid. `eps_t` is the strain of the deepest bar, tension positive, and 0
    without bars. Beyond the tension or squash limit, `carried` is False, `moment` is 0, and `c` and `eps_t`
    are those of the limit. A row that could not be solved is NaN and not carried.
    """

    c: Floats
    moment: Floats
    eps_t: Floats
    carried: Flags


@dataclass(frozen=True)
class Forces(Rows):
    """One strain state. The concrete force is gross; `bar_force` is net of the displaced concrete."""

    concrete_force: Floats
    concrete_depth: Floats
    centroid: Floats
    bar_strain: Floats
    bar_stress: Floats
    bar_force: Floats


def _deepest(depth: Floats, amount: Floats) -> Floats:
    return np.where(amount > 0, depth, 0.0).max(axis=0, initial=0.0)


class _Section:
    """A stack laid out for repeated evaluation, with the row as the last axis."""

    def __init__(self, stack: Stack) -> None:
        self.top, self.bottom, self.width = map(rows_last, (stack.top, stack.bottom, stack.width))
        self.depth, self.area, self.size = map(rows_last, (stack.bar_depth, stack.bar_area, stack.bar_size))
        self.share = compact_shares(stack.bar_share)
        self.height = _deepest(self.bottom, self.width)

    def centroid(self) -> Floats:
        areas = self.width * (self.bottom - self.top)
        return total(areas * (self.top + self.bottom)) / (2 * total(areas))

    def neutral_axis(self, reach: Floats) -> Floats:
        """The depth c at which c / (c + height) is `reach`."""
        return self.height * reach / (1 - reach)

    def concrete(self, materials: Materials, c: Floats, curvature: Floats) -> list[tuple[Floats, Floats]]:
        """The compressed concrete as pairs of force and depth, each of shape (parts, n)."""
        knee = clamp(c - materials.eps_peak / curvature, self.top, self.bottom)
        parts = [(materials.f_peak * self.width * (knee - self.top), (self.top + knee) / 2)]
        if materials.any_curved:
            rise = clamp(c - materials.eps_start / curvature, knee, self.bottom) - knee
            for start, length, width in zip(knee, rise, self.width, strict=True):
                depth = start + length * _GAUSS_POINTS
                stress = materials.rising_stress(curvature * (c - depth))
                parts.append((stress * (width * length) * _GAUSS_WEIGHTS, depth))
        return parts

    def bars(self, materials: Materials, c: Floats, curvature: Floats) -> tuple[Floats, Floats, Floats]:
        """Strain, stress and net force of each layer."""
        strain = curvature * (c - self.depth)
        return strain, *materials.bar_response(strain, curvature * self.size, self.area, materials.f_yield * self.share)

    def axial(self, materials: Materials, reach: Floats) -> Floats:
        c = self.neutral_axis(reach)
        curvature = materials.curvature(c, self.height)
        concrete = sum(total(force) for force, _ in self.concrete(materials, c, curvature))
        return concrete + total(self.bars(materials, c, curvature)[2])

    def forces(self, materials: Materials, c: Floats) -> Forces:
        curvature = materials.curvature(c, self.height)
        force, depth = map(np.concatenate, zip(*self.concrete(materials, c, curvature), strict=True))
        resultant = total(force)
        position = np.where(resultant == 0, 0.0, total(force * depth) / resultant)
        return Forces(resultant, position, self.centroid(), *(v.T for v in self.bars(materials, c, curvature)))


@np.errstate(all="ignore")
def forces_at(stack: Stack, materials: Materials, c: Floats) -> Forces:
    """The forces at failure with the neutral axis at depth `c`."""
    section = _Section(stack)
    return section.forces(materials, np.maximum(c, END_GAP * section.height))


@np.errstate(all="ignore")
def bending_strength(stack: Stack, materials: Materials, axial: Floats) -> Bending:
    """The nominal moment that each row carries together with its axial force."""
    axial = np.broadcast_to(axial, materials.f_peak.shape)
    return in_chunks(lambda part: _solve(stack.take(part), materials.take(part), axial[part]), axial.size, _CHUNK)


def _solve(stack: Stack, materials: Materials, axial: Floats) -> Bending:
    section = _Section(stack)
    ends = np.full(axial.shape, END_GAP), np.full(axial.shape, 1 - END_GAP)
    tension, squash = (section.axial(materials, end) for end in ends)
    span = np.where(stack.finite() & materials.finite() & (squash > tension), squash - tension, np.nan)
    target = clamp(axial, tension, squash)

    def residual_of(rows: Indices) -> Residual:
        whole = rows.size == axial.size
        part, laws = (section, materials) if whole else (_Section(stack.take(rows)), materials.take(rows))
        wanted, unit = target[rows], span[rows]
        return lambda reach: (part.axial(laws, reach) - wanted) / unit

    values = (tension - target) / span, (squash - target) / span
    c = section.neutral_axis(find_roots(residual_of, ends, values, _TOLERANCE, _FIRST_TRIAL))
    solved = ~np.isnan(c)
    carried = solved & (np.abs(axial - target) <= _TOLERANCE * span)

    forces = section.forces(materials, c)
    moment = forces.concrete_force * (forces.centroid - forces.concrete_depth)
    moment += total(forces.bar_force.T * (forces.centroid - section.depth))
    deepest = _deepest(section.depth, section.area)
    eps_t = materials.curvature(c, section.height) * (deepest - c)
    nothing = np.where(solved, 0.0, np.nan)
    plain = total(section.area) == 0
    return Bending(
        c=c,
        moment=np.where(carried & ~(plain & (axial <= 0)), moment, nothing),
        eps_t=np.where(plain, nothing, eps_t),
        carried=carried,
    )


@np.errstate(all="ignore")
def cracked_inertia(stack: Stack, modular_ratio: Floats) -> tuple[Floats, Floats]:
    """Neutral-axis depth and second moment of area of the elastic, cracked, transformed section."""
    section = _Section(stack)
    ratio = np.broadcast_to(modular_ratio, section.height.shape)

    def residual_of(rows: Indices) -> Residual:
        part, part_ratio = _Section(stack.take(rows)), ratio[rows]
        unit = total(part.width * (part.bottom - part.top)) * part.height
        return lambda c: _cracked_moments(part, part_ratio, c)[0] / unit

    ends = np.zeros_like(section.height), section.height
    residual = residual_of(np.arange(ratio.size))
    c = find_roots(residual_of, ends, (residual(ends[0]), residual(ends[1])), 1e-14, 0.3)
    return c, _cracked_moments(section, ratio, c)[1]


def _cracked_moments(section: _Section, modular_ratio: Floats, c: Floats) -> tuple[Floats, Floats]:
    """First and second moments of the transformed area about a neutral axis at depth `c`."""
    far, near = np.maximum(c - section.top, 0), np.maximum(c - section.bottom, 0)
    arm = c - section.depth
    steel = section.area * (modular_ratio - (arm > 0)) * arm
    first = total(section.width * (far * far - near * near)) / 2 + total(steel)
    second = total(section.width * (far * far * far - near * near * near)) / 3 + total(steel * arm)
    return first, second
