"""A member's sheet: its inputs, loads, figures and checks."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from rcrules import units
from rcrules.engine.results import CheckResult, MemberResult
from rcrules.inputs.typed_loads import LOAD_KEYS
from rcrules.members.loads import UNIFORM, LoadRows
from rcrules.reporting.figures import Figure, figures_of
from rcrules.reporting.numbers import number, unit_text
from rcrules.reporting.sheets.check_entry import Entry, entry_of
from rcrules.reporting.sheets.equations import Equations
from rcrules.reporting.sheets.steps import Condition, Grid, StepWriter, Working

# A longer list of loads is cut to the rows that govern.
_MOST_ROWS = 24
_NOT_INPUTS = ("id", "type", "sections", "waive", *LOAD_KEYS)


@dataclass
class CheckSheet:
    entry: Entry
    note: str
    working: Working
    decision: Condition | None  # the comparison, or the condition that set it aside


@dataclass
class MemberSheet:
    inputs: list[tuple[str, str]]
    assumptions: list[str]
    loads: list[Grid]
    figures: list[Figure]
    checks: list[CheckSheet]


def member_sheet(
    member: MemberResult, anchor: str, defaults: Mapping[str, Any], equations: Equations, lang: str, with_figures: bool
) -> MemberSheet:
    writer = StepWriter(equations, f"{anchor}s", member.member.sections[0].units, lang)
    checks = [
        check_sheet(check, entry_of(member, check, f"{anchor}c{i}", lang), writer)
        for i, check in enumerate(member.checks)
    ]
    return MemberSheet(
        list(_inputs(member.member.written, defaults, equations.labels["default"])),
        [text.get(lang) for text in member.assumption_texts],
        list(_loads(member, equations.labels)),
        figures_of(member, lang) if with_figures else [],
        _merged(checks, member.checks),
    )


def _merged(sheets: list[CheckSheet], checks: Sequence[CheckResult]) -> list[CheckSheet]:
    """Entries that are in order, and differ only in their place, are shown once."""
    alike: dict[tuple[object, ...], list[tuple[CheckSheet, CheckResult]]] = {}
    for sheet, check in zip(sheets, checks, strict=True):
        is_fine = check.status in ("pass", "not_applicable")
        key = (
            check.id,
            check.status,
            check.reason,
            check.method,
            check.note,
            sheet.entry.load,
            *sheet.working.anchors.values(),
        )
        alike.setdefault(key if is_fine else (check,), []).append((sheet, check))
    for group in alike.values():
        group[0][0].entry = group[0][0].entry._replace(where="; ".join(filter(None, (s.entry.where for s, _ in group))))
    return [group[0][0] for group in alike.values()]


def check_sheet(check: CheckResult, entry: Entry, writer: StepWriter) -> CheckSheet:
    trace, rule, decision = check.trace, check.rule, None
    working = writer.write(trace) if trace else Working()
    is_compared = check.demand is not None or check.capacity is not None or check.status in ("pass", "fail")
    formula = rule.require if is_compared else check.decided_by
    if trace and formula and formula.names and all(name in trace.derivations for name in formula.names):
        decision = writer.condition(
            formula, trace, working, holds=is_compared or formula not in (rule.when, rule.only_if)
        )
    return CheckSheet(entry, rule.note.get(writer.lang) if rule.note else "", working, decision)


def _inputs(written: Mapping[str, Any], defaults: Mapping[str, Any], mark: str) -> Iterator[tuple[str, str]]:
    yield from ((key, _flat(value)) for key, value in written.items() if key not in _NOT_INPUTS)
    yield from ((key, f"{_flat(value)} ({mark})") for key, value in defaults.items() if key not in written)
    for name, keys in written.get("sections", {}).items():
        yield from ((f"{name}: {key}", _flat(value)) for key, value in keys.items() if key not in _NOT_INPUTS)


def _flat(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key}: {_flat(item)}" for key, item in value.items()) + "}"
    return "[" + ", ".join(map(_flat, value)) + "]" if isinstance(value, list) else str(value)


def _loads(member: MemberResult, labels: Mapping[str, str]) -> Iterator[Grid]:
    member_type = member.member.type
    kinds = {**member_type.components, UNIFORM: "kN/m"}
    for section in member.member.sections:
        combined = {kind: member.loads[section.name].get(kind) for kind in ("strength", "service")}
        governing = [check for check in member.checks if check.section == section.name]
        for kind, rows in {"cases": section.loads.cases, "uniform": section.loads.uniform, **combined}.items():
            if rows and (keys := [key for key in kinds if key in rows.columns]):
                title = f"{labels[kind]} ({section.name})" if section.name else labels[kind]
                shown = rows if len(rows) <= _MOST_ROWS else _governing_rows(rows, governing, is_cases=kind == "cases")
                if len(shown) < len(rows):
                    title += ": " + labels["some_rows"].format(shown=len(shown), total=len(rows))
                spelt = [units.display_unit(kinds[key], section.units) for key in keys]
                columns = [
                    (shown.columns[k] / units.parse_unit(u).factor).tolist() for k, u in zip(keys, spelt, strict=True)
                ]
                if member_type.per_width:
                    spelt = [units.per_width(unit, section.units) for unit in spelt]
                names = [
                    f"{name}, {place}" if place else name for name, place in zip(shown.names, shown.places, strict=True)
                ]
                cells = [
                    [name, *(number(round(value, 6)) for value in values)]
                    for name, *values in zip(names, *columns, strict=True)
                ]
                yield Grid(title, ["", *(f"{key} ({unit_text(u)})" for key, u in zip(keys, spelt, strict=True))], cells)


def _governing_rows(rows: LoadRows, checks: Sequence[CheckResult], *, is_cases: bool) -> LoadRows:
    """Of load cases: all those at a place that governs."""
    wanted = {("" if is_cases else check.combination, check.location) for check in checks}
    places = {place for _, place in wanted}
    pairs = zip(rows.names, rows.places, strict=True)
    return rows.take(
        np.array(
            [
                p in places if is_cases else (n, p) in wanted or (not p and any(n == w for w, _ in wanted))
                for n, p in pairs
            ]
        )
    )
