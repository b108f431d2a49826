"""A pile cap's plan with its piles."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from rcrules.drawing import Drawing
from rcrules.members.foundation_figure import plan

if TYPE_CHECKING:
    from rcrules.engine.results import MemberResult


def figures(member: MemberResult) -> Iterator[Drawing]:
    for section in member.member.sections:
        drawing, piles = plan(section), section.model.piles
        for number, centre in enumerate(piles.positions, start=1):
            drawing.circle(centre, piles.diameter / 2, "stirrup")
            drawing.label(centre, str(number), "centre")
        yield drawing
