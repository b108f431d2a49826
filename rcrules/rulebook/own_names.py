"""Keep a user's names apart from built-in ones that did not exist when `replaces` came in.

A user's rule that has such a name, and does not say that it replaces anything, gets the ending OWN in all of the
user's formulas. The built-in rules then go on reading their own.
"""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from rcrules.files.documents import read_document
from rcrules.rulebook import schema
from rcrules.rulebook.rule_files import GROUP_OF, File, validated
from rcrules.rulebook.rules import OWN

_F = TypeVar("_F", bound=schema.RuleFile)
_FORMULA_KEYS = frozenset(("formula", "when", "at_best", "by", "only_if", "advisory_if_open", "require", "show"))
_NAMED_KEYS = frozenset(("quantities", "tables", "options", "inputs", "given", "by_method"))
_WORDS = re.compile(r"""("[^"]*"|'[^']*')|\b([^\W\d]\w*)""")


@cache
def _first_names() -> dict[str, frozenset[str]]:
    path = Path(__file__).with_name("first_names.yaml")
    found = {key: frozenset(names.split()) for key, names in read_document(path.read_bytes(), path.name).data.items()}
    values = frozenset().union(*(found[key] for key in ("quantities", "options", "inputs", "terms")))
    short_terms = frozenset(name.rpartition(".")[2] for name in found["terms"])
    return found | {"quantities": values, "options": values, "short_terms": short_terms}


def is_first(group: str, name: str) -> bool:
    """Whether a rule of this name replaces the built-in one without saying so."""
    known = _first_names()[group]
    if group != "quantities":
        return name in known
    return name in known or name.rpartition(".")[2] in known or name in _first_names()["short_terms"]


def is_later(group: str, name: str) -> bool:
    return name not in _first_names()[group]


def matches_first(pattern: str) -> bool:
    return any(fnmatch.filter(names, pattern) for key, names in _first_names().items() if key in GROUP_OF)


def amends(entry: schema.RuleEntry) -> bool:
    """Whether an entry can only mean a rule that exists already."""
    if isinstance(entry, schema.OptionEntry):
        return not (entry.choices or entry.methods)
    return isinstance(entry, schema.QuantityEntry) and bool(entry.add_cases)


def clashing(files: Iterable[File[schema.RuleFile]], built_in: Iterable[str]) -> set[str]:
    """`built_in` holds the full names of the built-in quantities and options, and of the members' values."""
    later = {name.rpartition(".")[2] for name in built_in if is_later("quantities", name)}
    own: list[str] = []
    for file in files:
        values = (each for each in file.written if GROUP_OF[each.key] in ("quantities", "options"))
        own += [each.name for each in values if not (each.entry.replaces or amends(each.entry))]
        own += file.content.inputs
    return later & {name.rpartition(".")[2] for name in own if not is_first("quantities", name)}


def kept_apart(file: File[_F], names: Collection[str]) -> File[_F]:
    if not names or file.is_built_in:
        return file

    def renamed(text: str) -> str:
        return _WORDS.sub(lambda found: found[0] + OWN * (found[2] in names), text)

    def key_of(name: str, group: str) -> str:
        """A rule's name follows its member type; a method follows its option."""
        first, dot, second = name.partition(".")
        return first + dot + renamed(second) if dot and group != "by_method" else renamed(first) + dot + second

    def walk(value: Any, key: str, is_formula: bool) -> Any:
        if isinstance(value, list):
            return [walk(item, key, is_formula) for item in value]
        if not isinstance(value, dict):
            return renamed(value) if is_formula and isinstance(value, str) else value
        if key in (*_NAMED_KEYS, "checks", "combinations"):
            is_short = key in ("quantities", "combinations")  # whose entry can be a bare formula
            return {key_of(k, key) if key in _NAMED_KEYS else k: walk(v, "", is_short) for k, v in value.items()}
        return {k: walk(item, k, k in _FORMULA_KEYS) for k, item in value.items()}

    return replace(file, content=validated(walk(file.document.data, "", False), file.document, type(file.content)))
