"""Find what a formula gives: a value with a dimension, a condition or a word."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from enum import Enum
from fractions import Fraction

from rcrules.errors import suggestion
from rcrules.rulebook.formula import (
    COMPARISONS,
    PURE_FUNCTIONS,
    Choice,
    FormulaError,
    Name,
    Node,
    Number,
    Operation,
    UnitSymbol,
    constant_value,
)
from rcrules.units import NUMBER, SYMBOLS, Dimension


class Special(Enum):
    CONDITION = "a condition"
    ANY = "zero"  # zero, infinity and unknown values fit every dimension

    def __str__(self) -> str:
        return self.value


Kind = Dimension | Special | tuple[str, ...]  # a tuple holds the words that a choice can be


def kind_of(node: Node, kind_of_name: Callable[[str], Kind]) -> Kind:
    match node:
        case Number(text="true" | "false"):
            return Special.CONDITION
        case Number(value):
            return Special.ANY if value in (0, math.inf) else NUMBER
        case UnitSymbol(name):
            return SYMBOLS[name].dimension
        case Name(name):
            return kind_of_name(name)
        case Choice(word):
            return (word,)
        case Operation():
            return _operation(node, [kind_of(argument, kind_of_name) for argument in node.arguments])


def require_condition(kind: Kind) -> None:
    if kind not in (Special.CONDITION, Special.ANY):
        raise FormulaError("expected a condition, such as a <= b")


def require_dimension(kind: Kind, dimension: Dimension, what: str) -> None:
    if kind not in (dimension, Special.ANY):
        raise FormulaError(f"dimensions differ: the formula gives {_words(kind)}, but {what} is {dimension}")


def _operation(node: Operation, kinds: Sequence[Kind]) -> Kind:
    operator = node.operator
    if operator == "either":
        raise FormulaError("either() belongs in load combinations only")
    if operator == "given":
        if not isinstance(node.arguments[0], Name):
            raise FormulaError("given() takes a name")
    elif operator in ("and", "or", "not"):
        for kind in kinds:
            require_condition(kind)
    elif operator in ("==", "!=") and any(isinstance(kind, tuple) for kind in kinds):
        _compare_words(node, kinds)
    elif operator in COMPARISONS:
        _shared_dimension(operator, kinds)
    else:
        return _arithmetic(node, kinds)
    return Special.CONDITION


def _arithmetic(node: Operation, kinds: Sequence[Kind]) -> Kind:
    operator = node.operator
    if operator in ("+", "-", "neg", "abs", "min", "max"):
        return _shared_dimension(operator, kinds)
    first, *rest = (_dimension(operator, kind) or NUMBER for kind in kinds)
    if operator in ("*", "/"):
        return first * rest[0] if operator == "*" else first / rest[0]
    if operator in PURE_FUNCTIONS:
        require_dimension(first, NUMBER, f"what {operator}() takes")
        return NUMBER
    if operator == "**":
        require_dimension(rest[0], NUMBER, "an exponent")
    exponent = {"sqrt": 1 / 2, "cbrt": 1 / 3}.get(operator) or constant_value(node.arguments[-1])
    if first == NUMBER:
        return NUMBER
    if exponent is None:
        raise FormulaError("a value with a unit needs a fixed exponent; divide it by its unit first")
    return first ** (int(exponent) if exponent.is_integer() else Fraction(exponent).limit_denominator(1000))


def _dimension(operator: str, kind: Kind) -> Dimension | None:
    if kind is Special.ANY:
        return None
    if not isinstance(kind, Dimension):
        raise FormulaError(f"'{operator}' needs numbers, not {_words(kind)}")
    return kind


def _shared_dimension(operator: str, kinds: Sequence[Kind]) -> Kind:
    found = list(dict.fromkeys(dimension for kind in kinds if (dimension := _dimension(operator, kind))))
    if len(found) > 1:
        raise FormulaError(f"dimensions differ across '{operator}': {found[0]} and {found[1]}; is a unit missing?")
    return found[0] if found else Special.ANY


def _compare_words(node: Operation, kinds: Sequence[Kind]) -> None:
    words = [argument.word for argument in node.arguments if isinstance(argument, Choice)]
    allowed = next((k for a, k in zip(node.arguments, kinds, strict=True) if not isinstance(a, Choice)), None)
    if len(words) != 1 or not isinstance(allowed, tuple):
        raise FormulaError('a choice is compared with one quoted word, as in support == "simple"')
    if words[0] not in allowed:
        raise FormulaError(f"'{words[0]}' is not one of {', '.join(allowed)}{suggestion(words[0], allowed)}")


def _words(kind: Kind) -> str:
    return "a word" if isinstance(kind, tuple) else str(kind)
