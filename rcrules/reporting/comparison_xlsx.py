"""A comparison as a workbook: every check with its causes, the members, and the audit record."""

from __future__ import annotations

import datetime
import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import xlsxwriter

from rcrules.comparing.labels import say
from rcrules.errors import InputError
from rcrules.reporting.comparison_content import Content
from rcrules.reporting.labels import clause_in, labels
from rcrules.reporting.numbers import unit_text

_COLOURS = {"fail": "#FBD9D5", "incomplete": "#FDEFC8", "not_checked": "#FDEFC8"}
# A failure just over its limit must not show as 1.000.
_NUMBERS = {"ratio": "[>1.001]0.000;[>1]0.000000000;0.000", "ratio_change": "+0.000;-0.000;0.000"}
_EXCEL_ROWS = 1_048_575
# A workbook must have a date of creation. A fixed one keeps its bytes the same.
_CREATED = datetime.datetime(2000, 1, 1)

_Cells = Sequence[str | float | None]


class _Column(NamedTuple):
    key: str
    width: int
    label: str = ""  # of the result that it belongs to


def workbook(content: Content) -> bytes:
    if len(content.comparison.rows) > _EXCEL_ROWS:
        raise InputError("the result has more rows than a sheet holds; write CSV instead")
    lang, names, output = content.lang, content.comparison.labels, io.BytesIO()

    def own(**widths: int) -> list[_Column]:
        return [_Column(*each) for each in widths.items()]

    def of_each(chosen: Sequence[str], **widths: int) -> list[_Column]:
        return [_Column(*each, label) for label in chosen for each in widths.items()]

    checks = own(member=12, location=16, check=34, kind_of_change=12) + of_each(names, verdict=14, ratio=11)
    checks += of_each(names[1:], ratio_change=11, cause=60)
    checks += of_each(names, demand=11, capacity=11, unit=10, combination=22, clause=26) + own(id=26)
    members = own(member=14, type=16) + of_each(names, verdict=14, ratio=11, governing=30)
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"created": _CREATED})
        _table(book, "checks", checks, _checks(content), lang)
        _table(book, "members", members, _members(content), lang)
        sheet = book.add_worksheet(say(lang, "record"))
        sheet.set_column(0, 1, 44)
        for row, pair in enumerate(_record(content)):
            for column, text in enumerate(pair):
                sheet.write_string(row, column, text)
    return output.getvalue()


def _table(book: Any, name: str, columns: list[_Column], rows: Iterable[_Cells], lang: str) -> None:
    sheet, words, count = book.add_worksheet(say(lang, name)), labels(lang), 0
    heading = book.add_format({"bold": True, "bg_color": "#E8EDF4", "bottom": 1, "text_wrap": True, "valign": "top"})
    fills = {status: book.add_format({"bg_color": colour, "bold": True}) for status, colour in _COLOURS.items()}
    numbers = {key: book.add_format({"num_format": form}) for key, form in _NUMBERS.items()}
    for position, (key, width, label) in enumerate(columns):
        sheet.set_column(position, position, width)
        sheet.write_string(0, position, f"{label}\n{key if key == 'id' else say(lang, key)}".strip(), heading)
    for count, cells in enumerate(rows, start=1):
        for position, (column, cell) in enumerate(zip(columns, cells, strict=True)):
            if isinstance(cell, float):
                sheet.write_number(count, position, cell, numbers.get(column.key))
            elif cell and column.key == "verdict":
                sheet.write_string(count, position, words[cell], fills.get(cell))
            elif cell:
                sheet.write_string(count, position, cell)
    sheet.autofilter(0, 0, count, len(columns) - 1)
    sheet.freeze_panes(1, 1)


def _checks(content: Content) -> Iterator[_Cells]:
    lang = content.lang
    for group, row in ((group, row) for group, rows in content.groups.items() for row in rows):
        title = row.entry.rule.title.get(lang) + (f" ({say(lang, 'advisory')})" if row.entry.advisory else "")
        cells: list[str | float | None] = [row.member, content.where(row), title, say(lang, f"short_{group}")]
        for entry in row.entries:
            cells += (entry.status, entry.ratio) if entry else [None] * 2
        for change in map(row.changes.get, content.comparison.labels[1:]):
            cells += (change.ratio_change, content.cause(row, change)) if change else [None] * 2
        for entry in row.entries:
            cells += (entry.demand, entry.capacity, unit_text(entry.unit)) if entry else [None] * 3
            cells += (entry.combination, clause_in(entry.clause, lang)) if entry else [None] * 2
        yield [*cells, row.entry.id]


def _members(content: Content) -> Iterator[_Cells]:
    for results in (*content.changed_members, *content.other_members):
        shown = content.member(results)
        sides = zip(results, shown.sides, strict=True)
        yield [
            shown.id,
            shown.type,
            *(cell for each, side in sides for cell in (each.status, each.ratio, side.numbers)),
        ]


def _record(content: Content) -> Iterator[tuple[str, str]]:
    words, comparison = labels(content.lang), content.comparison
    audit = comparison.results[0].audit
    yield from ((words["project"], content.name), ("rcrules", audit["rcrules"]))
    for label, result, tally in zip(comparison.labels, comparison.results, content.tallies, strict=True):
        yield label, f"{words[result.status]}: {tally}"
        yield f"{label} SHA-256", result.rules.sha256
    yield from ((f"{each['file']} SHA-256", each["sha256"]) for each in audit["inputs"])
    yield from ((words["findings"], note) for note in content.notes)
