"""Expand an edition's load combinations for the load cases that a member has."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Iterator, Mapping, Sequence

from rcrules import limits
from rcrules.rulebook.formula import FormulaError, Name, Node, Number, Operation
from rcrules.rulebook.rules import Edition, weakest

Factors = dict[str, float]  # load case to its factor; a plain number stands under ""


def family(case: str, families: Collection[str]) -> str | None:
    """The edition's load case that a member's case belongs to: W for Wx."""
    return case if case in families else case[:1] if case[:1] in families and case[1:2] in "xyz+-_0123456789" else None


def factor_names(edition: Edition) -> list[str]:
    names = (name for rule in edition.combinations.values() for name in rule.formula.names)
    return [name for name in dict.fromkeys(names) if name not in edition.load_cases]


def alternatives(node: Node, cases: Collection[str], values: Mapping[str, float]) -> list[Factors]:
    """Every sum of factored cases that a formula stands for, one for each choice in its either()."""
    found = _alternatives(node, cases, values)
    if any("" in factors for factors in found):
        raise FormulaError("every term of a combination needs a load case")
    return found


def expand(
    edition: Edition, kind: str, cases: Sequence[str], values: Mapping[str, float]
) -> tuple[dict[str, Factors], str]:
    """The distinct combinations of one kind, by name, for a member's cases, and their weakest evidence."""
    by_family: dict[str, list[str]] = {}
    for case in sorted(cases):
        by_family.setdefault(family(case, edition.load_cases) or "", []).append(case)
    found: dict[frozenset[tuple[str, float]], Factors] = {}
    evidence = []
    for rule in edition.combinations.values():
        if rule.kind == kind:
            for factors in alternatives(rule.formula.tree, edition.load_cases, values):
                ways = [list(_ways(by_family.get(f, []), x, edition.load_cases[f])) for f, x in factors.items()]
                for terms in itertools.product(*ways):
                    if combined := {case: factor for term in terms for case, factor in term.items() if factor}:
                        is_new = found.setdefault(frozenset(combined.items()), combined) is combined
                        evidence += [rule.citation.evidence] * is_new
    return {_label(factors): factors for factors in found.values()}, weakest(evidence)


def _ways(cases: list[str], factor: float, nature: str) -> Iterator[Factors]:
    """How the cases of one family can act: together, or one direction at a time; and perhaps not at all."""
    factor = round(factor, 12)
    if nature == "reversible":
        yield from ({case: sign * factor} for case in cases for sign in (1, -1))
    elif cases:
        yield dict.fromkeys(cases, factor)
    if nature != "permanent" or not cases:
        yield {}


def _label(factors: Factors) -> str:
    terms = [f"{'-' if x < 0 else '+'} {round(abs(x), 6)}{case}" for case, x in factors.items()]
    return " ".join(terms).removeprefix("+ ")


def _alternatives(node: Node, cases: Collection[str], values: Mapping[str, float]) -> list[Factors]:
    match node:
        case Number(value):
            return [{"": value} if value else {}]
        case Name(name):
            return [{name: 1.0} if name in cases else {"": values[name]}]
        case Operation("either" | "+" | "-" | "*" | "/" | "neg" as operator, arguments):
            parts = [_alternatives(argument, cases, values) for argument in arguments]
            if operator == "either":
                return list(itertools.chain(*parts))
            if math.prod(map(len, parts)) > limits.COMBINATION_ALTERNATIVES:
                raise FormulaError(f"a combination may have at most {limits.COMBINATION_ALTERNATIVES} alternatives")
            return [_apply(operator, *sides) for sides in itertools.product(*parts)]
    raise FormulaError("a combination is a sum of factored load cases, with either() for alternatives")


def _apply(operator: str, left: Factors, right: Factors | None = None) -> Factors:
    if right is None:
        return {case: -factor for case, factor in left.items()}
    if operator in "+-":
        sign = 1 if operator == "+" else -1
        return {case: left.get(case, 0.0) + sign * right.get(case, 0.0) for case in left | right}
    if operator == "*" and set(left) <= {""}:
        left, right = right, left
    number = right.get("", 0.0)
    if set(right) - {""} or (operator == "/" and not number):
        raise FormulaError("a load case can be multiplied or divided by a number only")
    return {case: factor * number if operator == "*" else factor / number for case, factor in left.items()}
