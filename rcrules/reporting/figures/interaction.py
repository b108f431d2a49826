"""Figures of a section under axial force and biaxial bending: its state at failure and cuts through its surface."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from rcrules.engine.results import CheckResult, MemberResult
from rcrules.engine.trace import Trace, values_at
from rcrules.mechanics.biaxial import Sections, Strength
from rcrules.mechanics.biaxial_diagrams import interaction_curve, moment_contour, state_forces
from rcrules.mechanics.materials import Materials
from rcrules.members.parts.flexure import STRESS_LAW, materials_of
from rcrules.members.parts.interaction import graded_section, outer_grade
from rcrules.reporting.figures.shapes import Axis, Chart, Drawing, Series, captioned
from rcrules.reporting.figures.strain import TITLE, strain_and_stress
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

P_M = Text("P-M curve in the governing direction", "지배 방향의 P-M 상관도")
MOMENT, AXIAL = Axis("M", "kN*m"), Axis("P", "kN")
_CONTOUR = Text("Mx-My contour at the governing axial force", "지배 축력에서의 Mx-My 상관도")
_DESIGN, _NOMINAL = Text("Design strength", "설계강도"), Text("Before φ and the axial cap", "φ와 축강도 상한 적용 전")
_LOADS, _GOVERNING = Text("Loads (resultant moment)", "하중 (합성 모멘트)"), Text("Governing load", "지배 하중")
_CONTOUR_STEPS = 4


def governing_entry(member: MemberResult) -> CheckResult | None:
    """The entry of the member's interaction check with the highest ratio, if its section was solved."""
    entries = [check for check in member.checks if check.id == f"{member.type}.interaction" and check.trace]
    solved = [c for c in entries if c.trace and math.isfinite(c.trace.snapshot.value("c_ray", c.trace.position))]
    return max(solved, key=lambda check: check.ratio or 0.0, default=None)


def design_curve(trace: Trace, label: Text | str, direction: tuple[float, float] | None = None) -> Series:
    nominal = interaction_curve(*_section(trace), *(direction or load_of(trace)[1:]), points=49)
    share = _design_share(trace, nominal)
    return Series(label, (np.hypot(nominal.mx, nominal.my) * share).tolist(), (nominal.axial * share).tolist())


def load_of(trace: Trace) -> tuple[float, float, float]:
    axial, mx, my = (trace.snapshot.value(name, trace.position) for name in ("Pu", "Mcx", "Mcy"))
    return axial, mx, my


def load_chart(member: MemberResult) -> Iterator[Chart]:
    """The P-M curve of the governing section, with every load of that section."""
    entry = governing_entry(member)
    if entry is None or entry.trace is None:
        return
    trace = entry.trace
    axial, mx, my = load_of(trace)
    nominal = interaction_curve(*_section(trace), mx, my, points=49)
    moments, share = np.hypot(nominal.mx, nominal.my), _design_share(trace, nominal)
    traces = (each.trace for each in member.checks if (each.id, each.section) == (entry.id, entry.section))
    every = np.hstack([np.array(each.over_rows("Pu", "Mcx", "Mcy")) for each in traces if each])
    series = [
        Series(_DESIGN, (moments * share).tolist(), (nominal.axial * share).tolist()),
        Series(_NOMINAL, moments.tolist(), nominal.axial.tolist(), "dashed"),
        Series(_LOADS, np.hypot(every[1], every[2]).tolist(), every[0].tolist(), "points"),
        Series(_GOVERNING, [math.hypot(mx, my)], [axial], "marked"),
    ]
    yield Chart(captioned(P_M, entry.section, entry.combination), entry.system, MOMENT, AXIAL, series)


def interaction_details(member: MemberResult, *, with_contour: bool) -> Iterator[Drawing | Chart]:
    entry = governing_entry(member)
    if entry is None or entry.trace is None:
        return
    trace, details = entry.trace, (entry.section, entry.combination)
    section, materials = _section(trace)
    axial, mx, my = load_of(trace)
    c, angle = (trace.snapshot.value(name, trace.position) for name in ("c_ray", "theta_ray"))
    if c > 1:
        outline, drawing = trace.cell.outline, Drawing(captioned(TITLE, *details), entry.system)
        height = outline.depth_towards(angle)
        depths = state_forces(section, materials, c, angle).bar_depth.round(1).tolist()
        strain_and_stress(drawing, height, c, materials, list(zip(depths, section.bar_share[0].tolist(), strict=True)))
        yield drawing
    if with_contour and (contour := _design_contour(trace, axial)):
        series = [contour, Series(_GOVERNING, [mx], [my], "marked")]
        yield Chart(captioned(_CONTOUR, *details), entry.system, Axis("Mx", "kN*m"), Axis("My", "kN*m"), series, True)


def _section(trace: Trace) -> tuple[Sections, Materials]:
    law = values_at(trace, STRESS_LAW)
    return graded_section(trace.cell, law), materials_of(law)


def _design_share(trace: Trace, nominal: Strength) -> Array:
    """The edition's own check, run with each nominal point as the load, says how far the design surface lies."""
    loads = {"Pu": nominal.axial, "Mcx": nominal.mx, "Mcy": nominal.my, "is_unstable": np.zeros_like(nominal.axial)}
    solved = {"ray_scale": nominal.axial * 0 + 1, "Pn_ray": nominal.axial, "eps_ray": nominal.eps_t, "c_ray": nominal.c}
    solved["fy_tension_max"] = outer_grade([trace.cell], np.zeros(nominal.angle.size, dtype=np.intp), nominal.angle)
    return 1 / trace.vary("interaction_ratio", **loads, **solved)


def _design_contour(trace: Trace, axial: float) -> Series | None:
    """φ varies round the contour, so it is interpolated between nominal contours that span the design force."""
    section, materials = _section(trace)
    curve = interaction_curve(section, materials, *load_of(trace)[1:], points=25)
    shares = _design_share(trace, curve)
    if not np.nanmin(curve.axial * shares) < axial < np.nanmax(curve.axial * shares):
        return None
    levels = axial / np.linspace(np.nanmax(shares) * 1.01, np.nanmin(shares) * 0.99, _CONTOUR_STEPS)
    levels = np.sort(np.clip(levels, 0.999 * np.nanmin(curve.axial), 0.999 * np.nanmax(curve.axial)))
    rings = [moment_contour(section, materials, level, points=49) for level in levels]
    points = np.array([np.array([r.axial, r.mx, r.my]) * _design_share(trace, r) for r in rings if r.axial.size])
    if not points.size:
        return None
    mx, my = ([float(np.interp(axial, ray[0], ray[i])) for ray in points.transpose(2, 1, 0)] for i in (1, 2))
    return Series(_DESIGN, mx, my)
