"""What the members that meet at a joint tell each other."""

from __future__ import annotations

from typing import NamedTuple

from rcrules.notation import zone_of


class Hinge(NamedTuple):
    """An end of a horizontal member, bent one way."""

    force: float  # of its tension bars at yield
    Mn: float
    Mpr: float
    Mn_slab: float  # with the slab's bars
    phiMn_slab: float


class SpanEnd(NamedTuple):
    section: str
    b: float
    h: float
    db: float  # of its largest bar; NaN if bars are given by area
    fy: float  # the highest
    epoxy: bool
    lacks_slab_steel: bool
    hogging: Hinge
    sagging: Hinge


class UprightEnd(NamedTuple):
    """Its least strengths over the earthquake rows, for sway along one axis."""

    axis: str
    Mn: float
    phiMn: float
    length: float


def is_section(written: str, name: str) -> bool:
    """J also finds a section that is called right."""
    zone = zone_of(written)
    return written.casefold() == name.casefold() or (zone is not None and zone == zone_of(name))
