"""Figures as data. charts.py and drawings.py render them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from rcrules import units
from rcrules.notation import Spaced
from rcrules.text import Text

Point = tuple[float, float]
Pen = Literal["concrete", "void", "steel", "stirrup", "stress", "soil", "load", "critical", "thin", "axis"]
Side = Literal["left", "right", "above", "below", "centre"]


SECTION = Text("Section", "단면")


class Outline(NamedTuple):
    points: Sequence[Point]
    pen: Pen
    closed: bool


class Circle(NamedTuple):
    centre: Point
    radius: float
    pen: Pen


class Arrow(NamedTuple):
    tail: Point
    head: Point
    pen: Pen


class Label(NamedTuple):
    at: Point
    text: Text | str
    side: Side


class Measure(NamedTuple):
    start: Point
    end: Point
    text: str
    side: Side
    tier: int


@dataclass
class Drawing:
    """Shapes to one scale, with y upward. Text keeps its size whatever the scale."""

    caption: Text
    system: str  # the units of its dimensions
    shapes: list[Outline | Circle | Arrow | Label | Measure] = field(default_factory=list)

    def polygon(self, points: Iterable[Point], pen: Pen = "concrete") -> None:
        self.shapes.append(Outline(list(points), pen, closed=True))

    def rectangle(self, left: float, bottom: float, right: float, top: float, pen: Pen = "concrete") -> None:
        self.polygon([(left, bottom), (right, bottom), (right, top), (left, top)], pen)

    def line(self, points: Iterable[Point], pen: Pen = "thin") -> None:
        self.shapes.append(Outline(list(points), pen, closed=False))

    def circle(self, centre: Point, radius: float, pen: Pen = "steel") -> None:
        self.shapes.append(Circle(centre, radius, pen))

    def arrow(self, tail: Point, head: Point, pen: Pen = "load") -> None:
        self.shapes.append(Arrow(tail, head, pen))

    def label(self, at: Point, text: Text | str, side: Side = "right") -> None:
        self.shapes.append(Label(at, text, side))

    def dimension(self, start: Point, end: Point, side: Side, name: str = "", tier: int = 1) -> None:
        """A width (`above`, `below`) or a height (`left`, `right`); a higher tier lies further out."""
        axis = int(side in ("left", "right"))
        length = self.value(abs(end[axis] - start[axis]), "mm")
        self.shapes.append(Measure(start, end, f"{name} = {length}" if name else length, side, tier))

    def spaced(self, bars: Spaced) -> str:
        return f"{'+'.join(map(str, bars.bars))} @{self.value(bars.spacing, 'mm')}"

    def value(self, value: float, unit: str) -> str:
        """An internal value, short and in the drawing's units."""
        shown = units.display_unit(unit, self.system)
        number = value / units.parse_unit(shown).factor
        digits = f"{number:.0f}" if abs(number) >= 1000 else f"{number + 0.0:.4g}"
        return f"{digits} {shown.replace('*', '·')}".strip()


class Series(NamedTuple):
    """In internal units. `points` are the loads, and `marked` the one that governs."""

    label: Text | str
    x: Sequence[float]
    y: Sequence[float]
    kind: Literal["line", "dashed", "points", "marked"] = "line"


class Axis(NamedTuple):
    label: Text | str
    unit: str  # as a rule declares it; shown in the chart's system


@dataclass
class Chart:
    caption: Text
    system: str
    x: Axis
    y: Axis
    series: list[Series]
    same_scale: bool = False


def captioned(title: Text, *details: str) -> Text:
    """A title with what it is of, such as a section and a combination."""
    suffix = ", ".join(filter(None, details))
    return Text(*(f"{words} ({suffix})" if suffix else words for words in (title.en, title.get("ko"))))
