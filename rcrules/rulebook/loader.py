"""Find an edition's files, read them, and merge them over the edition that it extends."""

from __future__ import annotations

import fnmatch
import hashlib
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, Generic, TypeVar

from pydantic import ValidationError

from rcrules import resources
from rcrules.errors import Problem, RcrulesError, RuleError, suggestion
from rcrules.files.documents import Document, read_document
from rcrules.files.sources import Sources
from rcrules.rulebook import entries, schema
from rcrules.rulebook.inheritance import inherit_as_new_code
from rcrules.rulebook.rules import Citation, Edition, Omission
from rcrules.text import Text
from rcrules.validation import describe, dotted

PACKS = resources.EDITIONS / "packs"
_RULE_GROUPS = ("quantities", "checks", "options", "combinations")
# For each key of a rule file: the group that it fills, and how an entry becomes a rule.
_BUILDERS: dict[str, tuple[str, Callable[[Any, entries.Origin, Any], Any]]] = {
    "options": ("options", entries.build_option),
    "tables": ("quantities", entries.build_table),
    "quantities": ("quantities", entries.build_quantity),
    "combinations": ("combinations", entries.build_combination),
    "checks": ("checks", entries.build_check),
}

_F = TypeVar("_F", bound=schema.RuleFile, covariant=True)


@dataclass(frozen=True)
class _File(Generic[_F]):
    content: _F
    document: Document
    sha256: str

    def problem(self, message: str, *path: str | int) -> Problem:
        return Problem(message, self.document.name, self.document.place(path), field=dotted(path))


def built_in(folder: Path = resources.EDITIONS) -> dict[str, Path]:
    return {path.stem: path for path in sorted(folder.glob("*.yaml"))}


def load(reference: str | Path, packs: Sequence[str | Path], folder: Path, sources: Sources) -> Edition:
    """Load an edition by id, or by its path from `folder`, with any packs on top."""
    edition = _load(_locate(reference, folder, sources, resources.EDITIONS), sources, ())
    for pack in packs:
        path = _locate(pack, Path(), sources, PACKS)
        file = _read(path, schema.EditionFile, sources)
        if file.content.extends or file.content.new_code:
            raise RuleError(file.problem("this is an edition, not a pack; pass it with --edition", "extends"))
        name = file.content.id or path.stem
        if name not in edition.packs:
            edition = replace(_merge(edition, name, file, path.parent, sources), packs=(*edition.packs, name))
    return edition


def _locate(reference: str | Path, folder: Path, sources: Sources, shelf: Path) -> Path:
    known = built_in(shelf)
    if isinstance(reference, str) and reference.casefold() in known:
        return known[reference.casefold()]
    path = folder / str(reference).replace("\\", "/")
    if sources.exists(path):
        return path
    kind = "pack" if shelf == PACKS else "edition"
    hint = suggestion(str(reference), known) or "."
    raise RuleError(f"'{reference}' is neither a built-in {kind} nor a file{hint} Built in: {', '.join(known)}")


def _load(path: Path, sources: Sources, children: tuple[Path, ...]) -> Edition:
    file = _read(path, schema.EditionFile, sources)
    content, name = file.content, file.content.id or path.stem
    if path.resolve() in children:
        raise RuleError(file.problem("editions extend each other in a circle", "extends"))
    if name in built_in() and not _is_built_in(path):
        raise RuleError(file.problem(f"'{name}' is the id of a built-in edition; choose another", "id"))
    parent = Edition(name, Text(name))
    if content.extends:
        parent_path = _locate(content.extends, path.parent, sources, resources.EDITIONS)
        parent = _load(parent_path, sources, (*children, path.resolve()))
    if content.new_code:
        parent = replace(inherit_as_new_code(parent, _adoptions(file, parent)), scope=None, caveat=None)
    elif content.adopts or content.unknown:
        raise RuleError(file.problem("'adopts' and 'unknown' go with 'new_code: true'", "adopts"))
    return replace(
        _merge(parent, name, file, path.parent, sources),
        id=name,
        title=content.title or Text(name),
        units=content.units or parent.units,
        scope=content.scope or parent.scope,
        caveat=content.caveat or parent.caveat,
        lineage=(*parent.lineage, name),
    )


def _adoptions(file: _File[schema.EditionFile], parent: Edition) -> dict[str, Citation | None]:
    adopted: dict[str, Citation | None] = {}
    for adoption in file.content.adopts:
        citation = entries.cite(adoption, entries.cite(file.content, entries.UNCITED))
        for item in adoption.rules:
            for pattern, clause in ({item: ""} if isinstance(item, str) else item).items():
                adopted.pop(pattern, None)
                adopted[pattern] = replace(citation, clause=clause)
    _require_matches(file, "adopts", list(adopted), parent)
    _require_matches(file, "unknown", file.content.unknown, parent)
    return {k: v for k, v in adopted.items() if k not in file.content.unknown} | dict.fromkeys(file.content.unknown)


def _require_matches(file: _File[schema.EditionFile], key: str, patterns: list[str], parent: Edition) -> None:
    names = [name for group in _RULE_GROUPS for name in getattr(parent, group)]
    strays = [item for item in patterns if item not in names and not fnmatch.filter(names, item)]
    if strays:
        raise RuleError(file.problem(f"no inherited rule is named '{n}'{suggestion(n, names)}", key) for n in strays)


