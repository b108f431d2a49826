"""A pad as a whole, beyond each face of its column, and as groups of bars, each with its rows of loads."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from rcrules.mechanics import polygons
from rcrules.members.base import Cell, Combine, Layout, Member, Scope, Section, Solver
from rcrules.members.loads import DEAD, LoadRows
from rcrules.members.parts.cover import Covered, cover_scope
from rcrules.members.parts.development import Anchored, each_bar
from rcrules.members.parts.flexure import BendingCell, flexure_solvers
from rcrules.members.parts.foundation import COLUMNS, COMPONENTS, Pad, Plate
from rcrules.members.parts.pad_perimeter import Perimeter
from rcrules.members.parts.strips import PlateCell, largest, steel_of
from rcrules.notation import Spaced
from rcrules.rulebook.arithmetic import Array

_UNIT_DEAD_LOAD = LoadRows.from_records([(DEAD, {"factor": 1.0})])
# The centres of equal strips across a unit width.
STRIPS = (np.arange(200) + 0.5) / 200 - 0.5


@dataclass(eq=False, kw_only=True)
class PadCell(Cell):
    """The pad as a whole."""

    is_service: bool = False
    at_pile: bool = False
    with_weight: bool = False
    # The share of the column's section that lies inside the perimeter round a pile.
    column_share: float = 0.0
    # Round a pile in a skew plan: the least perimeter, and the edges that it runs to.
    l_round_pile: float | None = None
    pile_edges: int | None = None
    # Round a column that is not at the centre of a rectangle.
    perimeter: Perimeter | None = None

    pad = property(lambda self: self.section.model)
    b = property(lambda self: min(self.pad.lx, self.pad.ly))
    d = property(lambda self: (self.pad.depth("x") + self.pad.depth("y")) / 2)
    as_x = property(lambda self: self.pad.spaced("bars_x").area_per_length)
    as_y = property(lambda self: bars.area_per_length if (bars := self.pad.spaced("bars_y")) else 0.0)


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
    face_sign = property(lambda self: self.sign)
    col_shift = property(lambda self: self.sign * self.pad.shift[not self.is_x] or None)
    overhang = property(lambda self: (self.l_pad - self.c_col) / 2 - (self.col_shift or 0.0))

    def _beyond(self, distance: float) -> polygons.Polygon:
        return polygons.beyond(self.pad.plan, not self.is_x, self.sign, self.c_col / 2 + distance)

    @property
    def A_past_face(self) -> float | None:
        return polygons.area(self._beyond(0.0)) if self.pad.is_skew else None

    @property
    def A_past_d(self) -> float | None:
        return polygons.area(self._beyond(self.d)) if self.pad.is_skew else None

    @property
    def arm_past_face(self) -> float | None:
        if not (area := self.A_past_face):
            return area
        return float(self.sign * polygons.first_moment(self._beyond(0.0), not self.is_x) / area - self.c_col / 2)

    def embedments(self) -> Array:
        """Of bars across the section: the shorter of their lengths on its two sides."""
        if not self.pad.is_skew:
            return np.array([max(min(self.overhang, self.l_pad - self.overhang) - self.pad.cover, 0.0)])
        axis, at = int(not self.is_x), self.sign * self.c_col / 2
        start, end = polygons.chord(self.pad.plan, axis, at)
        places = (start + end) / 2 + STRIPS * (end - start)
        ends = np.array([polygons.chord(self.pad.plan, 1 - axis, place) for place in places.tolist()])
        lengths: Array = np.abs(ends - at).min(axis=1) - self.pad.cover
        return np.maximum(lengths, 0.0)


@dataclass(eq=False, kw_only=True)
class PadSide(PlateCell, Projection):
    @property
    def bw(self) -> float:
        """At the section for shear, which is at the face if the column pulls."""
        if not self.pad.is_skew:
            return self.b
        width: float = self.pad.width_at("x" if self.is_x else "y", self.sign * (self.c_col / 2 + self.d))
        return min(width, self.b) if (self.rows.column("P_col") < 0).any() else width

    @property
    def s_bar(self) -> float | None:
        """Counted bars lie between the side covers."""
        bars = getattr(self.pad, f"{'top' if self.top_in_tension else 'bars'}_{'x' if self.is_x else 'y'}")
        if bars is None or isinstance(bars, Spaced):
            return bars.spacing if bars else None
        return float(((self.pad.ly if self.is_x else self.pad.lx) - 2 * self.pad.cover - self.db) / (len(bars) - 1))

    s_clear = property(lambda self: self.bars and self.s_bar - self.db)

    def group(self) -> Anchored:
        """Its bars, from the column's face to the side cover at the nearer end."""
        cover, below = self.pad.cover, self.dt if self.top_in_tension else self.cc
        embedded = float(self.embedments().max())
        group = self.anchored(concrete_below=below, embedded=embedded, hooked=self.pad.hooked)
        return replace(group, bar_cover=min(self.cc, cover), rows=self.rows, bw=self.b)


