"""Cells that bend about one axis, and the solvers of their strength and cracked stiffness."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from rcrules.mechanics.bending import Stack, bending_strength, cracked_inertia, forces_at
from rcrules.mechanics.materials import Materials
from rcrules.members.base import Cell, Solver, WorkTable
from rcrules.members.parts.bar_grades import mean_grade, mean_solver, own_shares, shares_for, with_grades
from rcrules.members.parts.curvature import curvature_solver
from rcrules.members.parts.failure_steps import block_area, block_depth, block_force, law_unshown
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

# The rule values that make a stress law, in the order of the fields of Materials.
STRESS_LAW = {
    "f_peak": "MPa",
    "eps_start": "",
    "eps_peak": "",
    "curve_power": "",
    "eps_cu": "",
    "eps_squash": "",
    "f_yield": "MPa",
    "Es": "MPa",
}
_FORCE_COLUMNS = (
    (Text("Part", "구분"), ""),
    (Text("Depth", "깊이"), "mm"),
    (Text("Area", "단면적"), "mm2"),
    (Text("Strain", "변형률"), ""),
    (Text("Stress", "응력"), "MPa"),
    (Text("Net force", "순 합력"), "kN"),
    (Text("Lever arm", "팔길이"), "mm"),
    (Text("Moment", "모멘트"), "kN*m"),
)
_FORCES = Text(
    "Forces at failure: compression is positive, displaced concrete is deducted, moments are about the centroid",
    "극한상태의 단면력: 압축이 양(+), 철근이 차지한 콘크리트는 공제, 모멘트는 도심 기준",
)
CONCRETE, BARS, TOTAL = Text("Concrete", "콘크리트"), Text("Bars", "철근"), Text("Sum", "합계")


class Steel(NamedTuple):
    """Bars at one depth from the compression face."""

    depth: float
    area: float
    size: float
    fy: float | None = None  # without it, that of the cell


Rectangle = tuple[float, float, float]  # top, bottom, width


@dataclass(eq=False, kw_only=True)
class BendingCell(Cell):
    """A section with one face in tension."""

    b: float
    h: float
    tension: Sequence[Steel]
    compression: Sequence[Steel] = ()

    @property
    def bw(self) -> float:
        return self.b

    @property
    def steel(self) -> list[Steel]:
        return [*self.tension, *self.compression]

    def _tension_grades(self) -> list[float]:
        return list(filter(None, [steel.fy or self.section.model.fy for steel in self.tension]))

    @property
    def fy(self) -> float | None:
        """The lowest grade of the tension bars, so that `As*fy` never overstates their force."""
        return min(self._tension_grades(), default=self.section.model.fy)

    @property
    def fy_tension_max(self) -> float | None:
        return max(self._tension_grades(), default=self.section.model.fy)

    fy_tension_mean = property(lambda self: mean_grade(self.tension, self.fy))
    fy_comp_mean = property(lambda self: mean_grade(self.compression, self.fy))

    @property
    def As(self) -> float:
        return sum(steel.area for steel in self.tension)

    @property
    def As_comp(self) -> float:
        return sum(steel.area for steel in self.compression)

    @property
    def d(self) -> float:
        """A face without bars fails in flexure; its shear is still found, with the depth to the cover."""
        if not self.tension:
            return self.h - self.section.model.cover
        return sum(steel.area * steel.depth for steel in self.tension) / self.As

    @property
    def dt(self) -> float:
        return max((steel.depth for steel in self.tension), default=self.d)

    @property
    def d_comp(self) -> float:
        return sum(steel.area * steel.depth for steel in self.compression) / (self.As_comp or 1.0)

    def rectangles(self, flange_width: float) -> list[Rectangle]:
        return [(0.0, self.h, self.b)]


def materials_of(values: Mapping[str, Array] | Mapping[str, float]) -> Materials:
    return Materials(*(np.atleast_1d(values[name]) for name in STRESS_LAW))


def stack_of(cells: Sequence[BendingCell], flange_widths: Sequence[float], shares: Array | None = None) -> Stack:
    """`shares` are the `yield_shares` of the cells' `steel`. An elastic analysis needs none."""
    shapes = [cell.rectangles(width) for cell, width in zip(cells, flange_widths, strict=True)]
    stack = Stack(*_padded(shapes), *_padded([[steel[:3] for steel in cell.steel] for cell in cells]))
    return stack if shares is None else replace(stack, bar_share=shares)


def _padded(groups: Sequence[Sequence[tuple[float, float, float]]]) -> Array:
    longest = max(1, *map(len, groups))
    filled = [[*group, *[(0.0, 0.0, 0.0)] * (longest - len(group))] for group in groups]
    return np.array(filled).transpose(2, 0, 1)


def _stack_for(cells: Sequence[BendingCell], index: Array, values: Mapping[str, Array]) -> Stack:
    widths = np.zeros(len(cells))
    widths[index] = values.get("bf", 0.0)
    return stack_of(cells, widths.tolist(), shares_for([cell.steel for cell in cells], index, values))


