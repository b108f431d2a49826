"""The result as a workbook: a summary, every check, and the audit record."""

from __future__ import annotations

import datetime
import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import xlsxwriter

from rcrules.checking.result import ProjectResult
from rcrules.errors import InputError
from rcrules.reporting import Style
from rcrules.reporting.labels import Labels, labels
from rcrules.reporting.numbers import unit_text
from rcrules.reporting.sheets import summary
from rcrules.reporting.sheets.check_entry import weak
from rcrules.reporting.sheets.report import model_tables
from rcrules.reporting.sheets.steps import Grid
from rcrules.reporting.wording import Wording
from rcrules.suggestions import suggest

# Each column's label and width.
_SUMMARY = {
    "member": 16,
    "type": 16,
    "verdict": 14,
    "ratio": 9,
    "governing": 36,
    "section": 16,
    "evidence": 20,
    "storey": 10,
}
_CHECKS = {
    **{"member": 14, "section": 10, "part": 10, "id": 26, "check": 34, "clause": 26, "verdict": 14, "ratio": 9},
    **{
        "demand": 11,
        "capacity": 11,
        "unit": 9,
        "combination": 26,
        "location": 20,
        "evidence": 18,
        "reason": 50,
        "would_pass": 40,
        "method": 26,
        "note": 50,
        "to_give": 20,
    },
}
_NEEDED = {"to_give": 20, "needed": 40, "checks": 60, "members": 60}
_WAIVERS = {"id": 26, "check": 34, "clause": 50, "reason": 40, "members": 60}
_REPLACED = {"id": 26, "rules": 40, "clause": 30, "change": 50}
_COLOURS = {"fail": "#FBD9D5", "incomplete": "#FDEFC8", "not_checked": "#FDEFC8"}
_EXCEL_ROWS = 1_048_575
# A workbook must have a date of creation. A fixed one keeps its bytes the same.
_CREATED = datetime.datetime(2000, 1, 1)


def render(result: ProjectResult, style: Style) -> bytes:
    if sum(len(member.checks) for member in result.members) > _EXCEL_ROWS:
        raise InputError("the result has more rows than a sheet holds; write CSV instead")
    suggest(result)
    words, output = labels(style.lang), io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"created": _CREATED})
        overview = _table(book, "summary", _SUMMARY, _summary(result, style.lang), words)
        verdict = f"{words[result.status]}: {summary.tally(result, style.lang)}"
        overview.write_string(0, len(_SUMMARY) + 1, verdict, book.add_format({"bold": True}))
        _table(book, "checks", _CHECKS, _checks(result, style.lang), words)
        if needed := summary.needed(result, style.lang):
            rows = (("", (each.key, each.message, each.checks, _ids(each.members))) for each in needed)
            _table(book, "needed", _NEEDED, rows, words)
        if waivers := summary.waivers(result, style.lang):
            listed = (("", (e.id, e.title, e.clause, e.reason, _ids(members))) for e, members in waivers)
            _table(book, "waivers", _WAIVERS, listed, words)
        if replaced := Wording(result.rules, style.lang).replaced:
            _table(book, "replaced", _REPLACED, (("", (e.name, e.title, e.clause, e.change)) for e in replaced), words)
        if tables := model_tables(result, style.lang):
            _model(book, words["model"], tables)
        sheet = book.add_worksheet(words["record"])
        sheet.set_column(0, 1, 44)
        for row, pair in enumerate(_record(result, style)):
            for column, text in enumerate(pair):
                sheet.write_string(row, column, text)
    return output.getvalue()


def _table(
    book: Any, name: str, columns: dict[str, int], rows: Iterable[tuple[str, Sequence[Any]]], words: Labels
) -> Any:
    sheet, count = book.add_worksheet(words[name]), 0
    heading = book.add_format({"bold": True, "bg_color": "#E8EDF4", "bottom": 1})
    fills = {status: book.add_format({"bg_color": colour, "bold": True}) for status, colour in _COLOURS.items()}
    # A failure just over its limit must not show as 1.000.
    ratio = book.add_format({"num_format": "[>1.001]0.000;[>1]0.000000000;0.000"})
    for column, (key, width) in enumerate(columns.items()):
        sheet.set_column(column, column, width)
        sheet.write_string(0, column, words.get(key, key), heading)
    for count, (status, cells) in enumerate(rows, start=1):
        for column, (key, cell) in enumerate(zip(columns, cells, strict=True)):
            if isinstance(cell, float):
                sheet.write_number(count, column, cell, ratio if key == "ratio" else None)
            elif cell:
                sheet.write_string(count, column, cell, fills.get(status) if key == "verdict" else None)
    sheet.autofilter(0, 0, count, len(columns) - 1)
    sheet.freeze_panes(1, 1)
    return sheet


def _model(book: Any, name: str, tables: list[Grid]) -> None:
    sheet, bold, row = book.add_worksheet(name), book.add_format({"bold": True}), 0
    sheet.set_column(0, max(len(table.headings) for table in tables), 24)
    for table in tables:
        for position, cells in enumerate(([table.title], table.headings, *table.rows, [])):
            for column, text in enumerate(cells):
                sheet.write_string(row, column, text, bold if position < 2 else None)
            row += 1


def _ids(members: Iterable[tuple[str, str]]) -> str:
    return ", ".join(name for name, _ in members)


def _summary(result: ProjectResult, lang: str) -> Iterator[tuple[str, Sequence[Any]]]:
    words, ratios = labels(lang), {member.id: member.ratio for member in result.members}
    for line in summary.failures_first(summary.lines_of(result.members, lang)):
        cells = (
            line.id,
            line.type,
            words[line.status],
            ratios[line.id],
            line.title,
            line.where,
            words.get(line.evidence),
            line.storey,
        )
        yield line.status, cells


def _checks(result: ProjectResult, lang: str) -> Iterator[tuple[str, Sequence[Any]]]:
    words = labels(lang)
    for member in result.members:
        for c in member.checks:
            verdict = f"{words[c.status]} ({words['advisory']})" if c.advisory else words[c.status]
            named = member.id, c.section, words.part(c.part), c.id, c.rule.title.get(lang), c.clause, verdict
            found = (
                c.ratio,
                c.demand,
                c.capacity,
                unit_text(c.unit),
                c.combination,
                c.location,
                words.get(weak(c.evidence)),
            )
            texts = (text and text.get(lang) for text in (c.reason_text, c.suggestion_text, c.method_text, c.note_text))
            yield c.status, (*named, *found, *texts, ", ".join(c.missing))


def _record(result: ProjectResult, style: Style) -> Iterator[tuple[str, str]]:
    words, audit = labels(style.lang), result.audit
    yield from {
        words["project"]: result.source.name,
        words["edition"]: result.edition,
        words["units"]: result.units,
    }.items()
    yield from {"rcrules": audit["rcrules"], f"{words['rules']} SHA-256": audit["rules_sha256"]}.items()
    yield from ((words["packs"], name) for name in audit["packs"])
    yield from audit["options"].items()
    yield from ((f"{each['file']} SHA-256", each["sha256"]) for each in audit["inputs"])
    yield from ((words["findings"], text.get(style.lang)) for text in result.warning_texts)
    yield from [(words["written_at"], style.timestamp)] * bool(style.timestamp)
