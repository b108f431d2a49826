"""The names of typed load cases. An edition may have its own, so they are judged once it is known."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from rcrules.errors import Problem, suggestion
from rcrules.inputs.raw import RawMember
from rcrules.inputs.typed_loads import is_load_case
from rcrules.members.base import Member, Section
from rcrules.members.loads import LOAD_CASES, LoadRows, labels
from rcrules.validation import KeyPath


def faults_of_cases(raw: RawMember, own_names: Mapping[str, str]) -> Iterator[Problem]:
    """`own_names` holds the edition's names, each with the load case that it stands for."""
    known = (*own_names, *(case for case in LOAD_CASES if case not in own_names.values()))
    for path, names in _typed_cases(raw):
        for name in names:
            if own_names.get(name) in names:
                yield raw.problem((*path, name), f"'{name}' and '{own_names[name]}' are the same load case; give one")
            elif name not in own_names and not is_load_case(name):
                expected = f"expected {', '.join(known)}, or a direction such as Wx{suggestion(name, known)}"
                yield raw.problem((*path, name), f"unknown load case '{name}': {expected}")


def _typed_cases(raw: RawMember) -> Iterator[tuple[KeyPath, list[str]]]:
    holders: list[tuple[KeyPath, object]] = [((), raw.data)]
    if isinstance(sections := raw.data.get("sections"), Mapping):
        holders += [(("sections", name), keys) for name, keys in sections.items()]
    for path, keys in holders:
        for key in ("loads", "uniform"):
            if isinstance(keys, Mapping) and isinstance(keys.get(key), Mapping):
                yield (*path, key), list(map(str, keys[key]))


def with_standard_cases(members: list[Member], own_names: Mapping[str, str]) -> list[Member]:
    def renamed(rows: LoadRows) -> LoadRows:
        return replace(rows, names=labels([own_names.get(name, name) for name in rows.names]))

    def section_of(old: Section) -> Section:
        loads = replace(old.loads, cases=renamed(old.loads.cases), uniform=renamed(old.loads.uniform))
        return replace(old, loads=loads)

    if not own_names:
        return members
    found: dict[str, Member] = {}
    for member in members:
        found[member.id] = replace(member, sections=list(map(section_of, member.sections)), others=found)
    return list(found.values())
