"""The keys of a cantilever or gravity retaining wall."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Annotated, ClassVar, Literal, Self

from pydantic import model_validator

from rcrules.members.fields import (
    ANY_CASE,
    BearingPressure,
    Distance,
    Part,
    Pressure,
    SpacedBars,
    Span,
    Thickness,
    UnitWeight,
    measure,
)
from rcrules.members.parts.foundation_model import InGround
from rcrules.members.parts.strips import largest
from rcrules.notation import Bar
from rcrules.text import Text
from rcrules.validation import FieldError

PARTS = ("stem", "heel", "toe")
_LEVEL = Text(
    "The backfill is level and drained, and pushes horizontally.",
    "뒤채움은 수평이고 배수되며, 토압은 수평으로 작용한다고 봅니다.",
)
_GRAVITY = Text(
    "The wall has no bars and a massive stem, so it is taken as a gravity wall.",
    "철근이 없고 벽체가 두꺼우므로 중력식 옹벽으로 봅니다.",
)
_COHESION = Text(
    "The backfill keeps its cohesion for the wall's life, and no water fills the tension crack.",
    "뒤채움의 점착력이 공용기간 내내 유지되고 인장균열에 물이 차지 않는다고 봅니다.",
)
_STEM_HOOKS = Text(
    "The stem's bars end in standard hooks at the bottom of the base.",
    "전면벽 철근은 저판 하부에 표준갈고리로 정착한다고 봅니다.",
)
_FRONT = Text("The stem's front face is the sloping one.", "전면벽의 앞면이 경사진 것으로 가정합니다.")


class Stem(Part):
    bottom: Thickness
    top: Thickness
    batter: Annotated[Literal["front", "back"], ANY_CASE] = "front"


class Soil(Part):
    unit_weight: UnitWeight
    friction_angle: Annotated[float, measure("deg", 0, 55)]
    base_friction: Annotated[float, measure("", 0.05, 1)]
    cohesion: Pressure = 0.0
    poisson: Annotated[float, measure("", 0.05, 0.5)] | None = None


class WallBars(Part):
    """The main bars of each part, and the stem's horizontal bars on each of its two faces."""

    stem: SpacedBars | None = None
    heel: SpacedBars | None = None
    toe: SpacedBars | None = None
    horizontal: SpacedBars | None = None


class RetainingWall(InGround):
    height: Span
    base_thickness: Distance
    toe: Distance
    heel: Distance
    stem: Stem
    unit_weight: UnitWeight = 24e-6
    soil: Soil
    surcharge: Pressure = 0.0
    allowable_bearing: BearingPressure | None = None
    earth_pressure: Annotated[Literal["active", "at_rest"], ANY_CASE] = "active"
    passive_depth: Distance = 0.0
    gravity: bool | None = None
    bars: WallBars = WallBars.model_construct()

    assumed: ClassVar[dict[str, str]] = InGround.assumed | {
        "unit_weight": "kN/m3",
        "surcharge": "kPa",
        "earth_pressure": "",
        "passive_depth": "mm",
    }

    @property
    def is_gravity(self) -> bool:
        if self.gravity is None:
            return not self.bars.model_fields_set and self.toe + self.heel <= self.stem.bottom
        return self.gravity

    def thickness_of(self, part: str) -> float:
        return self.stem.bottom if part == "stem" else self.base_thickness

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.gravity and self.main_bars():
            raise FieldError("gravity", "a gravity wall has no main bars; leave out `gravity` to have them checked")
        if self.stem.top > self.stem.bottom:
            raise FieldError("stem", "the stem cannot be thicker at its top than at its bottom")
        if max(self.base_thickness, self.passive_depth) >= self.height:
            raise FieldError("height", "`height` runs from the underside of the base to the top of the stem")
        for key in ("toe", "heel", "base_thickness"):
            if 0 < getattr(self, key) < 30:
                raise FieldError(
                    key, "this is not plausible; if it is in another unit, write the unit after the number"
                )
        for part in () if self.is_gravity else PARTS:
            if 2 * (self.cover + largest(getattr(self.bars, part)) / 2) >= self.thickness_of(part):
                raise FieldError("cover", f"the cover leaves the bars of the {part} too near its other face")
        return self

    def main_bars(self) -> Iterable[Bar]:
        return {bar for part in PARTS if (bars := getattr(self.bars, part)) for bar in bars.bars}

    def transverse_bars(self) -> Iterable[Bar]:
        return self.bars.horizontal.bars if self.bars.horizontal else ()

    def needs_fy(self) -> bool:
        return not self.is_gravity

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        yield _LEVEL
        if self.soil.cohesion and self.earth_pressure == "active":
            yield _COHESION
        if self.main_bars():
            yield _STEM_HOOKS
            yield from self.defaults_used({"hooked": ""}, system)
        if self.is_gravity and self.gravity is None:
            yield _GRAVITY
        if self.stem.top < self.stem.bottom and "batter" not in self.stem.model_fields_set:
            yield _FRONT
