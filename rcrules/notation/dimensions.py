"""Section sizes and material grades."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache

from rcrules import units
from rcrules.notation.bars import compact

_LENGTH = r"(\d[\d,]*(?:\.\d+)?|\.\d+)(MM|CM|M|IN|FT|\")?"
_SIDE = rf"([BWDH])?=?{_LENGTH}\(?([BWDH])?\)?"
_RECTANGLE = re.compile(rf"{_SIDE}[X*]{_SIDE}")
_ROUND = "Ø|Φ|⌀|∅|DIA\\.?"
_SINGLE = {
    "diameter": re.compile(rf"(?:{_ROUND}|D)=?{_LENGTH}|{_LENGTH}(?:{_ROUND})"),
    "thickness": re.compile(rf"(?:THK\.?|T|두께)[=:]?{_LENGTH}|{_LENGTH}(?:THK|T)"),
}
# A grade's number is its strength. Two digits are the older or the inch-pound name of a steel.
_GRADES = (
    (re.compile(r"S[DR](\d{3})[SW]?"), "MPa"),
    (re.compile(r"S[DR](\d{2})[AB]?"), "kgf/mm2"),
    (re.compile(r"GR(?:ADE|\.)?(\d{2}|1\d\d)"), "ksi"),
    (re.compile(r"GR(?:ADE|\.)?([2-9]\d\d)"), "MPa"),
    (re.compile(r"C(\d{2,3})(?:/\d{2,3})?"), "MPa"),
)
_NAMED = re.compile(r"\s*f(?:ck|'?c'?|yt?|ys)\s*=", re.IGNORECASE)


@lru_cache(maxsize=1000)
def parse_size(text: str) -> Mapping[str, str]:
    """The keys that a size stands for: b and h, diameter, or thickness. A value keeps its unit, if it has one."""
    plain = compact(text)
    if plain.startswith("(") and plain.endswith(")"):
        plain = plain[1:-1]
    if found := _RECTANGLE.fullmatch(plain):
        first, second = found.groups()[:4], found.groups()[4:]
        is_width = [None if not (mark := side[0] or side[3]) else mark in "BW" for side in (first, second)]
        if is_width[0] is not None and is_width[0] == is_width[1]:
            raise ValueError(f"'{text}' names one side twice; write width by depth, like 400x600")
        width, depth = (second, first) if is_width[0] is False or is_width[1] else (first, second)
        return {"b": _length(width[1], width[2] or second[2]), "h": _length(depth[1], depth[2] or second[2])}
    for key, pattern in _SINGLE.items():
        if found := pattern.fullmatch(plain):
            return {key: _length(found[1] or found[3], found[2] or found[4])}
    raise ValueError(f"cannot read the size '{text}'; write it like 400x600, ø500 or THK150")


def parse_strength(value: object, system: str) -> float:
    """A strength with or without its unit, or a grade such as SD400, Grade 60 or C24."""
    if isinstance(value, str) and not value[:1].isdigit():
        value = _NAMED.sub("", value, count=1).strip()
        for pattern, unit in _GRADES:
            if found := pattern.fullmatch(compact(value).replace("-", "")):
                return units.to_base(found[1], unit)
    return units.to_base(value, units.SYSTEMS[system]["strength"])


def _length(number: str, unit: str | None) -> str:
    if unit in (None, "MM") and re.fullmatch(r"[1-9]\d?,\d{3}", number):
        number = number.replace(",", "")
    return f"{number} {unit.lower()}" if unit else number
