"""Find and read rule files and edition files."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any, Generic, TypeVar

from pydantic import ValidationError

from rcrules import resources
from rcrules.errors import Problem, RcrulesError, RuleError
from rcrules.files.documents import Document, read_document
from rcrules.files.sources import Sources
from rcrules.lazy import Later, made
from rcrules.rulebook import outline, schema
from rcrules.rulebook.rules import as_written
from rcrules.validation import describe, dotted

# Each key of a rule file that holds rules, and the group of an edition that it fills.
GROUP_OF = {
    "options": "options",
    "tables": "quantities",
    "quantities": "quantities",
    "combinations": "combinations",
    "checks": "checks",
}
GROUPS = tuple(dict.fromkeys(GROUP_OF.values()))
INTERFACE = "interface"

_F = TypeVar("_F", bound=schema.RuleFile, covariant=True)


@dataclass(frozen=True, eq=False)
class File(Generic[_F]):
    content: _F
    document: Document
    sha256: str
    is_built_in: bool
    # The rules that `content` and `document` leave out, to be read one by one, and the file's bytes.
    pieces: Sequence[outline.Piece] = ()
    data: bytes = b""

    def problem(self, message: str, *path: str | int) -> Problem:
        return Problem(message, self.document.name, self.document.place(path), field=dotted(path))

    @cached_property
    def written(self) -> list[Written]:
        """Its rules, with a copy for each member type in `also`."""
        found: list[Written] = []
        for key in GROUP_OF:
            for first, also, entry, piece in self._entries(key):
                found += [Written(name, key, first, also, entry, piece, self) for name in names_of(first, also)]
        return found

    def _entries(self, key: str) -> Iterator[tuple[str, Sequence[str], Any, outline.Piece | None]]:
        for name, entry in getattr(self.content, key).items():
            yield name, entry.also, entry, None
        for piece in self.pieces:
            if piece.key == key:
                later, also = Later(partial(self.entry_of, piece)), outline.also_of(piece, self.pieces)
                yield piece.name, later.get().also if also is None else also, later, piece

    def entry_of(self, piece: outline.Piece, *, with_examples: bool = False) -> Any:
        text = outline.text_of(piece if with_examples else outline.without_examples(piece), self.pieces)
        try:
            alone = read_document(text.encode(), self.document.name)
            content = validated({piece.key: {piece.name: alone.data[piece.key][piece.name]}}, alone, schema.RuleFile)
        except RcrulesError:  # only the whole file gives the line of a fault
            content = _parse(self.data, self.document.name, schema.RuleFile, True).content
        return getattr(content, piece.key)[piece.name]


@dataclass(eq=False)
class Written:
    name: str
    key: str  # of the file: quantities, checks, ...
    first_name: str  # under which it stands there
    also: Sequence[str]
    _entry: Any
    _piece: outline.Piece | None
    file: File[schema.RuleFile]

    @property
    def entry(self) -> Any:
        """It may lack its examples."""
        return made(self._entry)

    @property
    def whole_entry(self) -> Any:
        return self.file.entry_of(self._piece, with_examples=True) if self._piece else self.entry

    @property
    def place(self) -> str:
        if self._piece:
            return f"line {self._piece.line}"
        return self.file.document.place((self.key, as_written(self.first_name)))


def names_of(name: str, also: Sequence[str]) -> tuple[str, ...]:
    return name, *(f"{member_type}.{name.rpartition('.')[2]}" for member_type in also)


def is_built_in(path: Path) -> bool:
    return _lies_in(path, resources.EDITIONS) or _lies_in(path, resources.RULES)


def _lies_in(path: Path, folder: Path) -> bool:
    """A path may start in the folder, and climb out of it with `..`."""
    return path.is_relative_to(folder) and Path(os.path.normpath(path)).is_relative_to(os.path.normpath(folder))


def read(path: Path, model: type[_F], sources: Sources) -> File[_F]:
    if is_built_in(path):
        return _read_built_in(path, model)
    return _parse(sources.read(path), path.name, model, False)


@cache
def _read_built_in(path: Path, model: type[schema.RuleFile]) -> File[Any]:
    data, name = path.read_bytes(), path.relative_to(resources.RULES.parent).as_posix()
    # The whole file is read where the rest cannot stand alone, and to name a fault.
    with suppress(RcrulesError, UnicodeError):
        if model is schema.RuleFile and (parts := outline.cut(data.decode().replace("\r\n", "\n"))):
            rest = read_document(parts[0].encode(), name)
            content = validated(rest.data or {}, rest, model)
            if not any(getattr(content, piece.key) for piece in parts[1]):
                return File(content, rest, _digest(data), True, parts[1], data)
    return _parse(data, name, model, True)


@cache
def built_in_files(written: str) -> tuple[File[schema.RuleFile], ...]:
    """The rule file, or those of the folder, at a path under the built-in rules."""
    path = resources.RULES / written.replace("\\", "/")
    if not _lies_in(path, resources.RULES):
        return ()
    if path.is_dir():
        found = path.rglob("*.yaml") if written == INTERFACE else path.glob("*.yaml")
        paths = sorted((each for each in found if each.name != resources.CLAUSES), key=Path.as_posix)
    else:
        paths = [path] if path.is_file() else []
    return tuple(_read_built_in(each, schema.RuleFile) for each in paths)


def listed_files(file: File[schema.EditionFile], folder: Path, sources: Sources) -> list[File[schema.RuleFile]]:
    """The files that an edition lists: beside it first, then among the built-in rules."""
    files: list[File[schema.RuleFile]] = []
    problems: list[Problem] = []
    for position, written in enumerate(file.content.rules):
        own = folder / written.replace("\\", "/")
        try:
            if not file.is_built_in and own.suffix and sources.exists(own):
                files.append(read(own, schema.RuleFile, sources))
            elif found := _formerly_at(written, file) or built_in_files(written):
                files += found if written != INTERFACE else ()
            elif not _lists_clauses(written):
                message = f"there is no rule file '{written}' beside the edition, or among the built-in rules"
                problems.append(file.problem(message, "rules", position))
        except RcrulesError as error:
            problems += error.problems
    if problems:
        raise RuleError(problems)
    return list(dict.fromkeys(files))


def _lists_clauses(written: str) -> bool:
    """A standard's folder may hold its list of clauses and no rules."""
    path = resources.RULES / written.replace("\\", "/")
    return _lies_in(path, resources.RULES) and (path / resources.CLAUSES).is_file()


