"""The rows of loads of a footing under two columns."""

from __future__ import annotations

import numpy as np

from rcrules.members.base import Combine, Section
from rcrules.members.loads import LoadRows
from rcrules.members.parts import foundation
from rcrules.members.parts.foundation_cells import with_weights

# Each force of each column, numbered in the order of `columns`.
COMPONENTS = {f"{key}{number}": unit for number in "12" for key, unit in foundation.COMPONENTS.items()}
COLUMNS = foundation.COLUMNS | {f"{key}_{number}": 0.0 for key in ("P", "Mx", "My") for number in "12"}
# The shear that adds to each moment at the base.
_SHEARS = {"x": "Vy", "y": "Vx"}


def both_columns(section: Section, combine: Combine, kind: str = "strength") -> LoadRows:
    """With the columns' forces at the base. Their shears act in one sense, and both senses are tried."""
    rows = with_weights(combine(section, kind), section, combine, kind)
    for axis, shear in _SHEARS.items():
        rows = rows.having(**{f"sense_{axis}": 1.0})
        is_sheared = (rows.column(f"{shear}1") != 0) | (rows.column(f"{shear}2") != 0)
        rows = LoadRows.join([rows, rows.take(is_sheared).having(**{f"sense_{axis}": -1.0})])
    at_base = {
        f"M{axis}_{number}": rows.column(f"M{axis}{number}")
        + rows.column(f"sense_{axis}") * np.abs(rows.column(f"{shear}{number}")) * section.model.h
        for axis, shear in _SHEARS.items()
        for number in "12"
    }
    first, second = rows.column("P1"), rows.column("P2")
    return rows.having(**at_base, P_1=first, P_2=second, P_col=first + second)


def at_column(rows: LoadRows, number: int) -> LoadRows:
    """With one column's forces under the names that a single column has."""
    own = {f"{key}_col": rows.column(f"{key}{number + 1}") for key in foundation.COMPONENTS}
    for axis in _SHEARS:
        own[f"opposed_{axis}"] = 1.0 * ((rows.column(f"sense_{axis}") > 0) != (own[f"M{axis}_col"] >= 0))
    return rows.having(**own)
