"""Waive checks by their ids or by their subjects."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from rcrules.engine import safeguards
from rcrules.engine.results import CheckResult, MemberResult
from rcrules.members.base import Member
from rcrules.rulebook.rules import Edition
from rcrules.text import Text

_FAILS = Text("{id}: {checks} would fail, and is waived.", "{id}: {checks}은(는) 부적합하지만 검토에서 제외했습니다.")


class Waivers:
    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self._keys: dict[tuple[str, bool], list[str]] = {}

    def apply(self, member: Member, entries: Iterable[CheckResult]) -> None:
        for entry in entries if member.waive else ():
            key = next((key for key in self._keys_of(entry.id, bool(entry.missing)) if key in member.waive), None)
            if key and entry.status != "not_applicable":
                entry.status, entry.status_unwaived = "waived", entry.status
                entry.reason_text, entry.missing = Text(member.waive[key]), ()

    def _keys_of(self, check_id: str, lacks_input: bool) -> list[str]:
        if (key := (check_id, lacks_input)) not in self._keys:
            self._keys[key] = [check_id, *self.edition.subjects_of(check_id, lacks_input)]
        return self._keys[key]


def waivable(edition: Edition, member_type: str) -> list[str]:
    """What `waive` can name for a member of this type."""
    names = (safeguards.UNUSED_LOAD, safeguards.MISSING_FORCES, safeguards.MODEL_DOUBT, safeguards.SPECIAL_LOAD)
    own = (f"{member_type}.{name}" for name in names if f"{member_type}.{name}" not in edition.checks)
    return [*(check.name for check in edition.checks_of(member_type) if not check.entry_of), *own, *edition.subjects]


def waived_failures(members: Iterable[MemberResult]) -> Iterator[Text]:
    """A subject is waived for what cannot be checked, so a known failure among its checks is pointed out."""
    for result in members:
        waive = result.member.waive
        hidden = (c for c in result.binding if c.status_unwaived == "fail" and c.id not in waive) if waive else ()
        if titles := list(dict.fromkeys(check.rule.title for check in hidden)):
            yield _FAILS.format(id=result.id, checks=Text.join(", ", titles))
