"""A code takes a rule that is written elsewhere by its name, and cites it as its own."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, TypeVar

from rcrules.errors import Problem, suggestion
from rcrules.lazy import LazyList
from rcrules.rulebook import builders, schema
from rcrules.rulebook.interface import left_open
from rcrules.rulebook.rule_files import File, Written, built_in_files, names_of
from rcrules.rulebook.rules import Case, Check, Citation, Quantity, Rule

_R = TypeVar("_R", bound=Rule)


@dataclass(frozen=True)
class Taken:
    source: Written
    entry: schema.TakenEntry
    citation: Citation  # of the list that names it
    path: tuple[str | int, ...]
    is_unknown: bool


def taken_by(file: File[schema.RuleFile], outer: Citation, problems: list[Problem]) -> Iterator[Taken]:
    for number, taking in enumerate(file.content.takes):
        if not built_in_files(taking.origin):
            problems.append(file.problem(f"there is no built-in rule file '{taking.origin}'", "takes", number, "from"))
            continue
        offered, citation = _offered(taking.origin), builders.cite(taking, outer)
        listed = file.document.data["takes"][number]["rules"]
        for first, entry in taking.rules.items():
            path = ("takes", number, "rules", _key_in(listed, first))
            for name in _names_taken(first, entry, offered):
                if name in offered:
                    yield Taken(offered[name], entry, citation, path, taking.unknown)
                else:
                    problems.append(file.problem(f"{taking.origin} has no '{name}'{suggestion(name, offered)}", *path))


def _key_in(listed: Any, name: str) -> str | int:
    if not isinstance(listed, list):
        return name
    return next(i for i, item in enumerate(listed) if name in (item if isinstance(item, dict) else (item,)))


def _names_taken(name: str, entry: schema.TakenEntry, offered: Mapping[str, Written]) -> tuple[str, ...]:
    """A rule comes for the member types that it is written for, unless `also` says which."""
    source = offered.get(name)
    if source and source.first_name == name and "also" not in entry.model_fields_set:
        return names_of(name, source.also)
    return names_of(name, entry.also)


@cache
def _offered(origin: str) -> dict[str, Written]:
    return {written.name: written for file in built_in_files(origin) for written in file.written}


def cited_as_own(rule: _R, taken: Taken) -> _R:
    """Statics stays statics, unless the code gives it a clause."""
    if taken.is_unknown:
        return left_open(rule)
    entry, source = taken.entry, taken.source.file
    is_statics = rule.citation.evidence == "mechanics" and not (entry.clause or entry.evidence)
    citation = builders.cite(entry, taken.citation)
    # A method's examples give its coefficients. Those of another code rest on that code's own.
    inherited = () if source.content.standard else rule.examples
    examples = LazyList(lambda: (*inherited, *builders.examples_of(entry)))
    own = {"title": entry.title or rule.title, "note": entry.note or rule.note, "examples": examples}
    rule = replace(rule, citation=rule.citation if is_statics else citation, taken_from=source.document.name, **own)  # type: ignore[arg-type]
    if isinstance(rule, Quantity):
        if len(entry.cases) not in (0, len(rule.cases)):
            raise ValueError(f"it has {len(rule.cases)} cases, and {len(entry.cases)} are cited")
        stated = entry.cases or [schema.TakenCase(clause=entry.clause)] * len(rule.cases)
        pairs = zip(rule.cases, stated, strict=True)
        return replace(rule, cases=tuple(_cited_case(case, each, citation, entry) for case, each in pairs))
    if isinstance(rule, Check):
        by_method = {}
        for key, check in rule.by_method.items():
            cited = entry.by_method.get(".".join(key), schema.TakenCase())
            changes = {"citation": builders.cite(cited, rule.citation), "note": cited.note or check.note}
            by_method[key] = replace(check, title=rule.title, **changes)  # type: ignore[arg-type]
        return replace(rule, by_method=by_method)
    return rule


def _cited_case(case: Case, stated: schema.TakenCase, outer: Citation, entry: schema.TakenEntry) -> Case:
    is_cited = bool(entry.cases) and bool(stated.clause or stated.evidence)
    if case.citation.evidence == "mechanics" and not is_cited:
        return replace(case, note=stated.note or case.note)
    return replace(case, citation=builders.cite(stated, outer), note=stated.note or case.note)
