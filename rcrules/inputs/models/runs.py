"""Chain elements into runs: beams from support to support, and columns from floor to floor.

Where the model leaves it open whether something holds a node, the run goes on.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from rcrules.inputs.models.geometry import direction, plan_direction, sine_between
from rcrules.inputs.models.structure import BEAM, COLUMN, SAME_LEVEL, Element, Kind, Structure

Joins = Collection[frozenset[str]]  # pairs of elements that are known to be pieces of one member

_STRAIGHT = math.cos(math.radians(20))
_BENT = math.cos(math.radians(60))  # enough where only two elements meet
ACROSS = math.sin(math.radians(20))
_MUCH_STIFFER = 3.0
_MOST_TIERS = 30


class Piece(NamedTuple):
    """An element between two of its neighbouring nodes."""

    element: Element
    start: str
    end: str
    length: float
    is_reversed: bool = False

    def turned(self) -> Piece:
        return Piece(self.element, self.end, self.start, self.length, not self.is_reversed)


@dataclass(eq=False)
class Run:
    pieces: list[Piece]
    held: tuple[bool, bool] = (True, True)  # whether something carries a beam's start, and its end

    @property
    def length(self) -> float:
        return math.fsum(piece.length for piece in self.pieces)

    @property
    def ends(self) -> tuple[str, str]:
        return self.pieces[0].start, self.pieces[-1].end

    @property
    def end_pieces(self) -> tuple[Piece, Piece]:
        """Each starts at an end of the run, and points into it."""
        return self.pieces[0], self.pieces[-1].turned()

    def cut(self, is_cut: Callable[[Piece, Piece], bool]) -> list[Run]:
        parts = [[self.pieces[0]]]
        for before, after in itertools.pairwise(self.pieces):
            if is_cut(before, after):
                parts.append([])
            parts[-1].append(after)
        return [self] if len(parts) == 1 else [Run(part) for part in parts]


def runs_by_element(structure: Structure, joins: Joins = ()) -> dict[str, list[Run]]:
    """An element has several runs if it is drawn across a support."""
    known = {*joins, *(frozenset(pair) for each in structure.design_members for pair in _touching(structure, each))}
    bearings = _bearings(structure)
    lines = list(_chains(structure, BEAM, bearings.__contains__, known))
    beams = _between_supports(structure, lines, bearings, known)
    found: dict[str, list[Run]] = {}
    for run in (*beams, *_chains(structure, COLUMN, _Floors(structure).holds, known)):
        if sum(piece.length for piece in run.pieces if piece.is_reversed) > run.length / 2:
            run = Run([piece.turned() for piece in reversed(run.pieces)], (run.held[1], run.held[0]))
        for label in dict.fromkeys(piece.element.label for piece in run.pieces):
            found.setdefault(label, []).append(run)
    return found


def is_in_line(structure: Structure, first: Piece, second: Piece, least: float = _STRAIGHT) -> bool:
    """Both pieces start at the node where they meet."""
    return _straightness(structure, first, second) > least


def has_beams_both_ways(structure: Structure, node: str) -> bool:
    ends = ((beam.nodes[0], beam.nodes[-1]) for beam in structure.meeting_at(node, BEAM))
    ways = [plan_direction(structure.nodes[start], structure.nodes[end]) for start, end in ends]
    return any(sine_between(ways[0], way) > ACROSS for way in ways[1:])


def _touching(structure: Structure, labels: Iterable[str]) -> Iterator[tuple[str, str]]:
    own = set(labels)
    for label in own:
        for node in structure.elements[label].nodes:
            yield from ((label, other.label) for other in structure.meeting_at(node) if other.label in own)


def _bearings(structure: Structure) -> set[str]:
    """Nodes on a column, a wall or the ground. A column that stands on a beam is a load."""
    nodes = structure.nodes
    columns = [each for each in structure.elements.values() if each.kind == COLUMN]
    lowest = min(map(structure.foot_level, columns), default=0.0) + SAME_LEVEL
    found = structure.supports | structure.walls.keys()
    for column in columns:
        foot = structure.foot_level(column)
        found.update(node for node in column.nodes if nodes[node][2] > foot or node in structure.springs)
        if foot < lowest and not structure.is_grounded:
            found.update(column.nodes)
    return found


class _Floors:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.is_bare = not structure.slabs and all(each.kind != BEAM for each in structure.elements.values())

    def holds(self, node: str) -> bool:
        """At a storey, a slab is taken to go with any beam or wall."""
        structure = self.structure
        if node in structure.slabs or node in structure.supports or has_beams_both_ways(structure, node):
            return True
        has_beam = bool(structure.meeting_at(node, BEAM))
        if not structure.storeys:
            return has_beam
        return (has_beam or node in structure.walls or self.is_bare) and structure.is_at_storey(node)


def _straightness(structure: Structure, first: Piece, second: Piece) -> float:
    one, other = (direction(structure.nodes[piece.start], structure.nodes[piece.end]) for piece in (first, second))
    return -(one[0] * other[0] + one[1] * other[1] + one[2] * other[2])


def _is_joined(first: Piece, second: Piece, joins: Joins) -> bool:
    labels = frozenset((first.element.label, second.element.label))
    return len(labels) == 2 and labels in joins


def _chains(structure: Structure, kind: Kind, stops: Callable[[str], bool], joins: Joins) -> Iterator[Run]:
    pieces = [
        Piece(element, start, end, math.dist(structure.nodes[start], structure.nodes[end]))
        for element in structure.elements.values()
        if element.kind == kind
        for start, end in itertools.pairwise(element.nodes)
    ]
    leaving: dict[str, dict[int, Piece]] = {}
    for number, piece in enumerate(pieces):
        leaving.setdefault(piece.start, {})[number] = piece
        leaving.setdefault(piece.end, {})[number] = piece.turned()
    partner: dict[tuple[int, str], int] = {}
    for node, own in leaving.items():
        if len(own) > 1 and not stops(node):
            least = _BENT if len(own) == 2 else _STRAIGHT
            pairs = [
                (2.0 if _is_joined(own[a], own[b], joins) else _straightness(structure, own[a], own[b]), a, b)
                for a, b in itertools.combinations(own, 2)
            ]
            for fit, a, b in sorted(pairs, reverse=True):
                if fit > least and (a, node) not in partner and (b, node) not in partner:
                    partner[a, node], partner[b, node] = b, a
    taken: set[int] = set()

    def onward(number: int, node: str) -> Iterator[Piece]:
        while (number := partner.get((number, node), number)) not in taken:
            taken.add(number)
            yield leaving[node][number]
            node = leaving[node][number].end

    for number, piece in enumerate(pieces):
        if number not in taken:
            taken.add(number)
            before = [each.turned() for each in onward(number, piece.start)]
            yield Run([*reversed(before), piece, *onward(number, piece.end)])


class _Carrier(NamedTuple):
    tier: int
    is_girder: bool  # it rests on bearings alone
    inertia: float
    stiffness: float

    @classmethod
    def of(cls, run: Run, tier: int, is_girder: bool) -> _Carrier:
        shapes = [piece.element.section.shape for piece in run.pieces]
        inertia = min(shape.b * shape.h**3 if shape else 0.0 for shape in shapes)
        return cls(tier, is_girder, inertia, inertia / max(run.length, 1.0) ** 3)

    def carries(self, other: _Carrier) -> bool:
        if self.tier < other.tier:
            return self.is_girder or self.inertia >= other.inertia > 0
        return self.stiffness > _MUCH_STIFFER * other.stiffness > 0


def _between_supports(structure: Structure, waiting: list[Run], bearings: set[str], joins: Joins) -> list[Run]:
    """Follow the load path upward: girders rest on bearings, beams on girders, and so on, tier by tier."""
    carriers: dict[str, list[_Carrier]] = {}
    settled: list[Run] = []

    def cut(run: Run, tier: int) -> list[Run]:
        if len(run.pieces) == 1 or all(map(structure.columns_below, run.ends)):
            return [run]
        own = _Carrier.of(run, tier, False)
        return run.cut(
            lambda before, after: (
                any(each.carries(own) for each in carriers.get(after.start, ()))
                and not _is_joined(before, after, joins)
            )
        )

    for tier in range(_MOST_TIERS):
        waiting = [part for run in waiting for part in cut(run, tier)]
        for run in waiting:
            start, end = (node in bearings or node in carriers for node in run.ends)
            run.held = start, end
        ready = (
            [run for run in waiting if all(run.held)]
            or [run for run in waiting if not bearings.isdisjoint(run.ends)]
            or [run for run in waiting if any(run.held)]
        )
        if not ready:
            break
        chosen = set(ready)
        waiting = [run for run in waiting if run not in chosen]
        for run in sorted(ready, key=lambda run: -_Carrier.of(run, tier, False).stiffness):
            for part in cut(run, tier):
                if part is not run:
                    part.held = (part.ends[0] != run.ends[0] or run.held[0], part.ends[1] != run.ends[1] or run.held[1])
                is_girder = all(node in bearings for node, held in zip(part.ends, part.held, strict=True) if held)
                carrier = _Carrier.of(part, tier, is_girder)
                for node in (part.ends[0], *(piece.end for piece in part.pieces)):
                    carriers.setdefault(node, []).append(carrier)
                settled.append(part)
    return [*settled, *waiting]
