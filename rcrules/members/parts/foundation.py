"""What footings and pile caps share: a pad with bars both ways, and the column that stands on it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Annotated, Any, ClassVar, Self

import numpy as np
from pydantic import BeforeValidator, model_validator

from rcrules.mechanics import polygons
from rcrules.members.fields import OR_COMMAS, Offset, Part, Pressure, Size, Span, Thickness, UnitWeight, notation
from rcrules.members.loads import DEAD, LOAD_CASES, LoadRows, labels
from rcrules.members.parts.foundation_model import Base
from rcrules.members.parts.pad_perimeter import Perimeter, least_perimeter
from rcrules.members.parts.strips import largest
from rcrules.notation import Bar, Spaced, parse_layers, parse_size, parse_spaced
from rcrules.text import Text
from rcrules.validation import FieldError

COMPONENTS = {"P": "kN", "Mx": "kN*m", "My": "kN*m", "Vx": "kN", "Vy": "kN"}
# Load cases that may leave the column's axial force out.
WITHOUT_AXIAL_FORCE = tuple(case for case in LOAD_CASES if case not in (DEAD, "L"))
COLUMNS = {f"{key}_col": 0.0 for key in COMPONENTS} | {"opposed_x": 0.0, "opposed_y": 0.0, "is_heavy": 0.0}
COLUMNS |= {"is_wet": 0.0}
COLUMNS |= dict.fromkeys(("dead_factor", "dead_least", "dead_most"), np.nan)
PadBars = Spaced | tuple[Bar, ...]

_LAYERS = Text(
    "`d` is not given; the long bars are taken as the lower layer, and in a square pad both as the upper.",
    "`d` 입력이 없어 장변 방향 철근을 아래 단으로, 정사각형이면 두 방향 모두 위 단으로 봅니다.",
)
_BUOYANCY = Text(
    "Each combination is tried dry and with buoyancy. `surcharge` is taken to hold the water above the pad.",
    "각 조합을 부력 유무에 따라 검토합니다. `surcharge`에 기초판 위 물의 무게가 포함된 것으로 봅니다.",
)


def _pad_bars(text: str, system: str) -> PadBars:
    try:
        layers = parse_layers(text)
    except ValueError:
        return parse_spaced(text, system)
    # D22-200 reads as a count too, but no pad has so many.
    if len(layers[0]) >= 100 and not text.strip()[0].isdigit():
        return parse_spaced(text, system)
    if len(layers) > 1 or len(layers[0]) < 2:
        raise ValueError(f"'{text}' is not one layer of two or more bars; write it like 11-D22 or D22@200")
    return layers[0]


def _from_size(value: Any) -> Any:
    return parse_size(value) if isinstance(value, str) else value


class Supported(Part):
    """The column. A round one counts as the square of equal area."""

    b: Size | None = None
    h: Size | None = None
    diameter: Size | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.model_fields_set not in ({"b", "h"}, {"diameter"}):
            raise ValueError("a column has `b` and `h`, or `diameter`")
        return self

    @property
    def sides(self) -> tuple[float, float]:
        square = (self.diameter or 0.0) * math.sqrt(math.pi) / 2
        return self.b or square, self.h or square


_Bars = Annotated[PadBars, notation(_pad_bars, with_system=True)]
ColumnSize = Annotated[Supported, BeforeValidator(_from_size, json_schema_input_type=str | Supported)]


class Plate(Base):
    """A pad without its columns."""

    lx: Span
    ly: Span
    h: Thickness
    d: Thickness | None = None
    bars_x: _Bars
    bars_y: _Bars | None = None
    top_x: _Bars | None = None
    top_y: _Bars | None = None
    unit_weight: UnitWeight = 24e-6
    surcharge: Pressure = 0.0

    assumed: ClassVar[dict[str, str]] = Base.assumed | {"unit_weight": "kN/m3", "surcharge": "kPa", "hooked": ""}

    on_piles: ClassVar[bool] = False

    @property
    def is_strip(self) -> bool:
        return False

    @property
    def A_outline(self) -> float | None:
        return None

    @property
    def fy_x(self) -> float | None:
        return self._lowest_grade("bars_x")

    @property
    def fy_y(self) -> float | None:
        return self._lowest_grade("bars_y")

    @property
    def fy_top_x(self) -> float | None:
        return self._lowest_grade("top_x")

    @property
    def fy_top_y(self) -> float | None:
        return self._lowest_grade("top_y")

    def _lowest_grade(self, key: str) -> float | None:
        bars = self.spaced(key)
        return min(filter(None, map(self.yield_of, bars.bars if bars else ())), default=self.fy)

    def spaced(self, key: str) -> Spaced | None:
        """Counted bars as the spacing that gives their area over the whole width."""
        bars: PadBars | None = getattr(self, key)
        width = self.ly if key.endswith("x") else self.lx
        return bars if bars is None or isinstance(bars, Spaced) else Spaced(bars, width / len(bars))

    def depth(self, axis: str, face: str = "bars") -> float:
        own, other = (largest(self.spaced(f"{face}_{each}")) for each in (axis, "y" if axis == "x" else "x"))
        is_outer = self.lx > self.ly * (1 + 1e-9) if axis == "x" else self.ly > self.lx * (1 + 1e-9)
        if face == "bars" and (self.d or self.is_strip):
            is_outer = axis == "x"
        return (face == "bars" and self.d) or self.h - self.cover - own / 2 - (0 if is_outer else other)

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        if min(map(self.depth, "xy")) <= self.h / 4 or (self.d or 0) + largest(self.spaced("bars_x")) / 2 >= self.h:
            raise FieldError("d" if self.d else "cover", "bars lie outside the concrete, or near its top face")
        return self

    def with_shares(self, cases: LoadRows) -> LoadRows:
        """The pad's own weight takes the factor of the dead load, also where the column brings none."""
        dead = set(cases.places[cases.names == DEAD])
        bare = [place for place in dict.fromkeys(cases.places) if place not in dead]
        cases = LoadRows.join([cases, LoadRows({}, labels([DEAD] * len(bare)), labels(bare))])
        return cases.having(dead_factor=(cases.names == DEAD).astype(float))

    def main_bars(self) -> Iterable[Bar]:
        groups = map(self.spaced, ("bars_x", "bars_y", "top_x", "top_y"))
        return {bar for group in groups if group for bar in group.bars}

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        if self.d is None:
            yield _LAYERS
        if self.water_height:
            yield _BUOYANCY


