"""rcrules explain"""

from __future__ import annotations

from typing import Annotated

import typer

from rcrules.cli import arguments
from rcrules.cli.console import emit
from rcrules.cli.edition_arguments import EditionName, Language


def command(
    edition: EditionName,
    name: Annotated[str, typer.Argument(help="A quantity, check, option or member's value, as phi or beam.shear.")],
    packs: arguments.Packs = None,
    lang: Language = "en",
) -> None:
    """Show a rule's formula, clause, evidence, inputs and users."""
    from rcrules.authoring.edition_lookup import open_rules
    from rcrules.authoring.explain import explain
    from rcrules.text.plain import page

    emit(page(explain(open_rules(edition, packs or ()), name, lang)), None, is_text=True)
