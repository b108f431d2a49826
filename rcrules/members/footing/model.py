"""The keys of a spread footing."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import ValidationInfo, model_validator

from rcrules import units
from rcrules.members.fields import ANY_CASE, BearingPressure, Thickness, system_of
from rcrules.members.foundation import Pad
from rcrules.validation import FieldError

Ground = Literal["hard_rock", "soft_rock", "weak_rock", "gravel", "gravel_with_sand", "sandy_clay", "loam"]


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
