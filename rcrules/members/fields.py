"""Field types of member models: values with units, inside a plausible range."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationInfo

from rcrules import units
from rcrules.notation import Spaced, parse_spaced, parse_strength


class Part(BaseModel):
    """A group of keys in a project file. Values are held in internal units."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def system_of(info: ValidationInfo) -> str:
    """The unit system of bare numbers."""
    return (info.context or {}).get("units", "SI")


@dataclass(frozen=True)
class Measure(PlainValidator):
    """Validates a value with a unit, and tells readers of tables what kind of value a key takes."""

    unit: str = ""
    most: float = 0.0


def measure(unit: str, least: float, most: float, read: Callable[[Any, str], float] | None = None) -> PlainValidator:
    """A value like those in `unit`, plausible from `least` to `most` of it. A bare number is in the project's unit."""
    low, high = (limit * units.parse_unit(unit).factor for limit in (least, most))

    def validate(value: Any, info: ValidationInfo) -> float:
        return (of_text if isinstance(value, str) else convert)(value, system_of(info))

    def convert(value: Any, system: str) -> float:
        number = read(value, system) if read else units.to_base(value, units.display_unit(unit, system))
        if not low - abs(low) * 1e-9 <= number <= high * (1 + 1e-9):
            found, start, end = (units.show(each, unit, system) for each in (number, low, high))
            advice = "; if it is in another unit, write the unit after the number" if unit else ""
            raise ValueError(f"{found} is not plausible: expected {start} to {end}{advice}")
        return number

    of_text = lru_cache(maxsize=1000)(convert)
    return Measure(validate, json_schema_input_type=float | str, unit=unit, most=high)


def notation(parse: Callable[..., Any], *, with_system: bool = False) -> PlainValidator:
    """Text that one of the notation parsers reads."""

    def validate(value: Any, info: ValidationInfo) -> Any:
        if not isinstance(value, str):
            raise ValueError(f"expected bar notation as text, not {value!r}")
        return parse(value, system_of(info)) if with_system else parse(value)

    return PlainValidator(validate, json_schema_input_type=str)


def _word(value: Any) -> Any:
    return "_".join(value.casefold().replace("-", " ").split()) if isinstance(value, str) else value


def _items(value: Any) -> Any:
    return [item.strip() for item in value.replace(";", ",").split(",")] if isinstance(value, str) else value


# Put after a Literal, it accepts "Both ends continuous".
ANY_CASE = BeforeValidator(_word)
# Put after a list, it accepts "3600, 4000, 3600" from a spreadsheet cell.
OR_COMMAS = BeforeValidator(_items)

Size = Annotated[float, measure("mm", 50, 20_000)]
Thickness = Annotated[float, measure("mm", 30, 10_000)]
Span = Annotated[float, measure("mm", 300, 100_000)]
Distance = Annotated[float, measure("mm", 0, 100_000)]
Offset = Annotated[float, measure("mm", -50_000, 50_000)]
Spacing = Annotated[float, measure("mm", 20, 3_000)]
Cover = Annotated[float, measure("mm", 5, 300)]
SteelArea = Annotated[float, measure("mm2", 10, 500_000)]
ConcreteStrength = Annotated[float, measure("MPa", 8, 200, parse_strength)]
SteelStrength = Annotated[float, measure("MPa", 150, 1_000, parse_strength)]
Fraction = Annotated[float, measure("", 0, 1)]
LengthFactor = Annotated[float, measure("", 0.5, 10)]
Pressure = Annotated[float, measure("kPa", 0, 2_000)]
BearingPressure = Annotated[float, measure("kPa", 10, 20_000)]
UnitWeight = Annotated[float, measure("kN/m3", 5, 40)]
SpacedBars = Annotated[Spaced, notation(parse_spaced, with_system=True)]
