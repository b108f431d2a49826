"""The keys of a pile cap."""

from __future__ import annotations

import itertools
import math
from functools import cached_property
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from rcrules import limits
from rcrules.members.fields import ANY_CASE, Offset, Part, measure
from rcrules.members.loads import LoadRows
from rcrules.members.parts.foundation import COLUMNS, Pad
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
        return self.lx / 2 - max(abs(x) for x, _ in self.piles.positions)

    @property
    def edge_y(self) -> float:
        return self.ly / 2 - max(abs(y) for _, y in self.piles.positions)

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

    def variants(self, rows: LoadRows) -> LoadRows:
        """A shear's sign is not known, and in an unsymmetric group either sense can be the worse."""
        for shear, flag in (("Vy", "opposed_x"), ("Vx", "opposed_y")):
            rows = LoadRows.join([rows, rows.take(rows.column(shear) != 0).having(**{flag: 1.0})], COLUMNS)
        return rows

    def bends(self, axis: str) -> bool:
        side = self.cx if axis == "x" else self.cy
        return any(abs(position[axis == "y"]) > side / 2 for position in self.piles.positions)

    @model_validator(mode="after")
    def _piles_fit(self) -> Self:
        if min(self.edge_x, self.edge_y) <= 0:
            raise FieldError("piles", "a pile lies outside the cap; positions are measured from the column's centre")
        if self.s_pile is not None and self.s_pile < self.d_pile:
            raise FieldError("piles", "two piles overlap; are the positions in the project's unit of length?")
        return self
