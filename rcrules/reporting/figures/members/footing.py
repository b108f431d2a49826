"""A footing's plan, and the pressure under it."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from rcrules.engine.results import MemberResult
from rcrules.mechanics.soil_pressure import pressure_plane
from rcrules.reporting.figures.foundation_plan import elevation, governing, plan
from rcrules.reporting.figures.shapes import Drawing, captioned
from rcrules.text import Text

_PRESSURE = Text("Soil pressure along the heaviest edge", "최대 반력 변의 지반 반력")


def figures(member: MemberResult) -> Iterator[Drawing]:
    yield from map(plan, member.member.sections)
    if (entry := governing(member, "footing.bearing")) and (trace := entry.trace):
        pad = trace.cell.section.model
        force, e_x, e_y = (trace.snapshot.value(name, trace.position) for name in ("N_base", "e_x", "e_y"))
        if force > 0 and 2 * e_x < pad.lx and 2 * e_y < pad.ly:
            drawing = Drawing(captioned(_PRESSURE, entry.section, entry.combination), entry.system)
            axis = "x" if e_x / pad.lx >= e_y / pad.ly else "y"
            plane = pressure_plane(*(np.array([each]) for each in (pad.lx, pad.ly, force, e_x, e_y)))
            rises = {"x": float(plane.along[0]) * pad.lx, "y": float(plane.across[0]) * pad.ly}
            most = float(plane.centre[0]) + sum(rises.values()) / 2
            if math.isfinite(most):
                _pressure(drawing, elevation(drawing, pad, axis), most, most - rises[axis])
                yield drawing


def _pressure(drawing: Drawing, length: float, most: float, least: float) -> None:
    """A negative `least` is where the pad lifts off."""
    right, top, depth = length / 2, -length / 50, length / 5
    left = right - length * (most / (most - least) if least < 0 else 1)
    low = top - depth * max(least, 0) / most
    drawing.polygon([(left, top), (right, top), (right, top - depth), (left, low)], "stress")
    drawing.label((right, top - depth), drawing.value(most, "kPa"), "below")
    drawing.label((left, low), drawing.value(max(least, 0), "kPa"), "below" if least > 0 else "left")
