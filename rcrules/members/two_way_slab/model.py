"""The keys of a panel on four stiff supports."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from rcrules.members.fields import ANY_CASE, Part, Size, SpacedBars, Span
from rcrules.members.parts.layers import LayeredSlab
from rcrules.members.parts.strips import largest
from rcrules.notation import Bar, parse_size
from rcrules.text import Text
from rcrules.validation import FieldError

Support = Annotated[Literal["simple", "one_end_continuous", "both_ends_continuous"], ANY_CASE]

_CONTINUOUS_ENDS = {"simple": 0, "one_end_continuous": 1, "both_ends_continuous": 2}
_WHOLE_WIDTH = Text(
    "The middle strip's moments hold over the whole width, and none is shared with the next panel.",
    "중간대의 휨모멘트를 전체 폭에 적용하며, 인접 패널과 재분배하지 않습니다.",
)


class Supports(Part):
    """Walls, or the smallest of the four beams."""

    walls: bool = False
    b: Size | None = None
    h: Size | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.b is None, self.h is None) != (self.walls, self.walls):
            raise ValueError("expected `walls`, or a beam's width and depth, like 400x600")
        return self


def _supports(written: Any) -> Any:
    if not isinstance(written, str):
        return written
    if written.strip().casefold() == "walls":
        return {"walls": True}
    try:
        size = parse_size(written)
    except ValueError:
        return {}
    return size if "b" in size else {}


class _Derived:
    """What formulas read of a panel beside its keys."""

    l_short = property(lambda self: min(self.lx, self.ly))
    l_long = property(lambda self: max(self.lx, self.ly))
    ends_short = property(lambda self: self.continuous_ends(self.outer_axis))
    ends_long = property(lambda self: self.continuous_ends("y" if self.outer_axis == "x" else "x"))
    on_walls = property(lambda self: self.supported_by and self.supported_by.walls)
    b_beam = property(lambda self: self.supported_by and self.supported_by.b)
    h_beam = property(lambda self: self.supported_by and self.supported_by.h)


class TwoWaySlab(_Derived, LayeredSlab):
    lx: Span
    ly: Span
    support_x: Support
    support_y: Support
    supported_by: Annotated[Supports, BeforeValidator(_supports, json_schema_input_type=str | Supports)] | None = None
    corner: SpacedBars | None = None

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.h_beam and self.h_beam < self.h:
            raise FieldError("supported_by", "the beam is shallower than the slab; give its whole depth")
        if self.h >= self.l_short:
            raise FieldError("h", "the slab is thicker than its span is long")
        if 2 * self.cover + 4 * largest(self.corner) >= self.h:
            raise FieldError("corner", "bars lie outside the concrete: four layers do not fit in `h`")
        if any(strip.at_drop for strip in (self.strips or {}).values()):
            raise FieldError("strips", "only a `flat_slab` has a drop, so `at_drop` does not belong here")
        return self

    @property
    def outer_axis(self) -> str:
        """That of the short span."""
        return "x" if self.lx <= self.ly * (1 + 1e-9) else "y"

    def continuous_ends(self, axis: str) -> int:
        return _CONTINUOUS_ENDS[self.support_x if axis == "x" else self.support_y]

    def hogs(self, axis: str) -> bool:
        return self.continuous_ends(axis) > 0

    def main_bars(self) -> Iterable[Bar]:
        return {*super().main_bars(), *(self.corner.bars if self.corner else ())}

    def load_assumptions(self, components: set[str], system: str) -> Iterator[Text]:
        if components:
            yield _WHOLE_WIDTH
