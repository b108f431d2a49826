"""Settle a check by any of its permitted methods, and let it fail on facts only.

A row passes if one method passes with the cautious stand-ins. It fails if every method fails with the stand-ins
at their best. Anything between is not checked.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from rcrules.engine.cell_arrays import CellArrays
from rcrules.engine.result_entries import Placed, entries_of, method_title
from rcrules.engine.results import CheckResult
from rcrules.engine.trials import Plan, Trial
from rcrules.engine.values import Values
from rcrules.engine.verdicts import Outcome, Verdicts, governing
from rcrules.rulebook.arithmetic import Array
from rcrules.rulebook.formula import Operation
from rcrules.text import Text

_MET, _OPEN, _FAILED = 0, 1, 2
_Choices = Mapping[str, str]

_OTHER_RATIO = Text(
    "By another method ({method}) the ratio is {ratio}.", "다른 방법({method})으로는 비가 {ratio}입니다."
)
_NO_OTHER = Text("No other permitted method passes.", "허용되는 다른 방법으로도 적합하지 않습니다.")
_MIXED = Text("Other combinations pass by another method.", "다른 하중조합은 다른 방법으로 적합합니다.")
_EVEN_AT_BEST = Text("It fails whatever {keys} may be.", "{keys} 값에 관계없이 부적합합니다.")
_ON_STAND_IN = Text(
    "it fails on a cautious value that stands in for {keys}, and may pass with the real one",
    "{keys} 입력이 없어 불리하게 가정한 값으로는 부적합하지만, 실제 값으로는 적합할 수 있습니다",
)
_OTHER_UNKNOWN = Text(
    "it fails as shown, and another method ({method}) could not be tried: {reason}",
    "이 방법으로는 부적합하고, 다른 방법({method})은 검토하지 못했습니다: {reason}",
)


def run_check(plan: Plan, values: Values, arrays: CellArrays) -> list[Placed]:
    """The entries, each with a cell of its own, in the order of the cells."""
    if _is_left_out(plan, values):
        return []
    whole = Trial(plan, values, arrays, {}, np.arange(len(arrays.cells)))
    found = [entry for first, others in _by_pins(whole) for entry in _settle(first, others)]
    return sorted(found, key=lambda placed: placed[0]) if plan.options or plan.stand_ins else found


def _is_left_out(plan: Plan, values: Values) -> bool:
    """Whether no cell has an entry, which often shows without a look at the loads."""
    check = plan.check
    if check.only_if is None or check.always_listed:
        return False
    tree = check.only_if.tree
    terms = tree.arguments if isinstance(tree, Operation) and tree.operator == "and" else (tree,)
    fixed = (term for term in terms if not plan.book.varies(term) and plan.is_sound_condition(term))
    return any(not values.evaluate(term, on_rows=False).any() for term in fixed)


def _by_pins(whole: Trial) -> Iterator[tuple[Trial, list[_Choices]]]:
    """For the cells that pin the same methods: their first trial, and the other choices that are open to them."""
    options = whole.plan.options
    if not options:
        yield whole, []
        return
    names = [option.name for option in options]
    asked = list(zip(*map(whole.arrays.asked, options), strict=True))
    groups = dict.fromkeys(asked)
    for pins in groups:
        lists = [option.to_try(pin) for option, pin in zip(options, pins, strict=True)]
        turns = sorted(itertools.product(*(range(len(each)) for each in lists)), key=sum)
        first, *others = ({n: each[i] for n, each, i in zip(names, lists, turn, strict=True)} for turn in turns)
        if len(groups) == 1:
            yield replace(whole, choices=first), list(others)
        else:
            yield whole.of_cells(np.array([each == pins for each in asked]), first), list(others)


def _settle(first: Trial, others: Sequence[_Choices]) -> Iterator[Placed]:
    if not first.verdicts.outcome.any():
        return
    in_doubt = (first.verdicts.outcome[first.governing] > Outcome.PASS) & bool(others or first.plan.stand_ins)
    yield from entries_of(first, first.governing[~in_doubt])
    if not in_doubt.any():
        return
    trials = [first.of_entries(in_doubt)]
    for choices in others:
        trial = trials[0].by(choices)
        passes = trial.verdicts.outcome[trial.governing] <= Outcome.PASS
        yield from entries_of(trial, trial.governing[passes])
        if passes.all():
            return
        trials.append(trial)
        if passes.any():
            trials = [each.of_entries(~passes) for each in trials]
    yield from _Doubts(trials).entries()


def _states(trials: Sequence[Trial]) -> Array:
    """By trial and row."""
    outcomes = np.array([trial.verdicts.outcome for trial in trials])
    return (outcomes > Outcome.PASS).astype(np.int8) + (outcomes == Outcome.FAIL)


class _Doubts:
    """The entries that no one method passes under every load."""

    def __init__(self, cautious: Sequence[Trial]) -> None:
        self.cautious = cautious
        hopeful = [trial.at_best() for trial in cautious] if cautious[0].plan.stand_ins else []
        self.trials = [*cautious, *hopeful]
        self.states = _states(self.trials)
        plain, at_best = self.states[: len(cautious)], self.states[-len(cautious) :]
        is_met, is_failed = (plain == _MET).any(axis=0), (at_best == _FAILED).all(axis=0)
        self.state = np.where(is_met, _MET, np.where(is_failed, _FAILED, _OPEN))
        # A row shows the first trial that ends as it does. One that is not checked shows the simple method.
        self.shown = np.where(self.state == _OPEN, 0, (self.states == self.state).argmax(axis=0))

    def entries(self) -> Iterator[Placed]:
        rows = governing(self._shown_verdicts(), self.cautious[0].starts)
        found = self._entries_at(rows, self.shown[rows])
        withheld = (self.state[rows] == _OPEN) & (self.states[0, rows] == _FAILED)
        causes = self._entries_at(rows, np.where(withheld, self._nearest_to_passing(rows), -1))
        ratios = np.array([trial.verdicts.ratio[trial.governing] for trial in self.cautious]).T
        for number, (cell, entry) in found.items():
            state, shown = self.state[rows[number]], int(self.shown[rows[number]])
            if number in causes:
                _withhold(entry, causes[number][1])
            elif state == _MET:
                entry.note_text = _MIXED
            elif state == _FAILED:
                entry.note_text = self._note_on_failure(entry, shown, ratios[number])
            yield cell, entry

    def _shown_verdicts(self) -> Verdicts:
        every = np.arange(len(self.state))
        columns = zip(*(vars(trial.verdicts).values() for trial in self.trials), strict=True)
        shown = Verdicts(*(np.array(column)[self.shown, every] for column in columns))
        is_withheld = (self.state == _OPEN) & (shown.outcome == Outcome.FAIL)
        return replace(shown, outcome=np.where(is_withheld, np.int8(Outcome.WITHHELD), shown.outcome))

    def _nearest_to_passing(self, rows: Array) -> Array:
        """The first trial that passes at best, or else the first that could not be decided."""
        return self.states[:, rows].argmin(axis=0)

    def _entries_at(self, rows: Array, trial_numbers: Array) -> dict[int, Placed]:
        """By the entry's number. An entry whose trial number is negative is left out."""
        found: dict[int, Placed] = {}
        for number, trial in enumerate(self.trials):
            own = np.flatnonzero(trial_numbers == number)
            found.update(zip(own.tolist(), entries_of(trial, rows[own], with_omitted=True), strict=True))
        return found

    def _note_on_failure(self, entry: CheckResult, shown: int, ratios: Array) -> Text | None:
        if shown >= len(self.cautious):
            return _EVEN_AT_BEST.format(keys=_quoted(entry.stood_in_for))
        others = [(ratio, number) for number, ratio in enumerate(ratios.tolist()) if number != shown]
        if distinct := [pair for pair in others if np.isfinite(pair[0]) and not np.isclose(pair[0], ratios[shown])]:
            ratio, number = min(distinct)
            own, other = self.cautious[shown].choices, self.cautious[number]
            method = method_title(other, {name for name in own if own[name] != other.choices[name]})
            return _OTHER_RATIO.format(method=method, ratio=f"{ratio:.3f}")
        return _NO_OTHER if others and entry.method_text else None


def _withhold(entry: CheckResult, cause: CheckResult) -> None:
    """`cause` is the same row in the trial that may pass."""
    entry.status = "not_checked"
    if cause.status != "not_checked":
        entry.missing = cause.stood_in_for or entry.stood_in_for
        entry.reason_text = _ON_STAND_IN.format(keys=_quoted(entry.missing))
    elif cause.method_text and cause.method_text != entry.method_text:
        entry.missing = cause.missing
        entry.reason_text = _OTHER_UNKNOWN.format(method=cause.method_text, reason=cause.reason_text)
    else:
        entry.missing = tuple(dict.fromkeys((*entry.stood_in_for, *cause.missing)))
        entry.reason_text = _ON_STAND_IN.format(keys=_quoted(entry.missing)) if entry.missing else cause.reason_text


def _quoted(keys: Sequence[str]) -> str:
    return ", ".join(f"`{key}`" for key in keys)
