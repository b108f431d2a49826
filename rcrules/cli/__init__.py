"""The command line: a thin layer over the Python API. Commands import what they need when they run."""

from __future__ import annotations

import functools
import gc
import importlib
import os
import pkgutil
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

import typer

from rcrules.cli import commands
from rcrules.cli.console import (
    BAD_INPUT,
    INTERRUPTED,
    UNEXPECTED,
    prepare_streams,
    show_lines,
    show_problems,
    show_unexpected,
    speak,
)
from rcrules.errors import RcrulesError
from rcrules.text import LANGUAGES
from rcrules.version import __version__


def _guarded(command: Callable[..., None]) -> Callable[..., None]:
    """Typer would turn these into the status 1, which says that a check fails."""

    @functools.wraps(command)
    def run(**arguments: Any) -> None:
        try:
            if arguments.get("lang") == "":
                arguments["lang"] = _language_of(arguments["project"])
            speak(arguments.get("lang") or LANGUAGES[0])
            command(**arguments)
        except KeyboardInterrupt:
            raise typer.Exit(INTERRUPTED) from None
        except (EOFError, OSError) as error:
            show_unexpected(error)
            raise typer.Exit(UNEXPECTED) from None

    return run


def _language_of(project: Path | None) -> str:
    from rcrules.inputs.language import stated_language

    return stated_language(project) if project else LANGUAGES[0]


def _show_version(asked: bool) -> None:
    if asked:
        show_lines([f"rcrules {__version__}"])
        raise typer.Exit


def _rcrules(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Check reinforced-concrete members against design codes, clause by clause."""


def application(asked: Sequence[str] = ()) -> typer.Typer:
    """If the first of the arguments `asked` names a command, the others are not set up."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, callback=_rcrules)
    every = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in [name for name in every if name in asked[:1]] or every:
        app.command(name)(_guarded(importlib.import_module(f"{commands.__name__}.{name}").command))
    return app


def __getattr__(name: str) -> typer.Typer:
    if name == "app":
        return application()
    raise AttributeError(f"module '{__name__}' has no attribute '{name}'")


def main() -> None:
    prepare_streams()
    # A run keeps nearly all that it builds, so collecting garbage would take a third of its time and free little.
    gc.disable()
    # Once it has freed a block this large, glibc keeps smaller ones for reuse instead of mapping each anew.
    bytes(30_000_000)
    # No matrix here is large, so starting a thread for each core would only delay NumPy's import.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Otherwise pydantic opens the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    try:
        application(sys.argv[1:])(prog_name="rcrules")
    except RcrulesError as error:
        show_problems(error)
        sys.exit(BAD_INPUT)
    except SystemExit:
        raise
    except BaseException as error:  # a panic in a Rust library is no Exception
        show_unexpected(error)
        sys.exit(UNEXPECTED)
    finally:
        gc.freeze()


def main_and_leave() -> None:
    """Ends the process without taking its modules and objects apart, which would only take time."""
    try:
        main()
    except SystemExit as ending:
        if not isinstance(ending.code, int):
            raise
        with suppress(Exception):
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(ending.code)
        raise
