"""Sections under axial force and bending about both axes: columns and walls."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from rcrules.mechanics.biaxial import Sections, biaxial_strength
from rcrules.mechanics.biaxial_diagrams import state_forces
from rcrules.mechanics.blocks import Block
from rcrules.members.base import Cell, Solver, WorkTable
from rcrules.members.parts.bar_grades import mean_grade, mean_solver, own_shares, shares_for, with_grades
from rcrules.members.parts.failure_steps import block_area, block_depth, law_unshown, lumped
from rcrules.members.parts.flexure import BARS, CONCRETE, STRESS_LAW, TOTAL, materials_of
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

MOMENTS = ("Mx", "My", "Mx_other", "My_other")
# A station between a column's ends has the first end's moments too.
NEAR_END = ("Mx_near", "My_near")
# Each row column, with its value where the loads lack it.
COLUMNS = {
    **dict.fromkeys(("Pu", "Mx", "My", "Tu"), 0.0),
    **dict.fromkeys(("P_sustained", "Mx_other", "My_other", *NEAR_END, *(f"{key}_sway" for key in MOMENTS)), np.nan),
}
_GIVES = ("ray_scale", "Pn_ray", "Mnx", "Mny", "c_ray", "theta_ray", "eps_ray", "fy_tension_max")
# Uniform strain has an endless depth or bar strain. These stand for it, in depths and as a strain.
_DEEPEST, _MOST_STRAIN = 1000, 1.0
_FORCES = Text(
    "Forces at failure: compression is positive, displaced concrete is deducted, x and y are from the centroid",
    "극한상태의 단면력: 압축이 양(+), 철근이 차지한 콘크리트는 공제, x와 y는 단면 도심 기준",
)
_COLUMNS = (
    (Text("Part", "구분"), ""),
    (Text("x"), "mm"),
    (Text("y"), "mm"),
    (Text("Area", "단면적"), "mm2"),
    (Text("Strain", "변형률"), ""),
    (Text("Stress", "응력"), "MPa"),
    (Text("Net force", "순 합력"), "kN"),
    (Text("Mx"), "kN*m"),
    (Text("My"), "kN*m"),
)


class Point(NamedTuple):
    """A bar, or bars that are lumped."""

    x: float
    y: float
    area: float
    size: float
    fy: float | None = None  # without it, that of the cell


class Outline(NamedTuple):
    b: float
    h: float
    circular: bool
    bars: tuple[Point, ...]
    blocks: tuple[Block, ...] = ()  # the concrete of a flanged section, whose b and h are its overall sizes

    def depth_towards(self, angle: float) -> float:
        if self.circular:
            return self.h
        corners = [corner for block in self.blocks or [Block(0, 0, self.b, self.h)] for corner in block.corners()]
        along = [x * math.cos(angle) + y * math.sin(angle) for x, y in corners]
        return max(along) - min(along)


@dataclass(eq=False)
class OutlineCell(Cell):
    """Its section's model has an `outline`."""

    @property
    def outline(self) -> Outline:
        return self.section.model.outline

    def _moment_of_bars(self, axis: int, power: int) -> float:
        return math.fsum(bar.area * (bar.x, bar.y)[axis] ** power for bar in self.outline.bars)

    h_x = property(lambda self: self.outline.h)
    h_y = property(lambda self: self.outline.b)
    is_circular = property(lambda self: self.outline.circular)
    Ast = property(lambda self: self._moment_of_bars(0, 0))
    # Where the strain plane is solved, it is that of the deepest bars instead.
    fy_tension_max = property(lambda self: max(bar.fy or self.section.model.fy for bar in self.outline.bars))
    fy_mean = property(lambda self: mean_grade(self.outline.bars, self.section.model.fy))
    x_bars = property(lambda self: round(self._moment_of_bars(0, 1) / self.Ast, 6))
    y_bars = property(lambda self: round(self._moment_of_bars(1, 1) / self.Ast, 6))
    Ise_x = property(lambda self: self._moment_of_bars(1, 2))
    Ise_y = property(lambda self: self._moment_of_bars(0, 2))


def sections_of(outlines: Sequence[Outline], shares: Array | None = None) -> Sections:
    """`shares` are the `yield_shares` of the outlines' bars."""
    bars = np.zeros((len(outlines), max(len(outline.bars) for outline in outlines), 4))
    for row, outline in zip(bars, outlines, strict=True):
        row[: len(outline.bars)] = [bar[:4] for bar in outline.bars]
    b, h, circular = (np.array(column) for column in list(zip(*outlines, strict=True))[:3])
    sections = Sections(b, h, circular, *bars.transpose(2, 0, 1))
    if most := max(len(outline.blocks) for outline in outlines):
        padded = [[*outline.blocks, *[Block(0, 0, 0, 0)] * (most - len(outline.blocks))] for outline in outlines]
        sections = replace(sections, blocks=np.array(padded, dtype=float))
    return sections if shares is None else replace(sections, bar_share=shares)


