"""Formulas in one unit of force and one of length, as the codes print them and a calculator takes them."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from functools import cache

from rcrules import units
from rcrules.rulebook.arithmetic import ROUND_OFF, word_code
from rcrules.rulebook.formula import Choice, Name, Node, Number, Operation, UnitSymbol

_ONE = Number(1.0, "1")
Calculation = Callable[[Mapping[str, float]], float]


@cache
def coherent_unit(unit: str, system: str) -> str:
    """The unit that a value has in a system's formulas."""
    dimension, (force, length) = units.parse_unit(unit).dimension, units.COHERENT[system]
    if dimension == units.STRESS:
        return units.SYSTEMS[system]["strength"]
    return "deg" if unit == "deg" else dimension.spell(force, length)


@cache
def scale(unit: str, system: str) -> float:
    """The internal value of one coherent unit. An angle stays in radians."""
    return 1.0 if unit == "deg" else units.parse_unit(coherent_unit(unit, system)).factor


@cache
def symbol_value(name: str, system: str) -> float:
    return units.SYMBOLS[name].factor / scale(name, system)


def without_units(node: Node, system: str) -> Node:
    """Leave out the unit symbols that are 1 in this system: sqrt(fck*MPa) is sqrt(fck) in N and mm."""
    return _strip(node, system) or _ONE


def _strip(node: Node, system: str) -> Node | None:
    if isinstance(node, UnitSymbol):
        return None if node.name != "kg" and math.isclose(symbol_value(node.name, system), 1) else node
    if not isinstance(node, Operation):
        return node
    first, *rest = (_strip(argument, system) for argument in node.arguments)
    if node.operator in ("*", "/") and (rest[0] is None or (first is None and node.operator == "*")):
        return first or rest[0]
    if node.operator == "**" and first is None:
        return None
    return Operation(node.operator, tuple(part or _ONE for part in (first, *rest)))


def _at_most(left: float, right: float) -> bool:
    return left <= right or left - right <= ROUND_OFF * min(abs(left), abs(right))


OPERATIONS: dict[str, Callable[..., float]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b if b else a * math.inf,
    "**": math.pow,
    "neg": lambda a: -a,
    "<=": _at_most,
    ">=": lambda a, b: _at_most(b, a),
    "<": lambda a, b: not _at_most(b, a),
    ">": lambda a, b: not _at_most(a, b),
    "==": lambda a, b: _at_most(a, b) and _at_most(b, a),
    "!=": lambda a, b: not (_at_most(a, b) and _at_most(b, a)),
    "and": lambda *values: all(values),
    "or": lambda *values: any(values),
    "not": lambda a: not a,
    "given": lambda a: not math.isnan(a),
    "min": min,
    "max": max,
    "abs": abs,
    "cot": lambda a: math.cos(a) / math.sin(a),
    **{
        name: getattr(math, name)
        for name in ("sqrt", "cbrt", "sin", "cos", "tan", "atan", "exp", "log", "floor", "ceil")
    },
}


def calculation(node: Node, system: str) -> Calculation:
    """A formula as a function of single coherent values. The report uses it to test the numbers that it prints."""
    inner = _compile(node, system)

    def guarded(values: Mapping[str, float]) -> float:
        try:
            return inner(values)
        except (ValueError, ArithmeticError):
            return math.nan

    return guarded


def _compile(node: Node, system: str) -> Calculation:
    if isinstance(node, Name):
        name = node.name
        return lambda values: values[name]
    if isinstance(node, Operation):
        function, parts = OPERATIONS[node.operator], [_compile(argument, system) for argument in node.arguments]
        if len(parts) == 2:
            left, right = parts
            return lambda values: function(left(values), right(values))
        return lambda values: function(*[part(values) for part in parts])
    if isinstance(node, Choice):
        constant = word_code(node.word)
    else:
        constant = node.value if isinstance(node, Number) else symbol_value(node.name, system)
    return lambda values: constant
