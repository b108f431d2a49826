"""A comparison as text, JSON, CSV and HTML."""

from __future__ import annotations

import itertools
import json
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from rcrules.comparing.comparison import ComparedResults, Row
from rcrules.comparing.labels import say
from rcrules.comparing.wording import clauses, describe
from rcrules.engine.results import CheckResult, MemberResult
from rcrules.reporting.side_by_side import Writer, html
from rcrules.reporting.spreadsheet_text import csv_bytes
from rcrules.rulebook.rules import WEAK_EVIDENCE
from rcrules.text.plain import labelled, number, page
from rcrules.text.table import aligned

_CSV_KEYS = ("status", "ratio", "demand", "capacity", "unit", "combination", "clause")
# Text and HTML cut their longer lists short. Changed verdicts are always listed in full, except in a notebook.
_MOST_IN_TEXT, _MOST_IN_HTML, _MOST_IN_NOTEBOOK, _MOST_CURVES = 60, 2000, 50, 60


class _Excerpt(NamedTuple):
    shown: Sequence[Any]
    more: int

    @classmethod
    def of(cls, items: Sequence[Any], most: int | None) -> _Excerpt:
        return cls(items[:most], len(items) - len(items[:most]))


def input_files(comparison: ComparedResults) -> list[Path]:
    return [path for result in comparison.results for path in result.source.sources.files]


def notebook_html(comparison: ComparedResults) -> str:
    return _page(comparison, "en", standalone=False)


def _groups(comparison: ComparedResults) -> dict[str, list[Row]]:
    groups: dict[str, list[Row]] = {"verdict_changes": [], "number_changes": [], "one_sided": [], "unchanged": []}
    for row in comparison.rows:
        in_both = any(change.before and change.after for change in row.changes.values())
        key = "number_changes" if in_both else "one_sided" if row.changes else "unchanged"
        groups["verdict_changes" if row.verdict_changed else key].append(row)
    return groups


def _members(comparison: ComparedResults) -> list[tuple[MemberResult, ...]]:
    """Each member's results, those whose verdict changes first."""
    members = zip(*(result.members for result in comparison.results), strict=True)
    return sorted(members, key=lambda each: len({member.status for member in each}) == 1)


def _notes(comparison: ComparedResults, lang: str) -> list[str]:
    pairs = zip(comparison.labels, (result.evidence for result in comparison.results), strict=True)
    weak = [
        say(lang, "weak_evidence", label=label, evidence=say(lang, kind))
        for label, kind in pairs
        if kind in WEAK_EVIDENCE
    ]
    return [*weak, *(text.get(lang) for text in comparison.warning_texts)]


def _ratio(ratio: float | None) -> str:
    """Rounding never shows a ratio above 1 as 1."""
    return "" if ratio is None else f"{max(ratio, 1.001) if ratio > 1 + 1e-8 else ratio:.3f}"


def _numbers(entry: CheckResult) -> str:
    if entry.demand is None and entry.capacity is None:
        return ""
    demand, capacity = ("-" if each is None else number(each, 4) for each in (entry.demand, entry.capacity))
    return f"{demand} / {capacity} {entry.unit}".strip()


def _where(row: Row) -> str:
    return " ".join(filter(None, (row.member, row.entry.section, row.entry.part)))


def _text(comparison: ComparedResults, lang: str) -> Iterator[str]:
    labels, groups = comparison.labels, _groups(comparison)
    yield f"{say(lang, 'comparison')}: {comparison.results[0].source.name}"
    yield from (say(lang, "baseline", label=labels[0]), *_notes(comparison, lang), "")
    members = _Excerpt.of(_members(comparison), _MOST_IN_TEXT)
    table = [[each[0].id, *(f"{say(lang, m.status)} {_ratio(m.ratio)}" for m in each)] for each in members.shown]
    overall = [say(lang, "project"), *(say(lang, result.status) for result in comparison.results)]
    yield from aligned([[say(lang, "member"), *labels], overall, *table])
    yield from _more(members, lang)
    if not groups["verdict_changes"]:
        yield from ("", say(lang, "no_verdict_changes"))
    unchanged = groups.pop("unchanged")
    for key, rows in groups.items():
        if rows:
            yield from ("", f"{say(lang, key)} ({len(rows)})")
            excerpt = _Excerpt.of(rows, None if key == "verdict_changes" else _MOST_IN_TEXT)
            for row in excerpt.shown:
                yield from _row_text(row, labels, lang)
            yield from _more(excerpt, lang)
    yield from ("", say(lang, "count_unchanged", count=len(unchanged)))


