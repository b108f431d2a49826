"""The legs of a flanged wall as they are written, and where they meet."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations
from typing import Annotated, Any, NamedTuple, Self

from pydantic import BeforeValidator, Field, model_validator

from rcrules.mechanics.blocks import Spot
from rcrules.members.fields import Distance, Offset, Part, SpacedBars, Spacing, Thickness
from rcrules.members.wall.straight import BarGroup, Curtains, Ties
from rcrules.validation import FieldError

# In mm. Coordinates that differ by less are the same, as after a change of units.
_SAME = 0.5
_SHORTEST = 100.0
_PLACING = ("name", "start", "end")


def _as_text(value: Any) -> Any:
    return str(value) if isinstance(value, int) else value


class Leg(Part):
    """A centre line, with the keys in which it differs from its wall."""

    name: Annotated[str, BeforeValidator(_as_text)] = ""
    start: Annotated[tuple[Offset, Offset], Field(alias="from")]
    end: Annotated[tuple[Offset, Offset], Field(alias="to")]
    thickness: Thickness | None = None
    vertical: SpacedBars | None = None
    horizontal: SpacedBars | None = None
    curtains: Curtains | None = None
    end_bars: BarGroup | None = None
    end_spacing: Spacing | None = None
    end_ties: Ties | None = None
    boundary_length: Distance | None = None
    boundary_below: bool | None = None

    @model_validator(mode="after")
    def _is_square(self) -> Self:
        shorter, longer = sorted(abs(a - b) for a, b in zip(self.start, self.end, strict=True))
        if shorter >= _SAME:
            raise ValueError("the leg is skew: `from` and `to` must have the same x or the same y")
        if longer < _SHORTEST:
            raise ValueError("the leg is too short to be plausible; if it is in another unit, write the unit")
        return self

    @property
    def own_keys(self) -> dict[str, Any]:
        return {key: value for key, value in self if key not in _PLACING and value is not None}


class Line(NamedTuple):
    """It runs along x if `axis` is 0 and along y if it is 1, from `low` to `high`. `level` is the other coordinate."""

    name: str
    axis: int
    level: float
    low: float
    high: float

    def spot(self, along: float, across: float = 0.0) -> Spot:
        return (self.level + across, along) if self.axis else (along, self.level + across)

    def tip(self, sign: int) -> Spot:
        return self.spot(self.high if sign > 0 else self.low)

    def holds(self, spot: Spot) -> bool:
        return spot[1 - self.axis] == self.level and self.low <= spot[self.axis] <= self.high


def lines_of(legs: Sequence[Leg]) -> list[Line]:
    seen: tuple[list[float], list[float]] = [], []

    def snapped(value: float, axis: int) -> float:
        seen[axis].append(value)
        return next(each for each in seen[axis] if abs(each - value) < _SAME)

    lines = []
    for number, leg in enumerate(legs, start=1):
        axis = int(abs(leg.start[0] - leg.end[0]) < _SAME)
        low, high = sorted(snapped(spot[axis], axis) for spot in (leg.start, leg.end))
        lines.append(Line(leg.name or f"leg {number}", axis, snapped(leg.start[1 - axis], 1 - axis), low, high))
    return lines


def junctions_of(lines: Sequence[Line]) -> dict[Spot, list[int]]:
    """Each point where centre lines meet, with the places of those lines."""
    spots = [line.tip(sign) for line in lines for sign in (-1, 1)]
    spots += [first.spot(second.level) for first, second in combinations(lines, 2) if first.axis != second.axis]
    meeting = {spot: [i for i, line in enumerate(lines) if line.holds(spot)] for spot in sorted(spots)}
    return {spot: places for spot, places in meeting.items() if len(places) > 1}


def check_lines(lines: Sequence[Line]) -> None:
    """The legs must form one open shape."""
    if len({line.axis for line in lines}) < 2:
        raise FieldError("legs", "the legs are all parallel; give a straight wall by its `length`")
    for first, second in combinations(lines, 2):
        if first.name == second.name:
            raise FieldError("legs", f"two legs are named '{first.name}'")
        in_line = (first.axis, first.level) == (second.axis, second.level)
        if in_line and max(first.low, second.low) < min(first.high, second.high):
            raise FieldError("legs", f"the legs '{first.name}' and '{second.name}' lie on each other")
    piece = list(range(len(lines)))
    for places in junctions_of(lines).values():
        joined = {piece[i] for i in places}
        if len(joined) < len(places):
            raise FieldError("legs", "the legs close into a box; only open shapes, such as L, T and C, are checked")
        piece = [min(joined) if each in joined else each for each in piece]
    if apart := [line.name for line, each in zip(lines, piece, strict=True) if each]:
        advice = "a leg is joined where it reaches the centre line of another"
        raise FieldError("legs", f"the leg '{apart[0]}' is apart from '{lines[0].name}': {advice}")
