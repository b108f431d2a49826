"""The keys that footings, pile caps and retaining walls share because they stand in the ground."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Literal, Self

from pydantic import PrivateAttr, model_validator

from rcrules.members.fields import Distance
from rcrules.members.model import Exposure, MemberModel
from rcrules.text import Text
from rcrules.validation import FieldError

Ground = Literal[
    "hard_rock", "soft_rock", "weak_rock", "gravel", "gravel_with_sand", "sand", "sandy_clay", "clay", "silt", "loam"
]

_NOT_INDOORS = Text(
    "The member touches the soil, so `exposure: interior` is taken as `earth`.",
    "흙에 접하는 부재이므로 `exposure: interior`를 `earth`로 봅니다.",
)


class InGround(MemberModel):
    exposure: Exposure = "earth"
    hooked: bool = False

    _said_interior: bool = PrivateAttr(False)

    @model_validator(mode="after")
    def _touches_soil(self) -> Self:
        """A project's `defaults` are written for the frame, and reach its foundations too."""
        if self.exposure == "interior":
            self.__dict__["exposure"], self._said_interior = "earth", True
        return self

    @property
    def may_be_hooked(self) -> bool:
        """Nothing says how the bars end."""
        return "hooked" not in self.model_fields_set and not (self.available.straight or self.available.hook)

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        if self._said_interior:
            yield _NOT_INDOORS


class Base(InGround):
    """A member that stands on the ground, where water can lift it."""

    water_height: Distance | None = None

    @model_validator(mode="before")
    @classmethod
    def _water_is_from_below(cls, keys: Any) -> Any:
        """The nearest key by spelling is `passive_depth`, which would turn a load into a resistance."""
        if isinstance(keys, dict) and "water_depth" in keys:
            advice = "give `water_height`, the water table's height above the underside of the base"
            raise FieldError("water_depth", f"unknown key 'water_depth'; {advice}")
        return keys

    @model_validator(mode="after")
    def _water_is_plausible(self) -> Self:
        if self.water_height and self.water_height < 30:
            raise FieldError("water_height", "this is not plausible; if it is in another unit, write the unit")
        return self
