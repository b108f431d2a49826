"""rcrules eval"""

from __future__ import annotations

from enum import StrEnum
from typing import Annotated

import typer

from rcrules.cli import arguments
from rcrules.cli.console import EXIT_STATUS, emit, warn
from rcrules.cli.edition_arguments import EditionName, Format, TextOrJson


class System(StrEnum):
    SI = "SI"
    US = "US"
    MKS = "MKS"


def command(
    edition: EditionName,
    name: Annotated[str, typer.Argument(help="A quantity or check, as beta1 or beam.shear.")],
    values: Annotated[
        list[str] | None, typer.Argument(help="Values, as fck=27 d=0.54m stress_block=parabolic.")
    ] = None,
    packs: arguments.Packs = None,
    units: Annotated[
        System | None,
        typer.Option(case_sensitive=False, help="Units of bare numbers and results. Default: the edition's."),
    ] = None,
    form: Format = TextOrJson.text,
) -> None:
    """Evaluate a quantity or check from given values. Exits with 1 if a check fails, 3 if the value is unknown."""
    from rcrules.authoring.edition_lookup import open_rules
    from rcrules.authoring.evaluation import evaluate
    from rcrules.text.plain import as_json, page

    rules = open_rules(edition, packs or ())
    found = evaluate(rules, name, arguments.pairs(_with_units(values or [])), units or rules.units)
    warn(found.warnings)
    emit(page(found.lines()) if form == "text" else as_json(found.to_dict()), None, is_text=form == "text")
    verdict = "incomplete" if found.value in (None, "not_checked") else "fail" if found.value == "fail" else "pass"
    raise typer.Exit(EXIT_STATUS[verdict])


def _with_units(words: list[str]) -> list[str]:
    """The shell splits `fck=4 ksi` in two."""
    joined: list[str] = []
    for word in words:
        if joined and "=" not in word:
            joined[-1] += f" {word}"
        else:
            joined.append(word)
    return joined
