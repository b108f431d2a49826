"""Find each member's elements in a model, and group them into spans."""

from __future__ import annotations

import itertools
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from rcrules.inputs.forces.patterns import matching
from rcrules.inputs.models.runs import Run
from rcrules.inputs.models.structure import BEAM, COLUMN, Element, Kind, Structure
from rcrules.members.base import Member, MemberType
from rcrules.members.reading import Line

_SIZE_AFTER_MARK = re.compile(r"[\s_:(\[-]+(?:\d+(?:\.\d+)?\s*[x×*]\s*\d+(?:\.\d+)?|[øφ]\s*\d+)[)\]]?$", re.IGNORECASE)


@dataclass(eq=False)
class Match:
    member: Member
    line: Line
    by_section: bool = False
    spans: dict[str, list[Element]] = field(default_factory=dict)  # by label; pieces are joined by +
    absent: list[str] = field(default_factory=list)  # labels that the model lacks
    misfits: list[str] = field(default_factory=list)  # labels of another kind, as a column's in a beam
    is_regrouped: bool = False

    @property
    def elements(self) -> list[Element]:
        return [element for pieces in self.spans.values() for element in pieces]

    @property
    def joins(self) -> Iterator[frozenset[str]]:
        for pieces in self.spans.values():
            yield from (frozenset((first.label, second.label)) for first, second in itertools.pairwise(pieces))


def modelled_line(member_type: MemberType) -> Line | None:
    """None for a type that a model's frame does not describe."""
    line = member_type.reading.line
    return line if line and line.extents else None


def kind_of(line: Line) -> Kind:
    return COLUMN if line.is_upright else BEAM


def mark_of(section: str) -> str:
    """A section's name without the size that may follow it, as in 'G1 400x600'."""
    return _SIZE_AFTER_MARK.sub("", section).strip() or section


def folded(label: str) -> str:
    return "".join(label.split()).casefold()


def match_members(structure: Structure, members: Sequence[Member]) -> list[Match]:
    finder = _Finder(structure)
    matches = [Match(member, line) for member in members if (line := modelled_line(member.type))]
    for match in matches:
        if "elements" in match.member.written:
            finder.take_labels(match, match.member.elements)
    # An element goes to the member that names it most closely: by label, by storey and section, by section.
    unlisted = [match for match in matches if "elements" not in match.member.written]
    ids = {(kind_of(match.line), match.member.id) for match in unlisted}
    for match in sorted(unlisted, key=lambda match: (finder.storey_count(match.member.id), match.member.id)):
        finder.take_section(match, ids)
        if not match.spans:
            finder.take_labels(match, [match.member.id])
    return matches


def regroup(match: Match, runs: Mapping[str, Sequence[Run]]) -> None:
    """Join the member's single elements where they follow each other in one run."""
    single = {own[0].label for own in match.spans.values() if len(own) == 1 and len(runs[own[0].label]) == 1}
    joined: dict[str, list[Element]] = {}
    for run in dict.fromkeys(runs[label][0] for label in single):
        elements = {piece.element.label: piece.element for piece in run.pieces}.values()
        for is_own, group in itertools.groupby(elements, key=lambda element: element.label in single):
            if is_own and len(pieces := list(group)) > 1:
                joined |= {piece.label: pieces for piece in pieces}
    spans: dict[str, list[Element]] = {}
    for label, own in match.spans.items():
        pieces = joined.get(own[0].label, own) if len(own) == 1 else own
        spans[label if pieces is own else "+".join(piece.label for piece in pieces)] = pieces
    match.spans, match.is_regrouped = spans, bool(joined)


class _Finder:
    def __init__(self, structure: Structure) -> None:
        self.by_label = {folded(label): element for label, element in structure.elements.items()}
        self.storeys = [folded(storey.name) for storey in structure.storeys]
        self.by_mark: dict[str, list[Element]] = {}
        marks = {
            name: {folded(name), folded(mark_of(name))} for name in {e.section.name for e in self.by_label.values()}
        }
        for element in structure.elements.values():
            for mark in marks[element.section.name] if element.material.kind != "steel" else ():
                self.by_mark.setdefault(mark, []).append(element)
        self.taken: set[str] = set()

    def take_labels(self, match: Match, labels: Iterable[str]) -> None:
        kind = kind_of(match.line)
        for label in labels:
            found = [self.by_label[key] for key in matching(folded(label), self.by_label)]
            pieces = [self.by_label[key] for key in folded(label).split("+") if key in self.by_label]
            spans = {element.label if "*" in label else label: [element] for element in found}
            if not found and len(pieces) == label.count("+") + 1:
                spans = {label: pieces}
            if not spans:
                match.absent.append(label)
            for name, own in spans.items():
                if all(element.kind == kind for element in own):
                    match.spans[name] = own
                    self.taken.update(element.label for element in own)
                else:
                    match.misfits.append(name)

    def storey_count(self, member_id: str) -> int:
        return len(self._storeys_and_mark(member_id)[0]) or len(self.storeys) + 1

    def take_section(self, match: Match, ids: Collection[tuple[str, str]]) -> None:
        """A section is left to a member whose id is its very name, so a project can tell g1 from G1."""
        member = match.member
        storeys, mark = self._storeys_and_mark(member.id)
        for element in self.by_mark.get(mark, ()):
            is_free = element.label not in self.taken and element.kind == kind_of(match.line)
            is_own = member.id == element.section.name or (element.kind, element.section.name) not in ids
            if is_free and (folded(element.storey) in storeys if storeys else is_own):
                match.spans[element.label], match.by_section = [element], True
        self.taken.update(match.spans)

    def _storeys_and_mark(self, member_id: str) -> tuple[list[str], str]:
        """A schedule names a mark's rows for several storeys like 3F/C1 or 2F~5F/C1."""
        where, _, mark = folded(member_id).rpartition("/")
        first, _, last = where.partition("~")
        if folded(member_id) in self.by_mark or not {first, last or first} <= set(self.storeys):
            return [], folded(member_id)
        low, high = sorted(map(self.storeys.index, (first, last or first)))
        return self.storeys[low : high + 1], mark
