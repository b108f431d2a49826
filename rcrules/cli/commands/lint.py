"""rcrules lint"""

from __future__ import annotations

from typing import Annotated

import typer

from rcrules.cli.console import show_lines


def command(
    editions: Annotated[
        list[str] | None, typer.Argument(help="Editions or packs, by id or path. Default: all that are built in.")
    ] = None,
    base: Annotated[str | None, typer.Option("--edition", help="The edition to try a pack on.")] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Count a missing title or example as an error.")] = False,
) -> None:
    """Find faults in rules, and run their examples. Exits with 1 if there is an error."""
    from rcrules.authoring.edition_lookup import built_in_ids
    from rcrules.authoring.lint import lint

    failed = False
    for reference in editions or built_in_ids():
        found = lint(reference, base)
        kinds = {"error": found.errors, "warning": found.warnings}
        show_lines(f"{kind}: {problem}" for kind, problems in kinds.items() for problem in problems)
        faults = ", ".join(_count(len(problems), kind) for kind, problems in kinds.items() if problems)
        extent = f" ({_count(found.rules, 'rule')}, {_count(found.examples, 'example')} run)" if found.rules else ""
        show_lines([f"{found.name}: {faults or 'clean'}{extent}"])
        failed |= bool(found.errors or (strict and found.warnings))
    raise typer.Exit(int(failed))


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
