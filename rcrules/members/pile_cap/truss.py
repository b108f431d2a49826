"""A cap's strut-and-tie model: a strut from the column to each pile, held by ties along x and y."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rcrules.mechanics import polygons
from rcrules.mechanics.arrays import total
from rcrules.members.base import Combine, Layout, Member, Section, WorkTable
from rcrules.members.loads import LoadRows
from rcrules.members.parts.by_cell import solver_by_cell
from rcrules.members.parts.development import Anchored, each_bar
from rcrules.members.parts.foundation import COLUMNS
from rcrules.members.parts.foundation_cells import PadCell, pad_rows, side_of
from rcrules.members.pile_cap.model import PileCap
from rcrules.members.pile_cap.reactions import LOADS, OF_WHOLE, reactions_of
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

# The depths of the top nodes that are tried, as shares of d.
_DEPTHS = np.arange(10, 81) / 100
_METHOD = Text("Equilibrium of a strut from the column to each pile", "기둥과 각 말뚝을 잇는 스트럿의 평형")
_COLUMNS = (
    (Text("Pile", "말뚝"), ""),
    (Text("Reaction", "반력"), "kN"),
    (Text("Run along x", "x 방향 수평거리"), "mm"),
    (Text("Run along y", "y 방향 수평거리"), "mm"),
    (Text("Angle", "경사각"), "deg"),
    (Text("Force", "스트럿 축력"), "kN"),
    (Text("Area at the top", "상단 면적"), "mm2"),
    (Text("Area at the foot", "하단 면적"), "mm2"),
)


def runs_of(cap: PileCap) -> Array:
    """By axis and pile: from the column's nearest quarter point, with its sign. A pile under the column has none."""
    piles, sides = cap.statics[0][1:], np.array(cap.column.sides)[:, None]
    has_strut = (np.abs(piles) > sides / 2).any(axis=0)
    runs: Array = np.sign(piles) * np.maximum(np.abs(piles) - sides / 4, 0.0) * has_strut
    return runs


@dataclass(eq=False, kw_only=True)
class Truss(PadCell):
    d = property(lambda self: min(map(self.pad.depth, "xy")))
    node_ties = property(lambda self: self.pad.tie_directions)
    has_struts = property(lambda self: bool(runs_of(self.pad).any()))


@dataclass(eq=False, kw_only=True)
class Tie(Anchored, Truss):
    """The bars that hold the piles on one side of the column."""

    is_x: bool
    sign: float

    @property
    def piles(self) -> list[polygons.Point]:
        is_tied = self.sign * runs_of(self.pad)[int(not self.is_x)] > 0
        return list(itertools.compress(self.pad.piles.positions, is_tied))

    @property
    def l_tie_available(self) -> float:
        """From the inner edge of the outermost pile to the end of the bars."""
        cap, axis = self.pad, int(not self.is_x)
        outermost = max(self.sign * pile[axis] for pile in self.piles)
        lines = (pile[1 - axis] for pile in self.piles if self.sign * pile[axis] > outermost - cap.d_pile / 2)
        end = min(self.sign * polygons.chord(cap.plan, 1 - axis, line)[self.sign > 0] for line in lines)
        return float(end - outermost + cap.d_pile / 2 - cap.cover)

    def width_within(self, reach: float) -> float:
        """Of the bars that pass within a distance of its piles' centres."""
        axis, width, done = int(not self.is_x), 0.0, -np.inf
        bands = []
        for pile in self.piles:
            low, high = polygons.chord(self.pad.plan, axis, pile[axis])
            bands.append((max(pile[1 - axis] - reach, low), min(pile[1 - axis] + reach, high)))
        for low, high in sorted(bands):
            width, done = width + max(high - max(low, done), 0.0), max(done, high)
        return width


def _struts(cell: Truss, reactions: Array, a: Array) -> tuple[Array, ...]:
    """The angles, the forces, and the areas at the top and the foot. The last two axes are piles and rows."""
    cap = cell.pad
    angle = np.arctan2(cell.d - a / 2, np.hypot(*runs_of(cap))[:, None])
    sine, cosine = np.sin(angle), np.cos(angle)
    bearing = cap.cx * cap.cy * np.maximum(reactions, 0.0) / np.maximum(total(reactions), 1e-9)
    breadth = np.minimum(np.sqrt(2 * bearing), 2 * (cap.cx + cap.cy) / cap.pile_count)
    foot = np.pi * cap.d_pile**2 / 4 * sine + cap.d_pile * 2 * (cap.h - cell.d) * cosine
    force = reactions / sine * (np.hypot(*runs_of(cap))[:, None] > 0)
    return angle, force, bearing * sine + breadth * a * cosine, foot


