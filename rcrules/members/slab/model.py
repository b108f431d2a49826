"""The keys of a one-way slab."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Self

from pydantic import model_validator

from rcrules import units
from rcrules.members.fields import SpacedBars, Span, Thickness
from rcrules.members.loads import UNIFORM
from rcrules.members.parts.spans import SpanModel
from rcrules.members.parts.strips import largest
from rcrules.members.slab.stair import CONCRETE_WEIGHT, Stair
from rcrules.notation import Bar
from rcrules.text import Text
from rcrules.validation import FieldError

_ONE_WAY = Text(
    "`long_span` is not given; the slab is assumed to be supported on two opposite sides only.",
    "`long_span` 입력이 없어 마주보는 두 변에만 지지된 것으로 가정합니다.",
)

_BOTH_FACES = Text(
    "The top and bottom bars both run through the section, and both count in its strength.",
    "상부철근과 하부철근이 모두 이 단면을 지나며 강도에 기여한다고 봅니다.",
)
_FLIGHT = Text(
    "`uniform` is the load on a landing. The flight adds a dead load of {extra} on plan, at {weight}.",
    "`uniform`은 계단참의 하중입니다. 경사부에는 단위중량 {weight}에 따른 고정하중 {extra}(수평투영)를 더합니다.",
)
_FLIGHT_INCLUDED = Text(
    "The forces that are given include the weight of the flight and its steps.",
    "입력한 부재력에는 경사부와 디딤단의 자중이 포함된 것으로 봅니다.",
)
# In mm. A shorter landing was written in metres.
_LEAST_LANDING = 30


class Slab(SpanModel):
    h: Thickness
    top: SpacedBars | None = None
    bottom: SpacedBars | None = None
    distribution: SpacedBars | None = None
    long_span: Span | None = None
    stair: Stair | None = None

    @property
    def is_stair(self) -> bool:
        return self.stair is not None

    @property
    def stair_slope(self) -> float:
        return self.stair.slope if self.stair else 0.0

    @property
    def l_landings(self) -> float:
        return sum(self.stair.landings) if self.stair else 0.0

    @model_validator(mode="after")
    def _has_room_for_a_flight(self) -> Self:
        if self.stair and any(0 < length < _LEAST_LANDING for length in self.stair.landings):
            raise FieldError("stair", "the `landings` are not plausible; if they are in another unit, write the unit")
        if any(bay.span and bay.span <= self.l_landings for bay in self.bays):
            raise FieldError("stair", "the `landings` leave no flight; they and the span are lengths on plan")
        if self.spans and self.l_landings:
            raise FieldError("stair", "`landings` belong to one span; give `span` in place of `spans`")
        return self

    @model_validator(mode="after")
    def _fits(self) -> Self:
        faces = [bars for bars in (self.top, self.bottom) if bars]
        if (
            sum(self.cover + largest(bars) for bars in faces) + largest(self.distribution) >= self.h
            or self.cover >= self.h
        ):
            raise FieldError("cover", "bars lie outside the concrete: the cover and the bars do not fit in `h`")
        return self

    def main_bars(self) -> Iterable[Bar]:
        return {bar for bars in (self.top, self.bottom, self.distribution) if bars for bar in bars.bars}

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        if self.top and self.bottom:
            yield _BOTH_FACES
        if not self.long_span:
            yield _ONE_WAY

    def load_assumptions(self, components: set[str], system: str) -> Iterator[Text]:
        yield from super().load_assumptions(components, system)
        if self.stair and UNIFORM in components:
            extra = units.show(self.stair.extra_weight(self.h), "kPa", system)
            yield _FLIGHT.format(extra=extra, weight=units.show(CONCRETE_WEIGHT, "kN/m3", system))
        if self.stair and components - {UNIFORM}:
            yield _FLIGHT_INCLUDED
