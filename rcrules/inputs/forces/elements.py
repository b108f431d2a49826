"""Find the elements of force tables that belong to each member."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from rcrules.inputs.forces import messages
from rcrules.inputs.forces.patterns import matching
from rcrules.inputs.forces.rows import Element
from rcrules.members.base import Member
from rcrules.text import Text

# What a typist may add between a mark's letters and its number: G-1, G_01
_PADDING = re.compile(r"(?<=[^\W\d_])[-_.]?0*(?=\d)")


@dataclass
class Reach:
    # Each span is an element, or a run of them from I to J. It has the label that the member gives it.
    spans: dict[tuple[int, ...], str] = field(default_factory=dict)
    doubts: list[Text] = field(default_factory=list)


class ElementIndex:
    def __init__(self, elements: Sequence[Element], members: Sequence[Member]) -> None:
        self.elements = elements
        self.listed = {label for member in members for label in (member.id, *member.elements)}
        self.has_supports = any(element.family == "support" for element in elements)
        self.by_label: dict[str, list[int]] = {}
        self.by_name: dict[str, list[int]] = {}  # on every storey
        for number, element in enumerate(elements):
            self.by_label.setdefault(folded(element.label), []).append(number)
            # ETABS numbers its frame labels itself, so its C1 is not the C1 of a schedule.
            if element.storey and element.family in ("plain", "pier"):
                self.by_name.setdefault(folded(element.name), []).append(number)

    def reaches(self, members: Sequence[Member]) -> list[Reach]:
        found = list(map(self._reach, members))
        taken = {number for reach in found for span in reach.spans for number in span}
        strays = {
            _PADDING.sub("", folded(element.name)): element.name
            for number, element in enumerate(self.elements)
            if element.family == "plain" and number not in taken
        }
        for member, reach in zip(members, found, strict=True) if strays else ():
            alike = strays.get(_PADDING.sub("", folded(member.id)))
            if alike and folded(alike) != folded(member.id):
                reach.doubts.append(messages.MISSPELT.format(label=alike))
        return found

    def _reach(self, member: Member) -> Reach:
        reach, missing = Reach(), []
        for label in member.elements:
            if found := self._find(label, member):
                for number in found:
                    own = self.elements[number].label
                    reach.spans.setdefault((number,), label if folded(own) == folded(label) else own)
            elif "+" in label and all(len(self._find(piece, member)) == 1 for piece in label.split("+")):
                reach.spans.setdefault(tuple(self._find(piece, member)[0] for piece in label.split("+")), label)
            else:
                missing.append(label)
        by_id = [n for n in self._find(member.id, member) if self.elements[n].family == "plain"]
        # Where the tables have none of its elements, the member's checks say that they have no forces.
        if missing and (reach.spans or (not by_id and "elements" in member.written and _has_loads(member))):
            reach.doubts.append(messages.MISSING_ELEMENTS.format(labels=messages.some(missing)))
        if self.has_supports and member.type.reading.elements == "support":
            framed = (label for span, label in reach.spans.items() if self.elements[span[0]].family == "frame")
            if numbers := [label for label in framed if label.isdigit()]:
                reach.doubts.append(messages.NO_SUCH_SUPPORT.format(labels=messages.some(numbers)))
        for number in by_id:
            reach.spans.setdefault((number,), self.elements[number].label)
        return reach

    def _find(self, label: str, member: Member) -> list[int]:
        key = folded(label)
        found = [number for each in matching(key, self.by_label) for number in self.by_label[each]]
        if "*" not in label:
            # Letter case does not matter, unless the project tells g1 from G1.
            found = [n for n in found if (own := self.elements[n].label) == label or own not in self.listed]
        is_pier = member.type.reading.elements == "pier"
        found += [n for n in self.by_name.get(key, ()) if is_pier or self.elements[n].family == "plain"]
        # MIDAS numbers its nodes, its walls and its elements apart.
        families = {self.elements[number].family for number in found}
        if "support" in families and member.type.reading.elements == "support":
            families -= {"frame", "pier"}
        else:
            families -= {"support", "frame"} if is_pier and "pier" in families else {"support"}
        return [number for number in found if self.elements[number].family in families]


@lru_cache(maxsize=1000)
def folded(label: str) -> str:
    return "".join(unicodedata.normalize("NFKC", label).split()).casefold()


def _has_loads(member: Member) -> bool:
    return any(section.loads.components() for section in member.sections)
