"""Check half of a large job in a second process.

That process sends back its entries without their steps. If anything asks for those, its members are checked again.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import fields, replace
from functools import cache, partial
from itertools import cycle, islice, repeat
from operator import attrgetter
from typing import Any

from rcrules import second_core
from rcrules.engine.elements import each_alone
from rcrules.engine.offering import named_by
from rcrules.engine.results import CheckResult, Loads, MemberResult
from rcrules.engine.run import Progress, check_members
from rcrules.engine.trace import Trace
from rcrules.lazy import LazyList
from rcrules.members.base import Member, MemberType
from rcrules.rulebook.rules import Check, Edition

# In rows of forces: the work on a section itself, and the rows that combining makes of one load case.
_ROWS_PER_SECTION, _ROWS_PER_CASE = 100, 15
# A type with less work stays together, so that only one process reads its rules.
_FEW_ROWS = 30_000
_FIELDS = [field.name for field in fields(CheckResult)]
_SENT = [name for name in _FIELDS if name not in ("_trace", "_position", "_row")]

_Columns = dict[str, Sequence[Any]]  # by field, over the entries of all members


def check_on_two_cores(
    members: Sequence[Member], edition: Edition, reopen: Callable[[], Edition], progress: Progress | None
) -> list[MemberResult]:
    """Gives what `check_members` gives. A process that is no fork gets its edition from `reopen`."""
    work = Counter[MemberType]()
    for member in members:
        for loads in (section.loads for section in member.sections):
            work[member.type] += _ROWS_PER_SECTION + len(loads.factored) + _ROWS_PER_CASE * len(loads.cases)
    ours, theirs = _halves(members, work)
    if not (ours and theirs and second_core.pays(work.total())):
        return check_members(members, edition, progress)
    check_theirs = cache(partial(check_members, theirs, edition))
    with second_core.running(_entries_of, _Share(theirs, edition, reopen)) as answer:
        results = check_members(ours, edition, progress)
        sent = answer()
    results += _results_of(theirs, *sent, check_theirs) if sent else check_theirs()
    by_member = {result.member: result for result in results}
    return [by_member[member] for member in members]


def _halves(members: Sequence[Member], work: Counter[MemberType]) -> tuple[list[Member], list[Member]]:
    halves: tuple[list[Member], list[Member]] = [], []
    turns = {
        member_type: repeat(number % 2) if rows < _FEW_ROWS else cycle((0, 1))
        for number, (member_type, rows) in enumerate(work.most_common())
    }
    for member in members:
        halves[next(turns[member.type])].append(member)
    return halves


class _Share:
    """A fork finds this in its memory. Any other process is sent the members, and reads the rules itself."""

    results: list[MemberResult]

    def __init__(self, members: Sequence[Member], edition: Edition, reopen: Callable[[], Edition]) -> None:
        self.members, self.edition, self.reopen = members, edition, reopen

    def __getstate__(self) -> tuple[Any, ...]:
        return list(map(_detached, self.members)), self.edition.sha256, self.reopen

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self.members, sha256, self.reopen = state
        self.edition = self.reopen()
        if self.edition.sha256 != sha256:
            raise RuntimeError("the rules have changed since they were read")


def _detached(member: Member) -> Member:
    """With only those others that it names, instead of the whole project."""
    named = named_by(member, each_alone(member))
    return replace(member, others={name: replace(other, others={}) for name, other in named.items()})


def _entries_of(share: _Share) -> tuple[list[int], _Columns]:
    # Kept with the share, because freeing them would delay the answer.
    share.results = check_members(share.members, share.edition)
    entries = [entry for result in share.results for entry in result.checks]
    columns: _Columns = dict(zip(_SENT, zip(*map(attrgetter(*_SENT), entries), strict=True), strict=True))
    rules = {key: _without_examples(rule) for key, rule in {id(rule): rule for rule in columns["rule"]}.items()}
    return [len(each.checks) for each in share.results], columns | {"rule": [rules[id(r)] for r in columns["rule"]]}


def _without_examples(rule: Check) -> Check:
    """They would have to be read just to be sent."""
    return replace(rule, examples=(), by_method={key: _without_examples(each) for key, each in rule.by_method.items()})


def _results_of(
    members: Sequence[Member], sizes: Sequence[int], columns: _Columns, checked_here: Callable[[], list[MemberResult]]
) -> list[MemberResult]:
    def trace_of(member: int, entry: int) -> Trace | None:
        return checked_here()[member].checks[entry].trace

    def loads_of(member: int) -> Sequence[Loads]:
        return checked_here()[member].loads_of_elements

    # An entry passes these two numbers to its `_trace`.
    own: dict[str, Any] = {
        "_trace": repeat(trace_of),
        "_position": [member for member, size in enumerate(sizes) for _ in range(size)],
        "_row": [entry for size in sizes for entry in range(size)],
    }
    entries = map(CheckResult, *((columns | own)[name] for name in _FIELDS))
    return [
        MemberResult(member.id, member.type.name, list(islice(entries, size)), member, LazyList(partial(loads_of, i)))
        for i, (member, size) in enumerate(zip(members, sizes, strict=True))
    ]
