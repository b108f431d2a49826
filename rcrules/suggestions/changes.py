"""Practical changes to one input, smallest first.

A kind of change is a key and a way: `start`, `new`, `more`, `fewer`, `split`, `larger`, `closer`, `legs`, `count`, or
a number, which is a step in mm, up or down. Keys that are joined by + change together.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from rcrules import units
from rcrules.members.base import Section
from rcrules.members.own_files import own_file
from rcrules.members.parts.stirrups import USUAL_LEGS
from rcrules.notation import Bar, bar_sizes, parse_bar, parse_column_bars, parse_layers, parse_spaced, parse_stirrups

_STEPS = 8
# In mm. In US units a step of 25 is an inch.
_SPACING_STEP, _CLOSEST = 25, 50
_WITH_LEGS = ("stirrups", "ties", "spiral", "end_ties", "joint_ties")
_NEW = {
    "stirrups": ("2-{bar}@{spacing:g}", (300, 250, 200, 150, 100)),
    "side": ("{bar}@{spacing:g}", (300, 200, 150, 100)),
}


class Change(NamedTuple):
    keys: dict[str, Any]
    words: str


def kinds_of_change(member_type: str) -> list[str]:
    return own_file(member_type, "suggestions")


def changes_of(kind: str, section: Section) -> Iterator[Change]:
    path, how = kind.split()
    if "+" in path:
        for together in zip(*(changes_of(f"{each} {how}", section) for each in path.split("+")), strict=False):
            keys = {key: value for change in together for key, value in change.keys.items()}
            yield Change(keys, ", ".join(change.words for change in together))
        return
    key, _, inner = path.partition(".")
    whole = section.written.get(key)
    if isinstance(whole, Mapping) and "bars" in whole and not inner:
        inner = "bars"
    elif isinstance(whole, Mapping) and "size" in whole and how == "larger":
        inner = "size"
    old = (whole.get(inner) if isinstance(whole, Mapping) else None) if inner else whole
    if key in ("top", "bottom") and isinstance(old, list) and all(isinstance(layer, str) for layer in old):
        old = "/".join(old)
    # Bars that are placed one by one, or given by their area, are left alone.
    with suppress(ValueError):
        for new, shown in _variants(how, key, old, section):
            value = {**whole, inner: new} if inner and isinstance(whole, Mapping) else new
            yield Change({key: value}, f"{path}: {'-' if old is None else old} → {shown}")


def _variants(how: str, key: str, old: Any, section: Section) -> Iterator[tuple[str, str]]:
    system = section.units
    if how == "start":
        for bar in sorted(section.model.main_bars(), key=str)[-1:] if old is None else ():
            yield from ((text, text) for text in (f"{count}-{bar}" for count in range(2, 2 + _STEPS)))
    elif how == "new":
        template, spacings = _NEW[key]
        for bar in sorted(section.model.main_bars(), key=str)[:1] if old is None else ():
            smallest = bar_sizes(bar.name)[0]
            yield from (
                (text, text)
                for text in (template.format(bar=smallest, spacing=s / 25 * _step(25, system)) for s in spacings)
            )
    elif not isinstance(old, str):
        return
    elif how == "count":
        yield from ((text, text) for text in (str(int(old) + more) for more in range(1, 4)))
    elif how.startswith("-"):
        unit, step = units.SYSTEMS[system]["length"], _step(-int(how), system)
        start = math.ceil(units.to_base(old, unit) / units.parse_unit(unit).factor / step - 1e-6)
        lower = (step * (start - i) for i in range(1, _STEPS + 1))
        yield from ((f"{each:g}", f"{each:g} {unit}") for each in lower if each >= _step(_CLOSEST, system))
    elif how.isdigit():
        unit, step = units.SYSTEMS[system]["length"], _step(int(how), system)
        start = math.floor(units.to_base(old, unit) / units.parse_unit(unit).factor / step + 1e-6)
        yield from ((f"{step * (start + i):g}", f"{step * (start + i):g} {unit}") for i in range(1, _STEPS + 1))
    elif how in ("closer", "legs") or "@" in old or key in _WITH_LEGS:
        yield from _spaced(how, key, old, system)
    else:
        yield from ((text, text) for text in (_column(how, old) if key == "bars" else _layers(how, old)))


def _step(millimetres: int, system: str) -> float:
    """In the system's unit of length."""
    return {"SI": millimetres, "MKS": millimetres / 10, "US": max(round(millimetres / 25 * 4), 1) / 4}[system]


def _larger(bar: Bar) -> list[Bar]:
    return [
        Bar(each.name, each.diameter, each.area, bar.grade) for each in bar_sizes(bar.name) if each.area > bar.area
    ][:3]


def _spaced(how: str, key: str, old: str, system: str) -> Iterator[tuple[str, str]]:
    legs = None
    if key in _WITH_LEGS:
        bar, legs, spacing = parse_stirrups(old, system)
        bars: tuple[Bar, ...] = (bar,)
    else:
        bars, spacing = parse_spaced(old, system)
    spacing /= units.parse_unit(units.SYSTEMS[system]["length"]).factor
    count, sizes = f"{legs}-" if legs else "", "+".join(map(str, bars))
    if how == "closer":
        step, closest = (
            _step(5 if key == "spiral" else _SPACING_STEP, system),
            _step(35 if key == "spiral" else _CLOSEST, system),
        )
        for i in range(math.ceil(spacing / step - 1e-6) - 1, 0, -1):
            if step * i >= closest:
                yield f"{count}{sizes}@{step * i:g}", f"@{step * i:g}"
    elif how == "legs":
        yield from ((text, text) for text in (f"{(legs or USUAL_LEGS) + i}-{sizes}@{spacing:g}" for i in range(1, 5)))
    elif how == "larger":
        smallest = min(bars, key=lambda bar: bar.area)
        yield from ((text, text) for text in (f"{count}{bar}@{spacing:g}" for bar in _larger(smallest)))


def _layers(how: str, old: str) -> Iterator[str]:
    layers = parse_layers(old)
    if len({bar for layer in layers for bar in layer}) > 1:
        return
    bar, counts = layers[0][0], list(map(len, layers))

    def spelt(numbers: list[int], size: Bar = bar) -> str:
        return f"{'+'.join(map(str, numbers))}-{size}"

    if how == "larger":
        yield from (spelt(counts, size) for size in _larger(bar))
    elif how == "split":
        yield from (spelt([counts[0] - moved, moved]) for moved in range(2, counts[0] // 2 + 1) if len(counts) == 1)
    elif how == "fewer":
        yield from (spelt([*counts[:-1], counts[-1] - i]) for i in range(1, min(counts[-1] - 1, 4)))
    else:
        for more in range(1, _STEPS + 1):
            yield spelt([*counts[:-1], counts[-1] + more])
            if 2 <= more <= counts[-1]:
                yield spelt([*counts, more])


def _column(how: str, old: str) -> Iterator[str]:
    if old[:1].isalpha() and "-" not in old:
        yield from map(str, _larger(parse_bar(old)))
        return
    bar, total, rows = parse_column_bars(old)
    if how == "larger":
        yield from (f"{total}-{rows}-{size}" if rows else f"{total}-{size}" for size in _larger(bar))
    else:
        yield from (f"{total + 2 * i}-{bar}" for i in range(1, _STEPS + 1))
