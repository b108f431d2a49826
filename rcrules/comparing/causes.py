"""Find why one check differs between two results, by following the differing values down the two traces."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from rcrules.engine.calculator import over_arrays
from rcrules.engine.results import CheckResult, Step
from rcrules.engine.trace import Derivation, Trace
from rcrules.rulebook.arithmetic import evaluate
from rcrules.rulebook.formula import Formula, Name, Node, Operation
from rcrules.rulebook.rules import Option, Quantity
from rcrules.text import Text
from rcrules.units import per_width

# Smaller differences come from the solvers' tolerance and from converting units.
TOLERANCE = 1e-6
_MOST_EFFECTS = 4
_OTHER_SCALE = 3

Value = float | bool | str | None


@dataclass(frozen=True)
class Cause:
    """Something that differs: a `rule`, an `option`, the `method`, the `combination`, a `load`, or the `check` itself.

    The values that follow from them are of kind `value`.
    """

    kind: str
    name: str
    before: Value
    after: Value
    unit: str = ""
    clause_before: str = ""
    clause_after: str = ""
    symbol: str = field(default="", repr=False)
    title: Text | None = field(default=None, repr=False)
    methods: tuple[Text | None, Text | None] | None = field(default=None, repr=False)  # their titles, before and after

    def to_dict(self) -> dict[str, Value]:
        keys = ("kind", "name", "before", "after", "unit", "clause_before", "clause_after")
        return {key: getattr(self, key) for key in keys}


def differ(first: float | None, second: float | None) -> bool:
    if first is None or second is None or math.isnan(first) or math.isnan(second):
        return (first is None or math.isnan(first)) != (second is None or math.isnan(second))
    return not math.isclose(first, second, rel_tol=TOLERANCE, abs_tol=1e-12)


def find_causes(before: CheckResult, after: CheckResult) -> tuple[list[Cause], list[Cause]]:
    """The first causes, and the chief values that they change on the way to the result."""
    if not (before.trace and after.trace):
        return [], []
    search = _Search(before, after, (before.trace, after.trace))
    return search.causes(), search.effects()


class _Search:
    def __init__(self, before: CheckResult, after: CheckResult, traces: tuple[Trace, Trace]) -> None:
        self.entries, self.traces = (before, after), traces
        self.kinds: dict[str, str] = {}  # of each differing name, in the order of calculation
        self.solver_inputs: set[str] = set()
        deciding = [entry.decided_by for entry in self.entries]
        # Numbers come from the comparison, even where a proviso gives the verdict.
        formulas = [*deciding, *(entry.rule.require for entry in self.entries if entry.demand is not None)]
        self.roots = list(dict.fromkeys(name for formula in formulas if formula for name in formula.names))
        self._follow(self.roots)

    def causes(self) -> list[Cause]:
        found = [self._cause(name) for name, kind in self.kinds.items() if kind in ("option", "rule")]
        loads = [self._cause(name) for name, kind in self.kinds.items() if kind == "load"]
        before, after = self.entries
        rows = [
            f"{entry.combination} ({entry.location})"
            if before.location != after.location and entry.location
            else entry.combination
            for entry in self.entries
        ]
        if loads and all(rows) and rows[0] != rows[1]:
            loads = [Cause("combination", "combination", rows[0], rows[1])]
        if self._changes_method() and not any(cause.methods for cause in found):
            titles = before.method_text, after.method_text
            found.insert(0, Cause("method", "method", before.method or None, after.method or None, methods=titles))
        found.sort(key=lambda cause: not cause.methods)
        return [*self._own_change(), *found, *loads]

    def effects(self) -> list[Cause]:
        """The names in the comparison, and the code's own branching rules below them, such as φ."""
        by_values: dict[tuple[Value, Value], Cause] = {}
        for name, kind in self.kinds.items():
            step = self.traces[1].derivations[name]
            is_branching = isinstance(step.entry, Quantity) and len(step.entry.cases) > 1 and bool(str(step.citation))
            is_chief = name in self.roots or (is_branching and name not in self.solver_inputs)
            cause = self._cause(name)
            if is_chief and (kind == "value" or (kind == "load" and name in self.roots)):
                by_values.pop((cause.before, cause.after), None)  # of two names for one value, the later stands
                by_values[cause.before, cause.after] = cause
        told = {(cause.before, cause.after) for cause in self.causes()}
        return [cause for values, cause in by_values.items() if values not in told][-_MOST_EFFECTS:]

    def _changes_method(self) -> bool:
        """A result that names no method is taken to use the simplest."""
        before, after = self.entries
        if before.method == after.method or None in (before.ratio, after.ratio):
            return False
        steps = (step for trace in self.traces for step in trace.derivations.values())
        chosen = ((step.word, [*step.entry.methods]) for step in steps if isinstance(step.entry, Option))
        return bool(before.method and after.method) or any(word in methods[1:] for word, methods in chosen)

    def _own_change(self) -> Iterator[Cause]:
        before, after = self.entries
        if before.rule.foreign or after.rule.foreign:
            return
        for key in ("only_if", "when", "require"):
            old, new = (getattr(entry.rule, key) for entry in self.entries)
            if key == "require":
                matters = None not in (before.demand, after.demand) or {before.status, after.status} == {"pass", "fail"}
            else:
                matters = before.status != after.status and (old == before.decided_by or new == after.decided_by)
            if matters and (old and old.tree) != (new and new.tree):
                yield Cause("check", before.id, old and old.text, new and new.text, "", before.clause, after.clause)

    def _follow(self, names: Iterable[str]) -> None:
        for name in names:
            old, new = (trace.derivations.get(name) for trace in self.traces)
            if name in self.kinds or old is None or new is None or not differ(old.value, new.value):
                continue
            self.kinds[name] = kind = self._kind(old, new)
            if new.solver:
                self.solver_inputs.update(self.traces[1].book.closure(new.solver.needs))
            self._follow(each for each in self._inputs(old, new) if kind != "rule" or not self._is_offset(each, name))
            del self.kinds[name]
            self.kinds[name] = kind

    def _is_offset(self, name: str, user: str) -> bool:
        """Whether a changed rule makes up for its input's scale, as for √fck in psi and in MPa."""
        return self._leap(name) > _OTHER_SCALE * self._leap(user)

    def _leap(self, name: str) -> float:
        steps = (trace.derivations.get(name) for trace in self.traces)
        low, high = sorted(abs(step.value) if step else math.nan for step in steps)
        return high / low if low > 0 else math.nan

    def _kind(self, old: Derivation, new: Derivation) -> str:
        if isinstance(new.entry, Option):
            return "option"
        if isinstance(old.entry, Quantity) and isinstance(new.entry, Quantity):
            return "rule" if self._rule_matters(old.name, old.entry, new) else "value"
        if isinstance(old.entry, Quantity) or isinstance(new.entry, Quantity):
            return "rule"
        return "value" if new.solver else "load"

    def _rule_matters(self, name: str, old: Quantity, new: Derivation) -> bool:
        """Whether the old rule, given the new inputs, would miss the new value."""
        assert isinstance(new.entry, Quantity)
        if _content(old) == _content(new.entry):
            return False
        given = {each: np.array([self._latest(each)]) for each in old.names}
        return differ(float(over_arrays(self.traces[0].book, given).get(name)[0]), new.value)

    def _latest(self, name: str) -> float:
        step = self.traces[1].derivations.get(name) or self.traces[0].derivations.get(name)
        return step.value if step else math.nan

    def _inputs(self, old: Derivation, new: Derivation) -> Iterator[str]:
        if [each.tree for each in old.conditions] != [each.tree for each in new.conditions] or (
            len(old.rejected) != len(new.rejected)
        ):
            yield from (name for step in (old, new) for condition in step.conditions for name in condition.names)
        for step, trace in zip((old, new), self.traces, strict=True):
            formula = step.case.formula if step.case else None
            yield from _acting(formula.tree, trace) if formula else step.value_names

    def _cause(self, name: str) -> Cause:
        steps = [trace.derivations[name] for trace in self.traces]
        old, new = (
            Step.of(step, self.entries[0].system, trace.book.is_condition(name))
            for step, trace in zip(steps, self.traces, strict=True)
        )
        layout = self.traces[1].layout
        unit = per_width(new.unit, self.entries[0].system) if layout and layout.per_width else new.unit
        symbol = getattr(steps[1].entry, "symbol", "")
        cause = Cause(self.kinds[name], name, old.value, new.value, unit, old.clause, new.clause, symbol)
        first, second = (getattr(step.entry, "methods", {}).get(step.word) for step in steps)
        return replace(cause, title=steps[1].entry.title, methods=(first, second) if first and second else None)


def _content(rule: Quantity) -> list[tuple[Formula | None, Formula | None, object]]:
    return [(case.when, case.formula, case.table) for case in rule.cases]


def _acting(node: Node, trace: Trace) -> Iterator[str]:
    """The names in a formula, but for those in arguments of min and max that do not govern."""
    if isinstance(node, Name):
        yield node.name
    elif isinstance(node, Operation):
        arguments = node.arguments
        if node.operator in ("min", "max"):
            whole = float(evaluate(node, trace.value))
            arguments = tuple(each for each in arguments if not differ(float(evaluate(each, trace.value)), whole))
        for argument in arguments:
            yield from _acting(argument, trace)
