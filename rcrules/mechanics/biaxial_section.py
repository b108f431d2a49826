"""Rectangular, circular and flanged sections with any bars, and the forces of one strain plane on them.

x runs along b and y along h, from the centroid. Positive Mx compresses the +y face, positive My the +x face.
"""

from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from rcrules.mechanics.arrays import Flags, Floats, Indices, Rows, rows_last, total, unset
from rcrules.mechanics.biaxial_shapes import Blocks, Circle, Moments, Square
from rcrules.mechanics.materials import END_GAP, Materials

# Bars are worked on in bundles of about this many values, which stay in the processor's cache.
_VALUES_PER_BUNDLE = 24_000


@dataclass(frozen=True)
class Sections(Rows):
    """Outlines (s,) and bars (s, m). A circle has b == h == its diameter. Bars of zero area are padding.

    A flanged section is made of `blocks` (s, k, 4): rectangles that do not overlap, each as the x and y of its centre,
    its width and its height. Its b and h are the overall sizes. Blocks of zeros are padding.
    """

    b: Floats
    h: Floats
    circular: Flags
    bar_x: Floats
    bar_y: Floats
    bar_area: Floats
    bar_size: Floats
    bar_share: Floats = field(default_factory=unset)  # each bar's yield stress over `f_yield`; 1 if left out
    blocks: Floats = field(default_factory=unset)

    def __post_init__(self) -> None:
        if self.bar_share.ndim == 1:
            object.__setattr__(self, "bar_share", np.ones(self.bar_area.shape))
        if self.blocks.ndim == 1:
            object.__setattr__(self, "blocks", np.zeros((self.b.size, 0, 4)))

    def flanged(self) -> Flags:
        return np.asarray(self.blocks.any(axis=(1, 2)))

    def bar_counts(self) -> Indices:
        """The number of bars in each section, up to its trailing padding."""
        return ((self.bar_area != 0) * np.arange(1, self.bar_area.shape[1] + 1)).max(axis=1, initial=0)

    def trimmed(self, count: int) -> Self:
        """The same sections with only their first `count` bars."""
        return replace(self, **{name: v[:, :count] for name, v in self.columns().items() if v.ndim == 2})


@dataclass(frozen=True)
class Strength(Rows):
    """Points on the nominal surface: (axial, mx, my) is `scale` times the load.

    `angle` (radians from +x towards +y) points from the neutral axis to the compressed side, and `c` is the
    depth of that axis. `eps_t` is the strain of the deepest bar, tension positive, and 0 without bars.
    Uniform strain is a limit: `c` is then huge (compression) or next to 0 with a huge `eps_t` (tension).
    """

    scale: Floats
    axial: Floats
    mx: Floats
    my: Floats
    c: Floats
    angle: Floats
    eps_t: Floats


@dataclass(frozen=True)
class UnitSections:
    """One section per row, all of one shape, with x divided by b and y by h; the row is the last axis.

    Plane sections stay plane under that stretch, so a long wall is solved as easily as a square column.
    A strain plane is a `turn`, the stretched counterpart of the angle, and a `reach`, c / (c + height).
    A point of the surface is (P, My / b, Mx / h). `area`, `size` and `f_yield` have one line if all bars share it.
    """

    circular: bool
    b: Floats
    h: Floats
    x: Floats
    y: Floats
    area: Floats
    size: Floats
    f_yield: Floats
    materials: Materials
    blocks: Floats | None = None  # as (4, k, n)

    @classmethod
    def of(cls, sections: Sections, materials: Materials, index: Indices | None = None) -> Self:
        """Row i has the section `index[i]`. Without `index`, there is a row for each section."""
        used, index = np.unique(np.arange(sections.b.size) if index is None else index, return_inverse=True)
        own = sections.take(used)
        own = own.trimmed(own.bar_counts().max(initial=0))
        b, h = own.b, own.h
        x, y = (rows_last(own.bar_x) / b).take(index, -1), (rows_last(own.bar_y) / h).take(index, -1)
        area, size, share = (rows_last(_shared(v)).take(index, -1) for v in (own.bar_area, own.bar_size, own.bar_share))
        blocks = (rows_last(own.blocks) / np.array([b, h, b, h])[:, None]).take(index, -1) if own.blocks.any() else None
        f_yield = materials.f_yield * share
        return cls(bool(own.circular.any()), b[index], h[index], x, y, area, size, f_yield, materials, blocks)

    def take(self, rows: Indices) -> Self:
        arrays = {name: v.take(rows, axis=-1) for name, v in vars(self).items() if isinstance(v, np.ndarray)}
        return replace(self, materials=self.materials.take(rows), **arrays)  # type: ignore[arg-type]

    def shape(self, cos: Floats, sin: Floats) -> Blocks | Circle | Square:
        if self.blocks is not None:
            return Blocks(cos, sin, self.blocks)
        return (Circle if self.circular else Square)(cos, sin)

    def point(self, turn: Floats, reach: Floats) -> Floats:
        """The point of the surface that a strain plane gives, as (3, n)."""
        return Direction(self, turn).point(reach)

    def poles(self) -> tuple[Floats, Floats]:
        """The points of uniform tension and of uniform compression."""
        is_new = np.arange(self.b.size) == 0
        for values in (*vars(self).values(), *self.materials.columns().values()):
            if isinstance(values, np.ndarray):
                is_new[1:] |= (values[..., 1:] != values[..., :-1]).any(axis=tuple(range(values.ndim - 1)))
        # Neighbouring rows mostly differ in their loads alone.
        firsts, run = np.flatnonzero(is_new), np.cumsum(is_new) - 1
        direction = Direction(self.take(firsts), np.zeros(firsts.size))
        tension, squash = (direction.point(np.full(firsts.size, end))[:, run] for end in (END_GAP, 1 - END_GAP))
        return tension, squash


