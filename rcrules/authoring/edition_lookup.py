"""The built-in editions and packs, and a user's own, opened by whatever name a command is given."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from rcrules.engine.editions import open_edition
from rcrules.errors import InputError, RuleError, suggestion
from rcrules.files.documents import read_document
from rcrules.files.sources import Sources
from rcrules.rulebook import loader
from rcrules.rulebook.rules import Edition, Rule


def built_in_ids() -> list[str]:
    return [*loader.built_in(), *loader.built_in(loader.PACKS)]


@cache
def base_edition() -> str:
    """The built-in edition that most others extend. A pack is tried on it unless another is named."""
    parents = {name: _parent_of(path) for name, path in loader.built_in().items()}
    return max((name for name, parent in parents.items() if not parent), key=list(parents.values()).count)


def locate(reference: str) -> Path:
    known = loader.built_in(loader.PACKS) | loader.built_in()
    path = known.get(reference.casefold(), Path(reference))
    if not Sources().exists(path):
        hint = suggestion(reference, known) or "."
        raise InputError(f"'{reference}' is neither a built-in edition or pack nor a file{hint} See `rcrules editions`")
    return path


def open_rules(
    reference: str, packs: Sequence[str] = (), base: str | None = None, sources: Sources | None = None
) -> Edition:
    """Open an edition, or a pack on top of `base`."""
    if _is_pack(locate(reference)):
        return open_edition(base or base_edition(), [reference, *packs], sources=sources)
    return open_edition(reference, packs, sources=sources)


def every_rule(edition: Edition) -> list[Rule]:
    groups = (edition.options, edition.quantities, edition.combinations, edition.checks)
    return [rule for group in groups for rule in group.values()]


def _is_pack(path: Path) -> bool:
    """A file that extends nothing is an edition only if it stands alone, with its own load cases."""
    if _parent_of(path):
        return False
    try:
        return not loader.load(path, (), Path(), Sources()).load_cases
    except RuleError:
        return path not in loader.built_in().values()


def _parent_of(path: Path) -> str | None:
    return stated(path, "extends")


def stated(path: Path, key: str) -> str | None:
    """A key at the top of an edition's own file."""
    written = read_document(Sources().read(path), path.name).data
    return written.get(key) if isinstance(written, dict) else None
