"""rcrules serve"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from rcrules.cli.console import show_lines
from rcrules.errors import InputError
from rcrules.text import LANGUAGES


def command(
    project: Annotated[Path | None, typer.Argument(help="A project file or a schedule to open.")] = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8420,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the page's address.")] = False,
    lang: Annotated[str | None, typer.Option(help="en or ko. The default is the browser's language.")] = None,
) -> None:
    """Open a page in the browser to check, change and report. It runs on this computer only."""
    import threading
    import webbrowser

    from rcrules.web.server import open_server, tune_collector

    if lang not in (None, *LANGUAGES):
        raise InputError(f"the language must be one of {', '.join(LANGUAGES)}, not '{lang}'")
    server, address = open_server(project, port, lang)
    tune_collector()
    show_lines([f"rcrules is at {address}", "Keep this window open while you work. Ctrl+C stops it."])
    if not no_browser:
        # Some browsers return only when they are closed.
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    try:
        server.run()
    finally:
        server.close()
