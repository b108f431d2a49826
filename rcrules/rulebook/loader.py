"""Find an edition, and merge its files over the edition that it extends."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from rcrules import resources
from rcrules.errors import RuleError, suggestion
from rcrules.files.sources import Sources
from rcrules.rulebook import rule_files, schema
from rcrules.rulebook.inheritance import inherit_as_new_code, is_statics
from rcrules.rulebook.merging import merge
from rcrules.rulebook.own_names import is_later
from rcrules.rulebook.rule_files import File
from rcrules.rulebook.rules import Check, Edition, Quantity, Rule
from rcrules.text import Text

PACKS = resources.EDITIONS / "packs"


def built_in(folder: Path = resources.EDITIONS) -> dict[str, Path]:
    return {path.stem: path for path in sorted(folder.glob("*.yaml"))}


def load(
    reference: str | Path,
    packs: Sequence[str | Path],
    folder: Path,
    sources: Sources,
    member_names: Iterable[str] = (),
) -> Edition:
    """Load an edition by id, or by its path from `folder`, with any packs on top.

    `member_names` holds the values that members give to formulas, which a user's names must not clash with.
    """
    edition = _load(_locate(reference, folder, sources, resources.EDITIONS), sources, member_names, ())
    for pack in packs:
        path = _locate(pack, Path(), sources, PACKS)
        file = rule_files.read(path, schema.EditionFile, sources)
        if file.content.extends or file.content.new_code:
            raise RuleError(file.problem("this is an edition, not a pack; pass it with --edition", "extends"))
        name = file.content.id or path.stem
        if name not in edition.packs:
            merged = _merged(edition, name, file, path.parent, sources, member_names)
            edition = replace(merged, packs=(*edition.packs, name))
    return edition


def _locate(reference: str | Path, folder: Path, sources: Sources, built_in_folder: Path) -> Path:
    known = built_in(built_in_folder)
    if isinstance(reference, str) and reference.casefold() in known:
        return known[reference.casefold()]
    path = folder / str(reference).replace("\\", "/")
    if sources.exists(path):
        return path
    kind = "pack" if built_in_folder == PACKS else "edition"
    hint = suggestion(str(reference), known) or "."
    raise RuleError(f"'{reference}' is neither a built-in {kind} nor a file{hint} Built in: {', '.join(known)}")


def _load(path: Path, sources: Sources, member_names: Iterable[str], children: tuple[Path, ...]) -> Edition:
    return _built_in_edition(path) if rule_files.is_built_in(path) else _read(path, sources, member_names, children)


@cache
def _built_in_edition(path: Path) -> Edition:
    return _read(path, Sources(), (), ())


def _read(path: Path, sources: Sources, member_names: Iterable[str], children: tuple[Path, ...]) -> Edition:
    file = rule_files.read(path, schema.EditionFile, sources)
    content, name = file.content, file.content.id or path.stem
    if path.resolve() in children:
        raise RuleError(file.problem("editions extend each other in a circle", "extends"))
    if name in built_in() and not file.is_built_in:
        raise RuleError(file.problem(f"'{name}' is the id of a built-in edition; choose another", "id"))
    parent = Edition(name, Text(name))
    if content.extends:
        parent_path = _locate(content.extends, path.parent, sources, resources.EDITIONS)
        parent = _load(parent_path, sources, member_names, (*children, path.resolve()))
    if content.new_code:
        parent = inherit_as_new_code(parent, file)
    elif content.adopts or content.unknown:
        raise RuleError(file.problem("'adopts' and 'unknown' go with 'new_code: true'", "adopts"))
    return replace(
        _merged(parent, name, file, path.parent, sources, member_names),
        id=name,
        title=content.title or Text(name),
        units=content.units or parent.units,
        scope=content.scope or parent.scope,
        caveat=content.caveat or parent.caveat,
        lineage=(*parent.lineage, name),
    )


def _merged(
    parent: Edition,
    name: str,
    file: File[schema.EditionFile],
    folder: Path,
    sources: Sources,
    member_names: Iterable[str],
) -> Edition:
    listed = rule_files.listed_files(file, folder, sources)
    edition = merge(parent, name, file, listed, member_names)
    lists_built_in = not file.is_built_in and any(each.is_built_in for each in listed)
    is_stored = lists_built_in and (not edition.has_interface or rule_files.lists_former_paths(file))
    return _completed(edition) if is_stored else edition


def _completed(edition: Edition) -> Edition:
    """A list of built-in files from before the interface also gets the names that have since moved out of them."""
    donor = _built_in_edition(built_in()[rule_files.former_layout()["edition"]])
    quantities, options = dict(edition.quantities), dict(edition.options)
    defined = {rule.short_name for rule in (*quantities.values(), *options.values())}
    offered: dict[str, list[Rule]] = {}
    for rule in (*donor.quantities.values(), *donor.options.values()):
        if rule.short_name not in defined and (is_later("quantities", rule.name) or is_statics(rule)):
            offered.setdefault(rule.short_name, []).append(rule)
    waiting: list[Rule] = [*quantities.values(), *edition.checks.values()]
    while waiting:
        needy = waiting.pop()
        for name in needy.names if isinstance(needy, Quantity | Check) else ():
            for rule in offered.pop(name, ()):
                (quantities if isinstance(rule, Quantity) else options)[rule.name] = rule  # type: ignore[assignment]
                waiting.append(rule)
    digest = hashlib.sha256((edition.sha256 + donor.sha256).encode()).hexdigest()
    subjects = {**donor.subjects, **edition.subjects}
    return replace(edition, quantities=quantities, options=options, subjects=subjects, sha256=digest)
