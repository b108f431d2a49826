"""Settle a section's yield strengths from its own keys, its bars' prefixes and the project's defaults."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from pydantic import TypeAdapter, ValidationError

from rcrules import units
from rcrules.members.fields import SteelStrength
from rcrules.members.model import MemberModel
from rcrules.notation import Bar, parse_bar
from rcrules.text import Text
from rcrules.validation import FieldError

GRADE_KEYS = ("fy", "fyt")
# The least diameter of each range of bar sizes, with its yield strength.
BySize = list[tuple[float, float]]

_STRENGTH: TypeAdapter[float] = TypeAdapter(SteelStrength)
_SEISMIC_GRADE = re.compile(r"SD[\s-]*\d{3}[\s-]*S\b", re.IGNORECASE)
_AS_FY = Text(
    "`fyt` is not given; {value} is assumed, as for `fy`.", "`fyt` 입력이 없어 `fy`와 같은 {value}(으)로 가정합니다."
)


def read_by_size(key: str, written: Mapping[Any, Any], system: str) -> BySize:
    """Read {D10: 400, D16: 600}: each strength holds from its size up to the next."""
    try:
        strengths = [_STRENGTH.validate_python(value, context={"units": system}) for value in written.values()]
        return sorted(zip((parse_bar(str(size)).diameter for size in written), strengths, strict=True))
    except ValidationError as error:
        raise FieldError(key, str(error.errors()[0]["ctx"]["error"])) from None
    except ValueError as error:
        raise FieldError(key, str(error)) from None


def settle_grades(
    model: MemberModel, by_size: Mapping[str, BySize], own_keys: Collection[str], system: str
) -> tuple[MemberModel, list[Text]]:
    """A prefix overrides a default, but may not contradict the member's own key."""
    grades: dict[tuple[Bar, bool], float] = {}

    def settle(key: str, bars: Iterable[Bar], stated: float | None, sizes: BySize | None) -> float | None:
        """Note each bar's grade, and return the lowest; None if a bar has none."""
        found = set()
        for bar in sorted(bars, key=lambda bar: (bar.diameter, bar.grade or 0)):
            plain = _for_size(key, sizes, bar) if sizes and (key in own_keys or not bar.grade) else stated
            if bar.grade and plain and key in own_keys and not math.isclose(bar.grade, plain, rel_tol=0.025):
                meant, given = (units.show(value, "MPa", system) for value in (bar.grade, plain))
                raise FieldError(key, f"the prefix of the {bar.name} bars means {meant}, but `{key}` is {given}")
            if grade := (plain if key in own_keys else None) or bar.grade or plain:
                grades[bar, key == "fyt"] = grade
            found.add(grade)
        return None if None in found else min(filter(None, found), default=stated)

    fy = settle("fy", model.main_bars(), model.fy, by_size.get("fy"))
    if fy is None and model.needs_fy():
        raise FieldError("fy", "this key is required, unless every bar's grade follows from its prefix or size")
    # Plain stirrups or side bars beside prefixed main bars keep the default strength, if that is the lower.
    inherited = min(filter(None, (model.fy, fy)), default=None)
    for bar in model.other_bars():
        if bar.grade:  # `fy` speaks of the main bars, so this prefix cannot contradict it
            grades.setdefault((bar, False), bar.grade)
        elif (bar, False) not in grades:
            settle("fy", [bar], inherited, by_size.get("fy"))
    transverse = list(model.transverse_bars())
    sizes = by_size.get("fyt") or (None if model.fyt else by_size.get("fy"))
    fyt = settle("fyt", transverse, model.fyt or inherited, sizes)
    is_assumed = not model.fyt and not sizes and not all(bar.grade for bar in transverse)
    notes = [_AS_FY.format(value=units.show(inherited, "MPa", system))] if inherited and is_assumed else []
    return model.with_grades(fy, fyt, grades), notes


def with_seismic_grade(model: MemberModel, written: Any, own_keys: Collection[str], system: str) -> MemberModel:
    """An `fy` such as SD500S states `seismic_bars`, if every main bar takes its strength from such a name."""
    if "seismic_bars" not in type(model).model_fields or not _SEISMIC_GRADE.search(str(written)):
        return model
    if "seismic_bars" in own_keys or ("seismic_bars" in model.model_fields_set and "fy" not in own_keys):
        return model
    names = (
        {parse_bar(str(k)).diameter: v for k, v in written.items()} if isinstance(written, Mapping) else {0.0: written}
    )

    def is_seismic(bar: Bar | None) -> bool:
        reached = [size for size in names if size <= (bar.diameter if bar else 0)]
        name = names[max(reached)] if reached else ""
        if not _SEISMIC_GRADE.search(str(name)):
            return False
        return math.isclose(_STRENGTH.validate_python(name, context={"units": system}), model.yield_of(bar) or 0)

    bars: list[Bar | None] = [*model.main_bars()] or [None]
    return model.changed({"seismic_bars": True}) if all(map(is_seismic, bars)) else model


def _for_size(key: str, sizes: BySize, bar: Bar) -> float:
    reached = [strength for diameter, strength in sizes if diameter <= bar.diameter]
    if not reached:
        raise FieldError(key, f"`{key}` gives no strength for {bar.name}: each entry holds from its size upward")
    return reached[-1]
