"""What a new code keeps of the edition that it extends.

It keeps mechanics and the rules that it adopts, cited as its own. Every other rule becomes unknown,
so that no member passes on a code that does not govern it.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fnmatch import fnmatchcase
from typing import TypeVar

from rcrules.rulebook.formula import parse
from rcrules.rulebook.rules import Case, Check, Citation, Combination, Edition, Option, Proviso, Quantity, Rule, weakest
from rcrules.text import Text

_R = TypeVar("_R", bound=Rule)

_UNKNOWN_CHECK = Text("this edition's own rule is not known", "이 기준의 해당 규정이 확인되지 않았습니다")
_UNKNOWN_VALUE = Text(
    "this edition's own rule for `{name}` is not known", "이 기준의 `{name}` 규정이 확인되지 않았습니다"
)


def inherit_as_new_code(parent: Edition, adopted: Mapping[str, Citation | None]) -> Edition:
    """`adopted` gives the new citation by rule name or pattern, or None for an exception; the last match counts."""

    def inherit(rules: Mapping[str, _R]) -> dict[str, _R]:
        kept = {name: _inherit(rule, _adoption(name, adopted)) for name, rule in rules.items()}
        return {name: rule for name, rule in kept.items() if rule}

    return replace(
        parent,
        quantities=inherit(parent.quantities),
        checks=inherit(parent.checks),
        options=inherit(parent.options),
        combinations=inherit(parent.combinations),
        left_out=tuple(replace(omission, citation=Citation()) for omission in parent.left_out),
    )


def _adoption(name: str, adopted: Mapping[str, Citation | None]) -> Citation | None:
    matches = [citation for pattern, citation in adopted.items() if fnmatchcase(name, pattern)]
    return matches[-1] if matches else None


def _inherit(rule: _R, citation: Citation | None) -> _R | None:
    cases = rule.cases if isinstance(rule, Quantity) else ()
    if rule.foreign or weakest([rule.citation.evidence, *(case.citation.evidence for case in cases)]) == "mechanics":
        return rule
    if citation is None:
        return _disown(rule)
    if isinstance(rule, Quantity):
        cases = tuple(case if case.citation == Citation() else replace(case, citation=citation) for case in cases)
        return replace(rule, citation=citation, cases=cases)
    if isinstance(rule, Check):
        by_method = {key: replace(check, citation=citation) for key, check in rule.by_method.items()}
        return replace(rule, citation=citation, by_method=by_method)
    return replace(rule, citation=citation)


def _disown(rule: _R) -> _R | None:
    if isinstance(rule, Combination) or (isinstance(rule, Check) and rule.advisory):
        return None
    rule = replace(rule, citation=Citation(), foreign=True, examples=(), note=None)
    if isinstance(rule, Quantity):
        return replace(rule, cases=(Case(Citation(), unknown=_UNKNOWN_VALUE.format(name=rule.short_name)),))
    if isinstance(rule, Check):
        unknown = (Proviso(parse("true"), _UNKNOWN_CHECK),)
        return replace(rule, when=None, require=None, exempt=(), not_checked=unknown, show=(), by_method={})
    return replace(rule, is_free=False) if isinstance(rule, Option) else rule