def graded_sections(cells: Sequence[OutlineCell], index: Array, values: Mapping[str, Array]) -> Sections:
    """One section for each cell, with each bar at its own grade. It takes what a solver takes."""
    outlines = [cell.outline for cell in cells]
    return sections_of(outlines, shares_for([outline.bars for outline in outlines], index, values))


def graded_section(cell: OutlineCell, values: Mapping[str, float]) -> Sections:
    return sections_of([cell.outline], own_shares(cell.outline.bars, values))


def outer_grade(cells: Sequence[OutlineCell], index: Array, angle: Array) -> Array:
    """The highest grade of the bars that lie within their own diameter of the deepest bar."""
    grades = [[bar.fy or cell.section.model.fy for bar in cell.outline.bars] for cell in cells]
    found = np.array([own[0] for own in grades], dtype=float)[index]
    order = np.argsort(index, kind="stable")
    starts = np.searchsorted(index[order], np.arange(len(cells) + 1))
    for i, own in enumerate(grades):
        if len(set(own)) > 1:
            rows = order[starts[i] : starts[i + 1]]
            x, y, _, size = np.array([bar[:4] for bar in cells[i].outline.bars]).T
            depth = -np.outer(np.cos(angle[rows]), x) - np.outer(np.sin(angle[rows]), y)
            found[rows] = np.where(depth + size >= depth.max(axis=1, keepdims=True), own, 0.0).max(axis=1)
    return np.where(np.isnan(angle), np.nan, found)


def _solve(cells: Sequence[OutlineCell], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    sections = graded_sections(cells, index, values)
    found = biaxial_strength(sections, index, materials_of(values), values["Pu"], values["Mcx"], values["Mcy"])
    depth = np.minimum(found.c, _DEEPEST * np.maximum(sections.b, sections.h)[index])
    strain = np.minimum(found.eps_t, _MOST_STRAIN)
    point = found.scale, found.axial, found.mx, found.my
    return dict(zip(_GIVES, (*point, depth, found.angle, strain, outer_grade(cells, index, found.angle)), strict=True))


def _explain(cell: OutlineCell, values: Mapping[str, float]) -> WorkTable:
    found = state_forces(graded_section(cell, values), materials_of(values), values["c_ray"], values["theta_ray"])
    strains = np.maximum(found.bar_strain, -_MOST_STRAIN).tolist()
    bars = zip(cell.outline.bars, strains, found.bar_stress.tolist(), found.bar_force.tolist(), strict=True)
    parts: list[tuple[Text, float, float, float | None, float | None, float, float]] = [
        (
            CONCRETE,
            found.concrete_x,
            found.concrete_y,
            block_area(values, found.concrete_force),
            None,
            values["f_peak"],
            found.concrete_force,
        ),
        *((BARS, bar.x, bar.y, bar.area, strain, stress, force) for bar, strain, stress, force in bars),
    ]
    rows = [(*part, part[6] * part[2], part[6] * part[1]) for part in parts]
    sums = np.array([row[6:] for row in rows]).sum(axis=0).tolist()
    table = WorkTable(_FORCES, _COLUMNS, [*rows, (TOTAL, *[None] * 5, *sums)])
    brief = replace(table, rows=[rows[0], *lumped(rows[1:], values["Es"]), table.rows[-1]])
    table = with_grades(table, [None, *(bar.fy for bar in cell.outline.bars), None])
    unshown = (*law_unshown(values), "Ag", "Ast")
    if values["c_ray"] >= _DEEPEST * max(cell.outline.b, cell.outline.h):
        return replace(table, brief=brief, unshown=(*unshown, "c_ray", "theta_ray"))
    return replace(table, lines=block_depth(values, "c_ray"), brief=brief, unshown=unshown)


RAY = Solver(
    Text("Strain compatibility along the ray through the load", "하중 방향의 변형률 적합조건"),
    {"Ag": "mm2", "Ast": "mm2", **STRESS_LAW, "Pu": "kN", "Mcx": "kN*m", "Mcy": "kN*m"},
    _GIVES,
    _solve,
    _explain,
)
# For the `solvers` of any layout of outline cells.
MEAN_YIELD = (
    mean_solver("f_yield", "f_yield_all", lambda cell: cell.outline.bars),
    mean_solver("fy_design", "fy_design_all", lambda cell: cell.outline.bars),
)
