"""Complete a column's rows of forces: the shears, the other end, and the parts that come from some load cases."""

from __future__ import annotations

import math

import numpy as np

from rcrules.members.loads import DIRECTED_CASES, EARTHQUAKE, ROW_MARKS, SUSTAINED_CASES, LoadRows
from rcrules.members.parts import interaction
from rcrules.rulebook.arithmetic import Array

MOMENT_OF_SHEAR = {"Vx": "My", "Vy": "Mx"}
# All but gravity: wind, earthquake, earth and fluid pressure, and imposed strain.
_SWAY_CASES = (*DIRECTED_CASES, "Hh", "F", "T")
_END_MOMENTS = (*interaction.MOMENTS, *interaction.NEAR_END)
_DOUBLED = ("P", *MOMENT_OF_SHEAR, *interaction.MOMENTS)
# Only load cases have these. `Mx_uniform` is the moment of the cases that do not give their other end.
SHARES = (
    *("P_sustained", "Mx_uniform", "My_uniform"),
    *(f"{key}_sway" for key in _END_MOMENTS),
    *(f"{key}_quake" for key in _DOUBLED),
)
COLUMNS = interaction.COLUMNS | dict.fromkeys(("Mx_uniform", "My_uniform", "Mx_near_sway", "My_near_sway"), np.nan)
COLUMNS |= ROW_MARKS
_OTHER_END = {f"{key}{part}": f"{key}_other{part}" for key in ("Mx", "My") for part in ("", "_sway", "_quake")}


def with_shears(rows: LoadRows, length: float | None, *, in_frame: bool) -> LoadRows:
    """A typed row that has both end moments and no shear takes the shear that balances them.

    Any other shear that is left out is zero, except beside a moment in a moment frame, where it stays unknown.
    """
    shears: dict[str, Array] = {}
    for shear, moment in MOMENT_OF_SHEAR.items():
        found = rows.column(shear, np.nan)
        if np.abs(found).min(initial=np.inf) > 0:
            continue
        own, other = rows.column(moment), rows.column(f"{moment}_other", np.nan)
        if length and f"{moment}_other" in rows.columns:
            is_stated = (rows.places == "") & ~np.isnan(other) & ~(np.abs(rows.column(f"{moment}_uniform")) > 0)
            balancing, given = np.where(is_stated, (own - other) / length, 0.0), np.nan_to_num(found)
            # Shears that are given show which sign the user's have.
            sign = -1.0 if math.fsum(given * balancing) < 0 else 1.0
            found = np.where(is_stated & (given == 0), sign * balancing, found)
        is_zero = np.isnan(found)
        if in_frame:
            is_zero &= (own == 0) & ~(np.abs(other) > 0)
        shears[shear] = np.where(is_zero, 0.0, found)
    return rows.having(**shears) if shears else rows


def with_shares(cases: LoadRows, *, in_frame: bool) -> LoadRows:
    for key in ("Mx", "My"):
        # A typed case without the other end's moment is uniform, so that it cannot hide those of other cases.
        if (other := cases.columns.get(f"{key}_other")) is not None:
            own, is_left_out = cases.column(key), np.isnan(other) & (cases.places == "")
            if is_left_out.any():
                filled = {f"{key}_other": np.where(is_left_out, own, other), f"{key}_uniform": abs(own) * is_left_out}
                cases = cases.having(**filled)
    # The other end's moment is unknown where it is left out, but this end's is zero.
    present = {"P", "Mx", "My", *cases.columns}
    shares = {f"{key}_sway": cases.share(key, _SWAY_CASES) for key in _END_MOMENTS if key in present}
    if cases.has_earthquake():
        doubled = _DOUBLED if in_frame else MOMENT_OF_SHEAR
        shares |= {f"{key}_quake": cases.share(key, [EARTHQUAKE]) for key in doubled if key in present}
    return cases.having(P_sustained=cases.share("P", SUSTAINED_CASES), **shares)


def both_ends(rows: LoadRows) -> LoadRows:
    """Typed end moments give a second row for the other end. A force table has a row for each end already."""
    rows = rows.having(Pu=rows.column("P", np.nan), Tu=np.abs(rows.column("T")))
    if "Mx_other" not in rows.columns and "My_other" not in rows.columns:
        return rows
    has_other = ~(np.isnan(rows.column("Mx_other", np.nan)) & np.isnan(rows.column("My_other", np.nan)))
    typed = rows.take(has_other & (rows.places == ""))
    swapped: dict[str, Array] = {}
    for near, far in _OTHER_END.items():
        if far in typed.columns:
            own, other = typed.column(near), typed.columns[far]
            swapped |= {near: np.where(np.isnan(other), own, other), far: np.where(np.isnan(other), np.nan, own)}
    return LoadRows.join([rows, typed.having(**swapped).at("other end")], COLUMNS)
