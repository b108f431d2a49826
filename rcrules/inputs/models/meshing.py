"""Connect what touches in a model of whole objects, as ETABS does when it meshes them."""

from __future__ import annotations

from typing import NamedTuple

from rcrules.inputs.models.geometry import NodeGrid, place_in, plan_direction
from rcrules.inputs.models.structure import COLUMN, SAME_LEVEL, Structure, WallTop


class Panel(NamedTuple):
    corners: list[str]
    thickness: float | None


class Slab(NamedTuple):
    corners: list[str]
    thickness: float | None
    is_opening: bool


class Areas(NamedTuple):
    panels: list[Panel]
    slabs: list[Slab]


def connect(structure: Structure, areas: Areas) -> None:
    nodes, grid = structure.nodes, NodeGrid(structure.nodes)
    for label, element in structure.elements.items():
        start, end = element.nodes
        if between := grid.between(nodes[start], nodes[end]):
            structure.elements[label] = element._replace(nodes=(start, *between, end))
    for panel in areas.panels:
        start, end = sorted(panel.corners, key=lambda node: nodes[node][2])[-2:]
        top = WallTop(plan_direction(nodes[start], nodes[end]), panel.thickness)
        for node in (start, *grid.between(nodes[start], nodes[end]), end):
            structure.walls.setdefault(node, []).append(top)
    _find_slabs(structure, areas.slabs)


def _find_slabs(structure: Structure, slabs: list[Slab]) -> None:
    nodes = structure.nodes
    by_level: dict[int, list[str]] = {}
    for node in {node for each in structure.elements.values() if each.kind == COLUMN for node in each.nodes}:
        by_level.setdefault(round(nodes[node][2] / SAME_LEVEL), []).append(node)
    for slab in sorted(slabs, key=lambda slab: (slab.is_opening, slab.thickness or 0)):
        outline = [nodes[corner] for corner in slab.corners]
        xs, ys, levels = zip(*outline, strict=True)
        left, right, near, far = min(xs) - SAME_LEVEL, max(xs) + SAME_LEVEL, min(ys) - SAME_LEVEL, max(ys) + SAME_LEVEL
        for node in by_level.get(round(levels[0] / SAME_LEVEL), ()):
            if left < nodes[node][0] < right and near < nodes[node][1] < far:
                place = place_in(nodes[node], outline)
                if place > 0 and slab.is_opening:
                    structure.slabs.pop(node, None)
                elif place >= 0 and not slab.is_opening:
                    structure.slabs[node] = slab.thickness
