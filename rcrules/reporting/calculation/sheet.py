"""What one member's sheet holds."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, partial

from rcrules.checking.result import ProjectResult
from rcrules.engine.results import CheckResult, MemberResult
from rcrules.reporting.calculation import inputs, room
from rcrules.reporting.calculation.equations import Equations
from rcrules.reporting.calculation.folding import Values
from rcrules.reporting.calculation.forces import ForceTables
from rcrules.reporting.calculation.working import Working, WorkingWriter
from rcrules.reporting.figures import Figure, sheet_figures
from rcrules.reporting.labels import clause_in, labels
from rcrules.reporting.numbers import sides_of, unit_text
from rcrules.reporting.sheets import summary
from rcrules.reporting.sheets.check_entry import Entry, entry_of
from rcrules.reporting.sheets.steps import Grid
from rcrules.reporting.typesetting.inline import Inline
from rcrules.reporting.wording import Wording
from rcrules.reporting.words import words_of
from rcrules.rulebook.soundness import Kinds

_URGENCY = {"fail": 3, "not_checked": 2, "waived": 1, "pass": 0}
_OPEN = ("fail", "not_checked")


@dataclass
class Row:
    """Entries of one check that differ only in their place."""

    check: CheckResult
    entry: Entry
    place: str = ""  # along the member
    combination: str = ""
    demand: str = ""
    capacity: str = ""
    unit: str = ""
    share: float = 0.0  # of its bar that is filled
    math: str = ""  # markup
    remark: str = ""  # why it is not checked, and what to give


@dataclass
class Block:
    """A check, worked out at its governing place."""

    row: Row
    standard: str
    working: Working
    notes: list[tuple[str, str]]  # a label's key, or nothing, and the text


@dataclass
class Sheet:
    line: summary.Line
    size: str
    inputs: list[inputs.Row]
    defaults: str
    assumptions: list[str]
    forces: list[Grid]
    strength: list[Row]
    details: list[Row]
    not_applicable: list[str]
    replaced: list[str]
    beside: list[Figure] = field(default_factory=list)  # the inputs
    below: list[Figure] = field(default_factory=list)
    workings: list[Block] = field(default_factory=list)  # of the strength checks
    findings: list[Block] = field(default_factory=list)  # of the other checks that fail or are not checked
    unworked: list[str] = field(default_factory=list)  # the passing checks for whose working there is no room
    height: float = 0.0  # about, in pages

    scale = property(lambda self: room.scale_for(self.height))
    assumes_beside = property(lambda self: room.top_height(self, True) <= room.top_height(self, False))
    label_width = property(lambda self: room.column_width([label for label, _ in self.inputs], 75))
    title_width = property(
        lambda self: room.column_width([f"{r.entry.title} {r.entry.where}" for r in self.details], 150)
    )


class Sheets:
    """Makes the sheets of a result."""

    def __init__(self, result: ProjectResult, markup: Inline, lang: str, *, with_figures: bool = True) -> None:
        self.result, self.markup, self.lang, self.with_figures = result, markup, lang, with_figures
        self.wording = Wording(result.rules, lang)
        self._kinds: dict[int, Kinds] = {}

    def of(self, position: int) -> Sheet:
        member, lang = self.result.members[position], self.lang
        words, anchor = words_of(member.type, lang), summary.anchor_of(position)
        by_check: dict[str, list[tuple[int, CheckResult]]] = {}
        for number, check in enumerate(member.checks):
            by_check.setdefault(check.id, []).append((number, check))
        groups = [rows for entries in by_check.values() if (rows := self._rows(member, anchor, entries))]
        idle = (own[0][1] for own in by_check.values() if all(check.status == "not_applicable" for _, check in own))
        strength = [row for rows in groups for row in rows if row.check.rule.primary]
        worst = [max(rows, key=lambda row: _severity(row.check)) for rows in groups]
        worked = [row for row in worst if _has_working(row.check)]
        governing = sorted(worked, key=lambda row: _severity(row.check), reverse=True) + strength
        sheet = Sheet(
            summary.line_of(member, position, lang),
            inputs.size_text(member.member, words),
            list(inputs.input_rows(member.member, self.result.rules, words)),
            *inputs.assumptions(member, words, lambda text: self.wording.prose(member.type, text)),
            list(ForceTables(member, [row.check for row in governing], words).tables()),
            strength,
            [row for rows in groups for row in rows if not row.check.rule.primary],
            list(dict.fromkeys(check.rule.title.get(lang) for check in idle)),
            [each.text for each in self.wording.replaced if each.member_type in ("", member.type)],
        )
        room.place_figures(sheet, sheet_figures(member, lang) if self.with_figures else [])
        # Where two pages would not do, the passing checks that are used least give up their working.
        spare = sorted((row for row in worked if row.check.status == "pass"), key=lambda row: row.check.ratio or 0.0)
        while True:
            self._work(sheet, member, worked)
            sheet.height = room.pages(sheet)
            if sheet.height <= room.MOST_PAGES or len(spare) < 2:
                return sheet
            worked.remove(dropped := spare.pop(0))
            sheet.unworked.append(dropped.entry.title)

    def _rows(self, member: MemberResult, anchor: str, entries: Iterable[tuple[int, CheckResult]]) -> list[Row]:
        """Every place of a strength check; of another, those that are not in order, or else the worst."""
        kept = [(number, check) for number, check in entries if check.status != "not_applicable"]
        if kept and not kept[0][1].rule.primary:
            unmet = [(number, check) for number, check in kept if check.status != "pass"]
            worst = max((check.ratio or 0.0 for _, check in kept), default=0.0)
            kept = unmet or [(number, check) for number, check in kept if (check.ratio or 0.0) == worst]
        alike: dict[tuple[object, ...], list[tuple[int, CheckResult]]] = {}
        for number, c in kept:
            load = (c.combination, c.location) if c.rule.primary else ()
            alike.setdefault((c.status, c.demand, c.capacity, c.reason, c.method, *load), []).append((number, c))
        words, rows = words_of(member.type, self.lang), []
        for (number, check), *others in alike.values():
            entry = self.wording.entry(member, check, entry_of(member, check, f"{anchor}c{number}", self.lang))
            entry = entry._replace(method="") if check.demand is None and check.capacity is None else entry
            places = [check, *(other for _, other in others)]
            sections, parts = len(member.member.sections), {each.part for each in places}
            is_everywhere = sections > 1 and len({(each.section, each.part) for each in places}) == sections * len(
                parts
            )
            where = (words.where("" if is_everywhere else each.section, each.part) for each in places)
            row = Row(check, entry._replace(where="; ".join(filter(None, dict.fromkeys(where)))))
            row.place, row.combination = words.place(check.location), _with_minus(words.combination(check.combination))
            row.demand, row.capacity = (side.replace("-", "−" if side[1:] else "–") for side in sides_of(check))
            row.unit = unit_text(check.unit)
            row.share = max(min(float(check.status == "fail") if check.ratio is None else check.ratio, 1.0), 0.0)
            row.remark = self._remark(entry, check.missing) if check.status == "not_checked" else ""
            rows.append(row)
        return rows

    def _work(self, sheet: Sheet, member: MemberResult, worked: Sequence[Row]) -> None:
        equations = Equations(self.markup, Values(self.result.rules.units, self._kinds), self.result.units, self.lang)
        writer = WorkingWriter(equations, member.member.sections[0].written, partial(self.wording.prose, member.type))
        sheet.workings, sheet.findings = [], []
        for row in sorted(worked, key=lambda row: not row.check.rule.primary):
            siblings = [each for each in (*sheet.strength, *sheet.details) if each.check.id == row.check.id]
            notes = list(dict.fromkeys(self._notes(member, row, siblings)))
            block = Block(row, clause_in(row.check.rule.citation.standard, self.lang), writer.write(row.check), notes)
            (sheet.workings if row.check.rule.primary else sheet.findings).append(block)
        for row in sheet.details:
            row.math = writer.one_line(row.check)

    def _remark(self, entry: Entry, missing: Sequence[str]) -> str:
        more = ", ".join(f"`{key}`" for key in missing if f"`{key}`" not in entry.reason)
        return f"{entry.reason}. {labels(self.lang)['to_give']}: {more}" if more else entry.reason

    def _notes(self, member: MemberResult, row: Row, siblings: Collection[Row]) -> Iterator[tuple[str, str]]:
        entry, rule = row.entry, row.check.rule
        if entry.note:
            yield "", entry.note
        if row.remark:
            yield "reason", row.remark
        if rule.note and entry.status == "fail":
            yield "", self.wording.prose(member.type, rule.note.get(self.lang))
        unmet = [each.entry for each in siblings if each.entry.status in _OPEN]
        for each in unmet:
            if each.reason and each.status == "fail":
                yield "reason", each.reason
            if each.suggestion:
                yield (
                    "would_pass",
                    f"({each.where}) {each.suggestion}" if each.where and len(unmet) > 1 else each.suggestion,
                )


def _has_working(check: CheckResult) -> bool:
    """Without a demand there is nothing to work out. The row then says what is missing."""
    if check.status == "not_checked":
        return check.demand is not None and not check.advisory
    return check.status == "fail" or (check.status == "pass" and check.rule.primary and check.demand != 0)


def _severity(check: CheckResult) -> tuple[int, float]:
    unrated = math.inf if check.status == "fail" else 0.0
    return _URGENCY[check.status], unrated if check.ratio is None else check.ratio


@cache
def _with_minus(combination: str) -> str:
    return re.sub(r"(?<= )-(?= \d)", "−", combination)
