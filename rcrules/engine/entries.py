"""Turn one check over one frame into result entries."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from rcrules import units
from rcrules.engine.frame import Frame
from rcrules.engine.results import CheckResult, tidy
from rcrules.engine.trace import Snapshot, Trace
from rcrules.engine.values import Values
from rcrules.engine.verdicts import Outcome, decide, governing, sides
from rcrules.members.base import Cell, Layout, Member
from rcrules.rulebook.dimensions import kind_of
from rcrules.rulebook.formula import Formula, Operation, names_in
from rcrules.rulebook.rules import Check, Option, weakest
from rcrules.rulebook.soundness import Kinds
from rcrules.text import Text

STATUS = {
    Outcome.IDLE: "not_applicable",
    Outcome.NOT_APPLICABLE: "not_applicable",
    Outcome.EXEMPT: "not_applicable",
    Outcome.PASS: "pass",
    Outcome.UNKNOWN: "not_checked",
    Outcome.WITHHELD: "not_checked",
    Outcome.FAIL: "fail",
}
_DOES_NOT_HOLD = Text("the condition `{when}` does not hold", "조건 `{when}`에 해당하지 않습니다")
_NO_NUMBER = Text(
    "`{formula}` gives no finite number for these inputs", "이 입력으로는 `{formula}`의 값이 유한하지 않습니다"
)


class _Account(NamedTuple):
    """What entries with the same outcome and branches have in common."""

    decided_by: Formula
    traces: Callable[[int, int], Trace]
    reason: Text | None
    evidence: str


def run_check(
    check: Check, declared_unit: str, values: Values, frame: Frame, owners: Sequence[Member], by_part: bool
) -> Iterator[tuple[Member, CheckResult]]:
    """`owners` holds the member of each cell."""
    on_rows = any(map(values.book.on_rows, check.names))
    cells = frame.cells
    if _is_left_out(check, values):
        return
    if on_rows:
        unloaded, idle = frame.unloaded[frame.cell_of_row], frame.idle[frame.cell_of_row]
    else:
        unloaded = idle = np.zeros(len(cells), dtype=bool)
    verdicts = decide(check, values, on_rows, unloaded, idle)
    if not verdicts.outcome.any():
        return
    starts = frame.part_starts if by_part else frame.section_starts
    chosen = governing(verdicts, frame.first_row[starts] if on_rows else starts)
    chosen = chosen[verdicts.outcome[chosen] != Outcome.OMITTED]
    verdicts = verdicts.take(chosen)
    cell_index = frame.cell_of_row[chosen] if on_rows else chosen
    snapshot = Snapshot(values, check.names, cell_index, chosen if on_rows else None)

    system = cells[0].section.units
    unit = units.display_unit(declared_unit, system)
    factor = units.parse_unit(unit).factor
    unit = units.per_width(unit, system) if frame.layout.per_width else unit
    accounts: dict[bytes, _Account] = {}
    idle_code = int(Outcome.IDLE)
    records = zip(
        cell_index.tolist(),
        (chosen - frame.first_row[cell_index] if on_rows else np.zeros_like(chosen)).tolist(),
        verdicts.outcome.tolist(),
        snapshot.signatures(verdicts.outcome, verdicts.cause, frame.unloaded[cell_index]),
        tidy(np.where(verdicts.outcome == Outcome.EXEMPT, np.nan, verdicts.ratio)),
        tidy(verdicts.demand / factor),
        tidy(verdicts.capacity / factor),
        strict=True,
    )
    for position, (index, row, outcome, signature, ratio, demand, capacity) in enumerate(records):
        cell: Cell = cells[index]
        if signature not in accounts:
            cause = check.conditions[verdicts.cause[position]]
            accounts[signature] = _account(check, Outcome(outcome), cause, snapshot, position, frame.layout)
        decided_by, traces, reason, evidence = accounts[signature]
        status, owner, loads = STATUS[outcome], owners[index], cell.rows
        is_loaded = on_rows and len(loads.names) > 0
        if is_loaded:
            evidence = _weaker(evidence, loads.evidence)
        if outcome == idle_code:
            reason = cell.idle
        if check.name in owner.waive and status != "not_applicable":
            status, reason = "waived", Text(owner.waive[check.name])
        yield (
            owner,
            CheckResult(
                check.name,
                cell.section.name,
                cell.part if by_part else "",
                status,
                ratio,
                demand,
                capacity,
                unit,
                loads.names[row] if is_loaded else "",
                loads.places[row] if is_loaded else "",
                evidence,
                check,
                system,
                reason,
                decided_by,
                traces,
                position,
                row,
            ),
        )


def _is_left_out(check: Check, values: Values) -> bool:
    """Whether no cell has an entry, which often shows without a look at the loads."""
    if check.only_if is None or check.always_listed:
        return False
    tree = check.only_if.tree
    terms = tree.arguments if isinstance(tree, Operation) and tree.operator == "and" else (tree,)
    return any(not values.book.varies(term) and not values.evaluate(term, on_rows=False).any() for term in terms)


@cache
def _weaker(first: str, second: str) -> str:
    return weakest((first, second))


def _account(
    check: Check, outcome: Outcome, cause: Formula, snapshot: Snapshot, position: int, layout: Layout
) -> _Account:
    if outcome == Outcome.IDLE:
        roots: tuple[str, ...] = ()
    elif cause in (check.only_if, check.when):
        roots = (*cause.names, *(check.show if check.always_listed else ()))
    else:
        roots = check.names
    trace = Trace(snapshot, position, roots)
    reason = None
    if outcome == Outcome.NOT_APPLICABLE:
        reason = check.otherwise or _DOES_NOT_HOLD.format(when=cause.text)
    elif outcome in (Outcome.EXEMPT, Outcome.WITHHELD):
        provisos = check.exempt if outcome == Outcome.EXEMPT else check.not_checked
        reason = next(proviso.reason for proviso in provisos if proviso.when == cause)
    elif outcome == Outcome.UNKNOWN:
        reason = Text.join("; ", trace.why_unknown(cause.names) or [_NO_NUMBER.format(formula=cause.text)])

    def traces(position: int, row: int) -> Trace:
        return Trace(snapshot, position, roots, layout, row)

    return _Account(cause, traces, reason, weakest((check.citation.evidence, trace.evidence)))


def unit_of(check: Check, kinds: Kinds) -> str:
    """The unit of a name in the comparison that has its dimension: that tells a pressure from a strength."""
    pair = sides(check.require.tree) if check.require else None
    if pair is None:
        return ""
    found = (kind_of(side, kinds.of_name) for side in pair)
    dimension = next((kind for kind in found if isinstance(kind, units.Dimension)), units.NUMBER)
    entries = (kinds.book.lookup(name) for side in pair for name in names_in(side))
    declared = (entry.unit for entry in entries if not isinstance(entry, Option))
    return next((unit for unit in declared if units.parse_unit(unit).dimension == dimension), dimension.spell())