def _merge(parent: Edition, name: str, file: _File[schema.EditionFile], folder: Path, sources: Sources) -> Edition:
    removed = file.content.remove
    _require_matches(file, "remove", removed, parent)
    groups: dict[str, dict[str, Any]] = {
        group: {
            key: rule
            for key, rule in getattr(parent, group).items()
            if not any(fnmatch.fnmatchcase(key, pattern) for pattern in removed)
        }
        for group in _RULE_GROUPS
    }
    files = [*_rule_files(file, folder, sources), file]
    own_citation = entries.cite(file.content, entries.UNCITED)
    problems = [problem for each in files for problem in _add_rules(groups, each, name, own_citation)]
    if problems:
        raise RuleError(problems)
    load_cases, inputs, left_out = dict(parent.load_cases), dict(parent.inputs), list(parent.left_out)
    subjects = dict(parent.subjects)
    for content in (each.content for each in files):
        subjects |= {key: entries.build_subject(key, s, subjects.get(key)) for key, s in content.subjects.items()}
        load_cases |= content.load_cases
        inputs |= {key: entries.build_term(key, entry) for key, entry in content.inputs.items()}
        citation = entries.cite(content, own_citation)
        left_out += [Omission(entries.cite(o, citation), o.title, tuple(o.members)) for o in content.left_out]
    digest = hashlib.sha256("".join([parent.sha256, *(each.sha256 for each in files)]).encode()).hexdigest()
    changes: dict[str, Any] = {"load_cases": load_cases, "inputs": inputs, "left_out": tuple(left_out), **groups}
    return replace(parent, sha256=digest, subjects=subjects, **changes)


def _add_rules(
    groups: Mapping[str, dict[str, Any]], file: _File[schema.RuleFile], edition: str, outer: Citation
) -> list[Problem]:
    problems = []
    citation = entries.cite(file.content, outer)
    for key, (group, build) in _BUILDERS.items():
        rules = groups[group]
        for written, entry in getattr(file.content, key).items():
            short = written.rpartition(".")[2]
            for name in (written, *(f"{member_type}.{short}" for member_type in entry.also)):
                origin = entries.Origin(
                    name, edition, file.document.name, file.document.place((key, written)), citation
                )
                try:
                    if name in rules and rules[name].edition == edition:
                        raise ValueError(f"it is already defined in {rules[name].file}")
                    general = rules.get(short) if group == "quantities" else None
                    rules[name] = build(entry, origin, rules.get(name, general))
                except ValueError as error:
                    problems.append(Problem(str(error), origin.file, origin.place, f"rule {name}"))
    return problems


def _rule_files(file: _File[schema.EditionFile], folder: Path, sources: Sources) -> list[_File[schema.RuleFile]]:
    """Read the files that an edition names: beside it first, then among the built-in rules."""
    files, problems = [], []
    for position, written in enumerate(file.content.rules):
        own, shipped = (base / written.replace("\\", "/") for base in (folder, resources.RULES))
        if not _is_built_in(folder) and own.suffix and sources.exists(own):
            paths = [own]
        elif not _lies_in(shipped, resources.RULES):
            paths = []
        elif shipped.is_dir():
            paths = sorted(shipped.glob("*.yaml"), key=lambda path: path.name)
        else:
            paths = [shipped] if shipped.is_file() else []
        if not paths:
            message = f"there is no rule file '{written}' beside the edition, or among the built-in rules"
            problems.append(file.problem(message, "rules", position))
        for path in paths:
            try:
                files.append(_read(path, schema.RuleFile, sources))
            except RcrulesError as error:
                problems += error.problems
    if problems:
        raise RuleError(problems)
    return files


def _is_built_in(path: Path) -> bool:
    return _lies_in(path, resources.EDITIONS) or _lies_in(path, resources.RULES)


def _lies_in(path: Path, folder: Path) -> bool:
    """A path may start in the folder, and climb out of it with `..`."""
    return path.is_relative_to(folder) and Path(os.path.normpath(path)).is_relative_to(os.path.normpath(folder))


def _read(path: Path, model: type[_F], sources: Sources) -> _File[_F]:
    if _is_built_in(path):
        return _parse(path.read_bytes(), path.relative_to(resources.RULES.parent).as_posix(), model)
    return _parse(sources.read(path), path.name, model)


@cache
def _parse(data: bytes, name: str, model: type[schema.RuleFile]) -> _File[Any]:
    try:
        document = read_document(data, name)
        content = model.model_validate(document.data)
    except ValidationError as error:
        raise RuleError(
            Problem(message, name, document.place(path), *_subject_and_field(path))
            for path, message in describe(error, model)
        ) from None
    except RcrulesError as error:
        raise RuleError(error.problems) from None
    # Git on Windows changes line ends, which must not change the rules' hash.
    return _File(content, document, hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest())


def _subject_and_field(path: tuple[str | int, ...]) -> tuple[str, str]:
    if len(path) > 1 and path[0] in _BUILDERS:
        return f"rule {path[1]}", dotted(path[2:])
    return "", dotted(path)
