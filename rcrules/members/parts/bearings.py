"""A rectangular bearing, such as a plate or a column, written as 600x500: along the member, by across it."""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import BeforeValidator

from rcrules.members.fields import Part, Thickness
from rcrules.notation import parse_size


class Plate(Part):
    along: Thickness
    across: Thickness

    def area_within(self, width: float) -> float:
        """What overhangs a member of this width bears on nothing."""
        return self.along * min(self.across, width)


def _as_keys(value: Any) -> Any:
    if isinstance(value, dict):
        return value
    size = parse_size(str(value))
    if "b" not in size:
        raise ValueError(f"expected a length along the member by a width across it, like 600x500, not '{value}'")
    return {"along": size["b"], "across": size["h"]}


Bearing = Annotated[Plate, BeforeValidator(_as_keys, json_schema_input_type=str | Plate)]
