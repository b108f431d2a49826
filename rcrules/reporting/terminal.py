"""The result as plain text."""

from __future__ import annotations

from rcrules.reporting import Style
from rcrules.result import Result


def render(result: Result, style: Style) -> bytes:
    lines = [f"{m.id} {m.status} {m.governing and m.governing.id} {m.ratio}" for m in result.members]
    lines += [
        f"{m.id} {c.section} {c.part} {c.id} {c.status} {c.ratio} {c.reason}"
        for m in result.members
        for c in m.checks
        if c.status in ("fail", "not_checked")
    ]
    return "\n".join([*lines, ""]).encode()
