"""Write formulas and rules back as a rule file has them."""

from __future__ import annotations

from dataclasses import replace

from rcrules.rulebook.formula import COMPARISONS, Choice, Name, Node, Number, Operation, UnitSymbol
from rcrules.rulebook.rules import Case, Check, Combination, Option, Quantity, Rule, Table
from rcrules.units import parse_unit

_LEVELS = (("or",), ("and",), ("not",), COMPARISONS, ("+", "-"), ("*", "/"), ("neg",), ("**",))
_BINDING = {operator: level for level, operators in enumerate(_LEVELS) for operator in operators}


def spell(node: Node, outer: int = 0) -> str:
    """Part of a formula as text, in brackets if it binds less tightly than `outer`."""
    match node:
        case Number(_, text) | Name(text) | UnitSymbol(text):
            return text
        case Choice(word):
            return f'"{word}"'
        case Operation(operator, arguments) if operator not in _BINDING:
            return f"{operator}({', '.join(map(spell, arguments))})"
    level, (first, *rest) = _BINDING[node.operator], node.arguments
    if rest:
        joint = node.operator if node.operator in ("*", "/", "**") else f" {node.operator} "
        text = joint.join([spell(first, level + (joint == "**")), *(spell(each, level + 1) for each in rest)])
    else:
        text = ("-" if node.operator == "neg" else "not ") + spell(first, level)
    return f"({text})" if level < outer else text


def statements(rule: Rule, lang: str = "en") -> list[str]:
    """What a rule says, a line for each case or condition."""
    match rule:
        case Quantity(cases=cases):
            return [_case(case, rule, lang) for case in cases]
        case Check():
            keyed = {"only if": rule.only_if, "when": rule.when, "require": rule.require}
            provisos = {"exempt": rule.exempt, "not checked": rule.not_checked}
            return [
                *(f"{key} {formula.text}" for key, formula in keyed.items() if formula),
                *(
                    f"{key}{'' if each.when.text == 'true' else f' if {each.when.text}'}"
                    f"{', unless it fails' if each.unless_failed else ''}: {each.reason.get(lang)}"
                    for key, group in provisos.items()
                    for each in group
                ),
                *(["advisory"] if rule.advisory else []),
                *([f"advisory while it lacks an input, if {when.text}"] if (when := rule.advisory_if_open) else []),
                *([f"reported as {rule.entry_of}"] if rule.entry_of else []),
                *(
                    f"with {option} {choice}: {line}"
                    for (option, choice), other in rule.by_method.items()
                    for line in statements(other, lang)
                    if line not in statements(replace(rule, by_method={}), lang)
                ),
            ]
        case Option(choices=choices):
            return [f"one of {', '.join(choices)}; default {rule.setting(None)}"]
    assert isinstance(rule, Combination)
    return [f"{rule.kind}{f', in place of {rule.stands_for}' if rule.stands_for else ''}: {rule.formula.text}"]


def case_value(case: Case, unit: str, lang: str = "en") -> str:
    if case.at_best:
        cautious = case_value(replace(case, at_best=None), unit, lang)
        return f"{cautious} (stands in for {', '.join(case.give)}; at best {case.at_best.text})"
    if case.formula:
        return case.formula.text
    return _table(case.table, unit) if case.table else f"unknown: {case.unknown.get(lang) if case.unknown else ''}"


def _case(case: Case, rule: Quantity, lang: str) -> str:
    lead = f"if {case.when.text}: " if case.when else "otherwise: " if len(rule.cases) > 1 else ""
    return lead + case_value(case, rule.unit, lang)


def _table(table: Table, unit: str) -> str:
    across, up = parse_unit(table.by_unit).factor, parse_unit(unit).factor
    rows = [f"{point / across:g} → {value / up:g}" for point, value in zip(table.points, table.values, strict=True)]
    below, above = ("held" if holds else "unknown" for holds in (table.holds_below, table.holds_above))
    by = f"{table.by.text} ({table.by_unit})" if table.by_unit else table.by.text
    return f"table by {by}: {', '.join(rows)}; {below} below, {above} above"
