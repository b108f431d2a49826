"""rcrules init"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from rcrules.cli.tool_arguments import Language


def command(
    path: Annotated[
        Path, typer.Argument(help="NAME.yaml, NAME.xlsx for a workbook of schedules, or a folder.")
    ] = Path(),
    output: Annotated[Path | None, typer.Option("--output", "-o", help="The same as PATH.")] = None,
    lang: Language = "en",
) -> None:
    """Write a commented project.yaml to start from. No file is ever replaced."""
    from rcrules.tools.shelf import base_edition
    from rcrules.tools.starter import DEFAULT_NAME, write_starter

    path = output or path
    path = path / DEFAULT_NAME if path.is_dir() else path
    write_starter(path, lang)
    edition = f" --edition {base_edition()}" if path.suffix.casefold() == ".xlsx" else ""
    quoted = f'"{path}"' if " " in str(path) else path
    print(f"Wrote {path}. Next: rcrules check {quoted}{edition}")
