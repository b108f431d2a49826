"""A footing's plan."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from rcrules.drawing import Drawing
from rcrules.members.foundation_figure import plan

if TYPE_CHECKING:
    from rcrules.engine.results import MemberResult


def figures(member: MemberResult) -> Iterator[Drawing]:
    return map(plan, member.member.sections)
