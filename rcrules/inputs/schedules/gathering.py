"""Gather the rows of a schedule into members, with their sections and loads."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rcrules.errors import Problem
from rcrules.inputs.raw import RawMember
from rcrules.inputs.schedules.row_values import Entry
from rcrules.inputs.schedules.strays import MARK
from rcrules.inputs.schedules.values import NOTHING
from rcrules.inputs.schedules.vocabulary import FORCE
from rcrules.inputs.sections import MEMBER_KEYS
from rcrules.inputs.typed_loads import SPECIAL
from rcrules.text import Text
from rcrules.validation import KeyPath

_ROW_KEYS = frozenset(("id", "type", "section", "storey", "combination", "case", SPECIAL))
# Steel that is left blank is never taken from another section: there may be none.
_OWN_STEEL = frozenset(("top", "bottom", "side", "inner", "outer", "outer_top", "stirrups"))
_BLANK_STEEL = Text(
    "{file}: `{key}` is blank in a section of {id}, and is read as no bars. Write - to confirm it.",
    "{file}: {id}의 한 단면에서 `{key}`이(가) 비어 있어 철근이 없는 것으로 봅니다. 맞으면 -를 입력하십시오.",
)
_AS_FACTORED = Text(
    "{file}: forces with no `combination` or `case` are taken as factored.",
    "{file}: `combination`이나 `case`가 없는 부재력은 계수하중으로 봅니다.",
)


class _Placed(NamedTuple):
    content: Any
    entry: Entry
    column: int


@dataclass
class _Gathered:
    """One member. The section "" holds what its rows give to every section."""

    first: Entry
    sections: dict[str, dict[KeyPath, _Placed]] = field(default_factory=dict)
    factored_rows: dict[str, int] = field(default_factory=dict)


def gather(entries: Sequence[Entry], problems: list[Problem], warnings: list[Text]) -> Iterator[RawMember]:
    found: dict[tuple[str, str], _Gathered] = {}
    filled = {(entry.type, column) for entry in entries for column in entry.values}
    mark = storey = ""
    for entry in entries:
        if not entry.label("id") and not (mark and any(map(entry.label, ("section", "storey", "combination", "case")))):
            problems.append(entry.problem("this row has no id", key="id"))
            continue
        storey = entry.label("storey") or (storey if entry.label("id") in ("", mark) else "")
        mark = entry.label("id") or mark
        member = found.setdefault((mark, storey), _Gathered(entry))
        if entry.type != member.first.type:
            problems.append(entry.problem(f"the id is also that of a {member.first.type}, at {member.first.place()}"))
            continue
        if bool(entry.label("section")) != bool(member.first.label("section")):
            problems.append(entry.problem("give a section in every row of this member, or in none", key="section"))
            continue
        problems += _blank_forces(entry, filled)
        _add(member, entry, problems, warnings)
    storeys = Counter(mark for mark, _ in found)
    for (mark, storey), member in found.items():
        keys = _flattened(member, mark, warnings)
        several = re.split(r"\s*[,\n]\s*", mark)
        for name in several if ("elements",) not in keys and all(map(MARK.fullmatch, several)) else [mark]:
            yield _raw(f"{storey}/{name}" if storey and storeys[mark] > 1 else name, storey, member.first, keys)


def _blank_forces(entry: Entry, filled: set[tuple[str, Any]]) -> Iterator[Problem]:
    """A blank beside other forces, in a column that members of this type use."""
    given = {(column.section, column.path[0]) for column in entry.values}
    if entry.label("combination") or entry.label("case"):
        given.add(("", FORCE))
    for column, position in entry.blank_forces.items():
        if (column.section, column.path[0]) in given and (entry.type, column) in filled:
            yield entry.problem("the cell is empty; write 0 if it is zero", position, column.path[-1])


def _add(member: _Gathered, entry: Entry, problems: list[Problem], warnings: list[Text]) -> None:
    own_section, case, combination = map(entry.label, ("section", "case", "combination"))
    has_forces = any(column.path[0] == FORCE for column in entry.values)
    if case and combination:
        problems.append(entry.problem("a row has either a `combination` or a `case`, not both"))
    mark = next((value for column, value in entry.values.items() if column.path == (SPECIAL,)), None)
    if entry is not member.first and own_section in member.sections and not has_forces:
        where = f"{member.first.place()}; give each row its own `section`"
        problems.append(entry.problem(f"the id is repeated; it is also at {where}", key="id"))
        return
    member.sections.setdefault(own_section, {})
    row_in: dict[str, int] = {}
    for column, value in entry.values.items():
        path: KeyPath = column.path
        if path[0] in _ROW_KEYS:
            continue
        section = "" if path[0] in MEMBER_KEYS else column.section or own_section
        keys, placed = member.sections.setdefault(section, {}), _Placed(value.content, entry, value.column)
        if path[0] == FORCE and case:
            path = ("loads", case, path[1])
        elif path[0] == FORCE and value.content is not NOTHING:
            if section not in row_in:
                row_in[section] = member.factored_rows[section] = member.factored_rows.get(section, -1) + 1
                if combination:
                    keys["factored", row_in[section], "name"] = _Placed(combination, entry, value.column)
                if mark:
                    keys["factored", row_in[section], SPECIAL] = _Placed(mark.content, entry, mark.column)
            if not (combination or column.factored):
                warnings.append(_AS_FACTORED.format(file=entry.table.sheet.file))
            path = ("factored", row_in[section], path[1])
        old = keys.setdefault(path, placed)
        is_added_load = path[0] == "loads" and column.path[0] == FORCE and old is not placed
        if path != ("note",) and (old.content != value.content or is_added_load):
            message = f"this member already has a value for it, at {old.entry.place(old.column)}"
            problems.append(entry.problem(message, value.column, ".".join(map(str, path))))


def _flattened(member: _Gathered, mark: str, warnings: list[Text]) -> dict[KeyPath, _Placed]:
    """Every value by its path in a project file. What all sections share goes to the member."""
    shared = member.sections.pop("", {})
    above: dict[KeyPath, _Placed] = {}
    for keys in member.sections.values():
        for path, placed in above.items():
            if path[0] in _OWN_STEEL:
                if not any(other[0] == path[0] for other in (*keys, *shared)):
                    warnings.append(_BLANK_STEEL.format(file=placed.entry.table.sheet.file, key=path[0], id=mark))
            elif path[0] not in ("loads", "factored", FORCE) and path not in shared:
                keys.setdefault(path, placed)
        above |= keys
    sections = {name: shared | keys for name, keys in member.sections.items()}
    differing = {
        path[0]
        for keys in sections.values()
        for path, placed in keys.items()
        if any(path not in other or other[path].content != placed.content for other in sections.values())
    }
    flat = {path: placed for path, placed in next(iter(sections.values()), shared).items() if path[0] not in differing}
    for name, keys in sections.items():
        flat["sections", name] = _Placed({}, _row_of(member, name), 0)
        flat |= {("sections", name, *path): placed for path, placed in keys.items() if path[0] in differing}
    return {path: placed for path, placed in flat.items() if placed.content is not NOTHING}


def _row_of(member: _Gathered, section: str) -> Entry:
    return next((placed.entry for placed in member.sections[section].values()), member.first)


def _raw(name: str, storey: str, first: Entry, keys: dict[KeyPath, _Placed]) -> RawMember:
    data: dict[Any, Any] = {"id": name, "type": first.type} | ({"storey": storey} if storey else {})
    for path, placed in keys.items():
        node = data
        for key in path[:-1]:
            if not isinstance(node.setdefault(key, {}), dict):
                node[key] = {"bars": node[key]}  # `ties` beside `ties.legs_x`
            node = node[key]
        content = dict(placed.content) if isinstance(placed.content, dict) else placed.content
        if isinstance(node.get(path[-1]), dict):
            content = node[path[-1]] | (content if isinstance(content, dict) else {"bars": content})
        node[path[-1]] = content
    for node in (data, *data.get("sections", {}).values()):
        if "factored" in node:
            node["factored"] = list(node["factored"].values())

    def place(path: KeyPath) -> str:
        for size in range(len(path), 0, -1):
            for known, placed in keys.items():
                if known[:size] == path[:size] and (size > 1 or path[0] != "sections"):
                    return placed.entry.place(None if len(known) == 2 and known[0] == "sections" else placed.column)
        return first.place()

    return RawMember(data, first.table.sheet.file, place)
