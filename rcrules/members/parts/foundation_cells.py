"""A pad as a whole, beyond each face of its column, and as groups of bars, each with its rows of loads."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from rcrules.members.base import Cell, Combine, Layout, Member, Scope, Section, Solver
from rcrules.members.loads import DEAD, LoadRows
from rcrules.members.parts.cover import Covered, cover_scope
from rcrules.members.parts.development import Anchored, each_bar
from rcrules.members.parts.flexure import BendingCell, flexure_solvers
from rcrules.members.parts.foundation import COLUMNS, COMPONENTS, Pad
from rcrules.members.parts.strips import PlateCell, largest, steel_of
from rcrules.notation import Spaced

_UNIT_DEAD_LOAD = LoadRows.from_records([(DEAD, {"factor": 1.0})])


@dataclass(eq=False, kw_only=True)
class PadCell(Cell):
    """The pad as a whole."""

    is_service: bool = False
    at_pile: bool = False
    with_weight: bool = False
    # The share of the column's section that lies inside the perimeter round a pile.
    column_share: float = 0.0

    pad = property(lambda self: self.section.model)
    b = property(lambda self: min(self.pad.lx, self.pad.ly))
    d = property(lambda self: (self.pad.depth("x") + self.pad.depth("y")) / 2)
    as_x = property(lambda self: self.pad.spaced("bars_x").area_per_length)
    as_y = property(lambda self: bars.area_per_length if (bars := self.pad.spaced("bars_y")) else 0.0)


@dataclass(eq=False, kw_only=True)
class PunchedPad(Anchored, PadCell):
    """The pad as a whole, with one direction of the bars that cross a punching perimeter."""

    l_past_perimeter: float


@dataclass(eq=False, kw_only=True)
class Projection(BendingCell):
    """The whole width of the pad beyond one face of the column."""

    is_x: bool
    sign: float
    top_in_tension: bool
    with_weight: bool = False
    is_service = False

    pad = property(lambda self: self.section.model)
    l_pad = property(lambda self: self.pad.lx if self.is_x else self.pad.ly)
    c_col = property(lambda self: self.pad.cx if self.is_x else self.pad.cy)


@dataclass(eq=False, kw_only=True)
class PadSide(PlateCell, Projection):
    @property
    def s_bar(self) -> float | None:
        """Counted bars lie between the side covers."""
        bars = getattr(self.pad, f"{'top' if self.top_in_tension else 'bars'}_{'x' if self.is_x else 'y'}")
        if bars is None or isinstance(bars, Spaced):
            return bars.spacing if bars else None
        return float((self.b - 2 * self.pad.cover - self.db) / (len(bars) - 1))

    s_clear = property(lambda self: self.bars and self.s_bar - self.db)

    def group(self) -> Anchored:
        """Its bars, from the column's face to the side cover. The far side of that face is always the longer."""
        cover, below = self.pad.cover, self.dt if self.top_in_tension else self.cc
        embedded = max((self.l_pad - self.c_col) / 2 - cover, 0.0)
        group = self.anchored(concrete_below=below, embedded=embedded, hooked=self.pad.hooked)
        return replace(group, bar_cover=min(self.cc, cover), rows=self.rows, bw=self.b)


@dataclass(eq=False, kw_only=True)
class PadBarGroup(Anchored, Projection):  # type: ignore[misc]  # both give `bw`
    """Bars to develop, with the moment that stresses them."""

    Pu = property(lambda self: 0.0)


def side_of(section: Section, axis: str, face: str = "bars", sign: float = 1.0) -> PadSide:
    pad: Pad = section.model
    bars, width, is_top = pad.spaced(f"{face}_{axis}"), pad.ly if axis == "x" else pad.lx, face == "top"
    return PadSide(
        section,
        f"top {axis}" if is_top else axis,
        b=width,
        h=pad.h,
        tension=steel_of(bars, width, pad.depth(axis, face), pad),
        bars=bars,
        is_x=axis == "x",
        sign=sign,
        top_in_tension=is_top,
    )


