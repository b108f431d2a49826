"""The punching perimeter round each pile."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from rcrules.members.base import Combine, Layout, Member, Solver
from rcrules.members.parts.foundation import COLUMNS
from rcrules.members.parts.foundation_cells import PadCell, PunchedPad, pad_rows, round_column
from rcrules.members.pile_cap.model import PileCap

# The centres of equal strips across a unit width.
_STRIPS = (np.arange(200) + 0.5) / 200 - 0.5


@dataclass(eq=False, kw_only=True)
class PunchedByPiles(PunchedPad):
    """The piles that stand alike to the edges and to the column."""

    pile_numbers: list[int]
    edge_x: float
    edge_y: float


def column_inside(cap: PileCap, x: float, y: float, radius: float) -> float:
    """The share of the column's section that lies within a radius of a point."""
    half_chord = np.sqrt(np.maximum(radius**2 - (_STRIPS * cap.cx - x) ** 2, 0.0))
    inside = np.minimum(y + half_chord, cap.cy / 2) - np.maximum(y - half_chord, -cap.cy / 2)
    return float(np.maximum(inside, 0.0).mean() / cap.cy)


def pile_layout(solver: Solver) -> Layout:
    def cut(member: Member, combine: Combine) -> Iterator[PunchedByPiles]:
        for section in member.sections:
            cap: PileCap = section.model
            radius = (cap.d_pile + PadCell(section).d) / 2
            alike: dict[tuple[float, float], list[int]] = {}
            for number, (x, y) in enumerate(cap.piles.positions):
                alike.setdefault((abs(x), abs(y)), []).append(number)
            for whole in round_column(section, pad_rows(section, combine), with_weight=True):
                for (x, y), numbers in alike.items():
                    edge_x, edge_y = cap.lx / 2 - x, cap.ly / 2 - y
                    own: dict[str, Any] = {"at_pile": True, "column_share": column_inside(cap, x, y, radius)}
                    own["l_past_perimeter"] = min(edge_x, edge_y) - radius - cap.cover
                    yield PunchedByPiles(**vars(whole) | own, pile_numbers=numbers, edge_x=edge_x, edge_y=edge_y)

    return Layout(PunchedByPiles, cut, COLUMNS, (solver,))
