"""A footing under two columns: as a whole, at each face of each column, and round each column."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rcrules.members.base import Cell, Combine, Layout, Member, Section, Solver
from rcrules.members.combined_footing.loads import COLUMNS, at_column, both_columns
from rcrules.members.combined_footing.model import CombinedFooting
from rcrules.members.loads import LoadRows
from rcrules.members.parts.development import each_bar
from rcrules.members.parts.foundation_cells import PadBarGroup, PadCell, PadSide, side_of
from rcrules.members.parts.pad_perimeter import Perimeter, least_perimeter
from rcrules.members.parts.pad_punching import PunchedPad, closed_form_of, round_column
from rcrules.members.parts.strips import steel_of

# The bars that take a column's moment across the pad lie within this share of d from its sides.
_BAND = 0.75
_SIGNS = (1.0, -1.0)


@dataclass(eq=False, kw_only=True)
class AtColumn(Cell):
    number: int  # its place in `columns`, from 0

    pad = property(lambda self: self.section.model.pads[self.number])
    cx = property(lambda self: self.pad.cx)
    cy = property(lambda self: self.pad.cy)


@dataclass(eq=False, kw_only=True)
class Side(AtColumn, PadSide):
    is_band: bool = False


@dataclass(eq=False, kw_only=True)
class BarGroup(AtColumn, PadBarGroup):  # type: ignore[misc]  # both bases of PadBarGroup give `bw`
    is_band: bool = False


@dataclass(eq=False, kw_only=True)
class Punched(AtColumn, PunchedPad):
    perimeters_overlap: bool

    x_col = property(lambda self: self.pad.shift[0])
    y_col = property(lambda self: 0.0)


def _alone(section: Section, number: int) -> Section:
    return replace(section, model=section.model.pads[number])


def _side(section: Section, rows: LoadRows, number: int, axis: str, face: str, sign: float) -> Side:
    own = vars(side_of(_alone(section, number), axis, face, sign))
    return replace(Side(**own, number=number), section=section, rows=at_column(rows, number))


def _along(section: Section, rows: LoadRows, face: str) -> Iterator[Side]:
    """The greatest hogging moment lies anywhere, so one cell does for the top bars."""
    places = itertools.product((0, 1), _SIGNS) if face == "bars" else [(0, -section.model.own_end(0))]
    return (_side(section, rows, number, "x", face, sign) for number, sign in places)


def _across(section: Section, rows: LoadRows, face: str) -> Iterator[Side]:
    return (_side(section, rows, number, "y", face, sign) for number in (0, 1) for sign in _SIGNS)


def band_of(footing: CombinedFooting, number: int) -> tuple[float, float]:
    """Where it starts and ends along x. Bands that would overlap meet halfway between the columns."""
    own, end = footing.columns[number], footing.own_end(number)
    half, reach = own.column.sides[0] / 2, _BAND * footing.depth("y")
    outer = min(end * own.x + half + reach, footing.lx / 2)
    inner = end * own.x - half - min(reach, footing.clear_distance / 2)
    return min(end * inner, end * outer), max(end * inner, end * outer)


def _bands(section: Section, rows: LoadRows, face: str) -> Iterator[Side]:
    footing: CombinedFooting = section.model
    for side in _across(section, rows, face):
        start, end = band_of(footing, side.number)
        tension = steel_of(side.bars, end - start, footing.depth("y", face), footing)
        part = f"{side.part} {footing.columns[side.number].id}"
        yield replace(side, part=part, b=end - start, tension=tension, is_band=True)


def _past_peak(footing: CombinedFooting, rows: LoadRows) -> float:
    """The least length from the place of zero shear between the columns to an end of the pad."""
    first, second = rows.column("P_1"), rows.column("P_2")
    moment = rows.column("My_1") + rows.column("My_2") + first * footing.x_1 + second * footing.x_2
    start, end = sorted(
        each.x - footing.own_end(i) * each.column.sides[0] / 2 for i, each in enumerate(footing.columns)
    )
    at, half = np.linspace(start, end, 101)[:, None], footing.lx / 2
    soil = (first + second) * (at + half) / footing.lx + 6 * moment * (at**2 - half**2) / footing.lx**3
    peaks = at[np.abs(soil - (first if footing.x_1 < footing.x_2 else second)).argmin(axis=0)]
    return float(half - np.abs(peaks).max(initial=0.0))


def faces(section: Section, rows: LoadRows) -> Iterator[Side]:
    return itertools.chain(_along(section, rows, "bars"), _across(section, rows, "bars"))


def bending(section: Section, rows: LoadRows) -> Iterator[Side]:
    return itertools.chain(_along(section, rows, "bars"), _bands(section, rows, "bars"))


def top(section: Section, rows: LoadRows) -> Iterator[Side]:
    return itertools.chain(*(cut(section, rows, "top") for cut in (_along, _across, _bands)))


def bar_groups(section: Section, rows: LoadRows) -> Iterator[BarGroup]:
    """The bars across the pad are one part, as they are one key."""
    footing: CombinedFooting = section.model
    tops = sorted(top(section, rows), key=lambda side: not side.is_x)
    for side in (side for side in (*bending(section, rows), *tops) if side.bars):
        group = replace(side.group(), part="top " * side.top_in_tension + ("x" if side.is_x else "y"))
        if side.top_in_tension and side.is_x:
            group.embedded = max(_past_peak(footing, rows) - footing.cover, 0.0)
        yield from each_bar([BarGroup(**vars(side) | vars(group))])


def perimeters(footing: CombinedFooting) -> list[Perimeter]:
    """Each column counts as offset towards its own end."""
    reach = sum(map(footing.depth, "xy")) / 4
    return [
        least_perimeter(pad.plan, pad.column.sides, reach, (footing.own_end(number), 0))
        for number, pad in enumerate(footing.pads)
    ]


def punched(section: Section, rows: LoadRows, *, closed: bool = False) -> Iterator[Punched]:
    footing: CombinedFooting = section.model
    for number, least in enumerate(perimeters(footing)):
        if around := closed_form_of(least) if closed else least:
            for cell in round_column(_alone(section, number), at_column(rows, number), around):
                own: dict[str, Any] = vars(cell) | {"section": section, "part": footing.columns[number].id}
                yield Punched(**own, number=number, perimeters_overlap=footing.clear_distance < 2 * around.reach)


def whole(section: Section, rows: LoadRows) -> Iterator[PadCell]:
    yield PadCell(section, rows=rows, is_service=True, with_weight=True)


def layout(
    cell: type[Cell], cells: Callable[[Section, LoadRows], Iterator[Cell]], *solvers: Solver, kind: str = "strength"
) -> Layout:
    def cut(member: Member, combine: Combine) -> Iterator[Cell]:
        for section in member.sections:
            yield from cells(section, both_columns(section, combine, kind))

    return Layout(cell, cut, COLUMNS, solvers)
