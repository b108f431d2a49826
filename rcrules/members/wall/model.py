"""The keys of a wall, which is straight or made of legs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from rcrules.members.fields import Part, measure
from rcrules.members.parts.interaction import Outline
from rcrules.members.wall.flanged import Flanged
from rcrules.members.wall.legs import Leg, check_lines, lines_of
from rcrules.members.wall.straight import BarGroup, Length, StraightWall
from rcrules.notation import Bar
from rcrules.text import Text
from rcrules.validation import FieldError

_Displacement = Annotated[float, measure("mm", 1, 10_000)]

_ONE_LOAD = Text(
    "`P` is one of the concentrated loads, and the checks in the wall's plane see that one alone.",
    "`P`는 집중하중 하나의 크기이며, 면내 검토에도 그 하나만 고려합니다.",
)
_NO_CROSS_WALLS = Text(
    "`support_spacing` is not given; the wall is taken as held at its top and bottom only.",
    "`support_spacing` 입력이 없어 상·하단에서만 지지된 벽체로 봅니다.",
)
_ABOUT_CENTROID = Text(
    "The forces act about the centroid of the gross concrete, on the axes of the legs; `M` is Mx and `V` is Vy. "
    "The legs along a shear share it by their areas. No moment is magnified.",
    "부재력은 콘크리트 전체 단면의 도심에 대해 `legs`의 좌표축 방향으로 작용하며, `M`은 Mx, `V`는 Vy입니다. "
    "전단력은 그 방향의 벽들이 단면적 비로 분담합니다. 모멘트는 확대하지 않습니다.",
)
_LUMPED = Text(
    "The `corner_bars` are lumped at each junction. Their spacing and ties are not checked.",
    "`corner_bars`는 각 교차부에 집중된 것으로 보며, 그 간격과 띠철근은 검토하지 않습니다.",
)
_ONE_HINGE = Text(
    "`design_displacement` states that the wall is continuous from its foundation to its top, "
    "and that this is its one critical section.",
    "`design_displacement`를 입력하였으므로, 벽체가 기초에서 최상단까지 연속이고 "
    "이 단면이 유일한 위험단면이라고 봅니다.",
)
_GREATER_DISPLACEMENT = Text(
    "A straight wall takes the greater `design_displacement` of x and y.",
    "일자형 벽체에는 x와 y의 `design_displacement` 중 큰 값을 적용합니다.",
)
_ZONE_CONFINED = Text(
    "`boundary_length` is not given; the `end_ties` are taken to confine the zone of the `end_bars`.",
    "`boundary_length` 입력이 없어 `end_ties`가 `end_bars` 구간을 구속한다고 가정합니다.",
)


class Displacement(Part):
    x: _Displacement | None = None
    y: _Displacement | None = None


def _both_ways(value: Any) -> Any:
    return value if isinstance(value, dict) else {"x": value, "y": value}


_ONE_OR_TWO = BeforeValidator(_both_ways, json_schema_input_type=float | str | Displacement)


class Wall(StraightWall):
    length: Length = 0.0  # a wall with `legs` has none
    legs: Annotated[tuple[Leg, ...], Field(max_length=30)] = ()
    corner_bars: BarGroup | None = None
    design_displacement: Annotated[Displacement, _ONE_OR_TWO] = Displacement.model_construct()
    seismic_bars: bool | None = None
    shear_factor: Annotated[float, measure("", 1, 10)] | None = None

    @cached_property
    def corner_group(self) -> list[Bar]:
        return [bar for layer in self.corner_bars or () for bar in layer]

    @cached_property
    def flanged(self) -> Flanged | None:
        return Flanged(self, self.legs, self.corner_group) if self.legs else None

    @property
    def pieces(self) -> Sequence[StraightWall]:
        """Its legs, or itself."""
        return self.flanged.legs if self.flanged else (self,)

    @property
    def Ag_legs(self) -> float | None:
        return self.flanged.gross.area if self.flanged else None

    @property
    def Ast_legs(self) -> float | None:
        return math.fsum(bar.area for bar in self.outline.bars) if self.flanged else None

    @property
    def pcp_legs(self) -> float | None:
        return self.flanged.perimeter if self.flanged else None

    @property
    def overhang_x(self) -> float | None:
        return self.flanged.overhang(0) if self.flanged else None

    @property
    def overhang_y(self) -> float | None:
        return self.flanged.overhang(1) if self.flanged else None

    @cached_property
    def outline(self) -> Outline:
        return self.flanged.outline if self.flanged else super().outline

    @property
    def takes_two_curtains(self) -> bool:
        if self.flanged:
            return all(leg.takes_two_curtains or leg.stated("curtains") for leg in self.flanged.legs)
        return super().takes_two_curtains

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.legs:
            for key in ("length", "eccentricity", "bearing_width"):
                if self.stated(key):
                    raise FieldError(key, f"a wall with `legs` takes no `{key}`")
            check_lines(lines_of(self.legs))
        elif not self.length:
            raise FieldError("length", "this key is required, unless the wall has `legs`")
        elif self.corner_bars:
            raise FieldError("corner_bars", "only a wall with `legs` has corners; a straight one has `end_bars`")
        (self.flanged or self).check_fit()
        if self.total_height and self.height and self.total_height < self.height:
            raise FieldError("total_height", "the whole height cannot be less than `height`")
        if self.load_spacing and self.bearing_width is None:
            raise FieldError("bearing_width", "concentrated loads need their `bearing_width`")
        return self

    def main_bars(self) -> Iterable[Bar]:
        if self.flanged:
            return {*self.corner_group, *(bar for leg in self.flanged.legs for bar in leg.main_bars())}
        return super().main_bars()

    def transverse_bars(self) -> Iterable[Bar]:
        if self.flanged:
            return {bar for leg in self.flanged.legs for bar in leg.transverse_bars()}
        return super().transverse_bars()

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        keys = {"k": ""} | ({} if self.legs else {"eccentricity": "mm"}) | {"curtains": "", "basement": ""}
        own = [keys | ({"end_spacing": "mm"} if piece.end_bars else {}) for piece in self.pieces]
        pairs = zip(self.pieces, own, strict=True)
        yield from dict.fromkeys(text for piece, each in pairs for text in piece.defaults_used(each, system))
        if self.support_spacing is None:
            yield _NO_CROSS_WALLS
        if self.load_spacing:
            yield _ONE_LOAD
        if self.legs:
            yield _ABOUT_CENTROID
        if self.corner_bars:
            yield _LUMPED
        if self.frame == "special":
            yield from self._boundary_assumptions(system)

    def _boundary_assumptions(self, system: str) -> Iterator[Text]:
        x, y = self.design_displacement.x, self.design_displacement.y
        if x or y:
            yield _ONE_HINGE
        if x != y and not self.legs:
            yield _GREATER_DISPLACEMENT
        if not (x and y):
            yield from self.defaults_used({"boundary_below": ""}, system)
        if any(piece.end_ties and piece.boundary_length is None for piece in self.pieces):
            yield _ZONE_CONFINED
