"""An SVG image that grows to hold what is put on it. Coordinates are pixels, with y downward."""

from __future__ import annotations

import math
from collections.abc import Iterable
from html import escape

from rcrules.reporting.figures.shapes import Point
from rcrules.text import Text

FONT_SIZE = 11
_FONTS = "'Noto Sans KR','Malgun Gothic','Segoe UI',sans-serif"
_MARGIN = 3


class Canvas:
    """Styles are attributes, not classes, so that the image looks the same in a PDF."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self._parts: list[str] = []
        self._corners: list[Point] = []

    def path(self, points: Iterable[Point], style: str, *, closed: bool = False) -> None:
        if finite := [point for point in points if math.isfinite(sum(point))]:
            self._corners += finite
            steps = " ".join(f"{_short(x)} {_short(y)}" for x, y in finite)
            self._parts.append(f'<path d="M{steps}{"Z" if closed else ""}" {style}/>')

    def circle(self, centre: Point, radius: float, style: str) -> None:
        x, y = centre
        if math.isfinite(x + y + radius):
            self._corners += [(x - radius, y - radius), (x + radius, y + radius)]
            self._parts.append(f'<circle cx="{_short(x)}" cy="{_short(y)}" r="{_short(radius)}" {style}/>')

    def dots(self, points: Iterable[Point], colour: str, size: float) -> None:
        """Many points as one path, each pixel once."""
        if distinct := sorted({(round(x), round(y)) for x, y in points if math.isfinite(x + y)}):
            self._corners += distinct
            steps = "".join(f"M{x} {y}h.1" for x, y in distinct)
            self._parts.append(f'<path d="{steps}" stroke="{colour}" stroke-width="{size}" stroke-linecap="round"/>')

    def text(self, at: Point, text: Text | str, anchor: str = "middle", *, upright: bool = False) -> None:
        """Centred on `at` across its line; `upright` turns it to read from below."""
        x, y = at
        if not math.isfinite(x + y):
            return
        words, length, half = self.words(text), self.width_of(text), FONT_SIZE * 0.6
        start = -length * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        box = [(start, -half), (start + length, half)]
        self._corners += [(x + across, y - along) if upright else (x + along, y + across) for along, across in box]
        turn = f' transform="rotate(-90 {_short(x)} {_short(y)})"' if upright else ""
        place = f'x="{_short(x)}" y="{_short(y + FONT_SIZE * 0.35)}" text-anchor="{anchor}"{turn}'
        self._parts.append(f"<text {place}>{escape(words)}</text>")

    def words(self, text: Text | str) -> str:
        return "".join(filter(str.isprintable, text if isinstance(text, str) else text.get(self.lang)))

    def width_of(self, text: Text | str) -> float:
        return FONT_SIZE * sum(1.0 if letter >= "\u1100" else 0.62 for letter in self.words(text))

    def svg(self, title: Text) -> str:
        xs, ys = zip(*(self._corners or [(0.0, 0.0)]), strict=True)
        left, top = math.floor(min(xs)) - _MARGIN, math.floor(min(ys)) - _MARGIN
        width, height = math.ceil(max(xs)) + _MARGIN - left, math.ceil(max(ys)) + _MARGIN - top
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(self.words(title))}" '
            f'width="{width}" height="{height}" viewBox="{left} {top} {width} {height}" '
            f'font-family="{_FONTS}" font-size="{FONT_SIZE}" fill="#222">{"".join(self._parts)}</svg>'
        )


def _short(number: float) -> str:
    return f"{round(number, 1) + 0.0:g}"
