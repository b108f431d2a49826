"""Entries that keep a member from passing when the edition does not look at it, or at some of its loads."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator

from rcrules.engine.results import CheckResult
from rcrules.members.base import Member, Section
from rcrules.rulebook.book import Book
from rcrules.rulebook.rules import Check, Citation, Term
from rcrules.text import Text

UNUSED_LOAD, MISSING_FORCES, NOT_COVERED = "unused_load", "missing_forces", "scope"

_TITLES = {
    UNUSED_LOAD: Text("Loads that no check uses", "검토에 쓰이지 않은 하중"),
    MISSING_FORCES: Text("Elements without forces", "부재력이 없는 요소"),
    NOT_COVERED: Text("Scope of the edition", "기준의 적용 범위"),
}
_NO_COMBINATION = Text(
    "no load combination of this edition takes {names}", "이 기준의 하중조합에 {names}이(가) 없습니다"
)
_NO_CHECK = Text("no check of this edition reads {names}", "이 기준에는 {names}을(를) 쓰는 검토 항목이 없습니다")
_NO_RULES = Text(
    "this edition has no rule that applies to this member", "이 기준에는 이 부재에 적용되는 규정이 없습니다"
)


def components_read(checks: Iterable[tuple[Check, Book]]) -> set[str]:
    entries = (book.lookup(name) for check, book in checks if not check.advisory for name in book.closure(check.names))
    return {component for entry in entries if isinstance(entry, Term) for component in entry.loads}


def unused_loads(member: Member, section: Section, cases: Collection[str], read: set[str]) -> Iterator[CheckResult]:
    found = ((_NO_COMBINATION, cases), (_NO_CHECK, section.loads.components() - read))
    reasons = [text.format(names=", ".join(sorted(names))) for text, names in found if names]
    if reasons:
        yield _not_checked(member, section, UNUSED_LOAD, Text.join("; ", reasons))


def missing_forces(member: Member) -> Iterator[CheckResult]:
    if member.missing_forces:
        yield _not_checked(member, member.sections[0], MISSING_FORCES, member.missing_forces)


def not_covered(member: Member) -> CheckResult:
    return _not_checked(member, member.sections[0], NOT_COVERED, _NO_RULES)


def _not_checked(member: Member, section: Section, name: str, reason: Text) -> CheckResult:
    rule = Check(name=f"{member.type.name}.{name}", title=_TITLES[name], citation=Citation(), edition="")
    waiver = member.waive.get(rule.name)
    status, reason = ("waived", Text(waiver)) if waiver else ("not_checked", reason)
    return CheckResult(
        rule.name,
        section.name,
        "",
        status,
        None,
        None,
        None,
        "",
        "",
        "",
        rule.citation.evidence,
        rule,
        section.units,
        reason,
    )
