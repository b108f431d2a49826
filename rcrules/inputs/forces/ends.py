"""The moments at an element's other end, from which a column's curvature is judged."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rcrules.inputs.forces.rows import Element, ForceRows, Index, Spot
from rcrules.inputs.forces.stations import fractions
from rcrules.rulebook.arithmetic import Array

OTHER_END = {"M": "Mx_other", "My": "My_other"}
NEAR_END = {"M": "Mx_near", "My": "My_near"}
END_MOMENTS = (*OTHER_END.values(), *NEAR_END.values())


def opposite_ends(spots: Sequence[Spot]) -> Index:
    """For each spot of an exported element, the spot at the other end and, between the ends, at the first. Else -1."""
    by_element: dict[Element, list[int]] = {}
    for number, spot in enumerate(spots):
        if spot.element.family != "plain" and not spot.repeat:
            by_element.setdefault(spot.element, []).append(number)
    opposite = np.full((2, len(spots)), -1)
    for numbers in by_element.values():
        at = dict(zip(fractions([[spots[number] for number in numbers]]), numbers, strict=True))
        if 0 in at and 1 in at:
            opposite[0, numbers], opposite[1, numbers] = at[1], at[0]
            opposite[0, at[1]], opposite[1, [at[0], at[1]]] = at[0], -1
    return opposite


def with_other_end(rows: ForceRows, opposite: Index) -> ForceRows:
    """The other end's moments stay unknown where they may not act at the same time, or the table has several."""
    if not len(rows) or (opposite < 0).all():
        return rows
    pairs, first, count = np.unique(rows.pairs(), return_index=True, return_counts=True)
    is_static = rows.having_load(not (load.bound or load.step or load.nature == "spectrum") for load in rows.loads)
    moments = {name: np.nan_to_num(rows.force(name)) for name in OTHER_END}
    others: dict[str, Array] = {}
    for spots, keys in zip(opposite, (OTHER_END, NEAR_END), strict=True):
        if (spots >= 0).any():
            wanted = spots[rows.spot] * len(rows.loads) + rows.load
            found = np.minimum(np.searchsorted(pairs, wanted), len(pairs) - 1)
            is_known = is_static & (pairs[found] == wanted) & (count[found] == 1)
            others |= {key: np.where(is_known, moments[name][first[found]], np.nan) for name, key in keys.items()}
    return replace(rows, forces={**rows.forces, **others})
