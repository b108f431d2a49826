"""How the files were read, and the choices that the reading leaves to the user."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from pydantic import ValidationError

from rcrules.errors import Problem, RcrulesError
from rcrules.files.documents import read_document
from rcrules.inputs.forces import load_names, read_tables
from rcrules.inputs.forces.rows import ForceRows
from rcrules.inputs.project import Project
from rcrules.inputs.project_file import ProjectFile
from rcrules.members.loads import DIRECTED_CASES, LOAD_CASES
from rcrules.rulebook import loader
from rcrules.units import SYSTEMS, display_unit
from rcrules.web import roles
from rcrules.web.draft import Draft
from rcrules.web.fields import Key, default_key, seismic_keys
from rcrules.web.plain import Keys, as_text, leaves, value_at
from rcrules.web.setup import Setup
from rcrules.web.uploads import Uploads

FORCE_UNITS = ("kN,m", "kN,mm", "N,mm", "N,m", "tf,m", "tf,cm", "kgf,m", "kgf,cm", "kip,ft", "kip,in", "lb,ft", "lb,in")
KINDS = (load_names.FACTORED, load_names.SERVICE, load_names.SKIP)
CASES = tuple(case + axis for case in LOAD_CASES for axis in (("", "x", "y") if case in DIRECTED_CASES else ("",)))
_USUAL_DEFAULTS = ("fck", "fy", "cover")


class File(NamedTuple):
    name: str
    role: str
    is_fixed: bool  # its role is not the user's to choose
    as_schedule: dict[str, Any] | None
    as_forces: dict[str, Any] | None


class Table(NamedTuple):
    file: str
    place: str
    form: str
    rows: int
    columns: str


@dataclass
class Reading:
    keys: dict[str, Any] = field(default_factory=dict)
    files: list[File] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    loads: dict[str, str] = field(default_factory=dict)  # each name with its meaning, or nothing if it is asked for
    problems: list[Problem] = field(default_factory=list)
    project: Project | None = None

    @property
    def seismic(self) -> list[tuple[Keys, str, Key]]:
        paths = {("seismic", name): key for name, key in seismic_keys().items()}
        return [(path, as_text(value_at(self.keys, path)), key) for path, key in paths.items()]

    @property
    def defaults(self) -> list[tuple[Keys, str, Key, str]]:
        """Each with its value, what it takes, and its unit."""
        given = {path: as_text(value) for path, value in leaves(self.keys.get("defaults"))}
        usual = [(key,) for key in _USUAL_DEFAULTS if (key,) in given or not any(path[0] == key for path in given)]
        system = str(self.keys.get("units", "SI")).upper()
        keys = {path: default_key(path) for path in (*usual, *given)}
        return [
            (path, given.get(path, ""), key, display_unit(key.unit, system) if key.unit and system in SYSTEMS else "")
            for path, key in keys.items()
        ]


def reading_of(draft: Draft) -> Reading:
    setup, found = draft.setup, Reading()
    found.files = [
        File(name, setup.role(name), setup.role(name) not in roles.CHOSEN, None, None) for name in setup.files
    ]
    if not setup.files:
        return found
    try:
        found.keys = setup.keys
        found.files = [_described(file, setup) for file in found.files]
        found.project = draft.project
    except RcrulesError as error:
        found.problems = error.problems
    # A table that cannot be read has said so above.
    with suppress(RcrulesError, ValidationError):
        header = ProjectFile.model_validate(
            {k: v for k, v in found.keys.items() if k in ("forces", "units", "load_names")}
        )
        if files := [entry.located(Path(), None) for entry in header.forces]:
            _add_forces(found, read_tables(files, header.units, Uploads(setup.files), []), header)
    return found


def _described(file: File, setup: Setup) -> File:
    schedule, forces = (next(iter(setup.entries(key, file.name)), None) for key in ("schedules", "forces"))
    if file.name not in setup.named():
        return file._replace(as_schedule=schedule, as_forces=forces)
    other = roles.MODEL if setup.keys.get("model") == file.name else "logo" if file.role == roles.UNUSED else file.role
    return File(file.name, roles.SCHEDULE if schedule else roles.FORCES if forces else other, True, schedule, forces)


def _add_forces(found: Reading, rows: ForceRows, project: ProjectFile) -> None:
    for number, header in enumerate(rows.tables):
        columns = (column for column in header.layouts()[0].values() if column in header.forces)
        read_as = ", ".join(
            f"{each.role} = {'−' * (header.factor(each, project.units) < 0)}{each.text}"
            + ("" if each.unit in each.text else f" ({each.unit})")
            for each in columns
        )
        place, count = header.sheet.place(header.rows[0].number), int((rows.table == number).sum())
        found.tables.append(Table(header.sheet.file, place, header.form.title, count, read_as))
    meanings, _ = load_names.meanings(rows, project.load_names)
    for load, meaning in zip(rows.loads, meanings, strict=True):
        found.loads.setdefault(load.name, "" if meaning == load_names.UNKNOWN else meaning)
    if not all(found.loads.values()):
        # The page asks these with a list of its own, where the command says what to write in the project file.
        asked = set(load_names.questions(rows, meanings))
        found.problems = [problem for problem in found.problems if problem not in asked]


def editions(setup: Setup, lang: str) -> dict[str, str]:
    """By the name that a project file gives each: the built-in ones, and then the user's."""
    own = {name: PurePath(name).stem for name in setup.files if setup.role(name) == roles.RULES}
    return _built_in(lang) | own


@cache
def _built_in(lang: str) -> dict[str, str]:
    """Loading each edition whole would keep the first page waiting."""
    titles = {name: read_document(path.read_bytes(), name).data["title"] for name, path in loader.built_in().items()}
    return {
        name: title[lang if lang in title else "en"] if isinstance(title, dict) else title
        for name, title in titles.items()
    }