class Pad(Plate):
    """A pad under one column. Its plan is measured from the column's centre."""

    column: ColumnSize
    column_offset: Annotated[tuple[Offset, Offset], OR_COMMAS] = (0.0, 0.0)

    @property
    def cx(self) -> float:
        return self.column.sides[0]

    @property
    def cy(self) -> float:
        return self.column.sides[1]

    @property
    def is_strip(self) -> bool:
        return self.cy >= self.ly

    @property
    def is_skew(self) -> bool:
        """The plan is not a rectangle along the axes."""
        return False

    @cached_property
    def plan(self) -> polygons.Polygon:
        x, y = self.column_offset
        return polygons.rectangle((-self.lx / 2 - x, -self.ly / 2 - y), (self.lx / 2 - x, self.ly / 2 - y))

    @cached_property
    def shift(self) -> tuple[float, ...]:
        """From the middle of `lx` and `ly` to the column."""
        return self.column_offset

    @cached_property
    def is_plain(self) -> bool:
        """A rectangle with the column at its centre."""
        return not any(self.shift) and not self.is_skew

    @property
    def x_col(self) -> float | None:
        return self._from_centroid(0)

    @property
    def y_col(self) -> float | None:
        return self._from_centroid(1)

    def _from_centroid(self, axis: int) -> float | None:
        if self.is_skew:
            return round(-polygons.first_moment(self.plan, axis) / polygons.area(self.plan), 6) + 0.0
        return None if self.is_plain else self.shift[axis]

    def width_at(self, axis: str, at: float) -> float:
        """Of the section across an axis. Past the end of the pad, that at its end."""
        if not self.is_skew:
            return self.ly if axis == "x" else self.lx
        least, most = polygons.bounds(self.plan, axis == "y")
        start, end = polygons.chord(self.plan, axis == "y", min(max(at, least + 1), most - 1))
        return end - start

    def may_open(self, axis: int) -> int:
        """The side of the punching perimeter that the offset moves towards an edge."""
        return int(np.sign(self.shift[axis]))

    def perimeter(self, reach: float) -> Perimeter:
        return least_perimeter(self.plan, self.column.sides, reach, (self.may_open(0), self.may_open(1)))

    def signs(self, axis: str) -> tuple[float, ...]:
        """The faces of the column to check. Where both are alike, that under the greater pressure stands for both."""
        return (1.0, -1.0) if self.shift[axis == "y"] else (1.0,)

    @model_validator(mode="after")
    def _column_fits(self) -> Self:
        if self.cx > self.lx or self.cy > self.ly * (1 + 1e-9):
            raise FieldError("column", "the column is larger than the pad")
        for offset, side, length in zip(self.column_offset, self.column.sides, (self.lx, self.ly), strict=True):
            if abs(offset) + side / 2 > length / 2 * (1 + 1e-9):
                raise FieldError("column_offset", "the column reaches past the edge; measure from centre to centre")
            if 0 < abs(offset) < 5:
                raise FieldError("column_offset", "this is not plausible; if it is in another unit, write the unit")
        return self

    def variants(self, rows: LoadRows) -> LoadRows:
        """The rows, and each further reading of them that could be worse."""
        return rows if self.is_plain else in_both_senses(rows)

    def bends(self, axis: str) -> bool:
        """Whether the reactions put the bars along this axis in tension."""
        return (self.lx - self.cx if axis == "x" else self.ly - self.cy) > 1e-6


def in_both_senses(rows: LoadRows) -> LoadRows:
    """A shear's sign is not known, and without symmetry either sense can be the worse."""
    for shear, flag in (("Vy_col", "opposed_x"), ("Vx_col", "opposed_y")):
        rows = LoadRows.join([rows, rows.take(rows.column(shear) != 0).having(**{flag: 1.0})], COLUMNS)
    return rows
