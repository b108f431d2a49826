"""One result of a check, as the words and numbers that every form prints."""

from __future__ import annotations

from typing import NamedTuple

from rcrules.engine.results import CheckResult, MemberResult
from rcrules.reporting.numbers import ratio_of, sides_of, unit_text
from rcrules.reporting.words import words_of
from rcrules.rulebook.rules import WEAK_EVIDENCE


class Entry(NamedTuple):
    anchor: str
    member: str
    id: str
    title: str
    where: str  # the section and part
    clause: str
    status: str
    advisory: bool
    evidence: str  # only if it is weak
    ratio: str
    sides: str  # "250 / 266.3 kN·m"
    load: str  # the combination and its place
    reason: str
    suggestion: str
    method: str
    note: str  # what other methods and stand-ins give
    missing: str  # the keys to give, each in backticks


def weak(evidence: str) -> str:
    return evidence if evidence in WEAK_EVIDENCE else ""


def entry_of(member: MemberResult, check: CheckResult, anchor: str, lang: str) -> Entry:
    (demand, capacity), words = sides_of(check), words_of(member.type, lang)
    is_compared = check.demand is not None or check.capacity is not None
    return Entry(
        anchor,
        member.id,
        check.id,
        check.rule.title.get(lang),
        words.where(check.section, check.part),
        check.clause,
        check.status,
        check.advisory,
        weak(check.evidence),
        ratio_of(check),
        f"{demand} / {capacity} {unit_text(check.unit)}".strip() if is_compared else "",
        ", ".join(filter(None, (words.combination(check.combination), words.place(check.location)))),
        check.reason_text.get(lang) if check.reason_text else "",
        check.suggestion_text.get(lang) if check.suggestion_text else "",
        check.method_text.get(lang) if check.method_text else "",
        check.note_text.get(lang) if check.note_text else "",
        ", ".join(f"`{key}`" for key in check.missing),
    )
