"""One cell for each group of main bars, with what their development and lap lengths depend on."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from rcrules.members.base import Cell, Layout, Scope, Section
from rcrules.notation import Bar


@dataclass(eq=False, kw_only=True)
class Anchored(Cell):
    db: float | None
    # The bars of the group. Each size and grade among them is checked with its own `db` and `fy`.
    bars: Sequence[Bar] = ()
    fy: float | None = None  # without it or `bars`, the member's highest grade
    bar_cover: float
    bar_gap: float | None
    concrete_below: float = 0.0
    A_across: float = 0.0
    s_across: float | None = None
    bar_count: int | None = None
    bw: float | None = None
    # The length that the member's own shape leaves, as in a footing.
    embedded: float | None = None
    hooked: bool = False

    def __post_init__(self) -> None:
        self.fy = self.fy or self.section.model.fy_highest

    @property
    def l_straight(self) -> float | None:
        return self._available(self.section.model.available.straight, is_hook=False)

    @property
    def l_hook(self) -> float | None:
        return self._available(self.section.model.available.hook, is_hook=True)

    def _available(self, stated: float | None, *, is_hook: bool) -> float | None:
        embedded = self.embedded if self.hooked == is_hook else None
        return min((length for length in (stated, embedded) if length is not None), default=None)

    @property
    def hook_cover(self) -> float | None:
        return None if self.embedded is None else self.section.model.cover

    l_compression = property(lambda self: self.section.model.available.compression)
    l_lap = property(lambda self: self.section.model.available.lap)
    l_compression_lap = property(lambda self: self.section.model.available.compression_lap)


Group = TypeVar("Group", bound=Anchored)


def each_bar(groups: Iterable[Group]) -> Iterator[Group]:
    """A cell for each size and grade in a group. They share its name, so the worst of them is reported."""
    for group in groups:
        kinds = {(bar.diameter, group.section.model.yield_of(bar)) for bar in group.bars}
        if len(kinds) < 2 and kinds <= {(group.db, group.fy)}:
            yield group
        else:
            yield from (replace(group, db=db, fy=fy, bars=()) for db, fy in sorted(kinds, reverse=True))


def development_scope(groups: Callable[[Section], Iterable[Anchored]]) -> Scope:
    return Scope(Layout(Anchored, lambda member, _: (c for each in member.sections for c in each_bar(groups(each)))))
