"""Check members against an edition, a batch at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial

from rcrules.engine import safeguards
from rcrules.engine.cell_arrays import CellArrays
from rcrules.engine.combining import Combiner
from rcrules.engine.elements import each_alone, worst_entries
from rcrules.engine.methods import run_check
from rcrules.engine.offering import named_by, offers_to
from rcrules.engine.presenting import presented
from rcrules.engine.results import CheckResult, MemberResult
from rcrules.engine.trials import Plan
from rcrules.engine.values import Values
from rcrules.engine.waivers import Waivers
from rcrules.members.base import Cell, Layout, Member, MemberType
from rcrules.members.catalogue import catalogue
from rcrules.rulebook.rules import Edition
from rcrules.rulebook.soundness import Kinds, kinds_in

# Bounds memory. Each batch walks every formula once, so smaller ones are slower.
_ROWS_PER_BATCH = 300_000
_ROWS_PER_CELL = 5  # what a cell itself weighs

Progress = Callable[[int, int], None]
_Cut = dict[Layout, list[Cell]]


def check_members(members: Sequence[Member], edition: Edition, progress: Progress | None = None) -> list[MemberResult]:
    """Results in the order of `members`. `progress` is told how many are done, and of how many."""
    elements = {member: each_alone(member) for member in members}
    every = [each for own in elements.values() for each in own.values()]
    named = {member: others for member in members if (others := named_by(member, elements[member]))}
    # Those that are only named are not checked, but have their loads combined.
    for other in (other for others in named.values() for other in others.values() if other not in elements):
        elements[other] = each_alone(other)
    combine = Combiner(edition, [section for own in elements.values() for e in own.values() for section in e.sections])
    combine.offers = offers_to(named, elements, edition, combine)
    checkers = {kind: _TypeChecker(kind, edition, combine) for kind in dict.fromkeys(m.type for m in members)}
    done: dict[Member, list[CheckResult]] = {}
    for member_type, checker in checkers.items():
        for batch in checker.batches([each for each in every if each.type is member_type]):
            done |= checker.check(batch)
            if progress:
                progress(len(done) * len(members) // len(every), len(members))
    return [checkers[member.type].result(member, elements[member], done) for member in members]


class _TypeChecker:
    def __init__(self, member_type: MemberType, edition: Edition, combine: Combiner) -> None:
        self.combine = combine
        self.kinds: dict[Layout, Kinds] = {}
        self.plans: list[Plan] = []
        checks = edition.checks_of(member_type.name)
        place = {check.name: number for number, check in enumerate(checks)}
        for check in sorted(checks, key=lambda c: (c.advisory, not c.primary, place.get(c.entry_of, place[c.name]))):
            key = check.scope or next(iter(member_type.scopes))
            scope = member_type.scopes[key]
            if scope.layout not in self.kinds:
                vocabulary = catalogue().scopes[member_type.name][key]
                self.kinds[scope.layout] = kinds_in(edition, member_type.name, vocabulary)
            self.plans.append(Plan(check, self.kinds[scope.layout], scope.layout, scope.by_part))
        self.order = {plan.check.name: number for number, plan in enumerate(self.plans)}
        self.reads = cache(partial(safeguards.is_read, checks=[(plan.check, plan.book) for plan in self.plans]))
        self.waivers = Waivers(edition)

    def batches(self, members: Sequence[Member]) -> Iterator[dict[Member, _Cut]]:
        batch: dict[Member, _Cut] = {}
        rows = 0
        for member in members:
            batch[member] = {layout: list(layout.cut(member, self.combine)) for layout in self.kinds}
            rows += sum(len(cell.rows.names) + _ROWS_PER_CELL for cells in batch[member].values() for cell in cells)
            if rows >= _ROWS_PER_BATCH or member is members[-1]:
                yield batch
                batch, rows = {}, 0

    def check(self, batch: dict[Member, _Cut]) -> dict[Member, list[CheckResult]]:
        found: dict[Member, list[CheckResult]] = {member: [] for member in batch}
        prepared = {}
        for layout, kinds in self.kinds.items():
            owners = [found[member] for member, cut in batch.items() for _ in cut[layout]]
            arrays = CellArrays(layout, [cell for cut in batch.values() for cell in cut[layout]])
            prepared[layout] = Values(kinds.book, arrays), arrays, owners
        for plan in self.plans:
            values, arrays, owners = prepared[plan.layout]
            if owners:
                entries = presented(plan.check, run_check(plan, values, arrays), values)
                for cell, entry in sorted(entries, key=lambda pair: pair[1].status == "not_applicable"):
                    owners[cell].append(entry)
        for member, entries_found in found.items():
            entries_found += safeguards.entries(member, entries_found, self.combine.unused, self.reads)
        return found

    def result(
        self, member: Member, elements: Mapping[str, Member], done: Mapping[Member, list[CheckResult]]
    ) -> MemberResult:
        by_element = {name: done[each] for name, each in elements.items()}
        checks = worst_entries(by_element, self.order) if len(elements) > 1 else next(iter(by_element.values()))
        self.waivers.apply(member, checks)
        loads = [{section.name: self.combine.made[section] for section in each.sections} for each in elements.values()]
        return MemberResult(member.id, member.type.name, checks, member, loads)
