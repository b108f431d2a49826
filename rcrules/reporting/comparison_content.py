"""What a comparison shows, in words and in the order of its importance, whatever the format."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from rcrules.comparing.comparison import Change, ComparedResults, Row
from rcrules.comparing.labels import say
from rcrules.comparing.wording import clauses, describe
from rcrules.engine.results import CheckResult, MemberResult
from rcrules.reporting.labels import clause_in
from rcrules.reporting.numbers import sides_of, unit_text
from rcrules.reporting.sheets.check_entry import weak
from rcrules.reporting.sheets.summary import tally
from rcrules.reporting.wording import Wording
from rcrules.reporting.words import words_of

# These groups are shown with their causes. The others are folded away.
LEADING = ("verdict_changes", "largest_changes")
_FOLDED = ("number_changes", "one_sided", "unchanged")
# Among the largest changes: how many rows, and how many of one check, since a building repeats itself.
_FEWEST, _MOST, _MOST_OF_A_CHECK = 5, 20, 3
_SMALL_CHANGE, _NEAR_LIMIT = 0.01, 0.8
_HARMLESS = {"pass", "not_applicable"}


class Excerpt(NamedTuple):
    shown: list[Any]
    more: int

    @classmethod
    def of(cls, items: Sequence[Any], most: int | None, show: Callable[[Any], Any]) -> Excerpt:
        return cls(list(map(show, items[:most])), len(items) - len(items[:most]))


class Side(NamedTuple):
    """A member or check in one result. The status is empty if that result lacks the check."""

    status: str = ""
    ratio: str = ""
    differs: bool = False  # in its verdict, from the first result
    change: str = ""  # of the ratio
    numbers: str = ""  # demand / capacity; of a member, its governing check
    load: str = ""
    clause: str = ""
    evidence: str = ""  # only if it is weak


class Account(NamedTuple):
    who: str  # the results that differ in this way, if more than two are compared
    why: str
    clauses: tuple[str, ...]


class ShownCheck(NamedTuple):
    member: str
    where: str
    title: str
    advisory: bool
    sides: list[Side]
    accounts: list[Account]


class ShownMember(NamedTuple):
    id: str
    type: str
    sides: list[Side]


class Content:
    def __init__(self, comparison: ComparedResults, lang: str) -> None:
        self.comparison, self.lang = comparison, lang
        results = comparison.results
        self.name, self.office = results[0].source.name, results[0].source.header.office.name
        self.tallies = [tally(result, lang) for result in results]
        self.groups = _groups(comparison.rows)
        self.folded = {key: self.groups[key] for key in _FOLDED if self.groups[key]}
        members = list(zip(*(result.members for result in results), strict=True))
        self.changed_members = [each for each in members if len({member.status for member in each}) > 1]
        self.other_members = [each for each in members if len({member.status for member in each}) == 1]
        self.notes = [
            say(lang, "weak_evidence", label=label, evidence=say(lang, result.evidence))
            for label, result in zip(comparison.labels, results, strict=True)
            if weak(result.evidence)
        ] + [text.get(lang) for text in comparison.warning_texts]
        self._wordings = {
            label: Wording(result.rules, lang) for label, result in zip(comparison.labels, results, strict=True)
        }

    def member(self, results: Sequence[MemberResult]) -> ShownMember:
        first = results[0]
        sides = [
            Side(
                each.status,
                _ratio(each.ratio),
                each.status != first.status,
                numbers=each.governing.rule.title.get(self.lang) if each.governing else "",
            )
            for each in results
        ]
        return ShownMember(first.id, first.member.type.title.get(self.lang), sides)

    def check(self, row: Row) -> ShownCheck:
        entry, labels = row.entry, self.comparison.labels
        alike: dict[tuple[str, tuple[str, ...]], list[str]] = {}
        for label, change in row.changes.items():
            cited = tuple(clause_in(each, self.lang) for each in clauses(change, self.lang))
            alike.setdefault((self.cause(row, change), cited), []).append(label)
        return ShownCheck(
            row.member,
            self.where(row),
            entry.rule.title.get(self.lang),
            entry.advisory,
            [self._side(row, each, row.changes.get(label)) for label, each in zip(labels, row.entries, strict=True)],
            [Account(", ".join(who) if len(labels) > 2 else "", *why) for why, who in alike.items() if why[0]],
        )

    def where(self, row: Row) -> str:
        return words_of(row.type, self.lang).where(row.entry.section, row.entry.part)

    def cause(self, row: Row, change: Change) -> str:
        asked = tuple(key for entry in row.entries if entry for key in entry.missing)
        text = self._wordings[change.label].prose(row.type, describe(change, self.lang), asked)
        for unit in {cause.unit for cause in (*change.causes, *change.effects) if cause.unit}:
            text = re.sub(rf"(?<=[\d⁰¹²³⁴-⁹] ){re.escape(unit)}(?![\w*/])", unit_text(unit), text)
        return text

    def _side(self, row: Row, entry: CheckResult | None, change: Change | None) -> Side:
        differs, step = bool(change and change.verdict_changed), change and change.ratio_change
        if entry is None:
            return Side(differs=differs)
        is_compared = entry.demand is not None or entry.capacity is not None
        return Side(
            entry.status,
            _ratio(entry.ratio),
            differs,
            f"({step:+.3f})".replace("-", "−") if step and round(step, 3) else "",
            f"{' / '.join(sides_of(entry))} {unit_text(entry.unit)}".strip() if is_compared else "",
            words_of(row.type, self.lang).combination(entry.combination),
            clause_in(entry.clause, self.lang),
            weak(entry.evidence),
        )


def _groups(rows: Sequence[Row]) -> dict[str, list[Row]]:
    groups: dict[str, list[Row]] = {key: [] for key in (*LEADING, *_FOLDED)}
    for row in rows:
        groups[_group_of(row)].append(row)
    numbers = sorted(groups["number_changes"], key=_size, reverse=True)
    largest = _largest([row for row in numbers if _size(row) and not row.entry.advisory])
    return groups | {"largest_changes": largest, "number_changes": [row for row in numbers if row not in largest]}


def _largest(rows: list[Row]) -> list[Row]:
    """Of rows in the order of their size. Trivia only fill up a list that would be very short."""
    chosen, counts = list[Row](), Counter[str]()
    for row in sorted(rows, key=_is_trivial):
        if len(chosen) >= (_FEWEST if _is_trivial(row) else _MOST):
            break
        counts[row.entry.id] += 1
        if counts[row.entry.id] <= _MOST_OF_A_CHECK:
            chosen.append(row)
    return sorted(chosen, key=_size, reverse=True)


def _is_trivial(row: Row) -> bool:
    """A small change, or that of a detailing check which is far from its limit in every result."""
    is_near = any(entry and (entry.rule.primary or (entry.ratio or 0) >= _NEAR_LIMIT) for entry in row.entries)
    return _size(row) < _SMALL_CHANGE or not is_near


def _group_of(row: Row) -> str:
    """A check that passes in one result and does not apply in another changes nothing for the engineer."""
    if row.verdict_changed and {entry.status for entry in row.entries if entry} - _HARMLESS:
        return "verdict_changes"
    if any(each.before and each.after and not each.verdict_changed for each in row.changes.values()):
        return "number_changes"
    return "one_sided" if row.changes else "unchanged"


def _size(row: Row) -> float:
    return max(abs(change.ratio_change or 0) for change in row.changes.values())


def _ratio(ratio: float | None) -> str:
    """Rounding never shows a ratio above 1 as 1."""
    return "" if ratio is None else f"{max(ratio, 1.001) if ratio > 1 + 1e-8 else ratio:.3f}"
