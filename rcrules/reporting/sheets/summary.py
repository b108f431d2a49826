"""What a reader needs first: each member's verdict, and what failed, was not checked or was waived."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from rcrules.checking.result import ProjectResult
from rcrules.engine.results import CheckResult, MemberResult
from rcrules.reporting.labels import labels
from rcrules.reporting.numbers import ratio_of
from rcrules.reporting.sheets.check_entry import Entry, entry_of, weak
from rcrules.reporting.words import words_of

_URGENCY = {"fail": 0, "incomplete": 1, "pass": 2}


class Line(NamedTuple):
    anchor: str
    id: str
    type: str
    status: str
    evidence: str  # only if it is weak
    waived: bool
    ratio: str
    order: float  # the ratio as a number; a failure without one sorts above all
    check: str
    title: str
    where: str
    method: str
    storey: str


class Group(NamedTuple):
    """Entries of one check that share a reason."""

    first: Entry
    members: list[tuple[str, str]]  # id and anchor


class Needed(NamedTuple):
    """One input that would let checks be run."""

    key: str
    message: str
    checks: str  # their titles
    members: list[tuple[str, str]]  # id and anchor


def anchor_of(position: int) -> str:
    return f"m{position + 1}"


def lines_of(members: Sequence[MemberResult], lang: str) -> Iterator[Line]:
    return (line_of(member, position, lang) for position, member in enumerate(members))


def line_of(member: MemberResult, position: int, lang: str) -> Line:
    check, unrated = member.governing, math.inf if member.status == "fail" else 0.0
    return Line(
        anchor_of(position),
        member.id,
        member.member.type.title.get(lang),
        member.status,
        weak(member.evidence),
        "waived" in member.statuses,
        ratio_of(check),
        min(unrated if member.ratio is None else member.ratio, 1e9),
        check.id if check else "",
        check.rule.title.get(lang) if check else "",
        words_of(member.type, lang).where(check.section, check.part) if check else "",
        check.method_text.get(lang) if check and check.method_text else "",
        member.member.storey,
    )


def failures_first(lines: Iterator[Line]) -> list[Line]:
    return sorted(lines, key=lambda line: (_URGENCY[line.status], -line.order if line.status == "fail" else 0))


def tally(result: ProjectResult, lang: str) -> str:
    counts, words = Counter(member.status for member in result.members), labels(lang)
    counted = words["count"].format_map({status: counts[status] for status in _URGENCY})
    share = words["some_members"].format(checked=len(result.members), total=len(result.source.members))
    return f"{counted} ({share})" if result.left_out else counted


def failures(members: Sequence[MemberResult], lang: str, *, advisory: bool = False) -> list[Entry]:
    found = ((m, check, anchor) for m, check, anchor in _with_status(members, "fail") if check.advisory == advisory)
    return [entry_of(member, check, anchor, lang) for member, check, anchor in found]


def groups(members: Sequence[MemberResult], status: str, lang: str) -> list[Group]:
    found: dict[tuple[str, str], tuple[Entry, dict[str, str]]] = {}
    for member, check, anchor in _with_status(members, status):
        key = (check.id, check.reason)
        if key not in found:
            found[key] = entry_of(member, check, anchor, lang), {}
        found[key][1].setdefault(member.id, anchor)
    return [Group(first, list(anchors.items())) for first, anchors in found.values()]


def waivers(result: ProjectResult, lang: str) -> list[Group]:
    """The checks that are waived as one subject share a group, which names the subject and lists them."""
    found: dict[tuple[str, str], tuple[Entry, dict[str, str], dict[str, None]]] = {}
    subjects_of = cache(result.rules.subjects_of)
    for member, check, anchor in _with_status(result.members, "waived"):
        waived = member.member.waive
        name = next((name for name in (check.id, *subjects_of(check.id)) if name in waived), check.id)
        if (name, check.reason) not in found:
            found[name, check.reason] = entry_of(member, check, anchor, lang), {}, {}
        _, anchors, titles = found[name, check.reason]
        anchors.setdefault(member.id, anchor)
        titles[check.rule.title.get(lang)] = None
    listed = []
    for (name, _), (first, anchors, titles) in found.items():
        if subject := result.rules.subjects.get(name):
            title = labels(lang)["whole_subject"].format(subject=subject.title.get(lang))
            first = first._replace(id=name, title=title, clause=", ".join(titles))
        listed.append(Group(first, list(anchors.items())))
    return listed


def needed(result: ProjectResult, lang: str) -> list[Needed]:
    """What no input would settle is left to the list of checks that were not run."""
    anchors = {member.id: anchor_of(position) for position, member in enumerate(result.members)}
    unchecked = (check for _, check, _ in _with_status(result.members, "not_checked"))
    titles = {check.id: check.rule.title.get(lang) for check in unchecked}
    return [
        Needed(
            each.key,
            each.text.get(lang),
            ", ".join(titles[name] for name in each.checks),
            [(name, anchors[name]) for name in each.members],
        )
        for each in result.missing
        if each.key
    ]


def _with_status(members: Sequence[MemberResult], status: str) -> Iterator[tuple[MemberResult, CheckResult, str]]:
    for position, member in enumerate(members):
        for number, check in enumerate(member.checks if status in member.statuses else ()):
            if check.status == status:
                yield member, check, f"{anchor_of(position)}c{number}"
