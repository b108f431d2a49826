"""Numbers as reports print them."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import TYPE_CHECKING

from rcrules import units

if TYPE_CHECKING:
    from rcrules.engine.results import CheckResult

DIGITS = 4
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


@lru_cache(maxsize=50_000)
def split_number(value: float, digits: int = DIGITS) -> tuple[str, int]:
    """Digits, and a power of ten that is a multiple of three. A whole part is never rounded to tens."""
    if not math.isfinite(value):
        return "?" if math.isnan(value) else "∞" if value > 0 else "-∞", 0
    if value == 0:
        return "0", 0
    order = int(f"{value:.{digits - 1}e}".partition("e")[2])
    power = 0 if -6 < order < 7 else order // 3 * 3
    text = f"{value / 10.0**power:.{max(digits - 1 - order + power, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text, power


def rounded(value: float, digits: int) -> float:
    """The value that a reader of the printed number has."""
    text, power = split_number(value, digits)
    return float(f"{text}e{power}") if math.isfinite(value) else value


def number(value: float | None, digits: int = DIGITS) -> str:
    if value is None:
        return "-"
    text, power = split_number(value, digits)
    return f"{text}×10{str(power).translate(_SUPERSCRIPTS)}" if power else text


def ratio_text(ratio: float | None, *, failed: bool) -> str:
    """A failure is rounded up, so that it never reads 1.00."""
    if ratio is None:
        return "-"
    return f"{max(ratio, 1.01) if failed and ratio >= 1 else ratio:.2f}"


def ratio_of(check: CheckResult | None) -> str:
    return (
        "-"
        if check is None
        else ratio_text(check.ratio, failed=check.status == "fail" or (check.ratio or 0) > 1 + 1e-8)
    )


def sides_of(check: CheckResult) -> tuple[str, str]:
    """Demand and capacity, with the digits that it takes to tell them apart if the check fails."""
    for digits in (DIGITS, 6, 10):
        sides = number(check.demand, digits), number(check.capacity, digits)
        if sides[0] != sides[1] or check.status != "fail":
            break
    return sides


def unit_text(unit: str) -> str:
    return (
        re.sub(r"(?<=[a-z])\d$|(?<=[a-z])\d(?=/)", lambda m: m[0].translate(_SUPERSCRIPTS), unit)
        .replace("*", "·")
        .replace("deg", "°")
    )


def in_units(value: float, unit: str, system: str) -> tuple[float, str]:
    """An internal value in a system's usual unit for what a rule declares in `unit`."""
    shown = units.display_unit(unit, system)
    return value / units.parse_unit(shown).factor, unit_text(shown)
