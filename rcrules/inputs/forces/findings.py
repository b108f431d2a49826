"""What force tables leave to be said about members."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from rcrules.errors import Problem
from rcrules.inputs.forces import messages
from rcrules.members.base import Member
from rcrules.text import Text


@dataclass
class Findings:
    problems: list[Problem] = field(default_factory=list)
    notes: dict[Text, list[str]] = field(default_factory=dict)  # each is said once, for all its members
    doubts: dict[Member, dict[Text, list[str]]] = field(default_factory=dict)  # with the elements concerned

    def note(self, text: Text, member: Member) -> None:
        self.notes.setdefault(text, []).append(member.id)

    def doubt(self, text: Text, member: Member, element: str = "") -> None:
        """The member may lack forces, and so must not pass."""
        self.note(text, member)
        self.doubts.setdefault(member, {}).setdefault(text, []).append(element)

    def mark_incomplete(self) -> None:
        for member, doubts in self.doubts.items():
            reasons = [_of(elements, text) for text, elements in doubts.items()]
            member.missing_forces = Text.join("; ", [*filter(None, [member.missing_forces]), *reasons])

    def warnings(self) -> Iterator[Text]:
        return (_of(ids, text) for text, ids in self.notes.items())


def _of(labels: list[str], text: Text) -> Text:
    names = messages.some(list(dict.fromkeys(filter(None, labels))))
    return Text(f"{names}: {text.en}", f"{names}: {text.ko}") if names else text
