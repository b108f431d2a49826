"""Find the rows of any spot at once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from rcrules.inputs.forces.forms import COMPONENTS
from rcrules.inputs.forces.rows import ForceRows, Index
from rcrules.members.loads import LoadRows, labels
from rcrules.rulebook.arithmetic import Array


class RowsBySpot:
    def __init__(self, rows: ForceRows) -> None:
        # Those of one spot lie together, so that a section takes slices and copies little.
        self.rows = rows = rows.take(np.argsort(rows.spot, kind="stable")) if (np.diff(rows.spot) < 0).any() else rows
        self.bounds = np.searchsorted(rows.spot, np.arange(len(rows.spots) + 1)).tolist()
        self.names = labels([load.label for load in rows.loads])[rows.load]
        # The forces that only some of the tables have.
        self.partial = {name for name in COMPONENTS if name in rows.forces and np.isnan(rows.forces[name]).any()}

    def at(self, places: Mapping[int, str]) -> LoadRows | None:
        """The rows of some spots, each with its place, and without the forces that their tables lack."""
        parts = list(map(self._rows_of, places))
        counts = list(map(len, parts))
        if not any(counts):
            return None
        index: slice | Index = slice(parts[0].start, parts[-1].stop)
        if any(first.stop != second.start for first, second in pairwise(parts)):
            index = np.concatenate([np.arange(each.start, each.stop) for each in parts])
        columns = {name: values[index] for name, values in self.rows.forces.items()}
        columns = {name: each for name, each in columns.items() if name not in self.partial or not np.isnan(each).all()}
        return LoadRows(columns, self.names[index], labels(list(places.values())).repeat(counts))

    def diagram(self, spots: Sequence[int]) -> tuple[Array, Array]:
        """M and V, with a row for each spot and a column for each load that they all have."""
        every = map(self._rows_of, spots)
        by_load = [dict(zip(self.rows.load[own.start : own.stop].tolist(), own, strict=True)) for own in every]
        shared = sorted(set(by_load[0]).intersection(*by_load))
        index = np.array([[own[load] for load in shared] for own in by_load], np.intp)
        moments, shears = (self.rows.forces.get(name) for name in ("M", "V"))
        if moments is None or shears is None:
            return np.zeros(index.shape), np.zeros(index.shape)
        return moments[index], shears[index]

    def _rows_of(self, spot: int) -> range:
        return range(self.bounds[spot], self.bounds[spot + 1])
