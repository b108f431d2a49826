"""The rows of force tables, as arrays. Each row points to its spot and its load, which many rows share."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from rcrules.errors import Problem
from rcrules.inputs.forces.forms import Family
from rcrules.inputs.forces.headers import Header
from rcrules.rulebook.arithmetic import Array

Index = NDArray[np.intp]
Key = TypeVar("Key", bound=Hashable)


class Element(NamedTuple):
    family: Family
    storey: str
    name: str

    @property
    def label(self) -> str:
        return f"{self.storey}/{self.name}" if self.storey else self.name


class Spot(NamedTuple):
    """A place in an element."""

    element: Element
    section: str = ""  # as the plain form names it
    part: str = ""  # I, 2/4, top, or "station 0.35 m"
    fraction: float | None = None  # of the way from I to J
    distance: float | None = None  # from I, where the table gives stations
    is_measured: bool = False  # the distance is in mm, as the table states its unit
    repeat: int = 0  # a station has a row for each side of a point load or a node

    @property
    def where(self) -> str:
        return ", ".join(filter(None, (self.section, self.part))) + (f" ({self.repeat + 1})" if self.repeat else "")


class Load(NamedTuple):
    name: str
    nature: Literal["", "combination", "case", "spectrum", "mode"] = ""  # as far as the table says
    step: str = ""
    bound: str = ""  # max, min or all
    is_whole: bool = False  # a Max that needs no Min
    design_type: str = ""  # Dead, Wind and the like, where a table of definitions says

    @property
    def label(self) -> str:
        detail = ", ".join(filter(None, (self.step, self.bound)))
        return f"{self.name} ({detail})" if detail else self.name


class Numbering(dict[Key, int]):
    """Numbers its keys in the order in which they are first looked up."""

    def __missing__(self, key: Key) -> int:
        self[key] = number = len(self)
        return number

    def of(self, keys: Iterable[Key]) -> Index:
        return np.fromiter(map(self.__getitem__, keys), np.intp)


@dataclass(frozen=True)
class ForceRows:
    """Forces are in internal units and rcrules' signs. A force is NaN in the rows of a table that lacks it."""

    tables: Sequence[Header]
    spots: Sequence[Spot]
    loads: Sequence[Load]
    table: Index
    line: Index
    spot: Index
    load: Index
    forces: Mapping[str, Array]

    @classmethod
    def join(cls, parts: Sequence[ForceRows]) -> ForceRows:
        spots, loads = Numbering[Spot](), Numbering[Load]()
        spot = np.concatenate([spots.of(part.spots)[part.spot] for part in parts])
        load = np.concatenate([loads.of(part.loads)[part.load] for part in parts])
        tables = {id(header): header for part in parts for header in part.tables}
        numbers = Numbering[int]()
        return cls(
            list(tables.values()),
            list(spots),
            list(loads),
            np.concatenate([numbers.of(map(id, part.tables))[part.table] for part in parts]),
            np.concatenate([part.line for part in parts]),
            spot,
            load,
            {
                name: np.concatenate([part.force(name) for part in parts])
                for name in dict.fromkeys(name for part in parts for name in part.forces)
            },
        )

    def __len__(self) -> int:
        return len(self.spot)

    def force(self, name: str) -> Array:
        return self.forces[name] if name in self.forces else np.full(len(self), np.nan)

    def take(self, index: Any) -> ForceRows:
        if index.dtype == bool and index.all():
            return self
        return replace(
            self,
            table=self.table[index],
            line=self.line[index],
            spot=self.spot[index],
            load=self.load[index],
            forces={name: values[index] for name, values in self.forces.items()},
        )

    def having_load(self, flags: Iterable[bool]) -> NDArray[np.bool_]:
        """Which rows have one of the flagged loads."""
        return np.fromiter(flags, bool, len(self.loads))[self.load]

    def elements(self) -> tuple[list[Element], Index]:
        """The elements, and that of each spot."""
        numbering = Numbering[Element]()
        of_spot = numbering.of(spot.element for spot in self.spots)
        return list(numbering), of_spot

    def pairs(self) -> Index:
        """A number for each row, the same where spot and load are."""
        return self.spot * len(self.loads) + self.load

    def problem(self, row: int, message: str) -> Problem:
        return self.tables[self.table[row]].sheet.problem(message, int(self.line[row]))


def runs(keys: Index) -> tuple[Index, Index]:
    """An order that brings equal keys together, and where each run of them starts in it."""
    order = np.argsort(keys, kind="stable")
    return order, np.flatnonzero(np.diff(keys[order], prepend=-1))


def occurrences(keys: Index) -> Index:
    """How many earlier rows have each row's key."""
    order, starts = runs(keys)
    counts = np.empty_like(order)
    counts[order] = np.arange(len(keys)) - np.repeat(starts, np.diff(starts, append=len(keys)))
    return counts


def distinct(keys: Index) -> Index:
    """In rising order. Counting or sorting is several times faster than the hashing of `np.unique`."""
    if keys.max(initial=0) < len(keys):
        return np.flatnonzero(np.bincount(keys))
    ordered = np.sort(keys)
    return ordered[np.diff(ordered, prepend=-1) > 0]


def first_rows(keys: Index) -> list[int]:
    """The first row with each key."""
    if keys.max(initial=0) >= len(keys):
        return sorted(np.unique(keys, return_index=True)[1].tolist())
    first = np.full(keys.max() + 1, len(keys))
    np.minimum.at(first, keys, np.arange(len(keys)))
    return sorted(first[first < len(keys)].tolist())