def _shared(by_bar: Floats) -> Floats:
    """One column, if the bars of every section are alike in this."""
    return by_bar[:, :1] if (by_bar == by_bar[:, :1]).all() else by_bar


class Direction:
    """The strain planes of one turn. Depths are in the stretched section."""

    def __init__(self, sections: UnitSections, turn: Floats) -> None:
        self.sections = sections
        self.cos, self.sin = np.cos(turn), np.sin(turn)
        self.shape = sections.shape(self.cos, self.sin)
        count = 1 + _VALUES_PER_BUNDLE // max(turn.size, 1)
        self._bundles = [slice(first, first + count) for first in range(0, len(sections.x), count)]
        self.bar_depth = np.empty(sections.x.shape)
        for bundle in self._bundles:
            depth = np.multiply(self.cos, sections.x[bundle], out=self.bar_depth[bundle])
            np.subtract(self.shape.top, depth, out=depth)
            depth -= self.sin * sections.y[bundle]
        self._gradient = self.cos / sections.b, self.sin / sections.h
        self.depth_per_mm = np.sqrt(np.square(self._gradient[0]) + np.square(self._gradient[1]))

    def plane(self, reach: Floats) -> tuple[Floats, Floats]:
        """Neutral-axis depth and curvature."""
        c = self.shape.height * reach / (1 - reach)
        return c, self.sections.materials.curvature(c, self.shape.height)

    def concrete(self, c: Floats, curvature: Floats) -> Moments:
        """Force of the gross concrete, and its first moments."""
        materials = self.sections.materials
        knee = c - materials.eps_peak / curvature
        force, x, y = (materials.f_peak * moment for moment in self.shape.zone(knee))
        if materials.any_curved:
            depth, area, at_x, at_y = self.shape.strips(knee, c - materials.eps_start / curvature)
            strip = area * materials.rising_stress(curvature * (c - depth))
            force, x, y = force + total(strip), x + total(strip * at_x), y + total(strip * at_y)
        box = self.sections.b * self.sections.h
        return box * force, box * x, box * y

    def bars(self, c: Floats, curvature: Floats, bundle: slice = slice(None)) -> tuple[Floats, Floats, Floats]:
        """Strain, stress and net force of each bar."""
        sections = self.sections
        size, area, limit = (v[bundle] if len(v) > 1 else v for v in (sections.size, sections.area, sections.f_yield))
        strain = c - self.bar_depth[bundle]
        strain *= curvature
        return strain, *sections.materials.bar_response(strain, curvature * self.depth_per_mm * size, area, limit)

    def point(self, reach: Floats) -> Floats:
        plane = self.plane(reach)
        steel = np.zeros((3, reach.size))
        for bundle in self._bundles:
            force = self.bars(*plane, bundle)[2]
            for axis, terms in (1, force * self.sections.x[bundle]), (2, force * self.sections.y[bundle]), (0, force):
                terms[0] += steel[axis]  # so that the bars add up in their order, however they are bundled
                steel[axis] = total(terms)
        return np.array(self.concrete(*plane)) + steel

    def strength(self, reach: Floats) -> Strength:
        """The plane and its forces in the real section, with a scale of 1."""
        sections = self.sections
        axial, x, y = self.point(reach)
        c, curvature = self.plane(reach)
        deepest = np.where(sections.area > 0, self.bar_depth, 0.0).max(axis=0, initial=0.0)
        return Strength(
            scale=np.ones_like(c),
            axial=axial,
            mx=y * sections.h,
            my=x * sections.b,
            c=c / self.depth_per_mm,
            angle=np.arctan2(self._gradient[1], self._gradient[0]),
            eps_t=curvature * np.where(sections.area.any(axis=0), deepest - c, 0.0),
        )
