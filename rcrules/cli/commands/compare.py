"""rcrules compare"""

from __future__ import annotations

import sys
from typing import Annotated

import typer

from rcrules.cli import arguments
from rcrules.cli.console import emit, progress, warn
from rcrules.errors import InputError

Editions = Annotated[list[str] | None, typer.Option("--edition", help="By id or path. The first is the baseline.")]
Choices = Annotated[list[str] | None, typer.Option("--option", help="NAME=CHOICE, or NAME=FIRST,SECOND to vary it.")]


def command(
    project: arguments.ProjectPath,
    editions: Editions = None,
    options: Choices = None,
    packs: arguments.Packs = None,
    forces: arguments.Forces = None,
    force_units: arguments.ForceUnits = None,
    model: arguments.Model = None,
    members: arguments.Members = None,
    format_name: Annotated[str | None, typer.Option("--format", help="text, json, csv, html, pdf or xlsx.")] = None,
    output: arguments.Output = None,
    lang: arguments.Language = "",
) -> None:
    """Check a project under several editions or options, and say what changes and why."""
    from rcrules.checking.request import Request
    from rcrules.comparing.variants import compare_project
    from rcrules.inputs.named_files import named_files
    from rcrules.inputs.project import read_project
    from rcrules.reporting.comparison import FORMATS, input_files
    from rcrules.reporting.side_by_side import choose

    format_name, write = choose(FORMATS, output, format_name, lang)
    if format_name in ("pdf", "xlsx") and output is None and sys.stdout.isatty():
        raise InputError(f"name a file for the {format_name.upper()}, with -o")
    choices: dict[str, list[str]] = {}
    for option in options or ():
        for name, listed in arguments.pairs([option]).items():
            choices.setdefault(name, []).extend(listed.replace(",", " ").split())
    request = Request(packs=packs or (), members=members or ())
    with progress("Comparing") as advance:
        loaded = read_project(project, forces or (), force_units, model=model)
        comparison = compare_project(loaded, editions or (), choices, request, advance)
        report = write(comparison, lang)
    if output is not None or format_name != "text":
        warn(text.get(lang) for text in comparison.warning_texts)
    emit(report, output, is_text=format_name == "text", inputs=[*input_files(comparison), *named_files(project)])
