"""Whether a table's stations cover a span or a column, and the length that they give it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from rcrules.inputs.forces import messages, stations
from rcrules.inputs.forces.rows import Spot
from rcrules.members.base import Member
from rcrules.members.reading import Line
from rcrules.notation import zone_of
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

# Stations may stop at the face of a support: this share of the length from its centre, or this far in mm.
_FACE_SHARE, _FACE = 0.1, 600.0
_DEEPEST_BEAM = 1500.0  # by which a column's stations and its `length` may differ
_SLACK = 0.05
_NEAR_MIDDLE = 0.1
_HIDDEN_SHARE = 0.02  # of the moment at two stations, by which a peak between them may exceed it
_PLAUSIBLE_LENGTHS = (500.0, 50_000.0)
_USUAL_UNITS = (1.0, 10.0, 25.4, 304.8, 1000.0)  # in mm

# The M and V of some spots: a row for each spot, and a column for each load that they all have.
Diagram = Callable[[Sequence[int]], tuple[Array, Array]]


@dataclass
class Span:
    """An element of a member, or the pieces of one, with the spots that the tables have in it."""

    member: Member
    label: str
    pieces: list[list[int]]
    spots: Sequence[Spot]  # of all the tables
    diagram: Diagram
    is_alone: bool  # the member has no other

    @cached_property
    def numbers(self) -> list[int]:
        return [number for piece in self.pieces for number in piece]

    @cached_property
    def fractions(self) -> dict[int, float | None]:
        pieces = [[self.spots[number] for number in piece] for piece in self.pieces]
        found = stations.fractions(pieces, self.member.piece_lengths if len(pieces) > 1 else {})
        return dict(zip(self.numbers, found, strict=True))

    @property
    def is_plain(self) -> bool:
        return self.spots[self.numbers[0]].element.family == "plain"

    @property
    def line(self) -> Line | None:
        return self.member.type.reading.line

    @property
    def model(self) -> Any:
        return self.member.sections[0].model

    @property
    def is_cantilever(self) -> bool:
        return self.line is not None and self.line.support(self.model) == "cantilever"

    @property
    def is_upright(self) -> bool:
        return self.line is not None and self.line.is_upright

    @property
    def length(self) -> float | None:
        return self._given(self.line.length_keys[0]) if self.line else None

    @property
    def clear_span(self) -> float | None:
        return self._given(self.line.length_keys[1]) if self.line and not self.is_upright else None

    def _given(self, key: str) -> float | None:
        """A length that the user or a model gave."""
        own: float | None = getattr(self.model, key)
        return self.member.own_values.get(self.label, {}).get(key, own)

    @cached_property
    def reach(self) -> tuple[float, float] | None:
        """From the I node to the first station and to the last, in the table's unit."""
        pieces = [[d for n in piece if (d := self.spots[n].distance) is not None] for piece in self.pieces]
        return (max(map(min, pieces)), sum(map(max, pieces))) if all(pieces) else None

    @cached_property
    def unit(self) -> float | None:
        """That of the stations in mm, if the table states it."""
        return 1.0 if all(self.spots[number].is_measured for number in self.numbers) else None

    def in_order(self, numbers: Sequence[int]) -> list[int]:
        return sorted(numbers, key=lambda number: (self.fractions[number] or 0.0, self.spots[number].repeat))


def doubts(span: Span) -> Iterator[Text]:
    """Why some part of the span may have no forces."""
    has_span = bool(span.member.type.uniform_unit)
    if span.is_plain:
        is_placed = span.reach and all(span.spots[n].distance is not None for n in span.numbers)
        if has_span and is_placed and len(span.numbers) > 1:
            yield from _misfit(span)
        if has_span and _has_ends_only(span):
            yield messages.ENDS_ONLY
    elif not all(stations.has_both_ends([span.spots[number] for number in piece]) for piece in span.pieces):
        yield messages.END_MISSING
    else:
        yield from _misfit(span)
        if has_span or (span.line and span.line.is_loaded_between_ends(span.model)):
            if _has_ends_only(span) and not _is_sheared_spandrel(span):
                yield messages.ENDS_ONLY
            elif not span.is_cantilever and _hides_peak(span):
                yield messages.PEAK_BETWEEN


def lengths(span: Span) -> Mapping[str, float]:
    """The lengths that the stations give, where nothing else has."""
    if not span.line or span.is_plain or span.length or not span.reach or not span.unit:
        return {}
    first, last = span.reach
    if not _PLAUSIBLE_LENGTHS[0] <= last - first <= last + first <= _PLAUSIBLE_LENGTHS[1]:
        return {}
    # The shear that a frame's end strengths cause falls with the clear length, which stations may overstate.
    if span.line.is_ductile(span.model) and not span.clear_span:
        return {}
    if span.is_upright:
        return {"length": last}
    if span.line.has_several_spans(span.model) or not _looks_whole(span):
        return {}
    # A first station off the node is at a support's face. The far support is taken to be as wide.
    whole, clear = last if span.is_cantilever else last + first, span.clear_span
    return {"span": max(whole, clear)} if clear else {"span": whole} | ({"clear_span": last - first} if first else {})


