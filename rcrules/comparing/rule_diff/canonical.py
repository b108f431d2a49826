"""Bring a formula to a canonical form: a shape, and its coefficients in internal units.

SymPy multiplies the formula out. It gets the parsed tree, never text. Two formulas of one shape differ only in
their coefficients, which tells a rounded conversion from a different rule.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

import sympy

from rcrules.rulebook.formula import (
    COMPARISONS,
    Choice,
    Name,
    Node,
    Number,
    Operation,
    UnitSymbol,
    constant_value,
    gives_condition,
    walk,
)
from rcrules.rulebook.unparsing import spell
from rcrules.units import SYMBOLS

_ARITHMETIC = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "neg": operator.neg,
    "sqrt": sympy.sqrt,
    "cbrt": sympy.cbrt,
}
_SCALING = ("min", "max", "abs", "either")  # f(k*x) is k*f(x) for a positive k
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==", "and": "or", "or": "and"}
# A formula that multiplies out to more than this is compared as it is written.
_MOST_TERMS = 400


class Form(NamedTuple):
    shape: str
    numbers: tuple[float, ...] = ()

    @classmethod
    def join(cls, kind: str, parts: Iterable[Form]) -> Form:
        listed = list(parts)
        return cls(f"{kind}({','.join(p.shape for p in listed)})", tuple(n for p in listed for n in p.numbers))


@cache
def form_of(node: Node) -> Form:
    try:
        if _size(node) <= _MOST_TERMS:
            return _condition(node, False) if gives_condition(node) else _flat(_terms(_expression(node)))
    except (ArithmeticError, TypeError):  # a division by zero, or the root of a negative number
        pass
    return Form(spell(node))


def are_equal(first: Node, second: Node) -> bool:
    """For fractions, which are equal only over a common denominator."""
    if any(gives_condition(node) or _size(node) > _MOST_TERMS // 10 for node in (first, second)):
        return False
    above, _ = (_expression(first) - _expression(second)).as_numer_denom()
    return sympy.expand(above) == 0


def _size(node: Node) -> float:
    """A bound on the work of multiplying out."""
    if not isinstance(node, Operation):
        return 1
    sizes = [min(_size(argument), 1e4) for argument in node.arguments]
    if node.operator == "**":
        power = math.ceil(abs(constant_value(node.arguments[1]) or 1))
        is_nested = sum(isinstance(n, Operation) and n.operator == "**" for n in walk(node)) > 1
        return sizes[0] ** power * (power if is_nested else 1) + sizes[1] - 1
    return math.prod(sizes) if node.operator in ("*", "/") else sum(sizes)


def _expression(node: Node) -> Any:
    match node:
        case Number(text="inf" | "true" | "false" as text) | Name(text):
            return sympy.Symbol(text, real=True)
        case Choice(word):
            return sympy.Symbol(repr(word))
        case Number(value):
            return _exact(value)
        case UnitSymbol(name):
            return _exact(SYMBOLS[name].factor)
    arguments = [_expression(argument) for argument in node.arguments]
    if node.operator in _ARITHMETIC:
        return _ARITHMETIC[node.operator](*arguments)
    function = sympy.Function(node.operator, real=True)
    if node.operator in _SCALING and node.operator != "abs":
        flat = {inner for each in arguments for inner in (each.args if each.func == function else (each,))}
        arguments = sorted(flat, key=sympy.default_sort_key)
    return function(*arguments)


def _exact(value: float) -> Any:
    """A decimal as the fraction that it was written as; pi and conversion factors stay inexact."""
    return sympy.Rational(repr(value)) if float(f"{value:.9g}") == value else sympy.Float(value)


_Term = tuple[Form, float]  # a product of names and functions, and its coefficient


def _terms(expression: Any) -> list[_Term]:
    terms = []
    for term in sympy.Add.make_args(sympy.expand(expression, force=True)):
        coefficient, factors = 1.0, []
        for factor in sympy.Mul.make_args(term):
            if factor.is_number and not factor.atoms(sympy.Function):
                coefficient *= float(factor)
            else:
                form, scale = _factor(factor)
                coefficient *= scale
                factors.append(form)
        terms.append((Form.join("*", sorted(factors)) if factors else Form("~"), coefficient))  # "~" sorts last
    return sorted(terms)


def _factor(factor: Any) -> _Term:
    base, power = factor.as_base_exp()
    if not power.is_number:
        return Form.join("**", (_flat(_terms(base)), _flat(_terms(power)))), 1.0
    if base.is_Symbol:
        form, scale = Form(base.name), 1.0
    elif not base.is_Function:
        (form,), scale = _scaled([_terms(base)])
    elif base.func.__name__.lower() in _SCALING:
        parts, scale = _scaled([_terms(argument) for argument in base.args])
        form = Form.join(base.func.__name__.lower(), parts)
    else:
        form, scale = Form.join(base.func.__name__, (_flat(_terms(argument)) for argument in base.args)), 1.0
    return Form(f"{form.shape}^{float(power):.9g}", form.numbers), scale ** float(power)


def _scaled(sums: list[list[_Term]]) -> tuple[list[Form], float]:
    """Sums in a fixed order, divided by the size of their first coefficient."""
    sums = sorted(sums, key=lambda terms: ([form.shape for form, _ in terms], _flat(terms)))
    scale = abs(next((coefficient for terms in sums for _, coefficient in terms if coefficient), 1.0))
    return [_flat([(form, coefficient / scale) for form, coefficient in terms]) for terms in sums], scale


def _flat(terms: list[_Term]) -> Form:
    return Form.join("+", (Form(form.shape, (coefficient, *form.numbers)) for form, coefficient in terms))


def _condition(node: Node, denied: bool) -> Form:
    if not isinstance(node, Operation) or node.operator not in ("not", *_OPPOSITE):
        return Form(f"{'not ' if denied else ''}{spell(node)}")
    if node.operator == "not":
        return _condition(node.arguments[0], not denied)
    relation = _OPPOSITE[node.operator] if denied else node.operator
    if relation not in COMPARISONS:
        return Form.join(relation, sorted({_condition(part, denied) for part in _operands(node)}))
    left, right = map(_expression, node.arguments)
    terms = _terms(right - left if relation.startswith(">") else left - right)
    if relation in ("==", "!=") and terms[0][1] < 0:
        terms = [(form, -coefficient) for form, coefficient in terms]
    return Form.join(relation.replace(">", "<"), _scaled([terms])[0])


def _operands(node: Operation) -> Iterable[Node]:
    for part in node.arguments:
        yield from _operands(part) if isinstance(part, Operation) and part.operator == node.operator else (part,)
