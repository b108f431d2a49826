"""A batch of cells and their load rows, as arrays."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from operator import attrgetter
from typing import Any

import numpy as np

from rcrules.members.base import Cell, Layout
from rcrules.members.catalogue import is_cell_attribute
from rcrules.rulebook.arithmetic import Array, word_code
from rcrules.rulebook.rules import Option, Term

_UNKNOWN_ROW = np.array([np.nan])


def as_numbers(values: Iterable[float | bool | str | None]) -> Array:
    found: list[Any] = list(values)
    if str in set(map(type, found)):
        found = [word_code(value) if isinstance(value, str) else value for value in found]
    return np.array(found, dtype=float)


def _starts(keys: Sequence[object]) -> Array:
    return np.array([i for i, key in enumerate(keys) if i == 0 or key != keys[i - 1]])


class CellArrays:
    """A cell without loads gets one row of unknown values, so that nothing which needs a load can pass."""

    def __init__(self, layout: Layout, cells: Sequence[Cell], choices: Mapping[str, str] | None = None) -> None:
        """`choices` set options for every cell. Otherwise a free option takes its first method."""
        self.layout = layout
        self.cells = cells
        self.choices = choices or {}
        counts = np.array([len(cell.rows) for cell in cells], dtype=np.intp)
        self.unloaded = counts == 0
        counts[self.unloaded] = 1
        self.cell_of_row = np.repeat(np.arange(len(cells)), counts)
        self.first_row = np.cumsum(counts) - counts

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

    def term(self, term: Term) -> Array:
        name = term.name
        if name in self.layout.columns:
            absent = self.layout.columns[name]
            if not any(name in cell.rows.columns for cell in self.cells):
                return np.where(self.unloaded, np.nan, absent)[self.cell_of_row]
            parts = [cell.rows.column(name, absent) if len(cell.rows) else _UNKNOWN_ROW for cell in self.cells]
            return np.concatenate(parts, dtype=float)
        read = attrgetter(name if is_cell_attribute(self.layout, name) else f"section.model.{name}")
        return as_numbers(map(read, self.cells))

    def option(self, option: Option) -> Array:
        if option.name in self.choices:
            return np.full(len(self.cells), word_code(self.choices[option.name]))
        asked = [cell.section.options.get(option.written_name) for cell in self.cells]
        first = {each: option.to_try(each)[0] for each in set(asked)}
        return as_numbers(map(first.__getitem__, asked))
