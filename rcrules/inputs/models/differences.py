"""Where a member's size, strength or length is not the model's."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from rcrules.inputs.models.lengths import SAME_LENGTH, Lengths, typed_length
from rcrules.inputs.models.matching import Match
from rcrules.inputs.models.structure import Element, Shape

_SAME_SIZE = 1.0
_SAME_STRENGTH = 0.025  # 240 kgf/cm2 is called 24 MPa


class Difference(NamedTuple):
    member: str
    key: str
    given: float | None
    modelled: float | None  # None if the model's section has another form
    unit: str
    elements: list[str]


def scheduled_shapes(match: Match, is_turned: bool) -> list[Shape]:
    """The sizes of a member's sections, in the model's axes."""
    extents, found = match.line.extents, []
    for b, h, is_round in (extents(section.model) for section in match.member.sections) if extents else ():
        found.append(Shape(b, h, "circle") if is_round else Shape(h, b) if is_turned else Shape(b, h))
    return list(dict.fromkeys(found))


def differences_of(match: Match, lengths: Lengths, is_turned: bool) -> list[Difference]:
    member, found = match.member, dict[tuple[str, float | None, float | None, str], list[str]]()
    shapes, strengths = scheduled_shapes(match, is_turned), {section.model.fck for section in member.sections}
    for element in match.elements:
        for key, given, modelled in _of_size(shapes, element, is_turned):
            found.setdefault((key, given, modelled, "mm"), []).append(element.label)
        for given in sorted(strengths):
            if (fck := element.material.fck) and not math.isclose(given, fck, rel_tol=_SAME_STRENGTH):
                found.setdefault(("fck", given, fck, "MPa"), []).append(element.label)
    for key, given, modelled, label in _of_length(match, lengths):
        found[key, given, modelled, "mm"] = [label]
    return [Difference(member.id, *what, list(dict.fromkeys(labels))) for what, labels in found.items()]


def _of_size(shapes: list[Shape], element: Element, is_turned: bool) -> Iterator[tuple[str, float, float | None]]:
    modelled = element.section.shape
    if modelled is None or modelled.form == "other":
        return
    for shape in shapes:
        keys = ("diameter",) if shape.form == "circle" else ("h", "b") if is_turned else ("b", "h")
        for key, given, other in zip(keys, (shape.b, shape.h), (modelled.b, modelled.h), strict=False):
            if shape.form != modelled.form or abs(given - other) > _SAME_SIZE:
                yield key, given, other if shape.form == modelled.form else None


def _of_length(match: Match, lengths: Lengths) -> Iterator[tuple[str, float, float, str]]:
    """A typed length may be anything from the clear length to that between the nodes."""
    if not lengths.measured:
        return
    longest = lengths.longest
    label = next(label for label, each in lengths.measured.items() if each is longest)
    key, clear_key = match.line.length_keys
    for name, modelled in ((key, longest.length), (clear_key, longest.clear.most)):
        typed = typed_length(match.member, name)
        if typed and not longest.clear.least * (1 - SAME_LENGTH) <= typed <= modelled * (1 + SAME_LENGTH):
            yield name, typed, modelled, label
