"""A batch of cells and their load rows, as arrays."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from operator import attrgetter
from typing import Any

import numpy as np

from rcrules.members.base import Cell, Layout
from rcrules.members.catalogue import is_cell_attribute
from rcrules.members.loads import LoadRows
from rcrules.rulebook.arithmetic import Array, word_code
from rcrules.rulebook.rules import EVIDENCE, Option, Term

_NOT_NUMBERS = (str, type(None))
_UNKNOWN_ROW = np.array([np.nan])
_NAMELESS_ROW = LoadRows.from_records([("", {})])


def as_numbers(values: Iterable[float | bool | str | None]) -> Array:
    found: list[Any] = list(values)
    if not (kinds := set(map(type, found))).isdisjoint(_NOT_NUMBERS):
        # NumPy converts None too, but slowly.
        found = [word_code(v) if isinstance(v, str) else v for v in found] if str in kinds else found
        found = [math.nan if value is None else value for value in found]
    return np.fromiter(found, float, len(found))


def _starts(keys: Sequence[object]) -> Array:
    return np.array([i for i, key in enumerate(keys) if i == 0 or key != keys[i - 1]])


class CellArrays:
    """A cell without loads gets one row of unknown values, so that nothing which needs a load can pass."""

    def __init__(self, layout: Layout, cells: Sequence[Cell], choices: Mapping[str, str] | None = None) -> None:
        """`choices` set options for every cell. Otherwise a free option takes its first method."""
        self.layout = layout
        self.cells = cells
        self.choices = choices or {}
        counts = np.array([len(cell.rows.names) for cell in cells], dtype=np.intp)
        self.unloaded = counts == 0
        counts[self.unloaded] = 1
        self._counts = counts
        self.cell_of_row = self.spread(np.arange(len(cells)))
        self.first_row = np.cumsum(counts) - counts

    def spread(self, by_cell: Array) -> Array:
        """Each cell's value at each of its rows."""
        return by_cell.repeat(self._counts)

    @cached_property
    def idle(self) -> Array:
        return self.unloaded & np.array([cell.idle is not None for cell in self.cells])

    @cached_property
    def section_starts(self) -> Array:
        """The first cell of each section."""
        return _starts([cell.section for cell in self.cells])

    @cached_property
    def part_starts(self) -> Array:
        """The first cell of each part. Neighbouring cells with one name are sides of the same part."""
        return _starts([(cell.section, cell.part) for cell in self.cells])

    @cached_property
    def _models(self) -> tuple[list[Any], Array]:
        """That of each section, and how many cells share it."""
        starts = self.section_starts.tolist()
        return [self.cells[i].section.model for i in starts], np.diff([*starts, len(self.cells)])

    @cached_property
    def labels(self) -> Array:
        """Of each cell, in turn: its section, its part, whether it is a total, and the evidence of its loads."""
        cells = [
            (c.section.name, c.part, getattr(c, "is_total", False), c.rows.evidence if len(c.rows) else EVIDENCE[0])
            for c in self.cells
        ]
        return np.array(cells, dtype=object).T

    @cached_property
    def row_labels(self) -> tuple[Array, Array]:
        """Each row's combination and place."""
        every = [cell.rows if len(cell.rows) else _NAMELESS_ROW for cell in self.cells]
        return np.concatenate([rows.names for rows in every]), np.concatenate([rows.places for rows in every])

    @cached_property
    def _has_pins(self) -> bool:
        return any(cell.section.options for cell in self.cells)

    def asked(self, option: Option) -> list[str | None]:
        """What the project says of an option, for each cell."""
        if not self._has_pins:
            return [None] * len(self.cells)
        name = option.written_name
        return [cell.section.options.get(name) for cell in self.cells]

    def term(self, term: Term) -> Array:
        name = term.name
        if name in self.layout.columns:
            return self._column(name, self.layout.columns[name])
        if is_cell_attribute(self.layout, name):
            return as_numbers(map(attrgetter(name), self.cells))
        models, counts = self._models
        return np.repeat(as_numbers(map(attrgetter(name), models)), counts)

    @cached_property
    def _column_names(self) -> set[str]:
        return set().union(*(cell.rows.columns for cell in self.cells))

    def _column(self, name: str, absent: float) -> Array:
        if name not in self._column_names:
            return self.spread(np.where(self.unloaded, np.nan, absent))
        pairs = zip(self.cells, self.unloaded.tolist(), strict=True)
        parts = [_UNKNOWN_ROW if is_unloaded else cell.rows.column(name, absent) for cell, is_unloaded in pairs]
        return np.concatenate(parts, dtype=float)

    def option(self, option: Option) -> Array:
        if option.name in self.choices:
            return np.full(len(self.cells), word_code(self.choices[option.name]))
        asked = self.asked(option)
        first = {each: word_code(option.to_try(each)[0]) for each in set(asked)}
        return np.array(list(map(first.__getitem__, asked)))
