"""Stirrups and ties as they are written."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, ValidationError, ValidationInfo, model_validator

from rcrules.members.fields import Part, Spacing, SteelArea, measure, notation, system_of
from rcrules.notation import Bar, parse_bar, parse_stirrups
from rcrules.text import Text

USUAL_LEGS = 2
TWO_LEGS = Text(
    "The number of legs is not given; two are assumed.", "전단철근 가닥 수 입력이 없어 2가닥으로 가정합니다."
)


class Stirrups(Part):
    """`area` is that of all legs. Without a bar size, the legs' diameter follows from it."""

    size: Annotated[Bar, notation(parse_bar)] | None = None
    area: SteelArea | None = None
    legs: Annotated[int, Field(ge=1, le=40)] = USUAL_LEGS
    spacing: Spacing
    angle: Annotated[float, measure("deg", 10, 90)] = math.pi / 2
    closed: bool = True

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.size is None) == (self.area is None):
            raise ValueError("stirrups have either `size` or `area`")
        return self

    @property
    def total_area(self) -> float:
        return self.legs * self.size.area if self.size else self.area or 0.0

    @property
    def diameter(self) -> float:
        return self.size.diameter if self.size else math.sqrt(4 * self.total_area / self.legs / math.pi)


class StirrupTerms:
    """What formulas read of a model that has the key `stirrups`."""

    @property
    def _stirrups(self) -> Stirrups | None:
        return vars(self)["stirrups"]

    @property
    def has_stirrups(self) -> bool:
        return self._stirrups is not None

    @property
    def Av(self) -> float:
        return stirrups.total_area if (stirrups := self._stirrups) else 0.0

    @property
    def s(self) -> float | None:
        return stirrups.spacing if (stirrups := self._stirrups) else None


def in_notation(model: type[Stirrups]) -> BeforeValidator:
    """Let 2-D10@200 stand for the keys. Under `bars`, it can have other keys beside it."""

    @lru_cache(maxsize=1000)
    def of_text(text: str, system: str) -> Any:
        keys = _spelt_out({"bars": text}, system)
        try:
            return model.model_validate(keys, context={"units": system})
        except ValidationError:
            return keys  # to be refused where they stand

    def read(value: Any, info: ValidationInfo) -> Any:
        if isinstance(value, str):
            return of_text(value, system_of(info))
        has_notation = isinstance(value, dict) and isinstance(value.get("bars"), str)
        return _spelt_out(value, system_of(info)) if has_notation else value

    return BeforeValidator(read, json_schema_input_type=str | model | dict[str, Any])


def _spelt_out(keys: dict[str, Any], system: str) -> dict[str, Any]:
    found = parse_stirrups(keys["bars"], system)
    written = {"size": str(found.bar), "spacing": f"{found.spacing!r} mm"}
    return written | ({"legs": found.legs} if found.legs else {}) | {k: v for k, v in keys.items() if k != "bars"}
