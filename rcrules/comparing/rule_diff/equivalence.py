"""Decide whether two rules say the same, the same but for a rounded conversion of units, or something else."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from rcrules.comparing.rule_diff.canonical import Form, are_equal, form_of
from rcrules.rulebook.arithmetic import ROUND_OFF
from rcrules.rulebook.formula import Formula, Name, Node, Number, Operation, UnitSymbol, names_in, walk
from rcrules.rulebook.rules import Case, Check, Combination, Edition, Option, Quantity, Rule, Table
from rcrules.units import SYMBOLS, parse_unit

# The coarsest usual conversions, such as 1.5 in to 40 mm, are 5 % out.
LARGEST_ROUNDING = 0.06
_DEEPEST_HELPER = 3


class Equivalence(NamedTuple):
    """Orders from the most alike to the least."""

    rank: int
    size: float = 0.0  # the largest relative difference of a coefficient

    @property
    def kind(self) -> str:
        return ("same", "rounded", "changed")[self.rank]


SAME, CHANGED = Equivalence(0), Equivalence(2)


class Judge:
    def __init__(self, first: Edition, second: Edition) -> None:
        self._helpers = a, b = (_helpers(first), _helpers(second))
        # √fck in psi and in MPa is one quantity on two scales, which moves a factor into each formula that uses it.
        self.scales = {name: factor for name in a if name in b and (factor := _scale(a[name], b[name]))}
        pairs = [
            (rule, second.quantities[name]) for name, rule in first.quantities.items() if name in second.quantities
        ]
        while any(self._takes_scale(*pair, first) for pair in pairs):
            pass

    def _takes_scale(self, first: Quantity, second: Quantity, edition: Edition) -> bool:
        """Note a quantity that hands on an input of another scale, as λ√fck does."""
        inputs = [name for name in second.names if name in self.scales and name in edition.quantities]
        alike = [name for name in inputs if edition.quantities[name].unit == first.unit]
        if first.short_name in self.scales or not alike:
            return False
        self.scales[first.short_name] = self.scales[alike[0]]
        if self.rules(first, second) == CHANGED:
            del self.scales[first.short_name]
        return first.short_name in self.scales

    def rules(self, first: Rule, second: Rule) -> Equivalence:
        if isinstance(first, Quantity) and isinstance(second, Quantity):
            scale = self.scales.get(second.short_name, 1.0)
            return min(self._cases(first.cases, cases, scale) for cases in _orders(second.cases))
        if isinstance(first, Check) and isinstance(second, Check):
            if _outline(first) != _outline(second):
                return CHANGED
            by_method = (self.rules(check, second.by_method[key]) for key, check in first.by_method.items())
            return _worst([*map(self._formulas, first.conditions, second.conditions), *by_method])
        if isinstance(first, Combination) and isinstance(second, Combination):
            is_alike = (first.kind, first.stands_for) == (second.kind, second.stands_for)
            return self._formulas(first.formula, second.formula) if is_alike else CHANGED
        assert isinstance(first, Option) and isinstance(second, Option)
        one, other = ((set(option.choices), option.to_try(None)) for option in (first, second))
        return SAME if one == other else CHANGED

    def _cases(self, first: tuple[Case, ...], second: tuple[Case, ...], scale: float) -> Equivalence:
        if len(first) != len(second):
            return CHANGED
        return _worst(
            each
            for a, b in zip(first, second, strict=True)
            for each in (
                self._formulas(a.when, b.when),
                self._formulas(a.formula, b.formula, scale),
                self._formulas(a.at_best, b.at_best, scale),
                _tables(a.table, b.table),
            )
        )

    def _formulas(self, first: Formula | None, second: Formula | None, scale: float = 1.0) -> Equivalence:
        """Quantities that only one of the formulas names are written out, in case it only names a part."""
        if first is None or second is None:
            return SAME if first is second else CHANGED
        a, b, best = first.tree, second.tree, CHANGED
        for _ in range(_DEEPEST_HELPER + 1):
            scaled = {name: _times(self.scales[name], Name(name)) for name in names_in(b) if name in self.scales}
            converted = bool(scaled) or _systems(a) != _systems(b)
            best = min(best, _trees(_times(scale, a), _substitute(b, scaled), converted))
            one_sided = set(names_in(a)) ^ set(names_in(b))
            if best == SAME or not one_sided:
                break
            a, b = (
                _substitute(tree, {name: helpers[name] for name in one_sided if name in helpers})
                for tree, helpers in zip((a, b), self._helpers, strict=True)
            )
        return best


def _substitute(node: Node, trees: Mapping[str, Node]) -> Node:
    if isinstance(node, Operation):
        return Operation(node.operator, tuple(_substitute(part, trees) for part in node.arguments))
    return trees.get(node.name, node) if isinstance(node, Name) else node


def _times(factor: float, node: Node) -> Node:
    return node if factor == 1 else Operation("*", (Number(factor, repr(factor)), node))


def _helpers(edition: Edition) -> dict[str, Node]:
    """Quantities that are one formula, the same for every member type."""
    overridden = {rule.short_name for rule in edition.quantities.values() if rule.member_type}
    plain = ((name, rule.cases[0]) for name, rule in edition.quantities.items() if rule.short_name not in overridden)
    return {name: case.formula.tree for name, case in plain if case.formula and not case.when}


def _scale(first: Node, second: Node) -> float | None:
    """The factor between formulas that are one root of a strength, taken in different units."""
    if first == second or _systems(first) == _systems(second) or not names_in(first):
        return None
    a, b = form_of(first), form_of(second)
    if a.shape != b.shape or not a.numbers or not a.numbers[0] or not any(map(_is_root, walk(first))):
        return None
    rest = _forms(Form("", a.numbers[1:]), Form("", b.numbers[1:]), converted=True)
    factor = b.numbers[0] / a.numbers[0]
    return factor if rest < CHANGED and not 0.5 < factor < 2 else None


def _is_root(node: Node) -> bool:
    return isinstance(node, Operation) and node.operator in ("sqrt", "cbrt")


def _orders(cases: tuple[Case, ...]) -> Iterator[tuple[Case, ...]]:
    """Two cases can be written either way round."""
    yield cases
    if len(cases) == 2 and (when := cases[0].when) and not cases[1].when:
        opposite = Formula(f"not ({when.text})", Operation("not", (when.tree,)), when.names)
        first, second = cases
        yield (
            Case(second.citation, opposite, second.formula, unknown=second.unknown),
            Case(first.citation, None, first.formula, unknown=first.unknown),
        )


def _outline(check: Check) -> tuple[object, ...]:
    stated = tuple(formula is None for formula in (check.only_if, check.when, check.require))
    provisos = len(check.exempt), [each.unless_failed for each in check.not_checked]
    weight = check.advisory, check.advisory_if_open and check.advisory_if_open.tree
    return check.scope, weight, stated, provisos, set(check.by_method)


def _trees(first: Node, second: Node, converted: bool) -> Equivalence:
    if first == second:
        return SAME
    if set(names_in(first)) != set(names_in(second)):
        return CHANGED
    a, b = form_of(first), form_of(second)
    if a.shape != b.shape:
        return SAME if are_equal(first, second) else CHANGED
    return _forms(a, b, converted)


def _tables(first: Table | None, second: Table | None) -> Equivalence:
    if first is None or second is None:
        return SAME if first is second else CHANGED
    a, b = (Form(f"{len(t.points)} {t.holds_below} {t.holds_above}", (*t.points, *t.values)) for t in (first, second))
    converted = _system(parse_unit(first.by_unit).factor) != _system(parse_unit(second.by_unit).factor)
    return _worst(
        (_trees(first.by.tree, second.by.tree, converted), _forms(a, b, converted) if a.shape == b.shape else CHANGED)
    )


def _forms(first: Form, second: Form, converted: bool) -> Equivalence:
    pairs = zip(first.numbers, second.numbers, strict=True)
    size = max((abs(b / a - 1) if a else math.inf for a, b in pairs if a != b), default=0.0)
    if size <= ROUND_OFF:
        return SAME
    return Equivalence(1, size) if converted and size <= LARGEST_ROUNDING else CHANGED


def _worst(found: Iterable[Equivalence]) -> Equivalence:
    return max(found, default=SAME)


def _system(factor: float) -> float:
    """Units that are a power of ten apart convert exactly, and count as one system."""
    return round(math.log10(factor), 9) % 1


def _systems(node: Node) -> set[float]:
    symbols = (each.name for each in walk(node) if isinstance(each, UnitSymbol))
    return {round(_system(SYMBOLS[name].factor), 6) for name in symbols} - {0.0}
