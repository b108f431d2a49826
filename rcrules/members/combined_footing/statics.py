"""Shears and moments in a rigid pad under two columns, on soil that takes no tension."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rcrules.mechanics.soil_pressure import mean_across, signed_plane
from rcrules.members.base import WorkTable
from rcrules.members.combined_footing.model import CombinedFooting
from rcrules.members.parts.by_cell import solver_by_cell
from rcrules.members.parts.pad_soil import BASE, METHOD
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

NEEDS = BASE | {"w_pad": "kPa", "P_1": "kN", "P_2": "kN", "My_1": "kN*m", "My_2": "kN*m"}
_STEPS = 240
# A moment below this share of the load times the length is round-off.
_NONE = 1e-9
_TITLE = Text("The pad as a beam, under the soil's net pressure", "순 지반 반력을 받는 보로 본 기초판")
_COLUMNS = (
    (Text("From the centre", "중심부터의 거리"), "mm"),
    (Text("Net line load", "순 선하중"), "kN/m"),
    (Text("Shear", "전단력"), "kN"),
    (Text("Moment", "모멘트"), "kN*m"),
)


def faces_of(pad: CombinedFooting) -> list[float]:
    return sorted(each.x + sign * each.column.sides[0] / 2 for each in pad.columns for sign in (-1, 1))


def diagrams(
    pad: CombinedFooting, values: Mapping[str, Any], places: Sequence[float], *, is_x: bool = True
) -> tuple[Array, Array, Array, Array]:
    """Stations that include the places; and by station and row, the net line load, the shear and the sagging moment."""
    values = {name: np.atleast_1d(values[name]) for name in NEEDS}
    plane = signed_plane(*(values[name] for name in BASE))
    length, width = (pad.lx, pad.ly) if is_x else (pad.ly, pad.lx)
    along, across = (plane.along, plane.across) if is_x else (plane.across, plane.along)
    stations = np.union1d(np.linspace(-length / 2, length / 2, _STEPS + 1), places)
    at, step = stations[:, None], np.diff(stations)[:, None]
    load = width * (mean_across(plane.centre + along * at, np.abs(across) * width / 2) - values["w_pad"])
    shear, moment = np.zeros((2, *load.shape))
    shear[1:] = np.cumsum((load[:-1] + load[1:]) / 2 * step, axis=0)
    moment[1:] = np.cumsum(shear[:-1] * step + (2 * load[:-1] + load[1:]) / 6 * step**2, axis=0)
    for number, each in enumerate(pad.columns, start=1):
        arm, force = at - each.x * is_x, values[f"P_{number}"]
        # Across the pad both columns stand at its centre, so they can share its moment in any way.
        turning = values[f"My_{number}"] if is_x else values["M_base_x"] / 2
        shear -= force * (arm > 0)
        moment -= (force * arm - turning) * (arm > 0)
    moment[np.abs(moment) < _NONE * np.abs(values["N_base"]) * length] = 0.0
    return stations, load, shear, moment


def clear_of_columns(pad: CombinedFooting, stations: Array) -> Array:
    faces = faces_of(pad)
    return ~(((stations > faces[0]) & (stations < faces[1])) | ((stations > faces[2]) & (stations < faces[3])))


def _sections(cell: Any, values: Mapping[str, Any]) -> tuple[float, Array]:
    """The column's face, and the section for shear: no further than the pad's end or the other column."""
    footing: CombinedFooting = cell.section.model
    face = cell.pad.shift[not cell.is_x] + cell.sign * cell.c_col / 2
    is_inner = cell.is_x and cell.sign != footing.own_end(cell.number)
    room = footing.clear_distance if is_inner else cell.overhang
    return face, face + cell.sign * np.minimum(np.nan_to_num(np.atleast_1d(values["shear_offset"])), room)


def _of_side(cell: Any, values: Mapping[str, Array]) -> tuple[Array, ...]:
    footing: CombinedFooting = cell.section.model
    face, cuts = _sections(cell, values)
    places = [face, *np.unique(cuts), *(faces_of(footing) if cell.is_x else ())]
    stations, _, shear, moment = diagrams(footing, values, places, is_x=cell.is_x)
    at_cut, at_face = (np.searchsorted(stations, cuts), np.arange(len(cuts))), moment[np.searchsorted(stations, face)]
    least = moment[clear_of_columns(footing, stations)].min(axis=0) if cell.is_x else at_face
    return at_face, np.abs(shear[at_cut]), moment[at_cut], 0.0 - least


def _table(cell: Any, values: Mapping[str, float]) -> WorkTable:
    footing: CombinedFooting = cell.section.model
    face, cuts = _sections(cell, values)
    places = [face, float(cuts[0]), *(faces_of(footing) if cell.is_x else ())]
    stations, *found = diagrams(footing, values, places, is_x=cell.is_x)
    shown = {0, len(stations) - 1, *np.searchsorted(stations, places).tolist()}
    if cell.is_x:
        shown.add(int(np.where(clear_of_columns(footing, stations), found[2][:, 0], np.inf).argmin()))
    rows = [(float(stations[i]), *(float(each[i, 0]) for each in found)) for i in sorted(shown)]
    return WorkTable(_TITLE, _COLUMNS, rows)


BEAM = solver_by_cell(METHOD, NEEDS | {"shear_offset": "mm"}, ("M_face", "V_cut", "M_cut", "M_peak"), _of_side, _table)
