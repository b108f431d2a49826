"""A changed member of a large project, at once: it keeps the forces and lengths that it was last read with."""

from __future__ import annotations

from dataclasses import replace

from rcrules.errors import InputError, Problem
from rcrules.inputs.members import read_member
from rcrules.inputs.project import Project
from rcrules.inputs.raw import RawMember
from rcrules.inputs.shorthand import SIZE
from rcrules.web.changes import Change, Written, split
from rcrules.web.plain import plain

# A project within these is read again whole in a small part of the time that one member takes to check.
_FEW_MEMBERS, _FEW_BYTES = 30, 10_000
# Beside a member's lengths, these decide what a model or a force table gives it.
_READ_WITH_FORCES = ("support", "spans")


def previewed(last_read: Project, written: Written) -> Project | None:
    """None if the project must be read again, or is quick to. The page follows a preview with the whole reading."""
    name = str(written["id"]).strip()
    is_small = len(last_read.raw) <= _FEW_MEMBERS and sum(map(len, last_read.sources.files.values())) <= _FEW_BYTES
    old = next((member for member in last_read.members if member.id == name), None)
    if is_small or old is None:
        return None
    before, line = plain(last_read.raw[name].data), old.type.reading.line
    own_keys = {*old.type.model.model_fields, SIZE, "fc"} - {*_READ_WITH_FORCES, *(line.length_keys if line else ())}
    changed = (split(path)[1] for path, _, _ in Change(before, written).differences())
    if not all(keys and keys[0] in own_keys for keys in changed):
        return None
    from_model = {key: value for key, value in old.written.items() if plain(value) != before.get(key)}
    problems: list[Problem] = []
    new = read_member(RawMember(written | from_model), last_read.settings, problems)
    typed = read_member(RawMember(old.written), last_read.settings, [])
    if new is None:
        raise InputError(problems)
    if typed is None or [each.name for each in new.sections] != [each.name for each in old.sections]:
        return None
    sections = []
    for section, was, as_typed in zip(new.sections, old.sections, typed.sections, strict=True):
        added = [text for text in was.assumptions if text not in as_typed.assumptions]
        sections.append(replace(section, loads=was.loads, assumptions=[*section.assumptions, *added]))
    member = replace(old, sections=sections, written=new.written)
    return replace(last_read, members=[member], raw={name: RawMember(written)}, warnings=[])
