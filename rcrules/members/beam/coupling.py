"""The diagonal bars and the cross ties of a coupling beam."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Self

from pydantic import Field, model_validator

from rcrules.members.base import Cell, Combine, Layout, Member, Scope
from rcrules.members.fields import Part, Size, measure, notation
from rcrules.members.parts.flexure import Steel
from rcrules.members.parts.spans import SpanModel
from rcrules.members.parts.stirrups import USUAL_LEGS, Stirrups, in_notation
from rcrules.members.seismic import FrameClass
from rcrules.notation import Bar, parse_layers
from rcrules.text import Text
from rcrules.validation import FieldError

# Clear span over depth. From here on, a diagonal is too flat to be one.
_LONGEST = 4

_TWO_CROSS_LEGS = Text(
    "`stirrups.legs_x` is not given; two horizontal legs are assumed.",
    "`stirrups.legs_x` 입력이 없어 수평 가닥 수를 2로 가정합니다.",
)
_IDLE_DIAGONALS = Text(
    "The `diagonal` bars count only with `frame: special`, and are ignored.",
    "`diagonal` 철근은 `frame: special`에서만 고려하므로 여기서는 무시합니다.",
)


class BeamStirrups(Stirrups):
    legs_x: Annotated[int, Field(ge=2, le=40)] = USUAL_LEGS  # the horizontal ones


class Diagonal(Part):
    """One of the two groups, which cross at midspan."""

    bars: Annotated[tuple[tuple[Bar, ...], ...], notation(parse_layers)]
    angle: Annotated[float, measure("deg", 3, 70)]

    @property
    def group(self) -> list[Bar]:
        return [bar for layer in self.bars for bar in layer]

    def rise(self, clear_span: float) -> float:
        """From mid-depth, at the faces of the walls."""
        return clear_span / 2 * math.tan(self.angle)

    def misfit(self, h: float, clear_span: float) -> str | None:
        if clear_span >= _LONGEST * h:
            return f"only a beam whose clear span is under {_LONGEST} times its depth can have diagonal bars"
        if self.rise(clear_span) + max(bar.diameter for bar in self.group) / 2 >= h / 2:
            return "bars lie outside the concrete: at this `angle` they leave the beam before its ends"
        return None


class CouplingKeys(SpanModel):
    """The part of a beam's model that a coupling beam needs."""

    h: Size
    stirrups: Annotated[BeamStirrups, in_notation(BeamStirrups)] | None = None
    frame: FrameClass = "ordinary"
    diagonal: Diagonal | None = None

    @cached_property
    def diagonal_bars(self) -> list[Bar]:
        """Those of one group, if they count."""
        return self.diagonal.group if self.diagonal and self.frame == "special" else []

    @property
    def A_diagonal(self) -> float | None:
        return sum(bar.area for bar in self.diagonal_bars) or None

    @property
    def diagonal_angle(self) -> float | None:
        return self.diagonal.angle if self.diagonal else None

    @property
    def diagonal_count(self) -> int:
        return len(self.diagonal_bars)

    @property
    def db_diagonal(self) -> float | None:
        return min((bar.diameter for bar in self.diagonal_bars), default=None)

    @property
    def fy_diagonal(self) -> float | None:
        return min(filter(None, map(self.yield_of, self.diagonal_bars)), default=None)

    @property
    def cross_legs(self) -> int | None:
        return self.stirrups.legs_x if self.stirrups else None

    @property
    def diagonal_fits(self) -> bool | None:
        """A span may come from a force table or a model, after the keys are validated."""
        return not self.diagonal.misfit(self.h, self.ln) if self.diagonal and self.ln else None

    def diagonal_steel(self, *, at_end: bool) -> Iterator[Steel]:
        """Both groups, by the share of their area that acts along the beam."""
        if self.diagonal:
            rise = self.diagonal.rise(self.ln) if at_end and self.ln else 0.0
            for bar, count in Counter(self.diagonal_bars).items():
                area = count * bar.area * math.cos(self.diagonal.angle)
                yield from (Steel(self.h / 2 + side * rise, area, bar.diameter, self.yield_of(bar)) for side in (1, -1))

    @model_validator(mode="after")
    def _diagonals_fit(self) -> Self:
        if self.diagonal and self.role != "coupling":
            raise FieldError("diagonal", "only a beam with `role: coupling` has diagonal bars")
        if self.diagonal and self.ln and (fault := self.diagonal.misfit(self.h, self.ln)):
            raise FieldError("diagonal", fault)
        return self

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        if self.frame != "special":
            yield from [_IDLE_DIAGONALS] if self.diagonal else ()
        elif self.role == "coupling" and self.stirrups and "legs_x" not in self.stirrups.model_fields_set:
            yield _TWO_CROSS_LEGS


@dataclass(eq=False, kw_only=True)
class HoopLegs(Cell):
    is_across: bool


def _hoop_legs(member: Member, combine: Combine) -> Iterator[HoopLegs]:
    for section in member.sections:
        if section.model.diagonal_bars:
            yield from (HoopLegs(section, part, is_across=part == "x") for part in "xy")


HOOPS = Scope(Layout(HoopLegs, _hoop_legs))
