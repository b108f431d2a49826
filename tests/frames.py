"""Small models, written as MIDAS Gen and ETABS export them."""

import itertools

import rcrules

SECTIONS = {"C1": (400, 700), "G1": (350, 650), "B1": (300, 500), "G2": (400, 900)}
BEAM = {"type": "beam", "size": "350x650", "top": "3-D22", "bottom": "3-D22", "stirrups": "2-D10@150"}
COLUMN = {"type": "column", "size": "400x700", "bars": "10-4-D22", "ties": "3-D10@150", "braced": True}


class Frame:
    """Points are in metres. Elements are numbered in the order in which they are added."""

    def __init__(self, storeys=(0, 4), grounded=True):
        self.storeys, self.grounded, self.nodes, self.elements, self.more = storeys, grounded, {}, [], ""

    def node(self, point):
        return self.nodes.setdefault(point, len(self.nodes) + 1)

    def add(self, section, *points, angle=0, material=1):
        for start, end in itertools.pairwise(points):
            number = list(SECTIONS).index(section) + 1
            self.elements.append(f"BEAM, {material}, {number}, {self.node(start)}, {self.node(end)}, {angle}, 0")
        return self

    def columns(self, *places, angle=0):
        for x, y in places:
            self.add("C1", *((x, y, z) for z in self.storeys), angle=angle)
        return self

    def panel(self, kind, *corners):
        self.elements.append(f"{kind}, 1, 1, {', '.join(str(self.node(each)) for each in corners)}, 1, 0")
        return self

    def __str__(self):
        feet = " ".join(str(number) for point, number in self.nodes.items() if point[2] == 0 and self.grounded)
        return "\n".join(
            [
                "*VERSION\n 9.1.0\n*UNIT ; system\n KN, M, KJ, C\n*NODE",
                *(f" {number}, {x}, {y}, {z}" for (x, y, z), number in self.nodes.items()),
                "*ELEMENT",
                *(f" {number}, {text}" for number, text in enumerate(self.elements, start=1)),
                "*MATERIAL\n 1, CONC, 콘크리트, 0, 0, , C, NO, 0.05, 1, KS19(RC), , C30, NO, 2.7e+07",
                " 2, STEEL, SM355, 0, 0, , C, NO, 0.02, 1, KS18(S), , SM355, NO, 2.1e+08\n*SECTION",
                *(
                    f" {number}, DBUSER, {name}, CT, 0, 0, 0, 0, 0, 0, YES, NO, SB, 2, {h / 1000}, {b / 1000}, 0, 0"
                    for number, (name, (b, h)) in enumerate(SECTIONS.items(), start=1)
                ),
                "*THICKNESS\n 1, VALUE, YES, 0.2, 0, NO, 0, 0\n*STORY",
                *(f" NAME={number}F, {z}, YES, 0, 0" for number, z in enumerate(self.storeys, start=1)),
                f"*CONSTRAINT\n {feet}, 111111," if feet else "",
                f"{self.more}\n*ENDDATA\n",
            ]
        )


def portal(*between):
    """Columns 1 and 2, 700 mm along the beam, and a beam of 8 m from element 3 on."""
    return Frame().columns((0, 0), (8, 0)).add("G1", *((x, 0, 4) for x in (0, *between, 8)))


E2K = """\
$ PROGRAM INFORMATION
  PROGRAM  "ETABS"  VERSION "21.1.0"
$ CONTROLS
  UNITS  "TONF"  "M"  "C"
  TITLE1  "사무소"
$ STORIES - IN SEQUENCE FROM TOP
  STORY "Roof"  HEIGHT 3.5
  STORY "2층"  HEIGHT 4.2 SIMILARTO "Roof"
  STORY "Base"  ELEV -0.5
$ MATERIAL PROPERTIES
  MATERIAL  "C30"    TYPE "Concrete"    GRADE "C30"
  MATERIAL  "C30"    FC 3059.15
$ FRAME SECTIONS
  FRAMESECTION  "C1"  MATERIAL "C30"  SHAPE "Concrete Rectangular"  D 0.7 B 0.4
  FRAMESECTION  "C2"  MATERIAL "C30"  SHAPE "Concrete Circle"  D 0.6
  FRAMESECTION  "G1 350x650"  MATERIAL "C30"  SHAPE "Concrete Rectangular"  D 0.65 B 0.35
  FRAMESECTION  "G1 350x650"  I3MOD 0.5
  FRAMESECTION  "B1"  MATERIAL "C30"  SHAPE "Concrete Rectangular"  D 0.5 B 0.3
$ SLAB PROPERTIES
  SHELLPROP  "S1"  PROPTYPE  "Slab"  MATERIAL "C30"  SLABTHICKNESS 0.25
$ WALL PROPERTIES
  SHELLPROP  "W1"  PROPTYPE  "Wall"  MATERIAL "C30"  WALLTHICKNESS 0.2
$ POINT COORDINATES
  POINT "1"  0 0
  POINT "2"  7.5 0
  POINT "3"  3 0
  POINT "4"  3 5.4
  POINT "5"  0 5.4
  POINT "6"  7.5 5.4
  POINT "7"  5 3
$ LINE CONNECTIVITIES
  LINE  "C1"  COLUMN  "1"  "1"  1
  LINE  "C2"  COLUMN  "2"  "2"  1
  LINE  "C3"  COLUMN  "7"  "7"  1
  LINE  "B1"  BEAM  "1"  "2"  0
  LINE  "B2"  BEAM  "3"  "4"  0
$ AREA CONNECTIVITIES
  AREA "W1"  PANEL  4  "5"  "6"  "6"  "5"  1  1  0  0
  AREA "F1"  FLOOR  4  "1"  "2"  "6"  "5"  0  0  0  0
$ POINT ASSIGNS
  POINTASSIGN  "1"  "Base"  RESTRAINT "UX UY UZ RX RY RZ"
$ LINE ASSIGNS
  LINEASSIGN  "C1"  "2층"  SECTION "C1"  ANG 90 MINNUMSTA 3
  LINEASSIGN  "C2"  "2층"  SECTION "C2"
  LINEASSIGN  "C3"  "2층"  SECTION "C1"
  LINEASSIGN  "C3"  "Roof"  SECTION "C1"
  LINEASSIGN  "B1"  "2층"  SECTION "G1 350x650"  CARDINALPT 8
  LINEASSIGN  "B2"  "2층"  SECTION "B1"  RELEASE "TI M2I M3I M2J M3J"
$ AREA ASSIGNS
  AREAASSIGN  "W1"  "2층"  SECTION "W1"
  AREAASSIGN  "F1"  "2층"  SECTION "S1"
$ LOAD PATTERNS
  LOADPATTERN "Dead"  TYPE  "Dead"  SELFWEIGHT  1
$ END OF MODEL FILE
"""


def saved(folder, model, encoding="utf-8"):
    path = folder / ("frame.e2k" if str(model).startswith("$") else "frame.mgt")
    path.write_bytes(str(model).encode(encoding))
    return path


def members(*written, **keys):
    defaults = {"fck": 30, "fy": 400, "cover": 40} | keys.pop("defaults", {})
    return {"edition": "kds-2022", "defaults": defaults, "members": list(written), **keys}


def loaded(folder, model, *written, **keys):
    return rcrules.load_project(members(*written, **keys), model=saved(folder, model))


def lengths(folder, model, member, **keys):
    """By span: the length and the clear length that the checks use."""
    own = loaded(folder, model, member, **keys).members[0].own_values
    return {label: tuple(value for key, value in values.items() if key != "support") for label, values in own.items()}
