"""How a project's members cover its model, for reports."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rcrules import units
from rcrules.inputs.forces.messages import some
from rcrules.inputs.models import messages
from rcrules.inputs.models.differences import Difference
from rcrules.inputs.models.structure import Structure
from rcrules.text import Text

Table = tuple[Text, list[Text], list[list[str]]]


class Covered(NamedTuple):
    id: str
    by_section: bool
    sections: list[str]
    lengths: dict[str, tuple[float, float]]  # by span: from node to node, and the least clear length


@dataclass(eq=False)
class Coverage:
    structure: Structure
    system: str
    members: list[Covered] = field(default_factory=list)
    differences: list[Difference] = field(default_factory=list)
    uncovered: dict[tuple[str, str], list[str]] = field(default_factory=dict)  # labels, by section and kind

    @property
    def file(self) -> str:
        return self.structure.file

    def warnings(self) -> Iterator[Text]:
        for each in self.differences:
            given, modelled = self._shown(each)
            yield (messages.OTHER_FORM if each.modelled is None else messages.DIFFERS).format(
                id=each.member, key=each.key, given=given, modelled=modelled, file=self.file, labels=some(each.elements)
            )
        if self.uncovered:
            count, sections = sum(map(len, self.uncovered.values())), [name for name, _ in self.uncovered]
            yield messages.UNCOVERED.format(count=f"{count:,}", file=self.file, sections=some(sections))

    def tables(self) -> list[Table]:
        """Each with its title, headings and rows."""
        matched = [
            [each.id, ", ".join(each.sections), listing(each.lengths)]
            + [shown_range(values, self.system) for values in zip(*each.lengths.values(), strict=True)]
            for each in self.members
        ]
        differing = [[each.member, each.key, *self._shown(each), listing(each.elements)] for each in self.differences]
        uncovered = [[*what, listing(labels)] for what, labels in self.uncovered.items()]
        found = (
            (messages.MATCH_TABLE, messages.MATCH_HEADINGS, matched),
            (messages.DIFFERENCE_TABLE, messages.DIFFERENCE_HEADINGS, differing),
            (messages.UNCOVERED_TABLE, messages.UNCOVERED_HEADINGS, uncovered),
        )
        return [(title, list(headings), rows) for title, headings, rows in found if rows]

    def to_dict(self) -> dict[str, Any]:
        members = [
            {
                "id": each.id,
                "matched_by": "section" if each.by_section else "elements",
                "sections": each.sections,
                "elements": list(each.lengths),
                "lengths": [self._number(length, "mm") for length, _ in each.lengths.values()],
                "clear_lengths": [self._number(clear, "mm") for _, clear in each.lengths.values()],
            }
            for each in self.members
        ]
        differences = [
            {
                "member": each.member,
                "key": each.key,
                "given": self._number(each.given, each.unit),
                "model": self._number(each.modelled, each.unit),
                "unit": units.display_unit(each.unit, self.system),
                "elements": each.elements,
            }
            for each in self.differences
        ]
        uncovered = [{"section": name, "type": kind, "elements": own} for (name, kind), own in self.uncovered.items()]
        found = {"members": members, "differences": differences, "uncovered": uncovered}
        return {"file": self.file, "program": self.structure.program, **found}

    def _number(self, value: float | None, unit: str) -> float | None:
        factor = units.parse_unit(units.display_unit(unit, self.system)).factor
        return None if value is None else float(f"{value / factor:.6g}")

    def _shown(self, difference: Difference) -> list[str]:
        values = (difference.given, difference.modelled)
        return ["-" if value is None else units.show(value, difference.unit, self.system) for value in values]


def shown_range(lengths: Sequence[float], system: str) -> str:
    return " ~ ".join(dict.fromkeys(units.show(value, "mm", system) for value in (min(lengths), max(lengths))))


def listing(labels: Iterable[str]) -> str:
    """As `elements` reads it, with runs of numbers like 101to106."""
    groups: list[list[str]] = []
    for label in labels:
        if groups and label.isdecimal() and str(int(label) - 1) == groups[-1][-1]:
            groups[-1].append(label)
        else:
            groups.append([label])
    return ", ".join(f"{group[0]}to{group[-1]}" if len(group) > 2 else ", ".join(group) for group in groups)
