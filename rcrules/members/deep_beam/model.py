"""The keys of a deep beam: one simple span under one or two point loads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Annotated, ClassVar, Self

from pydantic import Field, field_validator, model_validator

from rcrules.members.fields import Distance, Part, Span, measure, notation
from rcrules.members.loads import DIRECTED_CASES, LOAD_CASES
from rcrules.members.parts.bearings import Bearing
from rcrules.members.parts.layered import OneFaceModel
from rcrules.members.parts.reinforcement import Face, SideBars
from rcrules.notation import Bar
from rcrules.text import Text
from rcrules.validation import FieldError

_Force = Annotated[float, measure("kN", -1e7, 1e7)]

_MODEL = Text(
    "The loads act on the top face and include the beam's own weight. The bearings hold it from below and let it "
    "turn, and the bottom bars run its whole length.",
    "하중은 자중을 포함하여 윗면에 작용하고, 받침부는 아래에서 단순지지하며, 하부철근은 끝까지 간다고 봅니다.",
)
_EACH_SIDE = Text("The `side` bars are on each side face.", "`side` 철근은 양 측면에 각각 배치된 것으로 봅니다.")


class PointLoad(Part):
    at: Annotated[float, measure("mm", 50, 100_000)]
    size: Bearing
    loads: Annotated[dict[str, _Force], Field(min_length=1)] | None = None
    factored: _Force | None = None
    special: bool = False

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.loads is None) == (self.factored is None):
            raise ValueError("a point has either `loads`, like {D: 1700, L: 600}, or `factored`, like 3000")
        if self.special and self.loads:
            raise FieldError("special", "only a `factored` load can hold the special seismic load already")
        for name in self.loads or ():
            if name not in LOAD_CASES and not (name[:1] in DIRECTED_CASES and name[1] in "xyz_+-0123456789"):
                raise FieldError("loads", f"unknown load case '{name}': expected {', '.join(LOAD_CASES)}")
        return self


class DeepBeam(OneFaceModel):
    span: Span
    bearing: Bearing
    points: list[PointLoad]
    bottom: Face
    side: Annotated[SideBars, notation(SideBars.parse, with_system=True)] | None = None
    hooked: bool = False
    overhang: Distance = 0.0
    lateral_support: Span | None = None

    face: ClassVar[str] = "bottom"
    assumed: ClassVar[dict[str, str]] = OneFaceModel.assumed | {"hooked": "", "overhang": "mm"}

    @property
    def longest_span(self) -> float:
        return self.span

    @property
    def l_bearing(self) -> float:
        return self.bearing.along

    @property
    def l_overhang(self) -> float:
        return self.overhang

    @property
    def A_bearing(self) -> float:
        return self.bearing.area_within(self.b)

    @property
    def may_be_hooked(self) -> bool:
        return "hooked" not in self.model_fields_set

    @property
    def main_cover(self) -> float:
        return self.cover + (self.stirrups.diameter if self.stirrups else 0.0)

    @property
    def s_side(self) -> float | None:
        """Bars that are counted are spread between the main bars and the top."""
        if self.side is None:
            return None
        return self.side.spacing or (self.h - self.main_cover - self.layers[-1].inset) / (len(self.side.bars) + 1)

    @property
    def A_side(self) -> float:
        """One bar on each side face."""
        return 2 * sum(bar.area for bar in self.side.bars) / len(self.side.bars) if self.side else 0.0

    @field_validator("points")
    @classmethod
    def _from_the_left(cls, points: list[PointLoad]) -> list[PointLoad]:
        if len(points) not in (1, 2):
            raise ValueError("the model takes one or two point loads")
        return sorted(points, key=lambda point: point.at)

    @model_validator(mode="after")
    def _fits(self) -> Self:
        first, last = self.points[0], self.points[-1]
        if self.bearing.along >= self.span:
            raise FieldError("bearing", "the two bearings meet; `span` is measured between their centres")
        if last.at >= self.span:
            raise FieldError("points", "a load lies outside the span; `at` is measured from the left bearing's centre")
        if first is not last and last.at - first.at < (first.size.along + last.size.along) / 2:
            raise FieldError("points", "the two loads overlap; give them as one")
        end = self.bearing.along / 2 + self.overhang
        if first.at - first.size.along / 2 < -end or last.at + last.size.along / 2 > self.span + end:
            raise FieldError("points", "a load's bearing reaches past the end of the beam")
        return self

    def other_bars(self) -> Iterable[Bar]:
        return self.side.bars if self.side else ()

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        yield _MODEL
        if self.side:
            yield _EACH_SIDE
