"""Loads on a section, as columns of numbers in internal units and rcrules' signs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

import numpy as np

from rcrules.rulebook.arithmetic import Array
from rcrules.rulebook.rules import weakest

LOAD_CASES = ("D", "L", "Lr", "S", "R", "W", "E", "F", "T", "Hh", "Hv")
DIRECTED_CASES = ("W", "E")
SUSTAINED_CASES = ("D", "F", "Hh", "Hv")
DEAD, EARTHQUAKE = "D", "E"
# The column that holds a distributed load, beside the section forces.
UNIFORM = "w"
# Columns that mark a row, each with its value where it is absent: an earthquake row, and one with the special load.
QUAKE_ROW, SPECIAL_ROW = "quake_row", "special_row"
ROW_MARKS = {QUAKE_ROW: 1.0, SPECIAL_ROW: 0.0}


def labels(texts: Sequence[str]) -> Array:
    return np.array(texts, dtype=object)


def acts(forces: Array) -> bool:
    """Whether any is known and not zero. The first usually settles it."""
    return len(forces) > 0 and bool(abs(forces[0]) > 0 or (np.abs(forces) > 0).any())


@lru_cache(maxsize=256)
def _among(names: tuple[str, ...], cases: tuple[str, ...]) -> Array:
    found = np.array([name in cases or (name[0] in cases and name[0] in DIRECTED_CASES) for name in names], dtype=bool)
    found.flags.writeable = False
    return found


@dataclass(frozen=True)
class LoadRows:
    """Rows of simultaneous forces. A column that is left out is zero; a NaN is a value that is not known."""

    columns: Mapping[str, Array] = field(default_factory=dict)
    names: Array = field(default_factory=lambda: labels([]))  # each row's combination or load case
    places: Array = field(default_factory=lambda: labels([]))  # "element 101, station 0.35 m", or ""
    evidence: str = "mechanics"  # of the load combinations that made the rows

    @classmethod
    def from_records(cls, records: Sequence[tuple[str, Mapping[str, float]]]) -> LoadRows:
        keys = dict.fromkeys(key for _, forces in records for key in forces)
        columns = {key: np.array([forces.get(key, 0.0) for _, forces in records]) for key in keys}
        return cls(columns, labels([name for name, _ in records]), labels([""] * len(records)))

    @classmethod
    def join(cls, parts: Sequence[LoadRows], absent: Mapping[str, float] | None = None) -> LoadRows:
        """Put rows one after another. `absent` gives the value of a column that a part lacks, if not zero."""
        parts = [part for part in parts if len(part.names)]
        if len(parts) < 2:
            return parts[0] if parts else NO_ROWS
        keys = dict.fromkeys(key for part in parts for key in part.columns)
        fill = absent or {}
        return cls(
            {key: np.concatenate([part.column(key, fill.get(key, 0.0)) for part in parts]) for key in keys},
            np.concatenate([part.names for part in parts]),
            np.concatenate([part.places for part in parts]),
            weakest(part.evidence for part in parts),
        )

    def __len__(self) -> int:
        return len(self.names)

    def column(self, key: str, absent: float = 0.0) -> Array:
        if key in self.columns:
            return self.columns[key]
        return np.full(len(self.names), absent) if absent else np.zeros(len(self.names))

    def take(self, index: Any) -> LoadRows:
        columns = {key: values[index] for key, values in self.columns.items()}
        return LoadRows(columns, self.names[index], self.places[index], self.evidence)

    def having(self, **columns: Array | float) -> LoadRows:
        """The same rows with these columns added or replaced."""
        full = dict(self.columns)
        for key, value in columns.items():
            full[key] = value if isinstance(value, np.ndarray) and value.ndim else np.full(len(self), value)
        return self.only(full)

    def only(self, columns: Mapping[str, Array]) -> LoadRows:
        """The same rows with these columns and no others."""
        return LoadRows(columns, self.names, self.places, self.evidence)

    def among(self, cases: Sequence[str]) -> Array:
        """Of rows of load cases: whether each is one of these cases, or a direction of one."""
        return _among(tuple(self.names.tolist()), tuple(cases))

    def share(self, key: str, cases: Sequence[str]) -> Array:
        """A column, with zero for all but these cases."""
        return self.column(key) * self.among(cases)

    def has_earthquake(self) -> bool:
        return any(name[0] == EARTHQUAKE for name in set(self.names.tolist()))

    def at(self, place: str) -> LoadRows:
        """The same rows, said to act at this place."""
        return replace(self, places=labels([f"{old}, {place}" if old else place for old in self.places]))


NO_ROWS = LoadRows()


@dataclass
class SectionLoads:
    """What acts on one section. Load cases are combined with the others at the same place."""

    cases: LoadRows = NO_ROWS
    factored: LoadRows = NO_ROWS
    service: LoadRows = NO_ROWS
    uniform: LoadRows = NO_ROWS  # load cases with the one column UNIFORM

    def components(self) -> set[str]:
        """The columns that hold a load."""
        every = (self.cases, self.factored, self.service, self.uniform)
        return {key for rows in every for key, values in rows.columns.items() if acts(values)} - {SPECIAL_ROW}

    def has_earthquake_case(self) -> bool:
        return self.cases.has_earthquake() or self.uniform.has_earthquake()

    def has_special_row(self) -> bool:
        return SPECIAL_ROW in self.factored.columns and bool(self.factored.columns[SPECIAL_ROW].any())
