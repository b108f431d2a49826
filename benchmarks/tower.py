"""A 25-storey block with members of every type, and where the time of its check goes.

    python benchmarks/tower.py [STOREYS]

The frame and the walls come from an XLSX schedule, a MIDAS model and tables of load cases, which the edition
combines with 100/30. The forces are seeded, and in equilibrium along each member. Times are the process's CPU time.
"""

from __future__ import annotations

import gc
import itertools
import random
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import xlsxwriter
import yaml

EXAMPLES = Path(__file__).parents[1] / "examples"
STOREYS, HEIGHT, BAY, PLAN = 25, 3.4, 7, list(itertools.product(range(7), range(5)))
WALLS, SLABS = 12, 6  # in each storey, and of each kind of slab
GRAVITY = {"DL": 1.0, "LL": 0.35}
# With their eccentric variants, these make about 200 combinations.
WINDS, QUAKES = ("WX1", "WX2", "WX3", "WY1", "WY2", "WY3"), ("EX1", "EX2", "EX3", "EY1", "EY2")
LATERAL = dict.fromkeys(WINDS, 0.5) | dict.fromkeys(QUAKES, 1.0)
FORCES = "Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN*m),Moment-z (kN*m)"
LEGS = (
    "[{name: A, from: [0, 0], to: [0, LONG]}, {name: B, from: [0, 0], to: [1200, 0]}]",
    "[{name: A, from: [0, 0], to: [0, LONG]}, {name: B, from: [-800, 0], to: [800, 0]}]",
)
# The types that a block has a few of, by their examples.
COPIED = {"foundations.yaml": 5, "basement-and-transfer.yaml": 6, "two-way-slabs.yaml": 4}
Node = tuple[int, int, int]
Row = dict[str, Any]


class Element(NamedTuple):
    mark: str
    start: Node
    end: Node
    b: int
    h: int

    @property
    def is_column(self) -> bool:
        return self.start[2] != self.end[2]


def frame(storeys: int) -> Iterator[Element]:
    for storey, (number, (x, y)) in itertools.product(range(1, storeys + 1), enumerate(PLAN, start=1)):
        side, top = 700 + (storeys - storey) // 3 * 50, (x, y, storey)
        yield Element(f"{storey}C{number}", (x, y, storey - 1), top, side, side + number % 3 * 50)
        for axis, (i, j) in (("X", (x + 1, y)), ("Y", (x, y + 1))):
            if (i, j) in PLAN:
                yield Element(f"{storey}G{axis}{number}", top, (i, j, storey), 400 + number % 3 * 50, 700)


def model(elements: list[Element]) -> str:
    nodes = {node: n for n, node in enumerate(dict.fromkeys(p for e in elements for p in (e.start, e.end)), start=1)}
    numbered = list(enumerate(elements, start=1))
    return "\n".join(
        [
            "*UNIT\nKN, M, KJ, C\n*NODE",
            *(f"{n}, {x * BAY}, {y * BAY}, {z * HEIGHT:.1f}" for (x, y, z), n in nodes.items()),
            "*ELEMENT",
            *(f"{n}, BEAM, 1, {n}, {nodes[e.start]}, {nodes[e.end]}, 0, 0" for n, e in numbered),
            "*MATERIAL\n1, CONC, C35, 0, 0, , C, NO, 0.05, 1, KS19(RC), , C35, NO, 0\n*SECTION",
            *(
                f"{n}, DBUSER, {e.mark}, CC, 0, 0, 0, 0, 0, 0, YES, NO, SB, 2, {e.h / 1e3}, {e.b / 1e3}"
                for n, e in numbered
            ),
            "*STORY",
            *(f"NAME={z + 1}F, {z * HEIGHT:.1f}, YES" for z in range(elements[-1].end[2] + 1)),
            f"*CONSTRAINT\n{' '.join(str(n) for node, n in nodes.items() if not node[2])}, 111111,\n*ENDDATA",
        ]
    )


def frame_forces(elements: list[Element], draw: random.Random) -> Iterator[str]:
    yield f"Elem,Load,Part,{FORCES}"
    for (number, element), (case, share) in itertools.product(enumerate(elements, 1), (GRAVITY | LATERAL).items()):
        size, is_gravity = share * draw.uniform(0.8, 1.1), case in GRAVITY
        if element.is_column:
            axial = -size * (elements[-1].end[2] - element.start[2]) * (300 if is_gravity else 12)
            vy, vz = (size * (10 if is_gravity else 70 if axis in case else 6) for axis in "YX")
            for part, x in (("I", -HEIGHT / 2), ("J", HEIGHT / 2)):
                yield f"{number},{case},{part},{axial:.2f},{vy:.2f},{vz:.2f},0,{-vz * x:.2f},{-vy * x:.2f}"
        else:
            load = 32 * size * is_gravity
            sway = 0 if is_gravity else size * (32 if case[1] in element.mark else 2)
            for part, x in zip(("I", "1/4", "2/4", "3/4", "J"), (BAY * n / 4 for n in range(-2, 3)), strict=True):
                moment = load * (BAY**2 / 24 - x**2 / 2) - sway * x
                yield f"{number},{case},{part},0,0,{load * x + sway:.2f},{size:.2f},{moment:.2f},0"


def wall_forces(storeys: int, draw: random.Random) -> Iterator[str]:
    yield "member,case,P [kN],M [kN*m],My [kN*m],Vx [kN],V [kN]"
    for storey, number, (case, share) in itertools.product(range(storeys), range(WALLS), (GRAVITY | LATERAL).items()):
        size = share * draw.uniform(0.8, 1.1) * (storeys - storey)
        axial, along = size * (110 if case in GRAVITY else 4), size * (14 if "Y" in case else 1)
        across = size * (3 if "X" in case else 0.2) * (number % 3 == 0)
        yield f"{storey + 1}W{number},{case},{axial:.1f},{along * 6:.1f},{across * 3:.1f},{across:.1f},{along:.1f}"


