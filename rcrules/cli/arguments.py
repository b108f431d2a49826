"""Arguments that several commands share."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from rcrules.errors import InputError

ProjectPath = Annotated[Path, typer.Argument(help="A project file (YAML, JSON) or a schedule (CSV, TSV, XLSX).")]
Packs = Annotated[list[str] | None, typer.Option("--with", help="A rule pack, by id or path. May be repeated.")]
Forces = Annotated[list[Path] | None, typer.Option("--forces", help="A force table. May be repeated.")]
ForceUnits = Annotated[str | None, typer.Option("--force-units", help="Units of tables that state none, as kN,m.")]
Model = Annotated[Path | None, typer.Option("--model", help="A MIDAS Gen .mgt or ETABS .e2k, for spans and lengths.")]
Members = Annotated[list[str] | None, typer.Option("--member", help="Check only this member. May be repeated.")]
Options = Annotated[list[str] | None, typer.Option("--option", help="An option of the edition, as NAME=CHOICE.")]
Output = Annotated[Path | None, typer.Option("--output", "-o", help="Write here; the extension gives the format.")]
Language = Annotated[str, typer.Option("--lang", help="en or ko. The default is the project's `lang`, or en.")]


def pairs(items: Iterable[str] | None) -> dict[str, str]:
    """Read NAME=VALUE arguments."""
    found = {}
    for item in items or ():
        name, _, value = (part.strip() for part in item.partition("="))
        if not name or not value:
            raise InputError(f"expected NAME=VALUE, not '{item}'")
        if name in found:
            raise InputError(f"'{name}' is given twice")
        found[name] = value
    return found
