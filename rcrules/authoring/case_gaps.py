"""Find values for which no case of a quantity applies.

Each condition is tried on, between and beyond the limits that the cases name. Different expressions count as
independent, so cases that cover everything only through another rule's formula are reported too.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping

from rcrules.rulebook.arithmetic import evaluate
from rcrules.rulebook.book import Book
from rcrules.rulebook.formula import COMPARISONS, Choice, Name, Node, Number, Operation, names_in
from rcrules.rulebook.rules import Quantity
from rcrules.rulebook.unparsing import spell

_MOST_TRIALS = 20_000
_Trial = tuple[float, str]  # a value, and how to say it


def find_gap(quantity: Quantity, book: Book) -> str | None:
    """Describe a situation that no case covers, or say that there are too many to try."""
    conditions = [case.when.tree for case in quantity.cases if case.when]
    if len(conditions) < len(quantity.cases):
        return None
    subjects = _Subjects(book)
    covered = Operation("or", tuple(map(subjects.abstract, conditions)))
    trials = subjects.trials()
    if math.prod(map(len, trials.values())) > _MOST_TRIALS:
        return "its conditions are too many to show that one always holds"
    for situation in itertools.product(*trials.values()):
        values = {key: value for key, (value, _) in zip(trials, situation, strict=True)}
        if evaluate(covered, values.__getitem__) != 1:
            return f"no case applies when {' and '.join(words for _, words in situation)}"
    return None


class _Subjects:
    """Replaces what the conditions speak of by plain names, and gathers the values worth trying for each."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self._listed: dict[str, list[_Trial]] = {}
        self._limits: dict[str, dict[float, str]] = {}

    def abstract(self, node: Node) -> Node:
        match node:
            case Operation("and" | "or" | "not" as operator, arguments):
                return Operation(operator, tuple(map(self.abstract, arguments)))
            case Operation(operator, (left, right)) if operator in COMPARISONS and names_in(node):
                return Operation(operator, self._sides(left, right))
            case _ if names_in(node):
                denied = [] if self._is_never_false(node) else [(0.0, f"not {spell(node)}")]
                self._listed[spell(node)] = [(1.0, spell(node)), *denied]
                return Name(spell(node))
        return node

    def trials(self) -> dict[str, list[_Trial]]:
        return self._listed | {key: list(_around(key, limits)) for key, limits in self._limits.items()}

    def _is_never_false(self, node: Node) -> bool:
        """Such a condition is true, or else unknown with its own reason."""
        rule = self.book.lookup(node.name) if isinstance(node, Name) else None
        return isinstance(rule, Quantity) and all(c.formula.text == "true" for c in rule.cases if c.formula)

    def _sides(self, left: Node, right: Node) -> tuple[Node, Node]:
        if not names_in(left) or (names_in(right) and spell(right) < spell(left)):
            return self._sides(right, left)[::-1]
        key = spell(left)
        if isinstance(right, Choice):
            choices = getattr(self.book.lookup(key), "choices", ())
            self._listed[key] = [(_constant(Choice(word)), f"{key} is {word}") for word in choices]
        elif not names_in(right):
            self._limits.setdefault(key, {})[_constant(right)] = spell(right)
        else:
            signs = ((-1.0, "<"), (0.0, "="), (1.0, ">"))
            trials = [(value, f"{key} {sign} {spell(right)}") for value, sign in signs]
            key, right = f"{key} - ({spell(right)})", Number(0.0, "0")
            self._listed[key] = trials
        return Name(key), right


def _constant(node: Node) -> float:
    return float(evaluate(node, lambda name: math.nan))


def _around(subject: str, limits: Mapping[float, str]) -> Iterator[_Trial]:
    points = sorted(limits)
    yield points[0] - abs(points[0]) - 1, f"{subject} < {limits[points[0]]}"
    for low, high in itertools.pairwise(points):
        yield (low + high) / 2, f"{limits[low]} < {subject} < {limits[high]}"
    yield points[-1] + abs(points[-1]) + 1, f"{subject} > {limits[points[-1]]}"
    yield from ((point, f"{subject} = {limits[point]}") for point in points)
