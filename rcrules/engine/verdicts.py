"""Decide a check on every row, and find the row that governs each result."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from rcrules.engine.values import Values
from rcrules.rulebook.arithmetic import Array
from rcrules.rulebook.formula import Formula, Name, Node, Operation
from rcrules.rulebook.rules import Check, Quantity

_HUGE = 1e300


class Outcome(IntEnum):
    """In rising order of precedence among the rows of one result."""

    OMITTED = 0
    IDLE = 1
    NOT_APPLICABLE = 2
    EXEMPT = 3
    PASS = 4
    UNKNOWN = 5  # a value could not be found
    WITHHELD = 6  # by one of the check's own `not_checked` conditions
    FAIL = 7


@dataclass(frozen=True)
class Verdicts:
    """Its arrays may be those of the values themselves, so nothing writes into them."""

    outcome: Array
    cause: Array  # the position in `check.conditions` of the formula that decided the outcome
    demand: Array
    capacity: Array
    ratio: Array
    severity: Array  # orders rows of equal outcome

    def take(self, index: Array) -> Verdicts:
        return Verdicts(*(values[index] for values in vars(self).values()))


def sides(node: Node) -> tuple[Node, Node] | None:
    """The side of a comparison that must be the smaller, then the other."""
    if isinstance(node, Operation) and node.operator in ("<", "<=", ">", ">="):
        left, right = node.arguments
        return (left, right) if node.operator.startswith("<") else (right, left)
    return None


def decide(check: Check, values: Values, on_rows: bool, unloaded: Array, idle: Array) -> Verdicts:
    return _Decision(check, values, on_rows, len(unloaded)).make(unloaded, idle)


def governing(verdicts: Verdicts, starts: Array) -> Array:
    """For each run of rows, the first of those with the worst outcome and, among them, the greatest severity."""
    outcome, severity = verdicts.outcome, verdicts.severity
    if len(starts) == len(outcome):
        return starts
    counts = np.diff(starts, append=len(outcome))
    is_worst = outcome == np.maximum.reduceat(outcome, starts).repeat(counts)
    severity = severity if is_worst.all() else np.where(is_worst, severity, -np.inf)
    worst = np.flatnonzero(is_worst & ~(severity < np.maximum.reduceat(severity, starts).repeat(counts)))
    return worst[worst.searchsorted(starts)]


class _Decision:
    """Settles rows stage by stage. A stage that no row reaches is not evaluated."""

    def __init__(self, check: Check, values: Values, on_rows: bool, size: int) -> None:
        self.check, self.values, self.on_rows = check, values, on_rows
        self.open = np.ones(size, dtype=bool)
        self.outcome = np.full(size, Outcome.UNKNOWN, dtype=np.int8)
        self.cause = np.zeros(size, dtype=np.int8)
        self.demand = self.capacity = self.ratio = np.full(size, np.nan)
        self.severity = np.zeros(size)

    def make(self, unloaded: Array, idle: Array) -> Verdicts:
        check = self.check
        for name in check.show if check.always_listed else ():
            self.values.get(name)
        if check.only_if:
            holds = self._holds(check.only_if)
            if check.always_listed:
                self._settle(holds == 0, Outcome.NOT_APPLICABLE, check.only_if)
            else:
                self._settle((holds == 0) | (unloaded & np.isnan(holds)), Outcome.OMITTED, check.only_if)
        self._settle(idle, Outcome.IDLE, check.conditions[0])
        for condition in (check.only_if, check.when):
            if condition and self.open.any():
                holds = self._holds(condition)
                self._settle(np.isnan(holds), Outcome.UNKNOWN, condition)
                if (self.open & (holds == 0)).any():
                    self.severity = self._where_open(self._nearness(condition.tree), self.severity)
                    self._settle(holds == 0, Outcome.NOT_APPLICABLE, condition)
        if self.open.any():
            self._compare()
        return Verdicts(self.outcome, self.cause, self.demand, self.capacity, self.ratio, self.severity)

    def _compare(self) -> None:
        check = self.check
        for name in check.show:
            self.values.get(name)
        met = self._holds(check.require) if check.require else np.full(len(self.open), np.nan)
        if check.require and (pair := sides(check.require.tree)):
            self.demand, self.capacity = (
                self._where_open(self.values.evaluate(side, self.on_rows), np.nan) for side in pair
            )
            self.ratio = _ratio(self.demand, self.capacity)
            # An endless capacity comes from a division by zero, not from strength.
            if (is_endless := (self.capacity == np.inf) | (self.demand == -np.inf)).any():
                met = np.where(is_endless, np.nan, met)
        is_unrated = np.isnan(self.ratio) & self.open
        severity = np.where(is_unrated, (met == 0) * _HUGE, self.ratio) if is_unrated.any() else self.ratio
        self.severity = self._where_open(severity, self.severity)

        exemptions = [(proviso.when, self._holds(proviso.when)) for proviso in check.exempt]
        for condition, holds in exemptions:
            self._settle(holds == 1, Outcome.EXEMPT, condition)
        for proviso in check.not_checked:
            holds = self._holds(proviso.when)
            reached = met != 0 if proviso.unless_failed else True
            self._settle(reached & (holds == 1), Outcome.WITHHELD, proviso.when)
            self._settle(reached & np.isnan(holds) & ~np.isnan(met), Outcome.UNKNOWN, proviso.when)
        last = check.require or check.conditions[-1]
        self._settle(met == 1, Outcome.PASS, last)
        self._settle(met == 0, Outcome.FAIL, last)
        self._settle(self.open, Outcome.UNKNOWN, last)

    def _where_open(self, values: Array | float, otherwise: Array | float) -> Array:
        return values if np.ndim(values) and self.open.all() else np.where(self.open, values, otherwise)  # type: ignore[return-value]

    def _holds(self, condition: Formula) -> Array:
        return self.values.evaluate(condition.tree, self.on_rows)

    def _settle(self, where: Array, outcome: Outcome, cause: Formula) -> None:
        where = where & self.open
        if not where.any():
            return
        # Arithmetic is several times faster than assigning through a mask that has no pattern.
        self.outcome += where * np.int8(outcome - Outcome.UNKNOWN)
        self.cause += where * np.int8(self.check.conditions.index(cause))
        self.open = self.open ^ where

    def _nearness(self, node: Node) -> Array | float:
        """How near a condition comes to holding, so that the nearest row explains why a check does not apply."""
        if isinstance(node, Name) and isinstance(rule := self.values.book.lookup(node.name), Quantity):
            first = rule.cases[0]
            return self._nearness(first.formula.tree) if first.formula and not first.when else 0.0
        if isinstance(node, Operation) and node.operator in ("and", "or"):
            return self._nearness(node.arguments[0])
        if pair := sides(node):
            smaller, larger = (self.values.evaluate(side, self.on_rows) for side in pair)
            return np.fmax(_ratio(larger, smaller), 0.0)
        return 0.0


def _ratio(demand: Array, capacity: Array) -> Array:
    with np.errstate(all="ignore"):
        ratio = np.maximum(demand, 0) / capacity
    if not (is_usual := np.isfinite(ratio) & (capacity > 0) & (capacity < np.inf)).all():
        ratio[~is_usual] = np.nan
        ratio[(capacity == 0) & (demand <= 0)] = 0.0
    return ratio
