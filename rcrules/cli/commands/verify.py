"""rcrules verify"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from rcrules.cli.console import show_lines

_MOST_SHOWN = 40


def command(file: Annotated[Path, typer.Argument(help="A JSON result or an HTML report.")]) -> None:
    """Recompute a result from the inputs stored in it. Exits with 0 if it is reproduced, and 1 if anything differs."""
    from rcrules.audit.verify import verify
    from rcrules.reporting.sheets.summary import tally

    found = verify(file)
    lines = [*found.notes, *found.differences[:_MOST_SHOWN]]
    if len(found.differences) > _MOST_SHOWN:
        lines.append(f"and {len(found.differences) - _MOST_SHOWN} more")
    if result := found.result:
        other = f" The file says {found.stored_status.upper()}." if found.stored_status != result.status else ""
        lines.append(f"Recomputed verdict: {result.status.upper()}: {tally(result, 'en')}.{other}")
    else:
        lines.append("Recomputed verdict: none, because the recorded input cannot be checked.")
    show_lines([*lines, f"{file.name}: {'NOT reproduced' if found.differences else 'reproduced'}"])
    raise typer.Exit(int(bool(found.differences)))
