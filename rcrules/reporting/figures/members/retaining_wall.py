"""A retaining wall with the pressures behind and under it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

from rcrules.engine.results import MemberResult
from rcrules.members.retaining_wall.model import RetainingWall
from rcrules.reporting.figures.shapes import Drawing, captioned
from rcrules.text import Text

_TITLE = Text("Wall, with its service pressures", "옹벽과 사용하중 상태의 토압 및 지반 반력")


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
    drawing.rectangle(crest, base, width, top, "soil")
    stem = [(back, base), (crest + wall.stem.top, top), (crest, top), (front, base)]
    drawing.polygon([(0, 0), (width, 0), (width, base), *stem, (0, base)])
    drawing.dimension((0, 0), (0, top), "left", "H")
    drawing.dimension((0, top), (width, top), "above", "B")
    return width


def _pressures(drawing: Drawing, wall: RetainingWall, width: float, value: Callable[[str], float]) -> None:
    start, top, rise = width + wall.height / 15, max(value("p_top"), 0.0), wall.height - value("z_crack")
    bottom = top + value("K_earth") * wall.soil.unit_weight * rise
    if rise > 0:
        reach = wall.height / 3
        drawing.polygon([(start, 0), (start + reach, 0), (start + reach * top / bottom, rise), (start, rise)], "load")
        drawing.label((start + reach, 0), drawing.value(bottom, "kPa"))
    most, offset = value("q_max"), value("e_base")
    if math.isfinite(most):
        contact = min(3 * (width / 2 - abs(offset)), width)
        least = max((width - 6 * abs(offset)) / (width + 6 * abs(offset)), 0.0)
        heavy, light = (0.0, contact) if offset >= 0 else (width, width - contact)
        level, depth = -wall.height / 30, wall.height / 5
        drawing.polygon(
            [(heavy, level), (light, level), (light, level - depth * least), (heavy, level - depth)], "stress"
        )
        drawing.label((heavy, level - depth), drawing.value(most, "kPa"), "below")
