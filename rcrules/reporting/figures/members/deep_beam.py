"""A deep beam with its strut-and-tie model, under the load that governs the tie."""

from __future__ import annotations

import math
from collections.abc import Iterator

from rcrules.engine.results import MemberResult
from rcrules.engine.trace import Trace
from rcrules.members.deep_beam.model import DeepBeam
from rcrules.reporting.figures.shapes import Drawing, captioned
from rcrules.text import Text

_ELEVATION = Text("Elevation", "입면")
_MODEL = Text("Strut-and-tie model", "스트럿-타이 모델")
_SOLVED = ("a_node", "T_tie", "d", "P_left", "P_right", "R_left", "R_right", "theta_least")


def figures(member: MemberResult) -> Iterator[Drawing]:
    for section in member.member.sections:
        beam: DeepBeam = section.model
        tie = next((c for c in member.checks if c.id == "deep_beam.tie" and c.section == section.name), None)
        if tie and tie.trace and _is_solved(tie.trace):
            drawing = Drawing(captioned(_MODEL, section.name, tie.combination), section.units)
            _outline(drawing, beam)
            _truss(drawing, beam, tie.trace)
        else:
            drawing = Drawing(captioned(_ELEVATION, section.name), section.units)
            _outline(drawing, beam)
        yield drawing


def _is_solved(trace: Trace) -> bool:
    return all(name in trace.derivations and 0 <= trace.value(name) < math.inf for name in _SOLVED) and (
        trace.value("T_tie") > 0
    )


def _outline(drawing: Drawing, beam: DeepBeam) -> None:
    end, plate = beam.bearing.along / 2 + beam.overhang, beam.h / 25
    drawing.rectangle(-end, 0, beam.span + end, beam.h)
    for x in (0, beam.span):
        drawing.rectangle(x - beam.bearing.along / 2, -plate, x + beam.bearing.along / 2, 0, "steel")
    for point in beam.points:
        half = point.size.along / 2
        drawing.rectangle(point.at - half, beam.h, point.at + half, beam.h + plate, "steel")
    drawing.dimension((-end, 0), (-end, beam.h), "left", "h")
    drawing.dimension((0, -beam.h / 3), (beam.span, -beam.h / 3), "below", "l", tier=2)


def _truss(drawing: Drawing, beam: DeepBeam, trace: Trace) -> None:
    """Struts are dashed, and ties solid."""
    low, high, chord = beam.h - trace.value("d"), beam.h - trace.value("a_node") / 2, trace.value("T_tie")
    first, last = beam.points[0].at, beam.points[-1].at
    drawing.line([(0, low), (beam.span, low)], "stirrup")
    drawing.label((beam.span / 2, -beam.h / 25), f"T = {drawing.value(chord, 'kN')}", "below")
    drawing.line([(first, high), (last, high)], "critical")
    for side, foot, head in (("left", 0.0, first), ("right", beam.span, last)):
        reaction = trace.value(f"R_{side}")
        panels = max(math.ceil(math.tan(trace.value("theta_least")) * chord / reaction), 1)
        step = (head - foot) / panels
        for i in range(panels):
            drawing.line([(foot + i * step, low), (foot + (i + 1) * step, high)], "critical")
            if i:
                drawing.line([(foot + i * step, low), (foot + i * step, high)], "stirrup")
        drawing.line([(foot + step, high), (head, high)], "critical")
        drawing.arrow((foot, -beam.h / 3), (foot, -beam.h / 25))
        drawing.label((foot, -beam.h / 3), drawing.value(reaction, "kN"), "left" if side == "left" else "right")
    for point, side in zip(beam.points, ("left", "right"), strict=False):
        drawing.arrow((point.at, beam.h * 4 / 3), (point.at, beam.h * 26 / 25))
        load = drawing.value(trace.value(f"P_{side}"), "kN")
        drawing.label((point.at, beam.h * 5 / 4), load, "left" if side == "left" else "right")
