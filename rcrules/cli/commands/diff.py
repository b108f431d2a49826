"""rcrules diff"""

from __future__ import annotations

from typing import Annotated

import typer

from rcrules.cli import arguments
from rcrules.cli.console import emit
from rcrules.cli.edition_arguments import EditionName, Language


def command(
    first: EditionName,
    second: Annotated[str, typer.Argument(help="Another edition, or a pack to put on top of the first.")],
    format_name: Annotated[str | None, typer.Option("--format", help="text, json or html.")] = None,
    output: arguments.Output = None,
    lang: Language = "en",
) -> None:
    """Show the rules that differ between two editions. No project is needed."""
    from rcrules.authoring.edition_lookup import open_rules
    from rcrules.comparing.rule_diff import diff
    from rcrules.files.sources import Sources
    from rcrules.reporting.rule_diff import FORMATS
    from rcrules.reporting.side_by_side import choose

    format_name, write = choose(FORMATS, output, format_name, lang)
    sources = Sources()
    before = open_rules(first, sources=sources)
    after = open_rules(second, base=None if before.packs else first, sources=sources)
    emit(write(diff(before, after), lang), output, is_text=format_name == "text", inputs=sources.files)
