"""The keys of a footing under two columns."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, model_validator

from rcrules.members.fields import ANY_CASE, BearingPressure, Offset, Part
from rcrules.members.parts.foundation import ColumnSize, Pad, Plate
from rcrules.members.parts.foundation_model import Ground
from rcrules.text import Text
from rcrules.validation import FieldError

_TOGETHER = Text(
    "Both columns take the same combination, in the same sense. Live load on one column alone is not tried.",
    "두 기둥에 같은 하중조합이 같은 방향으로 작용한다고 봅니다. 한쪽만의 활하중은 검토하지 않습니다.",
)
_NUMBERED = Text(
    "The forces that end in 1 are those of {first}, and in 2 of {second}.",
    "번호 1은 {first}, 번호 2는 {second}의 부재력입니다.",
)


class Carried(Part):
    """A column. The readers take its loads as they take a member's."""

    id: Annotated[str, BeforeValidator(lambda name: str(name) if isinstance(name, int) else name)]
    column: ColumnSize
    x: Offset
    loads: Any = None
    factored: Any = None
    service: Any = None
    elements: Any = None


def _two(columns: list[Carried]) -> list[Carried]:
    if len(columns) != 2:
        raise ValueError("expected two columns, like [{id: C1, column: 500x500, x: -2000, loads: ...}, {id: C2, ...}]")
    return columns


class CombinedFooting(Plate):
    columns: Annotated[list[Carried], AfterValidator(_two)]
    allowable_bearing: BearingPressure | None = None
    ground: Annotated[Ground, ANY_CASE] | None = None

    @property
    def x_1(self) -> float:
        return self.columns[0].x

    @property
    def x_2(self) -> float:
        return self.columns[1].x

    @property
    def clear_distance(self) -> float:
        """Between the columns' faces."""
        return abs(self.x_1 - self.x_2) - sum(each.column.sides[0] for each in self.columns) / 2

    def own_end(self, number: int) -> int:
        return 1 if self.columns[number].x > self.columns[1 - number].x else -1

    @cached_property
    def pads(self) -> list[Pad]:
        """The same pad under each column alone."""
        own = {key: getattr(self, key) for key in Plate.model_fields}
        alone: list[dict[str, Any]] = [
            own | {"column": each.column, "column_offset": (each.x, 0.0)} for each in self.columns
        ]
        return [
            Pad.model_construct(self.model_fields_set, **keys).with_grades(self.fy, self.fyt, self._grades)
            for keys in alone
        ]

    @model_validator(mode="after")
    def _columns_fit(self) -> Self:
        if self.columns[0].id == self.columns[1].id:
            raise FieldError("columns", "the two columns need different ids")
        for each in self.columns:
            cx, cy = each.column.sides
            if abs(each.x) + cx / 2 > self.lx / 2 * (1 + 1e-9) or cy > self.ly * (1 + 1e-9):
                raise FieldError("columns", f"{each.id} reaches past the edge; `x` is measured from the pad's centre")
        if self.clear_distance < 0:
            raise FieldError("columns", "the columns overlap; is `x` in the project's unit of length?")
        return self

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        yield _TOGETHER
        yield _NUMBERED.format(first=self.columns[0].id, second=self.columns[1].id)
