"""Cover is checked for each kind of bar, because codes ask more of it over large bars."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from rcrules.members.base import Cell, Combine, Layout, Member, Scope

# A part's name, its clear cover, and its largest bar if that is known.
Covered = tuple[str, float, float | None]


@dataclass(eq=False, kw_only=True)
class CoverCell(Cell):
    clear_cover: float
    db: float | None


def cover_scope(covers: Callable[[Any], Iterable[Covered]]) -> Scope:
    """`covers` takes a section's model."""

    def cut(member: Member, combine: Combine) -> Iterator[CoverCell]:
        for section in member.sections:
            for part, clear_cover, diameter in covers(section.model):
                yield CoverCell(section, part, clear_cover=clear_cover, db=diameter)

    return Scope(Layout(CoverCell, cut))