def schedule(elements: list[Element], storeys: int) -> Iterator[tuple[str, Row]]:
    for element in elements:
        own = {"id": element.mark, "size": f"{element.b}x{element.h}"}
        if element.is_column:
            bars, ties = ("20-6-D25", "4-D10@200") if element.b < 900 else ("32-9-D25", "5-D10@200")
            yield "column", own | {"bars": bars, "ties": ties}
        else:
            yield "beam", own | {"section": "end", "top": "5-D22", "bottom": "3-D22", "stirrups": "2-D10@125"}
            yield "beam", own | {"section": "mid", "top": "3-D22", "bottom": "3-D22", "stirrups": "2-D10@250"}
    for storey in range(1, storeys + 1):
        for number in range(WALLS):
            long = 3000 + 150 * number
            shape = {"length": long} if number % 3 else {"legs": LEGS[number % 2].replace("LONG", str(long))}
            bars = {"vertical": "D13@200", "horizontal": "D10@150", "end_bars": "4-D19", "end_ties": "D10@150"}
            yield "wall", {"id": f"{storey}W{number}", "thickness": 300, **shape, **bars}
        for number in range(SLABS):
            own, span = {"h": 160, "uniform.D": 5.4, "uniform.L": 2.5}, 3000 + 100 * number
            bars = dict.fromkeys(("top", "bottom", "distribution"), "D10@150")
            yield "slab", {"id": f"{storey}S{number}", "span": span, "support": "both_ends_continuous", **own, **bars}
            own |= dict.fromkeys(("top_x", "top_y", "bottom_x", "bottom_y"), "D10@125")
            own |= dict.fromkeys(("support_x", "support_y"), "both_ends_continuous") | {"supported_by": "400x700"}
            yield "two_way_slab", {"id": f"{storey}TS{number}", "lx": span + 1000, "ly": 5600, **own}


def write_workbook(path: Path, rows: Iterator[tuple[str, Row]]) -> None:
    sheets: dict[str, list[Row]] = {}
    for name, row in rows:
        sheets.setdefault(name, []).append(row)
    with xlsxwriter.Workbook(path) as book:
        for name, own in sheets.items():
            sheet, keys = book.add_worksheet(name), list(dict.fromkeys(key for row in own for key in row))
            for number, cells in enumerate([keys, *([row.get(key) for key in keys] for row in own)]):
                sheet.write_row(number, 0, cells)


def copied_members() -> Iterator[Row]:
    for name, count in COPIED.items():
        example = yaml.safe_load((EXAMPLES / name).read_text("utf-8"))
        general = {key: value for key, value in example["defaults"].items() if not isinstance(value, dict)}
        for member, number in itertools.product(example["members"], range(count)):
            yield general | example["defaults"].get(member["type"], {}) | member | {"id": f"{member['id']}-{number}"}


def write(folder: Path, storeys: int = STOREYS) -> Path:
    """The project file."""
    elements, draw = list(frame(storeys)), random.Random(3)
    (folder / "tower.mgt").write_text(model(elements))
    (folder / "tower-frame.csv").write_text("\n".join(frame_forces(elements, draw)))
    (folder / "tower-walls.csv").write_text("\n".join(wall_forces(storeys, draw)))
    write_workbook(folder / "tower.xlsx", schedule(elements, storeys))
    usual, thin = {"fck": 35, "fy": 500, "cover": 40}, {"fck": 35, "fy": 500, "cover": 20}
    project = {
        "edition": "kds-2022-building",
        "seismic": {"category": "C", "orthogonal": True},
        "defaults": {
            "beam": usual,
            "column": usual | {"braced": True},
            "wall": usual | {"curtains": 2, "height": HEIGHT * 1e3, "total_height": STOREYS * HEIGHT * 1e3, "k": 0.8},
            "slab": thin,
            "two_way_slab": thin,
        },
        "model": "tower.mgt",
        "schedules": "tower.xlsx",
        "forces": ["tower-frame.csv", "tower-walls.csv"],
        "load_names": {case: case.capitalize() for case in LATERAL},
        "members": list(copied_members()),
    }
    (path := folder / "tower.yaml").write_text(yaml.safe_dump(project))
    return path


def stages(path: Path) -> Iterator[tuple[str, str]]:
    """Runs the job, and names each stage when it ends."""
    from rcrules import check, load_project

    yield "Imports", ""
    project = load_project(path)
    yield "Reading the schedule, the model and the forces", f"{len(project.members):,} members"
    by_type: dict[str, list[str]] = {}
    for member in project.members:
        name = member.type.name
        by_type.setdefault(name if name in ("beam", "column", "wall") else "other member", []).append(member.id)
    results = []
    for name, ids in by_type.items():
        results.append(check(project, members=ids))
        rows = sum(len(s["strength"]) for m in results[-1].members for s in m.loads.values() if "strength" in s)
        yield f"Checking {name}s, with their rules", f"{len(ids):,} members, {rows:,} rows"
    lines = sum(result.render("csv").count(b"\n") - 1 for result in results)
    yield "Writing the CSV", f"{lines:,} entries"


def main() -> None:
    gc.disable()  # as the command line does
    print("| Stage | Size | CPU |\n|---|---|--:|")
    with tempfile.TemporaryDirectory() as folder:
        path = write(Path(folder), int(sys.argv[1]) if len(sys.argv) > 1 else STOREYS)
        start = time.process_time()
        for stage, size in stages(path):
            print(f"| {stage} | {size} | {time.process_time() - start:.1f} s |", flush=True)
            start = time.process_time()


if __name__ == "__main__":
    main()
