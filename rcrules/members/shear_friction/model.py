"""The keys of a plane that bars cross, such as a construction joint."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Annotated, ClassVar, Self

from pydantic import model_validator

from rcrules.members.fields import Cover, measure, notation
from rcrules.members.model import MemberModel
from rcrules.members.parts.friction import Surface
from rcrules.notation import Bar, parse_layers
from rcrules.text import Text
from rcrules.validation import FieldError

_Side = Annotated[float, measure("mm", 50, 100_000)]

_ANCHORED = Text(
    "The bars are spread over the plane and anchored for their yield strength on both sides. "
    "`fck` is that of the weaker concrete.",
    "철근은 전단면에 고르게 배치되고 양쪽에서 항복강도를 발휘하도록 정착된 것으로 봅니다. "
    "`fck`는 강도가 낮은 쪽 콘크리트의 값입니다.",
)
_STRETCHED = Text(
    "The shear acts only in the sense that stretches the inclined bars.",
    "전단력은 경사철근에 인장을 일으키는 방향으로만 작용한다고 봅니다.",
)


class ShearPlane(MemberModel):
    b: _Side
    h: _Side
    bars: Annotated[tuple[tuple[Bar, ...], ...], notation(parse_layers)]
    surface: Surface = "smooth"
    angle: Annotated[float, measure("deg", 10, 170)] = math.pi / 2
    permanent_compression: Annotated[float, measure("kN", 0, 1e6)] = 0.0
    cover: Cover | None = None  # type: ignore[assignment]  # a project's default may give it

    assumed: ClassVar[dict[str, str]] = {"exposure": "", "concrete": "", "surface": "", "angle": "deg"}

    @property
    def surface_assumed(self) -> bool:
        return "surface" not in self.model_fields_set

    @property
    def Avf(self) -> float:
        return sum(bar.area for bar in self.main_bars())

    @property
    def is_inclined(self) -> bool:
        return not math.isclose(self.angle, math.pi / 2)

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.is_inclined and self.angle > math.pi / 2:
            raise FieldError("angle", "the shear must stretch the bars, so their angle to the plane is at most 90°")
        if self.Avf > self.b * self.h / 4:
            raise FieldError("bars", "bars lie outside the concrete: the plane cannot hold them")
        return self

    def main_bars(self) -> Iterable[Bar]:
        return [bar for layer in self.bars for bar in layer]

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        yield _ANCHORED
        if self.is_inclined:
            yield _STRETCHED
