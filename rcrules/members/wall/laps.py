"""A wall's web bars and end bars, each with the loads that say whether its laps are in tension."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from rcrules.members.base import Combine, Layout, Member, Scope, Section
from rcrules.members.parts.development import Anchored, each_bar
from rcrules.members.parts.strips import largest
from rcrules.members.wall.cells import end_gap, rows_of, web_gap
from rcrules.members.wall.model import Wall


@dataclass(eq=False, kw_only=True)
class WallBars(Anchored):
    h = property(lambda self: self.section.model.thickness)
    lw = property(lambda self: self.section.model.length)
    out_of_plane = property(lambda self: True)


def _cover(wall: Wall, size: float) -> float:
    """A single curtain in a thin wall may lie nearer the faces than `cover` says."""
    return min(wall.cover + largest(wall.horizontal), (wall.thickness - size) / 2)


def _groups(section: Section, combine: Combine) -> Iterator[WallBars]:
    wall: Wall = section.model
    rows, web = rows_of(section, combine), wall.vertical
    cover = _cover(wall, largest(web))
    yield WallBars(section, "vertical", rows, db=largest(web), bars=web.bars, bar_cover=cover, bar_gap=web_gap(wall))
    if wall.end_group:
        ties, size = wall.end_ties, max(bar.diameter for bar in wall.end_group)
        yield WallBars(
            section,
            "end",
            rows,
            db=size,
            bars=wall.end_group,
            bar_cover=_cover(wall, size),
            bar_gap=end_gap(wall),
            A_across=ties.total_area if ties else 0.0,
            s_across=ties.spacing if ties else None,
            bar_count=max(wall.end_rows, wall.curtains),
            bw=wall.thickness,
        )


def _cut(member: Member, combine: Combine) -> Iterator[WallBars]:
    for section in member.sections:
        yield from each_bar(_groups(section, combine))


BARS = Scope(Layout(WallBars, _cut, dict.fromkeys(("Pu", "Mx", "My_analysis"), 0.0)))
