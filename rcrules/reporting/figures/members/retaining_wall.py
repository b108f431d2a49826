"""A retaining wall with the pressures behind and under it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

from rcrules.engine.results import MemberResult
from rcrules.members.retaining_wall.model import RetainingWall
from rcrules.reporting.figures.shapes import Drawing, captioned
from rcrules.text import Text

_TITLE = Text("Wall, with its service pressures", "옹벽과 사용하중 상태의 토압 및 지반 반력")
_WATER = Text("Water table", "지하수위")


def figures(member: MemberResult) -> Iterator[Drawing]:
    for section in member.member.sections:
        wall: RetainingWall = section.model
        drawing = Drawing(captioned(_TITLE, section.name), section.units)
        width = _outline(drawing, wall)
        traces = (c.trace for c in member.checks if c.id == "retaining_wall.bearing" and c.section == section.name)
        if (trace := next(traces, None)) and "e_base" in trace.derivations:
            _pressures(drawing, wall, width, lambda name, trace=trace: float(trace.vary(name)[0]))  # type: ignore[misc]
        yield drawing


def _outline(drawing: Drawing, wall: RetainingWall) -> float:
    front, back, top, base = wall.toe, wall.toe + wall.stem.bottom, wall.height, wall.base_thickness
    crest = back - wall.stem.top if wall.stem.batter == "front" else front
    width = back + wall.heel
    behind = crest + wall.stem.top
    ground = top + (width - behind) * math.tan(wall.backfill_slope)
    drawing.polygon([(crest, base), (width, base), (width, ground), (behind, top), (crest, top)], "soil")
    stem = [(back, base), (behind, top), (crest, top), (front, base)]
    drawing.polygon([(0, 0), *_key(wall, width), (width, 0), (width, base), *stem, (0, base)])
    if wall.water_height:
        drawing.line([(back, wall.water_height), (width, wall.water_height)], "critical")
        drawing.label(((back + width) / 2, wall.water_height), _WATER, "above")
    drawing.dimension((0, 0), (0, top), "left", "H")
    drawing.dimension((0, ground), (width, ground), "above", "B")
    return width


def _key(wall: RetainingWall, width: float) -> list[tuple[float, float]]:
    if not (key := wall.shear_key):
        return []
    start = min(max(wall.toe + (wall.stem.bottom - key.width) / 2, 0.0), width - key.width)
    return [(start, 0), (start, -key.depth), (start + key.width, -key.depth), (start + key.width, 0)]


def _pressures(drawing: Drawing, wall: RetainingWall, width: float, value: Callable[[str], float]) -> None:
    start, top, rise = width + wall.height / 15, max(value("p_top"), 0.0), value("h_plane") - value("z_crack")
    growth, water = value("K_across") * wall.soil.unit_weight, value("water_level")
    water = water if water > 0 else 0.0
    bottom = top + growth * rise + value("w_wet") * water
    if rise > 0:
        scale = wall.height / 3 / bottom
        levels = ((bottom, 0.0), (top + growth * (rise - water), water), (top, rise))
        drawing.polygon([(start, 0), *((start + scale * p, level) for p, level in levels), (start, rise)], "load")
        drawing.label((start + scale * bottom, 0), drawing.value(bottom, "kPa"))
    most, offset = value("q_max"), value("e_base")
    if math.isfinite(most):
        contact = min(3 * (width / 2 - abs(offset)), width)
        least = max((width - 6 * abs(offset)) / (width + 6 * abs(offset)), 0.0)
        heavy, light = (0.0, contact) if offset >= 0 else (width, width - contact)
        level, depth = -wall.height / 30 - (wall.shear_key.depth if wall.shear_key else 0.0), wall.height / 5
        drawing.polygon(
            [(heavy, level), (light, level), (light, level - depth * least), (heavy, level - depth)], "stress"
        )
        drawing.label((heavy, level - depth), drawing.value(most, "kPa"), "below")
