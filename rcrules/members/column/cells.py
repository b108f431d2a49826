"""A column's section as a whole, and in each of its two directions."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rcrules.members.base import Combine, Member, Section
from rcrules.members.column.forces import COLUMNS, both_ends
from rcrules.members.column.model import Column
from rcrules.members.loads import QUAKE_ROW, LoadRows
from rcrules.members.parts.cover import Covered
from rcrules.members.parts.development import Anchored, each_bar
from rcrules.members.parts.interaction import OutlineCell, Point

_QUAKES = ("V_quake", "V_quake_across", "P_quake", "Mx_quake", "My_quake")
DIRECTION_COLUMNS = COLUMNS | {"V": 0.0, "V_across": 0.0} | dict.fromkeys(_QUAKES, np.nan)


@dataclass(eq=False)
class SlenderCell(OutlineCell):
    """What the magnified moments depend on."""

    @property
    def column(self) -> Column:
        return self.section.model

    @property
    def lapped(self) -> bool | None:
        """A lap length says so too."""
        available = self.column.available
        return (
            True if self.column.lapped is None and (available.lap or available.compression_lap) else self.column.lapped
        )

    lu = property(lambda self: self.column.length)
    k_x = kx_stated = property(lambda self: self.column.kx or self.column.k)
    k_y = ky_stated = property(lambda self: self.column.ky or self.column.k)
    k_stated = property(lambda self: max(self.kx_stated or 0, self.ky_stated or 0) or None)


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
    ties_by_area = property(lambda self: self.column.hoops and self.column.hoops.size is None)
    A_leg = property(lambda self: self.column.hoops and self.column.hoops.total_area / self.column.hoops.legs)
    legs_least = property(
        lambda self: self.column.hoops and min(DirectionCell(self.section, x).legs or 0 for x in "xy")
    )
    alpha = property(lambda self: math.pi / 2)
    D_cage = property(lambda self: max(2 * math.hypot(bar.x, bar.y) + bar.size for bar in self.outline.bars))
    Pu_greatest = property(lambda self: self.rows.column("Pu").max() if len(self.rows) else None)

    @property
    def Pu_least(self) -> float | None:
        """Of the earthquake rows."""
        return self.rows.column("Pu")[self.rows.column(QUAKE_ROW, 1.0) == 1].min() if len(self.rows) else None

    @property
    def fyt(self) -> float | None:
        hoops = self.column.hoops
        return self.column.yield_of(hoops.size if hoops else None, transverse=True)

    @property
    def l_end_zone(self) -> float | None:
        """For a section in the middle, the shortest that the end sections give."""
        ends = [] if self.at_joint else [each for each in self.section.siblings if each.at_joint]
        lengths = [each.model.hoops and each.model.hoops.end_length for each in ends or [self.section]]
        own = self.column.hoops.end_length if self.column.hoops else None
        return min(lengths) if all(lengths) else own


@dataclass(eq=False)
class DirectionCell(ColumnCell):
    """Shear along x or y, and the two faces that it puts in tension."""

    @property
    def is_x(self) -> bool:
        return self.part == "x"

    @property
    def depth(self) -> float:
        return self.column.sides[not self.is_x]

    h_shear = property(lambda self: self.depth)

    @property
    def bw(self) -> float:
        return self.column.sides[self.is_x]

    @property
    def faces(self) -> list[list[Point]]:
        return self.column.faces["x" if self.is_x else "y"]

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
    def face_pitch(self) -> float | None:
        return self._of_sizes(max((b.x - a.x for face in self.faces for a, b in itertools.pairwise(face)), default=0.0))

    @property
    def legs(self) -> int | None:
        hoops = self.column.hoops
        return ((hoops.legs_x if self.is_x else hoops.legs_y) or hoops.legs) if hoops else None

    @property
    def legs_given(self) -> bool:
        """A ring has two legs by its shape."""
        hoops = self.column.hoops
        return self.is_ring or not hoops or not hoops.model_fields_set.isdisjoint(("legs", f"legs_{self.part}"))

    @property
    def anchor_bars(self) -> float | None:
        """A cross tie in a ring takes two bars; the ring itself has two legs."""
        return self._of_sizes(max(len(self.outline.bars) // 2 + 1 if self.is_ring else min(map(len, self.faces)), 2))

    @property
    def Av(self) -> float:
        return (self.legs or 0) * (self.A_leg or 0.0)

    @cached_property
    def crosswise(self) -> DirectionCell:
        return DirectionCell(self.section, "y" if self.is_x else "x")

    d_cross = property(lambda self: self.crosswise.d_bars)
    As_cross = property(lambda self: self.crosswise.As)
    legs_cross = property(lambda self: self.crosswise.legs)
    legs_cross_given = property(lambda self: self.crosswise.legs_given)
    anchor_bars_cross = property(lambda self: self.crosswise.anchor_bars)


def cut_whole(member: Member, combine: Combine) -> Iterator[ColumnCell]:
    for section in member.sections:
        yield ColumnCell(section, rows=both_ends(combine(section)))


def cut_directions(member: Member, combine: Combine) -> Iterator[DirectionCell]:
    for section in member.sections:
        rows = both_ends(section.model.with_shears(combine(section)))
        for axis, other in (("x", "y"), ("y", "x")):
            shears = {"V": rows.column(f"V{axis}"), "V_across": rows.column(f"V{other}")}
            quakes = {"V_quake": f"V{axis}_quake", "V_quake_across": f"V{other}_quake"}
            shears |= {name: rows.column(key, np.nan) for name, key in quakes.items()}
            yield DirectionCell(section, axis, rows.having(**shears))


def covers(column: Column) -> Iterator[Covered]:
    if column.ds:
        yield "ties", min(column.cover, column.bar_cover - column.ds), column.ds
    largest = max(bar.size for bar in column.outline.bars) if column.sizes_known else None
    yield "bars", min(column.cover + (column.ds or 0.0), column.bar_cover), largest


@dataclass(eq=False, kw_only=True)
class ColumnBars(Anchored, SlenderCell):
    """The bars of one size, with the loads, which decide whether a lap is in tension."""

    ties: DirectionCell  # the direction in which they confine least

    has_stirrups = property(lambda self: self.ties.has_stirrups)
    has_spiral = property(lambda self: self.ties.has_spiral)
    A_leg = property(lambda self: self.ties.A_leg)
    ties_by_area = property(lambda self: self.ties.ties_by_area)
    legs = property(lambda self: self.ties.legs)
    legs_given = property(lambda self: self.ties.legs_given)
    face_bars = property(lambda self: self.ties.face_bars)
    anchor_bars = property(lambda self: self.ties.anchor_bars)


def cut_bars(member: Member, combine: Combine) -> Iterator[ColumnBars]:
    return each_bar(_bars_of(section, both_ends(combine(section))) for section in member.sections)


def _bars_of(section: Section, rows: LoadRows) -> ColumnBars:
    directions = [DirectionCell(section, axis) for axis in "xy"]
    ties = min(directions, key=lambda cell: _anchored_legs(cell) / (cell.face_bars or 1))
    column = ties.column
    is_tied = column.ties and not column.is_ring
    return ColumnBars(
        section,
        rows=rows,
        ties=ties,
        db=ties.db,
        bars=tuple(column.main_bars()) if column.sizes_known else (),
        bar_cover=column.bar_cover,
        bar_gap=ties.s_clear,
        A_across=ties.Av,
        s_across=ties.s,
        bar_count=int(ties.face_bars or 0) or None,
        bw=ties.bw,
        tie_ratio=min(_anchored_legs(d) * d.A_leg / (d.bw * d.s) for d in directions) if is_tied else None,
    )


def _anchored_legs(cell: DirectionCell) -> float:
    return min(cell.legs or 0, cell.anchor_bars or math.inf)