def lists_former_paths(file: File[schema.EditionFile]) -> bool:
    return INTERFACE not in file.content.rules and any(_formerly_at(written, file) for written in file.content.rules)


def _formerly_at(written: str, file: File[schema.EditionFile]) -> tuple[File[schema.RuleFile], ...]:
    """What a path held before the interface existed. An edition that lists the interface means today's files."""
    if file.is_built_in or (INTERFACE in file.content.rules and built_in_files(written)):
        return ()
    plain = Path(os.path.normpath(written.replace("\\", "/"))).as_posix()
    return tuple(each for path in former_layout()["paths"].get(plain, ()) for each in built_in_files(path))


@cache
def former_layout() -> dict[str, Any]:
    path = resources.RULES / "former-paths.yaml"
    return read_document(path.read_bytes(), path.name).data


@cache
def _parse(data: bytes, name: str, model: type[schema.RuleFile], built_in: bool) -> File[Any]:
    try:
        document = read_document(data, name)
    except RcrulesError as error:
        raise RuleError(error.problems) from None
    return File(validated(document.data, document, model), document, _digest(data), built_in)


def _digest(data: bytes) -> str:
    # Git on Windows changes line ends, which must not change the rules' hash.
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()


def validated(data: Any, document: Document, model: type[_F]) -> _F:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise RuleError(
            Problem(message, document.name, document.place(path), *_subject_and_field(path))
            for path, message in describe(error, model)
        ) from None


def _subject_and_field(path: tuple[str | int, ...]) -> tuple[str, str]:
    if len(path) > 1 and path[0] in GROUP_OF:
        return f"rule {path[1]}", dotted(path[2:])
    return "", dotted(path)
