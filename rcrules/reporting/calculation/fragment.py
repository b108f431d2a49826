"""Sheets as HTML."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from rcrules import resources, units
from rcrules.checking.result import ProjectResult
from rcrules.reporting.calculation.sheet import Sheet, Sheets
from rcrules.reporting.labels import labels
from rcrules.reporting.sheets import summary
from rcrules.reporting.sheets.equations import Equations
from rcrules.reporting.sheets.members import CheckSheet, check_sheet
from rcrules.reporting.sheets.steps import StepWriter
from rcrules.reporting.templates import render_template
from rcrules.reporting.typesetting import MATHML
from rcrules.reporting.typesetting.inline import INLINE_HTML


def sheet_html(result: ProjectResult, member_id: str, lang: str = "en", *, with_steps: bool = False) -> str:
    """One member's sheet, to be put in a page that has `sheet_css`. It shows the suggestions sought so far."""
    position = result.members.index(result.member(member_id))
    sheet = Sheets(result, INLINE_HTML, lang).of(position)
    steps = (
        full_steps(result, position, sheet, Equations(MATHML, result.rules.units, labels(lang)), lang)
        if with_steps
        else {}
    )
    return render_template("sheet.html", sheet_context(result, lang) | {"sheet": sheet, "steps": steps})


def sheet_css() -> str:
    return (resources.REPORTS / "sheet.css").read_text("utf-8")


def sheet_context(result: ProjectResult, lang: str) -> dict[str, Any]:
    """What every sheet of a result says."""
    words, edition, office = labels(lang), result.rules, result.source.header.office
    force, length = units.COHERENT[edition.units]
    return {
        "lang": lang,
        "t": words,
        "name": result.source.name,
        "edition": edition.title.get(lang),
        "caveat": edition.caveat.get(lang) if edition.caveat else "",
        "office": office.name,
        "signatures": [words["prepared_by"], words["checked_by"]] if office.signatures is None else office.signatures,
        "sheet_units": words["sheet_units"].format(force=force, length=length),
    }


def full_steps(
    result: ProjectResult, position: int, sheet: Sheet, equations: Equations, lang: str
) -> dict[str, CheckSheet]:
    """Every step of each entry on a sheet, by its anchor."""
    writer = StepWriter(equations, f"{summary.anchor_of(position)}s", result.units, lang)
    blocks = (block.row for block in (*sheet.workings, *sheet.findings))
    rows = {row.entry.anchor: row for row in (*blocks, *sheet.strength, *sheet.details)}
    return {anchor: check_sheet(row.check, row.entry, writer) for anchor, row in rows.items()}


def sheets_with_steps(
    sheets: Sheets, positions: Sequence[int], with_steps: bool
) -> Iterator[tuple[Sheet, dict[str, CheckSheet]]]:
    result, lang = sheets.result, sheets.lang
    equations = Equations(MATHML, result.rules.units, labels(lang))
    for position in positions:
        sheet = sheets.of(position)
        yield sheet, full_steps(result, position, sheet, equations, lang) if with_steps else {}
