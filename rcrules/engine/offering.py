"""Evaluate what members offer to those that name them, before any check runs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rcrules.engine.cell_arrays import CellArrays
from rcrules.engine.values import Values
from rcrules.members.base import Combine, Member, MemberType
from rcrules.members.catalogue import catalogue
from rcrules.members.offers import OWN_OFFER
from rcrules.rulebook.arithmetic import Array
from rcrules.rulebook.formula import FormulaError
from rcrules.rulebook.rules import Edition
from rcrules.rulebook.soundness import kinds_in

Elements = Mapping[Member, Mapping[str, Member]]


def named_by(member: Member, elements: Mapping[str, Member]) -> dict[str, Member]:
    """Its own id means the member itself, which may be a variant of the project's."""
    ids = (name.id for each in elements.values() for section in each.sections for name in section.model.named_members())
    return {name: member if name == member.id else member.others[name] for name in ids}


def offers_to(
    named: Mapping[Member, Mapping[str, Member]], elements: Elements, edition: Edition, combine: Combine
) -> dict[Member, dict[str, Sequence[Any]]]:
    """For each element of the members in `named`: by id, the offers of all the elements of what it names."""
    wholes = dict.fromkeys(each for member, others in named.items() for each in (member, *others.values()))
    offered: dict[Member, Sequence[Any]] = {}
    for member_type in dict.fromkeys(whole.type for whole in wholes):
        own = [each for whole in wholes if whole.type is member_type for each in elements[whole].values()]
        offered |= _evaluate(member_type, own, edition, combine)
    of_whole = {whole: [item for each in elements[whole].values() for item in offered[each]] for whole in wholes}
    return {
        element: {OWN_OFFER: offered[element]} | {name: of_whole[other] for name, other in others.items()}
        for member, others in named.items()
        for element in elements[member].values()
    }


def _evaluate(
    member_type: MemberType, members: Sequence[Member], edition: Edition, combine: Combine
) -> dict[Member, Sequence[Any]]:
    offer = member_type.offer
    assert offer
    cuts = {member: list(offer.cut(member, combine)) for member in members}
    arrays = CellArrays(member_type.scopes[offer.scope].layout, [cell for cells in cuts.values() for cell in cells])
    book = kinds_in(edition, member_type.name, catalogue().scopes[member_type.name][offer.scope]).book
    values = Values(book.hopeful if offer.at_best else book, arrays)
    by_cell = [np.split(_on_rows(values, name), arrays.first_row[1:]) for name in offer.names] if arrays.cells else []
    found = (dict(zip(offer.names, own, strict=True)) for own in zip(*by_cell, strict=True))
    return {member: offer.gather(member, [(cell, next(found)) for cell in cells]) for member, cells in cuts.items()}


def _on_rows(values: Values, name: str) -> Array:
    try:
        values.book.closure([name])
    except FormulaError:  # the edition has no rule for it
        return np.full(len(values.source.cell_of_row), np.nan)
    return values.at(name, on_rows=True)
