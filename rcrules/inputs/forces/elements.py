"""Find the elements of force tables that belong to each member."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field

from rcrules.inputs.forces.patterns import matching
from rcrules.inputs.forces.rows import Element
from rcrules.members.base import Member

FOUNDATIONS = ("footing", "pile_cap")


@dataclass
class Reach:
    spans: list[tuple[int, ...]] = field(default_factory=list)  # each is an element, or a run of them from I to J
    missing: list[str] = field(default_factory=list)  # the member's labels that no table has


class ElementIndex:
    def __init__(self, elements: Sequence[Element], members: Sequence[Member]) -> None:
        self.elements = elements
        self.listed = {label for member in members for label in (member.id, *member.elements)}
        self.by_label: dict[str, list[int]] = {}
        self.by_name: dict[str, list[int]] = {}  # on every storey
        for number, element in enumerate(elements):
            self.by_label.setdefault(_folded(element.label), []).append(number)
            # ETABS numbers its frame labels itself, so its C1 is not the C1 of a schedule.
            if element.storey and element.family in ("plain", "wall"):
                self.by_name.setdefault(_folded(element.name), []).append(number)

    def reach(self, member: Member) -> Reach:
        reach = Reach()
        by_id = [n for n in self._find(member.id, member) if self.elements[n].family == "plain"]
        for label in member.elements:
            if found := self._find(label, member):
                reach.spans += [(number,) for number in found]
            elif "+" in label and all(len(self._find(piece, member)) == 1 for piece in label.split("+")):
                reach.spans.append(tuple(self._find(piece, member)[0] for piece in label.split("+")))
            else:
                reach.missing.append(label)
        if by_id and not reach.spans:
            reach.missing.clear()
        reach.spans = list(dict.fromkeys([*reach.spans, *((number,) for number in by_id)]))
        return reach

    def _find(self, label: str, member: Member) -> list[int]:
        folded = _folded(label)
        found = [number for key in matching(folded, self.by_label) for number in self.by_label[key]]
        if "*" not in label:
            # Letter case does not matter, unless the project tells g1 from G1.
            found = [n for n in found if (own := self.elements[n].label) == label or own not in self.listed]
        is_wall = member.type.name == "wall"
        storeys = [n for n in self.by_name.get(folded, ()) if is_wall or self.elements[n].family == "plain"]
        found = [*found, *storeys]
        # MIDAS numbers its nodes, its walls and its elements apart.
        if any(self.elements[number].family == "support" for number in found):
            kept = ("plain", "support") if member.type.name in FOUNDATIONS else ("plain", "frame", "wall")
            found = [number for number in found if self.elements[number].family in kept]
        if is_wall and any(self.elements[number].family == "wall" for number in found):
            return [number for number in found if self.elements[number].family != "frame"]
        return found


def _folded(label: str) -> str:
    return "".join(unicodedata.normalize("NFKC", label).split()).casefold()
