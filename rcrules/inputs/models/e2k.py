"""Read an ETABS text file (.e2k)."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Callable
from typing import NamedTuple

from rcrules.inputs.models.geometry import kind_by_slope
from rcrules.inputs.models.meshing import Areas, Panel, Slab, connect
from rcrules.inputs.models.reading import Faults, Record, Scale, define, defined, lines_of, need, number, whole
from rcrules.inputs.models.structure import CrossSection, Element, Kind, Material, Point, Shape, Storey, Structure

PROGRAM = "ETABS"
SIGNATURE = re.compile(r"^[ \t]*\$ *(?:PROGRAM INFORMATION|CONTROLS|STORIES|POINT COORDINATES)", re.MULTILINE)

# The blocks that are read, by the start of their heading, with the keyword of their lines.
_BLOCKS = {
    "CONTROLS": "UNITS",
    "STORIES": "STORY",
    "MATERIAL PROPERTIES": "MATERIAL",
    "FRAME SECTIONS": "FRAMESECTION",
    "POINT COORDINATES": "POINT",
    "LINE CONNECTIVITIES": "LINE",
    "LINE ASSIGNS": "LINEASSIGN",
    "POINT ASSIGNS": "POINTASSIGN",
    "AREA CONNECTIVITIES": "AREA",
    "AREA ASSIGNS": "AREAASSIGN",
    **dict.fromkeys(("SLAB PROPERTIES", "WALL PROPERTIES", "WALL/SLAB"), "SHELLPROP"),
}
# In these, a line of another kind is damage, and would lose a part of the frame.
_UNMIXED = ("STORY", "POINT", "LINE", "LINEASSIGN")
_WORD = re.compile(r'"[^"]*"|[^\s"]+')


class _Line(NamedTuple):
    kind: str
    start: str
    end: str
    storeys_down: int


def read_e2k(text: str, file: str) -> Structure:
    faults = Faults(file)
    return _Reader(Structure(file, PROGRAM), faults).read(_records(text, faults))


def _records(text: str, faults: Faults) -> dict[str, list[Record]]:
    """By keyword. A quoted field keeps its opening quote, which tells a name from a key."""
    found: dict[str, list[Record]] = {keyword: [] for keyword in _BLOCKS.values()}
    keyword, before, is_whole, lines = "", "", False, lines_of(text)
    for line, written in enumerate(lines, start=1):
        content = written.strip()
        is_whole = is_whole or content.lstrip("$ ") in ("END", "END OF MODEL FILE")
        if before and content.startswith(f"{before} "):
            keyword = keyword or before  # what looked like the heading of an unknown block was a comment
        if content.startswith("$"):
            if (heading := content[1:].strip()).isupper():
                before = keyword or before
                keyword = next((word for start, word in _BLOCKS.items() if heading.startswith(start)), "")
        elif content and not keyword:
            before = ""
        elif content and not is_whole:
            first, *fields = [word[:-1] if word[0] == '"' else word for word in _WORD.findall(content)] or [""]
            if first.upper() != keyword:
                if keyword in _UNMIXED or (keyword in first.upper() and not first.isalnum()):
                    faults.add(line, f"expected a line that starts with {keyword}, not '{content[:40]}'")
            elif content.count('"') % 2:
                faults.add(line, "a quote is not closed")
            else:
                found[keyword].append(Record(line, fields))
    if not is_whole:
        faults.add(len(lines), "the file ends without `$ END OF MODEL FILE`, so it may be cut off; export it again")
    if not found["UNITS"]:
        faults.add(0, "there is no UNITS line under `$ CONTROLS`, so the units are unknown")
    faults.stop_if_any()
    return found


def _plain(fields: list[str]) -> list[str]:
    return [field.removeprefix('"') for field in fields]


def _pairs(fields: list[str]) -> dict[str, str]:
    """Each key with the field after it."""
    return {
        key.upper(): value.removeprefix('"') for key, value in itertools.pairwise([*fields, ""]) if key[0].isalpha()
    }


class _Reader:
    def __init__(self, structure: Structure, faults: Faults) -> None:
        self.structure, self.faults = structure, faults
        self.scale = Scale(1.0, 1.0)
        self.heights: dict[str, float] = {}  # from the top
        self.base: Storey | None = None
        self.storey_number: dict[str, int] = {}
        self.materials: dict[str, Material] = {}
        self.sections: dict[str, tuple[CrossSection, Material]] = {}
        self.thicknesses: dict[str, float] = {}
        self.points: dict[str, Point] = {}  # in plan, with the drop
        self.lines: dict[str, _Line] = {}
        self.outlines: dict[str, tuple[str, list[tuple[str, int]]]] = {}
        self.node_at: dict[tuple[int, int, int], str] = {}
        self.areas = Areas([], [])

    def read(self, records: dict[str, list[Record]]) -> Structure:
        def take(**readers: Callable[[list[str]], None]) -> None:
            for keyword, read in readers.items():
                self.faults.each(records[keyword], read)
            self.faults.stop_if_any()

        take(UNITS=self._units)
        take(STORY=self._storey, MATERIAL=self._material, POINT=self._point, SHELLPROP=self._thickness)
        self._stack_storeys(records["STORY"])
        for keyword, names in (("FRAMESECTION", 1), ("LINEASSIGN", 2), ("AREAASSIGN", 2)):
            records[keyword] = _merged(records[keyword], names)
        take(FRAMESECTION=self._section, LINE=self._line, AREA=self._outline)
        take(LINEASSIGN=self._element, AREAASSIGN=self._area, POINTASSIGN=self._support)
        connect(self.structure, self.areas)
        return self.structure

    def _units(self, fields: list[str]) -> None:
        self.scale = Scale.parse(_plain(fields))

    def _storey(self, fields: list[str]) -> None:
        pairs = _pairs(fields[1:])
        if self.base or not pairs.keys() & {"HEIGHT", "ELEV"}:
            raise ValueError("expected storeys from the top, each with its HEIGHT, and then the base with its ELEV")
        name = _plain(fields)[0]
        if name in self.heights:
            raise ValueError(f"storey {name[:40]} is defined twice")
        if "HEIGHT" not in pairs:
            self.base = Storey(name, self.scale.distance(pairs["ELEV"]))
        elif (height := self.scale.distance(pairs["HEIGHT"])) > 0:
            self.heights[name] = height
        else:
            raise ValueError("a storey's HEIGHT must be above zero")

    def _stack_storeys(self, records: list[Record]) -> None:
        if self.base is None:
            self.faults.add(records[-1].line if records else 0, "the storeys do not end in a base with its ELEV")
            return self.faults.stop_if_any()
        levels = itertools.accumulate(reversed(self.heights.values()), initial=self.base.level)
        self.structure.storeys = list(map(Storey, (self.base.name, *reversed(self.heights)), levels))
        self.storey_number = {storey.name: at for at, storey in enumerate(self.structure.storeys)}

    def _material(self, fields: list[str]) -> None:
        need(fields, 1, "a material's name")
        name, pairs = _plain(fields)[0], _pairs(fields[1:])
        material = self.materials.get(name, Material(name, "other"))
        kind = pairs.get("DESIGNTYPE", pairs.get("TYPE", "")).upper()
        if kind in ("CONCRETE", "STEEL"):
            material = material._replace(kind="concrete" if kind == "CONCRETE" else "steel")
        if "FC" in pairs:
            material = material._replace(fck=number(pairs["FC"]) * self.scale.force / self.scale.length**2)
            if not math.isfinite(material.fck or 0):
                raise ValueError("FC is not a plausible strength")
        self.materials[name] = material

    def _thickness(self, fields: list[str]) -> None:
        for key, value in _pairs(fields[1:]).items():
            if key in ("WALLTHICKNESS", "SLABTHICKNESS", "TM"):
                self.thicknesses[_plain(fields)[0]] = abs(self.scale.distance(value))

    def _section(self, fields: list[str]) -> None:
        need(fields, 2, "a section's name, material and shape")
        name, pairs = _plain(fields)[0], _pairs(fields[1:])
        form, h, b = pairs.get("SHAPE", "").upper().removeprefix("CONCRETE "), pairs.get("D", ""), pairs.get("B", "")
        shape: Shape | None = self.scale.outline(b or h, h)
        if form in ("RECTANGULAR", "CIRCLE"):
            if not (h and (b or form == "CIRCLE")):
                raise ValueError("expected the section's D and B, or a circle's D")
            shape = self.scale.solid(h if form == "CIRCLE" else b, h, is_round=form == "CIRCLE")
        material = defined(self.materials, pairs["MATERIAL"], "material") if "MATERIAL" in pairs else None
        self.sections[name] = CrossSection(name, shape), material or Material("", "other")

    def _point(self, fields: list[str]) -> None:
        need(fields, 3, "a point's name, X and Y")
        name, x, y, *rest = _plain(fields)
        if len(rest) > 1 and not rest[1][:1].isalpha():
            raise ValueError("expected a point's name, X, Y, and at most its distance below the storey")
        drop = self.scale.distance(rest[0]) if rest else 0.0
        define(self.points, name, (self.scale.distance(x), self.scale.distance(y), drop), "point")

    def _line(self, fields: list[str]) -> None:
        need(fields, 5, "a line's name, type, two points and number of storeys")
        name, kind, start, end, down = _plain(fields)[:5]
        for point in (start, end):
            defined(self.points, point, "point")
        define(self.lines, name, _Line(kind.upper(), start, end, whole(down)), "line")

    def _outline(self, fields: list[str]) -> None:
        need(fields, 3, "an area's name, type and number of points")
        name, kind, count, *rest = _plain(fields)
        need(rest, max(size := whole(count), 1), f"{size} points")
        downs = [whole(down) for down in rest[size : 2 * size]] or [0] * size
        need(list(map(str, downs)), size, "the storey of each point")
        self.outlines[name] = kind.upper(), list(zip(rest[:size], downs, strict=True))

    def _node(self, point: str, storey: str, down: int = 0) -> str:
        at = defined(self.storey_number, storey, "storey") - down
        if at < 0:
            raise ValueError(f"from storey {storey[:40]}, this reaches below the base")
        (x, y, drop), (name, level) = defined(self.points, point, "point"), self.structure.storeys[at]
        # Points that coincide are one joint.
        node = self.node_at.setdefault((round(x), round(y), round(level - drop)), f"{name}/{point}")
        self.structure.nodes.setdefault(node, (x, y, level - drop))
        return node

    def _element(self, fields: list[str]) -> None:
        need(fields, 3, "a line's name, storey and section")
        (name, storey), pairs = _plain(fields[:2]), _pairs(fields[2:])
        line = defined(self.lines, name, "line")
        if "SECTION" not in pairs and line.kind in ("BEAM", "COLUMN"):
            raise ValueError(f"line {name[:40]} has no SECTION")
        if pairs.get("SECTION", "NONE").upper() == "NONE":
            return
        section, material = defined(self.sections, pairs["SECTION"], "section")
        nodes = self._node(line.start, storey, line.storeys_down), self._node(line.end, storey)
        start, end = (self.structure.nodes[node] for node in nodes)
        if nodes[0] == nodes[1]:
            raise ValueError(f"line {name[:40]} has no length")
        # ETABS calls any sloping line a brace, a ramp's beam and a leaning column too.
        kind: Kind = kind_by_slope(start, end) if line.kind != "BRACE" or material.kind == "concrete" else "brace"
        released = pairs.get("RELEASE", "").upper().split()
        hinges = ("M3I" in released or "PINNED" in released, "M3J" in released or "PINNED" in released)
        label, angle = f"{storey}/{name}", number(pairs.get("ANG", "0"))
        element = Element(label, kind, nodes, math.dist(start, end), section, material, storey, angle, hinges)
        self.structure.elements[label] = element

    def _area(self, fields: list[str]) -> None:
        need(fields, 2, "an area's name and storey")
        (name, storey), pairs = _plain(fields[:2]), _pairs(fields[2:])
        kind, corners = defined(self.outlines, name, "area")
        is_opening, section = pairs.get("OPENING", "").upper() == "YES", pairs.get("SECTION", "NONE")
        if len(corners) < 3 or (section.upper() == "NONE" and not is_opening):
            return
        nodes = [self._node(point, storey, down) for point, down in corners]
        if kind != "PANEL":
            self.areas.slabs.append(Slab(nodes, self.thicknesses.get(section), is_opening))
        elif not is_opening:
            self.areas.panels.append(Panel(nodes, self.thicknesses.get(section)))

    def _support(self, fields: list[str]) -> None:
        need(fields, 2, "a point's name and storey")
        (point, storey), pairs = _plain(fields[:2]), _pairs(fields[2:])
        if "UZ" in pairs.get("RESTRAINT", "").upper().split():
            self.structure.supports.add(self._node(point, storey))
        elif "SPRINGPROP" in pairs:
            self.structure.springs.add(self._node(point, storey))


def _merged(records: list[Record], names: int) -> list[Record]:
    """An object's keys may take several lines."""
    found: dict[tuple[str, ...], Record] = {}
    for line, fields in records:
        found.setdefault(tuple(fields[:names]), Record(line, fields[:names])).fields.extend(fields[names:])
    return list(found.values())
