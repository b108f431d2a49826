"""A beam's sections with their bars, and its state at failure."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from rcrules.engine.results import MemberResult
from rcrules.members.base import Section
from rcrules.members.beam.model import Beam
from rcrules.members.parts.reinforcement import Layer
from rcrules.reporting.figures.coupling import coupling_figures
from rcrules.reporting.figures.curvature import curvature_figures
from rcrules.reporting.figures.hoops import Zones, hooks, hoop_elevation, value_in
from rcrules.reporting.figures.shapes import SECTION, Chart, Drawing, captioned
from rcrules.reporting.figures.strain import flexure_figures


def figures(member: MemberResult) -> Iterator[Drawing | Chart]:
    yield from map(_section, member.member.sections)
    yield from list(coupling_figures(member)) or _hoops(member)


def details(member: MemberResult) -> Iterator[Drawing | Chart]:
    yield from flexure_figures(member, "beam.flexure")
    yield from curvature_figures(member)


def _section(section: Section) -> Drawing:
    beam: Beam = section.model
    drawing = Drawing(captioned(SECTION, section.name), section.units)
    b, h = beam.b, beam.h
    left, right = _concrete(drawing, beam)
    if beam.stirrups:
        inset = beam.cover + beam.ds / 2
        drawing.rectangle(inset, inset, b - inset, h - inset, "stirrup")
        for x in np.linspace(inset, b - inset, beam.legs)[1:-1]:
            drawing.line([(x, inset), (x, h - inset)], "stirrup")
        if beam.frame != "ordinary" and section.at_joint and beam.closed_stirrups and beam.layers["top"]:
            hooks(drawing, (inset, h - inset), beam.layers["top"][0].diameter, beam.ds)
        for y in np.linspace(inset, h - inset, beam.stirrups.legs_x)[1:-1]:
            drawing.line([(inset, y), (b - inset, y)], "stirrup")
        size = f"{beam.legs}-{beam.stirrups.size}" if beam.stirrups.size else drawing.value(beam.Av, "mm2")
        drawing.label((b, h / 2), f"{size}@{drawing.value(beam.stirrups.spacing, 'mm').split()[0]}")
    edge = beam.cover + beam.ds
    for face, layers in beam.layers.items():
        levels = [h - layer.inset if face == "top" else layer.inset for layer in layers]
        for layer, y in zip(layers, levels, strict=True):
            _layer(drawing, layer, edge, b - edge, y)
        if layers:
            drawing.label((right if face == "top" else b, levels[0]), _names(drawing, layers))
    lowest = beam.layers["bottom"][-1].inset if beam.layers["bottom"] else edge
    for i, bar in enumerate(beam.side_bars, start=1):
        for x in (edge + bar.diameter / 2, b - edge - bar.diameter / 2):
            drawing.circle((x, lowest + i * beam.web_height / (len(beam.side_bars) + 1)), bar.diameter / 2)
    drawing.dimension((0, 0), (b, 0), "below", "b")
    drawing.dimension((0, 0), (left, h), "left", "h")
    return drawing


def _hoops(member: MemberResult) -> Iterator[Drawing]:
    """Each zone shows the widest spacing of its sections."""
    sections = member.member.sections
    beam: Beam = sections[0].model
    ends, middles = ([each.model.s for each in sections if each.at_joint == at] for at in (True, False))
    if beam.frame == "ordinary" or not beam.ln or not ends or None in (*ends, *middles):
        return
    close, wide = max(ends), max(middles or ends)
    zone = (value_in(member, "l_hoops_provided") or value_in(member, "l_hoops") or 0.0) if close != wide else 0.0
    yield hoop_elevation(Zones(beam.ln, beam.h, beam.cover, zone, close, wide), sections[0].units, upright=False)


def _concrete(drawing: Drawing, beam: Beam) -> tuple[float, float]:
    """Draw the outline, and return its left and right ends. A wide flange is cut short."""
    b, h, underside = beam.b, beam.h, beam.h - beam.hf
    whole = ((beam.flange_width or beam.flange_spacing or b) - b) / max(beam.flange_sides, 1)
    overhang = min(whole, b / 4)
    left, right = -overhang, b + overhang * (beam.flange_sides == 2)
    flange = [(b, underside), (right, underside), (right, h), (left, h), (left, underside), (0, underside)]
    drawing.polygon([(0, 0), (b, 0), *flange])
    for x in {left, right} - {b} if overhang < whole else ():
        drawing.line([(x, underside - h / 20), (x, h + h / 20)], "axis")
    if wall := beam.hollow_wall:
        drawing.rectangle(wall, wall, b - wall, h - wall, "void")
    return left, right


def _layer(drawing: Drawing, layer: Layer, left: float, right: float, y: float) -> None:
    if not layer.bars:
        half = layer.area / (right - left) / 2
        drawing.rectangle(left, y - half, right, y + half, "steel")
        return
    count, half = len(layer.bars), layer.diameter / 2
    places = np.linspace(left + half, right - half, count).tolist() if count > 1 else [(left + right) / 2]
    # The first bars written go to the corners.
    places.sort(key=lambda x: -round(abs(x - (left + right) / 2), 6))
    for x, bar in zip(places, layer.bars, strict=True):
        drawing.circle((x, y), bar.diameter / 2)


def _names(drawing: Drawing, layers: Sequence[Layer]) -> str:
    sizes = {bar for layer in layers for bar in layer.bars}
    if len(sizes) == 1 and all(layer.bars for layer in layers):
        return f"{'+'.join(str(len(layer.bars)) for layer in layers)}-{sizes.pop()}"
    return " / ".join(_name(drawing, layer) for layer in layers)


def _name(drawing: Drawing, layer: Layer) -> str:
    return "+".join(f"{count}-{bar}" for bar, count in Counter(layer.bars).items()) or drawing.value(layer.area, "mm2")
