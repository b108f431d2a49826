"""The command line: a thin layer over the Python API. Commands import what they need when they run."""

from __future__ import annotations

import gc
import importlib
import os
import pkgutil
import sys
from typing import Annotated

import typer

from rcrules.cli import commands
from rcrules.cli.console import BAD_INPUT, prepare_streams, show_problems
from rcrules.errors import RcrulesError
from rcrules.version import __version__

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
for module in pkgutil.iter_modules(commands.__path__):
    app.command(module.name)(importlib.import_module(f"{commands.__name__}.{module.name}").command)


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"rcrules {__version__}")
        raise typer.Exit


@app.callback()
def _rcrules(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Check reinforced-concrete members against design codes, clause by clause."""


def main() -> None:
    prepare_streams()
    # A run keeps nearly all that it builds, so collecting garbage would take a third of its time and free little.
    gc.disable()
    # No matrix here is large, so starting a thread for each core would only delay NumPy's import.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        app(prog_name="rcrules")
    except RcrulesError as error:
        show_problems(error)
        sys.exit(BAD_INPUT)
    finally:
        gc.freeze()
