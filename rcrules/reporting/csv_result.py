"""The result as CSV, a row for each entry."""

from __future__ import annotations

import csv
import io

from rcrules.reporting import Style
from rcrules.result import Result

HEADER = "member,type,section,part,check,clause,status,ratio,demand,capacity,unit,combination"


def render(result: Result, style: Style) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(HEADER.split(","))
    for member in result.members:
        for c in member.checks:
            writer.writerow(
                [
                    member.id,
                    member.type,
                    c.section,
                    c.part,
                    c.id,
                    c.clause,
                    c.status,
                    c.ratio,
                    c.demand,
                    c.capacity,
                    c.unit,
                    c.combination,
                ]
            )
    return text.getvalue().encode("utf-8-sig")
