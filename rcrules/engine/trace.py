"""The steps behind a result. Values are kept for the governing rows only; steps are built when asked for."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rcrules.engine.cell_arrays import CellArrays
from rcrules.engine.values import NO_CASE, Values, undecided
from rcrules.members.base import Layout, Solver, WorkTable
from rcrules.members.parts.bar_grades import Needs
from rcrules.rulebook.arithmetic import Array, word_code
from rcrules.rulebook.book import Book, Entry
from rcrules.rulebook.formula import Formula
from rcrules.rulebook.rules import Case, Citation, Option, Quantity, Term, weakest
from rcrules.text import Text

_PAST_TABLE = Text("`{by}` is outside the table of `{name}`", "`{by}` 값이 `{name}` 표의 범위를 벗어납니다")
_NO_CASE = Text("no case of `{name}` applies", "`{name}`에 해당하는 경우가 없습니다")
_NOT_SOLVED = Text("the solver found no value of `{name}`", "`{name}`의 해를 구하지 못했습니다")
_NOT_A_NUMBER = Text("`{name}` is not a number for these inputs", "이 입력으로는 `{name}` 값을 계산할 수 없습니다")


class Gap(NamedTuple):
    """Why a value is unknown, and the project keys that would give it."""

    reason: Text
    give: tuple[str, ...] = ()


NO_LOADS = Gap(Text("no loads reach this section", "이 단면에 입력된 하중이 없습니다"), ("loads",))
NO_SERVICE_LOADS = Gap(
    Text(
        "no service loads reach this member; give `loads` or `service`",
        "사용하중이 없습니다. `loads` 또는 `service`를 입력하십시오",
    ),
    ("service",),
)


@dataclass(slots=True)
class Derivation:
    """How one value came about. Its `value` is in internal units, and NaN if unknown."""

    name: str
    entry: Entry
    value: float
    case: Case | None = None  # the case that applied
    rejected: tuple[Case, ...] = ()  # the cases before it, whose conditions do not hold or are unknown
    solver: Solver | None = None
    given: bool = False  # a quantity whose value was typed in

    @property
    def citation(self) -> Citation:
        if isinstance(self.entry, Term) or self.given:
            return Citation()
        return self.case.citation if self.case else self.entry.citation

    @property
    def unit(self) -> str:
        return "" if isinstance(self.entry, Option) else self.entry.unit

    @property
    def word(self) -> str | None:
        """The value of an option or choice."""
        choices = () if isinstance(self.entry, Quantity) else self.entry.choices
        return next((choice for choice in choices if word_code(choice) == self.value), None)

    @property
    def value_names(self) -> tuple[str, ...]:
        return tuple(self.solver.needs) if self.solver else self.case.value_names if self.case else ()

    @property
    def conditions(self) -> list[Formula]:
        return [case.when for case in (*self.rejected, self.case) if case and case.when]


class Snapshot:
    """The values of some names at chosen rows of a batch."""

    def __init__(self, values: Values, names: Iterable[str], cells: Array, rows: Array | None) -> None:
        self.book: Book = values.book
        self.given = frozenset(values.given)
        self.cells, self.cell_index, self.choices = values.source.cells, cells, values.source.choices
        names = [name for name in self.book.with_solved(names) if name in values.known]
        self._on_rows = {name for name in names if rows is not None and self.book.on_rows(name)}
        # Values of cells are shared among checks; values of rows are copied, so that the rest can be freed.
        self._values, self._branches = (
            {name: found[name][rows] if name in self._on_rows else found[name] for name in names if name in found}
            for found in (values.known, values.branches)
        )

    def value(self, name: str, position: int) -> float:
        return float(self._values[name][self._index(name, position)]) if name in self._values else math.nan

    def branch(self, name: str, position: int) -> int:
        return int(self._branches[name][self._index(name, position)]) if name in self._branches else 0

    def signatures(self, *more: Array) -> list[bytes]:
        """Equal for entries that took the same branches and lack the same values."""
        unknown = ((name, np.isnan(values)) for name, values in self._values.items())
        varying = [(name, flags) for name, flags in (*unknown, *self._branches.items()) if flags.any()]
        columns = [*more, *(flags if name in self._on_rows else flags[self.cell_index] for name, flags in varying)]
        table = np.column_stack(columns).astype(np.int16, order="C")
        return table.view(f"V{table[0].nbytes}").ravel().tolist()

    def _index(self, name: str, position: int) -> int:
        return position if name in self._on_rows else self.cell_index[position]


class Trace:
    """The derivation of one result."""

    __slots__ = ("__dict__", "layout", "position", "roots", "row", "snapshot")

    def __init__(
        self, snapshot: Snapshot, position: int, roots: tuple[str, ...], layout: Layout | None = None, row: int = 0
    ) -> None:
        self.snapshot, self.position, self.roots, self.layout, self.row = snapshot, position, roots, layout, row

    @property
    def cell(self) -> Any:
        return self.snapshot.cells[self.snapshot.cell_index[self.position]]

    @property
    def book(self) -> Book:
        return self.snapshot.book

    @cached_property
    def derivations(self) -> Mapping[str, Derivation]:
        """Every value that the result rests on, each after those that it needs."""
        found: dict[str, Derivation] = {}
        self._visit(self.roots, found)
        return found

    def _visit(self, names: Iterable[str], found: dict[str, Derivation]) -> None:
        """No closure, which would make a cycle: the command line does not collect those."""
        for name in names:
            if name not in found:
                step = self._derive(name)
                if not isinstance(step.entry, Term) or step.solver:
                    for condition in step.conditions:
                        self._visit(condition.names, found)
                    self._visit(step.value_names, found)
                found[name] = step

    @property
    def evidence(self) -> str:
        return weakest(step.citation.evidence for step in self.derivations.values())

    def value(self, name: str) -> float:
        return self.derivations[name].value

    def working(self, solver: Solver) -> WorkTable | None:
        values = values_at(self, (*solver.needs, *solver.gives))
        solved = not any(math.isnan(values[name]) for name in solver.gives)
        return solver.explain(self.cell, values) if solver.explain and solved else None

    def vary(self, name: str, **given: Array) -> Array:
        """Any value of this cell and row, with other values put in its place: φ along an interaction curve, say."""
        assert self.layout is not None
        count = max(map(len, given.values()), default=1)
        cell = self.cell
        cell = replace(cell, rows=cell.rows.take([self.row])) if len(cell.rows) else cell
        return Values(self.book, CellArrays(self.layout, [cell] * count, self.snapshot.choices), given).get(name)

    def over_rows(self, *names: str) -> list[Array]:
        """Values at every load of this cell."""
        assert self.layout is not None
        values = Values(self.book, CellArrays(self.layout, [self.cell], self.snapshot.choices))
        return [values.at(name, on_rows=True) for name in names]

    def gaps(self, names: Iterable[str]) -> list[Gap]:
        """The first causes of the unknown values among `names`."""
        return list(dict.fromkeys(self._causes(names, set())))

    def why_unknown(self, names: Iterable[str]) -> list[Text]:
        return list(dict.fromkeys(gap.reason for gap in self.gaps(names)))

    @property
    def stood_in_for(self) -> tuple[str, ...]:
        """The project keys whose stand-ins the result rests on."""
        cases = (step.case for step in self.derivations.values() if step.case and step.case.at_best)
        return tuple(dict.fromkeys(key for case in cases for key in case.give))

    def _causes(self, names: Iterable[str], seen: set[str]) -> Iterator[Gap]:
        for name in names:
            step = self.derivations[name]
            if name in seen or not math.isnan(step.value):
                continue
            seen.add(name)
            branch = self.snapshot.branch(name, self.position)
            needs = step.conditions[-1].names if branch < NO_CASE else step.value_names
            if any(math.isnan(self.value(needed)) for needed in needs):
                yield from self._causes(needs, seen)
            else:
                yield self._own_cause(step, branch)

    def _own_cause(self, step: Derivation, branch: int) -> Gap:
        if step.solver:
            return Gap(step.solver.failure or _NOT_SOLVED.format(name=step.name))
        if isinstance(step.entry, Term):
            if step.name in self.book.vocabulary.on_rows and not len(self.cell.rows):
                return NO_SERVICE_LOADS if getattr(self.cell, "is_service", False) else NO_LOADS
            return Gap(step.entry.missing or _NOT_A_NUMBER.format(name=step.name), step.entry.give)
        if step.case and step.case.unknown:
            return Gap(step.case.unknown, step.case.give)
        if step.case and step.case.table:
            return Gap(_PAST_TABLE.format(by=step.case.table.by.text, name=step.name))
        return Gap((_NO_CASE if branch == NO_CASE else _NOT_A_NUMBER).format(name=step.name))

    def _derive(self, name: str) -> Derivation:
        entry, value = self.book.lookup(name), self.snapshot.value(name, self.position)
        if name in self.snapshot.given:
            return Derivation(name, entry, value, given=True)
        if not isinstance(entry, Quantity):
            return Derivation(name, entry, value, solver=self.book.solver_of(name))
        branch = self.snapshot.branch(name, self.position)
        if branch >= 0:
            return Derivation(name, entry, value, entry.cases[branch], entry.cases[:branch])
        return Derivation(name, entry, value, None, entry.cases[: None if branch == NO_CASE else undecided(branch) + 1])


def values_at(trace: Trace, names: Iterable[str]) -> Needs[float]:
    """The values of one result, as its solver read them."""
    found = {name: trace.snapshot.value(name, trace.position) for name in names}
    return Needs(found, lambda name, fy: trace.vary(name, fy=np.array([fy])))
