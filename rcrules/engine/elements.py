"""A member that stands for several elements is checked once for each, and shows the worst of every entry."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from rcrules.engine.results import CheckResult
from rcrules.members.base import Member, Section
from rcrules.members.loads import LoadRows, SectionLoads

_SEVERITY = {"not_applicable": 0, "pass": 1, "not_checked": 2, "fail": 3}
_SHARED = -1  # typed rows belong to every element


def each_alone(member: Member) -> dict[str, Member]:
    """By element: the member with that element's rows and lengths."""
    loaded = dict.fromkeys(member.element_of_place.values())
    if len(loaded) < 2 and not member.own_values:
        return {"": member}
    # Elements that have no rows of their own differ by their lengths at most.
    lengths = {tuple(values.items()): e for e, values in reversed(member.own_values.items()) if e not in loaded}
    elements = [*loaded, *reversed(lengths.values())]
    numbers = {element: number for number, element in enumerate(elements)}
    of_place = {place: numbers[element] for place, element in member.element_of_place.items() if place}
    loads = [_split(section.loads, of_place, len(elements)) for section in member.sections]
    return {
        element: replace(
            member,
            sections=[
                _section_of(section, own[number], member.own_values.get(element, {}))
                for section, own in zip(member.sections, loads, strict=True)
            ],
            element_of_place={},
            own_values={},
        )
        for element, number in numbers.items()
    }


def _section_of(section: Section, loads: SectionLoads, values: Mapping[str, float]) -> Section:
    model = section.model
    # An element mostly has its member's own lengths, and then keeps the model that equal sections share.
    is_same = all(key in model.model_fields_set and getattr(model, key) == value for key, value in values.items())
    return replace(section, loads=loads, model=model if is_same else model.changed(values))


def _split(loads: SectionLoads, of_place: Mapping[str, int], count: int) -> list[SectionLoads]:
    def parts(rows: LoadRows) -> list[LoadRows]:
        if not len(rows) or count == 1:
            return [rows] * count
        owner = np.array([of_place.get(place, _SHARED) for place in rows.places.tolist()])
        return [rows.take(np.flatnonzero((owner == number) | (owner == _SHARED))) for number in range(count)]

    return [SectionLoads(*own) for own in zip(*map(parts, vars(loads).values()), strict=True)]


def worst_entries(by_element: Mapping[str, Sequence[CheckResult]], order: Mapping[str, int]) -> list[CheckResult]:
    """`order` ranks the checks by id."""
    rivals: dict[tuple[str, str, str, int], list[tuple[str, CheckResult]]] = {}
    for element, entries in by_element.items():
        seen = Counter[tuple[str, str, str]]()
        for entry in entries:
            seen[key := (entry.id, entry.section, entry.part)] += 1
            rivals.setdefault((*key, seen[key]), []).append((element, entry))
    found = []
    for own in rivals.values():
        element, worst = max(own, key=lambda pair: _severity(pair[1]))
        if not worst.location and any(_severity(entry) != _severity(worst) for _, entry in own):
            worst.location = f"element {element}"
        found.append(worst)
    return sorted(found, key=lambda entry: (order.get(entry.id, len(order)), entry.status == "not_applicable"))


def _severity(entry: CheckResult) -> tuple[int, float]:
    endless = math.inf if entry.status == "fail" else 0.0
    return _SEVERITY[entry.status], endless if entry.ratio is None else entry.ratio
