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


def signed_plane(length: Floats, width: Floats, force: Floats, m_along: Floats, m_across: Floats) -> Plane:
    """Under moments of either sign, lifting or not. A base that overturns gets no pressure."""
    mean = force / (length * width)
    found = np.array([mean, 12 * m_along / (width * length**3), 12 * m_across / (length * width**3)])
    along, across = np.abs(m_along), np.abs(m_across)
    overturns = (2 * along >= force * length) | (2 * across >= force * width)
    rows = np.flatnonzero(~overturns & (along / length + across / width > force / 6))
    if len(rows):
        lifted = pressure_plane(
            length[rows], width[rows], force[rows], *np.array([along, across])[:, rows] / force[rows]
        )
        found[:, rows] = lifted.centre, lifted.along * np.sign(m_along[rows]), lifted.across * np.sign(m_across[rows])
    found[:, overturns] = 0.0
    return Plane(*found)


def mean_across(middle: Floats, spread: Floats) -> Floats:
    """The mean of the positive part of a pressure that runs from middle - spread to middle + spread."""
    peak = np.maximum(middle + spread, 0.0)
    return np.where(middle >= spread, middle, peak**2 / np.maximum(4 * spread, 1e-300))


def mean_pressure(plane: Plane, low: Floats, high: Floats) -> Floats:
    """Over the rectangle between two corners."""
    places = low[0] + (high[0] - low[0]) * _POINTS
    middle = plane.centre + plane.along * places + plane.across * (low[1] + high[1]) / 2
    return total(mean_across(middle, np.abs(plane.across) * (high[1] - low[1]) / 2) * _WEIGHTS)
