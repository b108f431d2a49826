"""A change to one member's keys."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from rcrules.errors import InputError, Problem
from rcrules.inputs.settings import Settings
from rcrules.members.base import MemberType
from rcrules.web import messages
from rcrules.web.plain import Keys, as_text, from_text, leaves, plain, put, value_at

SECTIONS = "sections"
# Stands for the keys `loads`, `factored` and `service` together. Its value is the rows of the form's table.
FORCES = "*forces"
BY_CASE, READY = "loads", ("factored", "service")

Edit = tuple[Keys, Any]
Written = dict[str, Any]


class Change(NamedTuple):
    """It applies only to a member that still is as it was before, so a newer schedule is never overridden unseen."""

    before: Written
    after: Written

    @property
    def id(self) -> str:
        return str(self.after["id"]).strip()

    def differences(self) -> list[tuple[Keys, str, str]]:
        old, new = (dict(leaves(_rows_by_number(each))) for each in self)
        paths = [path for path in old | new if old.get(path) != new.get(path)]
        return [(path, _shown(old.get(path)), _shown(new.get(path))) for path in paths]

    def edits(self) -> Iterator[tuple[Keys, str]]:
        """What a form would send to make it, if it keeps the member's sections."""
        for prefix in ((), *((SECTIONS, name) for name in self.after.get(SECTIONS, ()))):
            old, new = (value_at(each, prefix) for each in self)
            changed = (key for key in old | new if key != SECTIONS and old.get(key) != new.get(key))
            yield from (((*prefix, key), as_text(new.get(key))) for key in changed)


def _shown(value: Any) -> str:
    """A new section has no keys yet."""
    return "+" if value == {} else as_text(value)


def _rows_by_number(value: Any) -> Any:
    if isinstance(value, list) and value and all(isinstance(item, dict) for item in value):
        return {f"[{number}]": item for number, item in enumerate(value, start=1)}
    return {key: _rows_by_number(item) for key, item in value.items()} if isinstance(value, dict) else value


def split(path: Keys) -> tuple[Keys, Keys]:
    """The section that a key lies in, and the key."""
    return (path[:2], path[2:]) if path[0] == SECTIONS else ((), path)


def inherited(member: Written, prefix: Keys, kind: MemberType, settings: Settings) -> Written:
    """What the member, or its section at `prefix`, has where it says nothing itself."""
    defaults = {key: value for _, group in settings.defaults_for(kind) for key, value in group.items()}
    return plain(defaults) | (member if prefix else {})


def edited(before: Written, edits: Iterable[Edit], kind: MemberType, settings: Settings) -> Written:
    after: Written = plain(before)
    for path, typed in edits:
        prefix, keys = split(path)
        if not keys:
            put(after, prefix, (value_at(after, prefix) or {}) if typed else None)
            continue
        group = value_at(after, prefix)
        if not isinstance(group, dict) or keys[0] in ("type", SECTIONS):
            raise InputError(Problem(messages.NOT_EDITABLE.en, field=".".join(path)))
        if keys == (FORCES,):
            for key, value in _forces(typed, kind).items():
                put(group, (key,), value or None)
            continue
        if len(keys) > 1 and keys[0] != "uniform":
            # A group of keys replaces the inherited group whole, so it starts as a copy of that.
            whole = group.get(keys[0]) or plain(inherited(after, prefix, kind, settings).get(keys[0]))
            put(group, keys[:1], {"bars": whole} if isinstance(whole, str) else whole)
        put(group, keys, from_text(str(typed), path))
    return after


def force_rows(group: Written, kind: MemberType) -> list[list[str]]:
    """Each is a key, a name, and a value for each component."""
    named = [(BY_CASE, name, forces) for name, forces in group.get(BY_CASE, {}).items()]
    for key in READY:
        rows = group.get(key, [])
        named += [(key, row.get("name", ""), row) for row in ([rows] if isinstance(rows, Mapping) else rows)]
    return [[key, name, *(as_text(forces.get(each)) for each in kind.components)] for key, name, forces in named]


def _forces(rows: Any, kind: MemberType) -> dict[str, Any]:
    found: dict[str, Any] = {BY_CASE: {}, **{key: [] for key in READY}}
    for row in rows:
        if not isinstance(row, list) or len(row) != len(kind.components) + 2 or str(row[0]) not in found:
            raise InputError(Problem(messages.NOT_EDITABLE.en, field=BY_CASE))
        key, name, *values = (str(cell).strip() for cell in row)
        forces = {component: value for component, value in zip(kind.components, values, strict=True) if value}
        if not forces:
            continue
        if key != BY_CASE:
            found[key].append(({"name": name} if name else {}) | forces)
        elif found[key].setdefault(name, forces) is not forces:
            raise InputError(Problem(f"the key '{name}' is repeated", field=key))
    return found
