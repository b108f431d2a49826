"""Evaluate rules from typed-in values instead of a member: for `eval`, and for the rules' own examples."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from rcrules import units
from rcrules.engine.cell_arrays import as_numbers
from rcrules.engine.result_entries import STATUS
from rcrules.engine.trace import Snapshot, Trace
from rcrules.engine.values import Values
from rcrules.engine.verdicts import Outcome, decide
from rcrules.errors import InputError, Problem, suggestion
from rcrules.members.catalogue import catalogue
from rcrules.rulebook.arithmetic import Array, word_code
from rcrules.rulebook.book import Book
from rcrules.rulebook.formula import Formula
from rcrules.rulebook.rules import Check, Edition, Example, Option, Quantity, Term

_FLAGS = {"true": True, "yes": True, "false": False, "no": False}


@dataclass(frozen=True)
class _NoMember:
    size: int = 1

    @property
    def cells(self) -> list[None]:
        return [None] * self.size

    def spread(self, by_cell: Array) -> Array:
        return by_cell

    @property
    def cell_of_row(self) -> Array:
        return np.arange(self.size)

    @property
    def choices(self) -> Mapping[str, str]:
        return {}

    def term(self, term: Term) -> Array:
        return np.full(self.size, np.nan)

    def option(self, option: Option) -> Array:
        return as_numbers([option.default] * self.size)


def open_book(edition: Edition, name: str) -> Book:
    """The book for a rule's full name, such as `beam.Mu` or `beta1`."""
    return Book.unbound(edition, name.rpartition(".")[0], catalogue())


def read_value(book: Book, name: str, written: object, system: str) -> float | bool | str:
    entry = book.lookup(name)
    if not isinstance(entry, Quantity) and entry.choices:
        if written not in entry.choices:
            raise ValueError(f"expected one of {', '.join(entry.choices)}{suggestion(str(written), entry.choices)}")
        return str(written)
    assert not isinstance(entry, Option)
    if not entry.unit and (flag := _FLAGS.get(str(written).casefold())) is not None:
        return flag
    if book.is_condition(name):
        raise ValueError(f"expected true or false, not '{written}'")
    return units.to_base(written, units.display_unit(entry.unit, system))


def values_from(book: Book, given: Mapping[str, object], system: str) -> Values:
    """Bare numbers are in the units of `system`."""
    numbers, problems = {}, []
    for name, written in given.items():
        try:
            numbers[name] = as_numbers([read_value(book, name, written, system)])
        except ValueError as error:
            problems.append(Problem(str(error), field=name))
    if problems:
        raise InputError(problems)
    return Values(book, _NoMember(), numbers)


def over_arrays(book: Book, given: Mapping[str, Array]) -> Values:
    """Values from arrays of one length, in internal units."""
    return Values(book, _NoMember(max(map(len, given.values()), default=1)), given)


def calculate(edition: Edition, name: str, given: Mapping[str, object], system: str, book: Book | None = None) -> Trace:
    values, short = values_from(book or open_book(edition, name), given, system), name.rpartition(".")[2]
    values.get(short)
    return Trace(Snapshot(values, [short], np.zeros(1, dtype=np.intp), None), 0, (short,))


def judge(check: Check, values: Values) -> tuple[str, Formula]:
    """A check's status by one method, the first unless another is given, and the formula that decided it."""
    check = under_given_method(check, values)
    never = np.zeros(1, dtype=bool)
    verdicts = decide(check, values, False, never, never)
    return STATUS[Outcome(verdicts.outcome[0])], check.conditions[verdicts.cause[0]]


def under_given_method(check: Check, values: Values) -> Check:
    return check.under({name: choice for name, choice in check.by_method if values.get(name)[0] == word_code(choice)})


def run_example(edition: Edition, rule: Quantity | Check, example: Example, book: Book | None = None) -> str | None:
    """Say how an example goes wrong; None if it holds."""
    book = book or open_book(edition, rule.name)
    try:
        values = values_from(book, example.given, edition.units)
        if isinstance(rule, Check):
            status, _ = judge(rule, values)
            return None if status == example.expect else f"expected {example.expect}, found {status}"
        expected = math.nan
        if example.expect != "unknown":
            expected = float(read_value(book, rule.short_name, example.expect, edition.units))
    except (InputError, ValueError) as error:
        return str(error)
    value = float(values.get(rule.short_name)[0])
    if math.isclose(value, expected, rel_tol=example.tolerance, abs_tol=1e-12) or (
        math.isnan(value) and math.isnan(expected)
    ):
        return None
    if math.isnan(value):
        causes = calculate(edition, rule.name, example.given, edition.units, book).why_unknown([rule.short_name])
        return f"expected {example.expect}, but {'; '.join(cause.en for cause in causes)}"
    return f"expected {example.expect}, found {units.show(value, rule.unit, edition.units)}"
