"""A footing's plan."""

from __future__ import annotations

from collections.abc import Iterator

from rcrules.engine.results import MemberResult
from rcrules.reporting.figures.foundation_plan import plan
from rcrules.reporting.figures.shapes import Drawing


def figures(member: MemberResult) -> Iterator[Drawing]:
    return map(plan, member.member.sections)
