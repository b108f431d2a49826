"""The working of a check: the values that it starts from, then a line for each step, down to the comparison."""

from __future__ import annotations

import math
from collections.abc import Callable, Container, Iterable
from dataclasses import dataclass, field

from rcrules.engine.results import CheckResult
from rcrules.members.base import WorkTable
from rcrules.reporting.calculation.equations import Equations
from rcrules.reporting.calculation.folding import Folder, Relation, Solution, Value
from rcrules.reporting.labels import clause_in
from rcrules.reporting.sheets.check_entry import weak
from rcrules.reporting.sheets.steps import Grid, work_grid
from rcrules.rulebook.formula import Name
from rcrules.rulebook.rules import Citation

WEAK_MARK = "†"


@dataclass
class Line:
    title: str
    math: str  # markup
    clause: str = ""
    name: str = ""  # of its value among the full steps
    note: str = ""
    table: Grid | None = None


@dataclass
class Working:
    given: list[Line] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    comparison: str = ""  # markup
    clause: str = ""


def relations_of(check: CheckResult, folder: Folder) -> list[Relation]:
    """What a check requires; turned round where it does not hold."""
    rule, trace = check.rule, folder.reading.trace
    if rule.require is None or not set(rule.require.names) <= set(trace.roots):
        return []
    relations = map(folder.relation, folder.reading.comparisons(rule.require.tree))
    return [each for each in relations if not (math.isnan(each.left.value) and math.isnan(each.right.value))]


def _cited(citation: Citation, standard: str, lang: str) -> str:
    """Under a heading that names a standard, its clauses go by their numbers."""
    text = clause_in(str(citation), lang) if citation.clause else ""
    return text.removeprefix(clause_in(standard, lang)).strip() if citation.standard == standard else text


class WorkingWriter:
    """Writes the workings of one sheet. A value is printed once."""

    def __init__(self, equations: Equations, stated: Container[str], prose: Callable[[str], str]) -> None:
        """`stated` holds the keys among the sheet's inputs, which need no title."""
        self.stated, self.prose = stated, prose
        self.equations, self.values, self.lang = equations, equations.values, equations.lang
        self._said: set[str] = set()
        self._working, self._standard = Working(), ""

    def write(self, check: CheckResult) -> Working:
        self._working, self._standard = Working(), check.rule.citation.standard
        self._working.clause = _cited(check.rule.citation, self._standard, self.lang)
        if check.trace is None:
            return self._working
        folder = Folder(check.trace, self.values)
        relations = relations_of(check, folder)
        # Of the values that a rule asks to show, a solver's belong to its working; the rest are extras.
        for name in check.rule.show if relations else ():
            if check.trace.book.solver_of(name):
                folder.name(name)
        for relation in relations:
            self._sides(relation)
        self._working.comparison = self._joined(map(self.equations.relation, relations))
        return self._working

    def one_line(self, check: CheckResult) -> str:
        relations = relations_of(check, Folder(check.trace, self.values)) if check.trace else []
        return self._joined(self.equations.relation(relation, is_brief=True) for relation in relations)

    def _joined(self, parts: Iterable[str]) -> str:
        return self.equations.markup.gap.join(parts)

    def _sides(self, relation: Relation) -> None:
        """A side that is one input or constant is stated in the comparison itself."""
        for side in (relation.left, relation.right):
            alone = self.values.of(side.tree)
            if alone is None or alone.is_computed or alone.grounds or alone.stand_in:
                self._print(self.values.within(side.tree))

    def _print(self, values: Iterable[Value]) -> None:
        for value in values:
            if not value.is_printed:
                self._value(value)

    def _value(self, value: Value) -> None:
        if value.solution and not math.isnan(value.value):
            self._solution(value.solution)
            return
        value.is_printed = True
        for relation in value.grounds:
            self._sides(relation)
        self._print(self.values.within(value.tree) if value.tree else ())
        self._print(value.cap[1:] if value.cap else ())
        if math.isnan(value.value) and not value.tree:
            return
        equations, title, clause = (
            self.equations,
            value.title.get(self.lang),
            _cited(value.citation, self._standard, self.lang) + WEAK_MARK * bool(weak(value.citation.evidence)),
        )
        grounds = self._unsaid(map(equations.relation, value.grounds))
        if value.tree or grounds or value.stand_in:
            text = equations.worked(value)
            text = self._joined(grounds) + equations.markup.therefore + text if grounds else text
            note = self.prose(value.stand_in.get(self.lang)) if value.stand_in else ""
            self._working.lines.append(Line(title, text, clause, value.name, note))
        elif stated := self._unsaid([equations.stated(value)]):
            source = clause if value.is_users or clause.endswith(WEAK_MARK) else ""
            self._working.given.append(
                Line(title if value.symbol and value.name not in self.stated else "", stated[0], source, value.name)
            )

    def _unsaid(self, texts: Iterable[str]) -> list[str]:
        new = [text for text in dict.fromkeys(texts) if text not in self._said]
        self._said.update(new)
        return new

    def _solution(self, solution: Solution) -> None:
        solver, folder, is_new = solution.solver, solution.folder, not solution.is_printed
        solution.is_printed = True
        table = folder.reading.trace.working(solver) if is_new else None
        steps = self._steps(table, folder) if table else []
        found = [value for value in solution.found if not value.is_printed and not math.isnan(value.value)]
        for value in found:
            value.is_printed = True
        needs = (name for name in solver.needs if is_new and not (table and name in table.unshown))
        for name in needs:
            if not folder.book.is_condition(name):
                self._print(self.values.within(folder.name(name)))
        found = [value for value in found if not (table and value.name in table.unshown)] or found
        stated = self._joined(map(self.equations.stated, found))
        titles = ", ".join(value.title.get(self.lang) for value in found) if len(found) > 2 else ""
        self._working.lines.append(Line(solver.method.get(self.lang), stated, name=found[0].name, note=titles))
        self._print(steps)
        if table and len(table.rows) > 1:
            grid = work_grid(table.brief or table, self.equations.shown_system, self.lang)
            self._working.lines[-1].table = grid._replace(title="") if table.title == solver.method else grid

    def _steps(self, table: WorkTable, folder: Folder) -> list[Value]:
        known: dict[str, Name] = {}
        for line in table.lines:
            if node := folder.solver_line(line, known):
                known[line.name] = node
        return [self.values[node.name] for node in known.values()]
