"""rcrules verify"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

_MOST_SHOWN = 40


def command(file: Annotated[Path, typer.Argument(help="A JSON result or an HTML report.")]) -> None:
    """Recompute a result from the inputs stored in it. Exits with 0 if it is reproduced, and 1 if anything differs."""
    from rcrules.audit.verify import verify
    from rcrules.reporting.text_table import printable

    found = verify(file)
    for line in (*found.notes, *found.differences[:_MOST_SHOWN]):
        print(printable(line))
    if len(found.differences) > _MOST_SHOWN:
        print(f"and {len(found.differences) - _MOST_SHOWN} more")
    print(f"{file.name}: {'NOT reproduced' if found.differences else 'reproduced'}")
    raise typer.Exit(int(bool(found.differences)))
