"""A straight wall, or one leg of a flanged wall, with its bars in place.

x runs through its thickness and y along its length.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import product
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from rcrules.members.fields import (
    Distance,
    Fraction,
    LengthFactor,
    SpacedBars,
    Spacing,
    Span,
    Thickness,
    measure,
    notation,
)
from rcrules.members.loads import SUSTAINED_CASES, LoadRows
from rcrules.members.model import MemberModel
from rcrules.members.parts.interaction import Outline, Point
from rcrules.members.parts.stirrups import Stirrups, in_notation
from rcrules.members.parts.strips import largest
from rcrules.members.seismic import FrameClass
from rcrules.notation import Bar, Spaced, parse_layers
from rcrules.validation import FieldError

# More bars than this along a curtain are lumped, to keep the solver quick.
_MOST_POSITIONS = 40

Length = Annotated[float, measure("mm", 200, 100_000)]
Curtains = Annotated[int, Field(ge=1, le=2)]
BarGroup = Annotated[tuple[tuple[Bar, ...], ...], notation(parse_layers)]
_Legs = Annotated[int, Field(ge=2, le=40)]


class EndTies(Stirrups):
    """`legs_x` run through the thickness, as `legs` do, and `legs_y` along the wall."""

    legs_x: _Legs | None = None
    legs_y: _Legs | None = None

    @property
    def legs_across(self) -> int | None:
        return self.legs_x or (self.legs if "legs" in self.model_fields_set else None)

    @property
    def total_area(self) -> float:
        return (self.legs_x or self.legs) * self.size.area if self.size else self.area or 0.0

    @property
    def diameter(self) -> float:
        return self.size.diameter if self.size else math.sqrt(4 * self.leg_area / math.pi)

    @property
    def leg_area(self) -> float:
        return self.total_area / (self.legs_x or self.legs)

    @model_validator(mode="after")
    def _legs_agree(self) -> Self:
        if self.legs_x and "legs" in self.model_fields_set and self.legs != self.legs_x:
            raise ValueError(f"`legs_x` is {self.legs_x}, but the ties are written with {self.legs} legs; give one")
        return self


Ties = Annotated[EndTies, in_notation(EndTies)]


class StraightWall(MemberModel):
    thickness: Thickness
    length: Length
    height: Span | None = None
    total_height: Annotated[float, measure("mm", 300, 1_000_000)] | None = None
    k: LengthFactor = 1.0
    eccentricity: Annotated[float, measure("mm", 0, 5_000)] = 0.0
    vertical: SpacedBars
    horizontal: SpacedBars
    curtains: Curtains = 1
    end_bars: BarGroup | None = None
    end_spacing: Spacing = 100.0
    end_ties: Ties | None = None
    horizontal_hooks: bool | None = None
    basement: bool = False
    at_base: bool = False
    support_spacing: Span | None = None
    sustained_share: Fraction | None = None
    bearing_width: Distance | None = None
    load_spacing: Span | None = None
    frame: FrameClass = "ordinary"
    boundary_length: Distance | None = None
    boundary_below: bool = False

    @property
    def name(self) -> str:
        """As a part of its member."""
        return ""

    @property
    def free_ends(self) -> tuple[int, ...]:
        """The sign of y at each end that has the end bars."""
        return 1, -1

    def run_on(self, sign: int) -> float:
        """The concrete at one end that lies beyond the centre line of another leg."""
        return 0.0

    @property
    def line_length(self) -> float:
        return self.length - self.run_on(1) - self.run_on(-1)

    @cached_property
    def end_group(self) -> list[Bar]:
        """The bars at each free end."""
        return [bar for layer in self.end_bars or () for bar in layer]

    @cached_property
    def edge(self) -> float:
        """From a face to the centres of the vertical bars, which lie inside the horizontal ones."""
        return self.cover + largest(self.horizontal) + max(bar.diameter for bar in self.main_bars()) / 2

    @cached_property
    def end_rows(self) -> int:
        return math.ceil(len(self.end_group) / self.curtains)

    @cached_property
    def end_zone(self) -> float:
        """From the wall's end to half the web bars' spacing past the last end bar."""
        reach = self.edge + (self.end_rows - 1) * self.end_spacing + self.vertical.spacing / 2
        return min(reach, self.line_length / len(self.free_ends)) if self.end_rows else 0.0

    @cached_property
    def web_length(self) -> float:
        return self.line_length - len(self.free_ends) * self.end_zone

    @property
    def takes_two_curtains(self) -> bool:
        return 2 * self.edge < self.thickness and len(self.end_group) % 2 == 0

    @cached_property
    def confined_length(self) -> float:
        """From a free end. Two curtains crowd the end bars into the shorter zone."""
        if self.boundary_length is not None:
            return self.boundary_length
        return self.fullest.end_zone if self.end_ties else 0.0

    @cached_property
    def fullest(self) -> Self:
        """The wall with two curtains, if `curtains` is not given and two would fit."""
        return self.changed({"curtains": 2}) if self.takes_two_curtains and self.stated("curtains") is None else self

    def stated(self, key: str) -> Any:
        """A key's value, or None if it is only the default."""
        return getattr(self, key) if key in self.model_fields_set else None

    def lowest_grade(self, bars: Spaced, *, transverse: bool = False) -> float | None:
        return min((fy for bar in bars.bars if (fy := self.yield_of(bar, transverse=transverse))), default=None)

    @cached_property
    def outline(self) -> Outline:
        offset = self.thickness / 2 - self.edge
        faces = (-offset, offset) if self.curtains == 2 else (0.0,)
        points = list(self._web_points(faces))
        for i, bar in enumerate(self.end_group):
            row, side = divmod(i, self.curtains)
            y = self.length / 2 - self.edge - row * self.end_spacing
            fy = self.yield_of(bar)
            points += [Point(faces[side], sign * y, bar.area, bar.diameter, fy) for sign in self.free_ends]
        return Outline(self.thickness, self.length, False, tuple(points))

    def _web_points(self, faces: tuple[float, ...]) -> Iterator[Point]:
        """Between the end zones, the vertical bars are spread so that their area per length is exact."""
        web, size = self.web_length, largest(self.vertical)
        count = min(max(round(web / self.vertical.spacing), 1), _MOST_POSITIONS) if web > 0 else 0
        middle = -sum(sign * (self.end_zone if sign in self.free_ends else self.run_on(sign)) for sign in (1, -1)) / 2
        areas: dict[float | None, float] = defaultdict(float)
        for bar in self.vertical.bars:
            areas[self.yield_of(bar)] += bar.area
        for fy, area in areas.items():
            total = self.vertical.area_per_length * web * area / sum(areas.values())
            for i, x in product(range(count), faces):
                yield Point(x, middle + web * (i + 0.5 - count / 2) / count, total / count, size, fy)

    def check_fit(self) -> None:
        if (2 * self.edge if self.curtains == 2 else 2 * self.cover + largest(self.vertical)) >= self.thickness:
            raise FieldError("cover", "bars lie outside the concrete: the cover and the bars do not fit the thickness")
        if len(self.end_group) % self.curtains:
            raise FieldError("end_bars", "two curtains need an even number of bars at each end")
        ends = len(self.free_ends)
        if self.end_rows and ends * (self.edge + (self.end_rows - 0.5) * self.end_spacing) >= self.line_length:
            raise FieldError("end_bars", "the end bars fill the wall; check it as a column")
        if (self.boundary_length or 0.0) > self.length:
            raise FieldError("boundary_length", "the confined length from one end is more than the whole length")

    def with_shares(self, cases: LoadRows) -> LoadRows:
        return cases.having(P_sustained=cases.share("P", SUSTAINED_CASES))

    def main_bars(self) -> Iterable[Bar]:
        return {*self.vertical.bars, *self.end_group}

    def transverse_bars(self) -> Iterable[Bar]:
        """Only in a special wall does the grade of the end ties count."""
        size = self.end_ties.size if self.end_ties and self.frame == "special" else None
        return (*self.horizontal.bars, size) if size else self.horizontal.bars
