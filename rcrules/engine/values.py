"""Evaluate named values over a batch of cells: each once, and only when a formula asks for it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Protocol

import numpy as np

from rcrules.members.base import Solver
from rcrules.members.parts.bar_grades import Needs
from rcrules.rulebook.arithmetic import OPERATIONS, Array, at_most, evaluate
from rcrules.rulebook.book import Book
from rcrules.rulebook.formula import Name, Node, Operation
from rcrules.rulebook.rules import Case, Option, Quantity, Table, Term

NO_CASE = -1


def undecided(case: int) -> int:
    """The branch code of a row whose condition at this case is unknown. It is its own inverse."""
    return -2 - case


class Source(Protocol):
    @property
    def cells(self) -> Sequence[Any]: ...

    @property
    def cell_of_row(self) -> Array: ...

    @property
    def choices(self) -> Mapping[str, str]: ...

    def spread(self, by_cell: Array) -> Array: ...

    def term(self, term: Term) -> Array: ...

    def option(self, option: Option) -> Array: ...


class Values:
    """A value that does not depend on the load has one entry for each cell; any other, one for each row."""

    def __init__(self, book: Book, source: Source, given: Mapping[str, Array] | None = None) -> None:
        self.book = book
        self.source = source
        self.given = given or {}
        self.known: dict[str, Array] = dict(self.given)
        self.branches: dict[str, Array] = {}  # for quantities with conditions: the case that each entry took
        self._spread: dict[str, Array] = {}

    def get(self, name: str) -> Array:
        if name not in self.known:
            self._compute(name)
        return self.known[name]

    def borrow(self, whole: Values, names: Iterable[str], cells: Array, rows: Array) -> None:
        """Take what a larger batch has computed already. `cells` and `rows` say where this one lies in it."""
        for name in names:
            index = rows if self.book.on_rows(name) else cells
            for own, theirs in ((self.known, whole.known), (self.branches, whole.branches)):
                if name in theirs:
                    own[name] = theirs[name][index]

    def at(self, name: str, on_rows: bool) -> Array:
        if not on_rows or self.book.on_rows(name):
            return self.get(name)
        if name not in self._spread:
            self._spread[name] = self.source.spread(self.get(name))
        return self._spread[name]

    def evaluate(self, node: Node, on_rows: bool) -> Array:
        with np.errstate(all="ignore"):
            found = self._over_rows(node) if on_rows else evaluate(node, self.get)
        size = self._size(on_rows)
        return found if found.shape == (size,) else np.broadcast_to(found, size)

    def _over_rows(self, node: Node) -> Array:
        """The parts that do not depend on the load are evaluated once for each cell."""
        if isinstance(node, Name):
            return self.at(node.name, on_rows=True)
        if isinstance(node, Operation) and self.book.varies(node):
            return OPERATIONS[node.operator](*map(self._over_rows, node.arguments))
        found = evaluate(node, self.get)
        return self.source.spread(found) if found.ndim else found

    def _size(self, on_rows: bool) -> int:
        return len(self.source.cell_of_row if on_rows else self.source.cells)

    def _compute(self, name: str) -> None:
        entry, on_rows = self.book.lookup(name), self.book.on_rows(name)
        if isinstance(entry, Quantity):
            self.known[name] = self._quantity(name, entry, on_rows)
        elif isinstance(entry, Option):
            self.known[name] = self.source.option(entry)
        elif solver := self.book.solver_of(name):
            solved = self._solve(solver, on_rows)
            self.known |= {key: values for key, values in solved.items() if key not in self.known}
        elif name in self.book.absent:
            self.known[name] = np.full(self._size(on_rows), np.nan)
        else:
            self.known[name] = self.source.term(entry)

    def _solve(self, solver: Solver, on_rows: bool) -> Mapping[str, Array]:
        def at_grade(name: str, fy: float) -> Array:
            given = {**self.given, "fy": np.full(len(self.source.cells), fy)}
            return Values(self.book, self.source, given).at(name, on_rows)

        needs = Needs({name: self.at(name, on_rows) for name in solver.needs}, at_grade)
        index = self.source.cell_of_row if on_rows else np.arange(len(self.source.cells))
        with np.errstate(all="ignore"):
            solved = solver.solve(self.source.cells, index, needs)
        own = (name for name in solver.gives if self.book.solver_of(name))
        return {name: np.asarray(solved[name], dtype=float) for name in own}

    def _quantity(self, name: str, quantity: Quantity, on_rows: bool) -> Array:
        if quantity.cases[0].when is None:
            return self._case_value(quantity.cases[0], on_rows)
        size = self._size(on_rows)
        result, branch = np.full(size, np.nan), np.full(size, NO_CASE, dtype=np.int16)
        remaining = np.ones(size, dtype=bool)
        for number, case in enumerate(quantity.cases):
            holds = self.evaluate(case.when.tree, on_rows) if case.when else np.ones(size)
            taken = remaining & (holds == 1)
            if (is_open := np.isnan(holds)).any():
                branch[remaining & is_open] = undecided(number)
            if taken.all():
                result, branch[:] = self._case_value(case, on_rows), number
            elif taken.any():
                result = np.where(taken, self._case_value(case, on_rows), result)
                branch += taken * np.int16(number - NO_CASE)  # faster than assigning through a mask
            remaining &= holds == 0
            if not remaining.any():
                break
        self.branches[name] = branch
        return result

    def _case_value(self, case: Case, on_rows: bool) -> Array:
        if case.formula:
            return self.evaluate(case.formula.tree, on_rows)
        if case.table:
            return _look_up(case.table, self.evaluate(case.table.by.tree, on_rows))
        return np.full(self._size(on_rows), np.nan)


def _look_up(table: Table, key: Array) -> Array:
    first, last = np.float64(table.points[0]), np.float64(table.points[-1])
    with np.errstate(all="ignore"):
        inside = (table.holds_below | at_most(np.asarray(first), key)) & (
            table.holds_above | at_most(key, np.asarray(last))
        )
    return np.where(inside, np.interp(key, table.points, table.values), np.nan)
