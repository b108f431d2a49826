"""The keys of a slab with two layers of bars at each face."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from rcrules.members.fields import SpacedBars, Thickness
from rcrules.members.model import MemberModel
from rcrules.members.parts.analysed_strips import Strip
from rcrules.members.parts.strips import largest
from rcrules.notation import Bar, Spaced
from rcrules.text import Text
from rcrules.validation import FieldError

FACES, AXES = ("top", "bottom"), ("x", "y")
LAYERS = tuple((face, axis) for face in FACES for axis in AXES)

_LAYERS = Text(
    "The {axis} bars are outermost. Only the bars of the tension face count in flexure.",
    "{axis} 방향 철근을 바깥 단으로 보며, 휨강도에는 인장측 철근만 고려합니다.",
)


def _named(written: Any) -> Any:
    return {str(name): strip for name, strip in written.items()} if isinstance(written, dict) else written


class LayeredSlab(MemberModel):
    h: Thickness
    top_x: SpacedBars | None = None
    top_y: SpacedBars | None = None
    bottom_x: SpacedBars | None = None
    bottom_y: SpacedBars | None = None
    strips: Annotated[dict[str, Strip], BeforeValidator(_named)] | None = None

    @model_validator(mode="after")
    def _layers_fit(self) -> Self:
        taken = sum(max(map(largest, self.bars_in(face, axis)), default=0.0) for face, axis in LAYERS)
        if 2 * self.cover + taken >= self.h:
            raise FieldError("cover", "bars lie outside the concrete: the covers and the layers do not fit in `h`")
        if any(not name.strip() for name in self.strips or ()):
            raise FieldError("strips", "every strip needs a name")
        return self

    @property
    def outer_axis(self) -> str:
        return "x"

    def layer(self, face: str, axis: str) -> Spaced | None:
        bars: Spaced | None = getattr(self, f"{face}_{axis}")
        return bars

    def bars_in(self, face: str, axis: str) -> list[Spaced]:
        """The member's own bars of a layer, and those that strips put in their place."""
        of_strips = (getattr(strip, face) for strip in (self.strips or {}).values() if strip.direction == axis)
        return [bars for bars in (self.layer(face, axis), *of_strips) if bars]

    def cover_to(self, face: str, axis: str) -> float:
        if axis == self.outer_axis:
            return self.cover
        outer = self.layer(face, self.outer_axis)
        return self.cover + (largest(outer) or max(map(largest, self.bars_in(face, self.outer_axis)), default=0.0))

    def depth(self, face: str, axis: str, bars: Spaced | None) -> float:
        """Of these bars in a layer, from the opposite face."""
        return self.h - self.cover_to(face, axis) - largest(bars) / 2

    def hogs(self, axis: str) -> bool:
        """Whether an analysis must find a hogging moment along this axis."""
        return True

    def main_bars(self) -> Iterable[Bar]:
        return {bar for layer in LAYERS for bars in self.bars_in(*layer) for bar in bars.bars}

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        yield _LAYERS.format(axis=self.outer_axis)
