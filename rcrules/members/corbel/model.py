"""The keys of a corbel."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, ClassVar, Self

import numpy as np
from pydantic import model_validator

from rcrules.members.fields import Size, measure
from rcrules.members.loads import DEAD, LoadRows, labels
from rcrules.members.parts.bearings import Bearing
from rcrules.members.parts.friction import Surface
from rcrules.members.parts.layered import OneFaceModel
from rcrules.members.parts.reinforcement import Face
from rcrules.text import Text
from rcrules.validation import FieldError

# The dead load, and creep, shrinkage and temperature.
_RESTRAINT_CASES = (DEAD, "T")

_TIP = Text(
    "The main bars are taken as anchored at the tip, beyond the bearing, and the hoops as closed and next to them.",
    "주인장철근은 지압면 바깥의 선단에 정착되고, 수평 스터럽은 폐쇄형으로 주인장철근에 인접한 것으로 봅니다.",
)
_FULL_DEPTH = Text("`tip_depth` is not given; `h` is assumed.", "`tip_depth` 입력이 없어 `h`로 가정합니다.")


class Corbel(OneFaceModel):
    av: Annotated[float, measure("mm", 20, 10_000)]
    top: Face
    bearing: Bearing | None = None
    tip_depth: Size | None = None
    surface: Surface = "monolithic"
    sliding: bool = False

    face: ClassVar[str] = "top"
    assumed: ClassVar[dict[str, str]] = OneFaceModel.assumed | {"surface": "", "sliding": ""}

    @property
    def surface_assumed(self) -> bool:
        return False

    @property
    def h_tip(self) -> float:
        return self.tip_depth or self.h

    @property
    def A_bearing(self) -> float | None:
        return self.bearing.area_within(self.b) if self.bearing else None

    @property
    def hoop_area(self) -> float | None:
        return self.stirrups.total_area if self.stirrups else None

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.h_tip > self.h:
            raise FieldError("tip_depth", "the tip cannot be deeper than `h`, the depth at the column")
        if self.bearing and self.bearing.along / 2 > self.av:
            raise FieldError(
                "bearing", "it reaches into the column: write it along by across, centred `av` from the face"
            )
        return self

    def with_shares(self, cases: LoadRows) -> LoadRows:
        """`P_as_live` is the force across the plane, with the tension of restraint moved to the live load."""
        force = cases.column("P")
        moves = cases.among(_RESTRAINT_CASES) & (force < 0)
        kept = cases.having(P_as_live=np.where(moves, 0.0, force), V_dead=cases.share("V", [DEAD]))
        moved = replace(cases.take(moves), columns={"P_as_live": force[moves]}, names=labels(["L"] * moves.sum()))
        return LoadRows.join([kept, moved])

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        yield _TIP
        if not self.tip_depth:
            yield _FULL_DEPTH
