"""The input files of one run, kept as they were read so that they can be hashed and recorded."""

from __future__ import annotations

from pathlib import Path

from rcrules import limits
from rcrules.errors import InputError, Problem


class Sources:
    def __init__(self) -> None:
        self.files: dict[Path, bytes] = {}

    def exists(self, path: Path) -> bool:
        try:
            return path in self.files or path.is_file()
        except (OSError, ValueError):
            return False

    def read(self, path: Path) -> bytes:
        if path not in self.files:
            self.files[path] = self._load(path)
        return self.files[path]

    def _load(self, path: Path) -> bytes:
        try:
            if not path.is_file():
                raise ValueError("this is not a file" if path.exists() else "there is no such file")
            if path.stat().st_size > limits.FILE_BYTES:
                raise ValueError(f"the file is larger than {limits.FILE_BYTES:,} bytes")
            return path.read_bytes()
        except OSError as error:
            raise InputError(Problem(f"cannot read the file: {error.strerror}", str(path))) from None
        except ValueError as error:
            raise InputError(Problem(str(error), str(path))) from None
