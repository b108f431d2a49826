"""A pile cap's plan with its piles."""

from __future__ import annotations

from collections.abc import Iterator

from rcrules.engine.results import MemberResult
from rcrules.reporting.figures.foundation_plan import plan
from rcrules.reporting.figures.shapes import Drawing


def figures(member: MemberResult) -> Iterator[Drawing]:
    for section in member.member.sections:
        drawing, piles = plan(section), section.model.piles
        for number, centre in enumerate(piles.positions, start=1):
            drawing.circle(centre, piles.diameter / 2, "stirrup")
            drawing.label(centre, str(number), "centre")
        yield drawing
