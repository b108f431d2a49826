"""A basement wall with its factored pressure, moments and shears, under the load that governs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from rcrules.engine.results import MemberResult
from rcrules.mechanics.continuous_strip import Numbers, SpanForces
from rcrules.members.basement_wall.strip import Loading, Strip, storey_forces
from rcrules.reporting.figures.shapes import Drawing, Pen, captioned
from rcrules.text import Text

_PRESSURE = Text("Factored pressure", "계수 횡압")
_MOMENTS = Text("Moments, on the side in tension", "휨모멘트 (인장측에 표시)")
_SHEARS = Text("Shears", "전단력")
_WATER = Text("Water", "지하수위")
# The width of a diagram, over the wall's height.
_REACH = 0.35
_EVERY = 10


def figures(member: MemberResult) -> Iterator[Drawing]:
    return (drawing for drawing in _drawings(member) if drawing.caption is not _SHEARS)


def details(member: MemberResult) -> Iterator[Drawing]:
    return (drawing for drawing in _drawings(member) if drawing.caption is _SHEARS)


def _drawings(member: MemberResult) -> Iterator[Drawing]:
    traced = [c for c in member.checks if c.id == "basement_wall.flexure" and c.trace and c.ratio is not None]
    worst = max(traced, key=lambda check: check.ratio or 0.0, default=None)
    if worst is None or worst.trace is None or not worst.trace.derivations.keys() >= set(Loading._fields):
        return
    strip, system = Strip.through(member.member.sections[0]), worst.system
    loading = Loading.of({name: worst.trace.value(name) for name in Loading._fields})
    storeys = storey_forces(strip, loading)
    drawing = Drawing(captioned(_PRESSURE, worst.combination), system)
    _wall(drawing, strip, [section.name for section in member.member.sections])
    _pressure(drawing, strip, loading)
    yield drawing
    yield _diagram(Drawing(_MOMENTS, system), strip, storeys, [each.moment for each in storeys], "kN*m", "stress")
    yield _diagram(Drawing(_SHEARS, system), strip, storeys, [each.shear for each in storeys], "kN", "load")


def _wall(drawing: Drawing, strip: Strip, names: Sequence[str]) -> None:
    """The soil is on the left."""
    floors, room = strip.floors, max(strip.thicknesses) + strip.floors[-1] / 8
    for name, top, bottom, thickness in zip(names, floors, floors[1:], strip.thicknesses, strict=False):
        drawing.rectangle(0, -bottom, thickness, -top)
        drawing.label((room, -(top + bottom) / 2), f"{name} {drawing.value(bottom - top, 'mm')}".strip())
    for level in floors:
        drawing.line([(0, -level), (room, -level)], "steel")


def _pressure(drawing: Drawing, strip: Strip, loading: Loading) -> None:
    height = strip.floors[-1]
    breaks = [level for level in (strip.ground - 1e-6, strip.ground, strip.water) if 0 < level < height]
    levels = np.array(sorted([0.0, *breaks, height]))
    pressures = strip.pressure(levels, loading)
    reach, gap = _REACH * height, height / 40
    edge = -gap - pressures * reach / (pressures.max() or 1.0)
    drawing.polygon([(-gap, 0), *zip(edge.tolist(), (-levels).tolist(), strict=True), (-gap, -height)], "load")
    drawing.label((edge[-1], -height), drawing.value(pressures[-1], "kPa"), "below")
    drawing.label((edge[0], 0), drawing.value(pressures[0], "kPa"), "above")
    if loading.is_wet and 0 <= strip.water < height:
        drawing.line([(-gap - reach, -strip.water), (0, -strip.water)], "stirrup")
        drawing.label((-gap - reach, -strip.water), _WATER, "left")


def _diagram(
    drawing: Drawing, strip: Strip, storeys: Sequence[SpanForces], values: Sequence[Numbers], unit: str, pen: Pen
) -> Drawing:
    """Each storey has a label on its greatest value to each side."""
    height = strip.floors[-1]
    scale = _REACH * height / (max(float(np.abs(own).max()) for own in values) or 1.0)
    labelled: set[tuple[int, bool]] = set()
    for top, storey, own in zip(strip.floors, storeys, values, strict=False):
        points = list(zip((own * scale).tolist(), (-top - storey.x).tolist(), strict=True))
        drawing.polygon([(0, -top), *points[::_EVERY], points[-1], (0, points[-1][1])], pen)
        for peak, is_right in ((int(own.argmax()), True), (int(own.argmin()), False)):
            key = round(points[peak][1]), is_right
            if own[peak] * (1 if is_right else -1) > 0 and key not in labelled:
                labelled.add(key)
                drawing.label(points[peak], drawing.value(abs(own[peak]), unit), "right" if is_right else "left")
    drawing.line([(0, 0), (0, -height)], "steel")
    return drawing
