"""The state at failure as a calculation sheet shows it: the stress block in two lines, and the bars in a few rows."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rcrules.members.base import WorkLine
from rcrules.text import Text

_BLOCK, _FORCE = Text("Depth of the stress block", "등가응력블록 깊이"), Text("Concrete force", "콘크리트 압축력")
# Over a web, a flange, or both.
_FORCES = ("f_peak*b*a", "f_peak*bf*a", "f_peak*(bf*hf + b*(a - hf))")
_GROUPS = (
    Text("Compression, yielded", "압축 항복 철근"),
    Text("Compression bars", "압축 탄성 철근"),
    Text("Tension bars", "인장 탄성 철근"),
    Text("Tension, yielded", "인장 항복 철근"),
)
_MOST_LEVELS = 5

Row = tuple[Any, ...]


def is_uniform(values: Mapping[str, float]) -> bool:
    """Whether the concrete's stress is a rectangular block."""
    return values["eps_peak"] == values["eps_start"]


def law_unshown(values: Mapping[str, float]) -> tuple[str, ...]:
    """What only shapes the stress law. A block's depth says it all."""
    return ("eps_start", "eps_squash", *(("eps_peak", "curve_power") if is_uniform(values) else ()))


def block_depth(values: Mapping[str, float], depth: str) -> list[WorkLine]:
    """`depth` names the neutral axis."""
    value = values[depth] * (1 - values["eps_start"] / values["eps_cu"])
    formulas = (f"beta1*{depth}", f"{depth}*(1 - eps_start/eps_cu)")
    return [WorkLine("a", "a", _BLOCK, "mm", value, formulas)] if is_uniform(values) else []


def block_force(force: float) -> WorkLine:
    return WorkLine("Cc", "C_c", _FORCE, "kN", force, _FORCES)


def block_area(values: Mapping[str, float], force: float) -> float | None:
    return force / values["f_peak"] if is_uniform(values) else None


def lumped(bars: Sequence[Row], modulus: float) -> list[Row]:
    """Bars of one strain as one; with many strains, those in one state. Each acts where its resultant does.

    A row is a title, x, y, area, strain, stress, force, Mx and My.
    """
    by_level = len({round(bar[4], 6) for bar in bars}) <= _MOST_LEVELS
    groups: dict[float, list[Row]] = {}
    for bar in sorted(bars, key=lambda bar: -bar[4]):
        groups.setdefault(round(bar[4], 6) if by_level else _state(bar, modulus), []).append(bar)
    rows = []
    for group in groups.values():
        x, y, areas, strains, stresses, forces, mx, my = np.array([bar[1:] for bar in group], dtype=float).T
        force, title = forces.sum(), _GROUPS[_state(group[0], modulus)]
        at = (my.sum() / force, mx.sum() / force) if force else (x.mean(), y.mean())
        means = (np.average(each, weights=areas) for each in (strains, stresses))
        counted = Text(f"{title.en} ({len(group)})", f"{title.ko} ({len(group)})")
        rows.append((counted, *at, areas.sum(), *means, force, mx.sum(), my.sum()))
    return rows


def _state(bar: Row, modulus: float) -> int:
    strain, stress = bar[4:6]
    is_elastic = math.isclose(stress, modulus * strain, rel_tol=1e-6, abs_tol=1e-6)
    return int(is_elastic) if strain > 0 else 3 - is_elastic
