"""The names and check ids that every code fills in. Until it does, they are unknown and not checked."""

from __future__ import annotations

from dataclasses import replace
from functools import cache, partial
from typing import Any, TypeVar

from rcrules.lazy import Later, LazyDict, made
from rcrules.rulebook import builders
from rcrules.rulebook.formula import parse
from rcrules.rulebook.rule_files import GROUPS, INTERFACE, Written, built_in_files
from rcrules.rulebook.rules import Case, Check, Citation, Option, Proviso, Quantity, Rule
from rcrules.text import Text

_R = TypeVar("_R", bound=Rule)
_UNKNOWN_CHECK = Text("this edition's own rule is not known", "이 기준의 해당 규정이 확인되지 않았습니다")
_UNKNOWN_VALUE = Text(
    "this edition's own rule for `{name}` is not known", "이 기준의 `{name}` 규정이 확인되지 않았습니다"
)


def left_open(rule: _R) -> _R:
    """The rule with its name, title and unit, and nothing of any code."""
    rule = replace(rule, citation=Citation(), foreign=True, examples=(), note=None, taken_from="")
    if isinstance(rule, Quantity):
        return replace(rule, cases=(Case(Citation(), unknown=_UNKNOWN_VALUE.format(name=rule.short_name)),))
    if isinstance(rule, Check):
        unknown = (Proviso(parse("true"), _UNKNOWN_CHECK),)
        return replace(rule, when=None, require=None, exempt=(), not_checked=unknown, show=(), by_method={})
    return replace(rule, is_free=False) if isinstance(rule, Option) else rule


@cache
def declared() -> dict[str, LazyDict[Any]]:
    """By group, then by name."""
    groups: dict[str, LazyDict[Any]] = {group: LazyDict() for group in GROUPS}
    every = [written for file in built_in_files(INTERFACE) for written in file.written]
    for written in sorted(every, key=_is_declared_late):
        rules = groups[written.key].held
        general = rules.get(written.name.rpartition(".")[2]) if written.key == "quantities" else None
        rules[written.name] = Later(partial(_declare, written, general))
    return groups


def _declare(written: Written, general: Any) -> Rule:
    origin = builders.Origin(written.name, INTERFACE, written.file.document.name, written.place, Citation())
    return left_open(builders.declare(written.entry, origin, made(general)))


def _is_declared_late(written: Written) -> bool:
    """A member type's quantity starts from the general one, and its own checks come before those that it shares."""
    return "." in written.name if written.key == "quantities" else bool(written.also)
