"""An analysis model as plain data, in N and mm, whichever program wrote it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Final, Literal, NamedTuple

Point = tuple[float, float, float]
# How a frame element lies. These are not member types: each type says which of them it is modelled as.
Kind = Literal["beam", "column", "brace"]
BEAM: Final = "beam"
COLUMN: Final = "column"

SAME_LEVEL = 20.0


class Material(NamedTuple):
    name: str
    kind: Literal["concrete", "steel", "other"]
    fck: float | None = None


class Shape(NamedTuple):
    """`h` lies along the local axis 2 (ETABS) or z (MIDAS). Both sides of a circle are its diameter."""

    b: float
    h: float
    form: Literal["rectangle", "circle", "other"] = "rectangle"


class CrossSection(NamedTuple):
    name: str
    shape: Shape | None = None


class Storey(NamedTuple):
    name: str
    level: float


class Element(NamedTuple):
    label: str  # as in the program's force tables
    kind: Kind
    nodes: tuple[str, ...]  # from I to J, with those at which the program meshes it
    length: float
    section: CrossSection
    material: Material
    storey: str = ""
    angle: float = 0.0  # degrees about its axis; at 0 a column's `h` lies along global X
    hinges: tuple[bool, bool] = (False, False)  # the major moment is released at I, at J


class WallTop(NamedTuple):
    """A wall under a node."""

    direction: tuple[float, float]
    thickness: float | None


@dataclass(eq=False)
class Structure:
    file: str
    program: str
    nodes: dict[str, Point] = field(default_factory=dict)
    elements: dict[str, Element] = field(default_factory=dict)  # beams, columns and braces
    storeys: list[Storey] = field(default_factory=list)  # from the lowest
    design_members: list[tuple[str, ...]] = field(default_factory=list)  # elements that are designed as one
    supports: set[str] = field(default_factory=set)  # nodes that are restrained vertically
    springs: set[str] = field(default_factory=set)
    links: set[str] = field(default_factory=set)  # nodes tied to others by something that is not read
    walls: dict[str, list[WallTop]] = field(default_factory=dict)  # by node
    slabs: dict[str, float | None] = field(default_factory=dict)  # thickness by node, at least of column nodes

    @property
    def is_grounded(self) -> bool:
        """A model without supports is only a part of a structure."""
        return bool(self.supports or self.springs)

    @cached_property
    def _at_node(self) -> dict[str, list[Element]]:
        found: dict[str, list[Element]] = {}
        for element in self.elements.values():
            for node in element.nodes:
                found.setdefault(node, []).append(element)
        return found

    def meeting_at(self, node: str, kind: Kind | None = None) -> list[Element]:
        return [each for each in self._at_node.get(node, ()) if kind is None or each.kind == kind]

    def columns_below(self, node: str) -> list[Element]:
        level = self.nodes[node][2]
        return [each for each in self.meeting_at(node, COLUMN) if self.foot_level(each) < level]

    def foot_level(self, element: Element) -> float:
        return min(self.nodes[element.nodes[0]][2], self.nodes[element.nodes[-1]][2])

    def is_at_storey(self, node: str) -> bool:
        level = self.nodes[node][2]
        return any(abs(storey.level - level) <= SAME_LEVEL for storey in self.storeys)
