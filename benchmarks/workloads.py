"""Seeded schedules and force tables, in which every member has its own dimensions."""

from __future__ import annotations

import random
from collections.abc import Iterable
from pathlib import Path

Files = tuple[Path, Path]  # the schedule and the force table


def _write(path: Path, header: str, rows: Iterable[str]) -> Path:
    with path.open("w", encoding="utf-8") as file:
        file.write(header + "\n")
        file.writelines(row + "\n" for row in rows)
    return path


def beams(folder: Path, count: int, combinations: int) -> Files:
    draw = random.Random(1)
    members = (
        f"G{i},beam,{350 + i % 250},{600 + i // 250 * 7 + i % 13 * 11},{draw.choice((24, 27, 30, 35))},400,40,"
        f"{draw.randrange(5000, 8000, 100)},both_ends_continuous,{draw.randint(4, 5)}-D22,{draw.randint(4, 5)}-D22,"
        f"2-D10@{draw.choice((125, 150, 200))}"
        for i in range(count)
    )
    forces = (
        f"G{i},LCB{j},{draw.uniform(-250, 250):.2f},{draw.uniform(-220, 220):.2f},{draw.uniform(-4, 4):.2f}"
        for i in range(count)
        for j in range(combinations)
    )
    name = f"beams-{count}-{combinations}"
    return (
        _write(folder / f"{name}.csv", "id,type,b,h,fck,fy,cover,span,support,top,bottom,stirrups", members),
        _write(folder / f"{name}-forces.csv", "member,combination,M [kN*m],V [kN],T [kN*m]", forces),
    )


def columns(folder: Path, count: int, loads: int) -> Files:
    draw = random.Random(2)
    members = (
        f"C{i},column,{500 + i % 40 * 5},{500 + i // 40 * 8},{draw.choice((27, 30, 35, 40))},400,40,"
        f"{draw.randrange(2800, 4200, 100)},true,12-4-D25,4-D10@{draw.choice((150, 200))}"
        for i in range(count)
    )
    forces = (
        f"C{i},LCB{j},{draw.uniform(-200, 3200):.1f},"
        + ",".join(f"{draw.uniform(-most, most):.1f}" for most in (220, 220, 120, 120))
        for i in range(count)
        for j in range(loads)
    )
    header = "member,combination,P [kN],Mx [kN*m],My [kN*m],Vx [kN],Vy [kN]"
    return (
        _write(folder / "columns.csv", "id,type,b,h,fck,fy,cover,length,braced,bars,ties", members),
        _write(folder / "columns-forces.csv", header, forces),
    )
