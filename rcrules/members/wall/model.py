"""The keys of a wall. x runs through its thickness and y along its length."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Annotated, Self

from pydantic import Field, model_validator

from rcrules.members.fields import Distance, LengthFactor, SpacedBars, Spacing, Span, Thickness, measure, notation
from rcrules.members.interaction import Outline, Point
from rcrules.members.loads import SUSTAINED_CASES, LoadRows
from rcrules.members.model import MemberModel
from rcrules.members.stirrups import Stirrups, in_notation
from rcrules.members.strips import largest
from rcrules.notation import Bar, parse_layers
from rcrules.text import Text
from rcrules.validation import FieldError

# More bars than this along a curtain are lumped, to keep the solver quick.
_MOST_POSITIONS = 40

_ONE_LOAD = Text(
    "`P` is one of the concentrated loads, and the checks in the wall's plane see that one alone.",
    "`P`는 집중하중 하나의 크기이며, 면내 검토에도 그 하나만 고려합니다.",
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
    basement: bool = False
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
    def end_zone(self) -> float:
        rows = math.ceil(len(self.end_group) / self.curtains)
        return self.edge + (rows - 0.5) * self.end_spacing if rows else 0.0

    @cached_property
    def outline(self) -> Outline:
        """Between the end zones, the vertical bars are spread so that their area per length is exact."""
        offset, half = self.thickness / 2 - self.edge, self.length / 2
        faces = (-offset, offset) if self.curtains == 2 else (0.0,)
        web = self.length - 2 * self.end_zone
        count = min(max(round(web / self.vertical.spacing), 1), _MOST_POSITIONS)
        area, size = self.vertical.area_per_length * web / count, largest(self.vertical)
        points = [Point(x, web * (i + 0.5 - count / 2) / count, area, size) for i in range(count) for x in faces]
        for i, bar in enumerate(self.end_group):
            row, side = divmod(i, self.curtains)
            y = half - self.edge - row * self.end_spacing
            points += [Point(faces[side], sign * y, bar.area, bar.diameter) for sign in (1, -1)]
        return Outline(self.thickness, self.length, False, tuple(points))

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if (2 * self.edge if self.curtains == 2 else 2 * self.cover + largest(self.vertical)) >= self.thickness:
            raise FieldError("cover", "bars lie outside the concrete: the cover and the bars do not fit the thickness")
        if len(self.end_group) % self.curtains:
            raise FieldError("end_bars", "two curtains need an even number of bars at each end")
        if 2 * self.end_zone >= self.length:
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
        if self.load_spacing:
            yield _ONE_LOAD
