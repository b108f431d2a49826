"""Give a check's entries the id, the part and the weight that its rule asks for."""

from __future__ import annotations

from dataclasses import replace

from rcrules.engine.result_entries import Placed
from rcrules.engine.values import Values
from rcrules.rulebook.rules import Check


def presented(check: Check, entries: list[Placed], values: Values) -> list[Placed]:
    if check.entry_of or check.part:
        for _, entry in entries:
            entry.id, entry.part = check.entry_of or entry.id, check.part or entry.part
    if check.advisory_if_open and entries:
        holds, as_advice = values.evaluate(check.advisory_if_open.tree, on_rows=False), replace(check, advisory=True)
        for cell, entry in entries:
            if entry.status == "not_checked" and entry.missing and holds[cell] == 1:
                entry.rule = as_advice
    return entries
