"""Keys that stand for several: a size such as 400x600, and runs of element numbers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import Any

from rcrules import limits
from rcrules.members.base import MemberType
from rcrules.notation import parse_size

SIZE = "size"
_RUN = re.compile(r"(\d{1,9})(?:\s*(?:to|~)\s*(\d{1,9})(?:\s*by\s*([1-9]\d{0,8}))?)?", re.IGNORECASE)


def sizes(written: Mapping[str, Any], member_type: MemberType) -> dict[str, str]:
    """The keys that `size` gives."""
    found = {}
    for dimension, value in parse_size(str(written[SIZE])).items():
        key = member_type.reading.size_keys.get(dimension)
        if key is None:
            raise ValueError(f"'{written[SIZE]}' is not the size of a {member_type.name}")
        if key in written:
            raise ValueError(f"give either `size` or `{key}`, not both")
        found[key] = value
    return found


def element_labels(items: Iterable[str]) -> tuple[str, ...]:
    """Labels as they are, except that numbers may run together as in MIDAS: '101 103to109by2'."""
    labels: list[str] = []
    for item in filter(None, map(str.strip, items)):
        if _RUN.sub("", item).strip() or item.isdigit():
            labels.append(item)
            continue
        for first, last, step in _RUN.findall(item):
            run = range(int(first), int(last or first) + 1, int(step or 1))
            if not run or len(labels) + len(run) > limits.ELEMENTS_IN_RANGE:
                raise ValueError(f"'{item}' must run upward, over at most {limits.ELEMENTS_IN_RANGE:,} elements")
            labels += map(str, run)
    return tuple(dict.fromkeys(labels))
