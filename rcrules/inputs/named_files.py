"""Every file that a project names, whether or not a run reads it. No output may replace one."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rcrules.errors import RcrulesError
from rcrules.files.documents import read_document
from rcrules.files.sources import Sources

_DOCUMENTS = (".yaml", ".yml", ".json")
# The keys of projects and editions that may hold a path.
_KEYS = ("edition", "packs", "schedules", "forces", "model", "extends", "rules")


def named_files(project: Path, sources: Sources | None = None) -> list[Path]:
    """The project itself, the files that it names, and those that its editions name in turn."""
    reader = Sources()
    reader.files |= sources.files if sources else {}
    found, waiting = {project.resolve(): project}, [project]
    while waiting:
        path = waiting.pop()
        for name in _names_in(path, reader):
            named = path.parent / name.replace("\\", "/")
            if reader.exists(named) and named.resolve() not in found:
                found[named.resolve()] = named
                waiting.append(named)
    return list(found.values())


def _names_in(path: Path, sources: Sources) -> Iterator[str]:
    try:
        data = read_document(sources.read(path), path.name).data if path.suffix.casefold() in _DOCUMENTS else None
    except RcrulesError:
        return
    if isinstance(data, dict):
        yield from _texts([data.get(key) for key in _KEYS])


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict):
        yield from _texts(value.get("file"))
    elif isinstance(value, list):
        for item in value:
            yield from _texts(item)