@dataclass(eq=False, kw_only=True)
class PadBarGroup(Anchored, Projection):  # type: ignore[misc]  # both give `bw`
    """Bars to develop, with the moment that stresses them."""

    Pu = property(lambda self: 0.0)


def side_of(section: Section, axis: str, face: str = "bars", sign: float = 1.0) -> PadSide:
    pad: Pad = section.model
    bars, is_top = pad.spaced(f"{face}_{axis}"), face == "top"
    width = pad.width_at(axis, sign * pad.column.sides[axis == "y"] / 2)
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
    return section.model.variants(with_weights(rows, section, combine, kind))


def with_weights(rows: LoadRows, section: Section, combine: Combine, kind: str) -> LoadRows:
    """Each row under every weight that the pad can have in it."""
    is_ready = np.isnan(rows.column("dead_factor", np.nan))
    # A ready combination does not say what factor the pad's weight takes, so the edition's extremes are tried.
    if is_ready.any() and len(factors := combine(section, kind, _UNIT_DEAD_LOAD).column("factor")):
        rows = rows.having(dead_least=factors.min(), dead_most=factors.max())
        if factors.min() < factors.max():
            rows = LoadRows.join([rows, rows.take(is_ready).having(is_heavy=1.0)], COLUMNS)
    if section.model.water_height:
        rows = LoadRows.join([rows, rows.having(is_wet=1.0).at("with buoyancy")], COLUMNS)
    return rows


def whole_layout(solver: Solver, *kinds: str) -> Layout:
    """The reactions include the pad's weight."""

    def cut(member: Member, combine: Combine) -> Iterator[PadCell]:
        for section, kind in itertools.product(member.sections, kinds):
            yield PadCell(
                section, rows=pad_rows(section, combine, kind), is_service=kind == "service", with_weight=True
            )

    return Layout(PadCell, cut, COLUMNS, (solver,))


def side_layout(solver: Solver, face: str, *, with_weight: bool = False) -> Layout:
    def cut(member: Member, combine: Combine) -> Iterator[PadSide]:
        for section in member.sections:
            rows = pad_rows(section, combine)
            for cell in (side_of(section, axis, face, sign) for axis in "xy" for sign in section.model.signs(axis)):
                cell.rows, cell.with_weight = rows, with_weight
                yield cell

    return Layout(PadSide, cut, COLUMNS, (flexure_solvers(flanged=False).pure, solver))


def bars_layout(*solvers: Solver) -> Layout:
    def groups(section: Section, rows: LoadRows) -> Iterator[PadBarGroup]:
        for face, axis in itertools.product(("bars", "top"), "xy"):
            if (face == "top" or section.model.bends(axis)) and section.model.spaced(f"{face}_{axis}"):
                for side in (side_of(section, axis, face, sign) for sign in section.model.signs(axis)):
                    side.rows, side.with_weight = rows, True
                    yield PadBarGroup(**vars(side) | vars(side.group()))

    def cut(member: Member, combine: Combine) -> Iterator[PadBarGroup]:
        for section in member.sections:
            yield from each_bar(groups(section, pad_rows(section, combine)))

    return Layout(PadBarGroup, cut, COLUMNS, (flexure_solvers(flanged=False).pure, *solvers))


def covers(pad: Plate) -> Iterator[Covered]:
    size = max(bar.diameter for bar in pad.main_bars())
    lowest = max(largest(pad.spaced(key)) for key in ("bars_x", "bars_y"))
    yield "", min(pad.cover, pad.h - (pad.d or 0.0) - lowest / 2), size


def pad_scopes(of_whole: Solver, of_side: Solver) -> dict[str, Scope]:
    """The solvers give the reactions under the whole pad, and beyond a face of the column."""
    bottom = side_layout(of_side, "bars")
    return {
        "section": Scope(bottom, by_part=False),
        "face": Scope(bottom),
        "top": Scope(side_layout(of_side, "top", with_weight=True)),
        "service": Scope(whole_layout(of_whole, "service")),
        "cover": cover_scope(covers),
        "bars": Scope(bars_layout(of_side)),
    }