def _more(excerpt: _Excerpt, lang: str) -> list[str]:
    return ["", say(lang, "more", count=excerpt.more)] if excerpt.more else []


def _row_text(row: Row, labels: Sequence[str], lang: str) -> Iterator[str]:
    advisory = f", {say(lang, 'advisory')}" if row.entry.advisory else ""
    yield from ("", f"{_where(row)}: {row.entry.rule.title.get(lang)} ({row.entry.id}{advisory})")
    cells = (
        (say(lang, entry.status), _ratio(entry.ratio), _numbers(entry), entry.clause) if entry else ("-", "", "", "")
        for entry in row.entries
    )
    yield from aligned(((label, *each) for label, each in zip(labels, cells, strict=True)), "  ")
    if row.verdict_changed or all(row.entries) or len(labels) > 2:
        for who, why, _ in _accounts(row, lang):
            yield from labelled("→", f"{who}: {why}" if who else why, 2)


def _accounts(row: Row, lang: str) -> list[tuple[str, str, Sequence[str]]]:
    """Which results differ, why, and by which clauses. Those that differ alike are named together."""
    alike: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for label, change in row.changes.items():
        alike.setdefault((describe(change, lang), tuple(clauses(change))), []).append(label)
    return [(", ".join(who) if len(row.entries) > 2 else "", *account) for account, who in alike.items()]


def _json(comparison: ComparedResults, lang: str) -> bytes:
    return json.dumps(comparison.to_dict(), ensure_ascii=False, allow_nan=False).encode() + b"\n"


def _csv(comparison: ComparedResults, lang: str) -> bytes:
    labels = comparison.labels
    header = ["member", "type", "section", "part", "check", "verdict_changed"]
    header += [f"{label} {key}" for label in labels for key in _CSV_KEYS] + [f"{each} causes" for each in labels[1:]]
    table: list[list[Any]] = [header]
    for row in comparison.rows:
        entry = row.entry
        cells = [row.member, row.type, entry.section, entry.part, entry.id, str(row.verdict_changed).lower()]
        numbers = [each and getattr(each, key) for each in row.entries for key in _CSV_KEYS]
        causes = [describe(row.changes[label], lang) if label in row.changes else "" for label in labels[1:]]
        table.append([*cells, *numbers, *causes])
    return csv_bytes(table)


def _page(comparison: ComparedResults, lang: str, standalone: bool = True) -> str:
    from rcrules.reporting.figures import render
    from rcrules.reporting.figures.compared_curves import overlay

    most, members = _MOST_IN_HTML if standalone else _MOST_IN_NOTEBOOK, _members(comparison)
    charts = filter(None, (overlay(each, comparison.labels, lang) for each in members))
    return html(
        "compare.html",
        lang,
        standalone,
        title=f"{say(lang, 'comparison')}: {comparison.results[0].source.name}",
        results=comparison.results,
        labels=comparison.labels,
        notes=_notes(comparison, lang),
        members=_Excerpt.of(members, None if standalone else most),
        groups={
            key: _Excerpt.of(rows, None if standalone and key == "verdict_changes" else most)
            for key, rows in _groups(comparison).items()
        },
        figures=[render(chart, lang) for chart in itertools.islice(charts, _MOST_CURVES)],
        weak=WEAK_EVIDENCE,
        accounts=partial(_accounts, lang=lang),
        numbers=_numbers,
        ratio=_ratio,
        where=_where,
    )


FORMATS: dict[str, Writer] = {
    "text": lambda comparison, lang: page(_text(comparison, lang)),
    "json": _json,
    "csv": _csv,
    "html": lambda comparison, lang: _page(comparison, lang).encode(),
}
