"""The figure of a section's strain and stress at failure."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from rcrules.engine.results import MemberResult
from rcrules.engine.trace import values_at
from rcrules.mechanics.materials import Materials
from rcrules.members.parts.bar_grades import own_shares
from rcrules.members.parts.flexure import STRESS_LAW, BendingCell, materials_of
from rcrules.reporting.figures.shapes import Drawing, Side, captioned
from rcrules.text import Text

TITLE = Text("Strain and stress at failure", "극한상태의 변형률과 응력")
# A neutral axis this many depths away means a uniform strain.
_UNIFORM = 50


def strain_and_stress(
    drawing: Drawing,
    height: float,
    c: float,
    materials: Materials,
    bars: Sequence[tuple[float, float]],
    *,
    flip: bool = False,
) -> None:
    """Draw both diagrams. A bar is its depth and its share of `f_yield`.

    Depths are from the compression face, which is on top unless `flip`.
    """
    bar_depths = [depth for depth, _ in bars]
    c = min(c, _UNIFORM * height)
    curvature, peak = float(materials.curvature(np.array([c]), np.array([height]))[0]), float(materials.f_peak[0])
    deepest, room = max(bar_depths, default=height), 0.55 * height
    face: Side = "below" if flip else "above"

    def level(depth: float) -> float:
        return depth if flip else height - depth

    per_strain = room / (curvature * max(c, height))
    strains = [(curvature * (c - depth) * per_strain, level(depth)) for depth in (0.0, deepest)]
    drawing.polygon([(0, level(0)), *strains, (0, level(deepest))], "stress")
    drawing.label(strains[0], f"ε = {curvature * c:.4g}", face)
    drawing.label(strains[1], f"ε = {curvature * (c - deepest):.3g}", "left" if deepest > c else "right")

    origin, reach = height, 0.3 * height
    start, knee = (min(max(c - float(e[0]) / curvature, 0), height) for e in (materials.eps_start, materials.eps_peak))
    depths = np.linspace(knee, start, 12) if start > knee else np.array([])
    stresses = materials.rising_stress(curvature * (c - depths))
    rising = [(origin + reach * stress / peak, level(depth)) for stress, depth in zip(stresses, depths, strict=True)]
    block = [(origin + reach, level(0)), (origin + reach, level(knee))] if knee > 0 else []
    drawing.polygon([(origin, level(0)), *block, *rising, (origin, level(start))], "stress")
    drawing.label(
        (origin + reach / 2, level(0)), drawing.value(peak if block or not rising else stresses[0], "MPa"), face
    )
    limits = {depth: share * float(materials.f_yield[0]) for depth, share in sorted(bars)}  # the highest at a depth
    for depth, limit in limits.items():
        stress = min(max(float(materials.Es[0]) * curvature * (c - depth), -limit), limit)
        tip = (origin + reach * 1.4 * abs(stress) / max(limits.values()), level(depth))
        drawing.arrow(*((tip, (origin, level(depth))) if stress > 0 else ((origin, level(depth)), tip)), pen="load")
        if depth in (deepest, min(bar_depths)):
            drawing.label((max(tip[0], origin + reach), tip[1]), drawing.value(stress, "MPa"))
    for x in (0, origin):
        drawing.line([(x, 0), (x, height)])
    if c < height:
        drawing.line([(-0.1 * height, level(c)), (origin + reach, level(c))], "axis")
        drawing.label((0.68 * height, level(c)), f"c = {drawing.value(c, 'mm')}", "above" if flip else "below")


def flexure_figures(member: MemberResult, check_id: str) -> Iterator[Drawing]:
    """The state at failure of the entry of a flexure check that has the highest ratio."""
    solved = [check for check in member.checks if check.id == check_id and check.trace and check.ratio is not None]
    worst = max(solved, key=lambda check: check.ratio or 0.0, default=None)
    if worst is None or worst.trace is None:
        return
    steps = worst.trace.derivations
    depths = [steps[name].value for name in ("c_axial", "c") if name in steps and math.isfinite(steps[name].value)]
    if depths and all(name in steps for name in STRESS_LAW):
        cell: BendingCell = worst.trace.cell
        drawing = Drawing(captioned(TITLE, worst.section, worst.part), worst.system)
        law = values_at(worst.trace, STRESS_LAW)
        materials, shares = materials_of(law), own_shares(cell.steel, law)[0].tolist()
        bars = [(steel.depth, share) for steel, share in zip(cell.steel, shares, strict=False)]
        strain_and_stress(drawing, cell.h, depths[0], materials, bars, flip=getattr(cell, "top_in_tension", False))
        yield drawing
