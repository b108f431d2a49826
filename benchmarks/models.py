"""Time the reading of a large model in each format, and print a Markdown table.

The exit status is 1 if a target is missed. Times are the process's CPU time.
"""

from __future__ import annotations

import itertools
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import rcrules
from rcrules.files.sources import Sources
from rcrules.inputs.models import read_model

STOREYS, GRID, BAY, HEIGHT = 36, 16, 8, 4
TARGET_SECONDS = 5.0
Plan = tuple[int, int]


def plan_lines() -> Iterator[tuple[str, Plan, Plan]]:
    """Columns, girders in two pieces each, and a beam across each bay."""
    edge, half = (GRID - 1) * BAY, BAY // 2
    for x, y in itertools.product(range(0, edge + 1, BAY), repeat=2):
        yield "C", (x, y), (x, y)
        if x < edge:
            yield from (("G", (x + step, y), (x + step + half, y)) for step in (0, half))
        if y < edge:
            yield from (("G", (x, y + step), (x, y + step + half)) for step in (0, half))
        if x < edge and y < edge:
            yield "B", (x + half, y), (x + half, y + BAY)


MARKS = list(itertools.product(range(1, STOREYS + 1), "CGB"))
SIZES = {"C": (0.8, 0.8), "G": (0.5, 0.7), "B": (0.4, 0.6)}


def mgt() -> str:
    nodes: dict[tuple[int, int, int], int] = {}
    elements, sections = [], {mark: number for number, mark in enumerate(MARKS, start=1)}
    for storey, (kind, start, end) in itertools.product(range(1, STOREYS + 1), plan_lines()):
        points = (*start, (storey - (kind == "C")) * HEIGHT), (*end, storey * HEIGHT)
        i, j = (nodes.setdefault(point, len(nodes) + 1) for point in points)
        elements.append(f"{len(elements) + 1}, BEAM, 1, {sections[storey, kind]}, {i}, {j}, 0, 0")
    return "\n".join(
        [
            "*UNIT\nKN, M, KJ, C\n*NODE",
            *(f"{number}, {x}, {y}, {z}" for (x, y, z), number in nodes.items()),
            "*ELEMENT",
            *elements,
            "*MATERIAL\n1, CONC, C30, 0, 0, , C, NO, 0.05, 1, KS19(RC), , C30, NO, 0\n*SECTION",
            *(
                f"{number}, DBUSER, {storey}{kind}1, CC, 0, 0, 0, 0, 0, 0, YES, NO, "
                f"SB, 2, {SIZES[kind][1]}, {SIZES[kind][0]}"
                for (storey, kind), number in sections.items()
            ),
            "*STORY",
            *(f"NAME={storey + 1}F, {storey * HEIGHT}, YES" for storey in range(STOREYS + 1)),
            f"*CONSTRAINT\n{' '.join(str(number) for point, number in nodes.items() if not point[2])}, 111111,",
            "*ENDDATA",
        ]
    )


def e2k() -> str:
    lines = {f"{kind}{number}": (kind, *ends) for number, (kind, *ends) in enumerate(plan_lines())}
    points = {point: f'"{point[0]}-{point[1]}"' for _, *ends in lines.values() for point in ends}
    return "\n".join(
        [
            '$ CONTROLS\nUNITS "KN" "M" "C"\n$ STORIES',
            *(f'STORY "L{storey}" HEIGHT {HEIGHT}' for storey in range(STOREYS, 0, -1)),
            'STORY "Base" ELEV 0\n$ MATERIAL PROPERTIES\nMATERIAL "C30" TYPE "Concrete" FC 30000\n$ FRAME SECTIONS',
            *(
                f'FRAMESECTION "{storey}{kind}1" MATERIAL "C30" SHAPE "Concrete Rectangular" '
                f"B {SIZES[kind][0]} D {SIZES[kind][1]}"
                for storey, kind in MARKS
            ),
            "$ POINT COORDINATES",
            *(f"POINT {name} {x} {y}" for (x, y), name in points.items()),
            "$ LINE CONNECTIVITIES",
            *(
                f'LINE "{name}" {"COLUMN" if kind == "C" else "BEAM"} {points[i]} {points[j]} {int(kind == "C")}'
                for name, (kind, i, j) in lines.items()
            ),
            "$ POINT ASSIGNS",
            *(f'POINTASSIGN {points[i]} "Base" RESTRAINT "UX UY UZ"' for kind, i, _ in lines.values() if kind == "C"),
            "$ LINE ASSIGNS",
            *(
                f'LINEASSIGN "{name}" "L{storey}" SECTION "{storey}{name[0]}1" MINNUMSTA 3'
                for storey, name in itertools.product(range(1, STOREYS + 1), lines)
            ),
            "$ END OF MODEL FILE",
        ]
    )


def project() -> dict[str, object]:
    beam = {"type": "beam", "top": "4-D22", "bottom": "4-D22", "stirrups": "D10@150"}
    column = {"type": "column", "bars": "16-D25", "ties": "D10@200"}
    members = [
        {"id": f"{storey}{kind}1", "size": "{}mx{}m".format(*SIZES[kind]), **(column if kind == "C" else beam)}
        for storey, kind in MARKS
    ]
    return {"defaults": {"fck": 30, "fy": 400, "cover": 40}, "members": members}


def main() -> int:
    print("| File | Elements | Reading the file | Loading a project with it |\n|---|---|---|---|")
    slowest = 0.0
    with tempfile.TemporaryDirectory() as folder:
        for name, write in (("tower.mgt", mgt), ("tower.e2k", e2k)):
            (path := Path(folder, name)).write_text(write())
            start = time.process_time()
            count = len(read_model(path, Sources()).elements)
            reading, start = time.process_time() - start, time.process_time()
            coverage = rcrules.load_project(project(), model=path).coverage
            loading = time.process_time() - start
            assert coverage and not coverage.uncovered and not coverage.differences
            print(f"| `{path.suffix}` | {count:,} | {reading:.1f} s | {loading:.1f} s |")
            slowest = max(slowest, reading)
    return int(slowest > TARGET_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
