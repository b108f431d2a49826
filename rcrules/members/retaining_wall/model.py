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
    Size,
    SpacedBars,
    Span,
    Thickness,
    UnitWeight,
    measure,
)
from rcrules.members.parts.foundation_model import Base
from rcrules.members.parts.strips import largest
from rcrules.notation import Bar
from rcrules.text import Text
from rcrules.validation import FieldError

PARTS = ("stem", "heel", "toe", "key")
_LEVEL = Text(
    "The backfill is level, and pushes horizontally.", "뒤채움은 수평이며, 토압은 수평으로 작용한다고 봅니다."
)
_SLOPING = Text(
    "The slope rises without end, and the backfill pushes parallel to it.",
    "배면 경사는 끝없이 이어지며, 토압은 경사면에 나란하게 작용한다고 봅니다.",
)
_DRAINED = Text(
    "`water_height` is not given; the backfill is drained.", "`water_height` 입력이 없어 배수되는 것으로 봅니다."
)
_WET = Text(
    "The wall is tried dry, and with water behind it only. Uplift falls from full at the heel to none at the toe.",
    "물이 없는 경우와 배면에만 있는 경우를 검토합니다. 양압력은 뒷굽 끝에서 앞굽 끝의 0까지 줄어듭니다.",
)
_UNSATURATED = Text(
    "`soil.saturated_weight` is not given; `soil.unit_weight` is taken under water too.",
    "`soil.saturated_weight` 입력이 없어 수위 아래에도 `soil.unit_weight`를 적용합니다.",
)
_NO_EARTHQUAKE = Text("`kh` is not given; no earthquake is checked.", "`kh` 입력이 없어 지진 시 검토를 하지 않습니다.")
_NO_COHESION = Text(
    "Cohesion is ignored under a slope, with water, and in an earthquake.",
    "경사진 뒤채움, 지하수가 있는 경우, 지진 시에는 점착력을 무시합니다.",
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
    saturated_weight: Annotated[float, measure("kN/m3", 10, 40)] | None = None
    cohesion: Pressure = 0.0
    poisson: Annotated[float, measure("", 0.05, 0.5)] | None = None


class ShearKey(Part):
    depth: Size
    width: Size


class WallBars(Part):
    """The main bars of each part, and the stem's horizontal bars on each of its two faces."""

    stem: SpacedBars | None = None
    heel: SpacedBars | None = None
    toe: SpacedBars | None = None
    key: SpacedBars | None = None
    horizontal: SpacedBars | None = None


class RetainingWall(Base):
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
    backfill_slope: Annotated[float, measure("deg", 0, 55)] = 0.0
    shear_key: ShearKey | None = None
    kh: Annotated[float, measure("", 0, 0.6)] | None = None
    gravity: bool | None = None
    bars: WallBars = WallBars.model_construct()

    assumed: ClassVar[dict[str, str]] = Base.assumed | {
        "unit_weight": "kN/m3",
        "surcharge": "kPa",
        "earth_pressure": "",
        "passive_depth": "mm",
    }

    @property
    def is_gravity(self) -> bool:
        if self.gravity is None:
            return self.bars.model_fields_set <= {"key"} and self.toe + self.heel <= self.stem.bottom
        return self.gravity

    @property
    def parts(self) -> list[str]:
        """Those that bend."""
        own = [part for part in PARTS[:3] if getattr(self, part) and not self.is_gravity]
        return [*own, "key"] if self.shear_key else own

    def thickness_of(self, part: str) -> float:
        if part == "key" and self.shear_key:
            return self.shear_key.width
        return self.stem.bottom if part == "stem" else self.base_thickness

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.gravity and any(getattr(self.bars, part) for part in PARTS[:3]):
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
        for part in self.parts if self.is_gravity else dict.fromkeys((*PARTS[:3], *self.parts)):
            if 2 * (self.cover + largest(getattr(self.bars, part)) / 2) >= self.thickness_of(part):
                raise FieldError("cover", f"the cover leaves the bars of the {part} too near its other face")
        return self

    @model_validator(mode="after")
    def _ground_fits(self) -> Self:
        if self.backfill_slope and self.backfill_slope >= self.soil.friction_angle * (1 - 1e-9):
            raise FieldError("backfill_slope", "a slope at or above `soil.friction_angle` cannot stand")
        if (self.water_height or 0) > self.height * (1 + 1e-9):
            raise FieldError(
                "water_height", "the water is above the top of the stem; measure from the base's underside"
            )
        if (self.soil.saturated_weight or self.soil.unit_weight) < self.soil.unit_weight:
            raise FieldError("soil", "`saturated_weight` is less than `unit_weight`; it includes the water")
        if self.bars.key and not self.shear_key:
            raise FieldError("shear_key", "`bars.key` needs the key's size, like {depth: 500, width: 400}")
        if self.shear_key and self.shear_key.width > self.toe + self.stem.bottom + self.heel:
            raise FieldError("shear_key", "the key is wider than the base")
        return self

    def main_bars(self) -> Iterable[Bar]:
        return {bar for part in PARTS if (bars := getattr(self.bars, part)) for bar in bars.bars}

    def transverse_bars(self) -> Iterable[Bar]:
        return self.bars.horizontal.bars if self.bars.horizontal else ()

    def needs_fy(self) -> bool:
        return not self.is_gravity or self.bars.key is not None

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        yield _SLOPING if self.backfill_slope else _LEVEL
        yield _WET if self.water_height else _DRAINED
        if self.water_height and not self.soil.saturated_weight:
            yield _UNSATURATED
        if self.kh is None:
            yield _NO_EARTHQUAKE
        if self.soil.cohesion and (self.backfill_slope or self.water_height or self.kh):
            yield _NO_COHESION
        if self.soil.cohesion and self.earth_pressure == "active" and not self.backfill_slope:
            yield _COHESION
        if self.main_bars():
            yield _STEM_HOOKS
            yield from self.defaults_used({"hooked": ""}, system)
        if self.is_gravity and self.gravity is None:
            yield _GRAVITY
        if self.stem.top < self.stem.bottom and "batter" not in self.stem.model_fields_set:
            yield _FRONT