def _pure_bending(cells: Sequence[BendingCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    stack = _stack_for(cells, index, values).take(index)
    found = bending_strength(stack, materials_of(values), np.zeros(len(index)))
    return {"c": found.c, "Mn0": found.moment}


def _with_axial_force(cells: Sequence[BendingCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    rows = np.flatnonzero(np.nan_to_num(values["Pn"]))
    stack, materials = _stack_for(cells, index, values).take(index[rows]), materials_of(values).take(rows)
    found = bending_strength(stack, materials, values["Pn"][rows])
    reverse = bending_strength(stack.flipped(), materials, values["Pn"][rows])
    solved = np.full((3, len(index)), np.nan)
    solved[:, rows] = found.c, found.moment, reverse.moment
    return dict(zip(("c_axial", "Mn_axial", "Mn_reverse"), solved, strict=True))


def _cracked(cells: Sequence[BendingCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    depth, inertia = cracked_inertia(_stack_for(cells, index, values).take(index), values["modular_ratio"])
    return {"c_cracked": depth, "Icr": inertia}


def _force_table(cell: BendingCell, values: Mapping[str, float]) -> WorkTable:
    axis = "c_axial" if "c_axial" in values else "c"
    stack = stack_of([cell], [values.get("bf", 0.0)], own_shares(cell.steel, values))
    found = forces_at(stack, materials_of(values), np.array([values[axis]]))
    centroid, concrete = found.centroid[0], float(found.concrete_force[0])
    parts = [
        (CONCRETE, found.concrete_depth[0], block_area(values, concrete), values["eps_cu"], values["f_peak"], concrete)
    ]
    parts += [
        (BARS, steel.depth, steel.area, found.bar_strain[0, i], found.bar_stress[0, i], found.bar_force[0, i])
        for i, steel in sorted(enumerate(cell.steel), key=lambda each: each[1].depth)
    ]
    rows = [(*part, centroid - part[1], part[5] * (centroid - part[1])) for part in parts]
    force = round(sum(row[5] for row in rows), 2) + 0.0
    table = WorkTable(_FORCES, _FORCE_COLUMNS, [*rows, (TOTAL, *[None] * 4, force, None, sum(row[7] for row in rows))])
    table = with_grades(table, [None, *(steel.fy for steel in sorted(cell.steel, key=lambda each: each.depth)), None])
    is_web = cell.rectangles(values.get("bf", 0.0))[0][2] == cell.b
    unshown = (*law_unshown(values), "As", "As_comp", *("bf",) * is_web)
    block = block_depth(values, axis)
    return replace(table, lines=[*block, block_force(concrete)] if block else (), unshown=unshown)


# For the `solvers` of any layout of bending cells.
MEAN_YIELD = (
    mean_solver("f_yield", "f_yield_tension", lambda cell: cell.tension),
    mean_solver("f_yield", "f_yield_comp", lambda cell: cell.compression),
)


class FlexureSolvers(NamedTuple):
    pure: Solver
    axial: Solver
    cracked: Solver


def flexure_solvers(*, flanged: bool) -> FlexureSolvers:
    shape = {"b": "mm", "h": "mm", "As": "mm2", "As_comp": "mm2"} | ({"bf": "mm"} if flanged else {})
    return FlexureSolvers(
        Solver(
            Text("Strain compatibility, with no axial force", "변형률 적합조건 (축력 없음)"),
            shape | STRESS_LAW,
            ("c", "Mn0"),
            _pure_bending,
            _force_table,
        ),
        Solver(
            Text("Strain compatibility, with the axial force", "변형률 적합조건 (축력 포함)"),
            shape | STRESS_LAW | {"Pn": "kN"},
            ("c_axial", "Mn_axial", "Mn_reverse"),
            _with_axial_force,
            _force_table,
        ),
        Solver(
            Text("Elastic cracked section, with the bars transformed", "균열 환산단면의 탄성해석"),
            shape | {"d": "mm", "modular_ratio": ""},
            ("c_cracked", "Icr"),
            _cracked,
            _inertia_table,
        ),
    )


def flanged_curvature_solver() -> Solver:
    shape = {"b": "mm", "h": "mm", "bf": "mm", "As": "mm2", "As_comp": "mm2"}
    return curvature_solver(lambda cells, index, values: _stack_for(cells, index, values).take(index), shape)


def _inertia_table(cell: BendingCell, values: Mapping[str, float]) -> WorkTable:
    depth, ratio = values["c_cracked"], values["modular_ratio"]
    rows: list[tuple[Text, float | None, float | None, float]] = []
    for top, bottom, width in cell.rectangles(values.get("bf", 0.0)):
        if width and (height := min(bottom, depth) - top) > 0:
            area, arm = width * height, depth - top - height / 2
            rows.append((CONCRETE, area, arm, area * (arm**2 + height**2 / 12)))
    for steel in (*cell.compression, *cell.tension):
        area, arm = steel.area * (ratio - (steel.depth < depth)), depth - steel.depth
        rows.append((BARS, area, arm, area * arm**2))
    columns = (
        _FORCE_COLUMNS[0],
        (Text("Transformed area", "환산단면적"), "mm2"),
        (Text("Above the neutral axis", "중립축에서의 거리"), "mm"),
        (Text("Second moment", "단면2차모멘트"), "mm4"),
    )
    return WorkTable(
        Text("Cracked section", "균열단면"), columns, [*rows, (TOTAL, None, None, sum(r[3] for r in rows))]
    )
