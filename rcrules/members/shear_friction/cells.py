"""A plane with its bars and its loads."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from rcrules.members.base import Cell, Combine, Member
from rcrules.members.parts.flexure import Steel
from rcrules.members.parts.friction import rows_of


@dataclass(eq=False)
class Plane(Cell):
    @property
    def crossing(self) -> list[Steel]:
        model = self.section.model
        return [Steel(0.0, bar.area, bar.diameter, model.yield_of(bar)) for bar in model.main_bars()]

    @property
    def shear_reverses(self) -> bool:
        shears = self.rows.column("V")
        return bool(np.any(shears > 0) and np.any(shears < 0))


def cut_planes(member: Member, combine: Combine) -> Iterator[Plane]:
    return (Plane(section, rows=rows_of(section, combine)) for section in member.sections)
