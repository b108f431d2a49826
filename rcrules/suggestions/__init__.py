"""What would pass: for a failing check, a small change to one input, confirmed by checking the member again."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from rcrules.checking.result import ProjectResult
from rcrules.engine.results import CheckResult, MemberResult
from rcrules.engine.run import check_members
from rcrules.inputs.members import read_member
from rcrules.inputs.raw import RawMember
from rcrules.inputs.settings import Settings
from rcrules.inputs.shorthand import SIZE
from rcrules.members.base import Member, Section
from rcrules.rulebook.rules import Edition
from rcrules.suggestions.changes import Change, changes_of, kinds_of_change
from rcrules.text import Text

# Each search checks dozens of variants, so a building full of failures gets it for its worst members only.
MOST_MEMBERS = 30
_WORSE_BY = 1.05

_NONE = Text("no single small change was found", "입력 하나를 조금 바꾸어 적합해지는 방법을 찾지 못했습니다")
_BREAKS = Text("{change}, but then {checks} would not pass", "{change}. 다만 {checks}이(가) 적합하지 않게 됩니다")


@dataclass
class _Search:
    """The failures of one section that have no clean answer yet."""

    result: MemberResult
    section: Section
    open: list[CheckResult]
    fallbacks: dict[CheckResult, Text] = field(default_factory=dict)


def suggest(result: ProjectResult) -> None:
    """Give each failing check of the worst members its `suggestion_text`, once."""
    if not result.has_suggestions and result.status == "fail":
        _search(result.members, result.rules, result.source.settings)
    result.has_suggestions = True


def _search(members: Sequence[MemberResult], edition: Edition, settings: Settings) -> None:
    failing = sorted((m for m in members if m.status == "fail"), key=lambda m: (-(m.ratio or math.inf), m.id))
    searches = [
        _Search(member, section, [c for c in member.binding if c.status == "fail" and _lies_in(c, section)])
        for member in failing[:MOST_MEMBERS]
        for section in member.member.sections
    ]
    # Kinds of change are tried in order of practicality, each for all the members at once.
    for turn in range(max((len(kinds_of_change(search.result.type)) for search in searches), default=0)):
        trials = [(search, *trial) for search in searches if search.open for trial in _trials(search, turn, settings)]
        outcomes = check_members([variant for _, _, variant in trials], edition)
        for (search, change, variant), outcome in zip(trials, outcomes, strict=True):
            if cured := _cured(search, outcome):
                broken = _broken(search.result, outcome) + _broken_elsewhere(variant, members, edition)
                _judge(search, change, cured, broken)
    for search in searches:
        for check in search.open:
            check.suggestion_text = search.fallbacks.get(check, _NONE)


def _lies_in(check: CheckResult, section: Section) -> bool:
    """A slab's strips are sections of the result only, and are named after the section that holds them."""
    if any(check.section == each.name for each in section.siblings):
        return check.section == section.name
    return not section.name or check.section.startswith(f"{section.name} ")


def _trials(search: _Search, turn: int, settings: Settings) -> Iterator[tuple[Change, Member]]:
    member = search.result.member
    for kind in kinds_of_change(member.type.name)[turn : turn + 1]:
        for change in changes_of(kind, search.section):
            if variant := read_member(RawMember(rewritten(member, search.section, change)), settings, []):
                pairs = zip(variant.sections, member.sections, strict=True)
                sections = [replace(new, loads=old.loads, options=old.options) for new, old in pairs]
                yield change, replace(member, sections=sections, written=variant.written)


def rewritten(member: Member, section: Section, change: Change) -> dict[str, Any]:
    """The change goes where its key is written: in the section, or else for the whole member."""
    written = dict(member.written)
    target, is_sized = written, any(key in section.sized for key in change.keys)
    if section.name:
        sections = written["sections"] = {name: dict(keys) for name, keys in written["sections"].items()}
        own = sections[section.name]
        if any(key in own for key in change.keys) or (SIZE in own and is_sized):
            target = own
    if is_sized and SIZE in target:
        del target[SIZE]
        target |= {key: section.written[key] for key in section.sized}
    target |= change.keys
    return written


def _cured(search: _Search, outcome: MemberResult) -> list[CheckResult]:
    bad = {_key(check) for check in outcome.binding if check.status in ("fail", "not_checked")}
    return [check for check in search.open if _key(check) not in bad]


def _broken(old: MemberResult, new: MemberResult) -> list[str]:
    before = {_key(check): check for check in old.binding}
    return sorted({check.id for check in new.binding if _is_worse(before.get(_key(check)), check)})


def _broken_elsewhere(variant: Member, members: Sequence[MemberResult], edition: Edition) -> list[str]:
    """In the members that name it: more bars in a beam load the joint more."""
    naming = [each for each in members if each.id != variant.id and _names(each.member, variant.id)]
    if not naming:
        return []
    others = {**variant.others, variant.id: variant}
    outcomes = check_members([replace(each.member, others=others) for each in naming], edition)
    return [f"{name} ({old.id})" for old, new in zip(naming, outcomes, strict=True) for name in _broken(old, new)]


def _names(member: Member, other: str) -> bool:
    return any(name.id == other for section in member.sections for name in section.model.named_members())


def _judge(search: _Search, change: Change, cured: Sequence[CheckResult], broken: Sequence[str]) -> None:
    for check in cured:
        if broken:
            search.fallbacks.setdefault(check, _BREAKS.format(change=change.words, checks=", ".join(broken)))
        else:
            check.suggestion_text = Text(change.words)
            search.open.remove(check)


def _is_worse(old: CheckResult | None, new: CheckResult) -> bool:
    """A check that already fails, or is waived, counts if it moves well further past its limit."""
    if old is None or old.status in ("pass", "not_applicable"):
        return new.status in ("fail", "not_checked")
    return (new.ratio or 0.0) > max((old.ratio or math.inf) * _WORSE_BY, 1.0) or new.status == "fail" != old.status


def _key(check: CheckResult) -> tuple[str, str, str]:
    return check.id, check.section, check.part
