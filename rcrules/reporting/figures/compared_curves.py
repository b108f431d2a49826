"""A member's design interaction curves under each result, on one chart."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Literal

from rcrules.comparing.labels import say
from rcrules.engine.results import MemberResult
from rcrules.reporting.figures.interaction import AXIAL, MOMENT, P_M, design_curve, governing_entry, load_of
from rcrules.reporting.figures.shapes import Chart, Series, captioned

_KINDS: tuple[Literal["marked", "points"], ...] = ("marked", "points")  # the first result's load, then the others


def overlay(members: Sequence[MemberResult], labels: Sequence[str], lang: str) -> Chart | None:
    """All curves are of one section, and in one direction: those that govern in the first result that has any."""
    first = next(filter(None, map(governing_entry, members)), None)
    if first is None or first.trace is None:
        return None
    direction = load_of(first.trace)[1:]
    curves, loads = [], dict[tuple[float, float], list[str]]()
    for member, label in zip(members, labels, strict=True):
        entry = next((c for c in member.checks if (c.id, c.section) == (first.id, first.section)), None)
        if entry and entry.trace and entry.ratio is not None:
            curves.append(design_curve(entry.trace, label, direction))
            axial, mx, my = load_of(entry.trace)
            loads.setdefault((round(math.hypot(mx, my)), round(axial)), []).append(label)
    points, governing = [], list(loads)
    for group, kind in zip((governing[:1], governing[1:]), _KINDS, strict=True):
        if group:
            names = ", ".join(label for load in group for label in loads[load])
            points.append(
                Series(say(lang, "load_under", label=names), [m for m, _ in group], [p for _, p in group], kind)
            )
    caption = captioned(P_M, members[0].id, first.section)
    return Chart(caption, first.system, MOMENT, AXIAL, [*curves, *points]) if curves else None
