"""Groups of bars: counted in layers, spaced, or arranged around a column."""

from __future__ import annotations

import re
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from rcrules import limits, units
from rcrules.notation.bars import BAR, Bar, compact, parse_bar

_EACH = r"(?:EA|개|본)"
_COUNT = rf"\d+{_EACH}?"
_COUNT_FIRST = re.compile(rf"({_COUNT}(?:[+/]{_COUNT})*)(?:[-X*]?({BAR})|-(\d\d))")
_COUNT_LAST = re.compile(rf"({BAR})[-X*_]({_COUNT})")
_WITH_ROWS = re.compile(rf"(\d+){_EACH}?-(\d+)(?:R|ROWS?|열)?-({BAR}|\d\d)")
_NEXT_GROUP = re.compile(rf"{BAR}(?:-{_COUNT})?(?=[+/,&])|(?<=\d)-\d\d(?=[+/,&])")
_AT_SPACING = r"(?:-?@|-)(\d[\d.,]*|\.\d+)(MM|CM|M|IN|\")?(?:O\.?C\.?|C/C|CTC)?"
_STIRRUPS = re.compile(rf"(?:(\d+)(?:{_EACH}|-?LEGS?)?[-X*]?)?({BAR}){_AT_SPACING}")
_SPACED = re.compile(rf"({BAR}(?:[+,/&](?:{BAR}|\d+))*){_AT_SPACING}")
# In mm. Outside the narrower range, a bare spacing was probably meant in another unit.
_SPACINGS = (20, 3_000)
_BARE_SPACINGS = {"SI": (35, 3_000), "US": (25, 1_250), "MKS": (25, 740)}


class StirrupBars(NamedTuple):
    bar: Bar
    legs: int | None
    spacing: float


class ColumnBars(NamedTuple):
    bar: Bar
    total: int
    rows: int | None  # through the depth, with the corners


class Spaced(NamedTuple):
    bars: tuple[Bar, ...]  # alternating
    spacing: float

    @property
    def area_per_length(self) -> float:
        return sum(bar.area for bar in self.bars) / len(self.bars) / self.spacing


@cache
def parse_layers(text: str) -> tuple[tuple[Bar, ...], ...]:
    """Layers, outermost first. 4+2-D22 and 4-D22/2-D19 are two layers; 4-D22+2-D19 is one of mixed sizes."""
    plain = compact(text)
    if rows := _WITH_ROWS.fullmatch(plain):
        two_layers = f"{rows[1]}+{rows[2]}-{rows[3]}"
        raise ValueError(f"'{text}' may be a total with its rows, or two layers; write two layers as {two_layers}")
    groups = [(joint, _counted(group, text)) for joint, group in _split(plain)]
    layers: list[tuple[Bar, ...]] = []
    for joint, (bar, counts) in groups:
        if joint in "+,&" and (len(layers) > 1 or len(counts) > 1):
            raise ValueError(f"'{text}' does not say which bars share a layer; put / between the layers")
        # Nobody writes one size twice for a single layer.
        if joint in "+,&" and bar not in layers[0]:
            layers[0] += (bar,) * counts[0]
        else:
            layers += [(bar,) * count for count in counts]
    return tuple(layers)


@cache
def parse_column_bars(text: str) -> ColumnBars:
    plain = compact(text)
    if rows := _WITH_ROWS.fullmatch(plain):
        return ColumnBars(parse_bar(rows[3]), _count(rows[1], text), _count(rows[2], text))
    if len(_split(plain)) > 1:
        raise ValueError(f"'{text}' does not say where each size lies; list the bars as {{x, y, size}}")
    bar, counts = _counted(plain, text, "12-4-D25 (total, rows, size) or 12-D25")
    if len(counts) > 1:
        raise ValueError(f"'{text}' gives layers; write a column's bars like 12-4-D25 (total, rows, size)")
    return ColumnBars(bar, counts[0], None)


@cache
def parse_stirrups(text: str, system: str) -> StirrupBars:
    found = _STIRRUPS.fullmatch(compact(text))
    if not found:
        raise ValueError(f"cannot read '{text}'; write legs, size and one spacing, like 2-D10@200")
    legs = _count(found[1], text) if found[1] else None
    return StirrupBars(parse_bar(found[2]), legs, _spacing(found[3], found[4], system, text))


@cache
def parse_spaced(text: str, system: str) -> Spaced:
    found = _SPACED.fullmatch(compact(text))
    if not found:
        raise ValueError(f"cannot read '{text}'; write the size and spacing, like D13@200 or D10+D13@200")
    first, *others = re.split("[+,/&]", found[1])
    prefix = "Ø" if first.endswith("MM") else re.split(r"\d", first)[0]
    bars = tuple(parse_bar(prefix + size if size.isdigit() else size) for size in (first, *others))
    return Spaced(bars, _spacing(found[2], found[3], system, text))


def _split(plain: str) -> list[tuple[str, str]]:
    """Each group of one size, after the mark that joins it to the one before."""
    ends = [-1, *(found.end() for found in _NEXT_GROUP.finditer(plain)), len(plain)]
    return [(plain[start] if start >= 0 else "/", plain[start + 1 : end]) for start, end in pairwise(ends)]


def _counted(group: str, text: str, example: str = "4-D22, or 4+2-D22 for two layers") -> tuple[Bar, list[int]]:
    if found := _COUNT_FIRST.fullmatch(group):
        return parse_bar(found[2] or found[3]), [_count(count, text) for count in re.split("[+/]", found[1])]
    if found := _COUNT_LAST.fullmatch(group):
        return parse_bar(found[1]), [_count(found[2], text)]
    raise ValueError(f"cannot read '{text}'; write the number and size of the bars, like {example}")


def _count(written: str, text: str) -> int:
    count = int(re.sub(r"\D", "", written))
    if not 1 <= count <= limits.BARS_IN_GROUP:
        raise ValueError(f"'{text}' has a count of {count}; expected 1 to {limits.BARS_IN_GROUP:,}")
    return count


def _spacing(number: str, unit: str | None, system: str, text: str) -> float:
    spacing = units.to_base(number + (unit or ""), units.SYSTEMS[system]["length"])
    least, most = _SPACINGS if unit else _BARE_SPACINGS[system]
    if not least <= spacing <= most:
        advice = "" if unit else "; write its unit, as in D10@200mm or #3@8in"
        raise ValueError(f"the spacing of {units.show(spacing, 'mm', system)} in '{text}' is not plausible{advice}")
    return spacing
