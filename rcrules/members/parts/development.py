"""One cell for each group of main bars, with what their development and lap lengths depend on."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, fields, make_dataclass, replace
from operator import attrgetter
from typing import TypeVar

from rcrules.members.base import Cell, Combine, Layout, Member, Scope, Section
from rcrules.notation import Bar


@dataclass(eq=False, kw_only=True)
class Anchored(Cell):
    db: float | None = None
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
    # A column's ties as Av/(h*s), in the direction in which that is least.
    tie_ratio: float | None = None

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

    # A base's own shape gives its hooks their cover.
    @property
    def hook_side_cover(self) -> float | None:
        return self.section.model.available.hook_side_cover if self.embedded is None else None

    hook_tail_cover = property(lambda self: self.section.model.available.hook_tail_cover)
    l_compression = property(lambda self: self.section.model.available.compression)
    l_lap = property(lambda self: self.section.model.available.lap)
    l_compression_lap = property(lambda self: self.section.model.available.compression_lap)


Group = TypeVar("Group", bound=Anchored)


def each_bar(groups: Iterable[Group]) -> Iterator[Group]:
    """A cell for each size and grade in a group. They share its name, so the worst of them is reported."""
    for group in groups:
        kinds = {(bar.diameter, group.section.model.yield_of(bar)) for bar in set(group.bars)}
        if len(kinds) < 2 and kinds <= {(group.db, group.fy)}:
            yield group
        else:
            yield from (replace(group, db=db, fy=fy, bars=()) for db, fy in sorted(kinds, reverse=True))


def development_scope(groups: Callable[[Section], Iterable[Anchored]]) -> Scope:
    return Scope(Layout(Anchored, lambda member, _: (c for each in member.sections for c in each_bar(groups(each)))))


def face_development_scope(
    groups: Callable[[Section], Iterable[Anchored]], faces: Layout, face_of: Callable[[Section, str], Cell]
) -> Scope:
    """Each group is also the face that it reinforces, whose loads say how hard the bars work.

    The loads are combined only for a member that gives a length or has laps.
    """
    extra = [("is_idle", bool, False)]
    face_bars = make_dataclass("FaceBars", extra, bases=(Anchored, faces.cell), eq=False, kw_only=True)

    of_group = [name for name in _fields(Anchored) if name not in ("bars", "bw", "rows")]
    of_face = [name for name in _fields(faces.cell) if name not in of_group]
    names, group_values, face_values = (*of_group, *of_face), attrgetter(*of_group), attrgetter(*of_face)

    def cut(member: Member, combine: Combine) -> Iterator[Cell]:
        asks = any(each.model.lapped or each.model.available.model_fields_set for each in member.sections)
        loaded = {(face.section, face.part): face for face in faces.cut(member, combine)} if asks else {}
        for section in member.sections:
            for group in each_bar(groups(section)):
                face = loaded.get((section, group.part)) or face_of(section, group.part)
                values = dict(zip(names, group_values(group) + face_values(face), strict=True))
                values["bw"], values["is_idle"] = getattr(face, "bw", None), bool(face.idle and not len(face.rows))
                yield face_bars(**values)

    return Scope(replace(faces, cell=face_bars, cut=cut))


def _fields(cell: type[Cell]) -> list[str]:
    return [field.name for field in fields(cell)]
