"""Read a project file, or the same keys from Python."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rcrules.errors import InputError, Problem, suggestion
from rcrules.files.documents import Document, read_document
from rcrules.files.sources import Sources
from rcrules.files.tables import TABLE_SUFFIXES
from rcrules.inputs.carried import carried_members
from rcrules.inputs.case_names import faults_of_cases
from rcrules.inputs.forces import load_members, stated_units
from rcrules.inputs.forces.ahead import read_ahead
from rcrules.inputs.forces.files import ForceFile
from rcrules.inputs.forces.patterns import matching
from rcrules.inputs.forces.rows import ForceRows
from rcrules.inputs.links import link_members
from rcrules.inputs.members import finish_loads, read_member
from rcrules.inputs.office import Logo, read_logo
from rcrules.inputs.project_file import NO_PROJECT, ProjectFile, header_of
from rcrules.inputs.raw import RawMember
from rcrules.inputs.revisions import with_revisions
from rcrules.inputs.schedules import read_schedule
from rcrules.inputs.settings import Settings
from rcrules.members.base import Member
from rcrules.text import Text
from rcrules.validation import KeyPath, dotted

if TYPE_CHECKING:
    from rcrules.inputs.models.coverage import Coverage

IN_MEMORY = "project.json"  # the name under which a project given as a mapping is recorded


@dataclass(eq=False, repr=False)
class Project:
    """A validated project, ready to be checked under any edition. Its attributes are not public."""

    name: str
    header: ProjectFile
    settings: Settings
    members: list[Member]
    raw: dict[str, RawMember]  # by member id
    path: Path
    sources: Sources
    warnings: list[Text] = field(default_factory=list)
    # The arguments that reading it took, as plain data, so that `verify` can read it again.
    arguments: dict[str, Any] = field(default_factory=dict)
    coverage: Coverage | None = None  # of the analysis model, if there is one
    logo: Logo | None = None

    @property
    def listed_forces(self) -> list[Path]:
        """The force tables that the project file itself names."""
        return [entry.located(self.path.parent, stated_units(None)).path for entry in self.header.forces]

    def inputs(self) -> list[dict[str, str]]:
        files = self.sources.files.items()
        return [{"file": path.name, "sha256": hashlib.sha256(data).hexdigest()} for path, data in files]

    def __repr__(self) -> str:
        return f"<Project {self.name!r}: {len(self.members)} members>"


def read_project(
    source: Path | Mapping[str, Any],
    forces: Sequence[Path] = (),
    force_units: str | None = None,
    sources: Sources | None = None,
    model: Path | None = None,
    *,
    two_cores: bool = False,
) -> Project:
    sources = sources or Sources()
    if isinstance(source, Mapping):
        path, name = Path(IN_MEMORY), ""
        sources.files[path] = data = _as_json(source)
    else:
        path, name, data = source, source.name, sources.read(source)
    is_schedule = path.suffix.casefold() in (*TABLE_SUFFIXES, ".xls")
    document = Document({"schedules": name}, name, "") if is_schedule else read_document(data, path.name)
    problems: list[Problem] = []

    def place(key_path: KeyPath) -> str:
        return document.place(key_path) if name else ""

    problem = partial(_problem, name, place)
    if not isinstance(document.data, Mapping):
        raise InputError(problem((), NO_PROJECT))
    header, faults = header_of(document.data)
    problems += [problem(*fault) for fault in faults]
    settings = Settings(
        header.units, header.defaults, header.options, lambda at, text: problem(("defaults", *at), text), header.seismic
    )
    problems += settings.faults_of_defaults()
    if any(fault.field.startswith(("defaults", "units", "format")) for fault in problems):
        raise InputError(problems)  # every member would only repeat these

    files: list[ForceFile] = []
    unit_problems: list[Problem] = []
    try:
        files = _force_files(header, path.parent, forces, force_units)
    except InputError as error:
        unit_problems += error.problems
    with read_ahead(files, header.units, two_cores=two_cores) as read_tables:
        warnings: list[Text] = []
        raw_members = _written_members(header, path.parent, name, place, sources, problems, warnings)
        members, raw = _read_members(raw_members, settings, problems)
        project = Project(header.project or path.stem, header, settings, members, raw, path, sources, warnings)
        problems += [problem(*fault) for fault in _stray_patterns(header, raw)]
        try:
            _add_model(project, model, problems)
        except InputError as error:
            raise InputError([*problems, *error.problems]) from None  # members would only lack its elements and spans
        try:
            with carried_members(project.members, raw, problems) as carried:
                if unit_problems:
                    raise InputError(unit_problems)
                if files:
                    _add_forces(project, read_tables(sources, warnings), carried)
        except InputError as error:
            problems += error.problems
    try:
        logo = header.office.logo
        project.logo = read_logo(path.parent / logo.replace("\\", "/"), sources) if logo else None
    except InputError as error:
        problems += error.problems
    project.warnings = list(dict.fromkeys(warnings))
    project.arguments = {"forces": [each.as_posix() for each in forces], "force_units": force_units}
    project.arguments["model"] = model and model.as_posix()
    problems += link_members(members, raw)
    problems += [fault for member in members for fault in finish_loads(member, raw[member.id])]
    if problems:
        # An edition of the user's may have its own names for load cases.
        if header.edition is None or not sources.exists(path.parent / header.edition):
            problems += [fault for each in raw_members for fault in faults_of_cases(each, {})]
        raise InputError(problems)
    return project


def _problem(file: str, place: Callable[[KeyPath], str], key_path: KeyPath, message: str) -> Problem:
    return Problem(message, file, place(key_path), field=dotted(key_path))


def _add_model(project: Project, given: Path | None, problems: list[Problem]) -> None:
    """A model that is passed in replaces the project's own."""
    listed = project.header.model
    if path := given or (listed and project.path.parent / listed.replace("\\", "/")):
        from rcrules.inputs.models import read_model
        from rcrules.inputs.models.applying import apply_model

        structure = read_model(path, project.sources)
        project.coverage = apply_model(
            structure, project.members, project.raw, project.settings, _turned(project), problems, project.warnings
        )


