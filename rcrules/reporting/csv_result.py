"""The result as CSV, a row for each entry."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

from rcrules.reporting import Style
from rcrules.reporting.spreadsheet_text import as_text, csv_bytes
from rcrules.result import Result

HEADER = "member,type,section,part,check,clause,status,ratio,demand,capacity,unit,combination"


def render(result: Result, style: Style) -> bytes:
    return csv_bytes(_rows(result))


def _rows(result: Result) -> Iterator[Sequence[object]]:
    yield HEADER.split(",")
    text = cache(as_text)
    clauses = {name: text(str(rule.citation)) for name, rule in result.rules.checks.items()}
    for member in result.members:
        name, kind = text(member.id), member.type
        for c in member.checks:
            clause = clauses.get(c.id, "")
            yield (
                name,
                kind,
                text(c.section),
                c.part,
                c.id,
                clause,
                c.status,
                c.ratio,
                c.demand,
                c.capacity,
                c.unit,
                text(c.combination),
            )
