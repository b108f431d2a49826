"""One cell for each group of main bars, with what their development and lap lengths depend on."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from rcrules.members.base import Cell, Layout, Scope, Section


@dataclass(eq=False, kw_only=True)
class Anchored(Cell):
    db: float | None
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


def development_scope(groups: Callable[[Section], Iterable[Anchored]]) -> Scope:
    return Scope(Layout(Anchored, lambda member, _: (cell for each in member.sections for cell in groups(each))))
