"""What footings and pile caps share: a rectangular pad under a central column, with bars both ways."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Annotated, Any, ClassVar, Self

import numpy as np
from pydantic import BeforeValidator, model_validator

from rcrules.members.fields import Part, Pressure, Size, Span, Thickness, UnitWeight, notation
from rcrules.members.loads import DEAD, LOAD_CASES, LoadRows, labels
from rcrules.members.parts.foundation_model import InGround
from rcrules.members.parts.strips import largest
from rcrules.notation import Bar, Spaced, parse_layers, parse_size, parse_spaced
from rcrules.text import Text
from rcrules.validation import FieldError

COMPONENTS = {"P": "kN", "Mx": "kN*m", "My": "kN*m", "Vx": "kN", "Vy": "kN"}
# Load cases that may leave the column's axial force out.
WITHOUT_AXIAL_FORCE = tuple(case for case in LOAD_CASES if case not in (DEAD, "L"))
COLUMNS = {f"{key}_col": 0.0 for key in COMPONENTS} | {"opposed_x": 0.0, "opposed_y": 0.0, "is_heavy": 0.0}
COLUMNS |= dict.fromkeys(("dead_factor", "dead_least", "dead_most"), np.nan)
PadBars = Spaced | tuple[Bar, ...]

_LAYERS = Text(
    "`d` is not given; the long bars are taken as the lower layer, and in a square pad both as the upper.",
    "`d` 입력이 없어 장변 방향 철근을 아래 단으로, 정사각형이면 두 방향 모두 위 단으로 봅니다.",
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


class Pad(InGround):
    lx: Span
    ly: Span
    h: Thickness
    d: Thickness | None = None
    column: Annotated[Supported, BeforeValidator(_from_size, json_schema_input_type=str | Supported)]
    bars_x: _Bars
    bars_y: _Bars | None = None
    top_x: _Bars | None = None
    top_y: _Bars | None = None
    unit_weight: UnitWeight = 24e-6
    surcharge: Pressure = 0.0

    assumed: ClassVar[dict[str, str]] = InGround.assumed | {"unit_weight": "kN/m3", "surcharge": "kPa", "hooked": ""}

    @property
    def cx(self) -> float:
        return self.column.sides[0]

    @property
    def cy(self) -> float:
        return self.column.sides[1]

    @property
    def fy_x(self) -> float | None:
        return self._lowest_grade("bars_x")

    @property
    def fy_y(self) -> float | None:
        return self._lowest_grade("bars_y")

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
        if face == "bars" and (self.d or self.cy >= self.ly):
            is_outer = axis == "x"
        return (face == "bars" and self.d) or self.h - self.cover - own / 2 - (0 if is_outer else other)

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.cx > self.lx or self.cy > self.ly * (1 + 1e-9):
            raise FieldError("column", "the column is larger than the pad")
        if min(map(self.depth, "xy")) <= self.h / 4 or (self.d or 0) + largest(self.spaced("bars_x")) / 2 >= self.h:
            raise FieldError("d" if self.d else "cover", "bars lie outside the concrete, or near its top face")
        return self

    def variants(self, rows: LoadRows) -> LoadRows:
        """The rows, and each further reading of them that could be worse."""
        return rows

    def bends(self, axis: str) -> bool:
        """Whether the reactions put the bars along this axis in tension."""
        return (self.lx - self.cx if axis == "x" else self.ly - self.cy) > 1e-6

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
