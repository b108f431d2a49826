"""Read a MIDAS Gen text file (.mgt)."""

from __future__ import annotations

import bisect
import itertools
import math
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from rcrules import units
from rcrules.inputs.models.geometry import kind_by_slope, plan_direction
from rcrules.inputs.models.reading import Faults, Record, Scale, define, defined, lines_of, need, number, whole
from rcrules.inputs.models.structure import (
    BEAM,
    SAME_LEVEL,
    CrossSection,
    Element,
    Kind,
    Material,
    Shape,
    Storey,
    Structure,
    WallTop,
)
from rcrules.inputs.shorthand import element_labels

PROGRAM = "MIDAS Gen"
SIGNATURE = re.compile(r"^[ \t]*\*(?:VERSION|UNIT|NODE|ELEMENT)\b", re.MULTILINE | re.IGNORECASE)

_SECTION_TYPES = ("DBUSER", "VALUE", "SRC", "COMBINED", "TAPERED", "CONSTRUCT", "PSC", "COMPOSITE")
_OFFSET = re.compile("[LCR][TCB]", re.IGNORECASE)
_FLAGS = ("YES", "NO")
_BARS = ("TRUSS", "TENSTR", "COMPTR")
_PANELS = ("WALL", "PLATE", "PLSTRS")
_GRADE = re.compile(r"(?:GRADE\s*)?F?C(\d{2,5})(?:/\d+)?")
# The number in a grade's name is in MPa, or in the older kgf/cm2, or in psi: its size tells which.
_GRADE_UNITS = ((140, "MPa"), (1400, "kgf/cm2"), (math.inf, "psi"))
_CUBE_STANDARDS = ("GB", "JTG", "TB", "BS", "IS")


class _Block(NamedTuple):
    name: str
    line: int
    records: list[Record]


def read_mgt(text: str, file: str) -> Structure:
    faults = Faults(file)
    return _Reader(Structure(file, PROGRAM), faults).read(list(_blocks(text, faults)))


def _blocks(text: str, faults: Faults) -> Iterator[_Block]:
    block, carried, start, lines = _Block("", 0, []), "", 0, lines_of(text)
    for line, written in enumerate(lines, start=1):
        content = written.partition(";")[0].strip()
        if content.startswith("*"):
            if carried:
                faults.add(start, "the line ends in \\, but nothing continues it")
            yield block
            block, carried = _Block(re.split(r"[\s,]", content[1:].upper())[0], line, []), ""
            if block.name == "ENDDATA":
                return
        elif content:
            start = start if carried else line
            carried += content.removesuffix("\\") + " "
            if not content.endswith("\\"):
                block.records.append(Record(start, [field.strip() for field in carried.split(",")]))
                carried = ""
    faults.add(len(lines), "the file ends without *ENDDATA, so it may be cut off; export it again")
    faults.stop_if_any()


