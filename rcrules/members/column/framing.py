"""The beams that a column names at its top, and the sums of their strengths."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Annotated, Any, NamedTuple

import numpy as np
from pydantic import AfterValidator, BeforeValidator, ConfigDict, model_validator

from rcrules.members.fields import Offset, Part
from rcrules.members.parts.framing import Hinge, SpanEnd, is_section
from rcrules.members.reading import Meeting

NONE = "none"


class NamedBeam(Part):
    """`offset` is from the column's axis to the beam's."""

    model_config = ConfigDict(coerce_numbers_to_str=True, str_strip_whitespace=True)

    id: str
    section: str | None = None
    offset: Offset = 0.0

    @model_validator(mode="before")
    @classmethod
    def _from_id(cls, value: Any) -> Any:
        return {"id": value} if isinstance(value, str | int) else value


def _as_list(value: Any) -> Any:
    if isinstance(value, str):
        return [] if value.strip().casefold() == NONE else value.replace(";", ",").split(",")
    return value if isinstance(value, list | tuple) else [value]


def _one_on_each_face(beams: tuple[NamedBeam, ...]) -> tuple[NamedBeam, ...]:
    if len(beams) > 2:
        raise ValueError("a joint has at most two beams along one axis; copy the column for another joint")
    return beams


def _as_id(value: Any) -> Any:
    text = str(value).strip() if isinstance(value, str | int) else value
    return NONE if isinstance(text, str) and text.casefold() == NONE else text


NamedBeams = Annotated[
    tuple[NamedBeam, ...],
    BeforeValidator(_as_list, json_schema_input_type=str | list[str | NamedBeam]),
    AfterValidator(_one_on_each_face),
]
IdOrNone = Annotated[str, BeforeValidator(_as_id)]


def keys_at_top(column: Any, meeting: Meeting) -> dict[str, Any]:
    """An intermediate frame takes none without the project's `seismic` key, so that a model alone adds no verdict."""
    if column.frame != "special" and not (column.frame == "intermediate" and column.has_seismic):
        return {}
    by_key = {"beams_x": meeting.along_x, "beams_y": meeting.along_y}
    found: dict[str, Any] = {
        key: tuple(NamedBeam(id=name) for name in ids) for key, ids in by_key.items() if ids is not None
    }
    return found if meeting.above is None else found | {"above": next(iter(meeting.above), NONE)}


class Framing(NamedTuple):
    """A beam at the joint, with the most severe values of the end sections that may lie there."""

    id: str
    offset: float
    end: SpanEnd
    h_least: float


def framing(named: NamedBeam, ends: Sequence[SpanEnd]) -> Framing:
    """A beam that has no end section gives unknown values."""
    ends = [end for end in ends if named.section is None or is_section(named.section, end.section)]
    if not ends:
        unknown = Hinge(*[math.nan] * len(Hinge._fields))
        ends = [SpanEnd("", math.nan, math.nan, math.nan, math.nan, False, False, unknown, unknown)]
    h, db, fy = np.max([(end.h, end.db, end.fy) for end in ends], axis=0).tolist()
    worst = SpanEnd(
        named.section or "",
        min(end.b for end in ends),
        h,
        db,
        fy,
        any(end.epoxy for end in ends),
        any(end.lacks_slab_steel for end in ends),
        Hinge(*np.max([end.hogging for end in ends], axis=0).tolist()),
        Hinge(*np.max([end.sagging for end in ends], axis=0).tolist()),
    )
    return Framing(named.id, abs(named.offset), worst, min(end.h for end in ends))


def sways(beams: Sequence[Framing]) -> list[Hinge]:
    """The sums for each of the two senses of sway: one beam hogs while the other sags."""
    senses = ([beam.end.hogging, beam.end.sagging] for beam in beams)
    by_beam = [hinges[::-1] if number else hinges for number, hinges in enumerate(senses)]
    sums = np.sum(by_beam, axis=0) if by_beam else np.zeros((2, len(Hinge._fields)))
    return [Hinge(*each) for each in sums.tolist()]
