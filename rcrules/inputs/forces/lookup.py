"""Find the rows of any spot at once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from rcrules.inputs.forces.forms import COMPONENTS
from rcrules.inputs.forces.rows import ForceRows, Index
from rcrules.members.loads import LoadRows, labels
from rcrules.rulebook.arithmetic import Array


class RowsBySpot:
    def __init__(self, rows: ForceRows) -> None:
        self.rows = rows
        self.order = np.argsort(rows.spot, kind="stable")
        self.bounds = np.searchsorted(rows.spot[self.order], np.arange(len(rows.spots) + 1)).tolist()
        self.names = labels([load.label for load in rows.loads])
        # The forces that only some of the tables have.
        self.partial = {name for name in COMPONENTS if name in rows.forces and np.isnan(rows.forces[name]).any()}

    def at(self, places: Mapping[int, str]) -> LoadRows | None:
        """The rows of some spots, each with its place, and without the forces that their tables lack."""
        parts = list(map(self._rows_of, places))
        counts = list(map(len, parts))
        if not any(counts):
            return None
        index = np.concatenate(parts)
        columns = {name: values[index] for name, values in self.rows.forces.items()}
        columns = {name: each for name, each in columns.items() if name not in self.partial or not np.isnan(each).all()}
        return LoadRows(columns, self.names[self.rows.load[index]], np.repeat(labels(list(places.values())), counts))

    def diagram(self, spots: Sequence[int]) -> tuple[Array, Array]:
        """M and V, with a row for each spot and a column for each load that they all have."""
        by_load = [
            dict(zip(self.rows.load[own].tolist(), own.tolist(), strict=True)) for own in map(self._rows_of, spots)
        ]
        shared = sorted(set(by_load[0]).intersection(*by_load))
        index = np.array([[own[load] for load in shared] for own in by_load], np.intp)
        moments, shears = (self.rows.forces.get(name) for name in ("M", "V"))
        if moments is None or shears is None:
            return np.zeros(index.shape), np.zeros(index.shape)
        return moments[index], shears[index]

    def _rows_of(self, spot: int) -> Index:
        return self.order[self.bounds[spot] : self.bounds[spot + 1]]
