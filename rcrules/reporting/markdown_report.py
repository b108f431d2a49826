"""The report as Markdown, with formulas as plain text."""

from __future__ import annotations

from rcrules.checking.result import ProjectResult
from rcrules.reporting import Style
from rcrules.reporting.sheets.report import detail_of, report_content
from rcrules.reporting.templates import render_template
from rcrules.reporting.typesetting import PLAIN


def render(result: ProjectResult, style: Style) -> bytes:
    content = report_content(result, style, PLAIN, detail_of(result, style, "report.md"))
    return render_template("report.md", content, style.templates).encode()
