"""Entries that keep a member from passing when the edition does not look at it, or at some of its loads."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

import numpy as np

from rcrules.engine.results import CheckResult
from rcrules.members.base import Member, Section
from rcrules.rulebook.book import Book
from rcrules.rulebook.rules import Check, Citation, Term
from rcrules.text import Text

UNUSED_LOAD, MISSING_FORCES, NOT_COVERED = "unused_load", "missing_forces", "scope"
MODEL_DOUBT, SPECIAL_LOAD = "model", "special_load"

_TITLES = {
    UNUSED_LOAD: Text("Loads that no check uses", "검토에 쓰이지 않은 하중"),
    MISSING_FORCES: Text("Missing forces", "누락된 부재력"),
    MODEL_DOUBT: Text("Agreement with the analysis model", "해석 모델과의 일치"),
    SPECIAL_LOAD: Text("Special seismic load", "특별지진하중"),
    NOT_COVERED: Text("Scope of the edition", "기준의 적용 범위"),
}
_NO_COMBINATION = Text(
    "no load combination of this edition takes {names}", "이 기준의 하중조합에 {names}이(가) 없습니다"
)
_NO_CHECK = Text("no check of this edition reads {names}", "이 기준에는 {names}을(를) 쓰는 검토 항목이 없습니다")
_ABSENT = Text("`{keys}` is not given in every load", "`{keys}` 입력이 없는 하중이 있습니다")
_NO_SPECIAL_LOAD = Text(
    "this edition has no special seismic load for this member's `role`",
    "이 기준에는 이 부재의 `role`에 적용할 특별지진하중 규정이 없습니다",
)
_NO_RULES = Text(
    "this edition has no rule that applies to this member", "이 기준에는 이 부재에 적용되는 규정이 없습니다"
)


def is_read(component: str, checks: Iterable[tuple[Check, Book]]) -> bool:
    entries = (book.lookup(name) for check, book in checks if not check.advisory for name in book.closure(check.names))
    return any(isinstance(entry, Term) and component in entry.loads for entry in entries)


def entries(
    member: Member,
    checks: Sequence[CheckResult],
    unused: Mapping[Section, Collection[str]],
    reads: Callable[[str], bool],
) -> list[CheckResult]:
    """`unused` holds the load cases that no combination takes, and `reads` says whether any check reads a force."""
    found, first = [], member.sections[0]
    if all(check.status == "not_applicable" or check.advisory for check in checks):
        found.append(_not_checked(member, first, NOT_COVERED, _NO_RULES))
    for section in member.sections:
        unread = [component for component in section.loads.components() if not reads(component)]
        strays = ((_NO_COMBINATION, unused.get(section)), (_NO_CHECK, unread))
        if reasons := [text.format(names=", ".join(sorted(names))) for text, names in strays if names]:
            found.append(_not_checked(member, section, UNUSED_LOAD, Text.join("; ", reasons)))
    is_special = any(section.model.has_special_load for section in member.sections)
    if is_special and all(check.id != f"{member.type.name}.{SPECIAL_LOAD}" for check in checks):
        found.append(_not_checked(member, first, SPECIAL_LOAD, _NO_SPECIAL_LOAD))
    if member.model_doubts:
        found.append(_not_checked(member, first, MODEL_DOUBT, Text.join("; ", member.model_doubts)))
    if member.missing_forces:
        found.append(_not_checked(member, first, MISSING_FORCES, member.missing_forces, ("forces",)))
    elif absent := _unnoticed(member, checks):
        found.append(_not_checked(member, first, MISSING_FORCES, _ABSENT.format(keys="`, `".join(absent)), absent))
    return found


def _unnoticed(member: Member, checks: Sequence[CheckResult]) -> tuple[str, ...]:
    """The main forces that are left out somewhere, and that no check asks for."""
    tables = [rows for each in member.sections for rows in (each.loads.cases, each.loads.factored) if len(rows)]
    absent = [key for key in member.type.main_components if any(np.isnan(rows.column(key)).any() for rows in tables)]
    asked = {key for check in checks if not check.advisory for key in check.missing} if absent else set()
    return tuple(key for key in absent if key not in asked)


def _not_checked(member: Member, section: Section, name: str, reason: Text, give: tuple[str, ...] = ()) -> CheckResult:
    rule = Check(name=f"{member.type.name}.{name}", title=_TITLES[name], citation=Citation(), edition="")
    no_numbers = None, None, None, "", "", ""
    return CheckResult(
        rule.name, section.name, "", "not_checked", *no_numbers, "mechanics", rule, section.units, reason, missing=give
    )
