"""Turn the verdicts of a trial into result entries."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from rcrules import units
from rcrules.engine.results import CheckResult, tidy
from rcrules.engine.trace import Snapshot, Trace
from rcrules.engine.trials import Trial
from rcrules.engine.verdicts import Outcome, sides
from rcrules.members.base import Cell
from rcrules.rulebook.arithmetic import Array
from rcrules.rulebook.dimensions import kind_of
from rcrules.rulebook.formula import Formula, names_in
from rcrules.rulebook.rules import Check, Option, weakest
from rcrules.rulebook.soundness import Kinds
from rcrules.text import Text

STATUS = {
    Outcome.OMITTED: "not_applicable",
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


Placed = tuple[int, CheckResult]  # an entry, after the place of its cell in the batch


class _Account(NamedTuple):
    """What entries with the same outcome and branches have in common."""

    decided_by: Formula
    traces: Callable[[int, int], Trace]
    reason: Text | None
    evidence: str
    missing: tuple[str, ...]
    method: Text | None
    stood_in_for: tuple[str, ...]


def entries_of(trial: Trial, chosen: Array, *, with_omitted: bool = False) -> Iterator[Placed]:
    """An entry for each chosen verdict of a trial."""
    if not with_omitted:
        chosen = chosen[trial.verdicts.outcome[chosen] != Outcome.OMITTED]
    if not len(chosen):
        return
    check, arrays, on_rows, by_part = trial.check, trial.arrays, trial.plan.on_rows, trial.plan.by_part
    cells, verdicts = arrays.cells, trial.verdicts.take(chosen)
    cell_index = arrays.cell_of_row[chosen] if on_rows else chosen
    snapshot = Snapshot(trial.values, check.own_names, cell_index, chosen if on_rows else None)
    system = cells[0].section.units
    unit = units.display_unit(_unit_of(check, trial.plan.kinds), system)
    factor = units.parse_unit(unit).factor
    strip_unit = units.per_width(unit, system) if arrays.layout.per_width else unit
    accounts: dict[bytes, _Account] = {}
    idle_code = int(Outcome.IDLE)
    records = zip(
        cell_index.tolist(),
        trial.cells[cell_index].tolist(),
        (chosen - arrays.first_row[cell_index] if on_rows else np.zeros_like(chosen)).tolist(),
        verdicts.outcome.tolist(),
        snapshot.signatures(verdicts.outcome, verdicts.cause, arrays.unloaded[cell_index]),
        tidy(np.where(verdicts.outcome == Outcome.EXEMPT, np.nan, verdicts.ratio)),
        tidy(verdicts.demand / factor),
        tidy(verdicts.capacity / factor),
        strict=True,
    )
    for position, (index, in_batch, row, outcome, signature, ratio, demand, capacity) in enumerate(records):
        cell: Cell = cells[index]
        if signature not in accounts:
            cause = check.conditions[verdicts.cause[position]]
            accounts[signature] = _account(trial, Outcome(outcome), cause, snapshot, position)
        decided_by, traces, reason, evidence, missing, method, stood_in_for = accounts[signature]
        loads = cell.rows
        is_loaded = on_rows and len(loads.names) > 0
        yield (
            in_batch,
            CheckResult(
                check.name,
                cell.section.name,
                cell.part if by_part else "",
                STATUS[outcome],
                ratio,
                demand,
                capacity,
                unit if getattr(cell, "is_total", False) else strip_unit,
                loads.names[row] if is_loaded else "",
                loads.places[row] if is_loaded else "",
                _weaker(evidence, loads.evidence) if is_loaded else evidence,
                check,
                system,
                cell.idle if outcome == idle_code else reason,
                decided_by,
                traces,
                position,
                row,
                missing,
                method,
                stood_in_for,
            ),
        )


def method_title(trial: Trial, names: Collection[str]) -> Text | None:
    """The methods that a trial takes for these options."""
    options = (option for option in trial.plan.options if option.name in names)
    titles = [title for option in options if (title := option.methods.get(trial.choices[option.name]))]
    return Text.join("; ", titles) if titles else None


@cache
def _weaker(first: str, second: str) -> str:
    return weakest((first, second))


def _account(trial: Trial, outcome: Outcome, cause: Formula, snapshot: Snapshot, position: int) -> _Account:
    check, layout = trial.check, trial.arrays.layout
    if outcome == Outcome.IDLE:
        roots: tuple[str, ...] = ()
    elif cause in (check.only_if, check.when):
        roots = (*cause.names, *(check.show if check.always_listed else ()))
    else:
        roots = check.own_names
    trace = Trace(snapshot, position, roots)
    reason, missing = _reason(check, outcome, cause, trace)
    evidence = weakest((check.citation.evidence, trace.evidence))
    switches = (name for name, _ in trial.plan.check.by_method if roots == check.own_names)
    method = method_title(trial, {*trace.derivations, *switches})

    def traces(position: int, row: int) -> Trace:
        return Trace(snapshot, position, roots, layout, row)

    return _Account(cause, traces, reason, evidence, missing, method, trace.stood_in_for)


def _reason(check: Check, outcome: Outcome, cause: Formula, trace: Trace) -> tuple[Text | None, tuple[str, ...]]:
    """Why the comparison does not give the verdict, and the keys that would let it."""
    if outcome == Outcome.NOT_APPLICABLE:
        return check.otherwise or _DOES_NOT_HOLD.format(when=cause.text), ()
    if outcome in (Outcome.EXEMPT, Outcome.WITHHELD):
        provisos = check.exempt if outcome == Outcome.EXEMPT else check.not_checked
        return next((proviso.reason, proviso.give) for proviso in provisos if proviso.when == cause)
    if outcome == Outcome.UNKNOWN:
        reasons = trace.why_unknown(cause.names) or [_NO_NUMBER.format(formula=cause.text)]
        return Text.join("; ", reasons), tuple(dict.fromkeys(k for gap in trace.gaps(cause.names) for k in gap.give))
    return None, ()


def _unit_of(check: Check, kinds: Kinds) -> str:
    """The unit of a name in the comparison that has its dimension: that tells a pressure from a strength."""
    pair = sides(check.require.tree) if check.require else None
    if pair is None:
        return ""
    found = (kind_of(side, kinds.of_name) for side in pair)
    dimension = next((kind for kind in found if isinstance(kind, units.Dimension)), units.NUMBER)
    entries = (kinds.book.lookup(name) for side in pair for name in names_in(side))
    declared = (entry.unit for entry in entries if not isinstance(entry, Option))
    return next((unit for unit in declared if units.parse_unit(unit).dimension == dimension), dimension.spell())
