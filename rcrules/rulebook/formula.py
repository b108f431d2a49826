"""Parse a formula into a tree. The one tree is evaluated, dimension-checked, typeset and compared.

Python's parser reads the text, and only an allow-list of plain mathematics gets through.
"""

from __future__ import annotations

import ast
import math
import operator
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from rcrules import limits
from rcrules.errors import suggestion
from rcrules.units import SYMBOLS


@dataclass(frozen=True)
class Number:
    value: float
    text: str  # as written, so that 0.70 keeps its zero


@dataclass(frozen=True)
class Name:
    """A quantity, table, option, input or solver output."""

    name: str


@dataclass(frozen=True)
class UnitSymbol:
    name: str


@dataclass(frozen=True)
class Choice:
    """A quoted word, which an option or input is compared with."""

    word: str


@dataclass(frozen=True)
class Operation:
    """An operator (+ - * / ** neg < <= > >= == != and or not) or a function, with its arguments."""

    operator: str
    arguments: tuple[Node, ...]

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for argument in self.arguments for name in names_in(argument)))


Node = Number | Name | UnitSymbol | Choice | Operation

CONSTANTS = {"pi": math.pi, "inf": math.inf, "true": 1.0, "false": 0.0}
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
PURE_FUNCTIONS = ("sin", "cos", "tan", "cot", "atan", "exp", "log", "floor", "ceil")
VARIADIC_FUNCTIONS = ("min", "max", "either")
FUNCTIONS = ("sqrt", "cbrt", "abs", "given", *PURE_FUNCTIONS, *VARIADIC_FUNCTIONS)
RESERVED = frozenset({*CONSTANTS, *FUNCTIONS, *SYMBOLS})

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.And: "and", ast.Or: "or", ast.Not: "not", ast.USub: "neg",
}  # fmt: skip
_ARITHMETIC: dict[str, Callable[..., float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "neg": operator.neg,
    "abs": abs, "min": min, "max": max, "either": max, "cot": lambda angle: 1 / math.tan(angle),
    **{name: getattr(math, name) for name in ("sqrt", "cbrt", *PURE_FUNCTIONS) if name != "cot"},
}  # fmt: skip


class FormulaError(ValueError):
    """A formula is not plain, sound mathematics."""


@dataclass(frozen=True, eq=False)  # `parse` gives one object for each text
class Formula:
    text: str
    tree: Node
    names: tuple[str, ...]  # in the written order

    def __reduce__(self) -> tuple[Any, ...]:
        return parse, (self.text,)


@cache
def parse(text: str) -> Formula:
    if len(text) > limits.FORMULA_CHARACTERS:
        raise FormulaError(f"a formula may have at most {limits.FORMULA_CHARACTERS} characters")
    if text != (plain := " ".join(text.split())):
        return parse(plain)
    if "#" in text:
        raise FormulaError(f"'{text}' has a '#', which would hide the rest of the formula")
    try:
        with warnings.catch_warnings(action="ignore"):
            source = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError(f"cannot read '{text}'; check its brackets, and write products with *") from None
    tree = _convert(source, text.encode(), depth=0)
    return Formula(text, tree, names_in(tree))


def walk(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Operation):
        for argument in node.arguments:
            yield from walk(argument)


def names_in(node: Node) -> tuple[str, ...]:
    if isinstance(node, Operation):
        return node.names
    return (node.name,) if isinstance(node, Name) else ()


def gives_condition(node: Node) -> bool:
    if isinstance(node, Operation):
        return node.operator in (*COMPARISONS, "and", "or", "not", "given")
    return isinstance(node, Number) and node.text in ("true", "false")


def constant_value(node: Node) -> float | None:
    """The value of a plain number or fraction such as -1 or 2/3; None for anything else."""
    match node:
        case Number(value):
            return value
        case Operation("neg", (inner,)) if (magnitude := constant_value(inner)) is not None:
            return -magnitude
        case Operation("/", (above, Number(below))) if below and (top := constant_value(above)) is not None:
            return top / below
    return None


def _convert(node: ast.expr, source: bytes, depth: int) -> Node:
    if depth > limits.FORMULA_DEPTH:
        raise FormulaError(f"a formula may nest at most {limits.FORMULA_DEPTH} operations; split it up")

    def operation(operator: str, *arguments: ast.expr) -> Operation:
        return Operation(operator, tuple(_convert(argument, source, depth + 1) for argument in arguments))

    if isinstance(node, ast.Name):
        return _named(node.id)
    written = source[node.col_offset : node.end_col_offset].decode()
    match node:
        case ast.Constant(value=str(word)):
            return Choice(word)
        case ast.Constant(value=bool(flag)):
            return Number(float(flag), written.lower())
        case ast.Constant(value=int() | float()) if not written.lower().startswith(("0x", "0o", "0b")):
            if not math.isfinite(float(written)):
                raise FormulaError(f"the number {written} is too large")
            return Number(float(written), written)
        case ast.UnaryOp(op=ast.UAdd()):
            return _convert(node.operand, source, depth + 1)
        case ast.UnaryOp(op=unary) if type(unary) in _OPERATORS:
            return operation(_OPERATORS[type(unary)], node.operand)
        case ast.BinOp(op=ast.BitXor()):
            raise FormulaError(f"write the power in '{written}' with **, not ^")
        case ast.BinOp(op=binary) if type(binary) in _OPERATORS:
            return _limit_exponent(operation(_OPERATORS[type(binary)], node.left, node.right))
        case ast.BoolOp():
            return operation(_OPERATORS[type(node.op)], *node.values)
        case ast.Compare() if all(type(op) in _OPERATORS for op in node.ops):
            sides = [node.left, *node.comparators]
            links = [operation(_OPERATORS[type(op)], *sides[i : i + 2]) for i, op in enumerate(node.ops)]
            return links[0] if len(links) == 1 else Operation("and", tuple(links))
        case ast.Call(func=ast.Name(id=function), keywords=[]):
            _check_call(function, len(node.args))
            return operation(function, *node.args)
    raise FormulaError(f"'{written}' is not plain mathematics")


@cache
def _named(name: str) -> Node:
    if name in CONSTANTS:
        return Number(CONSTANTS[name], name)
    return UnitSymbol(name) if name in SYMBOLS else Name(name)


def _check_call(function: str, count: int) -> None:
    if function not in FUNCTIONS:
        raise FormulaError(f"'{function}' is not a known function{suggestion(function, FUNCTIONS)}")
    if function in VARIADIC_FUNCTIONS and count < 2:
        raise FormulaError(f"{function}() takes two or more values")
    if function not in VARIADIC_FUNCTIONS and count != 1:
        raise FormulaError(f"{function}() takes one value")


def _limit_exponent(node: Operation) -> Operation:
    if node.operator == "**":
        exponent = node.arguments[1]
        is_tower = any(isinstance(part, Operation) and part.operator == "**" for part in walk(exponent))
        if is_tower or not _exponent_size(exponent) <= limits.FORMULA_EXPONENT:
            raise FormulaError(f"an exponent may be at most {limits.FORMULA_EXPONENT}, and may not hold a power")
    return node


def _exponent_size(exponent: Node) -> float:
    """A name may cancel, as in 1e9 + x - x. So with names, it is the least size over a wide range of their values."""
    if isinstance(exponent, Number):
        return exponent.value
    sizes = [abs(_worked_out(exponent, name)) for name in (1e-3, 0.5, 2.0, 30.0, 1e3, 1e6)]
    return min((size for size in sizes if not math.isnan(size)), default=0.0 if names_in(exponent) else math.inf)


def _worked_out(node: Node, name: float) -> float:
    if not isinstance(node, Operation):
        return (
            node.value
            if isinstance(node, Number)
            else SYMBOLS[node.name].factor
            if isinstance(node, UnitSymbol)
            else name
        )
    values = [_worked_out(argument, name) for argument in node.arguments]
    try:
        return float(_ARITHMETIC[node.operator](*values)) if node.operator in _ARITHMETIC else 1.0
    except (ArithmeticError, ValueError):
        return math.nan
