"""A comparison in each output format."""

from __future__ import annotations

import itertools
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rcrules.comparing.comparison import ComparedResults
from rcrules.comparing.labels import say
from rcrules.comparing.wording import describe
from rcrules.reporting.comparison_content import LEADING, Content, Excerpt, ShownCheck
from rcrules.reporting.labels import labels as report_labels
from rcrules.reporting.side_by_side import Writer, filled
from rcrules.reporting.spreadsheet_text import csv_bytes
from rcrules.text.plain import labelled, page
from rcrules.text.table import aligned, printable

_CSV_KEYS = ("status", "ratio", "demand", "capacity", "unit", "combination", "clause")
# Longer lists are cut short. Text and HTML list every changed verdict all the same.
_MOST_IN_TEXT, _MOST_IN_HTML, _MOST_IN_PDF, _MOST_IN_NOTEBOOK, _MOST_CURVES = 60, 2000, 400, 50, 60


def input_files(comparison: ComparedResults) -> list[Path]:
    return [path for result in comparison.results for path in result.source.sources.files]


def notebook_html(comparison: ComparedResults) -> str:
    lang = comparison.results[0].source.header.lang
    return filled("compare.html", lang, False, **_values(comparison, lang, _MOST_IN_NOTEBOOK, _MOST_IN_NOTEBOOK))


def _text(comparison: ComparedResults, lang: str) -> Iterator[str]:
    content, labels, words = Content(comparison, lang), comparison.labels, report_labels(lang)
    yield from (
        f"{say(lang, 'comparison')}: {content.name}",
        say(lang, "baseline", label=labels[0]),
        *content.notes,
        "",
    )
    members = Excerpt.of([*content.changed_members, *content.other_members], _MOST_IN_TEXT, content.member)
    table = [[each.id, *(f"{words[side.status]} {side.ratio}" for side in each.sides)] for each in members.shown]
    overall = [say(lang, "project"), *(words[result.status] for result in comparison.results)]
    yield from aligned([[say(lang, "member"), *labels], overall, *table])
    yield from [say(lang, "more", count=members.more)] if members.more else []
    if not content.groups["verdict_changes"]:
        yield from ("", say(lang, "no_verdict_changes"))
    for key in LEADING:
        if rows := content.groups[key]:
            yield from ("", f"{say(lang, key)} ({len(rows)})")
            yield from (line for row in rows for line in _check_text(content.check(row), labels, lang))
    if folded := [f"  {say(lang, key)}: {len(rows)}" for key, rows in content.folded.items()]:
        yield from ("", say(lang, "folded"), *folded)


def _check_text(check: ShownCheck, labels: list[str], lang: str) -> Iterator[str]:
    words = report_labels(lang)
    advisory = f" ({words['advisory']})" if check.advisory else ""
    yield from ("", f"{check.member}{f' ({check.where})' if check.where else ''}: {check.title}{advisory}")
    cells = ((words.get(side.status, "-"), side.ratio, side.change, side.numbers, side.clause) for side in check.sides)
    yield from aligned(((label, *each) for label, each in zip(labels, cells, strict=True)), "  ")
    for who, why, _ in check.accounts:
        yield from labelled("→", f"{who}: {why}" if who else why, 2)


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


def _values(comparison: ComparedResults, lang: str, most: int, most_verdicts: int | None) -> dict[str, Any]:
    """What the templates show."""
    from rcrules.reporting.figures import render
    from rcrules.reporting.figures.compared_curves import overlay

    content = Content(comparison, lang)
    members = [*content.changed_members, *content.other_members]
    charts = filter(None, (overlay(each, comparison.labels, lang) for each in members))
    return {
        "title": content.name,
        "content": content,
        "results": comparison.results,
        "labels": comparison.labels,
        "members": lambda key: Excerpt.of(getattr(content, key), most, content.member),
        "checks": lambda key: Excerpt.of(
            content.groups[key], most_verdicts if key == "verdict_changes" else most, content.check
        ),
        "leading": LEADING,
        "figures": [render(chart, lang) for chart in itertools.islice(charts, min(most, _MOST_CURVES))],
    }


def _html(comparison: ComparedResults, lang: str) -> bytes:
    return filled("compare.html", lang, **_values(comparison, lang, _MOST_IN_HTML, None)).encode()


def _pdf(comparison: ComparedResults, lang: str) -> bytes:
    from rcrules.reporting.pdf_report import typesetter

    with typesetter({}) as typeset:
        return typeset(filled("compare.typ", lang, **_values(comparison, lang, _MOST_IN_PDF, _MOST_IN_PDF)))


def _xlsx(comparison: ComparedResults, lang: str) -> bytes:
    from rcrules.reporting.comparison_xlsx import workbook

    return workbook(Content(comparison, lang))


FORMATS: dict[str, Writer] = {
    "text": lambda comparison, lang: page(map(printable, _text(comparison, lang))),
    "json": _json,
    "csv": _csv,
    "html": _html,
    "pdf": _pdf,
    "xlsx": _xlsx,
}
