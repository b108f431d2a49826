"""Run the application under waitress, for this computer only."""

from __future__ import annotations

import errno
import gc
import logging
import socket
from pathlib import Path
from typing import Any

from waitress.server import create_server

from rcrules import limits
from rcrules.errors import InputError
from rcrules.web.app import create_app
from rcrules.web.starters import setup_of

_ADDRESS = "127.0.0.1"
# Enough that the progress and an edit are answered while reports are written.
_THREADS = 8


def open_server(project: Path | None, port: int, lang: str | None = None) -> tuple[Any, str]:
    """A server that is listening, to be `run` and then closed, and its address. Port 0 is any free one."""
    setup = setup_of(project) if project else None
    try:
        # Unlike waitress's own socket, this one does not share a busy port on Windows.
        listener = socket.create_server((_ADDRESS, port))
    except OSError as error:
        cause = "is in use, perhaps by another rcrules" if error.errno == errno.EADDRINUSE else "cannot be opened"
        raise InputError(
            f"port {port} {cause}; choose another with --port, or pass --port 0 for any free one"
        ) from None
    port = listener.getsockname()[1]
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = create_server(
        create_app(port, setup, lang), sockets=[listener], threads=_THREADS, max_request_body_size=limits.FILE_BYTES + 1
    )
    return server, f"http://{_ADDRESS}:{port}/"


def tune_collector() -> None:
    """Unlike the other commands, a server must collect its garbage. Doing so seldom keeps the pauses out of edits."""
    gc.freeze()
    gc.set_threshold(200_000, 10, 10)
    gc.enable()
