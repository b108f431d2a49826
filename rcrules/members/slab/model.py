"""The keys of a one-way slab."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Self

from pydantic import model_validator

from rcrules.members.fields import SpacedBars, Span, Thickness
from rcrules.members.parts.spans import SpanModel
from rcrules.members.parts.strips import largest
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


class Slab(SpanModel):
    h: Thickness
    top: SpacedBars | None = None
    bottom: SpacedBars | None = None
    distribution: SpacedBars | None = None
    long_span: Span | None = None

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
