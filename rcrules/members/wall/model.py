"""The keys of a wall. x runs through its thickness and y along its length."""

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
from rcrules.notation import Bar, Spaced, parse_layers
from rcrules.text import Text
from rcrules.validation import FieldError

# More bars than this along a curtain are lumped, to keep the solver quick.
_MOST_POSITIONS = 40

_ONE_LOAD = Text(
    "`P` is one of the concentrated loads, and the checks in the wall's plane see that one alone.",
    "`P`는 집중하중 하나의 크기이며, 면내 검토에도 그 하나만 고려합니다.",
)
_NO_CROSS_WALLS = Text(
    "`support_spacing` is not given; the wall is taken as held at its top and bottom only.",
    "`support_spacing` 입력이 없어 상·하단에서만 지지된 벽체로 봅니다.",
)


class Wall(MemberModel):
    thickness: Thickness
    length: Annotated[float, measure("mm", 200, 100_000)]
    height: Span | None = None
    total_height: Annotated[float, measure("mm", 300, 1_000_000)] | None = None
    k: LengthFactor = 1.0
    eccentricity: Annotated[float, measure("mm", 0, 5_000)] = 0.0
    vertical: SpacedBars
    horizontal: SpacedBars
    curtains: Annotated[int, Field(ge=1, le=2)] = 1
    end_bars: Annotated[tuple[tuple[Bar, ...], ...], notation(parse_layers)] | None = None
    end_spacing: Spacing = 100.0
    end_ties: Annotated[Stirrups, in_notation(Stirrups)] | None = None
    horizontal_hooks: bool | None = None
    basement: bool = False
    at_base: bool = False
    support_spacing: Span | None = None
    sustained_share: Fraction | None = None
    bearing_width: Distance | None = None
    load_spacing: Span | None = None

    @cached_property
    def end_group(self) -> list[Bar]:
        """The bars at each end."""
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
        return min(reach, self.length / 2) if self.end_rows else 0.0

    @cached_property
    def web_length(self) -> float:
        return self.length - 2 * self.end_zone

    @cached_property
    def fullest(self) -> Self:
        """The wall with two curtains, if `curtains` is not given and two would fit."""
        fits = 2 * self.edge < self.thickness and len(self.end_group) % 2 == 0
        return self.changed({"curtains": 2}) if fits and self.stated("curtains") is None else self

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
            points += [Point(faces[side], sign * y, bar.area, bar.diameter, self.yield_of(bar)) for sign in (1, -1)]
        return Outline(self.thickness, self.length, False, tuple(points))

    def _web_points(self, faces: tuple[float, ...]) -> Iterator[Point]:
        """Between the end zones, the vertical bars are spread so that their area per length is exact."""
        web, size = self.web_length, largest(self.vertical)
        count = min(max(round(web / self.vertical.spacing), 1), _MOST_POSITIONS) if web > 0 else 0
        areas: dict[float | None, float] = defaultdict(float)
        for bar in self.vertical.bars:
            areas[self.yield_of(bar)] += bar.area
        for fy, area in areas.items():
            total = self.vertical.area_per_length * web * area / sum(areas.values())
            for i, x in product(range(count), faces):
                yield Point(x, web * (i + 0.5 - count / 2) / count, total / count, size, fy)

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if (2 * self.edge if self.curtains == 2 else 2 * self.cover + largest(self.vertical)) >= self.thickness:
            raise FieldError("cover", "bars lie outside the concrete: the cover and the bars do not fit the thickness")
        if len(self.end_group) % self.curtains:
            raise FieldError("end_bars", "two curtains need an even number of bars at each end")
        if self.end_rows and 2 * self.edge + (2 * self.end_rows - 1) * self.end_spacing >= self.length:
            raise FieldError("end_bars", "the end bars fill the wall; check it as a column")
        if self.total_height and self.height and self.total_height < self.height:
            raise FieldError("total_height", "the whole height cannot be less than `height`")
        if self.load_spacing and self.bearing_width is None:
            raise FieldError("bearing_width", "concentrated loads need their `bearing_width`")
        return self

    def with_shares(self, cases: LoadRows) -> LoadRows:
        return cases.having(P_sustained=cases.share("P", SUSTAINED_CASES))

    def main_bars(self) -> Iterable[Bar]:
        return {*self.vertical.bars, *self.end_group}

    def transverse_bars(self) -> Iterable[Bar]:
        return self.horizontal.bars

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        keys = {"k": "", "eccentricity": "mm", "curtains": "", "basement": ""}
        yield from self.defaults_used(keys | ({"end_spacing": "mm"} if self.end_bars else {}), system)
        if self.support_spacing is None:
            yield _NO_CROSS_WALLS
        if self.load_spacing:
            yield _ONE_LOAD
