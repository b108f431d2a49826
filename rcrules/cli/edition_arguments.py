"""Arguments of the commands that work on editions."""

from __future__ import annotations

from enum import StrEnum
from typing import Annotated

import typer

from rcrules.text import LANGUAGES


class TextOrJson(StrEnum):
    text = "text"
    json = "json"


def _known_language(lang: str) -> str:
    if lang not in LANGUAGES:
        raise typer.BadParameter(f"expected one of {', '.join(LANGUAGES)}")
    return lang


EditionName = Annotated[str, typer.Argument(help="An edition or a pack, by id or path.")]
Format = Annotated[TextOrJson, typer.Option("--format", help="The form of the output.")]
Language = Annotated[str, typer.Option("--lang", callback=_known_language, help="en or ko.")]
