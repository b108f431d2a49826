"""The functions and classes of the Python API."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import fields
from os import PathLike
from pathlib import Path
from typing import Any

from rcrules import reporting
from rcrules.checking import check_project
from rcrules.checking.request import Request
from rcrules.checking.result import ProjectResult
from rcrules.comparing.comparison import ComparedResults
from rcrules.comparing.variants import compare_project
from rcrules.engine.editions import open_edition
from rcrules.errors import InputError
from rcrules.files.writing import write_atomically
from rcrules.inputs.project import Project, read_project
from rcrules.reporting.side_by_side import choose
from rcrules.rulebook.rules import Edition
from rcrules.suggestions import suggest

File = str | PathLike[str]
ProjectLike = File | Mapping[str, Any] | Project


class Result(ProjectResult):
    """The result of checking a project under one edition."""

    def suggest(self) -> None:
        """Seek what would pass, and give each failing check its `suggestion`. Reports do this themselves."""
        suggest(self)

    def render(
        self, format: str, *, lang: str | None = None, detail: str | None = None, templates: File | None = None
    ) -> bytes:
        """A report as the bytes of its file: text, json, csv, html, pdf, md or xlsx. `lang` overrides the project's."""
        return reporting.render(self, reporting.format_of(None, format), _style(self, lang, detail, templates))

    def write(
        self, path: File, *, lang: str | None = None, detail: str | None = None, templates: File | None = None
    ) -> None:
        """Write a report in the format that the file's extension names."""
        reporting.write_report(self, Path(path), None, _style(self, lang, detail, templates))

    def _repr_html_(self) -> str:
        from rcrules.reporting.html_report import notebook_html

        return notebook_html(self)

    def __repr__(self) -> str:
        return f"<Result {self.status}: {len(self.members)} members under {self.edition}>"


class Comparison(ComparedResults):
    """One project's results under several editions or options. Each is compared with the first."""

    results: list[Result]

    def render(self, format: str, *, lang: str | None = None) -> bytes:
        """The comparison as the bytes of its file: text, json, csv, html, pdf or xlsx."""
        from rcrules.reporting.comparison import FORMATS

        lang = _language(self.results[0], lang)
        return choose(FORMATS, None, format, lang)[1](self, lang)

    def write(self, path: File, *, lang: str | None = None) -> None:
        """Write the comparison in the format that the file's extension names."""
        from rcrules.reporting.comparison import FORMATS, input_files

        lang = _language(self.results[0], lang)
        write_atomically(Path(path), choose(FORMATS, Path(path), None, lang)[1](self, lang), input_files(self))

    def _repr_html_(self) -> str:
        from rcrules.reporting.comparison import notebook_html

        return notebook_html(self)

    def __repr__(self) -> str:
        verdicts = sum(change.verdict_changed for change in self.changes)
        return f"<Comparison of {', '.join(self.labels)}: {len(self.changes)} changes, {verdicts} of a verdict>"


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
    return _public(check_project(_loaded(project, forces, force_units, model), request))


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
    compared = compare_project(
        _loaded(project, forces, force_units, model),
        [each if isinstance(each, Edition) else _reference(each) for each in listed],
        {name: list(map(str, _several(choices))) for name, choices in (options or {}).items()},
        Request(packs=list(map(_reference, _several(packs))), members=list(map(str, _several(members)))),
    )
    return Comparison(list(map(_public, compared.results)), compared.labels)


def _public(result: ProjectResult) -> Result:
    return Result(**{field.name: getattr(result, field.name) for field in fields(result)})


def _language(result: ProjectResult, lang: str | None) -> str:
    return result.source.header.lang if lang is None else lang


def _style(result: Result, lang: str | None, detail: str | None, templates: File | None) -> reporting.Style:
    return reporting.Style(_language(result, lang), detail, Path(templates) if templates else None)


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
