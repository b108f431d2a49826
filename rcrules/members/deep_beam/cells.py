"""Cut a deep beam into the parts of its strut-and-tie model."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from rcrules.members.base import Combine, Member, Section
from rcrules.members.deep_beam import statics
from rcrules.members.deep_beam.model import DeepBeam
from rcrules.members.loads import EARTHQUAKE, LoadRows
from rcrules.members.parts.development import Anchored, each_bar
from rcrules.members.parts.layered import OneFaceCell, shape_of

SIDES = ("left", "right")
STRUT_COLUMNS = statics.COLUMNS | {"R_u": 0.0, "P_near": 0.0, "R_spread": 0.0}
NODE_COLUMNS = {"F_node": 0.0}


@dataclass(eq=False, kw_only=True)
class WholeSpan(OneFaceCell):
    Pu = property(lambda self: 0.0)

    @property
    def has_quake_case(self) -> bool:
        points = self.section.model.points
        cases = [*self.section.loads.uniform.names, *(case for point in points for case in point.loads or ())]
        return self._takes_special_load and any(case[0] == EARTHQUAKE for case in cases)

    @property
    def has_special_row(self) -> bool:
        return self._takes_special_load and any(point.special for point in self.section.model.points)

    @property
    def _takes_special_load(self) -> bool:
        """A load that is given factored cannot be amplified, and must hold it already."""
        return all(point.loads or point.special for point in self.section.model.points)

    def load_area(self, side: str) -> float:
        """The bearing of the load that is nearest to a support."""
        beam: DeepBeam = self.section.model
        return beam.points[0 if side == "left" else -1].size.area_within(beam.b)


@dataclass(eq=False, kw_only=True)
class Strut(WholeSpan):
    A_load = property(lambda self: self.load_area(self.part))

    @property
    def shear_span(self) -> float:
        beam: DeepBeam = self.section.model
        return beam.points[0].at if self.part == "left" else beam.span - beam.points[-1].at


@dataclass(eq=False, kw_only=True)
class TieEnd(Anchored, Strut):  # type: ignore[misc]  # both give `db`, `fy` and `bw`
    """The bars of one size and grade at one support."""


@dataclass(eq=False, kw_only=True)
class Node(OneFaceCell):
    A_node: float
    node_ties: int


def _pressing(section: Section, combine: Combine) -> LoadRows:
    rows = statics.span_rows(section, combine)
    return rows.take(np.flatnonzero(rows.column("M_span") > 0))


def cut_spans(member: Member, combine: Combine) -> Iterator[WholeSpan]:
    for section in member.sections:
        yield WholeSpan(**shape_of(section), part="bottom", rows=statics.span_rows(section, combine))


def cut_struts(member: Member, combine: Combine) -> Iterator[Strut]:
    for section in member.sections:
        rows = _pressing(section, combine)
        for side in SIDES:
            reaction, load, spread = (rows.column(f"{name}_{side}") for name in ("R", "P", "spread"))
            own = rows.having(R_u=reaction, P_near=load, R_spread=spread)
            yield Strut(**shape_of(section), part=side, rows=own)


def cut_tie_ends(member: Member, combine: Combine) -> Iterator[TieEnd]:
    for strut in cut_struts(member, combine):
        beam: DeepBeam = strut.section.model
        count = len(beam.layers[0].bars) or None
        group = replace(strut.anchored(), A_across=beam.Av, s_across=beam.s, bar_count=count, hooked=beam.hooked)
        yield from each_bar([TieEnd(**vars(strut) | vars(group))])


def cut_nodes(member: Member, combine: Combine) -> Iterator[Node]:
    for section in member.sections:
        beam: DeepBeam = section.model
        rows, shape = _pressing(section, combine), shape_of(section)
        nodes = [(side, f"R_{side}", beam.bearing, 1) for side in SIDES]
        nodes += [("load", f"P_{side}", point.size, 0) for side, point in zip(SIDES, beam.points, strict=False)]
        for part, force, plate, ties in nodes:
            own = rows.having(F_node=rows.column(force))
            yield Node(**shape, part=part, rows=own, A_node=plate.area_within(beam.b), node_ties=ties)
