"""One formula, typeset with its symbols and with the numbers of one result."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from rcrules.engine.trace import Derivation, Trace
from rcrules.reporting.labels import Labels
from rcrules.reporting.numbers import rounded
from rcrules.reporting.typesetting import Markup, Typesetter
from rcrules.reporting.typesetting.coherent import Calculation, calculation, scale, without_units
from rcrules.reporting.typesetting.setter import Set
from rcrules.rulebook.book import Book
from rcrules.rulebook.formula import Name, Node, Number, Operation, names_in, walk
from rcrules.rulebook.rules import Option, Quantity, Table, as_written

# The first of these with which the printed numbers give the printed result is used.
_DIGITS = (5, 7, 10, 15)
_AGREEMENT = 1e-4
_SLOT = "\ue000"


@dataclass(eq=False)
class _Prepared:
    source: Node  # kept, so that its id stays its own
    tree: Node
    names: tuple[str, ...]
    calculate: Calculation
    extremes: list[tuple[bool, list[tuple[int, Calculation]]]]  # for each min or max: is it a min, and its terms
    symbolic: str
    # Markup with slots for the numbers, by the terms that govern and how tightly each number binds.
    templates: dict[tuple[object, ...], list[str]] = field(default_factory=dict)


class Equations:
    """Prepares each formula once."""

    def __init__(self, markup: Markup, system: str, labels: Labels) -> None:
        self.markup, self.system, self.labels = markup, system, labels
        self.setter = Typesetter(markup, system, labels | {"given": labels["is_given"]})
        self._prepared: dict[tuple[int, str], _Prepared] = {}

    def symbol(self, book: Book, name: str) -> Set:
        entry = book.lookup(name)
        if isinstance(entry, Option) or book.is_condition(name) or (not isinstance(entry, Quantity) and entry.choices):
            return self.setter.word(as_written(name))
        return self.setter.symbol(as_written(name), entry.symbol)

    def symbolic(self, node: Node, book: Book) -> str:
        return self._prepare(node, book).symbolic

    def is_number(self, node: Node, book: Book) -> bool:
        return isinstance(self._prepare(node, book).tree, Number)

    def numeric(self, node: Node, trace: Trace, anchors: Mapping[str, str]) -> str:
        """Empty where numbers would add nothing: for a constant, a lone name, or words alone."""
        prepared = self._prepare(node, trace.book)
        steps = [trace.derivations[name] for name in prepared.names]
        if isinstance(prepared.tree, Name) or not any(self._has_number(trace.book, step) for step in steps):
            return ""
        exact = {step.name: step.value / scale(step.unit, self.system) for step in steps}
        digits = self._digits(prepared, exact, [s.name for s in steps if s.word is None and s.unit != "deg"])
        leaves = [self._leaf(trace.book, step, exact[step.name], digits, anchors.get(step.name, "")) for step in steps]
        governing = tuple(_governing(prepared, exact))
        key = (governing, *(leaf.level for leaf in leaves))
        if key not in prepared.templates:
            prepared.templates[key] = self._template(prepared, leaves, governing)
        parts = prepared.templates[key].copy()
        parts[1::2] = [leaves[int(slot)].text for slot in parts[1::2]]
        return "".join(parts)

    def interpolation(self, table: Table, step: Derivation, trace: Trace) -> Node | None:
        """The formula of the table's segment that a value lies in; None on a row or beyond the ends."""
        across, up = scale(table.by_unit, self.system), scale(step.unit, self.system)
        values = {name: trace.value(name) / scale(trace.derivations[name].unit, self.system) for name in table.by.names}
        key = self._prepare(table.by.tree, trace.book).calculate(values) * across
        for i in range(len(table.points) - 1):
            if table.points[i] < key < table.points[i + 1]:
                x0, x1, y0, y1 = (
                    Number(v / by, f"{v / by:.7g}")
                    for vs, by in ((table.points, across), (table.values, up))
                    for v in vs[i : i + 2]
                )
                share = Operation("/", (Operation("-", (table.by.tree, x0)), Operation("-", (x1, x0))))
                return Operation("+", (y0, Operation("*", (Operation("-", (y1, y0)), share))))
        return None

    def _prepare(self, node: Node, book: Book) -> _Prepared:
        key = (id(node), book.member_type)
        if key not in self._prepared:
            tree = without_units(node, self.system)
            extremes = [
                (each.operator == "min", [(id(term), calculation(term, self.system)) for term in each.arguments])
                for each in walk(tree)
                if isinstance(each, Operation) and each.operator in ("min", "max")
            ]
            symbolic = self.markup.line(self.setter.line(tree, lambda name: self.symbol(book, name), numeric=False))
            self._prepared[key] = _Prepared(
                node, tree, names_in(tree), calculation(tree, self.system), extremes, symbolic
            )
        return self._prepared[key]

    def _template(self, prepared: _Prepared, leaves: list[Set], governing: tuple[int, ...]) -> list[str]:
        # A slot is as long as a number's markup, so that lines are cut as they would be with the numbers in.
        width = len(self.markup.link(self.markup.number("0.0000"), "s0"))
        slots = {
            n: Set(f"{_SLOT}{i:0{width}}{_SLOT}", leaf.level)
            for i, (n, leaf) in enumerate(zip(prepared.names, leaves, strict=True))
        }
        pieces = self.setter.line(prepared.tree, slots.__getitem__, numeric=True, governing=governing)
        return self.markup.line(pieces).split(_SLOT)

    def _has_number(self, book: Book, step: Derivation) -> bool:
        return not math.isnan(step.value) and step.word is None and not book.is_condition(step.name)

    def _leaf(self, book: Book, step: Derivation, value: float, digits: int, anchor: str) -> Set:
        if self._has_number(book, step):
            is_angle = step.unit == "deg"
            return self.setter.number(math.degrees(value) if is_angle else value, digits, anchor, degrees=is_angle)
        return self.setter.word("?" if math.isnan(value) else step.word or self.labels["true" if value else "false"])

    def _digits(self, prepared: _Prepared, exact: dict[str, float], numbers: list[str]) -> int:
        wanted = prepared.calculate(exact)
        for digits in _DIGITS if math.isfinite(wanted) else ():
            found = prepared.calculate(exact | {name: rounded(exact[name], digits) for name in numbers})
            if math.isclose(found, wanted, rel_tol=_AGREEMENT):
                return digits
        return _DIGITS[0]


def _governing(prepared: _Prepared, values: Mapping[str, float]) -> list[int]:
    found = []
    for is_min, terms in prepared.extremes:
        results = [calculate(values) for _, calculate in terms]
        if not any(map(math.isnan, results)):
            found.append(terms[results.index(min(results) if is_min else max(results))][0])
    return found
