"""A column's section as a whole, and in each of its two directions."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rcrules.members.base import Combine, Member, Section
from rcrules.members.column.model import Column
from rcrules.members.cover import Covered
from rcrules.members.development import Anchored
from rcrules.members.interaction import COLUMNS, OutlineCell, Point
from rcrules.members.loads import LoadRows
from rcrules.rulebook.arithmetic import Array

DIRECTION_COLUMNS = COLUMNS | {"V": 0.0, "V_across": 0.0, "V_quake": np.nan, "V_quake_across": np.nan}
_OTHER_END = {"Mx": "Mx_other", "My": "My_other", "Mx_sway": "Mx_other_sway", "My_sway": "My_other_sway"}


@dataclass(eq=False)
class SlenderCell(OutlineCell):
    """What the magnified moments depend on."""

    @property
    def column(self) -> Column:
        return self.section.model

    def _length_factor(self, own: float | None) -> float | None:
        return own or self.column.k or (None if self.column.may_sway else 1.0)

    lu = property(lambda self: self.column.length)
    k_x = property(lambda self: self._length_factor(self.column.kx))
    k_y = property(lambda self: self._length_factor(self.column.ky))


@dataclass(eq=False)
class ColumnCell(SlenderCell):
    def _of_sizes(self, value: float) -> float | None:
        return value if self.column.sizes_known else None

    b = property(lambda self: self.outline.b)
    h = property(lambda self: self.outline.h)
    form_width = property(lambda self: min(self.column.sides))
    is_ring = property(lambda self: self.column.is_ring)
    has_spiral = property(lambda self: self.column.spiral is not None)
    has_stirrups = property(lambda self: self.column.hoops is not None)
    bar_count = property(lambda self: self._of_sizes(len(self.outline.bars)))
    db = property(lambda self: self._of_sizes(max(bar.size for bar in self.outline.bars)))
    db_least = property(lambda self: self._of_sizes(min(bar.size for bar in self.outline.bars)))
    s_clear = property(lambda self: self._of_sizes(self.column.least_gap))
    s = property(lambda self: self.column.hoops and max(self.column.hoops.spacing, self.s_end))
    s_end = property(lambda self: self.column.hoops and (self.column.hoops.end_spacing or self.column.hoops.spacing))
    l_end_zone = property(lambda self: self.column.hoops and self.column.hoops.end_length)
    A_leg = property(lambda self: self.column.hoops and self.column.hoops.total_area / self.column.hoops.legs)
    legs_least = property(
        lambda self: self.column.hoops and min(DirectionCell(self.section, x).legs or 0 for x in "xy")
    )
    alpha = property(lambda self: math.pi / 2)
    D_cage = property(lambda self: max(2 * math.hypot(bar.x, bar.y) + bar.size for bar in self.outline.bars))
    Pu_greatest = property(lambda self: self.rows.column("Pu").max() if len(self.rows) else None)


@dataclass(eq=False)
class DirectionCell(ColumnCell):
    """Shear along x or y, and the two faces that it puts in tension."""

    @property
    def is_x(self) -> bool:
        return self.part == "x"

    @property
    def depth(self) -> float:
        return self.column.sides[not self.is_x]

    @property
    def bw(self) -> float:
        return self.column.sides[self.is_x]

    @cached_property
    def faces(self) -> list[list[Point]]:
        """The outermost bars at each face, with x across the face and y outward."""
        found = []
        for sign in (1, -1):
            turned = [
                (bar.y, sign * bar.x, *bar[2:]) if self.is_x else (bar.x, sign * bar.y, *bar[2:])
                for bar in self.outline.bars
            ]
            outermost = max(bar[1] for bar in turned)
            found.append(sorted(Point(*bar) for bar in turned if bar[1] >= outermost - bar[3]))
        return found

    @property
    def d_bars(self) -> float:
        offsets = (sum(bar.area * bar.y for bar in face) / sum(bar.area for bar in face) for face in self.faces)
        return self.depth / 2 + min(offsets)

    @property
    def As(self) -> float:
        return min(sum(bar.area for bar in face) for face in self.faces)

    @property
    def face_bars(self) -> float | None:
        return self._of_sizes(max(map(len, self.faces)))

    @property
    def face_gap(self) -> float | None:
        pairs = (pair for face in self.faces for pair in itertools.pairwise(face))
        return self._of_sizes(max((b.x - a.x - (a.size + b.size) / 2 for a, b in pairs), default=0.0))

    @property
    def legs(self) -> int | None:
        hoops = self.column.hoops
        return ((hoops.legs_x if self.is_x else hoops.legs_y) or hoops.legs) if hoops else None

    @property
    def Av(self) -> float:
        return (self.legs or 0) * (self.A_leg or 0.0)


def cut_whole(member: Member, combine: Combine) -> Iterator[ColumnCell]:
    for section in member.sections:
        yield ColumnCell(section, rows=_both_ends(combine(section)))


def cut_directions(member: Member, combine: Combine) -> Iterator[DirectionCell]:
    for section in member.sections:
        rows = _both_ends(section.model.with_shears(combine(section)))
        for axis, other in (("x", "y"), ("y", "x")):
            shears = {"V": rows.column(f"V{axis}"), "V_across": rows.column(f"V{other}")}
            quakes = {"V_quake": f"V{axis}_quake", "V_quake_across": f"V{other}_quake"}
            shears |= {name: rows.column(key, np.nan) for name, key in quakes.items()}
            yield DirectionCell(section, axis, rows.having(**shears))


def _both_ends(rows: LoadRows) -> LoadRows:
    """Typed end moments give a second row for the other end. A force table has a row for each end already."""
    rows = rows.having(Pu=rows.column("P"), Tu=np.abs(rows.column("T")))
    if "Mx_other" not in rows.columns and "My_other" not in rows.columns:
        return rows
    has_other = ~(np.isnan(rows.column("Mx_other", np.nan)) & np.isnan(rows.column("My_other", np.nan)))
    typed = rows.take(has_other & (rows.places == ""))
    swapped: dict[str, Array] = {}
    for near, far in _OTHER_END.items():
        own, other = typed.column(near, COLUMNS[near]), typed.column(far, np.nan)
        swapped |= {near: np.where(np.isnan(other), own, other), far: np.where(np.isnan(other), np.nan, own)}
    return LoadRows.join([rows, typed.having(**swapped).at("other end")], COLUMNS)


def covers(column: Column) -> Iterator[Covered]:
    if column.ds:
        yield "ties", min(column.cover, column.bar_cover - column.ds), column.ds
    largest = max(bar.size for bar in column.outline.bars) if column.sizes_known else None
    yield "bars", min(column.cover + (column.ds or 0.0), column.bar_cover), largest


@dataclass(eq=False, kw_only=True)
class ColumnBars(Anchored, SlenderCell):
    """With the loads, which decide whether a lap is in tension."""


def cut_bars(member: Member, combine: Combine) -> Iterator[ColumnBars]:
    return (_bars_of(section, _both_ends(combine(section))) for section in member.sections)


def _bars_of(section: Section, rows: LoadRows) -> ColumnBars:
    """The ties count in the direction in which they confine least."""
    cell = min((DirectionCell(section, axis) for axis in "xy"), key=lambda each: each.Av / (each.face_bars or 1))
    return ColumnBars(
        section,
        rows=rows,
        db=cell.db,
        bar_cover=cell.column.bar_cover,
        bar_gap=cell.s_clear,
        A_across=cell.Av,
        s_across=cell.s,
        bar_count=int(cell.face_bars or 0) or None,
        bw=cell.bw,
    )
