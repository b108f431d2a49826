"""The reactions and moments of a deep beam's span, for each combination."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rcrules.members.base import Combine, Section
from rcrules.members.deep_beam.model import DeepBeam
from rcrules.members.loads import NO_ROWS, UNIFORM, LoadRows, labels
from rcrules.rulebook.arithmetic import Array

# With one load, `P_left` and `P_right` are both that load.
COLUMNS = dict.fromkeys(("P_left", "P_right", "R_left", "R_right", "M_span", "V_between", "is_lifted"), 0.0)
COLUMNS |= {"M_spread": 0.0}
_STATIONS = 101
_READY = "factored"


def span_rows(section: Section, combine: Combine) -> LoadRows:
    """An upward load is left out of the forces, and marked."""
    beam: DeepBeam = section.model
    rows = _point_loads(section, combine)
    if not len(rows):
        return NO_ROWS
    signed = np.array([rows.column(str(i)) for i in range(len(beam.points))])
    loads, places = np.maximum(signed, 0.0), np.array([point.at for point in beam.points])
    right = places @ loads / beam.span
    left = loads.sum(axis=0) - right
    rows = rows.having(
        P_left=loads[0],
        P_right=loads[-1],
        R_left=left,
        R_right=right,
        M_span=np.maximum(left * places[0], right * (beam.span - places[-1])),
        V_between=np.abs(left - loads[0]) * (len(places) > 1),
        is_lifted=(signed < 0).any(axis=0) * 1.0,
    )
    return _with_spread_load(rows, beam, loads).take(signed.any(axis=0))


def _with_spread_load(rows: LoadRows, beam: DeepBeam, loads: Array) -> LoadRows:
    """The moment and the reactions with the uniform load left where it acts, which may be the greater."""
    line = np.maximum(rows.column(UNIFORM), 0.0)
    places, own = np.array([point.at for point in beam.points]), loads - line * beam.span / len(loads)
    x = np.append(np.linspace(0, beam.span, _STATIONS), places)[:, None]
    influence = np.minimum(x, places) * (beam.span - np.maximum(x, places)) / beam.span
    right = places @ own / beam.span + line * beam.span / 2
    moments = influence @ own + line * x * (beam.span - x) / 2
    return rows.having(M_spread=moments.max(axis=0), spread_left=loads.sum(axis=0) - right, spread_right=right)


def _point_loads(section: Section, combine: Combine) -> LoadRows:
    """A column for each point. A load that is given factored acts in every combination of the others."""
    beam: DeepBeam = section.model
    keys, uniform = [str(i) for i in range(len(beam.points))], section.loads.uniform
    records = [
        (case, {str(i): load}) for i, point in enumerate(beam.points) for case, load in (point.loads or {}).items()
    ]
    for case, load in zip(uniform.names, uniform.column(UNIFORM), strict=True):
        records.append((case, {UNIFORM: load} | dict.fromkeys(keys, load * beam.span / len(keys))))
    rows = combine(section, "strength", LoadRows.from_records(records)) if records else NO_ROWS
    if all(point.factored is None for point in beam.points):
        return rows
    named = [f"{_READY} + {name}" for name in rows.names]
    rows = replace(rows, names=labels(named)) if named else LoadRows.from_records([(_READY, {})])
    return rows.having(
        **{key: rows.column(key) + (p.factored or 0.0) for key, p in zip(keys, beam.points, strict=True)}
    )
