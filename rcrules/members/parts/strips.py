"""A strip or the whole width of a plate, with evenly spaced bars at its tension face."""

from __future__ import annotations

from dataclasses import dataclass

from rcrules import units
from rcrules.members.base import Section
from rcrules.members.model import MemberModel
from rcrules.members.parts.development import Anchored
from rcrules.members.parts.flexure import BendingCell, Steel
from rcrules.notation import Spaced


def strip_width(section: Section) -> float:
    return units.parse_unit(units.STRIP[section.units]).factor


def largest(bars: Spaced | None) -> float:
    return max(bar.diameter for bar in bars.bars) if bars else 0.0


def steel_of(bars: Spaced | None, width: float, depth: float, model: MemberModel | None = None) -> list[Steel]:
    """One entry for each grade of the alternating bars. The grades are those of `model`."""
    if not bars:
        return []
    areas: dict[float | None, float] = {}
    for bar in bars.bars:
        fy = model.yield_of(bar) if model else None
        areas[fy] = areas.get(fy, 0.0) + bar.area
    return [Steel(depth, area / len(bars.bars) / bars.spacing * width, largest(bars), fy) for fy, area in areas.items()]


@dataclass(eq=False, kw_only=True)
class PlateCell(BendingCell):
    bars: Spaced | None

    db = property(lambda self: largest(self.bars) or None)
    s_bar = property(lambda self: self.bars and self.bars.spacing)
    s_clear = property(lambda self: self.bars and self.bars.spacing - self.db)
    cc = property(lambda self: self.bars and self.h - self.dt - self.db / 2)
    Pu = property(lambda self: 0.0)

    def anchored(self, *, concrete_below: float = 0.0, embedded: float | None = None, hooked: bool = False) -> Anchored:
        return Anchored(
            self.section,
            self.part,
            db=self.db,
            bars=self.bars.bars if self.bars else (),
            bar_cover=self.cc,
            bar_gap=self.s_clear,
            concrete_below=concrete_below,
            embedded=embedded,
            hooked=hooked,
        )
