"""Pressure under a rigid rectangle on soil that takes no tension."""

from dataclasses import dataclass

import numpy as np

from rcrules.mechanics.arrays import Floats, Rows, total
from rcrules.mechanics.biaxial import Sections, biaxial_strength
from rcrules.mechanics.materials import Materials, gauss_rule

_POINTS, _WEIGHTS = gauss_rule(32)


@dataclass(frozen=True)
class Plane(Rows):
    """The pressure is the positive part of centre + along * u + across * v, at (u, v) from the centre."""

    centre: Floats
    along: Floats
    across: Floats


def pressure_plane(length: Floats, width: Floats, force: Floats, e_along: Floats, e_across: Floats) -> Plane:
    """The soil is a section without bars whose stress is proportional to its strain."""
    one, no_bars = np.ones(len(force)), np.zeros((len(force), 1))
    sections = Sections(length, width, one == 0, no_bars, no_bars, no_bars, no_bars)
    linear = Materials(one, 0 * one, one, one, one, one, one, one)
    found = biaxial_strength(sections, np.arange(len(force)), linear, force, force * e_across, force * e_along)
    slope = 1 / (found.scale * found.c)
    along, across = slope * np.cos(found.angle), slope * np.sin(found.angle)
    return Plane(1 / found.scale - (np.abs(along) * length + np.abs(across) * width) / 2, along, across)


def reaction_beyond(plane: Plane, length: Floats, width: Floats, start: Floats) -> tuple[Floats, Floats]:
    """The force of the soil between u = start and the edge, and its moment about that line."""
    reach = np.maximum(length / 2 - start, 0.0)
    force, moment = np.zeros((2, len(reach)))
    for point, weight in zip(_POINTS, _WEIGHTS, strict=True):
        pressures = plane.centre + plane.along * (start + reach * point) + plane.across * width * (_POINTS - 0.5)
        part = total(np.maximum(pressures, 0.0) * _WEIGHTS) * width * reach * weight
        force, moment = force + part, moment + part * reach * point
    return force, moment
