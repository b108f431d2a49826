"""Folded formulas as lines of symbols, numbers and a result that a calculator gives from those numbers."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache

from rcrules import units
from rcrules.reporting.calculation.folding import Relation, Side, Value, Values, size_of
from rcrules.reporting.labels import labels
from rcrules.reporting.numbers import DIGITS, in_units, number, rounded
from rcrules.reporting.typesetting import Typesetter
from rcrules.reporting.typesetting.coherent import calculation, scale, without_units
from rcrules.reporting.typesetting.inline import Inline
from rcrules.reporting.typesetting.setter import SIGNS, Set
from rcrules.rulebook.formula import Name, Node, Number, Operation, names_in

# The first of these with which the printed numbers give the printed result is used.
_DIGITS = (DIGITS, 5, 6, 8, 12)
_AGREEMENT = 6e-4
# The most parts that a one-line check prints with numbers, and with symbols alone.
_WITH_NUMBERS, _WITH_SYMBOLS = 9, 19
_LONG = 1e7  # a number that takes a power of ten

Scale = Callable[[str, str], float]  # the internal value of what is written as 1, by a rule's unit and the system


@cache
def _usual(unit: str, system: str) -> float:
    return 1.0 if unit == "deg" else units.parse_unit(units.display_unit(unit, system)).factor


@cache
def _large(unit: str, system: str) -> float:
    """Lengths in metres or feet, as statics is done."""
    force, length, *rest = units.parse_unit(unit).dimension.powers
    if force or any(rest) or not length:
        return _usual(unit, system)
    return float(units.parse_unit(units.STRIP[system]).factor ** length)


class Equations:
    def __init__(self, markup: Inline, values: Values, shown_system: str, lang: str) -> None:
        self.markup, self.values, self.shown_system, self.lang = markup, values, shown_system, lang
        self.system = values.system
        self.setter = Typesetter(markup, self.system, labels(lang) | {"given": labels(lang)["is_given"]})
        self.equals = markup.infix("=")

    def symbol(self, value: Value) -> Set:
        return self.setter.glyphs(value.symbol) if value.symbol else self.setter.word(value.title.get(self.lang))

    def amount(self, value: float, unit: str, digits: int = DIGITS) -> str:
        """In the units of the edition's formulas, and again in the project's if they differ."""
        if math.isnan(value):
            return self.markup.word("?")
        own, shown = (_amount(value, unit, system, digits) for system in (self.system, self.shown_system))
        return self.markup.amount(own if own == shown or not value else f"{own} ({shown})")

    def stated(self, value: Value) -> str:
        return self.symbol(value).text + self.equals + self.amount(value.value, value.unit)

    def worked(self, value: Value) -> str:
        steps = self._steps(value.tree, value.value, value.unit) if value.tree else []
        line = self.equals.join([self.symbol(value).text, *steps, self.amount(value.value, value.unit)])
        return line + self.sign(value.cap[0]) + self.symbol(value.cap[1]).text if value.cap else line

    def sign(self, operator: str) -> str:
        return self.markup.infix(SIGNS.get(operator, operator))

    def relation(self, relation: Relation, *, is_brief: bool = False) -> str:
        """A brief one has no lines above it, so it opens what it can of the values that are not worked out."""
        digits = _telling_digits(relation, self.system)
        sides = [relation.left, relation.right]
        if is_brief:
            sides = [side._replace(tree=self._opened(side.tree)) for side in sides]
        size = sum(size_of(without_units(side.tree, self.system)) for side in sides)
        size += sum(2 * (abs(each.value) >= _LONG) for side in sides for each in self.values.within(side.tree))
        left, right = (
            self._side(side, relation.unit, digits, is_brief, with_numbers=not is_brief or size <= _WITH_NUMBERS + 1)
            for side in sides
        )
        return left + self.sign(relation.operator) + right

    def _side(self, side: Side, unit: str, digits: int, is_brief: bool, with_numbers: bool) -> str:
        amount, value = self.amount(side.value, unit, digits), self.values.of(side.tree)
        if not names_in(side.tree) or (value and (value.is_constant or (is_brief and not value.symbol))):
            return amount
        steps = self._steps(side.tree, side.value, unit)
        return self.equals.join([*steps[: None if with_numbers else 1], amount])

    def _opened(self, node: Node) -> Node:
        node = self._with_constants(node)
        while (wider := self._with_constants(self._one_deeper(node))) != node:
            if size_of(without_units(wider, self.system)) > _WITH_SYMBOLS:
                break
            node = wider
        return node

    def _one_deeper(self, node: Node) -> Node:
        if isinstance(node, Operation):
            return Operation(node.operator, tuple(map(self._one_deeper, node.arguments)))
        value = self.values.of(node)
        if value is None or value.tree is None or value.is_printed:
            return node
        return node if any(each.solution for each in self.values.within(value.tree)) else value.tree

    def _with_constants(self, node: Node) -> Node:
        if isinstance(node, Operation):
            first, *rest = parts = tuple(map(self._with_constants, node.arguments))
            if node.operator in ("*", "/") and isinstance(rest[0], Number) and rest[0].value == 1:
                return first
            if node.operator == "*" and isinstance(first, Number) and first.value == 1:
                return rest[0]
            return Operation(node.operator, parts)
        value = self.values.of(node)
        if value and value.is_constant and value.unit != "deg" and value.value > 0:
            exact = value.value / scale(value.unit, self.system)
            if math.isclose(rounded(exact, DIGITS), exact):
                return Number(exact, number(exact))
        return node

    def _steps(self, tree: Node, result: float, unit: str) -> list[str]:
        """With symbols, and with numbers if they add anything."""
        tree = without_units(tree, self.system)
        symbolic = "".join(self.setter.line(tree, lambda key: self.symbol(self.values[key]), numeric=False))
        used = {key: self.values[key] for key in names_in(tree)}
        if isinstance(tree, Name) or not used or any(math.isnan(each.value) for each in used.values()):
            return [symbolic]
        scaling, digits, is_in_large = self._fit(tree, used, result, unit)
        leaves = {key: self._leaf(value, scaling, digits) for key, value in used.items()}
        steps = [symbolic, "".join(self.setter.line(tree, leaves.__getitem__, numeric=True))]
        if is_in_large:
            large = f"{number(result / _large(unit, self.system))} {units.STRIP[self.system]}"
            steps.append(self.markup.amount(large.replace("-", "−")))
        return steps

    def _fit(self, tree: Node, used: dict[str, Value], result: float, unit: str) -> tuple[Scale, int, bool]:
        """The units in which the numbers read most like those above them, the digits that they need, and
        whether they give a length in metres or feet."""
        calculate, system = calculation(tree, self.system), self.system
        is_mixed = any(_usual(each, system) != scale(each, system) for each in (unit, *(v.unit for v in used.values())))
        trials: list[tuple[Scale, Scale]] = [(_usual, _usual), (_large, _usual), *[(_large, _large)] * (unit == "mm")]
        scaling: Scale = scale
        is_in_large = False
        for trial, outcome in trials if is_mixed else ():
            found = calculate({key: each.value / trial(each.unit, system) for key, each in used.items()})
            if math.isclose(found, result / outcome(unit, system), rel_tol=1e-7):
                scaling, is_in_large = trial, outcome is _large
                break
        exact = {key: each.value / scaling(each.unit, system) for key, each in used.items()}
        wanted = calculate(exact)
        for digits in _DIGITS if math.isfinite(wanted) else ():
            printed = {key: _as_read(exact[key], digits, each.unit) for key, each in used.items()}
            if math.isclose(calculate(printed), wanted, rel_tol=_AGREEMENT):
                return scaling, digits, is_in_large
        return scaling, DIGITS, is_in_large

    def _leaf(self, value: Value, scaling: Scale, digits: int) -> Set:
        if value.unit == "deg":
            return self.setter.number(math.degrees(value.value), digits, degrees=True)
        factor = scaling(value.unit, self.system)
        power = math.log10(_usual(value.unit, self.system) / factor)
        is_thousands = power > 2 and math.isclose(power, round(power)) and value.value and math.isfinite(value.value)
        return self.setter.number(value.value / factor, digits, power=round(power) if is_thousands else 0)


def _as_read(value: float, digits: int, unit: str) -> float:
    if unit == "deg":
        return math.radians(rounded(math.degrees(value), digits))
    return float(f"{value:.{digits}g}")


def _amount(value: float, unit: str, system: str, digits: int) -> str:
    shown, spelt = in_units(value, unit, system)
    return f"{number(shown, digits)} {spelt}".strip().replace(" °", "°").replace("-", "−", value < 0)


def _telling_digits(relation: Relation, system: str) -> int:
    """Enough to show that a strict comparison holds."""
    sides = (relation.left.value, relation.right.value)
    for digits in _DIGITS if relation.operator in ("<", ">", "!=") else ():
        if len({_amount(side, relation.unit, system, digits) for side in sides}) == 2:
            return digits
    return DIGITS
