"""The keys of one storey of a basement wall."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, PrivateAttr, model_validator

from rcrules.members.fields import (
    ANY_CASE,
    OR_COMMAS,
    Cover,
    Distance,
    Offset,
    Part,
    Pressure,
    SpacedBars,
    Span,
    Thickness,
    UnitWeight,
    measure,
)
from rcrules.members.model import Exposure, MemberModel
from rcrules.members.parts.stirrups import TWO_LEGS, Stirrups, in_notation
from rcrules.members.parts.strips import largest
from rcrules.notation import Bar
from rcrules.text import Text
from rcrules.validation import FieldError

# These describe the ground and the whole strip, so no storey can have its own.
WHOLE_WALL_KEYS = ("soil", "water_depth", "surcharge", "fill_above", "base", "seismic_pressure")
# In mm. A level nearer to zero than this was written in metres.
_LEAST_LEVEL = 30
_LIGHTEST_WET_SOIL = 10e-6

_STRIP = Text(
    "The wall spans between rigid floors, is pinned at the top, and has its storeys listed from the top down. "
    "Axial and in-plane forces belong to a `wall`.",
    "벽체는 강한 바닥 사이를 경간으로 하고 상단은 핀이며, 층은 위에서부터 입력한 것으로 봅니다. "
    "축력과 면내력은 별도의 벽체 부재로 검토합니다.",
)
_LEVEL_SITE = Text(
    "No seismic earth pressure is given; a level site is assumed.", "지진토압 입력이 없으며, 평지로 가정합니다."
)
_SATURATED = Text(
    "The saturated weight of the soil is not given; its unit weight is used.",
    "흙의 포화단위중량 입력이 없어 단위중량을 씁니다.",
)
_OUTER_TOP = Text(
    "The `outer_top` bars are taken to reach past the hogging at the storey's top.",
    "`outer_top` 철근은 층 상단의 부모멘트 구간을 지나 배치된 것으로 봅니다.",
)
_NOT_INDOORS = Text(
    "The outer face touches the soil, so `exposure: interior` is taken as `weather`.",
    "바깥면이 흙에 접하므로 `exposure: interior`를 `weather`로 봅니다.",
)


def _or_none(value: Any) -> Any:
    return None if isinstance(value, str) and value.strip().casefold() == "none" else value


class Ground(Part):
    unit_weight: UnitWeight
    saturated_weight: UnitWeight | None = None
    friction_angle: Annotated[float, measure("deg", 0, 55)] | None = None
    k0: Annotated[float, measure("", 0.2, 3)] | None = None

    @property
    def wet_weight(self) -> float:
        return self.saturated_weight or self.unit_weight

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.friction_angle is None) == (self.k0 is None):
            raise ValueError("the soil has either `friction_angle` or `k0`")
        if self.wet_weight < self.unit_weight:
            raise FieldError("saturated_weight", "saturated soil cannot be lighter than its `unit_weight`")
        return self


class BasementWall(MemberModel):
    # The reader turns these into sections, each with its own `height`.
    storeys: list[dict[str, Any]] | None = None
    height: Span
    thickness: Thickness
    inner: SpacedBars | None = None
    outer: SpacedBars | None = None
    outer_top: SpacedBars | None = None
    horizontal: SpacedBars | None = None
    stirrups: Annotated[Stirrups, in_notation(Stirrups)] | None = None
    inner_cover: Cover | None = None
    exposure: Exposure = "weather"
    soil: Ground
    water_depth: Annotated[Distance | None, BeforeValidator(_or_none, json_schema_input_type=float | str)]
    surcharge: Pressure = 0.0
    fill_above: Offset = 0.0
    base: Annotated[Literal["fixed", "pinned"], ANY_CASE] = "fixed"
    seismic_pressure: Annotated[list[Pressure], Field(min_length=2, max_length=2), OR_COMMAS] | None = None

    assumed: ClassVar[dict[str, str]] = MemberModel.assumed | {"surcharge": "kPa", "fill_above": "mm", "base": ""}

    _said_interior: bool = PrivateAttr(False)

    @property
    def h(self) -> float:
        return self.thickness

    @property
    def form_width(self) -> float:
        return self.thickness

    @property
    def friction_angle(self) -> float | None:
        return self.soil.friction_angle

    @property
    def k0_given(self) -> float | None:
        return self.soil.k0

    @property
    def has_seismic_pressure(self) -> bool:
        return self.seismic_pressure is not None

    @property
    def water_level(self) -> float:
        """Below the top floor."""
        return math.inf if self.water_depth is None else self.water_depth - self.fill_above

    def cover_of(self, face: str) -> float:
        return (self.inner_cover if face == "inner" else None) or self.cover

    @model_validator(mode="after")
    def _fits(self) -> Self:
        # A project's `defaults` are written for the frame, and reach its basement too.
        if self.exposure == "interior":
            self.__dict__["exposure"], self._said_interior = "weather", True
        for key in ("water_depth", "fill_above"):
            if 0 < abs(getattr(self, key) or 0) < _LEAST_LEVEL:
                raise FieldError(key, "this is not plausible; if it is in another unit, write the unit after it")
        if self.water_depth is not None and self.soil.wet_weight < _LIGHTEST_WET_SOIL:
            raise FieldError("soil", "below the water the soil needs its `saturated_weight`, not its buoyant weight")
        outer = max(largest(self.outer), largest(self.outer_top))
        steel = largest(self.inner) + outer + 2 * largest(self.horizontal)
        if self.cover + self.cover_of("inner") + steel >= self.thickness:
            raise FieldError("cover", "bars lie outside the concrete: the covers and bars do not fit in `thickness`")
        return self

    def main_bars(self) -> Iterable[Bar]:
        return {bar for bars in (self.inner, self.outer, self.outer_top) if bars for bar in bars.bars}

    def transverse_bars(self) -> Iterable[Bar]:
        legs = [self.stirrups.size] if self.stirrups and self.stirrups.size else []
        return {*legs, *(self.horizontal.bars if self.horizontal else ())}

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        yield _STRIP
        if not self.seismic_pressure:
            yield _LEVEL_SITE
        if self.water_depth is not None and not self.soil.saturated_weight:
            yield _SATURATED
        if self.outer_top:
            yield _OUTER_TOP
        if self.stirrups and "legs" not in self.stirrups.model_fields_set:
            yield TWO_LEGS
        if self._said_interior:
            yield _NOT_INDOORS
