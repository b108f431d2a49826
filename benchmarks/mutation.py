"""Change each coefficient and comparison of the KDS rules in turn, and count how many the rules' examples catch.

A number grows by 5%, a comparison is reversed, and a table has each value changed. The exit status is 1 if the
examples catch less than 95%.
"""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any

import rcrules
from rcrules.engine.calculator import run_example
from rcrules.members.catalogue import catalogue
from rcrules.rulebook.book import Book, Entry
from rcrules.rulebook.formula import Formula, Node, Number, Operation
from rcrules.rulebook.rules import Check, Edition, Example, Quantity, Rule

EDITIONS = ("kds-2022", "kds-2022-building", "kds-2022-material")
TARGET, GROWTH = 0.95, 1.05
REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "=="}
NO_COEFFICIENTS = ("pi", "inf", "true", "false")


def changed_trees(node: Node) -> Iterator[tuple[str, Node]]:
    if isinstance(node, Number) and node.value and node.text not in NO_COEFFICIENTS:
        yield node.text, Number(node.value * GROWTH, node.text)
    if isinstance(node, Operation):
        if node.operator in REVERSED:
            yield node.operator, replace(node, operator=REVERSED[node.operator])
        for i, argument in enumerate(node.arguments):
            for what, other in changed_trees(argument):
                yield what, replace(node, arguments=(*node.arguments[:i], other, *node.arguments[i + 1 :]))


def changed_parts(part: Any, *keys: str) -> Iterator[tuple[str, Any]]:
    """A case, proviso or check, with one change in the formula under one of these keys."""
    for key in keys:
        if formula := getattr(part, key):
            for what, tree in changed_trees(formula.tree):
                yield f"{what} in {formula.text}", replace(part, **{key: Formula(formula.text, tree, formula.names)})


def in_place(items: tuple[Any, ...], i: int, item: Any) -> tuple[Any, ...]:
    return *items[:i], item, *items[i + 1 :]


def mutants(rule: Quantity | Check) -> Iterator[tuple[str, Any]]:
    if isinstance(rule, Quantity):
        for i, case in enumerate(rule.cases):
            found = list(changed_parts(case, "when", "formula"))
            for row, value in enumerate(case.table.values if case.table else ()):
                table = replace(case.table, values=in_place(case.table.values, row, value * GROWTH))
                found += [(f"row {row + 1} of the table", replace(case, table=table))] * bool(value)
            yield from ((what, replace(rule, cases=in_place(rule.cases, i, other))) for what, other in found)
        return
    yield from changed_parts(rule, "only_if", "when", "require")
    for key in ("exempt", "not_checked"):
        for i, proviso in enumerate(provisos := getattr(rule, key)):
            for what, other in changed_parts(proviso, "when"):
                yield what, replace(rule, **{key: in_place(provisos, i, other)})
    for method, check in rule.by_method.items():
        for what, other in changed_parts(check, *["require"] * (check.require != rule.require)):
            yield what, replace(rule, by_method={**rule.by_method, method: other})


class ChangedBook(Book):
    """A book in which one quantity at a time gives way to its mutant."""

    mutant: Quantity | None = None

    def lookup(self, name: str) -> Entry:
        entry, mutant = super().lookup(name), ChangedBook.mutant
        return mutant if mutant and isinstance(entry, Quantity) and entry.name == mutant.name else entry


class Run:
    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self.book = cache(lambda member_type: ChangedBook.unbound(edition, member_type, catalogue()))
        self.readers: dict[str, list[Quantity | Check]] = {}
        for rule in self.rules():
            # An inherited example is never run under this edition, and may not even hold there.
            if rule.examples and rule.edition == edition.id:
                for name in self.book(rule.member_type).closure(rule.names):
                    self.readers.setdefault(name, []).append(rule)

    def rules(self) -> list[Quantity | Check]:
        return [*self.edition.quantities.values(), *self.edition.checks.values()]

    def breaks(self, rule: Quantity | Check, example: Example) -> bool:
        return bool(run_example(self.edition, rule, example, self.book(rule.member_type)))

    def is_caught(self, rule: Quantity | Check, mutant: Any) -> bool:
        if isinstance(rule, Check):
            return any(self.breaks(mutant, example) for example in rule.examples)
        ChangedBook.mutant = mutant
        try:
            readers = (mutant, *self.readers.get(rule.short_name, ()))
            tried = ((each, example) for each in readers for example in each.examples)
            return any(self.breaks(each, e) for each, e in tried if rule.short_name not in e.given)
        finally:
            ChangedBook.mutant = None


def is_of_the_code(rule: Rule) -> bool:
    return not rule.foreign and not rule.file.startswith("rules/mechanics")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", default="", help="only the rules whose file's path holds this text")
    parser.add_argument("--survivors", action="store_true", help="list the changes that no example catches")
    arguments = parser.parse_args()
    caught: dict[tuple[str, str, int], bool] = {}
    labels = {}
    for name in EDITIONS:
        run = Run(rcrules.load_edition(name))
        for rule in run.rules():
            file = rule.taken_from or rule.file
            if rule.edition == name and is_of_the_code(rule) and arguments.part in file:
                for number, (what, mutant) in enumerate(mutants(rule)):
                    # The copies of a rule for other member types are one rule.
                    key = rule.file, f"{rule.place} {rule.short_name}", number
                    caught[key] = caught.get(key) or run.is_caught(rule, mutant)
                    labels[key] = f"{file}, {rule.name}: {what}"
    if arguments.survivors:
        print("\n".join(sorted(labels[key] for key, is_caught in caught.items() if not is_caught)))
    share = sum(caught.values()) / len(caught)
    print(f"The examples catch {sum(caught.values()):,} of {len(caught):,} changes: {share:.1%}")
    return 0 if share >= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
