"""A cap's plan, given by its corners."""

from __future__ import annotations

import math
from functools import cache
from typing import Annotated, Any

from pydantic import Field, TypeAdapter, ValidationError, ValidationInfo

from rcrules.mechanics import polygons
from rcrules.members.fields import Offset
from rcrules.validation import FieldError

Outline = Annotated[list[tuple[Offset, Offset]], Field(min_length=3, max_length=64)]
# Rounded corners may put one this far, in mm, outside a straight side.
_ROUNDING = 1.0
_LEAST_SIZE = 300.0


def counter_clockwise(corners: polygons.Polygon) -> list[polygons.Point]:
    """Without a corner that repeats the one before it, as the first does when it closes the list."""
    distinct = [start for start, end in polygons.edges(corners) if start != end]
    return distinct if polygons.area(distinct) > 0 else distinct[::-1]


@cache
def _reader() -> TypeAdapter[list[polygons.Point]]:
    return TypeAdapter(Outline)


def with_extents(keys: dict[str, Any], info: ValidationInfo) -> dict[str, Any]:
    """The keys, with `lx` and `ly` as the sides of the rectangle round the outline."""
    if replaced := [key for key in ("lx", "ly", "column_offset") if key in keys]:
        raise FieldError("outline", f"`outline` replaces `{'`, `'.join(replaced)}`; give one or the other")
    try:
        plan = counter_clockwise(_reader().validate_python(keys["outline"], context=info.context))
    except ValidationError:
        raise FieldError("outline", "expected 3 to 64 corners, like [[-900, -600], [900, -600], [0, 1100]]") from None
    is_convex = len(plan) > 2 and min(polygons.clearance(plan, corner) for corner in plan) >= -_ROUNDING
    if not is_convex or len(set(plan)) < len(plan) or math.isclose(polygons.area(plan), 0, abs_tol=1e-9):
        raise FieldError("outline", "the corners must run once round a convex plan, in order")
    lx, ly = (high - low for low, high in (polygons.bounds(plan, axis) for axis in (0, 1)))
    if min(lx, ly) < _LEAST_SIZE:
        raise FieldError("outline", "the plan is too small; are its corners in the project's unit of length?")
    return keys | {"lx": f"{lx!r} mm", "ly": f"{ly!r} mm"}
