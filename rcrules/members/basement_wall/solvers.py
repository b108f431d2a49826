"""The moment on a face and the shear at an end, from the analysis of the whole strip."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from rcrules.members.base import Solver, WorkTable
from rcrules.members.basement_wall.cells import StoreyEnd, StoreyFace
from rcrules.members.basement_wall.strip import Loading, storey_forces
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

LOADING = dict.fromkeys(Loading._fields, "") | {"water_weight": "kN/m3"}

_METHOD = Text("Elastic strip on rigid floors", "강한 바닥에 지지된 연속 탄성 띠의 해석")
_TITLE = Text(
    "Factored forces in the storey; a positive moment stretches the inner face",
    "해당 층의 계수단면력: 안쪽 면에 인장을 일으키는 모멘트가 양(+)",
)
_COLUMNS = (
    (Text("Place", "위치"), ""),
    (Text("Below the top floor", "최상층 바닥에서의 깊이"), "mm"),
    (Text("Pressure", "횡압"), "kPa"),
    (Text("Shear", "전단력"), "kN"),
    (Text("Moment", "모멘트"), "kN*m"),
)
_TOP, _SPAN, _BOTTOM = Text("Top", "상단"), Text("Greatest sagging", "최대 정모멘트"), Text("Bottom", "하단")
_CRITICAL = Text("Section for shear", "전단 위험단면")


def _moment(cell: StoreyFace, loading: Loading) -> float:
    moments = storey_forces(cell.strip, loading)[cell.storey].moment
    found = moments.max() if cell.face == "inner" else -moments[0 if cell.end == "top" else -1]
    return max(0.0, float(found))


def _moments(cell: StoreyFace, values: Mapping[str, float]) -> tuple[float, ...]:
    loading = Loading.of(values)
    return _moment(cell, loading), _moment(cell, loading._replace(factor_static=1.0, factor_quake=0.0))


def _critical(cell: StoreyFace, values: Mapping[str, float]) -> float:
    """Below the storey's top. The two ends' sections cannot pass each other."""
    height: float = cell.section.model.height
    distance = min(values["x_shear"], height / 2)
    return distance if cell.end == "top" else height - distance


def _shear(cell: StoreyEnd, values: Mapping[str, float]) -> tuple[float, ...]:
    shear, moment = storey_forces(cell.strip, Loading.of(values))[cell.storey].at(_critical(cell, values))
    return abs(shear), abs(moment), cell.areas["inner" if moment >= 0 else "outer"]


def _working(cell: StoreyFace, values: Mapping[str, float]) -> WorkTable:
    loading = Loading.of(values)
    forces, top = storey_forces(cell.strip, loading)[cell.storey], cell.strip.floors[cell.storey]
    inside = (_CRITICAL, _critical(cell, values)) if "x_shear" in values else (_SPAN, forces.peak)
    rows = [
        (
            name,
            top + x,
            float(cell.strip.pressure(np.array(top + x), loading)),
            *(round(force, 3) + 0.0 for force in forces.at(x)),
        )
        for name, x in ((_TOP, 0.0), inside, (_BOTTOM, forces.x[-1]))
    ]
    return WorkTable(_TITLE, _COLUMNS, rows)


def _solver(
    needs: Mapping[str, str], gives: tuple[str, ...], one: Callable[[Any, Mapping[str, float]], Sequence[float]]
) -> Solver:
    def solve(cells: Sequence[Any], index: Array, values: Mapping[str, Array]) -> dict[str, Array]:
        found = np.full((len(index), len(gives)), np.nan)
        for row, cell in enumerate(index.tolist()):
            own = {name: float(values[name][row]) for name in needs}
            if all(map(math.isfinite, own.values())):
                found[row] = one(cells[cell], own)
        return dict(zip(gives, found.T, strict=True))

    return Solver(_METHOD, needs, gives, solve, _working)


MOMENTS = _solver(LOADING, ("M_strip", "M_service"), _moments)
SHEARS = _solver(LOADING | {"x_shear": "mm"}, ("Vu", "M_strip", "As_stretched"), _shear)
