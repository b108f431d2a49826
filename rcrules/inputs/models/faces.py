"""Clear lengths, from the sizes of what meets a run at its nodes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rcrules.inputs.models.geometry import Plan, plan_direction, sine_between
from rcrules.inputs.models.runs import ACROSS, Piece, Run
from rcrules.inputs.models.structure import BEAM, COLUMN, Element, Shape, Structure


class Extent(NamedTuple):
    """A distance that lies between two bounds. `is_known` is false if a bound rests on a size that is not given."""

    least: float
    most: float
    is_known: bool = True


class Faces:
    def __init__(self, structure: Structure, scheduled: Mapping[str, Sequence[Shape]]) -> None:
        """`scheduled` holds the sizes that members give to elements, which may differ from the model's."""
        self.structure, self.scheduled = structure, scheduled
        shapes = {(each.kind, each.section.shape) for each in structure.elements.values()}
        # These stand in for a size that nothing gives.
        self.widest = max((max(shape[:2]) for kind, shape in shapes if shape), default=0.0)
        self.deepest = max((shape.h for kind, shape in shapes if shape and kind == BEAM), default=self.widest)

    def clear_length(self, run: Run) -> Extent:
        if run.pieces[0].element.kind == COLUMN:
            return self._between_floors(run)
        ends = [self._setback(piece) for piece, is_held in zip(run.end_pieces, run.held, strict=True) if is_held]
        least, most = run.length - sum(end.most for end in ends), run.length - sum(end.least for end in ends)
        return Extent(least, most, all(end.is_known for end in ends))

    def _between_floors(self, run: Run) -> Extent:
        """The shortest stretch with nothing at its side. Nodes are taken to lie at the top of the floor."""
        structure, found = self.structure, []
        for stretch in run.cut(lambda before, after: bool(structure.meeting_at(after.start, BEAM))):
            top = max(stretch.ends, key=lambda node: structure.nodes[node][2])
            shapes = [self._shapes(beam) for beam in structure.meeting_at(top, BEAM)]
            depths: list[float | None] = [max((shape.h for shape in own), default=None) for own in shapes]
            if top in structure.slabs and not depths:
                depths.append(structure.slabs[top])
            depth = max((self.deepest if each is None else each for each in depths), default=0.0)
            found.append(Extent(stretch.length - depth, stretch.length - depth, None not in depths))
        return min(found)._replace(is_known=all(each.is_known for each in found))

    def _setback(self, piece: Piece) -> Extent:
        """From the node at the start of a piece to the face of its support."""
        structure, node = self.structure, piece.start
        way = plan_direction(structure.nodes[node], structure.nodes[piece.end])
        found: list[list[float]] = []  # for each support, what its sizes give; nothing if it has none
        for column in structure.meeting_at(node, COLUMN):
            found.append([self._to_face(column, shape, way) for shape in self._shapes(column)])
        for wall in structure.walls.get(node, ()):
            if (sine := sine_between(way, wall.direction)) > ACROSS:
                found.append([wall.thickness / 2 / sine] if wall.thickness else [])
        for beam in structure.meeting_at(node, BEAM) if not found and node not in structure.walls else ():
            across = plan_direction(structure.nodes[beam.nodes[0]], structure.nodes[beam.nodes[-1]])
            if (sine := sine_between(way, across)) > ACROSS:
                found.append([shape.b / 2 / sine for shape in self._shapes(beam)])
        values = [value for own in found for value in own or (0.0, self.widest / 2)]
        return Extent(min(values, default=0.0), max(values, default=0.0), all(found))

    def _to_face(self, column: Element, shape: Shape, way: Plan) -> float:
        if shape.form == "circle":
            return shape.h / 2
        points_up = self.structure.nodes[column.nodes[-1]][2] > self.structure.nodes[column.nodes[0]][2]
        angle = math.atan2(way[1], way[0]) - math.radians(column.angle if points_up else -column.angle)
        return 0.5 / max(abs(math.cos(angle)) / shape.h, abs(math.sin(angle)) / shape.b)

    def _shapes(self, element: Element) -> list[Shape]:
        return [*filter(None, [element.section.shape]), *self.scheduled.get(element.label, ())]