def pad_rows(section: Section, combine: Combine, kind: str = "strength") -> LoadRows:
    rows = combine(section, kind)
    rows = rows.having(**{f"{key}_col": rows.column(key) for key in COMPONENTS})
    is_ready = np.isnan(rows.column("dead_factor", np.nan))
    # A ready combination does not say what factor the pad's weight takes, so the edition's extremes are tried.
    if is_ready.any() and len(factors := combine(section, kind, _UNIT_DEAD_LOAD).column("factor")):
        rows = rows.having(dead_least=factors.min(), dead_most=factors.max())
        if factors.min() < factors.max():
            rows = LoadRows.join([rows, rows.take(is_ready).having(is_heavy=1.0)], COLUMNS)
    return section.model.variants(rows)


def whole_layout(solver: Solver, *kinds: str) -> Layout:
    """The reactions include the pad's weight."""

    def cut(member: Member, combine: Combine) -> Iterator[PadCell]:
        for section, kind in itertools.product(member.sections, kinds):
            yield PadCell(
                section, rows=pad_rows(section, combine, kind), is_service=kind == "service", with_weight=True
            )

    return Layout(PadCell, cut, COLUMNS, (solver,))


def round_column(section: Section, rows: LoadRows, *, with_weight: bool) -> Iterator[PunchedPad]:
    """A cell for each direction of the bottom bars, unless they are alike."""
    sides = [side for axis in "xy" if (side := side_of(section, axis)).bars]
    depth = PadCell(section).d
    for side in {(side.bars, side.l_pad, side.c_col, side.b): side for side in sides}.values():
        group = replace(side.group(), part="", rows=rows)
        length = (side.l_pad - side.c_col - depth) / 2 - side.pad.cover
        yield from each_bar([PunchedPad(**vars(group), l_past_perimeter=length, with_weight=with_weight)])


def punching_layout(solver: Solver, *, with_weight: bool = False) -> Layout:
    def cut(member: Member, combine: Combine) -> Iterator[PunchedPad]:
        for section in member.sections:
            yield from round_column(section, pad_rows(section, combine), with_weight=with_weight)

    return Layout(PunchedPad, cut, COLUMNS, (solver,))


def side_layout(solver: Solver, face: str, signs: tuple[float, ...], *, with_weight: bool = False) -> Layout:
    def cut(member: Member, combine: Combine) -> Iterator[PadSide]:
        for section in member.sections:
            rows = pad_rows(section, combine)
            for cell in (side_of(section, axis, face, sign) for axis in "xy" for sign in signs):
                cell.rows, cell.with_weight = rows, with_weight
                yield cell

    return Layout(PadSide, cut, COLUMNS, (flexure_solvers(flanged=False).pure, solver))


def _bars_layout(solver: Solver, signs: tuple[float, ...]) -> Layout:
    def groups(section: Section, rows: LoadRows) -> Iterator[PadBarGroup]:
        for face, axis, sign in itertools.product(("bars", "top"), "xy", signs):
            if (face == "top" or section.model.bends(axis)) and (side := side_of(section, axis, face, sign)).bars:
                side.rows, side.with_weight = rows, True
                yield PadBarGroup(**vars(side) | vars(side.group()))

    def cut(member: Member, combine: Combine) -> Iterator[PadBarGroup]:
        for section in member.sections:
            yield from each_bar(groups(section, pad_rows(section, combine)))

    return Layout(PadBarGroup, cut, COLUMNS, (flexure_solvers(flanged=False).pure, solver))


def _covers(pad: Pad) -> Iterator[Covered]:
    size = max(bar.diameter for bar in pad.main_bars())
    lowest = max(largest(pad.spaced(key)) for key in ("bars_x", "bars_y"))
    yield "", min(pad.cover, pad.h - (pad.d or 0.0) - lowest / 2), size


def pad_scopes(of_whole: Solver, of_side: Solver, signs: tuple[float, ...]) -> dict[str, Scope]:
    """The solvers give the reactions under the whole pad, and beyond a face of the column."""
    bottom = side_layout(of_side, "bars", signs)
    return {
        "section": Scope(bottom, by_part=False),
        "face": Scope(bottom),
        "top": Scope(side_layout(of_side, "top", signs, with_weight=True)),
        "plan": Scope(punching_layout(of_whole)),
        "service": Scope(whole_layout(of_whole, "service")),
        "cover": cover_scope(_covers),
        "bars": Scope(_bars_layout(of_side, signs)),
    }
