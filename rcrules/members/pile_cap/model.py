"""The keys of a pile cap."""

from __future__ import annotations

import itertools
import math
from functools import cached_property
from typing import Annotated, Any, ClassVar, Literal, Self

import numpy as np
from pydantic import Field, ValidationInfo, model_validator

from rcrules import limits
from rcrules.mechanics import polygons
from rcrules.members.fields import ANY_CASE, Offset, Part, measure
from rcrules.members.loads import LoadRows
from rcrules.members.parts.foundation import Pad, in_both_senses
from rcrules.members.pile_cap.outline import Outline, counter_clockwise, with_extents
from rcrules.notation import Spaced
from rcrules.rulebook.arithmetic import Array
from rcrules.validation import FieldError

# Piles stand in one line if they stray from it by less than this share of its length, as rounded positions do.
_IN_LINE = 1e-2


class Piles(Part):
    diameter: Annotated[float, measure("mm", 100, 5_000)]
    kind: Annotated[Literal["precast", "cast_in_place", "steel"], ANY_CASE] | None = None
    capacity: Annotated[float, measure("kN", 10, 100_000)] | None = None
    uplift_capacity: Annotated[float, measure("kN", 0, 100_000)] = 0.0
    positions: Annotated[list[tuple[Offset, Offset]], Field(min_length=1, max_length=limits.PILES)]


class PileCap(Pad):
    piles: Piles
    tie_beams: bool = False
    outline: Outline | None = None

    on_piles: ClassVar[bool] = True

    @model_validator(mode="before")
    @classmethod
    def _sized_by_outline(cls, keys: Any, info: ValidationInfo) -> Any:
        return with_extents(keys, info) if isinstance(keys, dict) and "outline" in keys else keys

    @cached_property
    def plan(self) -> polygons.Polygon:
        return counter_clockwise(self.outline) if self.outline else super().plan

    @cached_property
    def shift(self) -> tuple[float, ...]:
        if not self.outline:
            return self.column_offset
        return tuple(-sum(polygons.bounds(self.outline, axis)) / 2 + 0.0 for axis in (0, 1))

    @cached_property
    def is_skew(self) -> bool:
        return bool(self.outline) and not math.isclose(polygons.area(self.plan), self.lx * self.ly)

    @property
    def A_outline(self) -> float | None:
        return polygons.area(self.plan) if self.is_skew else None

    def may_open(self, axis: int) -> int:
        """A skew plan has no centre to be off, so its column is near an edge if no pile stands between them."""
        sign = super().may_open(axis)
        is_held = any(sign * pile[axis] > self.column.sides[axis] / 2 for pile in self.piles.positions)
        return 0 if self.is_skew and is_held else sign

    def signs(self, axis: str) -> tuple[float, ...]:
        return 1.0, -1.0

    def edge_distances(self, x: float, y: float) -> tuple[float, float]:
        """From a point to the nearest edge along x and along y. In a skew plan, both are to the nearest side."""
        if self.is_skew:
            return (polygons.clearance(self.plan, (x, y)),) * 2
        return self.lx / 2 - abs(x + self.shift[0]), self.ly / 2 - abs(y + self.shift[1])

    @property
    def d_pile(self) -> float:
        return self.piles.diameter

    @property
    def pile_kind(self) -> str | None:
        return self.piles.kind

    @property
    def pile_capacity(self) -> float | None:
        return self.piles.capacity

    @property
    def uplift_capacity(self) -> float:
        return self.piles.uplift_capacity

    @property
    def uplift_is_given(self) -> bool:
        return "uplift_capacity" in self.piles.model_fields_set

    @property
    def pile_count(self) -> int:
        return len(self.piles.positions)

    @cached_property
    def s_pile(self) -> float | None:
        return min(itertools.starmap(math.dist, itertools.combinations(self.piles.positions, 2)), default=None)

    @property
    def edge_x(self) -> float:
        return min(self.edge_distances(*pile)[0] for pile in self.piles.positions)

    @property
    def edge_y(self) -> float:
        return min(self.edge_distances(*pile)[1] for pile in self.piles.positions)

    @property
    def farthest_pile(self) -> float:
        return max(itertools.starmap(math.hypot, self.piles.positions))

    @cached_property
    def statics(self) -> tuple[Array, Array]:
        """The resultants (P, My, Mx) of unit reactions, and the reactions of a rigid cap to unit resultants."""
        resultants = np.array([(1.0, x, y) for x, y in self.piles.positions]).T
        # Moments are shared about the group's centroid, so that one that no pile can hold changes no reaction.
        centroid = resultants[1:].mean(axis=1, keepdims=True)
        by_moment = np.linalg.pinv(resultants[1:] - centroid, rcond=_IN_LINE)
        return resultants, np.hstack([1 / self.pile_count - by_moment @ centroid, by_moment])

    @property
    def tie_directions(self) -> int:
        """None for one pile, one for a line of piles, and otherwise two."""
        piles = self.statics[0][1:]
        spreads = np.linalg.svd(piles - piles.mean(axis=1, keepdims=True), compute_uv=False)
        return int((spreads > _IN_LINE * spreads.max()).sum())

    def variants(self, rows: LoadRows) -> LoadRows:
        return in_both_senses(rows)

    def bends(self, axis: str) -> bool:
        side = self.cx if axis == "x" else self.cy
        return any(abs(position[axis == "y"]) > side / 2 for position in self.piles.positions)

    @model_validator(mode="after")
    def _piles_fit(self) -> Self:
        if self.outline:
            self._outline_fits()
        if min(self.edge_x, self.edge_y) <= 0:
            raise FieldError("piles", "a pile lies outside the cap; positions are measured from the column's centre")
        if self.s_pile is not None and self.s_pile < self.d_pile:
            raise FieldError("piles", "two piles overlap; are the positions in the project's unit of length?")
        return self

    def _outline_fits(self) -> None:
        corners = polygons.rectangle((-self.cx / 2, -self.cy / 2), (self.cx / 2, self.cy / 2))
        if min(polygons.clearance(self.plan, corner) for corner in corners) < -1e-6:
            raise FieldError("outline", "the column reaches past the edge; corners are measured from its centre")
        for key in ("bars_x", "bars_y", "top_x", "top_y"):
            if isinstance(getattr(self, key), tuple) and not isinstance(getattr(self, key), Spaced):
                raise FieldError(key, "with an `outline`, bars need a spacing, like D22@150")
