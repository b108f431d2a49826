"""The result as CSV, a row for each entry."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from rcrules.checking.result import ProjectResult
from rcrules.reporting import Style
from rcrules.reporting.spreadsheet_text import ENCODING, csv_cell

HEADER = "member,type,section,part,check,clause,status,ratio,demand,capacity,unit,combination"


def render(result: ProjectResult, style: Style) -> bytes:
    return "".join(_lines(result)).encode(ENCODING)


class _Cells(dict[object, str]):
    """Most cells are repeats, and spelling each once is several times faster than `csv.writer`."""

    def __missing__(self, value: object) -> str:
        self[value] = text = csv_cell(value)
        return text


def _lines(result: ProjectResult) -> Iterator[str]:
    yield f"{HEADER}\r\n"
    cell, checks = _Cells(), result.rules.checks
    clause = cache(lambda name: csv_cell(str(checks[name].citation)) if name in checks else "")
    for member in result.members:
        start = f"{cell[member.id]},{member.type}"
        for c in member.checks:
            yield (
                f"{start},{cell[c.section]},{c.part},{c.id},{clause(c.id)},{c.status},"
                f"{cell[c.ratio]},{cell[c.demand]},{cell[c.capacity]},{c.unit},{cell[c.combination]}\r\n"
            )
