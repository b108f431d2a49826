"""Fold a result's formulas down to what an engineer would write.

An alias merges with what it stands for. Flags, zero terms and caps that do not bite are left out. A folded formula
has the value of the written one, and its names are keys of `Values`.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from rcrules import units
from rcrules.engine.trace import Trace
from rcrules.members.base import Solver, WorkLine
from rcrules.reporting.calculation.reading import Comparison, Reading
from rcrules.reporting.calculation.symbols import Symbol, length_of, symbol_of
from rcrules.reporting.typesetting.coherent import without_units
from rcrules.rulebook.dimensions import kind_of
from rcrules.rulebook.formula import Name, Node, Number, Operation, constant_value, names_in, parse, walk
from rcrules.rulebook.rules import Citation, Quantity
from rcrules.rulebook.soundness import Kinds
from rcrules.text import Text

# A term of a min or max is written in place, if it has no more parts than this.
_SMALL = 11
# A limit that is this many times away does not explain a formula.
_FAR = 5
_ROUND_OFF = 2e-9


class Side(NamedTuple):
    tree: Node
    value: float


class Relation(NamedTuple):
    left: Side
    operator: str
    right: Side
    unit: str


@dataclass(eq=False)
class Solution:
    solver: Solver
    folder: Folder
    found: list[Value] = field(default_factory=list)
    is_printed: bool = False


@dataclass(eq=False)
class Value:
    name: str
    symbol: Symbol
    title: Text
    value: float  # in internal units
    unit: str
    tree: Node | None = None  # None for an input, a constant, a table's value and a solver's
    citation: Citation = field(default_factory=Citation)
    grounds: list[Relation] = field(default_factory=list)  # why its case applies
    cap: tuple[str, Value] | None = None  # a limit that it keeps
    solution: Solution | None = None
    stand_in: Text | None = None  # what is assumed in it
    is_constant: bool = False
    is_users: bool = False
    uses: int = 0
    is_printed: bool = False

    @property
    def is_computed(self) -> bool:
        return self.tree is not None or self.solution is not None


class Values(dict[str, Value]):
    """The values of one member's sheet. Checks share those that are equal, so each is worked out once."""

    def __init__(self, system: str, kinds: dict[int, Kinds]) -> None:
        super().__init__()
        self.system, self.kinds = system, kinds
        self.folded: dict[tuple[object, ...], Node] = {}
        self.solutions: dict[tuple[object, ...], Solution] = {}

    def add(self, value: Value) -> Name:
        self[key := f"v{len(self)}"] = value
        return Name(key)

    def of(self, node: Node) -> Value | None:
        return self[node.name] if isinstance(node, Name) else None

    def within(self, node: Node) -> Iterator[Value]:
        return (self[key] for key in names_in(node))


