"""One check, decided over a batch of cells by one choice of methods, with its stand-ins cautious or at their best."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rcrules.engine.cell_arrays import CellArrays
from rcrules.engine.values import Values
from rcrules.engine.verdicts import Verdicts, decide, governing
from rcrules.members.base import Layout
from rcrules.members.catalogue import catalogue
from rcrules.rulebook.arithmetic import Array
from rcrules.rulebook.book import Book
from rcrules.rulebook.dimensions import kind_of, require_condition
from rcrules.rulebook.formula import FormulaError, Node
from rcrules.rulebook.rules import Check, Option
from rcrules.rulebook.soundness import Kinds, require_sound_rules


@dataclass(eq=False)
class Plan:
    """What is known of a check before any member is seen."""

    check: Check
    kinds: Kinds
    layout: Layout
    by_part: bool

    @property
    def book(self) -> Book:
        return self.kinds.book

    @cached_property
    def names(self) -> tuple[str, ...]:
        """All that it may read. Most checks are for other members, so their rules are read and examined only here."""
        require_sound_rules(self.book.edition, catalogue(), [self.check])
        return self.book.with_solved(self.check.names)

    def is_sound_condition(self, node: Node) -> bool:
        """Examines one part alone. `names` reports the fault of a check that has one."""
        try:
            require_condition(kind_of(node, self.kinds.of_name))
        except FormulaError:
            return False
        return True

    @cached_property
    def on_rows(self) -> bool:
        return any(map(self.book.on_rows, self.check.names))

    @cached_property
    def options(self) -> list[Option]:
        """Those that choose between methods."""
        switches = {name for name, _ in self.check.by_method}
        entries = map(self.book.lookup, self.names)
        return [each for each in entries if isinstance(each, Option) and (each.methods or each.name in switches)]

    @cached_property
    def stand_ins(self) -> frozenset[str]:
        return frozenset(filter(self.book.stands_in, self.names))


@dataclass(eq=False)
class Trial:
    """Its verdicts are by row, or by cell if the check does not depend on the load."""

    plan: Plan
    values: Values
    arrays: CellArrays
    choices: Mapping[str, str]
    cells: Array  # where its cells lie in the batch

    @cached_property
    def check(self) -> Check:
        return self.plan.check.under(self.choices)

    @cached_property
    def verdicts(self) -> Verdicts:
        arrays = self.arrays
        if self.plan.on_rows:
            unloaded, idle = arrays.spread(arrays.unloaded), arrays.spread(arrays.idle)
        else:
            unloaded = idle = np.zeros(len(arrays.cells), dtype=bool)
        return decide(self.check, self.values, self.plan.on_rows, unloaded, idle)

    @property
    def first_cells(self) -> Array:
        """Of each entry."""
        return self.arrays.part_starts if self.plan.by_part else self.arrays.section_starts

    @cached_property
    def starts(self) -> Array:
        """The first verdict of each entry."""
        return self.arrays.first_row[self.first_cells] if self.plan.on_rows else self.first_cells

    @cached_property
    def governing(self) -> Array:
        return governing(self.verdicts, self.starts)

    def of_entries(self, wanted: Array) -> Trial:
        """The same trial, of some entries only."""
        counts = np.diff(self.first_cells, append=len(self.cells))
        return self.of_cells(np.repeat(wanted, counts), self.choices)

    def of_cells(self, wanted: Array, choices: Mapping[str, str]) -> Trial:
        """`choices` must be those that these cells have already."""
        return self._derived(wanted, choices, self.plan.book, frozenset())

    def by(self, choices: Mapping[str, str]) -> Trial:
        changed = frozenset(name for name, choice in choices.items() if choice != self.choices[name])
        return self._derived(np.ones(len(self.cells), dtype=bool), choices, self.plan.book, changed)

    def at_best(self) -> Trial:
        every = np.ones(len(self.cells), dtype=bool)
        return self._derived(every, self.choices, self.plan.book.hopeful, self.plan.stand_ins)

    def _derived(self, wanted: Array, choices: Mapping[str, str], book: Book, changed: frozenset[str]) -> Trial:
        """Only the values that depend on what has changed are computed again."""
        cells, rows = np.flatnonzero(wanted), np.flatnonzero(self.arrays.spread(wanted))
        arrays = CellArrays(self.arrays.layout, [self.arrays.cells[index] for index in cells.tolist()], choices)
        values = Values(book, arrays)
        kept = (name for name in self.plan.names if changed.isdisjoint(self.plan.book.closure([name])))
        values.borrow(self.values, kept if changed else self.plan.names, cells, rows)
        return Trial(self.plan, values, arrays, choices, self.cells[cells])
