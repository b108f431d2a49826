"""Write a file whole or not at all."""

from __future__ import annotations

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from rcrules.errors import InputError, Problem


def write_atomically(path: Path, data: bytes | Iterable[bytes], inputs: Iterable[Path] = ()) -> None:
    """Refuse to replace any of `inputs`."""
    chunks = [data] if isinstance(data, bytes) else data
    try:
        if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
            raise InputError(Problem("this is an input file; choose another name for the output", str(path)))
        if path.exists() and not path.is_file():
            _write(path, chunks)  # a device or pipe must not be replaced
        else:
            _replace(path.resolve(), chunks)
    except FileNotFoundError:
        raise InputError(Problem("the folder does not exist", str(path))) from None
    except OSError as error:
        advice = "; close it if it is open in another program" if isinstance(error, PermissionError) else ""
        raise InputError(Problem(f"cannot write the file: {error.strerror}{advice}", str(path))) from None


def _write(path: Path, chunks: Iterable[bytes]) -> None:
    with path.open("wb") as file:
        file.writelines(chunks)


def _replace(path: Path, chunks: Iterable[bytes]) -> None:
    temporary = path.with_name(f".rcrules-{os.urandom(6).hex()}.tmp")
    try:
        _write(temporary, chunks)
        temporary.replace(path)
    finally:
        with suppress(OSError):
            temporary.unlink()
