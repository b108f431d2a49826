"""See that the members which a member names exist, and let it find them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from rcrules.errors import Problem, suggestion
from rcrules.inputs.raw import RawMember
from rcrules.members.base import Member
from rcrules.members.offers import Named
from rcrules.members.parts.framing import is_section


def link_members(members: Sequence[Member], raw: Mapping[str, RawMember]) -> Iterator[Problem]:
    by_id = {member.id: member for member in members}
    for member in members:
        member.others = by_id
        for named in dict.fromkeys(name for section in member.sections for name in section.model.named_members()):
            if named.id not in raw:
                yield raw[member.id].problem(
                    (named.key,), f"there is no member '{named.id}'{suggestion(named.id, raw)}"
                )
            elif named.id in by_id and (fault := _misfit(named, by_id[named.id])):
                yield raw[member.id].problem((named.key,), fault)


def _misfit(named: Named, other: Member) -> str | None:
    line = other.type.reading.line
    if not (other.type.offer and line and line.is_upright == named.is_upright):
        return f"'{named.id}' is a {other.type.name}, which this key cannot name"
    ends = [section.name for section in other.sections if section.at_joint]
    if named.section and not any(is_section(named.section, name) for name in ends):
        known = ", ".join(filter(None, ends))
        advice = f"expected one of {known}" if known else "leave `section` out"
        return f"'{named.id}' has no end section '{named.section}': {advice}"
    return None
