"""The joint at a column's top, seen along x and along y."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from rcrules.members.base import Combine, Member, Solver, WorkTable
from rcrules.members.column.cells import DirectionCell
from rcrules.members.column.forces import both_ends
from rcrules.members.column.framing import NONE, Framing, framing, sways
from rcrules.members.column.model import Column
from rcrules.members.offers import OWN_OFFER
from rcrules.members.parts.framing import UprightEnd
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

_FACES = 4


def _extreme(pick: Any, values: Iterable[float]) -> float | None:
    """Unknown if any is, or if there are none."""
    found = list(values)
    return float(pick(found)) if found else None


@dataclass(eq=False, kw_only=True)
class JointCell(DirectionCell):
    """Its ties are those inside the joint. A circle counts as the square of equal area."""

    offers: Mapping[str, Sequence[Any]]

    @cached_property
    def column(self) -> Column:
        column: Column = self.section.model
        ties = column.joint_ties
        if ties is None and (hoops := column.hoops):
            ties = hoops.model_copy(update={"spacing": hoops.end_spacing or hoops.spacing})
        return column.changed({"spiral" if column.spiral else "ties": ties})

    ds = property(lambda self: self.column.ds)
    has_joint_ties = property(lambda self: self.section.model.joint_ties is not None)
    s_column_end = property(lambda self: DirectionCell(self.section, self.part).s_end)
    joint_depth = property(lambda self: self._as_square(self.depth))
    joint_width = property(lambda self: self._as_square(self.bw))

    def _as_square(self, side: float) -> float:
        return side * math.sqrt(math.pi) / 2 if self.is_circular else side

    @cached_property
    def _whole_height(self) -> list[DirectionCell]:
        return [DirectionCell(section, axis) for section in self.section.siblings for axis in "xy"]

    s_greatest = property(lambda self: _extreme(np.max, (cell.s or math.nan for cell in self._whole_height)))
    all_legs_given = property(lambda self: all(cell.legs_given for cell in self._whole_height))

    @property
    def legs_fewest(self) -> float | None:
        return _extreme(np.min, (min(c.legs or math.nan, c.anchor_bars or math.inf) for c in self._whole_height))

    @cached_property
    def _by_axis(self) -> dict[str, list[Framing] | None]:
        named = {"x": self.section.model.beams_x, "y": self.section.model.beams_y}
        return {
            axis: None if beams is None else [framing(beam, self.offers[beam.id]) for beam in beams]
            for axis, beams in named.items()
        }

    beams = property(lambda self: self._by_axis[self.part] or [])
    _across = property(lambda self: self._by_axis["y" if self.is_x else "x"])
    beam_count = property(lambda self: None if self._by_axis[self.part] is None else len(self.beams))
    cross_beam_count = property(lambda self: None if self._across is None else len(self._across))
    db_beam = property(lambda self: _extreme(np.max, (beam.end.db for beam in self.beams)))
    fy_beam = property(lambda self: _extreme(np.max, (beam.end.fy for beam in self.beams)))
    b_beam = property(lambda self: _extreme(np.min, (beam.end.b for beam in self.beams)))
    h_beam = property(lambda self: _extreme(np.max, (beam.end.h for beam in (*self.beams, *(self._across or ())))))
    beam_offset = property(lambda self: _extreme(np.max, (beam.offset for beam in self.beams)))
    beam_epoxy = property(lambda self: any(beam.end.epoxy for beam in self.beams))
    lacks_slab_steel = property(lambda self: any(beam.end.lacks_slab_steel for beam in self.beams))

    def _covered(self, beams: Sequence[Framing], width: float) -> float | None:
        """The share of two opposite faces that beams cover, at the worse."""
        overlaps = (min(width / 2, b.offset + b.end.b / 2) - max(-width / 2, b.offset - b.end.b / 2) for b in beams)
        shares = [each * beam.h_least / (width * self.h_beam) for each, beam in zip(overlaps, beams, strict=True)]
        return _extreme(np.min, shares) if len(beams) == 2 else 0.0

    covered_along = property(lambda self: self._covered(self.beams, self.joint_width))
    covered_across = property(lambda self: self._covered(self._across or (), self.joint_depth))

    @property
    def narrowest_of_four(self) -> float | None:
        """The least width of a beam over that of its face; 0 unless there are four."""
        shares = [beam.end.b / self.joint_width for beam in self.beams]
        shares += [beam.end.b / self.joint_depth for beam in self._across or ()]
        return _extreme(np.min, shares) if len(shares) == _FACES else 0.0

    def _least(self, member: str | None, name: str) -> float | None:
        ends: Sequence[UprightEnd] = self.offers.get(member, ()) if member is not None else ()
        return 0.0 if member == NONE else _extreme(np.min, (getattr(e, name) for e in ends if e.axis == self.part))

    has_above = property(lambda self: None if self.column.above is None else self.column.above != NONE)
    Mn_below = property(lambda self: self._least(OWN_OFFER, "Mn"))
    phiMn_below = property(lambda self: self._least(OWN_OFFER, "phiMn"))
    Mn_above = property(lambda self: self._least(self.column.above, "Mn"))
    phiMn_above = property(lambda self: self._least(self.column.above, "phiMn"))

    @property
    def l_above(self) -> float | None:
        """The longest, whose shear relieves the joint least."""
        ends = self.offers.get(self.column.above, ()) if self.has_above and self.column.above else ()
        return _extreme(np.max, (end.length for end in ends))


def cut_joints(member: Member, combine: Combine) -> Iterator[JointCell]:
    if any(section.model.is_ductile for section in member.sections):
        for section in [each for each in member.sections if each.at_joint] or member.sections:
            rows, offers = both_ends(combine(section)), combine.offers.get(member, {})
            yield from (JointCell(section, axis, rows, offers=offers) for axis in "xy")


_SUMS = ("T_sway_1", "T_sway_2", "Mn_sway_1", "Mn_sway_2", "Mpr_sway_1", "Mpr_sway_2", "Mn_beams", "phiMn_beams")
_HOGS, _SAGS = Text("{id}, hogging", "{id}, 부모멘트"), Text("{id}, sagging", "{id}, 정모멘트")
_COLUMNS = (
    (Text("Beam", "보"), ""),
    (Text("As·fy"), "kN"),
    (Text("Mn"), "kN*m"),
    (Text("Mpr"), "kN*m"),
    (Text("Mn with the slab's bars", "슬래브 철근 포함 Mn"), "kN*m"),
    (Text("φMn with the slab's bars", "슬래브 철근 포함 φMn"), "kN*m"),
)


def _solve(cells: Sequence[JointCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    force, nominal, probable, with_slab, design = np.array([sways(cell.beams) for cell in cells])[index].T
    found = np.array([*force, *nominal, *probable, with_slab.max(axis=0), design.max(axis=0)])
    return dict(zip(_SUMS, np.where(np.isnan(values["beam_count"]), np.nan, found), strict=True))


def _explain(cell: JointCell, values: Mapping[str, float]) -> WorkTable:
    rows = [
        (text.format(id=beam.id), *(None if math.isnan(value) else value for value in hinge))
        for beam in cell.beams
        for text, hinge in ((_HOGS, beam.end.hogging), (_SAGS, beam.end.sagging))
    ]
    return WorkTable(Text("Strengths of the beams at the joint", "접합면에서의 보의 강도"), _COLUMNS, rows)


BEAM_SUMS = Solver(
    Text("Sums with one beam hogging and the other sagging", "한쪽 보는 부모멘트, 다른 쪽 보는 정모멘트일 때의 합"),
    {"beam_count": ""},
    _SUMS,
    _solve,
    _explain,
    Text("the strength of a beam at its ends is not known", "보의 단부 강도를 알 수 없습니다"),
)
