"""The project's `seismic` key, and the keys that say what part a member plays in an earthquake."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from rcrules.members.fields import ANY_CASE, Part, measure
from rcrules.members.loads import EARTHQUAKE, SectionLoads
from rcrules.text import Text
from rcrules.validation import FieldError

FrameClass = Annotated[Literal["ordinary", "intermediate", "special"], ANY_CASE]
Role = Annotated[Literal["none", "transfer", "piloti", "soft_storey", "coupling"], ANY_CASE]
# The roles that take the special load. Every member type can have them.
SPECIAL_LOAD_ROLES = ("transfer", "piloti")

_Overstrength = Annotated[float, measure("", 2, 3)]
_ONE_AT_A_TIME = Text(
    "`seismic.category` is not given; the earthquake acts in one direction at a time.",
    "`seismic.category` 입력이 없어 지진하중은 한 번에 한 방향으로 작용한다고 봅니다.",
)
_ALONE = Text(
    "Only cases that start with Ex and Ey act together. These act alone: {names}.",
    "Ex와 Ey로 시작하는 하중만 직교 조합합니다. 다음 하중은 단독으로 작용합니다: {names}.",
)
_READY = Text(
    "Ready combinations are used as given; they must already hold the two directions and any vertical earthquake.",
    "입력한 하중조합은 그대로 사용하며, 직교 효과와 수직지진력이 이미 포함되어 있어야 합니다.",
)


class ByDirection(Part):
    x: _Overstrength
    y: _Overstrength


def _both_ways(value: Any) -> Any:
    return value if isinstance(value, Mapping | ByDirection) else {"x": value, "y": value}


class Seismic(Part):
    category: Annotated[Literal["A", "B", "C", "D"], BeforeValidator(lambda value: str(value).upper())] | None = None
    SDS: Annotated[float, measure("", 0.01, 2)] | None = None
    omega: Annotated[ByDirection, BeforeValidator(_both_ways, json_schema_input_type=float | ByDirection)] | None = None
    orthogonal: bool | None = None

    @model_validator(mode="after")
    def _is_permitted(self) -> Self:
        if self.category == "D" and self.orthogonal is False:
            raise FieldError("orthogonal", "category D always takes both directions at once; leave this key out")
        return self

    @property
    def is_orthogonal(self) -> bool:
        return bool(self.orthogonal) or self.category == "D"


def seismic_assumptions(seismic: Seismic | None, loads: SectionLoads) -> Iterator[Text]:
    cases = sorted({name for rows in (loads.cases, loads.uniform) for name in rows.names if name[0] == EARTHQUAKE})
    if seismic and seismic.is_orthogonal:
        if alone := [name for name in cases if name[1:2] not in ("x", "y")]:
            yield _ALONE.format(names=", ".join(alone))
        if len(loads.factored):
            yield _READY
    elif cases and not (seismic and seismic.category):
        yield _ONE_AT_A_TIME
