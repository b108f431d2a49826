"""A wall's web bars and end bars, each with the loads that say whether its laps are in tension."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from operator import attrgetter

from rcrules.members.base import Combine, Layout, Member, Scope, Section
from rcrules.members.loads import LoadRows
from rcrules.members.parts.development import Anchored, each_bar
from rcrules.members.parts.strips import largest
from rcrules.members.wall import forces
from rcrules.members.wall.cells import clear_gap, end_gap, web_gap
from rcrules.members.wall.straight import StraightWall
from rcrules.notation import Bar

_ORDER = ("vertical", "end", "corner")


@dataclass(eq=False, kw_only=True)
class WallBars(Anchored):
    wall: StraightWall  # the whole wall, or one leg

    h = property(attrgetter("wall.thickness"))
    lw = property(attrgetter("wall.length"))
    out_of_plane = property(lambda self: True)


def _cover(wall: StraightWall, size: float) -> float:
    """A single curtain in a thin wall may lie nearer the faces than `cover` says."""
    return min(wall.cover + largest(wall.horizontal), (wall.thickness - size) / 2)


def _groups(section: Section, wall: StraightWall, rows: LoadRows) -> Iterator[WallBars]:
    def group(part: str, bars: Sequence[Bar]) -> partial[WallBars]:
        size = max(bar.diameter for bar in bars)
        return partial(WallBars, section, part, rows, wall=wall, db=size, bars=bars, bar_cover=_cover(wall, size))

    yield group("vertical", wall.vertical.bars)(bar_gap=web_gap(wall))
    if wall.end_group:
        ties = wall.end_ties
        yield group("end", wall.end_group)(
            bar_gap=end_gap(wall),
            A_across=ties.total_area if ties else 0.0,
            s_across=ties.spacing if ties else None,
            bar_count=max(wall.end_rows, wall.curtains),
            bw=wall.thickness,
        )
    if corner := section.model.corner_group:
        yield group("corner", corner)(bar_gap=clear_gap(wall, wall.end_spacing, max(bar.diameter for bar in corner)))


def _cut(member: Member, combine: Combine) -> Iterator[WallBars]:
    """Like bars of all legs are one part, so the worst of them is reported."""
    for section in member.sections:
        pieces = forces.shared_out(section.model, forces.rows_of(section, combine))
        groups = [group for wall, rows in pieces for group in _groups(section, wall, rows)]
        yield from each_bar(sorted(groups, key=lambda group: _ORDER.index(group.part)))


BARS = Scope(Layout(WallBars, _cut, dict.fromkeys(("Pu", "Mx", "My_analysis"), 0.0) | forces.LEG_COLUMNS))
