"""Bar sizes."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from rcrules.files.documents import read_document
from rcrules.units import parse_unit

# A trailing S (seismic) or W (weldable) changes neither the size nor the strength.
_PLAIN = r"[ØΦ⌀∅TN]\d{1,2}|(?<![\d.])\d{1,2}MM"  # a bar that is named by its diameter
BAR = rf"(?:(?:[A-Z]{{0,2}}D|#|NO\.?)\d{{1,3}}[SW]?|{_PLAIN})"
_PARTS = re.compile(r"([A-Z]{0,2}D|#|NO\.?)?(\d{1,3})[SW]?")
_DASHES = str.maketrans("‐‑‒–—―−ㅡ×", "--------X")
_LONGEST = 200


@dataclass(frozen=True)
class Bar:
    name: str  # without its grade prefix: D22, #8
    diameter: float
    area: float
    grade: float | None = None  # the yield strength that its prefix means

    def __hash__(self) -> int:
        return hash(self.name)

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
    plain = compact(text)
    if re.fullmatch(_PLAIN, plain):
        return _named("Ø" + re.sub(r"\D", "", plain))
    parts = _PARTS.fullmatch(plain)
    if not parts:
        raise ValueError(f"cannot read the bar size '{text}'; write it like D22, HD22, #8 or Ø20")
    prefix, grades = parts[1] or "D", _table()["prefixes"]
    mark = "D" if prefix.endswith("D") else "#"
    if mark == "D" and prefix not in ("D", *grades):
        raise ValueError(f"'{text}' has an unknown prefix; expected one of D, {', '.join(grades)}")
    return replace(_named(f"{mark}{parts[2]}"), grade=float(grades[prefix]) if prefix in grades else None)


def bar_sizes(like: str) -> tuple[Bar, ...]:
    """Every size in the family of the bar with this name, smallest first."""
    alike = [family for family in _families() if family[0].name[0] == like[0]]
    return next((family for family in alike if any(bar.name == like for bar in family)), alike[0])


@cache
def is_soft_metric(bar: Bar) -> bool:
    return bar_sizes(bar.name) != bar_sizes(bar.name[0])


def _named(name: str) -> Bar:
    alike = {bar.name: bar for family in _families() for bar in family if bar.name[0] == name[0]}
    if name not in alike:
        raise ValueError(f"there is no bar {name}; the sizes are {', '.join(alike)}")
    return alike[name]


@cache
def _families() -> tuple[tuple[Bar, ...], ...]:
    def bars(sizes: dict[str, list[str]], scale: float) -> tuple[Bar, ...]:
        return tuple(Bar(name, float(size) * scale, float(area) * scale**2) for name, (size, area) in sizes.items())

    tabulated = (bars(each["sizes"], parse_unit(each["unit"]).factor) for each in _table()["families"])
    plain = (Bar(f"Ø{size}", float(size), math.pi * float(size) ** 2 / 4) for size in _table()["diameters"])
    return *tabulated, tuple(plain)


@cache
def _table() -> Any:
    path = Path(__file__).with_suffix(".yaml")
    return read_document(path.read_bytes(), path.name).data
