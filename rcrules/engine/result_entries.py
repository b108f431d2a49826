"""Turn the verdicts of a trial into result entries."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from functools import cache
from itertools import repeat
from typing import NamedTuple

import numpy as np

from rcrules import units
from rcrules.engine.results import CheckResult, tidy
from rcrules.engine.trace import Snapshot, Trace
from rcrules.engine.trials import Trial
from rcrules.engine.verdicts import Outcome, sides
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
        return iter(())
    check, arrays, on_rows = trial.check, trial.arrays, trial.plan.on_rows
    cells, verdicts = arrays.cells, trial.verdicts.take(chosen)
    cell_index = arrays.cell_of_row[chosen] if on_rows else chosen
    snapshot = Snapshot(trial.values, check.own_names, cell_index, chosen if on_rows else None)
    system = cells[0].section.units
    unit = units.display_unit(_unit_of(check, trial.plan.kinds), system)
    factor = units.parse_unit(unit).factor
    strip_unit = units.per_width(unit, system) if arrays.layout.per_width else unit
    outcomes = verdicts.outcome.tolist()
    signatures = snapshot.signatures(verdicts.outcome, verdicts.cause, arrays.unloaded[cell_index])
    accounts = {
        signature: _account(trial, Outcome(outcomes[at]), check.conditions[verdicts.cause[at]], snapshot, at)
        for signature, at in dict(zip(reversed(signatures), reversed(range(len(chosen))), strict=True)).items()
    }
    decided_by, traces, reasons, evidence, missing, methods, stood_in_for = zip(
        *map(accounts.__getitem__, signatures), strict=True
    )
    if Outcome.IDLE in outcomes:
        each = zip(cell_index.tolist(), outcomes, reasons, strict=True)
        reasons = tuple(cells[index].idle if outcome == Outcome.IDLE else reason for index, outcome, reason in each)
    sections, parts, are_totals, load_evidence = arrays.labels[:, cell_index].tolist()
    combinations, places = (each[chosen].tolist() for each in arrays.row_labels) if on_rows else [repeat("")] * 2
    # A column for each field, which takes half the time of a loop over the entries.
    entries = map(
        CheckResult,
        repeat(check.name),
        sections,
        parts if trial.plan.by_part else repeat(""),
        map(STATUS.__getitem__, outcomes),
        tidy(np.where(verdicts.outcome == Outcome.EXEMPT, np.nan, verdicts.ratio)),
        tidy(verdicts.demand / factor),
        tidy(verdicts.capacity / factor),
        [unit if is_total else strip_unit for is_total in are_totals],
        combinations,
        places,
        map(_weaker, evidence, load_evidence) if on_rows else evidence,
        repeat(check),
        repeat(system),
        reasons,
        decided_by,
        traces,
        range(len(chosen)),
        (chosen - arrays.first_row[cell_index]).tolist() if on_rows else repeat(0),
        missing,
        methods,
        stood_in_for,
    )
    return zip(trial.cells[cell_index].tolist(), entries, strict=True)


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
