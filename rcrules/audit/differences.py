"""Say where a stored result differs from a recomputed one."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from typing import Any

# Machines differ in the last of the ten digits that a result keeps.
_ROUND_OFF = 1e-8


def differences(stored: Any, found: Any, place: str = "", *, only: Collection[str] | None = None) -> Iterator[str]:
    """`only` names the keys to compare; by default all are."""
    if isinstance(stored, dict) and isinstance(found, dict):
        for key in dict.fromkeys([*stored, *found]):
            if only is None or key in only:
                inner = place if isinstance(found.get(key), list) and key in _LISTS else f"{place}, {key}".strip(", ")
                yield from differences(stored.get(key), found.get(key), inner, only=only)
    elif isinstance(stored, list) and isinstance(found, list) and all(isinstance(x, dict) for x in (*stored, *found)):
        old, new = _by_name(stored), _by_name(found)
        for name in dict.fromkeys([*old, *new]):
            inner = f"{place}, {name}".strip(", ")
            if name in old and name in new:
                yield from differences(old[name], new[name], inner, only=only)
            else:
                yield f"{inner}: is {'only' if name in new else 'not'} in the recomputed result"
    elif not _same(stored, found):
        yield f"{place}: the file has {_brief(stored)}, and it recomputes as {_brief(found)}"


_LISTS = ("members", "checks", "steps")


def _by_name(items: list[dict[str, Any]]) -> dict[str, dict[str, Any]]:
    found: dict[str, dict[str, Any]] = {}
    for item in items:
        name = " ".join(str(item[key]) for key in ("id", "section", "part", "name", "file") if item.get(key))
        found[f"{name} (again, {len(found)})" if name in found else name] = item
    return found


def _same(stored: Any, found: Any) -> bool:
    if isinstance(stored, bool) or isinstance(found, bool):
        return stored is found
    if isinstance(stored, int | float) and isinstance(found, int | float):
        return abs(stored) < 1e300 and math.isclose(stored, found, rel_tol=_ROUND_OFF, abs_tol=1e-9)
    return stored == found


def _brief(value: Any) -> str:
    text = "nothing" if value is None else str(value)
    return text if len(text) <= 80 else f"{text[:77]}..."
