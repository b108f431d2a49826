"""Read the formulas of one result: their values, the cases that applied, and the comparisons that decided."""

from __future__ import annotations

import math
from collections.abc import Iterator

from rcrules import units
from rcrules.engine.trace import Trace
from rcrules.reporting.typesetting.coherent import OPERATIONS
from rcrules.rulebook.arithmetic import word_code
from rcrules.rulebook.formula import COMPARISONS, Choice, Name, Node, Number, Operation, UnitSymbol
from rcrules.rulebook.rules import Case, Quantity

_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}

Comparison = tuple[Node, str, Node]


class Reading:
    """It keeps nothing on the trace, so that a building's sheets take no more memory than one."""

    def __init__(self, trace: Trace) -> None:
        self.trace, self.book = trace, trace.book
        self._values: dict[str, float] = {}
        self._cases: dict[str, tuple[Case, ...]] = {}

    def value(self, name: str) -> float:
        if name not in self._values:
            self._values[name] = self.trace.snapshot.value(name, self.trace.position)
        return self._values[name]

    def assume(self, name: str, value: float) -> None:
        """Let formulas read a value that is none of the rules'."""
        self._values[name] = value

    def cases(self, name: str) -> tuple[Case, ...]:
        """Those that were passed over, and last the one that applied. An input has none."""
        if name not in self._cases:
            entry, snapshot = self.book.lookup(name), self.trace.snapshot
            is_ruled = isinstance(entry, Quantity) and name not in snapshot.given
            branch = snapshot.branch(name, self.trace.position) if is_ruled else -1
            self._cases[name] = entry.cases[: branch + 1] if isinstance(entry, Quantity) and branch >= 0 else ()
        return self._cases[name]

    def formula(self, name: str) -> Node | None:
        cases = self.cases(name)
        return cases[-1].formula.tree if cases and cases[-1].formula else None

    def evaluate(self, node: Node) -> float:
        """In internal units. A condition is 1 or 0, and NaN if it is not decided."""
        if isinstance(node, Name):
            return self.value(node.name)
        if isinstance(node, Number):
            return node.value
        if isinstance(node, UnitSymbol):
            return units.SYMBOLS[node.name].factor
        if isinstance(node, Choice):
            return word_code(node.word)
        parts = [self.evaluate(argument) for argument in node.arguments]
        if node.operator in ("and", "or") and (decisive := float(node.operator == "or")) in parts:
            return decisive
        if node.operator != "given" and any(map(math.isnan, parts)):
            return math.nan
        try:
            return float(OPERATIONS[node.operator](*parts))
        except (ValueError, ArithmeticError):
            return math.nan

    def is_constant(self, node: Node) -> bool:
        """Whether it is a number that the code states, whatever the member."""
        if isinstance(node, Name):
            return (formula := self.formula(node.name)) is not None and self.is_constant(formula)
        return not isinstance(node, Operation) or all(map(self.is_constant, node.arguments))

    def grounds(self, name: str) -> Iterator[Comparison]:
        """Why a quantity took its case: by its own limits, or else by those of the formulas that it passed over."""
        *passed, applied = self.cases(name)
        own = list(self._limits(applied))
        yield from own or (each for case in passed if _is_finite(case) for each in self._limits(case))

    def _limits(self, case: Case) -> Iterator[Comparison]:
        """A sign is no limit."""
        for left, operator, right in self.comparisons(case.when.tree) if case.when else ():
            sides = (self.evaluate(left), self.evaluate(right))
            if operator[0] in "<>" and all(side and math.isfinite(side) for side in sides):
                yield left, operator, right

    def comparisons(self, node: Node) -> Iterator[Comparison]:
        """The comparisons that decide a condition, each turned so that it is true. Flags are opened."""
        if isinstance(node, Name) and (formula := self.formula(node.name)):
            yield from self.grounds(node.name) if isinstance(formula, Number) else self.comparisons(formula)
        if not isinstance(node, Operation):
            return
        outcome = self.evaluate(node)
        if node.operator in COMPARISONS:
            left, right = node.arguments
            if not self._is_word(left) and not self._is_word(right):
                yield left, _NEGATED[node.operator] if outcome == 0 else node.operator, right
        elif node.operator in ("and", "or") and outcome == (node.operator == "or"):
            yield from self.comparisons(next(each for each in node.arguments if self.evaluate(each) == outcome))
        elif node.operator in ("and", "or", "not"):
            for argument in node.arguments:
                yield from self.comparisons(argument)

    def _is_word(self, node: Node) -> bool:
        if isinstance(node, Name):
            return bool(getattr(self.book.lookup(node.name), "choices", ())) or self.book.is_condition(node.name)
        return isinstance(node, Choice)


def _is_finite(case: Case) -> bool:
    """The others only guard against what cannot be computed."""
    tree = case.formula.tree if case.formula else None
    return not case.unknown and not (isinstance(tree, Number) and math.isinf(tree.value))
