"""The members of a building by type and storey, for the summary and the order of the sheets."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from rcrules.engine.results import MemberResult
from rcrules.members import MEMBER_TYPES
from rcrules.reporting.sheets.summary import Line

_BASEMENT = re.compile(r"(?:B|지하)\s*(\d+)", re.IGNORECASE)
_ROOFS = ("r", "옥상", "지붕", "ph", "옥탑")


class Group(NamedTuple):
    type: str  # its title
    storey: str
    positions: list[int]  # of its members in the result
    counts: Counter[str]  # by verdict
    worst: Line


def groups_of(members: Sequence[MemberResult], lines: Sequence[Line]) -> list[Group]:
    """In the order of the sheets: by type, and from the lowest storey up."""
    found: dict[tuple[str, str], list[int]] = {}
    for position, member in enumerate(members):
        found.setdefault((member.type, member.member.storey), []).append(position)
    types = list(MEMBER_TYPES)
    groups = []
    for kind, storey in sorted(found, key=lambda key: (types.index(key[0]), _height(key[1]))):
        own = [lines[position] for position in found[kind, storey]]
        worst = max(own, key=lambda line: (line.status == "fail", line.order))
        groups.append(Group(worst.type, storey, found[kind, storey], Counter(line.status for line in own), worst))
    return groups


def urgent_first(groups: Sequence[Group]) -> list[Group]:
    return sorted(groups, key=lambda group: (not group.counts["fail"], not group.counts["incomplete"]))


def _height(storey: str) -> tuple[int, int]:
    """Names that say nothing of their level keep their order."""
    first = storey.partition("~")[0].strip().casefold()
    if below := _BASEMENT.match(first):
        return 0, -int(below[1][:9])
    level = re.search(r"\d{1,9}", first)
    roof = next((2 + i // 3 for i, start in enumerate(_ROOFS) if first.startswith(start)), 0)
    return roof or (1 if level else 4), int(level[0]) if level else 0
