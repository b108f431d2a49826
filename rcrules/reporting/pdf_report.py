"""The report as PDF, typeset by Typst."""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from rcrules.checking.result import ProjectResult
from rcrules.errors import InputError
from rcrules.reporting import Style
from rcrules.reporting.sheets.report import report_content
from rcrules.reporting.templates import render_template
from rcrules.reporting.typesetting import TYPST

# Typst holds the whole document in memory, at about 25 MB for each member.
_MOST_IN_FULL = 60
_MISSING = (
    'PDF needs the `pdf` extra: run pip install ".[pdf]" in the rcrules folder, or pip install typst pylopdf-fonts-ko'
)


def render(result: ProjectResult, style: Style) -> bytes:
    try:
        import pylopdf_fonts_ko
        import typst
    except ImportError:
        raise InputError(_MISSING) from None
    content = report_content(result, style, TYPST, most_in_full=_MOST_IN_FULL)
    source = render_template("report.typ", content, style.templates)
    fonts = str(Path(pylopdf_fonts_ko.sans_path()).parent)
    # An empty root keeps a template from reading files, and the bundled fonts give the same bytes on any machine.
    with TemporaryDirectory() as root:
        try:
            options: dict[str, Any] = {
                "root": root,
                "font_paths": [fonts],
                "ignore_system_fonts": True,
                "pdf_tags": False,
            }
            return typst.compile(source.encode(), **options)
        except typst.TypstError as error:
            raise InputError(f"the PDF could not be typeset: {error}") from None
