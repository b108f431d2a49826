"""Make one project file of the dropped files and of what the user chose for them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import Any

from rcrules.errors import InputError, Problem, RcrulesError
from rcrules.files.documents import Document, read_document
from rcrules.inputs.project import Project, read_project
from rcrules.inputs.project_file import FORMAT, ProjectFile
from rcrules.web import messages, roles
from rcrules.web.once import Once
from rcrules.web.plain import Keys, as_yaml, plain, put
from rcrules.web.roles import Role
from rcrules.web.uploads import Uploads, last_part, name_among, require_room, same_names

# A choice is a key of the project file, or (OF_FILE, name, key) for a file's role, units or member type.
OF_FILE = "file"
CHOSEN_KEYS = (OF_FILE, "edition", "units", "defaults", "seismic", "load_names", "project", "office")
_REVISED = "-revised"
_LISTS = {"schedules": roles.SCHEDULE, "forces": roles.FORCES}


@dataclass(frozen=True, eq=False)
class Setup:
    files: Mapping[str, bytes] = field(default_factory=dict)
    found_roles: Mapping[str, Role] = field(default_factory=dict)
    choices: Mapping[Keys, Any] = field(default_factory=dict)
    _own: Once[Document] = field(default_factory=Once, init=False)
    _keys: Once[dict[str, Any]] = field(default_factory=Once, init=False)
    _project: Once[Project] = field(default_factory=Once, init=False)

    def with_file(self, name: str, data: bytes) -> Setup:
        """It replaces the file of its name, and a project file replaces the other."""
        role = roles.role_of(name, data)
        replaced = {name_among(name, self.files), *([self.own_name] if role.name == roles.PROJECT else ())}
        files = {each: content for each, content in self.files.items() if each not in replaced} | {name: data}
        require_room(files)
        setup = Setup(files, {each: {**self.found_roles, name: role}[each] for each in files}, self.choices)
        if role.name != roles.PROJECT or not self.own_name:
            return setup
        # What came with the old project file must not pass into the new one as a loose table.
        with suppress(InputError):
            for old in self.named() - setup.named() - {name}:
                setup = setup.without_file(old)
        return setup if self.own_name == name else replace(setup, choices={})

    def without_file(self, name: str) -> Setup:
        files = {each: data for each, data in self.files.items() if each != name}
        choices = {path: value for path, value in self.choices.items() if path[:2] != (OF_FILE, name)}
        return Setup(files, {each: self.found_roles[each] for each in files}, choices)

    def with_choice(self, path: Keys, value: Any) -> Setup:
        """None takes the key out of the project."""
        return replace(self, choices={**self.without_choice(path).choices, path: value})

    def without_choice(self, path: Keys) -> Setup:
        return replace(self, choices={each: value for each, value in self.choices.items() if each != path})

    def role(self, name: str) -> str:
        return self.choices.get((OF_FILE, name, "role")) or self.found_roles[name].name

    @property
    def own_name(self) -> str:
        """That of the user's project file, if there is one."""
        return next((name for name, role in self.found_roles.items() if role.name == roles.PROJECT), "")

    @property
    def stem(self) -> str:
        schedule = next((name for name in self.files if self.role(name) == roles.SCHEDULE), "project")
        return PurePath(self.own_name or schedule).stem

    @property
    def keys(self) -> dict[str, Any]:
        """Those of the project file. It names each file by its name alone."""
        return self._keys.get(self._assembled)

    @property
    def project(self) -> Project:
        return self._project.get(lambda: self.read(self.keys))

    def written(self, keys: Mapping[str, Any]) -> tuple[str, bytes]:
        """The name and content of a project file with these keys: the user's own, if it says the same."""
        if self.own_name and keys == self._document().data:
            return self.own_name, self.files[self.own_name]
        whole = {"format": FORMAT, "project": self.stem, **keys}
        in_order = {key: whole[key] for key in ProjectFile.model_fields if key in whole}
        return self._made_name, as_yaml(in_order | whole).encode()

    @property
    def _made_name(self) -> str:
        return f"{self.stem.removesuffix(_REVISED)}{_REVISED}.yaml"

    def read(self, keys: Mapping[str, Any]) -> Project:
        name, data = self.written(keys)
        try:
            return read_project(Path(name), sources=Uploads({**self.files, name: data}))
        except InputError as error:
            raise self.placed(error) from None

    def placed(self, error: RcrulesError) -> RcrulesError:
        """The user has never seen the lines of the file that is made here, so a fault gets those of the user's."""
        made = self._made_name
        return type(error)(self._in_own_file(each) if each.file == made else each for each in error.problems)

    def _in_own_file(self, problem: Problem) -> Problem:
        document = self._document()
        path: list[str | int] = [*problem.field.partition("[")[0].split(".")]
        for key in ("members", "revised"):
            for number, member in enumerate(_listed(document.data.get(key))):
                if isinstance(member, dict) and problem.subject.endswith(f" {member.get('id')}"):
                    return replace(problem, file=self.own_name, place=document.place((key, number, *path)))
        place = "" if problem.subject or tuple(path) in self.choices else document.place(tuple(path))
        return replace(problem, file=self.own_name if place else "", place=place)

    def _document(self) -> Document:
        def read() -> Document:
            name = self.own_name
            document = read_document(self.files[name], name) if name else Document({}, "", "")
            if not isinstance(document.data, dict):
                raise InputError(Problem("expected a project, with keys such as `edition` and `members`", name))
            return document

        return self._own.get(read)

    def _assembled(self) -> dict[str, Any]:
        keys: dict[str, Any] = plain(self._document().data)
        named = self._flatten(keys)
        loose = [name for name in self.files if name not in named]
        for key, role in _LISTS.items():
            own = _listed(keys.get(key))
            entries = [self._with_choices(entry, key) for entry in (*own, *self._entries(loose, role))]
            if entries != own:
                keys[key] = entries
        models = [*filter(None, [keys.get("model")]), *(name for name in loose if self.role(name) == roles.MODEL)]
        if len(models) > 1:
            raise InputError(Problem(messages.TWO_MODELS.en, ", ".join(map(str, models))))
        keys |= {"model": models[0]} if models else {}
        for path, value in self.choices.items():
            if path[0] != OF_FILE:
                put(keys, path, plain(value))
        return keys

    def _flatten(self, keys: dict[str, Any]) -> dict[str, str]:
        """Leave the folders out of each path. Return the paths as they were written, by the file that they name."""
        named: dict[str, str] = {}

        def flat(value: Any, key: str = "file") -> Any:
            if isinstance(value, list):
                return list(map(flat, value))
            if isinstance(value, dict):
                return value | ({key: flat(value[key])} if key in value else {})
            if not isinstance(value, str):
                return value
            name, path = name_among(value, self.files) or last_part(value), value.replace("\\", "/")
            if PurePath(named.setdefault(name, path).casefold()) != PurePath(path.casefold()):
                raise InputError(same_names(named[name], path))
            return name

        for key in keys.keys() & {"edition", "packs", "model", "office", *_LISTS}:
            keys[key] = flat(keys[key], "logo" if key == "office" else "file")
        return named

    def _entries(self, loose: list[str], role: str) -> Iterator[Any]:
        for name in loose:
            if self.role(name) == role:
                yield name
            elif role == roles.FORCES and self.role(name) == roles.SCHEDULE:
                yield from ({"file": name, "sheet": sheet} for sheet in self.found_roles[name].force_sheets)

    def _with_choices(self, entry: Any, listed_under: str) -> Any:
        key = "units" if listed_under == "forces" else "type"
        whole = dict(entry) if isinstance(entry, dict) else {"file": entry}
        if (path := (OF_FILE, str(whole.get("file")), key)) not in self.choices:
            return entry
        put(whole, (key,), self.choices[path])
        return whole

    def entries(self, listed_under: str, name: str) -> list[dict[str, Any]]:
        """Those that name a file under `schedules` or `forces`."""
        every = (each if isinstance(each, dict) else {"file": each} for each in _listed(self.keys.get(listed_under)))
        return [entry for entry in every if entry.get("file") == name]

    def named(self) -> set[str]:
        """The files that the user's project file names, and so says what they are."""
        return set(self._flatten(dict(self._document().data)))


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]
