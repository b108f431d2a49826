"""Standard output, standard error and exit statuses."""

from __future__ import annotations

import errno
import io
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from rcrules.errors import RcrulesError

EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3}
BAD_INPUT = 2
_MOST_PROBLEMS = 500


def prepare_streams() -> None:
    """A console in a legacy code page gets an escape for a character that it lacks, not a crash."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def _printable(message: str) -> str:
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", message)


def show_problems(error: RcrulesError) -> None:
    for problem in error.problems[:_MOST_PROBLEMS]:
        print(_printable(f"error: {problem}"), file=sys.stderr)
    if len(error.problems) > _MOST_PROBLEMS:
        print(f"error: and {len(error.problems) - _MOST_PROBLEMS} more", file=sys.stderr)


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        print(_printable(f"warning: {message}"), file=sys.stderr)


def emit(data: bytes, output: Path | None, *, is_text: bool, inputs: Iterable[Path] = ()) -> None:
    """Write to a file, or to standard output: text in the console's encoding, every other format as it is."""
    if output is not None:
        from rcrules.files.writing import write_atomically

        write_atomically(output, data, inputs)
        return
    try:
        if is_text:
            sys.stdout.write(data.decode())
        else:
            sys.stdout.flush()
            sys.stdout.buffer.write(data)
        sys.stdout.flush()
    except OSError as error:
        # A reader that has seen enough, as `head` has, must not change the exit status. Windows says EINVAL.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def leave_in_memory(large: object) -> None:
    """Freeing a whole building's result just before exit takes time for nothing. A cycle keeps it."""
    cycle = [large]
    cycle.append(cycle)


@contextmanager
def progress(description: str) -> Iterator[Callable[[int, int], None] | None]:
    """A progress bar on a terminal; nothing in a pipe."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(description, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