class Folder:
    """Folds the formulas of one result."""

    def __init__(self, trace: Trace, values: Values) -> None:
        self.reading, self.book, self.values = Reading(trace), trace.book, values

    def name(self, name: str) -> Node:
        cases = self.reading.cases(name)
        key = (name, repr(self.reading.value(name)), id(cases[-1]) if cases else 0)
        if key not in self.values.folded:
            self.values.folded[key] = self._name(name)
        node = self.values.folded[key]
        if value := self.values.of(node):
            value.uses += 1
        return node

    def fold(self, node: Node) -> Node:
        if isinstance(node, Name):
            return self.name(node.name)
        if not isinstance(node, Operation):
            return node
        operator, arguments, evaluate = node.operator, node.arguments, self.reading.evaluate
        first, last = arguments[0], arguments[-1]
        if operator in ("min", "max"):
            return self._extreme(node)
        if (
            (operator in ("+", "-") and (evaluate(last) == 0 or _is_round_off(last)))
            or (operator in ("*", "/") and self._is_idle_factor(last))
            or (operator == "abs" and evaluate(first) >= 0)
        ):
            return self.fold(first)
        if (operator == "+" and evaluate(first) == 0) or (operator == "*" and self._is_idle_factor(first)):
            return self.fold(last)
        if operator == "-" and evaluate(first) == 0:
            return Operation("neg", (self.fold(last),))
        return Operation(operator, tuple(map(self.fold, arguments)))

    def relation(self, comparison: Comparison) -> Relation:
        left, operator, right = comparison
        sides = [Side(self.fold(side), self.reading.evaluate(side)) for side in (left, right)]
        return Relation(sides[0], operator, sides[1], self._unit(left, right))

    def solver_line(self, line: WorkLine, earlier: dict[str, Name]) -> Name | None:
        """A solver's step, by the first of its formulas that gives its value here."""
        for formula in map(parse, line.formulas):
            if math.isclose(self.reading.evaluate(formula.tree), line.value, rel_tol=1e-6):
                tree = self._with(formula.tree, earlier)
                self.reading.assume(line.name, line.value)
                symbol = symbol_of(line.name, line.symbol)
                return self.values.add(Value("", symbol, line.title, line.value, line.unit, tree))
        return None

    def _with(self, node: Node, known: dict[str, Name]) -> Node:
        if isinstance(node, Operation):
            return Operation(node.operator, tuple(self._with(argument, known) for argument in node.arguments))
        return known[node.name] if isinstance(node, Name) and node.name in known else self.fold(node)

    def _name(self, name: str) -> Node:
        entry, cases = self.book.lookup(name), self.reading.cases(name)
        symbol = symbol_of(name, getattr(entry, "symbol", ""))
        value = Value(name, symbol, entry.title, self.reading.value(name), getattr(entry, "unit", ""))
        if solver := self.book.solver_of(name):
            return self._solved(value, solver)
        if not cases:
            return self.values.add(value)
        case, tree = cases[-1], self.reading.formula(name)
        value.citation, value.stand_in = case.citation, case.note if case.give else None
        value.is_users = isinstance(entry, Quantity) and entry.is_users
        value.is_constant = tree is not None and self.reading.is_constant(tree)
        value.grounds = list(self._grounds(name, value.is_constant))
        folded = tree and self._whole(tree, value)
        if folded is None or not names_in(folded):
            value.is_constant = folded is not None
            return self.values.add(value)
        value.tree = folded
        if isinstance(value.tree, Name):
            return self._alias(value, value.tree)
        bare = without_units(value.tree, self.values.system)
        is_root = isinstance(bare, Operation) and bare.operator == "sqrt" and isinstance(bare.arguments[0], Name)
        return value.tree if is_root and not value.grounds else self.values.add(value)

    def _solved(self, value: Value, solver: Solver) -> Node:
        # A mean over bars of one grade, say, is no news.
        for name, unit in solver.needs.items():
            if unit == value.unit == "MPa" and math.isclose(self.reading.value(name), value.value):
                return self.name(name)
        key = (solver, *(repr(self.reading.value(name)) for name in solver.gives))
        value.solution = self.values.solutions.setdefault(key, Solution(solver, self))
        value.solution.found.append(value)
        return self.values.add(value)

    def _grounds(self, name: str, is_constant: bool) -> Iterator[Relation]:
        """Only limits on what is computed: a reader sees from the inputs why the other cases do not apply."""
        for left, operator, right in self.reading.grounds(name):
            near, far = sorted(abs(self.reading.evaluate(side)) for side in (left, right))
            if is_constant or far < _FAR * near:
                relation = self.relation((left, operator, right))
                trees = (relation.left.tree, relation.right.tree)
                if any(
                    each.is_computed and not each.is_constant for tree in trees for each in self.values.within(tree)
                ):
                    yield relation

    def _alias(self, outer: Value, node: Name) -> Node:
        """It takes the shorter symbol, unless something else already goes by the inner one."""
        inner = self.values[node.name]
        gain = length_of(inner.symbol) - length_of(outer.symbol)
        is_free, has_more = inner.uses == 1 and not inner.is_printed, outer.grounds or outer.stand_in or outer.cap
        if is_free and (inner.is_computed or inner.is_constant):
            if gain >= 0:
                inner.symbol, inner.title = outer.symbol, outer.title
            inner.grounds += outer.grounds
            inner.cap, inner.stand_in = inner.cap or outer.cap, inner.stand_in or outer.stand_in
            inner.citation = inner.citation if inner.citation.clause else outer.citation
            inner.is_users |= outer.is_users
        elif has_more:
            return self.values.add(outer)
        elif is_free and gain > 0:
            inner.symbol = outer.symbol
        inner.uses -= 1
        return node

    def _whole(self, tree: Node, value: Value) -> Node:
        """A whole formula that is a min or max of computed terms keeps them, since the choice is its point."""
        if not (isinstance(tree, Operation) and tree.operator in ("min", "max") and len(tree.arguments) == 2):
            return self.fold(tree)
        first, cap = tree.arguments
        if self.reading.evaluate(first) != self.reading.evaluate(tree) or self.reading.is_constant(cap):
            return self.fold(tree)
        if not isinstance(cap, Name):
            return self._listed(tree.operator, tree.arguments)
        limit = self.values.of(self.name(cap.name))
        if limit and limit.is_computed and math.isfinite(limit.value):
            value.cap = "<=" if tree.operator == "min" else ">=", limit
        return self.fold(first)

    def _extreme(self, node: Operation) -> Node:
        outcome, terms = self.reading.evaluate(node), list(node.arguments)
        if not math.isnan(outcome):
            governing = next(term for term in terms if self.reading.evaluate(term) == outcome)
            if len(terms) == 2 and governing is terms[0] and not self.reading.is_constant(governing):
                return self.fold(governing)
            terms = [term for term in terms if term is governing or not self.reading.is_constant(term)]
        return self.fold(terms[0]) if len(terms) == 1 else self._listed(node.operator, terms)

    def _listed(self, operator: str, terms: Iterable[Node]) -> Node:
        """One min or max, with no term twice."""
        flat: list[Node] = []
        for term in map(self._in_place, terms):
            flat += term.arguments if isinstance(term, Operation) and term.operator == operator else [term]
        distinct = tuple(dict.fromkeys(flat))
        return distinct[0] if len(distinct) == 1 else Operation(operator, distinct)

    def _in_place(self, term: Node) -> Node:
        folded = self.fold(term)
        value = self.values.of(folded)
        if value and value.tree and value.uses == 1 and not (value.is_printed or value.grounds or value.stand_in):
            return value.tree if size_of(value.tree) <= _SMALL else folded
        return folded

    def _is_idle_factor(self, node: Node) -> bool:
        """A 1 that is only a sign or a switch. One that a clause states, such as λ, is shown."""
        if isinstance(node, Name):
            entry = self.book.lookup(node.name) if self.reading.value(node.name) == 1 else None
            return (
                isinstance(entry, Quantity)
                and all(case.formula and constant_value(case.formula.tree) in (-1, 0, 1) for case in entry.cases)
                and not self.reading.cases(node.name)[-1].citation.clause
            )
        return isinstance(node, Number) and node.text == "1"

    def _unit(self, *sides: Node) -> str:
        """That of a name with the sides' dimension, which tells a pressure from a strength."""
        declared = [getattr(self.book.lookup(name), "unit", "") for side in sides for name in names_in(side)]
        for side in sides:
            if isinstance(side, Name):
                return getattr(self.book.lookup(side.name), "unit", "")
        kinds = self.values.kinds.setdefault(id(self.book), Kinds(self.book))
        found = (kind_of(side, kinds.of_name) for side in sides)
        dimension = next((kind for kind in found if isinstance(kind, units.Dimension)), units.NUMBER)
        if dimension == units.NUMBER:
            return ""
        return next((unit for unit in declared if units.parse_unit(unit).dimension == dimension), dimension.spell())


def _is_round_off(node: Node) -> bool:
    """A rule adds such a number so that `floor` does not lose a whole one."""
    return isinstance(node, Number) and node.value < _ROUND_OFF


def size_of(node: Node) -> int:
    return sum(1 for _ in walk(node))
