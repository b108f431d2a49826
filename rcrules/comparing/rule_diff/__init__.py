"""What differs between the rules of two editions."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from rcrules.comparing.rule_diff.equivalence import CHANGED, SAME, Judge
from rcrules.rulebook.rules import Check, Edition, Quantity, Rule, weakest
from rcrules.rulebook.unparsing import statements

# In the order in which they are shown. "unknown": only one of the editions' own rules is known.
KINDS = ("changed", "added", "removed", "unknown", "rounded", "rescaled", "same")
_GROUPS = {"checks": "check", "quantities": "quantity", "combinations": "combination", "options": "option"}


@dataclass(frozen=True)
class Difference:
    name: str
    group: str
    kind: str
    first: Rule | None
    second: Rule | None
    size: float | None = None  # of a rounding, relative; or the factor of a rescaled quantity

    @property
    def rule(self) -> Rule:
        rule = self.second or self.first
        assert rule
        return rule

    def to_dict(self) -> dict[str, Any]:
        found: dict[str, Any] = {"name": self.name, "kind": self.group, "title": self.rule.title.en}
        found |= {"from": _side(self.first), "to": _side(self.second)}
        return found if self.size is None else found | {"size": float(f"{self.size:.4g}")}


@dataclass(frozen=True)
class Diff:
    first: Edition
    second: Edition
    differences: list[Difference]  # with those of kind "same" that are written differently
    identical: int

    def of_kind(self, kind: str) -> list[Difference]:
        return [each for each in self.differences if each.kind == kind]

    def to_dict(self) -> dict[str, Any]:
        kinds = {kind: [each.to_dict() for each in self.of_kind(kind)] for kind in KINDS}
        return {"format": 1, "from": label(self.first), "to": label(self.second), **kinds, "identical": self.identical}


def label(edition: Edition) -> str:
    return " + ".join((edition.id, *edition.packs))


def diff(first: Edition, second: Edition) -> Diff:
    judge = Judge(first, second)
    found = [
        difference
        for key, group in _GROUPS.items()
        for difference in _compare(group, getattr(first, key), getattr(second, key), judge)
    ]
    shown = [each for each in found if each.kind != "same" or _is_rewritten(each)]
    return Diff(first, second, shown, len(found) - len(shown))


def _compare(group: str, first: Mapping[str, Rule], second: Mapping[str, Rule], judge: Judge) -> Iterator[Difference]:
    if group == "combination":
        # Codes number their combinations differently, so equal ones are paired whatever their names.
        first, second = dict(first), dict(second)
        for name, rule in list(first.items()):
            if twin := next((key for key, other in second.items() if judge.rules(rule, other) == SAME), None):
                yield Difference(name, group, "same", first.pop(name), second.pop(twin))
    for name in dict.fromkeys((*first, *second)):
        # Without a rule of its own, a member type takes the general quantity.
        general = name.rpartition(".")[2] if group == "quantity" else name
        a, b = (rules.get(name) or rules.get(general) for rules in (first, second))
        if a is None or b is None:
            yield Difference(name, group, "added" if a is None else "removed", a, b)
        elif not (_is_known(a) and _is_known(b)):
            yield Difference(name, group, "same" if _is_known(a) == _is_known(b) else "unknown", a, b)
        elif (equivalence := judge.rules(a, b)) != CHANGED and group == "quantity" and general in judge.scales:
            yield Difference(name, group, "rescaled", a, b, judge.scales[general])
        else:
            yield Difference(name, group, equivalence.kind, a, b, equivalence.size or None)


def _is_known(rule: Rule) -> bool:
    if isinstance(rule, Quantity):
        return not all(case.unknown for case in rule.cases)
    return not isinstance(rule, Check) or rule.require is not None


def _is_rewritten(each: Difference) -> bool:
    return bool(
        each.first and each.second and _is_known(each.first) and statements(each.first) != statements(each.second)
    )


def evidence_of(rule: Rule) -> str:
    cases = rule.cases if isinstance(rule, Quantity) else ()
    return weakest([rule.citation.evidence, *(case.citation.evidence for case in cases)]) if _is_known(rule) else ""


def _side(rule: Rule | None) -> dict[str, Any] | None:
    if rule is None:
        return None
    return {"rule": statements(rule), "clause": str(rule.citation), "evidence": evidence_of(rule)}
