"""Expand an edition's load combinations for the load cases that a member has."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from rcrules import limits
from rcrules.rulebook.formula import FormulaError, Name, Node, Number, Operation
from rcrules.rulebook.rules import Combination, Edition, weakest

Factors = dict[str, float]  # load case to its factor; a plain number stands under ""
_AXES = ("x", "y")


def family(case: str, families: Collection[str]) -> str | None:
    """The edition's load case that a member's case belongs to: W for Wx."""
    return case if case in families else case[:1] if case[:1] in families and case[1:2] in "xyz+-_0123456789" else None


def cases_in(rule: Combination, edition: Edition) -> set[str]:
    """The load cases that a formula can name. One that stands for E also has Ex and Ey."""
    return {*edition.load_cases, *(rule.stands_for + axis for axis in _AXES if rule.stands_for)}


def factor_names(edition: Edition) -> list[str]:
    rules = edition.combinations.values()
    return list(dict.fromkeys(n for rule in rules for n in rule.formula.names if n not in cases_in(rule, edition)))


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
    rules = [rule for rule in edition.combinations.values() if rule.kind == kind]
    replacing = {rule.stands_for: rule for rule in rules if rule.stands_for}
    replaced = {name: _in_place_of(rule, edition, by_family, values) for name, rule in replacing.items()}

    def ways(name: str, factor: float) -> list[Factors]:
        name = edition.case_names.get(name, name)
        if name in replaced:
            return [*({case: factor * x for case, x in each.items()} for each in replaced[name]), {}]
        return list(_ways(by_family.get(name, []), factor, edition.load_cases[name]))

    found: dict[frozenset[tuple[str, float]], Factors] = {}
    evidence = [rule.citation.evidence for name, rule in replacing.items() if replaced[name]]
    for rule in (rule for rule in rules if not rule.stands_for):
        for factors in alternatives(rule.formula.tree, edition.load_cases, values):
            for terms in itertools.product(*itertools.starmap(ways, factors.items())):
                if combined := _sum(terms):
                    is_new = found.setdefault(frozenset(combined.items()), combined) is combined
                    evidence += [rule.citation.evidence] * is_new
    own_names = {case: name for name, case in edition.case_names.items()}
    return {_label(factors, own_names): factors for factors in found.values()}, weakest(evidence)


def _sum(terms: Iterable[Factors]) -> Factors:
    total: Factors = {}
    for term in terms:
        for case, factor in term.items():
            total[case] = total.get(case, 0.0) + factor
    return {case: rounded for case, factor in total.items() if (rounded := round(factor, 12))}


def _in_place_of(
    rule: Combination, edition: Edition, by_family: Mapping[str, list[str]], values: Mapping[str, float]
) -> list[Factors]:
    """The sums that replace a case. In its formula, Ex is any one case that starts so, and E any of the rest."""
    own = by_family.get(rule.stands_for, [])
    groups = {
        rule.stands_for + axis: [case for case in own if case.startswith(rule.stands_for + axis)] for axis in _AXES
    }
    groups[rule.stands_for] = [case for case in own if not case.startswith(tuple(groups))]

    def ways(name: str, factor: float) -> list[Factors]:
        name = edition.case_names.get(name, name)
        if name in groups:
            return [{case: sign * factor} for case in groups[name] for sign in (1, -1)] or [{}]
        return list(_ways(by_family.get(name, []), factor, edition.load_cases[name]))

    sums = (
        _sum(terms)
        for factors in alternatives(rule.formula.tree, cases_in(rule, edition), values)
        for terms in itertools.product(*itertools.starmap(ways, factors.items()))
    )
    # Its other terms act alone only on a member that has no such case.
    kept = (each for each in sums if (not each.keys().isdisjoint(own) if own else each))
    return list({frozenset(each.items()): each for each in kept}.values())


def _ways(cases: list[str], factor: float, nature: str) -> Iterator[Factors]:
    """How the cases of one family can act: together, or one direction at a time; and perhaps not at all."""
    factor = round(factor, 12)
    if nature == "reversible":
        yield from ({case: sign * factor} for case in cases for sign in (1, -1))
    elif cases:
        yield dict.fromkeys(cases, factor)
    if nature != "permanent" or not cases:
        yield {}


def _label(factors: Factors, own_names: Mapping[str, str]) -> str:
    terms = [f"{'-' if x < 0 else '+'} {round(abs(x), 6)}{own_names.get(case, case)}" for case, x in factors.items()]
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
