"""The functions of the Python API."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from rcrules.checking import Request, check_project
from rcrules.engine.editions import open_edition
from rcrules.errors import InputError
from rcrules.inputs.project import Project, read_project
from rcrules.result import Result
from rcrules.rulebook.rules import Edition
from rcrules.tools.compare import compare_project
from rcrules.tools.compare.comparison import Comparison

File = str | PathLike[str]
ProjectLike = File | Mapping[str, Any] | Project


def load_project(
    project: File | Mapping[str, Any],
    *,
    forces: File | Iterable[File] = (),
    force_units: str | None = None,
    model: File | None = None,
) -> Project:
    """Read and validate a project file, a schedule, or a mapping with a project file's keys."""
    source = project if isinstance(project, Mapping) else Path(project)
    tables = [Path(path) for path in _several(forces)]
    return read_project(source, tables, force_units, model=None if model is None else Path(model))


def load_edition(edition: File, *, packs: File | Iterable[File] = ()) -> Edition:
    """Load an edition by id or path, with any rule packs on top."""
    return open_edition(_reference(edition), [_reference(pack) for pack in _several(packs)])


def check(
    project: ProjectLike,
    edition: File | Edition | None = None,
    *,
    packs: File | Iterable[File] = (),
    forces: File | Iterable[File] = (),
    force_units: str | None = None,
    model: File | None = None,
    options: Mapping[str, str] | None = None,
    members: str | Iterable[str] = (),
) -> Result:
    """Check a project. `edition` and `options` override the project's own; `members` picks ids."""
    request = Request(
        edition if edition is None or isinstance(edition, Edition) else _reference(edition),
        [_reference(pack) for pack in _several(packs)],
        dict(options or {}),
        [str(member) for member in _several(members)],
    )
    return check_project(_loaded(project, forces, force_units, model), request)


def compare(
    project: ProjectLike,
    editions: File | Iterable[File | Edition] = (),
    *,
    packs: File | Iterable[File] = (),
    forces: File | Iterable[File] = (),
    force_units: str | None = None,
    model: File | None = None,
    options: Mapping[str, str | Iterable[str]] | None = None,
    members: str | Iterable[str] = (),
) -> Comparison:
    """Check a project under each edition, and each choice of an option that is given several."""
    listed = [editions] if isinstance(editions, str | PathLike) else editions
    return compare_project(
        _loaded(project, forces, force_units, model),
        [each if isinstance(each, Edition) else _reference(each) for each in listed],
        {name: list(map(str, _several(choices))) for name, choices in (options or {}).items()},
        Request(packs=list(map(_reference, _several(packs))), members=list(map(str, _several(members)))),
    )


def _loaded(
    project: ProjectLike, forces: File | Iterable[File], force_units: str | None, model: File | None
) -> Project:
    if not isinstance(project, Project):
        return load_project(project, forces=forces, force_units=force_units, model=model)
    if forces or force_units:
        raise InputError("pass the force tables to load_project when the project is already loaded")
    if model is not None:
        raise InputError("pass the model to load_project when the project is already loaded")
    return project


def _several(value: File | Iterable[File]) -> list[File]:
    return [value] if isinstance(value, str | PathLike) else list(value)


def _reference(value: File) -> str | Path:
    return value if isinstance(value, str) else Path(value)
