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
from typing import TextIO

from rcrules.errors import InputError, RcrulesError
from rcrules.text import LANGUAGES, Text

EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3}
BAD_INPUT = 2
UNEXPECTED = 4
INTERRUPTED = 130
_MOST_PROBLEMS = 500
# These move the cursor or turn the text around. A line feed is not among them.
_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")

_ERROR, _WARNING = Text("error: {}", "오류: {}"), Text("warning: {}", "경고: {}")
_MORE_ERRORS = Text("error: and {} more", "오류: 외 {}건")
_STOPPED = Text(
    "error: rcrules stopped unexpectedly, and gives no verdict: {}",
    "오류: rcrules가 예기치 않게 중단되어 판정하지 못했습니다: {}",
)
_STAGES = {
    text.en: text for text in (Text("Checking", "검토 중"), Text("Writing", "작성 중"), Text("Comparing", "비교 중"))
}

_language = LANGUAGES[0]


def speak(lang: str) -> None:
    """Set the language of errors, warnings and progress, for the command that is about to run."""
    global _language
    _language = lang


def prepare_streams() -> None:
    """A console in a legacy code page gets an escape for a character that it lacks, not a crash."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def show_problems(error: RcrulesError) -> None:
    from rcrules.inputs.translation import problem_in

    for problem in error.problems[:_MOST_PROBLEMS]:
        _tell(_ERROR.get(_language).format(problem_in(problem, _language)))
    if len(error.problems) > _MOST_PROBLEMS:
        _tell(_MORE_ERRORS.get(_language).format(len(error.problems) - _MOST_PROBLEMS))


def show_unexpected(error: BaseException) -> None:
    """One line with the place, which is what a report of the fault needs. RCRULES_TRACEBACK=1 adds the rest."""
    import traceback

    for line in "".join(traceback.format_exception(error)).splitlines() if os.environ.get("RCRULES_TRACEBACK") else ():
        _tell(line)
    last = traceback.extract_tb(error.__traceback__)[-1]
    place = f"{Path(last.filename).name}, line {last.lineno}"
    _tell(_STOPPED.get(_language).format(f"{type(error).__name__}: {error} ({place})"))


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        _tell(_WARNING.get(_language).format(message))


def _tell(line: str) -> None:
    """Standard error that cannot be written must not change the exit status."""
    try:
        if sys.stderr is not None:
            print(_one_line(line), file=sys.stderr, flush=True)
    except OSError:
        _discard(sys.stderr)


def _one_line(text: str) -> str:
    return _CONTROLS.sub(" ", text).replace("\n", " ")


def show_lines(lines: Iterable[str]) -> None:
    emit("".join(f"{_one_line(line)}\n" for line in lines).encode(errors="backslashreplace"), None, is_text=True)


def emit(data: bytes | Iterable[bytes], output: Path | None, *, is_text: bool, inputs: Iterable[Path] = ()) -> None:
    """Write to a file, or to standard output: text in the console's encoding, every other format as it is."""
    if output is None and sys.stdout is None:
        raise InputError("cannot write to standard output: it is closed")
    chunks: Iterable[bytes] = [data] if isinstance(data, bytes) else data
    if is_text or (output is None and sys.stdout.isatty()):
        chunks = (_CONTROLS.sub(" ", each.decode(errors="replace").replace("\r\n", "\n")).encode() for each in chunks)
    if output is not None:
        from rcrules.files.writing import write_atomically

        write_atomically(output, chunks, inputs)
        return
    if is_text:
        chunks = [b"".join(chunks).decode().replace("\n", os.linesep).encode(sys.stdout.encoding, "backslashreplace")]
    try:
        sys.stdout.flush()
        for rest in (memoryview(chunk) for chunk in chunks):
            while rest:  # without a buffer, one write may take only a part
                rest = rest[sys.stdout.buffer.write(rest) or 0 :]
        sys.stdout.flush()
    except OSError as error:
        _discard(sys.stdout)
        # A reader that has seen enough, as `head` has, must not change the exit status. Windows says EINVAL.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise InputError(f"cannot write to standard output: {error.strerror}") from None


def _discard(stream: TextIO) -> None:
    """Python flushes a stream again at exit, and would fail with a status of its own."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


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
        task = bar.add_task(_STAGES.get(description, Text(description)).get(_language), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
