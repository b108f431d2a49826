"""What footings and pile caps share: a rectangular pad under a central column, with bars both ways."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Self

import numpy as np
from pydantic import BeforeValidator, model_validator

from rcrules.members.base import Cell, Combine, Layout, Member, Scope, Section, Solver
from rcrules.members.cover import Covered, cover_scope
from rcrules.members.development import Anchored, development_scope
from rcrules.members.fields import Part, Pressure, Size, Span, Thickness, UnitWeight, notation
from rcrules.members.flexure import flexure_solvers
from rcrules.members.loads import DEAD, LoadRows
from rcrules.members.model import Exposure, MemberModel
from rcrules.members.strips import PlateCell, largest, steel_of
from rcrules.notation import Bar, Spaced, parse_layers, parse_size, parse_spaced
from rcrules.text import Text
from rcrules.validation import FieldError

COMPONENTS = {"P": "kN", "Mx": "kN*m", "My": "kN*m", "Vx": "kN", "Vy": "kN"}
COLUMNS = {f"{key}_col": 0.0 for key in COMPONENTS} | {"dead_factor": np.nan, "is_heavy": 0.0}
COLUMNS |= {"opposed_x": 0.0, "opposed_y": 0.0}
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


class Pad(MemberModel):
    lx: Span
    ly: Span
    h: Thickness
    d: Thickness | None = None
    column: Annotated[Supported, BeforeValidator(_from_size, json_schema_input_type=str | Supported)]
    bars_x: _Bars
    bars_y: _Bars | None = None
    top_x: _Bars | None = None
    top_y: _Bars | None = None
    hooked: bool = False
    unit_weight: UnitWeight = 24e-6
    surcharge: Pressure = 0.0
    exposure: Exposure = "earth"

    assumed: ClassVar[dict[str, str]] = MemberModel.assumed | {"unit_weight": "kN/m3", "surcharge": "kPa", "hooked": ""}

    @property
    def cx(self) -> float:
        return self.column.sides[0]

    @property
    def cy(self) -> float:
        return self.column.sides[1]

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
        """The pad's own weight takes the factor of the dead load."""
        is_dead = cases.names == DEAD
        return cases.having(dead_factor=is_dead.astype(float)) if is_dead.any() else cases

    def main_bars(self) -> Iterable[Bar]:
        groups = map(self.spaced, ("bars_x", "bars_y", "top_x", "top_y"))
        return {bar for group in groups if group for bar in group.bars}

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        if self.d is None:
            yield _LAYERS


@dataclass(eq=False, kw_only=True)
class PadCell(Cell):
    """The pad as a whole."""

    is_service: bool = False
    at_pile: bool = False
    with_weight: bool = False

    pad = property(lambda self: self.section.model)
    b = property(lambda self: min(self.pad.lx, self.pad.ly))
    d = property(lambda self: (self.pad.depth("x") + self.pad.depth("y")) / 2)
    as_x = property(lambda self: self.pad.spaced("bars_x").area_per_length)
    as_y = property(lambda self: bars.area_per_length if (bars := self.pad.spaced("bars_y")) else 0.0)


@dataclass(eq=False, kw_only=True)
class PadSide(PlateCell):
    """The whole width of the pad beyond one face of the column."""

    is_x: bool
    sign: float
    with_weight: bool = False
    is_service = False

    pad = property(lambda self: self.section.model)
    l_pad = property(lambda self: self.pad.lx if self.is_x else self.pad.ly)
    c_col = property(lambda self: self.pad.cx if self.is_x else self.pad.cy)

    @property
    def s_bar(self) -> float | None:
        """Counted bars lie between the side covers."""
        bars = getattr(self.pad, f"bars_{self.part}", None)
        if bars is None or isinstance(bars, Spaced):
            return self.bars.spacing if self.bars else None
        return max((self.b - 2 * self.pad.cover - self.db) / (len(bars) - 1), self.b / len(bars))


def side_of(section: Section, axis: str, face: str = "bars", sign: float = 1.0) -> PadSide:
    pad: Pad = section.model
    bars, width = pad.spaced(f"{face}_{axis}"), pad.ly if axis == "x" else pad.lx
    tension, part = steel_of(bars, width, pad.depth(axis, face)), axis if face == "bars" else f"top {axis}"
    return PadSide(section, part, b=width, h=pad.h, tension=tension, bars=bars, is_x=axis == "x", sign=sign)


def _rows(section: Section, combine: Combine, kind: str) -> LoadRows:
    rows = combine(section, kind)
    rows = rows.having(**{f"{key}_col": rows.column(key) for key in COMPONENTS})
    if kind == "strength":
        # A ready combination does not say what factor the pad's weight takes.
        ready = rows.take(np.isnan(rows.column("dead_factor", np.nan)))
        rows = LoadRows.join([rows, ready.having(is_heavy=1.0)], COLUMNS)
    return section.model.variants(rows)


def whole_layout(solver: Solver, kind: str = "strength", *, at_pile: bool = False, with_weight: bool = False) -> Layout:
    def cut(member: Member, combine: Combine) -> Iterator[PadCell]:
        for section in member.sections:
            rows = _rows(section, combine, kind)
            yield PadCell(section, rows=rows, is_service=kind == "service", at_pile=at_pile, with_weight=with_weight)

    return Layout(PadCell, cut, COLUMNS, (solver,))


def side_layout(solver: Solver, face: str, signs: tuple[float, ...], *, with_weight: bool = False) -> Layout:
    def cut(member: Member, combine: Combine) -> Iterator[PadSide]:
        for section in member.sections:
            rows = _rows(section, combine, "strength")
            for cell in (side_of(section, axis, face, sign) for axis in "xy" for sign in signs):
                cell.rows, cell.with_weight = rows, with_weight
                yield cell

    return Layout(PadSide, cut, COLUMNS, (flexure_solvers(flanged=False).pure, solver))


def covers(pad: Pad) -> Iterator[Covered]:
    size = max(bar.diameter for bar in pad.main_bars())
    yield "", min(pad.cover, pad.h - (pad.d or 0.0) - largest(pad.spaced("bars_x")) / 2), size


def anchored(section: Section) -> Iterator[Anchored]:
    """Bars are developed between the column's face and the side cover."""
    pad: Pad = section.model
    for face, axis in itertools.product(("bars", "top"), filter(pad.bends, "xy")):
        if (side := side_of(section, axis, face)).bars:
            embedded = max((side.l_pad - side.c_col) / 2 - pad.cover, 0.0)
            yield side.anchored(
                concrete_below=side.dt if face == "top" else side.cc, embedded=embedded, hooked=pad.hooked
            )


def pad_scopes(of_whole: Solver, of_side: Solver, signs: tuple[float, ...]) -> dict[str, Scope]:
    """The solvers give the reactions under the whole pad, and beyond a face of the column."""
    bottom = side_layout(of_side, "bars", signs)
    return {
        "section": Scope(bottom, by_part=False),
        "face": Scope(bottom),
        "top": Scope(side_layout(of_side, "top", signs, with_weight=True)),
        "plan": Scope(whole_layout(of_whole)),
        "service": Scope(whole_layout(of_whole, "service", with_weight=True)),
        "cover": cover_scope(covers),
        "bars": development_scope(anchored),
    }
