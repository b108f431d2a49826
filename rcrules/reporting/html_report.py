"""The report as one HTML file that works offline."""

from __future__ import annotations

from rcrules.checking.result import ProjectResult
from rcrules.reporting import Style
from rcrules.reporting.record import seal_html
from rcrules.reporting.sheets import summary
from rcrules.reporting.sheets.report import detail_of, report_content
from rcrules.reporting.templates import render_template
from rcrules.reporting.typesetting import MATHML


def visible_part(result: ProjectResult, style: Style) -> str:
    content = report_content(result, style, MATHML, detail_of(result, style, "report.html"))
    return render_template("report.html", content, style.templates)


def notebook_html(result: ProjectResult) -> str:
    lines = summary.failures_first(summary.lines_of(result.members, "en"))
    return render_template("notebook.html", {"result": result, "lines": lines})


def render(result: ProjectResult, style: Style) -> bytes:
    return seal_html(visible_part(result, style), result, style).encode()
