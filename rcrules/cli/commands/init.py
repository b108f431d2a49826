"""rcrules init"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from rcrules.cli.console import show_lines
from rcrules.cli.edition_arguments import Language
from rcrules.text import LANGUAGES, Text

_WROTE = Text("Wrote {path}. Next: {command}", "{path} 파일을 만들었습니다. 다음 단계: {command}")
_FILL_IN = Text(
    "fill in the bars, review fy and cover, and run {command}",
    "철근을 입력하고 fy와 피복두께를 확인한 뒤 실행하십시오. {command}",
)


def command(
    path: Annotated[
        Path, typer.Argument(help="NAME.yaml, NAME.xlsx for a workbook of schedules, or a folder.")
    ] = Path(),
    output: Annotated[Path | None, typer.Option("--output", "-o", help="The same as PATH.")] = None,
    model: Annotated[
        Path | None, typer.Option("--model", help="A .mgt or .e2k file: the workbook gets a row for each section.")
    ] = None,
    lang: Language = "en",
) -> None:
    """Write a commented project.yaml to start from. No file is ever replaced."""
    from rcrules.inputs.starters import DEFAULT_NAME, DEFAULT_SCHEDULE, edition_advice, starter_edition, write_starter

    path = output or path
    path = path / (DEFAULT_SCHEDULE if model else DEFAULT_NAME) if path.is_dir() else path
    write_starter(path, lang, model)
    edition = f" --edition {starter_edition()}" if path.suffix.casefold() == ".xlsx" else ""
    command = f"rcrules check {_quoted(path)}{edition}"
    if edition and lang != LANGUAGES[0]:
        command += f" --lang {lang}"
    if model:
        command = _FILL_IN.get(lang).format(command=f"{command} --model {_quoted(model)} --forces TABLE")
    show_lines([_WROTE.get(lang).format(path=path, command=command), edition_advice(lang)])


def _quoted(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)
