"""The punching perimeter round each pile."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from rcrules.mechanics import polygons
from rcrules.members.base import Combine, Layout, Member, Solver
from rcrules.members.parts.foundation import COLUMNS
from rcrules.members.parts.foundation_cells import STRIPS, PadCell, pad_rows
from rcrules.members.parts.pad_punching import PunchedPad, round_column
from rcrules.members.pile_cap.model import PileCap


@dataclass(eq=False, kw_only=True)
class PunchedByPiles(PunchedPad):
    """The piles that stand alike to the edges and to the column."""

    pile_numbers: list[int]
    edge_x: float
    edge_y: float


def column_inside(cap: PileCap, x: float, y: float, radius: float) -> float:
    """The share of the column's section that lies within a radius of a point."""
    half_chord = np.sqrt(np.maximum(radius**2 - (STRIPS * cap.cx - x) ** 2, 0.0))
    inside = np.minimum(y + half_chord, cap.cy / 2) - np.maximum(y - half_chord, -cap.cy / 2)
    return float(np.maximum(inside, 0.0).mean() / cap.cy)


def least_round_pile(plan: polygons.Polygon, pile: polygons.Point, radius: float) -> tuple[float, int]:
    """The shortest of a circle, and of an arc whose ends run square to one side or two; and how many sides."""
    found = [(2 * math.pi * radius, 0)]
    for first, second in itertools.combinations_with_replacement(polygons.distances(plan, pile), 2):
        # Between parallel sides that is a one-way section.
        if (arc := math.pi - abs(math.remainder(first[1] - second[1], math.tau))) > 1e-2:
            found.append((first[0] + second[0] + radius * arc, 1 if arc > math.pi - 1e-2 else 2))
    return min(found)


def pile_layout(solver: Solver) -> Layout:
    def cut(member: Member, combine: Combine) -> Iterator[PunchedByPiles]:
        for section in member.sections:
            cap: PileCap = section.model
            radius = (cap.d_pile + PadCell(section).d) / 2
            alike: dict[tuple[float, float], list[int]] = {}
            for number, (x, y) in enumerate(cap.piles.positions):
                alike.setdefault((abs(x), abs(y)) if cap.is_plain else (x, y), []).append(number)
            for whole in round_column(section, pad_rows(section, combine), with_weight=True):
                for (x, y), numbers in alike.items():
                    edge_x, edge_y = cap.edge_distances(x, y)
                    own: dict[str, Any] = {"at_pile": True, "column_share": column_inside(cap, x, y, radius)}
                    own["l_past_perimeter"] = min(edge_x, edge_y) - radius - cap.cover
                    if cap.is_skew:
                        own["l_round_pile"], own["pile_edges"] = least_round_pile(cap.plan, (x, y), radius)
                    yield PunchedByPiles(**vars(whole) | own, pile_numbers=numbers, edge_x=edge_x, edge_y=edge_y)

    return Layout(PunchedByPiles, cut, COLUMNS, (solver,))