def _has_ends_only(span: Span) -> bool:
    if span.is_cantilever:
        return False
    # From the middle of the list, where a station that settles it usually is.
    half = len(span.numbers) // 2
    for number in span.numbers[half:] + span.numbers[:half]:
        name = span.spots[number].section
        zones = stations.zones_named(name) if name else stations.zones_at(span.fractions[number])
        if not zones or "mid" in zones:
            return False
    middles = [section for section in span.member.sections if zone_of(section.name) in ("mid", "all", None)]
    if span.is_plain and not (middles and span.is_alone):
        return bool(middles) and span.label.casefold() != span.member.id.casefold()
    return not any(len(each.loads.factored) or len(each.loads.cases) or len(each.loads.uniform) for each in middles)


def _is_sheared_spandrel(span: Span) -> bool:
    """A spandrel's table never has a middle, so its shears must show whether the moment peaks there."""
    return {span.spots[n].part for n in span.numbers} == {"left", "right"} and bool(span.diagram(span.numbers)[1].any())


def _misfit(span: Span) -> Iterator[Text]:
    """Compare the stations with the length that is given. That of a group may be its longest element's."""
    is_column = span.is_upright
    whole, clear = span.length, span.clear_span
    if not span.reach or not (length := whole or clear):
        return
    first, last = span.reach
    if is_column:
        near = far = min(_DEEPEST_BEAM, length / 2.5)
    else:
        near = far = max(_FACE_SHARE * length, min(_FACE, length / 4))
    excess = _SLACK * length + (0.0 if whole and not is_column else _DEEPEST_BEAM)

    def is_short(unit: float) -> bool:
        if clear and (last - first) * unit >= (1 - _SLACK) * clear:
            return False
        # A wide support at I makes one at J likely.
        offset = first * unit if first * unit <= min(2 * near, length / 4) else 0.0
        return first * unit > max(near, offset) or length - last * unit > max(far, offset + _SLACK * length)

    def is_long(unit: float) -> bool:
        return (last - first) * unit > length + excess

    units = (span.unit,) if span.unit else (*_USUAL_UNITS, length, length / 100)
    if any(not is_short(unit) and not is_long(unit) for unit in units):
        return
    if span.unit and is_long(span.unit):
        yield messages.STATIONS_LONG
    elif span.is_alone or span.label in span.member.own_values or not (is_column or _looks_whole(span)):
        yield messages.STATIONS_SHORT


def _looks_whole(span: Span) -> bool:
    """Whether the forces at the first and last stations are those of supports, or of a cantilever's root and tip."""
    moments, shears = span.diagram(span.in_order(span.numbers))
    if not moments.size or not span.reach:
        return False
    ends = moments[[0, -1]]
    if span.is_cantilever:
        least, most = sorted(np.abs(ends).max(axis=1))
        return bool(least < _HIDDEN_SHARE * most)
    bulge = moments - ends.mean(axis=0)
    rise = np.take_along_axis(bulge, np.abs(bulge).argmax(axis=0)[None], axis=0)[0]
    drop = np.abs(shears[-1] - shears[0])
    # At the face of a simple support, a parabola has risen by four times the offset's share of the span.
    at_face = _SLACK + 6 * span.reach[0] / (span.reach[1] or 1.0)
    is_held = (ends * np.sign(rise)).max(axis=0) <= at_face * np.abs(rise)
    return len(moments) > 2 and bool((is_held & (shears[0] * shears[-1] < 0) & (drop >= drop.max() / 2)).any())


def _hides_peak(span: Span) -> bool:
    """Whether the moment peaks well above the stations on each side of the middle, or at the ends of a piece."""
    at = {number: fraction or 0.0 for number, fraction in span.fractions.items()}
    has_middle = any(abs(fraction - 0.5) <= _NEAR_MIDDLE for fraction in at.values())
    for piece in span.pieces:
        if has_middle and len(piece) > 2:
            continue
        for left, right in pairwise(span.in_order(piece)):
            if len(piece) == 2 or at[left] < 0.5 < at[right]:
                moments, shears = span.diagram([left, right])
                is_peaked = shears[0] * shears[1] < 0
                if not is_peaked.any():
                    continue
                reach = span.reach[1] * span.unit if span.reach and span.unit else None
                length = span.length or span.clear_span or reach
                slopes = np.abs(shears[:, is_peaked])
                rise = slopes.min(axis=0) ** 2 / slopes.sum(axis=0) / 2 * (at[right] - at[left])
                if not length or rise.max() * length > _HIDDEN_SHARE * np.abs(moments).max():
                    return True
    return False
