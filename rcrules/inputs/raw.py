"""Members as they are written, before validation."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from rcrules.errors import Problem
from rcrules.validation import KeyPath, dotted


@dataclass(frozen=True)
class RawMember:
    """The keys of one member of a project file or schedule."""

    data: Mapping[str, Any]
    file: str = ""
    place: Callable[[KeyPath], str] = lambda path: ""  # the line or cell of a key path within the member

    def problem(self, path: KeyPath, message: str) -> Problem:
        name = self.data.get("id")
        return Problem(message, self.file, self.place(path), f"member {name}" if name else "", dotted(path))


def empty_keys(value: Any, path: KeyPath = ()) -> Iterator[tuple[KeyPath, str]]:
    """Keys without a value, which would otherwise read as left out."""
    if value is None:
        yield path, "this key has no value; YAML reads # as a comment, so write bars such as '#3@16' in quotes"
    elif isinstance(value, Mapping | list):
        for key, item in value.items() if isinstance(value, Mapping) else enumerate(value):
            if not isinstance(item, str):
                yield from empty_keys(item, (*path, key))
