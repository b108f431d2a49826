"""What a user's edition with `new_code` keeps of the edition that it extends.

It keeps mechanics and the rules that it adopts, cited as its own. Every other rule becomes unknown,
so that no member passes on a code that does not govern it.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fnmatch import fnmatchcase
from typing import TypeVar

from rcrules.rulebook import builders, schema
from rcrules.rulebook.interface import declared, left_open
from rcrules.rulebook.merging import require_matches
from rcrules.rulebook.own_names import is_later
from rcrules.rulebook.rule_files import GROUPS, File, former_layout
from rcrules.rulebook.rules import Check, Citation, Combination, Edition, Quantity, Rule, weakest

_R = TypeVar("_R", bound=Rule)
# The new citation by rule name or pattern, or None for an exception. The last match counts.
_Adopted = dict[str, Citation | None]


def inherit_as_new_code(parent: Edition, file: File[schema.EditionFile]) -> Edition:
    adopted = _adoptions(file, parent)
    citations = {name: _adoption(name, adopted) for group in GROUPS for name in getattr(parent, group)}
    citations |= _later_parts(parent, citations)

    def inherit(rules: Mapping[str, _R]) -> dict[str, _R]:
        kept = {name: _inherit(rule, citations[name]) for name, rule in rules.items()}
        return {name: rule for name, rule in kept.items() if rule}

    return replace(
        parent,
        quantities=inherit(parent.quantities),
        checks=inherit(parent.checks),
        options=inherit(parent.options),
        combinations=inherit(parent.combinations),
        left_out=tuple(replace(omission, citation=Citation()) for omission in parent.left_out),
        scope=None,
        caveat=None,
    )


def _adoptions(file: File[schema.EditionFile], parent: Edition) -> _Adopted:
    adopted: _Adopted = {}
    for adoption in file.content.adopts:
        citation = builders.cite(adoption, builders.cite(file.content, builders.UNCITED))
        for item in adoption.rules:
            for pattern, clause in ({item: ""} if isinstance(item, str) else item).items():
                adopted.pop(pattern, None)
                adopted[pattern] = replace(citation, clause=clause)
    names = {name for group in GROUPS for name in getattr(parent, group)}
    require_matches(file, "adopts", list(adopted), names)
    require_matches(file, "unknown", file.content.unknown, names)
    return {k: v for k, v in adopted.items() if k not in file.content.unknown} | dict.fromkeys(file.content.unknown)


def _adoption(name: str, adopted: _Adopted) -> Citation | None:
    matches = [citation for pattern, citation in adopted.items() if fnmatchcase(name, pattern)]
    return matches[-1] if matches else None


def _later_parts(parent: Edition, citations: _Adopted) -> _Adopted:
    """An adopted rule brings the parts that were split off from it after the user could have named them."""
    found: _Adopted = {name: Citation() for name in former_layout()["once_mechanics"] if not citations.get(name)}
    unnamed: dict[str, list[Rule]] = {}
    for rule in (*parent.quantities.values(), *parent.options.values()):
        is_later_part = not rule.is_users and is_later("quantities", rule.name)
        if (is_later_part or is_statics(rule)) and not (citations[rule.name] or rule.name in found):
            unnamed.setdefault(rule.short_name, []).append(rule)
    rules: list[Rule] = [*parent.quantities.values(), *parent.checks.values()]
    waiting = [(rule, citation) for rule in rules if (citation := citations[rule.name])]
    while waiting:
        rule, citation = waiting.pop()
        needs = (rule.short_name, *rule.names) if isinstance(rule, Quantity | Check) else ()
        for part in (part for name in needs for part in unnamed.pop(name, ())):
            found[part.name] = replace(citation, clause="")
            waiting.append((part, citation))
    return found


def is_statics(rule: Rule) -> bool:
    cases = rule.cases if isinstance(rule, Quantity) else ()
    return weakest([rule.citation.evidence, *(case.citation.evidence for case in cases)]) == "mechanics"


def _is_peculiar(check: Check) -> bool:
    """A check that a code gained later, and that the interface does not ask of every code, is not the user's."""
    if check.name in former_layout()["only_if_adopted"] and not check.is_users:
        return True
    is_shared = check.is_users or check.name in declared()["checks"] or not is_later("checks", check.name)
    return check.advisory or (
        not is_shared and any(each.member_type == check.member_type for each in declared()["checks"].values())
    )


def _inherit(rule: _R, citation: Citation | None) -> _R | None:
    if rule.foreign or is_statics(rule):
        return rule
    if citation is None:
        is_dropped = isinstance(rule, Combination) or (isinstance(rule, Check) and _is_peculiar(rule))
        # A later check asks only where the interface does: the parent's own condition may rest on its own rules.
        is_later_check = isinstance(rule, Check) and not rule.is_users and is_later("checks", rule.name)
        return None if is_dropped else left_open(declared()["checks"].get(rule.name, rule) if is_later_check else rule)
    if isinstance(rule, Quantity):
        cases = tuple(case if case.citation == Citation() else replace(case, citation=citation) for case in rule.cases)
        return replace(rule, citation=citation, cases=cases)
    if isinstance(rule, Check):
        by_method = {key: replace(check, citation=citation) for key, check in rule.by_method.items()}
        return replace(rule, citation=citation, by_method=by_method)
    return replace(rule, citation=citation)
