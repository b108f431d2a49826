"""rcrules schema"""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from rcrules.cli.console import emit


class Kind(StrEnum):
    project = "project"
    rules = "rules"


def command(
    kind: Annotated[Kind, typer.Argument(help="`rules` serves editions, packs and rule files.")] = Kind.project,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write to this file.")] = None,
) -> None:
    """Write the JSON Schema of project files or rule files, for an editor."""
    from rcrules.authoring.json_schema import project_schema, rules_schema
    from rcrules.text.plain import as_json

    emit(as_json(project_schema() if kind == "project" else rules_schema()), output, is_text=False)
