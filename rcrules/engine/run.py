"""Check members against an edition, a batch at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from rcrules.engine import safeguards
from rcrules.engine.combining import Combiner
from rcrules.engine.entries import run_check, unit_of
from rcrules.engine.frame import Frame
from rcrules.engine.results import CheckResult, MemberResult
from rcrules.engine.values import Values
from rcrules.members.base import Cell, Layout, Member, MemberType, Scope
from rcrules.members.catalogue import catalogue
from rcrules.rulebook.book import Book
from rcrules.rulebook.rules import Check, Edition
from rcrules.rulebook.soundness import Kinds

# Bounds memory, and keeps a batch's arrays near the processor's cache.
_ROWS_PER_BATCH = 60_000

Progress = Callable[[int, int], None]
_Cut = dict[Layout, list[Cell]]


def check_members(members: Sequence[Member], edition: Edition, progress: Progress | None = None) -> list[MemberResult]:
    """Results in the order of `members`. `progress` is told how many are done, and of how many."""
    combine = Combiner(edition, [section for member in members for section in member.sections])
    done: dict[Member, MemberResult] = {}
    for member_type in dict.fromkeys(member.type for member in members):
        checker = _TypeChecker(member_type, edition, combine)
        for batch in checker.batches([member for member in members if member.type is member_type]):
            done |= checker.check(batch)
            if progress:
                progress(len(done), len(members))
    return [done[member] for member in members]


class _TypeChecker:
    def __init__(self, member_type: MemberType, edition: Edition, combine: Combiner) -> None:
        self.combine = combine
        self.books: dict[Layout, Book] = {}
        self.checks: list[tuple[Check, Scope]] = []
        for check in sorted(edition.checks_of(member_type.name), key=lambda check: (check.advisory, not check.primary)):
            key = check.scope or next(iter(member_type.scopes))
            scope = member_type.scopes[key]
            vocabulary = catalogue().scopes[member_type.name][key]
            self.books.setdefault(scope.layout, Book(edition, member_type.name, vocabulary))
            self.checks.append((check, scope))
        kinds = {layout: Kinds(book) for layout, book in self.books.items()}
        self.units = {check.name: unit_of(check, kinds[scope.layout]) for check, scope in self.checks}
        self.read = safeguards.components_read((check, self.books[scope.layout]) for check, scope in self.checks)

    def batches(self, members: Sequence[Member]) -> Iterator[dict[Member, _Cut]]:
        batch: dict[Member, _Cut] = {}
        rows = 0
        for member in members:
            batch[member] = {layout: list(layout.cut(member, self.combine)) for layout in self.books}
            rows += sum(len(cell.rows) + 1 for cells in batch[member].values() for cell in cells)
            if rows >= _ROWS_PER_BATCH or member is members[-1]:
                yield batch
                batch, rows = {}, 0

    def check(self, batch: dict[Member, _Cut]) -> dict[Member, MemberResult]:
        prepared = {}
        for layout, book in self.books.items():
            owners = [member for member, cut in batch.items() for _ in cut[layout]]
            frame = Frame(layout, [cell for cut in batch.values() for cell in cut[layout]])
            prepared[layout] = Values(book, frame), frame, owners
        found: dict[Member, list[CheckResult]] = {member: [] for member in batch}
        for check, scope in self.checks:
            values, frame, owners = prepared[scope.layout]
            if owners:
                entries = run_check(check, self.units[check.name], values, frame, owners, scope.by_part)
                for member, entry in sorted(entries, key=lambda pair: pair[1].status == "not_applicable"):
                    found[member].append(entry)
        return {member: self._result(member, checks) for member, checks in found.items()}

    def _result(self, member: Member, checks: list[CheckResult]) -> MemberResult:
        if all(check.status == "not_applicable" or check.advisory for check in checks):
            checks.append(safeguards.not_covered(member))
        for section in member.sections:
            checks += safeguards.unused_loads(member, section, self.combine.unused.get(section, ()), self.read)
        checks += safeguards.missing_forces(member)
        loads = {section.name: self.combine.made[section] for section in member.sections}
        return MemberResult(member.id, member.type.name, checks, member, loads)
