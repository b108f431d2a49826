"""The section of a flanged wall: its legs as straight walls, its concrete, and its bars."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations, pairwise
from typing import Any

from rcrules.mechanics.blocks import Block, Spot, boundary, gross_section, merged
from rcrules.members.parts.interaction import Outline, Point
from rcrules.members.wall.legs import Leg, Line, junctions_of, lines_of
from rcrules.members.wall.straight import StraightWall
from rcrules.notation import Bar
from rcrules.validation import FieldError

_NO_END: dict[str, Any] = {"end_bars": None, "end_ties": None, "boundary_length": None}


class LegWall(StraightWall):
    """Its `length` is out to out."""

    line: Line
    joined: dict[int, float]  # by the sign of a joined end: how far the concrete runs on

    @property
    def name(self) -> str:
        return self.line.name

    @property
    def free_ends(self) -> tuple[int, ...]:
        return tuple(sign for sign in (1, -1) if sign not in self.joined)

    def run_on(self, sign: int) -> float:
        return self.joined.get(sign, 0.0)

    def placed(self, across: float, along: float) -> Spot:
        """A point of the straight wall, on the axes of the legs."""
        return self.line.spot(self.line.low - self.run_on(-1) + self.length / 2 + along, across)

    def end_face(self, sign: int) -> list[Spot]:
        return [self.placed(side * self.thickness / 2, sign * self.length / 2) for side in (-1, 1)]

    @cached_property
    def block(self) -> Block:
        return Block.between(*self.end_face(-1)[0], *self.end_face(1)[1])


class Flanged:
    """Everything is on the axes of the legs, except `outline`, which is about the centroid."""

    def __init__(self, wall: StraightWall, legs: Sequence[Leg], corner_bars: Sequence[Bar]) -> None:
        self._wall, self._corner_bars = wall, corner_bars
        lines = lines_of(legs)
        self._meeting = junctions_of(lines)
        halves = [(leg.thickness or wall.thickness) / 2 for leg in legs]
        self.legs = []
        for leg, line in zip(legs, lines, strict=True):
            joined = {
                sign: max((halves[i] for i in places if lines[i].axis != line.axis), default=0.0)
                for sign in (1, -1)
                if (places := self._meeting.get(line.tip(sign)))
            }
            own = leg.own_keys | (_NO_END if len(joined) == 2 else {})
            shared = {key: getattr(wall, key) for key in StraightWall.model_fields}
            placing: dict[str, Any] = {
                "line": line,
                "joined": joined,
                "length": line.high - line.low + sum(joined.values()),
            }
            straight = LegWall.model_construct(wall.model_fields_set | own.keys(), **shared | own | placing)
            self.legs.append(straight.with_grades(wall.fy, wall.fyt, wall._grades))
        self.blocks = merged([leg.block for leg in self.legs])
        self.gross = gross_section(self.blocks)

    @property
    def junctions(self) -> dict[Spot, list[LegWall]]:
        """The points where legs meet at a right angle."""
        meeting = {spot: [self.legs[i] for i in places] for spot, places in self._meeting.items()}
        return {spot: legs for spot, legs in meeting.items() if len({leg.line.axis for leg in legs}) > 1}

    def along(self, axis: int) -> list[LegWall]:
        return [leg for leg in self.legs if leg.line.axis == axis]

    def depth(self, axis: int) -> float:
        edges = [edge for block in self.blocks for edge in block.edges[axis::2]]
        return max(edges) - min(edges)

    def share(self, leg: LegWall) -> float:
        """Of the shear along the leg."""
        return leg.block.area / math.fsum(each.block.area for each in self.along(leg.line.axis))

    @cached_property
    def perimeter(self) -> float:
        points = boundary(self.blocks)
        return math.fsum(math.dist(*side) for side in pairwise([*points, points[0]]))

    def overhang(self, axis: int) -> float:
        """Of the legs along an axis: the most that lies beyond a web's face, or half the way to the next web."""
        found = [0.0]
        for run in self._runs(axis):
            webs = sorted(
                leg.block.edges[axis::2]
                for spot, legs in self.junctions.items()
                for leg in legs
                if leg.line.axis != axis and any(each.line.holds(spot) for each in run)
            )
            found += [webs[0][0] - run[0].line.low, run[-1].line.high - max(far for _, far in webs)]
            found += [(second[0] - first[1]) / 2 for first, second in pairwise(webs)]
        return max(found)

    def _runs(self, axis: int) -> list[list[LegWall]]:
        """Legs that continue each other make one flange."""
        runs: list[list[LegWall]] = []
        for leg in sorted(self.along(axis), key=lambda leg: (leg.line.level, leg.line.low)):
            if runs and runs[-1][-1].line.tip(1) == leg.line.tip(-1):
                runs[-1].append(leg)
            else:
                runs.append([leg])
        return runs

    def flange_at(self, leg: LegWall, sign: int) -> list[LegWall]:
        """The legs across one end of a leg."""
        tip = leg.line.tip(sign)
        runs = self._runs(1 - leg.line.axis)
        return [each for run in runs if any(part.line.holds(tip) for part in run) for each in run]

    def continues(self, leg: LegWall, sign: int) -> bool:
        return any(each.line.tip(-sign) == leg.line.tip(sign) for each in self.along(leg.line.axis))

    def bars(self) -> Iterator[Point]:
        for leg in self.legs:
            yield from (Point(*leg.placed(bar.x, bar.y), bar.area, bar.size, bar.fy) for bar in leg.outline.bars)
        for spot in self.junctions:
            for bar, count in Counter(self._corner_bars).items():
                yield Point(*spot, count * bar.area, bar.diameter, self._wall.yield_of(bar))

    @cached_property
    def outline(self) -> Outline:
        x, y = self.gross.x, self.gross.y
        bars = tuple(bar._replace(x=bar.x - x, y=bar.y - y) for bar in self.bars())
        blocks = tuple(block._replace(x=block.x - x, y=block.y - y) for block in self.blocks)
        return Outline(self.depth(0), self.depth(1), False, bars, blocks)

    def check_fit(self) -> None:
        for leg in self.legs:
            try:
                leg.check_fit()
            except FieldError as error:
                raise FieldError("legs", f"leg '{leg.name}', `{error.key}`: {error}") from None
        for (i, first), (j, second) in combinations(enumerate(self.legs), 2):
            if _touch(first.block, second.block) and not any({i, j} <= set(each) for each in self._meeting.values()):
                names = f"'{first.name}' and '{second.name}'"
                raise FieldError("legs", f"the concrete of the legs {names} touches, but their centre lines do not")
        for legs in self.junctions.values():
            sides = (max(leg.thickness for leg in legs if leg.line.axis == axis) for axis in (0, 1))
            room = math.prod(side - 2 * self._wall.cover for side in sides)
            if sum(bar.diameter**2 for bar in self._corner_bars) > room:
                raise FieldError("corner_bars", "bars lie outside the concrete: a junction cannot hold them")


def _touch(first: Block, second: Block) -> bool:
    apart_x, apart_y = abs(first.x - second.x), abs(first.y - second.y)
    return 2 * apart_x <= first.width + second.width and 2 * apart_y <= first.height + second.height
