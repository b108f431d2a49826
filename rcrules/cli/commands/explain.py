"""rcrules explain"""

from __future__ import annotations

from typing import Annotated

import typer

from rcrules.cli import arguments
from rcrules.cli.console import emit
from rcrules.cli.tool_arguments import EditionName, Language


def command(
    edition: EditionName,
    name: Annotated[str, typer.Argument(help="A quantity, check, option or member's value, as phi or beam.shear.")],
    packs: arguments.Packs = None,
    lang: Language = "en",
) -> None:
    """Show a rule's formula, clause, evidence, inputs and users."""
    from rcrules.tools.explain import explain
    from rcrules.tools.plain_text import page
    from rcrules.tools.shelf import open_rules

    emit(page(explain(open_rules(edition, packs or ()), name, lang)), None, is_text=True)
