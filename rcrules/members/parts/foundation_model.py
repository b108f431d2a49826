"""The keys that footings, pile caps and retaining walls share because they stand in the ground."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Self

from pydantic import PrivateAttr, model_validator

from rcrules.members.model import Exposure, MemberModel
from rcrules.text import Text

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
