"""The elevation of a coupling beam, with its diagonal bars and hoops."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from rcrules.engine.results import MemberResult
from rcrules.reporting.figures.shapes import Drawing
from rcrules.text import Text

_ELEVATION = Text("Elevation", "입면")


def coupling_figures(member: MemberResult) -> Iterator[Drawing]:
    section = member.member.sections[0]
    model = section.model
    if not (model.diagonal_bars and model.ln):
        return
    drawing = Drawing(_ELEVATION, section.units)
    face, half, into = model.ln / 2, model.h / 2, model.h / 4
    for sign in (-1, 1):
        drawing.rectangle(sign * face, -1.3 * half, sign * (face + 1.2 * into), 1.3 * half)
    drawing.rectangle(-face, -half, face, half)
    if model.stirrups:
        count = max(math.floor(model.ln / model.stirrups.spacing), 1)
        for x in (np.arange(count) - (count - 1) / 2) * model.stirrups.spacing:
            drawing.line([(x, model.cover - half), (x, half - model.cover)], "stirrup")
    reach = face + into
    rise, width = reach * math.tan(model.diagonal.angle), model.db_diagonal / 2
    for y in (-rise, rise):
        drawing.polygon([(-reach, -y - width), (reach, y - width), (reach, y + width), (-reach, width - y)], "steel")
    bars = f"2 × {model.diagonal_count}-{model.diagonal_bars[0]}"
    drawing.label((0, 1.3 * half), f"{bars}, {math.degrees(model.diagonal.angle):.3g}°", "above")
    drawing.dimension((-face, -1.3 * half), (face, -1.3 * half), "below", "ln")
    yield drawing
