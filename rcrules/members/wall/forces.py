"""A wall's rows of forces, and the part of them that each leg takes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from rcrules.mechanics.blocks import Spot
from rcrules.members.base import Combine, Section
from rcrules.members.loads import LoadRows
from rcrules.members.wall.flanged import Flanged
from rcrules.members.wall.model import Wall
from rcrules.members.wall.straight import StraightWall
from rcrules.rulebook.arithmetic import Array

# Only a leg's rows have these.
LEG_COLUMNS = dict.fromkeys(("stress_least", "stress_most"), np.nan)
# The moment and the shear that act along x, and along y.
ALONG = (("My_analysis", "V_out"), ("Mx", "V"))
_RENAMED = {"Pu": "P", "Mx": "M", "My_analysis": "My", "V_out": "Vx"}


def rows_of(section: Section, combine: Combine) -> LoadRows:
    rows = combine(section)
    return rows.having(Tu=np.abs(rows.column("T")), **{name: rows.column(key) for name, key in _RENAMED.items()})


def stresses(flanged: Flanged, spots: Iterable[Spot], rows: LoadRows) -> Array:
    """In the gross concrete, as (spots, rows)."""
    loads = [rows.column(name) for name in ("Pu", "Mx", "My_analysis")]
    return np.array([flanged.gross.stress(spot, *loads) for spot in spots])


def shared_out(wall: Wall, rows: LoadRows) -> Iterator[tuple[StraightWall, LoadRows]]:
    """A leg takes the mean axial stress, and as much of the moment along it as of the shear."""
    flanged = wall.flanged
    if flanged is None:
        yield wall, rows
        return
    for leg in flanged.legs:
        block = leg.block
        moment, shear = (flanged.share(leg) * rows.column(name) for name in ALONG[leg.line.axis])
        corners = stresses(flanged, block.corners(), rows)
        own = rows.having(Pu=rows.column("Pu") * block.area / flanged.gross.area, Mx=moment, V=shear)
        own = own.having(My_analysis=0.0, V_out=0.0, P_centre=corners.mean(axis=0) * block.area)
        yield leg, own.having(stress_least=corners.min(axis=0), stress_most=corners.max(axis=0))