def _turned(project: Project) -> set[str]:
    return {name for pattern in project.header.turned for name in matching(pattern, project.raw)}


def _force_files(header: ProjectFile, folder: Path, given: Sequence[Path], force_units: str | None) -> list[ForceFile]:
    stated = stated_units(force_units)
    files = [entry.located(folder, stated) for entry in header.forces]
    return files + [ForceFile(path, stated) for path in given if path not in {file.path for file in files}]


def _add_forces(project: Project, rows: ForceRows, carried: Sequence[Member]) -> None:
    header = project.header
    faces = {name: face for pattern, face in header.minor_face.items() for name in matching(pattern, project.raw)}
    load_members([*project.members, *carried], rows, header.load_names, _turned(project), project.warnings, faces)


def _stray_patterns(header: ProjectFile, raw: Mapping[str, RawMember]) -> Iterator[tuple[KeyPath, str]]:
    patterns: list[tuple[KeyPath, str]] = [(("turned", at), pattern) for at, pattern in enumerate(header.turned)]
    for at, pattern in (*patterns, *((("minor_face", name), name) for name in header.minor_face)):
        if not matching(pattern, raw):
            yield at, f"there is no member '{pattern}'{suggestion(pattern, raw)}"


def _as_json(source: Mapping[str, Any]) -> bytes:
    """A mapping goes the way of a file, so that it is read, hashed and recorded like one."""

    def plain(value: Any) -> Any:
        if isinstance(value, Mapping):
            return dict(value)
        return value.tolist() if hasattr(value, "tolist") else str(value)

    try:
        return json.dumps(source, ensure_ascii=False, default=plain).encode()
    except (TypeError, ValueError, RecursionError) as error:
        raise InputError(f"the project is not plain data: {error}") from None


def _written_members(
    header: ProjectFile,
    folder: Path,
    name: str,
    place: Callable[[KeyPath], str],
    sources: Sources,
    problems: list[Problem],
    warnings: list[Text],
) -> list[RawMember]:
    """Those of the project file `name`, and then those of its schedules."""
    found = []
    for position, item in enumerate(header.members):
        if isinstance(item, Mapping):
            found.append(RawMember(item, name, lambda at, i=position: place(("members", i, *at))))  # type: ignore[misc]
        else:
            message = "expected a member, with keys such as `id` and `type`"
            problems.append(_problem(name, place, ("members", position), message))
    for schedule in header.schedules:
        found += read_schedule(schedule, folder, sources, problems, warnings, header.units)
    found = with_revisions(found, header.revised, name, place, problems, warnings)
    if not found and not problems:
        problems.append(_problem(name, place, ("members",), "the project has no members"))
    return found


def _read_members(
    written: Sequence[RawMember], settings: Settings, problems: list[Problem]
) -> tuple[list[Member], dict[str, RawMember]]:
    members: list[Member] = []
    by_id: dict[str, RawMember] = {}
    for raw in written:
        name = str(raw.data.get("id") or "").strip()
        if name and (first := by_id.setdefault(name, raw)) is not raw:
            where = ", ".join(filter(None, (first.file, first.place(("id",)))))
            problems.append(
                raw.problem(("id",), f"the id '{name}' is repeated" + (f"; it is also at {where}" if where else ""))
            )
        if member := read_member(raw, settings, problems):
            members.append(member)
    return members, by_id
