"""The keys of one column and the flat slab around it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import BeforeValidator, Field, model_validator

from rcrules.mechanics.perimeters import SIDES, Box
from rcrules.members.fields import ANY_CASE, Distance, Offset, Part, Pressure, SpacedBars, Span, Thickness, measure
from rcrules.members.loads import LoadRows
from rcrules.members.parts.analysed_strips import known_cases
from rcrules.members.parts.foundation import Supported
from rcrules.members.parts.layers import AXES, LayeredSlab
from rcrules.members.parts.stirrups import Stirrups, in_notation
from rcrules.members.parts.strips import largest
from rcrules.notation import Bar, Spaced, parse_size
from rcrules.text import Text
from rcrules.validation import FieldError

_Length = Annotated[float, measure("mm", 50, 20_000)]

_NO_EDGE = Text(
    "`edges` is not given; the slab is assumed to go on past every face of the column.",
    "`edges` 입력이 없어 슬래브가 기둥의 네 면에서 모두 연속된다고 가정합니다.",
)
_NO_OPENING = Text(
    "`openings` is not given; no opening, pipe or insert is assumed near the column.",
    "`openings` 입력이 없어 기둥 주변에 개구부, 배관, 삽입물이 없다고 가정합니다.",
)
_AT_EDGE = Text("The bars are taken as anchored at a free edge.", "자유단에서 철근이 정착되어 있다고 봅니다.")
_NO_MOMENT = Text(
    "`{key}` is not given, so the joint is taken as pinned. Beside a free edge, gravity alone makes this moment large.",
    "`{key}` 입력이 없어 접합부를 핀으로 봅니다. 자유단 옆에서는 연직하중만으로도 이 모멘트가 크게 생깁니다.",
)
_ROUND = Text(
    "The round column is taken as the square with the same perimeter for punching.",
    "원형 기둥은 위험단면의 둘레가 같은 정사각형으로 봅니다.",
)
_RINGS = Text(
    "The first ring of shear steel is assumed to lie close enough to the column, with its legs close enough together"
    " and anchored at both faces.",
    "전단철근의 첫 열은 기둥면과의 거리와 다리 간격의 제한을 만족하고, 상하에서 정착되어 있다고 가정합니다.",
)
_THROUGH = Text(
    "`through_bars` is not given; the bottom bars are assumed to run over the column at their spacing.",
    "`through_bars` 입력이 없어 하부철근이 같은 간격으로 기둥 위를 지난다고 가정합니다.",
)
_SLAB_LOAD = Text(
    "`slab_load` is taken off the forces by load case only, not off ready combinations.",
    "`slab_load`는 하중 종류별 부재력에서만 공제하며, 조합된 부재력에서는 공제하지 않습니다.",
)


class Edges(Part):
    """From a face of the column to the free edge beyond it."""

    plus_x: Distance | None = Field(None, alias="+x")
    plus_y: Distance | None = Field(None, alias="+y")
    minus_x: Distance | None = Field(None, alias="-x")
    minus_y: Distance | None = Field(None, alias="-y")


class Drop(Part):
    lx: Span
    ly: Span
    depth: Annotated[float, measure("mm", 10, 3_000)]


class Opening(Part):
    x: Offset
    y: Offset
    lx: Annotated[float, measure("mm", 10, 50_000)]
    ly: Annotated[float, measure("mm", 10, 50_000)]

    @property
    def box(self) -> Box:
        return Box.about(self.x, self.y, self.lx, self.ly)


class Rings(Stirrups):
    """`legs` and `area` are those of one ring around the column."""

    legs: Annotated[int, Field(ge=2, le=1_000)] = 2

    @model_validator(mode="after")
    def _is_a_ring(self) -> Self:
        if "legs" not in self.model_fields_set:
            raise ValueError("give the number of legs in one ring around the column, like 16-D10@100")
        if not math.isclose(self.angle, math.pi / 2):
            raise FieldError("angle", "only upright shear steel is taken in a flat slab")
        return self


def _from_size(written: Any) -> Any:
    return parse_size(written) if isinstance(written, str) else written


class _Derived:
    """What formulas read of a flat slab beside its keys."""

    # A round column has its diameter as its width, and the square of equal area as its sides.
    cx = property(lambda self: self.column.sides[0])
    cy = property(lambda self: self.column.sides[1])
    width_x = property(lambda self: self.column.diameter or self.column.b)
    width_y = property(lambda self: self.column.diameter or self.column.h)
    has_drop = property(lambda self: self.drop is not None)
    h_drop = property(lambda self: self.drop.depth if self.drop else 0.0)
    drop_x = property(lambda self: self.drop and self.drop.lx)
    drop_y = property(lambda self: self.drop and self.drop.ly)
    rings = property(lambda self: self.stirrups or self.studs)
    has_rings = property(lambda self: self.rings is not None)
    has_stirrups = property(lambda self: self.stirrups is not None)
    Av = property(lambda self: self.rings.total_area if self.rings else 0.0)
    s = property(lambda self: self.rings and self.rings.spacing)
    ds = property(lambda self: self.rings and self.rings.diameter)
    is_transfer = property(lambda self: self.role == "transfer")
    edge_distance = property(lambda self: min(self.free_edges.values(), default=None))
    d_top = property(lambda self: self.d or self._mean_depth("top"))
    d_bottom = property(lambda self: self._mean_depth("bottom"))
    as_top_x = property(lambda self: self.top_x.area_per_length)
    as_top_y = property(lambda self: self.top_y.area_per_length)
    as_bottom_x = property(lambda self: self.bottom_x.area_per_length if self.bottom_x else 0.0)
    as_bottom_y = property(lambda self: self.bottom_y.area_per_length if self.bottom_y else 0.0)
    fy_top_x = property(lambda self: self._grade(self.top_x))
    fy_top_y = property(lambda self: self._grade(self.top_y))
    fy_bottom_x = property(lambda self: self._grade(self.bottom_x))
    fy_bottom_y = property(lambda self: self._grade(self.bottom_y))


class FlatSlab(_Derived, LayeredSlab):
    top_x: SpacedBars
    top_y: SpacedBars
    d: Thickness | None = None
    column: Annotated[Supported, BeforeValidator(_from_size, json_schema_input_type=str | Supported)]
    span_x: Span | None = None
    span_y: Span | None = None
    panel: Annotated[Literal["exterior", "edge_beam", "interior"], ANY_CASE] = "exterior"
    edges: Edges | None = None
    drop: Drop | None = None
    openings: list[Opening] | None = None
    stirrups: Annotated[Rings, in_notation(Rings)] | None = None
    studs: Annotated[Rings, in_notation(Rings)] | None = None
    reinforced_length: _Length | None = None
    top_length: _Length | None = None
    through_bars: Annotated[int, Field(ge=0, le=1_000)] | None = None
    slab_load: dict[str, Pressure] | None = None

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.d and self.d + max(largest(self.top_x), largest(self.top_y)) / 2 >= self.h:
            raise FieldError("d", "bars lie outside the concrete: `d` is the slab's own, without the drop")
        for axis, width in zip(AXES, (self.width_x, self.width_y), strict=True):
            span, drop = getattr(self, f"span_{axis}"), getattr(self, f"drop_{axis}")
            if span and span <= width:
                raise FieldError(f"span_{axis}", "the span between centres must be longer than the column")
            if drop and not width < drop < (span or math.inf):
                raise FieldError(
                    "drop", f"the drop's `l{axis}` must be longer than the column and shorter than the span"
                )
        if self.stirrups and self.studs:
            raise FieldError("studs", "give either `stirrups` or `studs`, not both")
        if self.reinforced_length and not self.rings:
            raise FieldError("reinforced_length", "there is no shear steel; give `stirrups` or `studs` with it")
        if not self.drop and any(strip.at_drop for strip in (self.strips or {}).values()):
            raise FieldError("strips", "a strip has `at_drop`, but there is no `drop`")
        known_cases("slab_load", self.slab_load or ())
        return self

    @model_validator(mode="after")
    def _openings_lie_in_the_slab(self) -> Self:
        column, slab = Box.about(0, 0, self.width_x, self.width_y), self.extent(math.inf, math.inf)
        for number, opening in enumerate(self.openings or (), 1):
            if self.column.diameter:
                cuts_column = Box(0, 0, 0, 0).distance(opening.box) < self.column.diameter / 2 * (1 - 1e-9)
            else:
                cuts_column = max(column.gaps(opening.box)) < -1e-6
            if cuts_column:
                raise FieldError("openings", f"opening {number} cuts the column; `x` and `y` run from centre to centre")
            if max(slab.gaps(opening.box)) >= 0:
                raise FieldError("openings", f"opening {number} lies beyond the slab's free edge")
        return self

    @property
    def free_edges(self) -> dict[str, float]:
        distances = vars(self.edges).values() if self.edges else ()
        return {side: gap for side, gap in zip(SIDES, distances, strict=False) if gap is not None}

    def extent(self, lx: float, ly: float) -> Box:
        """A rectangle about the column, as far as the slab goes."""
        edges = self.free_edges
        left, bottom, right, top = (
            min(length / 2, width / 2 + edges.get(f"{sign}{axis}", math.inf))
            for sign in "-+"
            for axis, length, width in (("x", lx, self.width_x), ("y", ly, self.width_y))
        )
        return Box(-left, -bottom, right, top)

    def _mean_depth(self, face: str) -> float:
        layers = [(axis, bars) for axis in AXES if (bars := self.layer(face, axis))] or [("x", self.top_x)]
        return sum(LayeredSlab.depth(self, face, axis, bars) for axis, bars in layers) / len(layers)

    def depth(self, face: str, axis: str, bars: Spaced | None) -> float:
        """A given `d` that is less than the cover leaves moves both top layers down."""
        lowered = max(self._mean_depth("top") - self.d, 0.0) if self.d and face == "top" else 0.0
        return super().depth(face, axis, bars) - lowered

    def _grade(self, bars: Spaced | None) -> float | None:
        return min(filter(None, map(self.yield_of, bars.bars)), default=self.fy) if bars else self.fy

    def transverse_bars(self) -> Iterable[Bar]:
        return [self.rings.size] if self.rings and self.rings.size else ()

    def with_shares(self, cases: LoadRows) -> LoadRows:
        """Rows of one case at one place are summed, so only the first of them takes the slab's load."""
        loads = self.slab_load or {}
        first: dict[tuple[str, str], int] = {}
        for row, key in enumerate(zip(cases.names, cases.places, strict=True)):
            first.setdefault(key, row)
        pressures = np.zeros(len(cases))
        pressures[list(first.values())] = [loads.get(name, 0.0) for name, _ in first]
        return cases.having(qu_slab=pressures)

    def load_assumptions(self, components: set[str], system: str) -> Iterator[Text]:
        for axis, key in (("y", "Mx"), ("x", "My")):
            if components and key not in components and any(side[1] == axis for side in self.free_edges):
                yield _NO_MOMENT.format(key=key)

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        yield from self.defaults_used({"panel": ""}, system)
        stated = (
            (_AT_EDGE if self.free_edges else _NO_EDGE, self.edges is None or bool(self.free_edges)),
            (_NO_OPENING, self.openings is None),
            (_ROUND, self.column.diameter),
            (_RINGS, self.rings),
            (_THROUGH, self.through_bars is None),
            (_SLAB_LOAD, self.slab_load),
        )
        yield from (text for text, holds in stated if holds)
