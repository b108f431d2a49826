"""A panel's plan with its continuous edges and its bars."""

from __future__ import annotations

from collections.abc import Iterator

from rcrules.engine.results import MemberResult
from rcrules.members.base import Section
from rcrules.members.two_way_slab.model import TwoWaySlab
from rcrules.reporting.figures.shapes import Drawing, captioned
from rcrules.reporting.figures.strain import flexure_figures
from rcrules.text import Text

_PLAN = Text("Plan; shaded edges are continuous", "평면 (음영은 연속단)")
_BARS = {
    "top": Text("top {axis}: {bars}", "{axis} 상부: {bars}"),
    "bottom": Text("bottom {axis}: {bars}", "{axis} 하부: {bars}"),
}


def figures(member: MemberResult) -> Iterator[Drawing]:
    yield from map(_plan, member.member.sections)


def details(member: MemberResult) -> Iterator[Drawing]:
    yield from flexure_figures(member, "two_way_slab.flexure")


def _plan(section: Section) -> Drawing:
    slab: TwoWaySlab = section.model
    drawing = Drawing(captioned(_PLAN, section.name), section.units)
    lx, ly, band = slab.lx, slab.ly, 0.04 * slab.l_long
    drawing.rectangle(0, 0, lx, ly)
    for start in (0.0, lx - band)[: slab.continuous_ends("x")]:
        drawing.rectangle(start, 0, start + band, ly, "stress")
    for start in (0.0, ly - band)[: slab.continuous_ends("y")]:
        drawing.rectangle(0, start, lx, start + band, "stress")
    drawing.line([(0.2 * lx, ly / 2), (0.8 * lx, ly / 2)], "axis")
    drawing.line([(lx / 2, 0.2 * ly), (lx / 2, 0.8 * ly)], "axis")
    layers = [(face, axis, bars) for face in _BARS for axis in "xy" if (bars := slab.layer(face, axis))]
    for row, (face, axis, bars) in enumerate(layers):
        drawing.label(
            (lx, ly - (row + 0.5) * 0.16 * slab.l_long), _BARS[face].format(axis=axis, bars=drawing.spaced(bars))
        )
    drawing.dimension((0, 0), (lx, 0), "below", "lx")
    drawing.dimension((0, 0), (0, ly), "left", "ly")
    return drawing
