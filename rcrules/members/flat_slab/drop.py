"""The strength of a hogging strip over a drop, with as much of the drop as the rules count."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from rcrules.members.base import Solver, WorkTable
from rcrules.members.flat_slab.model import FlatSlab
from rcrules.members.parts.flexure import flexure_solvers
from rcrules.members.parts.layer_cells import Layer
from rcrules.rulebook.arithmetic import Array

_PLAIN = flexure_solvers(flanged=False).pure


def drop_width(slab: FlatSlab, axis: str) -> float | None:
    """Across the bars of this axis, as far as the slab goes."""
    if slab.drop is None:
        return None
    box = slab.extent(slab.drop.lx, slab.drop.ly)
    return box.top - box.bottom if axis == "x" else box.right - box.left


def deepened(cell: Layer, extra: float) -> Layer:
    """The compression zone lies in the drop, so it is no wider than that."""
    if not extra > 0:
        return cell
    width = min(cell.b, drop_width(cell.section.model, cell.axis) or cell.b)
    tension = [steel._replace(depth=steel.depth + extra) for steel in cell.tension]
    return replace(cell, b=width, h=cell.h + extra, tension=tension)


def _solve(cells: Sequence[Layer], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    extras = np.zeros(len(cells))
    extras[index] = values["h_drop_strip"]
    deep = list(map(deepened, cells, extras.tolist()))
    solved = {**_PLAIN.solve(deep, index, values), "dt": np.array([cell.dt for cell in deep])[index]}
    return {name: np.where(np.isnan(extras[index]), np.nan, found) for name, found in solved.items()}


def _explain(cell: Layer, values: Mapping[str, float]) -> WorkTable:
    assert _PLAIN.explain is not None
    return _PLAIN.explain(deepened(cell, values["h_drop_strip"]), values)


STRENGTH = Solver(_PLAIN.method, {**_PLAIN.needs, "h_drop_strip": "mm"}, (*_PLAIN.gives, "dt"), _solve, _explain)
