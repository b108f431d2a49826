"""Which members meet at the top of a column. Where the model leaves it open, nothing is said."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from rcrules.inputs.models.geometry import plan_direction
from rcrules.inputs.models.matching import Match
from rcrules.inputs.models.runs import Run
from rcrules.inputs.models.structure import BEAM, COLUMN, Element, Structure
from rcrules.members.reading import Meeting

_SQUARE = math.sin(math.radians(10))


class Joints:
    def __init__(
        self, structure: Structure, matches: Sequence[Match], runs: Mapping[str, Sequence[Run]], turned: Collection[str]
    ) -> None:
        self.structure, self.runs, self.turned = structure, runs, turned
        self.owners: dict[str, set[str]] = {}
        for match in matches:
            for element in match.elements:
                self.owners.setdefault(element.label, set()).add(match.member.id)

    def values_of(self, match: Match) -> dict[str, dict[str, Any]]:
        """By span: the keys that the member lacks and the model gives. Empty if it gives none."""
        take, model = match.line.at_top, match.member.sections[0].model
        if take is None or not take(model, Meeting([], [], [])):
            return {}
        stated = {key for section in match.member.sections for key in section.model.model_fields_set}
        found = {
            label: {key: value for key, value in take(model, self._meeting(match, own)).items() if key not in stated}
            for label, own in match.spans.items()
        }
        return found | {label: {} for label in match.absent} if any(found.values()) else {}

    def _meeting(self, match: Match, pieces: Sequence[Element]) -> Meeting:
        structure = self.structure
        own = dict.fromkeys(run for piece in pieces for run in self.runs[piece.label])
        nodes = {node for run in own for piece in run.pieces for node in (piece.start, piece.end)}
        _, *between, top = sorted(nodes, key=lambda node: structure.nodes[node][2])
        if top in structure.links or any(structure.meeting_at(node, BEAM) for node in between):
            return Meeting(None, None, None)
        y_axis = self._y_axis(pieces[-1], match.member.id)
        return Meeting(*self._beams(top, y_axis), self._above(top, y_axis))

    def _y_axis(self, column: Element, member_id: str) -> float:
        """The angle in plan of the member's side `h`."""
        start, end = (self.structure.nodes[column.nodes[at]][2] for at in (0, -1))
        return math.radians((column.angle if end > start else -column.angle) + 90 * (member_id in self.turned))

    def _owner(self, element: Element) -> str | None:
        owners = self.owners.get(element.label, set())
        return min(owners) if len(owners) == 1 else None

    def _beams(self, node: str, y_axis: float) -> tuple[list[str] | None, list[str] | None]:
        by_face: dict[tuple[bool, bool], list[str | None]] = {}
        for beam in self.structure.meeting_at(node, BEAM):
            for far in {beam.nodes[0], beam.nodes[-1]} - {node}:
                east, north = plan_direction(self.structure.nodes[node], self.structure.nodes[far])
                angle = math.atan2(north, east) - y_axis
                along_y, along_x = math.cos(angle), math.sin(angle)
                if min(abs(along_x), abs(along_y)) > _SQUARE:
                    return None, None
                is_x = abs(along_x) > abs(along_y)
                by_face.setdefault((is_x, (along_x if is_x else along_y) > 0), []).append(self._owner(beam))

        def along(is_x: bool) -> list[str] | None:
            faces = [owners for (axis, _), owners in by_face.items() if axis == is_x]
            ids = [owners[0] for owners in faces if len(owners) == 1 and owners[0]]
            return sorted(ids) if len(ids) == len(faces) else None

        return along(True), along(False)

    def _above(self, node: str, y_axis: float) -> list[str] | None:
        """One that is turned against this column has other axes, and is not named."""
        below = self.structure.columns_below(node)
        above = [each for each in self.structure.meeting_at(node, COLUMN) if each not in below]
        if not above:
            return []
        owner = self._owner(above[0]) if len(above) == 1 else None
        return [owner] if owner and abs(math.sin(self._y_axis(above[0], owner) - y_axis)) < _SQUARE else None
