"""rcrules check"""

from __future__ import annotations

import sys
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from rcrules.cli import arguments
from rcrules.cli.console import EXIT_STATUS, emit, leave_in_memory, progress, warn
from rcrules.errors import InputError


def command(
    project: arguments.ProjectPath,
    edition: Annotated[str | None, typer.Option(help="An edition, by id or path, instead of the project's.")] = None,
    packs: arguments.Packs = None,
    forces: arguments.Forces = None,
    force_units: arguments.ForceUnits = None,
    model: arguments.Model = None,
    members: arguments.Members = None,
    options: arguments.Options = None,
    format_name: Annotated[str | None, typer.Option("--format", help="text, json, csv, html, pdf, md or xlsx.")] = None,
    output: arguments.Output = None,
    lang: arguments.Language = "",
    detail: Annotated[
        str | None,
        typer.Option(help="sheet (a page for each member, the default), full or summary."),
    ] = None,
    templates: Annotated[
        Path | None, typer.Option(help="A folder of templates that replace the built-in ones.")
    ] = None,
    timestamp: Annotated[bool, typer.Option("--timestamp", help="Put the time in the report.")] = False,
) -> None:
    """Check a project. Exits with 0 if all pass, 1 if a check fails, 2 on bad input, 3 if a check could not run."""
    from rcrules import reporting
    from rcrules.checking import check_project
    from rcrules.checking.request import Request
    from rcrules.inputs.project import read_project
    from rcrules.reporting.terminal import overview

    written_at = datetime.now().astimezone().isoformat(" ", "minutes") if timestamp else ""
    format_name, style = reporting.format_of(output, format_name), reporting.Style(lang, detail, templates, written_at)
    if format_name in ("pdf", "xlsx") and output is None and sys.stdout.isatty():
        raise InputError(f"name a file for the {format_name.upper()}, with -o")
    request = Request(edition, packs or (), arguments.pairs(options), members or ())
    with progress("Checking") as advance:
        read = read_project(project, forces or (), force_units, model=model, two_cores=True)
        result = check_project(read, request, advance, two_cores=not reporting.shows_steps(format_name, style))
    with progress("Writing") as advance:
        report = reporting.chunks(result, format_name, replace(style, progress=advance))
    warn(text.get(lang) for text in result.warning_texts)
    emit(report, output, is_text=format_name == "text", inputs=reporting.inputs_of(result, style))
    if output is not None:
        emit(overview(result, style).encode(), None, is_text=True)
    leave_in_memory(result)
    raise typer.Exit(EXIT_STATUS[result.status])
