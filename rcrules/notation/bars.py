"""Bar sizes."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from rcrules.files.documents import read_document
from rcrules.units import parse_unit

# A trailing S (seismic) or W (weldable) changes neither the size nor the strength.
BAR = r"(?:[A-Z]{0,2}D|#|NO\.?)\d{1,3}[SW]?"
_PARTS = re.compile(r"([A-Z]{0,2}D|#|NO\.?)?(\d{1,3})[SW]?")
_DASHES = str.maketrans("‐‑‒–—―−ㅡ×", "--------X")
_LONGEST = 200


@dataclass(frozen=True)
class Bar:
    name: str  # without its grade prefix: D22, #8
    diameter: float
    area: float
    grade: float | None = None  # the yield strength that its prefix means

    def __str__(self) -> str:
        prefix = next((key for key, grade in _table()["prefixes"].items() if float(grade) == self.grade), "D")
        return self.name.replace("D", prefix)


def compact(text: str) -> str:
    """Upper case with no spaces. A space between two numbers stays as a mark, so that 'D2 2' is not D22."""
    if len(text) > _LONGEST:
        raise ValueError(f"'{text[:20]}...' is too long for bar notation")
    plain = unicodedata.normalize("NFKC", text).upper().translate(_DASHES)
    return "".join(re.sub(r"(?<=\d)\s+(?=\d)", "_", plain).split())


@cache
def parse_bar(text: str) -> Bar:
    parts = _PARTS.fullmatch(compact(text))
    if not parts:
        raise ValueError(f"cannot read the bar size '{text}'; write it like D22, HD22 or #8")
    prefix, grades = parts[1] or "D", _table()["prefixes"]
    mark = "D" if prefix.endswith("D") else "#"
    if mark == "D" and prefix not in ("D", *grades):
        raise ValueError(f"'{text}' has an unknown prefix; expected one of D, {', '.join(grades)}")
    family = {bar.name: bar for bar in bar_sizes(mark)}
    if (name := f"{mark}{parts[2]}") not in family:
        raise ValueError(f"there is no bar {name}; the sizes are {', '.join(family)}")
    return replace(family[name], grade=float(grades[prefix]) if prefix in grades else None)


@cache
def bar_sizes(like: str) -> tuple[Bar, ...]:
    """Every size in the family of the bar with this name, smallest first."""
    family = next(each for each in _table()["families"] if next(iter(each["sizes"]))[0] == like[0])
    scale = parse_unit(family["unit"]).factor
    return tuple(
        Bar(name, float(size) * scale, float(area) * scale**2) for name, (size, area) in family["sizes"].items()
    )


@cache
def _table() -> Any:
    path = Path(__file__).with_suffix(".yaml")
    return read_document(path.read_bytes(), path.name).data