def _pull(cap: PileCap, reactions: Array, axis: int, sign: float) -> Array:
    """The sum of reaction times run, over the piles on one side."""
    return total(reactions * np.maximum(sign * runs_of(cap)[axis], 0.0)[:, None])


def _node_depth(cell: Truss, reactions: Array, values: Mapping[str, Any]) -> Array:
    """The first that lets the top chords and the top of every strut hold; endless if none does."""
    cap, a = cell.pad, _DEPTHS[:, None] * cell.d
    _, force, top, _ = _struts(cell, reactions, a[:, None])
    holds = (force <= values["f_bottle"] * top).all(axis=1)
    for axis, sign in itertools.product((0, 1), (1, -1)):
        chord = values["f_chord"] * a * cap.column.sides[1 - axis]
        holds &= _pull(cap, reactions, axis, sign) / (cell.d - a / 2) <= chord
    is_known = np.isfinite(total(reactions) + values["f_bottle"] + values["f_chord"])
    return np.where(is_known, np.where(holds.any(axis=0), a[holds.argmax(axis=0), 0], np.inf), np.nan)


def _of_truss(cell: Truss, values: Mapping[str, Any]) -> tuple[Array, ...]:
    reactions = reactions_of(cell.pad, values)
    needed = _node_depth(cell, reactions, values)
    a = np.minimum(needed, _DEPTHS[-1] * cell.d)
    if isinstance(cell, Tie):
        own = [_pull(cell.pad, reactions, int(not cell.is_x), cell.sign)]
    else:
        _, force, _, foot = _struts(cell, reactions, a)
        runs = np.hypot(*runs_of(cell.pad))
        worst = np.where(runs[:, None] > 0, force / foot, -np.inf).argmax(axis=0)
        own = [reactions[worst, np.arange(len(a))], runs[worst]]
    return needed, a, *own


def _table(cell: Truss, values: Mapping[str, float]) -> WorkTable:
    reactions, runs = reactions_of(cell.pad, values), np.abs(runs_of(cell.pad))
    struts = np.hstack(_struts(cell, reactions, np.array([values["a_node"]]))).tolist()
    rows = [
        (Text(str(i + 1)), float(reactions[i, 0]), *([*run, *struts[i]] if any(run) else [None] * 6))
        for i, run in enumerate(runs.T.tolist())
    ]
    return WorkTable(_METHOD, _COLUMNS, rows)


def _ties(section: Section, rows: LoadRows) -> Iterator[Tie]:
    for axis, sign in itertools.product("xy", (1.0, -1.0)):
        side = side_of(section, axis, sign=sign)
        group = side.group() if side.bars else Anchored(section, axis, bar_cover=side.pad.cover, bar_gap=None)
        tie = Tie(**vars(replace(group, rows=rows)), with_weight=True, is_x=axis == "x", sign=sign)
        if tie.piles:
            yield tie


def _cut_truss(member: Member, combine: Combine) -> Iterator[Truss]:
    return (Truss(section, rows=pad_rows(section, combine), with_weight=True) for section in member.sections)


def _cut_ties(member: Member, combine: Combine) -> Iterator[Tie]:
    return each_bar(tie for section in member.sections for tie in _ties(section, pad_rows(section, combine)))


_NEEDS = LOADS | {"f_chord": "MPa", "f_bottle": "MPa"}
_STRUTS = solver_by_cell(_METHOD, _NEEDS, ("a_needed", "a_node", "R_strut", "run_strut"), _of_truss, _table)
_PULLS = solver_by_cell(_METHOD, _NEEDS, ("a_needed", "a_node", "M_tied"), _of_truss, _table)
_WIDTH = solver_by_cell(
    Text("Bands of bars over the piles, within the cap", "기초판 안에서 말뚝 위를 지나는 철근의 폭"),
    {"tie_reach": "mm"},
    ("b_tie",),
    lambda cell, values: (values["tie_reach"] * 0 + cell.width_within(values["tie_reach"][0]),),
)
TRUSS = Layout(Truss, _cut_truss, COLUMNS, (OF_WHOLE, _STRUTS))
TIES = Layout(Tie, _cut_ties, COLUMNS, (OF_WHOLE, _PULLS, _WIDTH))
