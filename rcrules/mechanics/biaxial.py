"""Nominal strength under axial force and bending about both axes, along each load's own ray."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from rcrules.mechanics.arrays import Flags, Floats, Indices, clamp, in_chunks
from rcrules.mechanics.biaxial_search import bracketed_search, dot, misalignment, newton_search, unit
from rcrules.mechanics.biaxial_section import Direction, Sections, Strength, UnitSections
from rcrules.mechanics.materials import END_GAP, Materials
from rcrules.mechanics.roots import Residual, find_roots

__all__ = ["Sections", "Strength", "biaxial_strength", "neutral_axis_depth"]

Search = Callable[[UnitSections, Floats], tuple[Floats, Floats]]

_ROWS_PER_CHUNK, _BARS_PER_CHUNK = 8_000, 300_000
# Radians. Whatever a search returns is checked against the ray once more.
_ACCEPTED_MISS = 1e-7
# Of the range from the tension limit to the squash load.
_FORCE_TOLERANCE = 1e-11


@np.errstate(all="ignore")
def biaxial_strength(
    sections: Sections, index: Indices, materials: Materials, axial: Floats, mx: Floats, my: Floats
) -> Strength:
    """Where the ray from the origin through each load meets the nominal surface.

    Row i has the section `index[i]`; `materials` and the loads have one entry per row. A zero load has an
    infinite scale, at the point of concentric compression. A load that plain concrete cannot carry at any
    scale gives 0. A row with a NaN input, or that cannot be solved, is NaN throughout.
    """
    loads = np.array([axial, my / sections.b[index], mx / sections.h[index]], dtype=np.float64)
    valid = sections.finite()[index] & materials.finite() & np.isfinite(loads).all(axis=0)
    result = Strength(*np.full((7, index.size), np.nan))
    for rows in _like_rows(sections, index, materials, valid):
        for search in (newton_search, bracketed_search):
            if rows.size:
                found = _solve_rows(search, sections, index[rows], materials.take(rows), loads[:, rows])
                solved = ~np.isnan(found.scale)
                for name, column in found.columns().items():
                    getattr(result, name)[rows[solved]] = column[solved]
                rows = rows[~solved]
    return result


@np.errstate(all="ignore")
def neutral_axis_depth(
    sections: Sections, index: Indices, materials: Materials, axial: Floats, angle: Floats
) -> Floats:
    """The depth at which a neutral axis of a given `angle`, as in `Strength`, carries each axial force.

    It is next to 0 beyond the tension limit, and huge beyond the squash load.
    """
    valid = sections.finite()[index] & materials.finite() & np.isfinite(axial) & np.isfinite(angle)
    depth = np.full(index.size, np.nan)
    for rows in _like_rows(sections, index, materials, valid):
        depth[rows] = _depth(UnitSections.of(sections, materials.take(rows), index[rows]), axial[rows], angle[rows])
    return depth


def _depth(sections: UnitSections, axial: Floats, angle: Floats) -> Floats:
    turn = np.arctan2(np.sin(angle) * sections.h, np.cos(angle) * sections.b)
    tension, squash = (pole[0] for pole in sections.poles())
    axial = clamp(axial, tension, squash)

    def residual_of(rows: Indices) -> Residual:
        direction = Direction(sections.take(rows), turn[rows])
        return lambda reach: (direction.point(reach)[0] - axial[rows]) / (squash - tension)[rows]

    ends = np.full(turn.size, END_GAP), np.full(turn.size, 1 - END_GAP)
    residual = residual_of(np.arange(turn.size))
    reach = find_roots(residual_of, ends, (residual(ends[0]), residual(ends[1])), _FORCE_TOLERANCE)
    return Direction(sections, turn).strength(reach).c


def _like_rows(sections: Sections, index: Indices, materials: Materials, valid: Flags) -> Iterator[Indices]:
    """Like rows are solved together, fewest bars first, so that a column does not pay for the padding of a wall."""
    counts = sections.bar_counts()[index]
    shapes = (sections.circular + 2 * sections.flanged())[index]
    kinds = 8 * np.frexp(counts)[1] + 2 * shapes + materials.curved
    for kind in np.flatnonzero(np.bincount(kinds[valid])):
        rows = np.flatnonzero(valid & (kinds == kind))
        yield rows[np.argsort(counts[rows], kind="stable")]


def _solve_rows(search: Search, sections: Sections, index: Indices, materials: Materials, loads: Floats) -> Strength:
    def solve(part: slice) -> Strength:
        return _solve(search, UnitSections.of(sections, materials.take(part), index[part]), loads[:, part])

    most_bars = int(sections.bar_counts()[index].max())
    return in_chunks(solve, index.size, min(_ROWS_PER_CHUNK, 1 + _BARS_PER_CHUNK // (1 + most_bars)))


def _solve(search: Search, sections: UnitSections, loads: Floats) -> Strength:
    largest = np.abs(loads).max(axis=0)
    ray = np.where(largest > 0, unit(loads / largest), [[1.0], [0.0], [0.0]])
    unresisted = _beyond_plain_concrete(sections, ray)
    turn, reach = search(sections, ray)
    direction = Direction(sections, np.where(unresisted, np.arctan2(ray[2], ray[1]), turn))
    found = direction.strength(np.where(unresisted, END_GAP, reach))
    point = np.array([found.axial, found.my / sections.b, found.mx / sections.h])
    distance = np.where(misalignment(point, ray) <= _ACCEPTED_MISS, dot(point, ray), np.nan)
    distance[unresisted] = 0.0
    axial, x, y = distance * ray  # Unlike the point, this is exactly 0 where the load is.
    scale = distance / np.abs(dot(loads, ray))
    return replace(found, scale=scale, axial=axial, mx=y * sections.h, my=x * sections.b)


def _beyond_plain_concrete(sections: UnitSections, ray: Floats) -> Flags:
    """Rows without bars whose load is not a compression acting inside the outline."""
    offset = np.hypot(ray[1], ray[2]) if sections.circular else np.abs(ray[1:]).max(axis=0)
    return ~sections.area.any(axis=0) & (2 * offset >= ray[0] * (1 - _ACCEPTED_MISS))
