"""Evaluate one quantity or check from values that are typed in."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rcrules.authoring.explain import no_such_name, unit_or_choices
from rcrules.engine.calculator import judge, open_book, under_given_method, values_from
from rcrules.engine.results import Step, steps_of
from rcrules.engine.trace import Snapshot, Trace
from rcrules.errors import InputError
from rcrules.members.catalogue import catalogue
from rcrules.members.model import MemberModel
from rcrules.rulebook.book import Book
from rcrules.rulebook.formula import Formula, Operation, names_in, walk
from rcrules.rulebook.rules import Check, Edition, Quantity, Term, weakest
from rcrules.text.plain import labelled, number
from rcrules.text.table import aligned


@dataclass(frozen=True)
class Evaluation:
    name: str
    value: float | bool | str | None  # a check's value is its status
    unit: str
    clause: str
    evidence: str
    reason: str  # why the value is unknown, or what decided the check
    steps: list[Step]
    given: frozenset[str]
    warnings: list[str]

    def to_dict(self) -> dict[str, Any]:
        keys = ("name", "value", "unit", "clause", "evidence", "reason", "warnings")
        return {"format": 1, **{key: getattr(self, key) for key in keys}, "steps": [s.to_dict() for s in self.steps]}

    def lines(self) -> Iterator[str]:
        yield f"{self.name} = {_amount(self.value, self.unit)}" + (f": {self.reason}" if self.reason else "")
        yield ""
        yield from aligned(((s.name, f"= {_amount(s.value, s.unit)}", self._how(s)) for s in self.steps), "  ")
        yield ""
        yield f"{self.clause}; evidence: {self.evidence}".removeprefix("; ")

    def _how(self, step: Step) -> str:
        if step.name in self.given:
            return "given"
        how = step.formula or ("assumed" if step.value is not None else "" if step.clause else "not given")
        return (how + (f" if {step.when}" if step.when else "") + (f"  [{step.clause}]" if step.clause else "")).strip()


def evaluate(edition: Edition, name: str, given: Mapping[str, object], system: str) -> Evaluation:
    """Bare numbers are in the units of `system`. A value that is needed and not given is an error."""
    name, rule = _find(edition, name if name in edition.checks else edition.resolve(name))
    given = {edition.resolve(key): value for key, value in given.items()}
    book = open_book(edition, name)
    values_from(book, given, system)  # so that a fault is laid at the name that the user typed
    assumed = {key: value for key, value in _usual_values(book, given).items() if key not in given}
    values = values_from(book, {**assumed, **given}, system)
    if isinstance(rule, Check):
        rule = under_given_method(rule, values)
        status, cause = judge(rule, values)
        roots = tuple(each for each in rule.names if each in values.known)
        unsettled = _needed_by(cause) if status == "not_checked" else ()
    else:
        values.get(rule.short_name)
        roots = unsettled = (rule.short_name,)
    trace = Trace(Snapshot(values, roots, np.zeros(1, dtype=np.intp), None), 0, roots)
    if missing := dict(_missing(trace, unsettled, rule.short_name, set())):
        raise InputError("\n".join(_ask_for(missing, trace, name, rule)))

    used = {*trace.derivations, *(["b"] if "bw" in assumed and "bw" in trace.derivations else [])}
    warnings = [f"`{key}` is given but not used" for key in given if key not in used]
    warnings += [f"`{key}` is not given; {value} is assumed" for key, value in assumed.items() if key in used]
    if own := _of_member_types(edition.quantities, name):
        warnings.append(f"some member types have their own rule: {', '.join(own)}")
    steps, reason = steps_of(trace, system), "; ".join(text.en for text in trace.why_unknown(unsettled))
    found = Evaluation(name, None, "", "", trace.evidence, reason, steps, frozenset(given), warnings)
    if isinstance(rule, Quantity):
        return replace(found, value=steps[-1].value, unit=steps[-1].unit, clause=steps[-1].clause)
    provisos = {each.when: each.reason.en for each in (*rule.exempt, *rule.not_checked)}
    reason = reason or provisos.get(cause) or f"`{cause.text}` {'holds' if status == 'pass' else 'does not hold'}"
    evidence = weakest((trace.evidence, rule.citation.evidence))
    return replace(found, value=status, clause=str(rule.citation), evidence=evidence, reason=reason)


def _amount(value: float | bool | str | None, unit: str) -> str:
    return "unknown" if value is None else f"{number(value, 6)} {unit}".strip()


def _usual_values(book: Book, given: Mapping[str, object]) -> dict[str, object]:
    """What a member has unless it says otherwise: its defaults, no axial force, and a web as wide as it is."""
    defaults = {key: f"{MemberModel.model_fields[key].default} {unit}" for key, unit in MemberModel.assumed.items()}
    usual = {**defaults, "Pu": "0", "bw": str(given.get("b", ""))}
    return {key: value.strip() for key, value in usual.items() if value and key in book.vocabulary.terms}


def _of_member_types(rules: Mapping[str, object], name: str) -> list[str]:
    return [key for key in rules if key.endswith(f".{name}")]


def _find(edition: Edition, name: str) -> tuple[str, Quantity | Check]:
    """The full name and its rule. A name that only one member type has needs no prefix."""
    rules: dict[str, Quantity | Check] = {**edition.checks, **edition.quantities}
    member_type, _, short = name.rpartition(".")
    if name in rules or (member_type in catalogue().scopes and short in rules):
        return name, rules.get(name) or rules[short]
    own = _of_member_types(rules, name)
    if len(own) == 1:
        return own[0], rules[own[0]]
    if own:
        raise InputError(f"'{name}' depends on the member type; ask for one of {', '.join(own)}")
    if short in catalogue().terms[""] or name in edition.options or name in edition.combinations:
        raise InputError(f"'{name}' is not a quantity or a check; `rcrules explain` says what it is")
    raise no_such_name(edition, name)


def _needed_by(formula: Formula) -> tuple[str, ...]:
    """Its names, but for those that it tests with given(), which may be left out."""
    tests = (node for node in walk(formula.tree) if isinstance(node, Operation) and node.operator == "given")
    optional = {name for node in tests for name in names_in(node)}
    return tuple(name for name in formula.names if name not in optional)


def _missing(trace: Trace, names: tuple[str, ...], user: str, seen: set[str]) -> Iterator[tuple[str, str]]:
    """Each value that was needed and not given, with the rule that needs it."""
    for name in names:
        step = trace.derivations[name]
        if name not in seen and math.isnan(step.value):
            seen.add(name)
            if isinstance(step.entry, Term):
                yield name, user
            needs = step.value_names if step.case or not step.conditions else _needed_by(step.conditions[-1])
            yield from _missing(trace, needs, name, seen)


def _ask_for(missing: Mapping[str, str], trace: Trace, name: str, rule: Quantity | Check) -> Iterator[str]:
    book, rows = trace.book, []
    for needed, user in missing.items():
        entry, owners = book.lookup(needed), _of_member_types(book.edition.quantities, needed)
        advice = f"; or give {user} itself" if user != rule.short_name else ""
        if owners and "." not in name and needed not in catalogue().terms[""]:
            advice = f"; or ask for {owners[0].rpartition('.')[0]}.{name}, which computes it"
        rows.append((needed, unit_or_choices(entry), entry.title.en + advice))
    yield f"{name} needs more values; give each as NAME=VALUE"
    yield from aligned(rows, "  ")
    others = (each for each in book.closure(rule.names) if each not in missing and each not in trace.snapshot.given)
    if possible := [each for each in others if isinstance(book.lookup(each), Term)]:
        yield from labelled("", f"In some cases it also reads {', '.join(possible)}.", 0)
