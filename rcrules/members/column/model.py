"""The keys of a column."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Annotated, ClassVar, Self

import numpy as np
from pydantic import Field, model_validator

from rcrules.members.column import forces
from rcrules.members.column.bars import WrittenBars, outermost
from rcrules.members.column.framing import NONE, IdOrNone, NamedBeams
from rcrules.members.fields import Distance, Fraction, LengthFactor, Size, Spacing, Span
from rcrules.members.loads import LoadRows
from rcrules.members.model import MemberModel
from rcrules.members.offers import Named
from rcrules.members.parts.interaction import Outline, Point
from rcrules.members.parts.stirrups import TWO_LEGS, Stirrups, in_notation
from rcrules.members.seismic import SPECIAL_LOAD_ROLES, FrameClass
from rcrules.notation import Bar
from rcrules.text import Text
from rcrules.validation import FieldError

_SPREAD = Text(
    "The rows of bars are not given; {nx} along each face of width b and {ny} along each face of depth h are assumed.",
    "철근의 열 수 입력이 없어 b 방향 면에 {nx}개, h 방향 면에 {ny}개로 가정합니다.",
)
_RING = Text(
    "The bars are evenly spaced on a circle, with one on the +y axis.",
    "철근은 +y축에서 시작하여 원주에 등간격으로 배치합니다.",
)
_BALANCING = Text(
    "Where end moments are given without a shear, the shear is their difference over `length`.",
    "단부 모멘트만 있고 전단력 입력이 없으면 모멘트 차를 `length`로 나누어 전단력으로 합니다.",
)
_NO_SHEAR = Text("Where left out, {keys} is taken as zero.", "{keys} 입력이 없으면 0으로 봅니다.")
_NO_FRAME_SHEAR = Text(
    "Where left out together with its moment, {keys} is taken as zero.",
    "모멘트와 함께 {keys} 입력이 없으면 0으로 봅니다.",
)
_SUSTAINED = Text(
    "`sustained_share` is not given; of load cases, D, F, Hh and Hv count as sustained.",
    "`sustained_share` 입력이 없어 하중 케이스 중 D, F, Hh, Hv를 지속하중으로 봅니다.",
)
_UNIT_K = Text(
    "`k` is not given; 1.0 is assumed for a braced column.", "`k` 입력이 없어 횡구속 기둥의 1.0으로 가정합니다."
)
_OPEN_STOREY = ("piloti", "soft_storey")
_JOINT_TIES = Text(
    "`joint_ties` is not given; the ties at the column's end are assumed to run through the joint.",
    "`joint_ties` 입력이 없어 기둥 단부의 띠철근이 접합부에도 배치된다고 가정합니다.",
)
_HOOKS = Text(
    "The hoops must have 135° hooks; a cross tie may have 90° at one end, on alternate sides.",
    "후프는 135° 갈고리로 정착해야 하며, 크로스타이의 한쪽 90° 갈고리는 번갈아 배치해야 합니다.",
)


class Ties(Stirrups):
    """`legs_x` run along x, and so resist Vx."""

    legs_x: Annotated[int, Field(ge=2, le=40)] | None = None
    legs_y: Annotated[int, Field(ge=2, le=40)] | None = None
    end_spacing: Spacing | None = None
    end_length: Distance | None = None

    @model_validator(mode="after")
    def _is_a_tie(self) -> Self:
        if self.legs < 2 or not self.closed or not math.isclose(self.angle, math.pi / 2):
            raise ValueError("ties are closed, square to the column, and have at least two legs")
        return self


class Column(MemberModel):
    b: Size | None = None
    h: Size | None = None
    diameter: Size | None = None
    bars: WrittenBars
    ties: Annotated[Ties, in_notation(Ties)] | None = None
    spiral: Annotated[Ties, in_notation(Ties)] | None = None
    lapped: bool | None = None
    length: Span | None = None
    clear_length: Span | None = None
    k: LengthFactor | None = None
    kx: LengthFactor | None = None
    ky: LengthFactor | None = None
    k_braced: LengthFactor | None = None
    braced: bool | None = None
    transverse_load: bool = False
    sustained_share: Fraction | None = None
    stability_index: Fraction | None = None
    storey_load_ratio: Fraction | None = None
    frame: FrameClass = "ordinary"
    seismic_bars: bool | None = None
    beams_x: NamedBeams | None = None
    beams_y: NamedBeams | None = None
    above: IdOrNone | None = None
    joint_ties: Annotated[Ties, in_notation(Ties)] | None = None

    roles: ClassVar[tuple[str, ...]] = (*SPECIAL_LOAD_ROLES, "soft_storey")
    geometry: ClassVar[tuple[str, ...]] = ("ds", "sides", "points", "sizes_known", "least_gap", "bar_cover")

    @property
    def is_ductile(self) -> bool:
        """Whether the strength of its ends sets its shear."""
        return self.frame != "ordinary" or self.role in _OPEN_STOREY

    def named_members(self) -> Iterator[Named]:
        for key in ("beams_x", "beams_y"):
            yield from (Named(key, beam.id, False, beam.section) for beam in getattr(self, key) or ())
        if self.above not in (None, NONE):
            yield Named("above", self.above or "", True)

    @property
    def hoops(self) -> Ties | None:
        return self.ties or self.spiral

    @cached_property
    def ds(self) -> float | None:
        return self.hoops.diameter if self.hoops else None

    @cached_property
    def sides(self) -> tuple[float, float]:
        return self.b or self.diameter or 0.0, self.h or self.diameter or 0.0

    @property
    def l_clear(self) -> float | None:
        return self.clear_length or self.length

    @property
    def may_sway(self) -> bool:
        """The data of a storey that sways count as saying so, unless `braced` is given."""
        return bool(self.stability_index or self.storey_load_ratio) if self.braced is None else not self.braced

    @property
    def is_ring(self) -> bool:
        return bool(self.diameter or self.spiral)

    @cached_property
    def between_corners(self) -> tuple[float, float]:
        assert self.bars.size
        edge = self.bars.edge or self.cover + (self.ds or 0.0) + self.bars.size.diameter / 2
        return self.sides[0] - 2 * edge, self.sides[1] - 2 * edge

    @cached_property
    def points(self) -> list[Point]:
        """The bars, without their grades."""
        if self.bars.at:
            return [bar.point for bar in self.bars.at]
        if min(self.between_corners) <= 0:
            raise ValueError("the cover and the ties leave no room for the bars")
        if self.is_ring:
            return self.bars.on_ring(min(self.between_corners) / 2)
        return self.bars.on_rectangle(*self.between_corners)

    @cached_property
    def outline(self) -> Outline:
        graded = (bar.point._replace(fy=self.yield_of(bar.size)) for bar in self.bars.at or ())
        return Outline(*self.sides, self.diameter is not None, tuple(graded if self.bars.at else self.points))

    @cached_property
    def faces(self) -> dict[str, list[list[Point]]]:
        """For shear along each axis: the outermost bars at its two faces, with x across the face and y outward."""
        return {axis: [outermost(self.outline.bars, axis, sign) for sign in (1, -1)] for axis in "xy"}

    @cached_property
    def sizes_known(self) -> bool:
        return all(bar.size for bar in self.bars.at or ())

    @cached_property
    def least_gap(self) -> float:
        """The least clear distance between two bars."""
        x, y, _, size = np.array([bar[:4] for bar in self.points]).T
        gaps = np.hypot(x - x[:, None], y - y[:, None]) - (size + size[:, None]) / 2
        np.fill_diagonal(gaps, max(self.sides))
        return float(gaps.min())

    def cover_of(self, bar: Point) -> float:
        b, h = self.sides
        inside = b / 2 - math.hypot(bar.x, bar.y) if self.diameter else min(b / 2 - abs(bar.x), h / 2 - abs(bar.y))
        return inside - bar.size / 2 * self.sizes_known

    @cached_property
    def bar_cover(self) -> float:
        return min(map(self.cover_of, self.points))

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.diameter and (self.b or self.h):
            raise FieldError("diameter", "give either `diameter`, or `b` and `h`")
        if not all(self.sides):
            raise FieldError("h" if self.b else "b", "this key is required, unless `diameter` is given")
        if self.ties and self.spiral:
            raise FieldError("spiral", "give either `ties` or `spiral`")
        if self.spiral and self.spiral.legs > 2:
            raise FieldError("spiral", "a spiral has two legs")
        if self.is_ring and self.hoops and max(self.hoops.legs_x or 0, self.hoops.legs_y or 0) > self.hoops.legs:
            raise FieldError("ties", "circular ties have the same `legs` both ways")
        for key, width in zip(("beams_y", "beams_x"), self.sides, strict=True):
            if any(abs(beam.offset) >= width / 2 for beam in getattr(self, key) or ()):
                raise FieldError(key, "the beam's axis lies outside the column; `offset` is from axis to axis")
        if self.length and self.clear_length and self.clear_length > self.length * (1 + 1e-9):
            raise FieldError("clear_length", "the clear length cannot be longer than `length`")
        if self.braced is False and min(filter(None, (self.k, self.kx, self.ky)), default=1) < 1:
            raise FieldError("k", "a column that is not braced has an effective length factor of at least 1")
        try:
            points = self.points
        except ValueError as error:
            raise FieldError("bars", str(error)) from None
        if self.bar_cover <= 0:
            raise FieldError("bars", "bars lie outside the concrete; x and y are measured from the section's centre")
        if self.spiral and max(math.hypot(bar.x, bar.y) for bar in points) > min(self.sides) / 2 - self.cover:
            raise FieldError("bars", "bars lie outside the spiral")
        if (self.sizes_known and self.least_gap < -1e-6) or sum(bar.area for bar in points) > math.prod(self.sides) / 3:
            raise FieldError("bars", "the bars overlap, or lie outside the concrete: the section cannot hold them")
        return self

    def with_shears(self, rows: LoadRows) -> LoadRows:
        return forces.with_shears(rows, self.l_clear, in_frame=self.frame != "ordinary")

    def with_shares(self, cases: LoadRows) -> LoadRows:
        return forces.with_shares(self.with_shears(cases), in_frame=self.frame != "ordinary")

    def load_assumptions(self, components: set[str], system: str) -> Iterator[Text]:
        if self.length and not components.isdisjoint(("Mx_other", "My_other")):
            yield _BALANCING
        if components and (idle := [f"`{key}`" for key in forces.MOMENT_OF_SHEAR if key not in components]):
            yield (_NO_SHEAR if self.frame == "ordinary" else _NO_FRAME_SHEAR).format(keys=", ".join(idle))

    def main_bars(self) -> Iterable[Bar]:
        return {bar for bar in (self.bars.size, *(placed.size for placed in self.bars.at or ())) if bar}

    def transverse_bars(self) -> Iterable[Bar]:
        return {ties.size for ties in (self.hoops, self.joint_ties) if ties and ties.size}

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        if self.bars.count and self.is_ring:
            yield _RING
        elif self.bars.count and not self.bars.ny:
            nx, ny = self.bars.per_face(*self.between_corners)
            yield _SPREAD.format(nx=nx, ny=ny)
        stated = self.ties.model_fields_set if self.ties else set()
        if self.ties and not self.is_ring and "legs" not in stated and not {"legs_x", "legs_y"} <= stated:
            yield TWO_LEGS
        if self.length and self.braced and not (self.k or (self.kx and self.ky)):
            yield _UNIT_K
        if self.length and self.sustained_share is None:
            yield _SUSTAINED
        if self.role in _OPEN_STOREY:
            yield _HOOKS
        if not self.joint_ties and (self.frame != "ordinary" or self.role == "piloti"):
            yield _JOINT_TIES
        yield from self.defaults_used({"frame": ""} | ({"transverse_load": ""} if self.length else {}), system)
