"""A section that bends about two axes may call its forces as a column does: Mx for M, and Vy for V."""

from __future__ import annotations

from dataclasses import replace

from rcrules.members.base import MemberType
from rcrules.members.loads import LoadRows, SectionLoads, acts
from rcrules.members.model import MemberModel
from rcrules.validation import FieldError

_KEY_OF_KIND = {"cases": "loads", "factored": "factored", "service": "service"}


def refuse_second_names(typed: SectionLoads, member_type: MemberType, model: MemberModel) -> None:
    """In a section of one plane, nothing says which plane such a name means."""
    reading = member_type.reading
    for second, first in reading.second_names.items():
        for kind, key in _KEY_OF_KIND.items():
            if second in getattr(typed, kind).columns and not reading.has_two_axes(model):
                raise FieldError(key, f"unknown key '{second}': in its plane, this {member_type.name} takes `{first}`")


def under_first_names(loads: SectionLoads, member_type: MemberType, model: MemberModel) -> SectionLoads:
    """Where the names do not hold they stay, and end as loads that no check uses."""
    if not (member_type.reading.second_names and member_type.reading.has_two_axes(model)):
        return loads

    def renamed(rows: LoadRows, key: str) -> LoadRows:
        columns = dict(rows.columns)
        for second, first in member_type.reading.second_names.items():
            if second in columns:
                if acts(rows.column(first) * columns[second]):
                    raise FieldError(key, f"`{first}` and `{second}` are the same force; give one")
                columns[first] = rows.column(first) + columns.pop(second)
        return rows.only(columns)

    return replace(loads, **{kind: renamed(getattr(loads, kind), key) for kind, key in _KEY_OF_KIND.items()})
