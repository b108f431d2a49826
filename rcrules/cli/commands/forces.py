"""rcrules forces"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from rcrules.cli import arguments
from rcrules.cli.console import emit, warn


def command(
    table: Annotated[
        Path, typer.Argument(help="Forces or reactions: the plain form, or from ETABS, SAP2000 or MIDAS.")
    ],
    force_units: arguments.ForceUnits = None,
    project: Annotated[Path | None, typer.Option(help="A project file, for its units and `load_names`.")] = None,
    format_name: Annotated[str | None, typer.Option("--format", help="text, csv or json.")] = None,
    output: arguments.Output = None,
    lang: arguments.Language = "",
) -> None:
    """Print a force table as rcrules understands it: elements, stations, loads, signs and units."""
    from rcrules.inputs.named_files import named_files
    from rcrules.reporting import Style
    from rcrules.reporting.force_listing import list_forces, render

    Style(lang)
    suffix = output.suffix.casefold().lstrip(".") if output else ""
    format_name = format_name or ("text" if suffix in ("", "txt") else suffix)
    listing = list_forces(table, force_units, project)
    report = render(listing, format_name)
    warn(text.get(lang) for text in listing.warnings)
    inputs = [*listing.sources.files, *(named_files(project) if project else ())]
    emit(report, output, is_text=format_name == "text", inputs=inputs)
