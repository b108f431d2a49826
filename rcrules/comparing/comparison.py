"""One project's results under several editions or options, set side by side."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rcrules.checking.result import FORMAT, ProjectResult
from rcrules.comparing.causes import Cause, differ, find_causes
from rcrules.comparing.wording import describe
from rcrules.engine.results import CheckResult
from rcrules.text import Text

_NUMBERS = ("ratio", "demand", "capacity")
_OPEN = ("fail", "not_checked")


@dataclass(eq=False)
class Change:
    """One check that differs from the first result. `before` or `after` is None where a result lacks the check."""

    member: str
    check: str
    section: str
    part: str
    base: str  # the label of the first result
    label: str  # and of the one that differs from it
    before: CheckResult | None = field(repr=False)
    after: CheckResult | None = field(repr=False)

    @property
    def verdict_changed(self) -> bool:
        """A check that only one result has counts if it fails or is not checked."""
        if self.before and self.after:
            return self.before.status != self.after.status
        return any(entry and entry.status in _OPEN for entry in (self.before, self.after))

    @property
    def ratio_change(self) -> float | None:
        old, new = (entry.ratio if entry else None for entry in (self.before, self.after))
        return None if old is None or new is None else new - old

    @property
    def causes(self) -> list[Cause]:
        return self._found[0]

    @property
    def effects(self) -> list[Cause]:
        return self._found[1]

    @property
    def summary(self) -> str:
        return describe(self, "en")

    @cached_property
    def _found(self) -> tuple[list[Cause], list[Cause]]:
        return find_causes(self.before, self.after) if self.before and self.after else ([], [])

    def to_dict(self) -> dict[str, Any]:
        def side(label: str, entry: CheckResult | None) -> dict[str, Any]:
            keys = ("status", *_NUMBERS, "unit", "combination", "clause", "reason")
            return {"label": label, **{key: entry and getattr(entry, key) for key in keys}}

        return {
            **{key: getattr(self, key) for key in ("member", "check", "section", "part", "verdict_changed")},
            "before": side(self.base, self.before),
            "after": side(self.label, self.after),
            "causes": [cause.to_dict() for cause in self.causes],
            "effects": [effect.to_dict() for effect in self.effects],
            "summary": self.summary,
        }


@dataclass(eq=False)
class Row:
    """One check of one section and part, with its entry in each result."""

    member: str
    type: str
    entries: list[CheckResult | None]
    changes: dict[str, Change]  # by label

    @property
    def entry(self) -> CheckResult:
        return next(filter(None, self.entries))

    @property
    def verdict_changed(self) -> bool:
        return any(change.verdict_changed for change in self.changes.values())


@dataclass(eq=False, repr=False)
class ComparedResults:
    """Every result is compared with the first."""

    results: Sequence[ProjectResult]
    labels: list[str]

    @cached_property
    def changes(self) -> list[Change]:
        """Changed verdicts first, and among them those that turn to or from a failure."""
        return sorted((change for row in self.rows for change in row.changes.values()), key=_rank)

    @cached_property
    def rows(self) -> list[Row]:
        """These serve the reports and are not public."""
        return sorted(self._rows(), key=lambda row: min(map(_rank, row.changes.values()), default=(9,)))

    @property
    def warning_texts(self) -> list[Text]:
        return list(dict.fromkeys(text for result in self.results for text in result.warning_texts))

    def to_dict(self, steps: bool = True) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "labels": self.labels,
            "results": [result.to_dict(steps) for result in self.results],
            "changes": [change.to_dict() for change in self.changes],
        }

    def _rows(self) -> Iterator[Row]:
        for members in zip(*(result.members for result in self.results), strict=True):
            keyed = [{(c.id, c.section, c.part): c for c in member.checks} for member in members]
            for key in dict.fromkeys(key for entries in keyed for key in entries):
                first, *others = entries = [each.get(key) for each in keyed]
                changes = {
                    label: Change(members[0].id, *key, self.labels[0], label, first, other)
                    for label, other in zip(self.labels[1:], others, strict=True)
                    if _has_changed(first, other)
                }
                yield Row(members[0].id, members[0].type, entries, changes)


def _has_changed(before: CheckResult | None, after: CheckResult | None) -> bool:
    if all(entry is None or entry.status == "not_applicable" for entry in (before, after)):
        return False
    if before is None or after is None or before.status != after.status:
        return True
    return any(differ(getattr(before, key), getattr(after, key)) for key in _NUMBERS)


def _rank(change: Change) -> tuple[int, ...]:
    entries = [entry for entry in (change.before, change.after) if entry]
    if change.verdict_changed:
        return 0, entries[0].advisory, not any(entry.status == "fail" for entry in entries), len(entries) < 2
    return (1,) if len(entries) == 2 else (2,)
