"""Run a function in a second process while this one goes on.

Only the command line allows it: on Windows a new process runs its parent's script again, unless that has a guard.
"""

from __future__ import annotations

import gc
import os
import pickle
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

_R = TypeVar("_R")

ONE_CORE = "RCRULES_ONE_CORE"
START_METHOD = "fork" if sys.platform == "linux" else "spawn"
# The smallest job that pays, in rows of forces. A fork starts at once; any other process must import rcrules first.
_LEAST_ROWS = {"fork": 100_000, "spawn": 1_000_000}


def pays(rows: float) -> bool:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return rows >= _LEAST_ROWS[START_METHOD] and cores > 1 and not os.environ.get(ONE_CORE)


@contextmanager
def running(function: Callable[..., _R], *arguments: Any) -> Iterator[Callable[[], _R | None]]:
    """Gives a function that waits for the answer. After any fault that is None, and the caller does the work itself."""
    import multiprocessing
    import tempfile

    with ExitStack() as cleanup:
        try:
            # Through a pipe, either process would have to wait until the other reads.
            folder = cleanup.enter_context(tempfile.TemporaryDirectory(prefix="rcrules-", ignore_cleanup_errors=True))
            path, job = Path(folder, "work"), partial(function, *arguments)
            if not (is_fork := START_METHOD == "fork"):
                path.write_bytes(pickle.dumps(job, pickle.HIGHEST_PROTOCOL))
            context: Any = multiprocessing.get_context(START_METHOD)
            process = context.Process(target=_work, args=(job if is_fork else None, path), daemon=True)
            process.start()
        except Exception:
            process = None
        if process:
            cleanup.callback(process.join)
            cleanup.callback(process.kill)
        yield lambda: process and _answer_of(process, path)


def _answer_of(process: Any, path: Path) -> Any:
    process.join()
    with suppress(Exception), path.open("rb") as file:
        return pickle.load(file) if process.exitcode == 0 else None
    return None


def _work(job: Callable[[], Any] | None, path: Path) -> None:
    """The file holds the job, if that is not given, and then the answer. It leaves at once, without a word."""
    gc.disable()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent reports an interruption, and ends this process
    try:
        found = (job or pickle.loads(path.read_bytes()))()
        with path.open("wb") as file:
            pickle.dump(found, file, pickle.HIGHEST_PROTOCOL)
        os._exit(0)
    finally:
        os._exit(1)
