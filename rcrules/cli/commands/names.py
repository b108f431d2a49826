"""rcrules names"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from rcrules.cli import arguments
from rcrules.cli.console import emit
from rcrules.cli.edition_arguments import EditionName, Language


def command(
    edition: EditionName,
    packs: arguments.Packs = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write to this file.")] = None,
    lang: Language = "en",
) -> None:
    """List every name that a formula can use, in Markdown."""
    from rcrules.authoring.edition_lookup import open_rules
    from rcrules.authoring.names import names_page
    from rcrules.files.sources import Sources
    from rcrules.text.plain import page

    sources = Sources()
    text = page(names_page(open_rules(edition, packs or (), sources=sources), lang))
    emit(text, output, is_text=True, inputs=sources.files)
