"""Evaluate a formula's tree over arrays.

Every value is a float. NaN is "unknown", a condition is 1, 0 or NaN, and a word is its code.
"""

from __future__ import annotations

import zlib
from collections.abc import Callable
from functools import cache, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rcrules.rulebook.formula import Name, Node, Number, Operation, UnitSymbol
from rcrules.units import SYMBOLS

Array = NDArray[Any]

# Values this close are equal, so that a unit conversion cannot move one across its limit.
ROUND_OFF = 1e-9


@cache
def word_code(word: str) -> float:
    return float(zlib.crc32(word.encode()))


def at_most(left: Array, right: Array) -> Array:
    holds = np.less_equal(left, right)
    if (np.ndim(left) == 0 and left == 0) or (np.ndim(right) == 0 and right == 0) or holds.all():
        return holds
    return holds | (left - right <= ROUND_OFF * np.minimum(np.abs(left), np.abs(right)))


def _comparison(test: Callable[[Array, Array], Array]) -> Callable[[Array, Array], Array]:
    def compare(left: Array, right: Array) -> Array:
        holds, unknown = np.asarray(test(left, right), dtype=float), np.isnan(left) | np.isnan(right)
        return np.where(unknown, np.nan, holds) if unknown.any() else holds

    return compare


def _logic(decisive: float) -> Callable[..., Array]:
    """`and` and `or`: one decisive value settles the matter even if the others are unknown."""

    def pair(left: Array, right: Array) -> Array:
        found = (np.maximum if decisive else np.minimum)(left, right)
        return np.where((left == decisive) | (right == decisive), decisive, found) if np.isnan(found).any() else found

    return lambda *values: reduce(pair, values)


OPERATIONS: dict[str, Callable[..., Array]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    # NaN**0 and 1**NaN are 1 in IEEE arithmetic, which would hide an unknown.
    "**": lambda base, exponent: np.where(np.isnan(base) | np.isnan(exponent), np.nan, np.power(base, exponent)),
    "neg": np.negative,
    "<=": _comparison(at_most),
    ">=": _comparison(lambda left, right: at_most(right, left)),
    "<": _comparison(lambda left, right: ~at_most(right, left)),
    ">": _comparison(lambda left, right: ~at_most(left, right)),
    "==": _comparison(lambda left, right: at_most(left, right) & at_most(right, left)),
    "!=": _comparison(lambda left, right: ~(at_most(left, right) & at_most(right, left))),
    "and": _logic(0.0),
    "or": _logic(1.0),
    "not": lambda value: 1.0 - value,
    "given": lambda value: 1.0 - np.isnan(value),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "cot": lambda angle: np.cos(angle) / np.sin(angle),
    "atan": np.arctan,
    **{name: getattr(np, name) for name in ("sqrt", "cbrt", "abs", "sin", "cos", "tan", "exp", "log", "floor", "ceil")},
}


def evaluate(node: Node, value_of: Callable[[str], Any]) -> Array:
    with np.errstate(all="ignore"):
        return _evaluate(node, value_of)


def _evaluate(node: Node, value_of: Callable[[str], Any]) -> Any:
    if isinstance(node, Name):
        return value_of(node.name)
    if isinstance(node, Operation):
        return OPERATIONS[node.operator](*[_evaluate(argument, value_of) for argument in node.arguments])
    if isinstance(node, Number):
        return np.float64(node.value)
    return np.float64(SYMBOLS[node.name].factor if isinstance(node, UnitSymbol) else word_code(node.word))
