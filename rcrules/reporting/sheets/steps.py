"""The steps of a member's checks. A value is worked out where it is first needed, and referred to after that."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from rcrules import units
from rcrules.engine.trace import Derivation, Trace
from rcrules.members.base import Solver, WorkTable
from rcrules.reporting.numbers import in_units, number, unit_text
from rcrules.reporting.sheets.check_entry import weak
from rcrules.reporting.sheets.equations import Equations
from rcrules.reporting.typesetting.coherent import coherent_unit, scale
from rcrules.rulebook.formula import Formula, Operation, walk
from rcrules.rulebook.rules import Quantity, Term
from rcrules.text import Text


class Value(NamedTuple):
    anchor: str
    symbol: str  # markup
    title: str
    text: str


class Condition(NamedTuple):
    symbolic: str  # markup
    numeric: str  # markup
    holds: bool


class Grid(NamedTuple):
    title: str
    headings: list[str]
    rows: list[list[str]]
    labelled: int = 1  # how many of the first columns hold words


@dataclass
class Step:
    value: Value
    clause: str = ""
    evidence: str = ""  # only if it is weak
    formula: str = ""  # markup
    numbers: str = ""  # markup
    conditions: list[Condition] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


@dataclass
class Solution:
    """What a solver found, in the place of a formula."""

    method: str
    needs: list[Value]
    found: list[Value]
    working: Grid | None


@dataclass
class Working:
    given: list[Value] = field(default_factory=list)
    steps: list[Step | Solution] = field(default_factory=list)
    anchors: dict[str, str] = field(default_factory=dict)  # by name


class StepWriter:
    """Writes the steps of one member."""

    def __init__(self, equations: Equations, prefix: str, system: str, lang: str) -> None:
        self.equations, self.prefix, self.system, self.lang = equations, prefix, system, lang
        self.labels = equations.labels
        self._anchors: dict[tuple[object, ...], str] = {}

    def write(self, trace: Trace) -> Working:
        working = Working()
        solutions: dict[Solver, Solution] = {}
        for name, step in trace.derivations.items():
            sources = (working.anchors[needed] for needed in step.value_names)
            tested = (working.anchors[needed] for condition in step.conditions for needed in condition.names)
            key = (name, repr(step.value), id(step.case), *sources, *tested)
            is_new = key not in self._anchors
            working.anchors[name] = self._anchors.setdefault(key, f"{self.prefix}{len(self._anchors)}")
            if not is_new:
                continue
            value = self._value(trace, step, working.anchors[name])
            if step.solver:
                if step.solver not in solutions:
                    solutions[step.solver] = self._solution(trace, step.solver, working)
                    working.steps.append(solutions[step.solver])
                solutions[step.solver].found.append(value)
            elif isinstance(step.entry, Quantity) and not step.given:
                working.steps.append(self._step(trace, step, value, working))
            else:
                working.given.append(value)
        return working

    def condition(self, formula: Formula, trace: Trace, working: Working, *, holds: bool) -> Condition:
        equations = self.equations
        numeric = equations.numeric(formula.tree, trace, working.anchors) if _has_limit(formula) else ""
        return Condition(equations.symbolic(formula.tree, trace.book), numeric, holds)

    def _value(self, trace: Trace, step: Derivation, anchor: str) -> Value:
        symbol = self.equations.markup.line([self.equations.symbol(trace.book, step.name).text])
        return Value(anchor, symbol, step.entry.title.get(self.lang), self._text(trace, step))

    def _text(self, trace: Trace, step: Derivation) -> str:
        """In the formulas' units, and again in the project's if they differ."""
        if math.isnan(step.value):
            return self.labels["not_given" if isinstance(step.entry, Term) and not step.solver else "unknown"]
        if step.word or trace.book.is_condition(step.name):
            return step.word or self.labels["yes" if step.value else "no"]
        value, unit = in_units(step.value, step.unit, self.system)
        system = self.equations.system
        own = unit_text(coherent_unit(step.unit, system))
        usual = f"{number(value)} {unit}".strip().replace(" °", "°")
        if own == unit or not value or math.isinf(value):
            return usual
        return f"{number(step.value / scale(step.unit, system))} {own}".strip() + f" = {usual}"

    def _step(self, trace: Trace, step: Derivation, value: Value, working: Working) -> Step:
        citation, case, equations = step.citation, step.case, self.equations
        found = Step(value, str(citation), weak(citation.evidence))
        rule_note = step.entry.note if isinstance(step.entry, Quantity) else None
        found.notes = [note.get(self.lang) for note in (case and (case.note or case.unknown), rule_note) if note]
        for each in (*step.rejected, case):
            if each and each.when and (each is case or _has_limit(each.when)):
                found.conditions.append(self.condition(each.when, trace, working, holds=each is case))
        tree = case.formula.tree if case and case.formula else None
        if case and case.table:
            found.notes.insert(0, self.labels["table_by"].format(by=case.table.by.text))
            tree = equations.interpolation(case.table, step, trace)
        if tree and not equations.is_number(tree, trace.book):
            found.formula = equations.symbolic(tree, trace.book)
            found.numbers = equations.numeric(tree, trace, working.anchors)
        return found

    def _solution(self, trace: Trace, solver: Solver, working: Working) -> Solution:
        needs = [self._value(trace, trace.derivations[name], working.anchors[name]) for name in solver.needs]
        table = trace.working(solver)
        brief = [need._replace(text=need.text.rpartition(" = ")[2]) for need in needs]
        return Solution(
            solver.method.get(self.lang), brief, [], work_grid(table, self.system, self.lang) if table else None
        )


def work_grid(table: WorkTable, system: str, lang: str) -> Grid:
    shown = [unit_text(units.display_unit(unit, system)) for _, unit in table.columns]
    headings = [
        f"{title.get(lang)} ({unit})" if unit else title.get(lang)
        for (title, _), unit in zip(table.columns, shown, strict=True)
    ]
    return Grid(table.title.get(lang), headings, [list(_cells(table, row, system, lang)) for row in table.rows])


def _cells(table: WorkTable, row: Sequence[Text | float | None], system: str, lang: str) -> Iterator[str]:
    for (_, unit), cell in zip(table.columns, row, strict=True):
        if cell is None or isinstance(cell, Text):
            yield cell.get(lang) if cell else ""
        else:
            # Round-off in a sum that is zero would print as a tiny number.
            shown = round(in_units(float(cell), unit, system)[0], 4 if "N" in unit or unit == "mm" else 12)
            yield number(shown).replace("-", "−")


@cache
def _has_limit(condition: Formula) -> bool:
    """Only a limit is worth its numbers, or a mention of a case that was passed over."""
    return any(isinstance(node, Operation) and node.operator[0] in "<>" for node in walk(condition.tree))