class _Reader:
    def __init__(self, structure: Structure, faults: Faults) -> None:
        self.structure, self.faults = structure, faults
        self.scale = Scale(1.0, 1.0)
        self.materials: dict[str, Material] = {}
        self.sections: dict[str, CrossSection] = {}
        self.thicknesses: dict[str, float] = {}
        self.storeys: dict[str, float] = {}
        self.levels: list[float] = []
        self.has_unread_sections = False
        self.released: tuple[str, ...] = ()

    def read(self, blocks: list[_Block]) -> Structure:
        self.has_unread_sections = any(block.name.startswith(("SECT-PSC", "SECT-GENERAL")) for block in blocks)
        # A block may use what a later one defines.
        definitions = {"NODE": self._node, "MATERIAL": self._material, "SECTION": self._section}
        self._take(blocks, definitions | {"THICKNESS": self._thickness, "STORY": self._storey})
        self.structure.storeys = sorted(itertools.starmap(Storey, self.storeys.items()), key=lambda each: each.level)
        self.levels = [storey.level for storey in self.structure.storeys]
        self._take(blocks, {"ELEMENT": self._element})
        uses = {"MEMBER": self._member, "CONSTRAINT": self._constraint, "FRAME-RLS": self._release}
        self._take(blocks, uses | {"SPRING": self._spring, "ELASTICLINK": self._link, "RIGIDLINK": self._link})
        return self.structure

    def _take(self, blocks: list[_Block], readers: dict[str, Callable[[list[str]], None]]) -> None:
        has_units = False
        for block in blocks:
            if block.name == "UNIT" and block.records:
                self.faults.each(block.records[:1], self._units)
                self.faults.stop_if_any()
                has_units = True
            elif block.name in readers:
                if not has_units:
                    self.faults.add(block.line, f"no *UNIT block comes before *{block.name}, so its units are unknown")
                    break
                self.faults.each(block.records, readers[block.name])
        self.faults.stop_if_any()

    def _units(self, fields: list[str]) -> None:
        self.scale = Scale.parse(fields)

    def _node(self, fields: list[str]) -> None:
        if len(fields) < 4 or any(fields[4:]):
            raise ValueError("expected a node's number, X, Y and Z, with points as decimal marks")
        x, y, z = map(self.scale.distance, fields[1:4])
        define(self.structure.nodes, _key(fields[0]), (x, y, z), "node")

    def _material(self, fields: list[str]) -> None:
        if not (fields[0].isdigit() and fields[1:] and fields[1].isalpha()):
            return  # a further line of the material above
        need(fields, 3, "a material's number, type and name")
        kind, name = fields[1].upper(), fields[2]
        if kind == "CONC":
            material = Material(name, "concrete", _strength([field.upper() for field in fields[3:]]))
        else:
            material = Material(name, "steel" if kind == "STEEL" else "other")
        define(self.materials, _key(fields[0]), material, "material")

    def _section(self, fields: list[str]) -> None:
        if not (fields[0].isdigit() and fields[1:] and fields[1].upper().startswith(_SECTION_TYPES)):
            return  # a further line of the section above
        need(fields, 3, "a section's number, type and name")
        offset = next((at for at in range(3, len(fields)) if _OFFSET.fullmatch(fields[at])), 3)
        shape = self._shape(fields[offset:]) if fields[1].upper() == "DBUSER" else None
        define(self.sections, _key(fields[0]), CrossSection(",".join(fields[2:offset]), shape), "section")

    def _shape(self, fields: list[str]) -> Shape | None:
        # Versions differ in the number of flags before the shape.
        last_flag = max((at for at, field in enumerate(fields[:12]) if field.upper() in _FLAGS), default=len(fields))
        rest = fields[last_flag + 1 :]
        need(rest, 3, "a section's offset, flags, shape and size")
        if rest[1] != "2":
            return None  # from a catalogue
        form, h, b = rest[0].upper(), rest[2], "".join(rest[3:4])
        if form in ("SB", "SR"):
            return self.scale.solid(b if form == "SB" else h, h, is_round=form == "SR")
        return self.scale.outline(h if form == "P" else b, h) if form in ("H", "B", "T", "C", "P") else None

    def _thickness(self, fields: list[str]) -> None:
        flag = next((at for at, field in enumerate(fields[:-1]) if field.upper() in _FLAGS), 0)
        if flag and fields[1].upper() == "VALUE":
            self.thicknesses[_key(fields[0])] = abs(self.scale.distance(fields[flag + 1]))

    def _storey(self, fields: list[str]) -> None:
        key, _, name = fields[0].partition("=")
        if key.strip().upper() == "NAME":
            need(fields, 2, "a storey's name and level")
            define(self.storeys, name.strip(), self.scale.distance(fields[1]), "storey")

    def _element(self, fields: list[str]) -> None:
        need(fields, 6, "an element's number, type, material, section and nodes")
        label, form = _key(fields[0]), fields[1].upper()
        if form in _PANELS:
            self._panel(fields)
        elif form == "BEAM" or form in _BARS:
            define(self.structure.elements, label, self._frame(label, fields), "element")
        elif form not in ("PLSTRN", "AXISYM", "SOLID") and not form.startswith("WALL"):
            raise ValueError(f"unknown type of element '{form[:40]}'")

    def _frame(self, label: str, fields: list[str]) -> Element:
        need(fields, 7, "an element's number, type, material, section, nodes and angle")
        nodes, section_key = (_key(fields[4]), _key(fields[5])), _key(fields[3])
        start, end = (defined(self.structure.nodes, node, "node") for node in nodes)
        if not (length := math.dist(start, end)):
            raise ValueError(f"element {label} has no length")
        if self.has_unread_sections:
            self.sections.setdefault(section_key, CrossSection(f"section {section_key}"))
        section = defined(self.sections, section_key, "section")
        material = defined(self.materials, _key(fields[2]), "material")
        kind = kind_by_slope(start, end) if fields[1].upper() == "BEAM" else "brace"
        storey = self._storey_of(kind, min(start[2], end[2]))
        return Element(label, kind, nodes, length, section, material, storey, number(fields[6]))

    def _storey_of(self, kind: Kind, level: float) -> str:
        """A column belongs to the storey that it stands on, and a beam to the nearest."""
        below = max(bisect.bisect(self.levels, level + SAME_LEVEL) - 1, 0)
        near = self.structure.storeys[below : below + (2 if kind == BEAM else 1)]
        return min(near, key=lambda storey: abs(storey.level - level)).name if near else ""

    def _panel(self, fields: list[str]) -> None:
        need(fields, 7, "an element's number, type, material, thickness and nodes")
        corners = {node: defined(self.structure.nodes, node, "node") for node in map(_key, fields[4:8]) if node != "0"}
        if len(corners) < 3:
            raise ValueError("a wall or plate needs three or four nodes")
        thickness, points = self.thicknesses.get(_key(fields[3])), list(corners.values())
        start, end = max(itertools.combinations(points, 2), key=lambda pair: math.dist(pair[0][:2], pair[1][:2]))
        along = plan_direction(start, end)
        breadth = max(abs((x - start[0]) * along[1] - (y - start[1]) * along[0]) for x, y, _ in points)
        foot = min(point[2] for point in points)
        for node, point in corners.items():
            if breadth > SAME_LEVEL:
                self.structure.slabs[node] = max(
                    filter(None, (thickness, self.structure.slabs.get(node))), default=None
                )
            elif point[2] > foot + SAME_LEVEL:
                self.structure.walls.setdefault(node, []).append(WallTop(along, thickness))

    def _member(self, fields: list[str]) -> None:
        pieces = [label for field in fields[1:] if field.upper() not in _FLAGS for label in _listed(field)]
        for label in pieces:
            defined(self.structure.elements, label, "element")
        self.structure.design_members.append(tuple(pieces))

    def _constraint(self, fields: list[str]) -> None:
        need(fields, 2, "nodes and their restraints")
        if fields[1][2:3] == "1":
            self.structure.supports.update(_listed(fields[0]))

    def _spring(self, fields: list[str]) -> None:
        if fields[1:] and fields[1][:1].isalpha() and fields[0][:1].isdigit():
            self.structure.springs.update(_listed(fields[0]))

    def _link(self, fields: list[str]) -> None:
        lists = (field for field in fields[:4] if re.fullmatch(r"[0-9]+(?:(?: +|to|by)[0-9]+)*", field))
        self.structure.links.update(node for field in lists for node in _listed(field))

    def _release(self, fields: list[str]) -> None:
        """The end I is on the line that lists the elements, and J on the next."""
        is_first = len(fields) > 2 and fields[1].upper() in _FLAGS
        self.released = _listed(fields[0]) if is_first else self.released
        if fields[2 if is_first else 0][4:5] == "1":
            for element in filter(None, map(self.structure.elements.get, self.released)):
                hinges = (True, element.hinges[1]) if is_first else (element.hinges[0], True)
                self.structure.elements[element.label] = element._replace(hinges=hinges)


def _key(text: str) -> str:
    return str(whole(text))


def _listed(text: str) -> tuple[str, ...]:
    return tuple(map(_key, element_labels([text])))


def _strength(fields: list[str]) -> float | None:
    """From the grade that follows the standard. The material's own name proves nothing."""
    standard = next((at for at, field in enumerate(fields) if field.endswith("(RC)")), None)
    if standard is None or fields[standard].startswith(_CUBE_STANDARDS):
        return None
    for grade in filter(None, map(_GRADE.fullmatch, fields[standard + 1 : standard + 3])):
        return units.to_base(grade[1], next(unit for most, unit in _GRADE_UNITS if int(grade[1]) <= most))
    return None
