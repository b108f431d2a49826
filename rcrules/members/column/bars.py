"""A column's bars as they are written, and where they lie."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Annotated, Any, Self

import numpy as np
from pydantic import BeforeValidator, Field, model_validator

from rcrules import limits
from rcrules.members.fields import Distance, Offset, Part, SteelArea, notation
from rcrules.members.parts.interaction import Point
from rcrules.notation import Bar, parse_bar, parse_column_bars

_Count = Annotated[int, Field(ge=2, le=limits.BARS_IN_GROUP)]
_Size = Annotated[Bar, notation(parse_bar)]


class PlacedBar(Part):
    x: Offset
    y: Offset
    size: _Size | None = None
    area: SteelArea | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.size is None) == (self.area is None):
            raise ValueError("a bar has either `size` or `area`")
        return self

    @property
    def point(self) -> Point:
        area = self.size.area if self.size else self.area or 0.0
        return Point(self.x, self.y, area, self.size.diameter if self.size else math.sqrt(4 * area / math.pi))


class ColumnBars(Part):
    """Bars of one size around the section, by their `count` or per face; or bars `at` their own places."""

    size: _Size | None = None
    count: _Count | None = None
    nx: _Count | None = None
    ny: _Count | None = None
    edge: Distance | None = None
    at: Annotated[list[PlacedBar], Field(min_length=1, max_length=limits.BARS_IN_GROUP)] | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        forms = ({"at"}, {"size", "count"}, {"size", "count", "ny"}, {"size", "nx", "ny"})
        if self.model_fields_set - {"edge"} not in forms:
            raise ValueError("write the bars like 12-4-D25, {size: D25, nx: 3, ny: 4}, or a list of {x, y, size}")
        return self

    def on_ring(self, radius: float) -> list[Point]:
        if not (self.size and self.count) or self.ny:
            raise ValueError("bars in a circle are given by their number, like 8-D25, or as a list of {x, y, size}")
        angles = (2 * math.pi * i / self.count for i in range(self.count))
        places = ((round(radius * math.sin(a), 9), round(radius * math.cos(a), 9)) for a in angles)
        return [Point(x, y, self.size.area, self.size.diameter) for x, y in places]

    def per_face(self, width: float, depth: float) -> tuple[int, int]:
        """The bars along x and along y, corners included; the sizes are between the corner bars."""
        if self.nx and self.ny:
            return self.nx, self.ny
        count = self.count or 0
        options = [(count // 2 + 2 - ny, ny) for ny in range(2, count // 2 + 1) if self.ny in (None, ny)]
        if count % 2 or not options:
            rows = f" in {self.ny} rows" if self.ny else ""
            raise ValueError(f"{count} bars{rows} do not go evenly round a rectangle; list them as {{x, y, size}}")
        return min(options, key=lambda n: round(max(width / (n[0] - 1), depth / (n[1] - 1)), 6))

    def on_rectangle(self, width: float, depth: float) -> list[Point]:
        assert self.size
        nx, ny = self.per_face(width, depth)
        xs, ys = _evenly(width, nx), _evenly(depth, ny)
        places = [(x, y) for y in reversed(ys) for x in (xs if y in (ys[0], ys[-1]) else (xs[0], xs[-1]))]
        return [Point(x, y, self.size.area, self.size.diameter) for x, y in places]


def outermost(bars: Sequence[Point], axis: str, sign: int) -> list[Point]:
    """Those at the face towards which an axis points, turned so that x runs across the face and y outward."""
    places = [(bar.y, sign * bar.x) if axis == "x" else (bar.x, sign * bar.y) for bar in bars]
    furthest = max(outward for _, outward in places)
    pairs = zip(places, bars, strict=True)
    return sorted(Point(x, y, bar.area, bar.size, bar.fy) for (x, y), bar in pairs if y >= furthest - bar.size)


@lru_cache(maxsize=1000)
def _evenly(length: float, count: int) -> list[float]:
    return np.linspace(-length / 2, length / 2, count).round(9).tolist()


def _as_keys(value: Any) -> Any:
    if isinstance(value, str):
        found = parse_column_bars(value)
        return {"size": str(found.bar), "count": found.total} | ({"ny": found.rows} if found.rows else {})
    return {"at": value} if isinstance(value, list) else value


WrittenBars = Annotated[
    ColumnBars, BeforeValidator(_as_keys, json_schema_input_type=str | ColumnBars | list[PlacedBar])
]
