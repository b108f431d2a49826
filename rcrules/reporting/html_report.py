"""The report as one HTML file that works offline."""

from __future__ import annotations

from rcrules.audit.record import seal_html
from rcrules.reporting import Style
from rcrules.reporting.sheets.report import report_content
from rcrules.reporting.templates import render_template
from rcrules.reporting.typesetting import MATHML
from rcrules.result import Result


def visible_part(result: Result, style: Style) -> str:
    return render_template("report.html", report_content(result, style, MATHML), style.templates)


def render(result: Result, style: Style) -> bytes:
    return seal_html(visible_part(result, style), result, style).encode()
