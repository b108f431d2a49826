"""A section made of rectangles, and the elastic stress in its gross concrete."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from rcrules.mechanics.arrays import Floats

Spot = tuple[float, float]


class Block(NamedTuple):
    """A rectangle, by its centre."""

    x: float
    y: float
    width: float
    height: float

    @classmethod
    def between(cls, left: float, bottom: float, right: float, top: float) -> Block:
        return cls((left + right) / 2, (bottom + top) / 2, right - left, top - bottom)

    @property
    def area(self) -> float:
        return self.width * self.height

    @property
    def edges(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top."""
        return self.x - self.width / 2, self.y - self.height / 2, self.x + self.width / 2, self.y + self.height / 2

    def corners(self) -> list[Spot]:
        left, bottom, right, top = self.edges
        return [(left, bottom), (right, bottom), (right, top), (left, top)]

    def holds(self, x: float, y: float) -> bool:
        return abs(x - self.x) < self.width / 2 and abs(y - self.y) < self.height / 2


class GrossSection(NamedTuple):
    """`x` and `y` place the centroid, about which the second moments are taken."""

    area: float
    x: float
    y: float
    Ix: float
    Iy: float
    Ixy: float

    def stress(self, spot: Spot, axial: Floats, mx: Floats, my: Floats) -> Floats:
        """Compression is positive. Positive Mx compresses the +y side, and positive My the +x side."""
        x, y = spot[0] - self.x, spot[1] - self.y
        bending = mx * (self.Iy * y - self.Ixy * x) + my * (self.Ix * x - self.Ixy * y)
        return axial / self.area + bending / (self.Ix * self.Iy - self.Ixy**2)


def gross_section(blocks: Sequence[Block]) -> GrossSection:
    """Of blocks that do not overlap."""
    area = math.fsum(block.area for block in blocks)
    x, y = (math.fsum(block.area * block[axis] for block in blocks) / area for axis in (0, 1))
    about_x = math.fsum(block.area * ((block.y - y) ** 2 + block.height**2 / 12) for block in blocks)
    about_y = math.fsum(block.area * ((block.x - x) ** 2 + block.width**2 / 12) for block in blocks)
    product = math.fsum(block.area * (block.x - x) * (block.y - y) for block in blocks)
    return GrossSection(area, x, y, about_x, about_y, product)


def _grid(blocks: Sequence[Block]) -> tuple[list[float], list[float], set[tuple[int, int]]]:
    """The lines through every edge, and the cells between them that are filled."""
    xs, ys = (sorted({round(edge, 6) for block in blocks for edge in block.edges[axis::2]}) for axis in (0, 1))
    filled = {
        (i, j)
        for i, across in enumerate(pairwise(xs))
        for j, up in enumerate(pairwise(ys))
        if any(block.holds(sum(across) / 2, sum(up) / 2) for block in blocks)
    }
    return xs, ys, filled


def merged(blocks: Sequence[Block]) -> list[Block]:
    """The same concrete as blocks that do not overlap, whatever the order of those given."""
    xs, ys, filled = _grid(blocks)
    found = []
    for j, (bottom, top) in enumerate(pairwise(ys)):
        for is_filled, run in groupby(range(len(xs) - 1), key=[(i, j) in filled for i in range(len(xs))].__getitem__):
            columns = list(run)
            if is_filled:
                found.append(Block.between(xs[columns[0]], bottom, xs[columns[-1] + 1], top))
    return found


def boundary(blocks: Sequence[Block]) -> list[Spot]:
    """The points round a section that is in one piece and has no hole, anticlockwise."""
    xs, ys, filled = _grid(blocks)
    following: dict[tuple[int, int], tuple[int, int]] = {}
    for i, j in filled:
        corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1), (i, j)]
        beyond = [(i, j - 1), (i + 1, j), (i, j + 1), (i - 1, j)]
        following |= {a: b for (a, b), cell in zip(pairwise(corners), beyond, strict=True) if cell not in filled}
    path = [min(following)]
    while (point := following.pop(path[-1])) != path[0]:
        path.append(point)
    return [(xs[i], ys[j]) for i, j in path]
