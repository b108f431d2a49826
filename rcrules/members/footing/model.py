"""The keys of a spread footing."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import ValidationInfo, model_validator

from rcrules import units
from rcrules.members.fields import ANY_CASE, BearingPressure, Thickness, system_of
from rcrules.members.parts.foundation import Pad
from rcrules.members.parts.foundation_model import Ground
from rcrules.text import Text
from rcrules.validation import FieldError

_STRIP = Text(
    "The loads are the totals on {length} of the wall.", "하중은 벽체 길이 {length}에 작용하는 합력으로 봅니다."
)


class Footing(Pad):
    allowable_bearing: BearingPressure | None = None
    ground: Annotated[Ground, ANY_CASE] | None = None
    wall_thickness: Thickness | None = None

    @model_validator(mode="before")
    @classmethod
    def _strip_under_wall(cls, keys: Any, info: ValidationInfo) -> Any:
        """A wall is a column as long as the footing, of which one strip is checked unless `ly` says otherwise."""
        if not isinstance(keys, dict) or "wall_thickness" not in keys:
            return keys
        if "column" in keys:
            raise FieldError("wall_thickness", "give either `column` or `wall_thickness`")
        length = keys.get("ly", f"1 {units.STRIP[system_of(info)]}")
        return keys | {"ly": length, "column": {"b": keys["wall_thickness"], "h": length}}

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        if self.wall_thickness:
            yield _STRIP.format(length=units.show(self.ly, "mm", system))
