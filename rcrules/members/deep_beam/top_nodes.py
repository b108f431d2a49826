"""Find the least depth of the top nodes at which the top chord and the top ends of both struts hold.

The rules then check those parts again at that depth, so this search cannot make a beam pass.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from rcrules.members.base import Solver
from rcrules.members.deep_beam.cells import SIDES, WholeSpan
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

_NEEDS = {
    **dict.fromkeys(("b", "d", "a_first", "a_step", "a_last"), "mm"),
    **dict.fromkeys(("R_left", "R_right", "P_left", "P_right"), "kN"),
    **dict.fromkeys(("theta_least", "gamma_least"), "deg"),
    **dict.fromkeys(("beta_prism", "beta_crossed", "beta_plain", "rho_crossing_min", "crossing_power"), ""),
    **dict.fromkeys(("rho_web_v", "rho_web_h"), ""),
    "f_strut": "MPa",
    "M_span": "kN*m",
}
_ROUND_OFF = 1e-9


def _solve(cells: Sequence[WholeSpan], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
    """Endless where no depth will do."""
    known = np.isfinite([values[name] for name in _NEEDS]).all(axis=0)
    given = {name: values[name][:, None] for name in _NEEDS}
    steps = ((given["a_last"] - given["a_first"]) / given["a_step"])[known]
    tried = given["a_first"] + given["a_step"] * np.arange(round(steps.max(initial=0.0)) + 1)
    chord = given["M_span"] / (given["d"] - tried / 2)
    holds = (tried <= given["a_last"] * (1 + _ROUND_OFF)) & (
        chord <= given["beta_prism"] * given["f_strut"] * given["b"] * tried
    )
    for side in SIDES:
        areas = np.array([cell.load_area(side) for cell in cells])[index, None]
        holds &= (chord == 0) | _top_holds(given, side, areas, tried, chord)
    first = np.take_along_axis(tried, holds.argmax(axis=1)[:, None], axis=1)[:, 0]
    return {"a_needed": np.where(known, np.where(holds.any(axis=1), first, np.inf), np.nan)}


def _top_holds(given: Mapping[str, Array], side: str, load_area: Array, depth: Array, chord: Array) -> Array:
    reaction = given[f"R_{side}"]
    panels = np.maximum(np.ceil(np.tan(given["theta_least"]) * chord / reaction), 1)
    angle = np.arctan(panels * reaction / chord)
    bearing = load_area * np.minimum(1, reaction / given[f"P_{side}"])
    area = bearing * np.sin(angle) + given["b"] * depth * np.cos(angle)
    return reaction / np.sin(angle) <= _beta(given, angle) * given["f_strut"] * area


def _beta(given: Mapping[str, Array], angle: Array) -> Array:
    upright, level, power = given["rho_web_v"], given["rho_web_h"], given["crossing_power"]
    crossing = upright * np.cos(angle) ** power + level * np.sin(angle) ** power
    too_flat = np.where(level == 0, np.pi / 2 - angle, np.where(upright == 0, angle, np.inf)) < given["gamma_least"]
    return np.where((crossing >= given["rho_crossing_min"]) & ~too_flat, given["beta_crossed"], given["beta_plain"])


TOP_NODES = Solver(
    Text(
        "First depth, in steps, at which the top chord and the struts' top ends hold",
        "상현재와 스트럿 상단이 강도를 만족하는 최소 깊이 (단계별 탐색)",
    ),
    _NEEDS,
    ("a_needed",),
    _solve,
)
