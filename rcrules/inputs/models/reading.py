"""What the readers of model files share: numbers, units, and faults that name their line."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Mapping, MutableMapping
from typing import NamedTuple, TypeVar

from rcrules import units
from rcrules.errors import InputError, Problem
from rcrules.inputs.models.structure import Shape

Value = TypeVar("Value")

_MOST_FAULTS = 20
_FARTHEST = 1e11
_SIDES = (1.0, 100_000.0)
_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")


class Record(NamedTuple):
    line: int
    fields: list[str]


class Scale(NamedTuple):
    """From a file's units to N and mm."""

    force: float
    length: float

    @classmethod
    def parse(cls, fields: list[str]) -> Scale:
        need(fields, 2, "a unit of force and a unit of length")
        # Both programs mean the metric ton.
        force, length = (units.parse_unit("tf" if text.upper() == "TON" else text) for text in fields[:2])
        if (force.dimension, length.dimension) != (units.FORCE, units.LENGTH):
            raise ValueError(f"expected a unit of force and a unit of length, not {fields[0]} and {fields[1]}")
        return cls(force.factor, length.factor)

    def distance(self, text: str) -> float:
        value = number(text) * self.length
        if abs(value) > _FARTHEST:
            raise ValueError(f"{text} is not a plausible distance")
        return value

    def solid(self, b: str, h: str, is_round: bool = False) -> Shape:
        sides = [self.distance(b), self.distance(h)]
        if not all(_SIDES[0] <= side <= _SIDES[1] for side in sides):
            raise ValueError(f"a section of {sides[0]:g} by {sides[1]:g} mm is not plausible; check the file's units")
        return Shape(round(sides[0], 3), round(sides[1], 3), "circle" if is_round else "rectangle")

    def outline(self, b: str, h: str) -> Shape | None:
        """The overall size of any other shape, if the file gives it."""
        try:
            return self.solid(b, h)._replace(form="other")
        except ValueError:
            return None


class Faults:
    def __init__(self, file: str) -> None:
        self.file = file
        self.problems: list[Problem] = []

    def add(self, line: int, message: str) -> None:
        self.problems.append(Problem(message, self.file, f"line {line}" if line else ""))
        if len(self.problems) >= _MOST_FAULTS:
            self.problems.append(Problem("reading stopped here; the file may have more faults", self.file))
            self.stop_if_any()

    def each(self, records: Iterable[Record], read: Callable[[list[str]], None]) -> None:
        """A ValueError from `read` is a fault of that record's line."""
        for line, fields in records:
            try:
                read(fields)
            except ValueError as error:
                self.add(line, str(error))

    def stop_if_any(self) -> None:
        if self.problems:
            raise InputError(self.problems)


def lines_of(text: str) -> list[str]:
    """Numbered as an editor does, which str.splitlines would not."""
    return re.split(r"\r*\n|\r", text.rstrip("\x1a\r\n\t "))


def number(text: str) -> float:
    """Neither program groups thousands, so a comma is a decimal mark."""
    plain = text.replace(",", ".")
    if not _NUMBER.fullmatch(plain) or not math.isfinite(value := float(plain)):
        raise ValueError(f"expected a number, not '{text[:40]}'")
    return value


def whole(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 12):
        raise ValueError(f"expected a whole number, not '{text[:40]}'")
    return int(text)


def need(fields: list[str], count: int, what: str) -> None:
    if len(fields) < count:
        raise ValueError(f"the line is too short: expected {what}")


def defined(known: Mapping[str, Value], name: str, what: str) -> Value:
    if name not in known:
        raise ValueError(f"the file does not define {what} {name[:40]}")
    return known[name]


def define(known: MutableMapping[str, Value], name: str, value: Value, what: str) -> None:
    if known.setdefault(name, value) != value:
        raise ValueError(f"{what} {name[:40]} is defined twice, in different ways")
