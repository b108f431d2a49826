"""Charts with axes and a legend, as SVG."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable
from dataclasses import dataclass

from rcrules import units
from rcrules.reporting.figures.canvas import Canvas
from rcrules.reporting.figures.shapes import Axis, Chart, Point, Series

_TICKS, _LEGEND_ROW = 6, 15
_COLOURS = ("#1f5fa8", "#c46a00", "#2e7d4f", "#7a4fa3", "#00838f", "#8d6e63", "#ad1457", "#555")
_GRID, _FRAME = 'stroke="#e3e3e3"', 'fill="none" stroke="#777" stroke-width=".8"'


@dataclass(frozen=True)
class _Scale:
    """Round ticks that take in zero and every value."""

    unit: str
    factor: float
    ticks: list[float]

    @classmethod
    def of(cls, axis: Axis, system: str, values: Iterable[float]) -> _Scale:
        unit = units.display_unit(axis.unit, system)
        factor = units.parse_unit(unit).factor
        shown = [0.0, *(value / factor for value in values if math.isfinite(value))]
        low, high = min(shown), max(shown) if any(shown) else 1.0
        power = 10 ** math.floor(math.log10((high - low) / _TICKS))
        step = next(power * m for m in (1, 2, 5, 10, 20) if power * m * _TICKS >= high - low)
        counts = range(math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6) + 1)
        return cls(unit, factor, [count * step for count in counts])

    @property
    def span(self) -> float:
        return self.ticks[-1] - self.ticks[0]

    def share(self, shown: float) -> float:
        return (shown - self.ticks[0]) / self.span


def chart_svg(chart: Chart, lang: str, box: tuple[int, int] = (250, 210)) -> str:
    canvas = Canvas(lang)
    across = _Scale.of(chart.x, chart.system, (value for series in chart.series for value in series.x))
    up = _Scale.of(chart.y, chart.system, (value for series in chart.series for value in series.y))
    width, height = map(float, box)
    if chart.same_scale:
        per_unit = min(width / across.span, height / up.span)
        width, height = per_unit * across.span, per_unit * up.span

    # On a narrow chart every other number is left out, so that they do not touch.
    stride = math.ceil(max(canvas.width_of(f"{tick:g}") + 4 for tick in across.ticks) * (len(across.ticks) - 1) / width)
    for count, tick in enumerate(across.ticks, start=-across.ticks.index(0)):
        x = width * across.share(tick)
        canvas.path([(x, 0), (x, -height)], _GRID if tick else _FRAME)
        if count % stride == 0:
            canvas.text((x, 10), f"{tick:g}")
    for tick in up.ticks:
        y = -height * up.share(tick)
        canvas.path([(0, y), (width, y)], _GRID if tick else _FRAME)
        canvas.text((-4, y), f"{tick:g}", "end")
    canvas.text((width / 2, 25), _title(canvas, chart.x, across))
    indent = max(canvas.width_of(f"{tick:g}") for tick in up.ticks)
    canvas.text((-indent - 13, -height / 2), _title(canvas, chart.y, up), upright=True)

    colours, legend_row = itertools.cycle(_COLOURS), itertools.count(42, _LEGEND_ROW)
    for series in chart.series:
        colour = (
            next(colours) if series.kind in ("line", "dashed") else "#b3261e" if series.kind == "marked" else "#777"
        )
        pairs = zip(series.x, series.y, strict=True)
        points = [(width * across.share(x / across.factor), -height * up.share(y / up.factor)) for x, y in pairs]
        _plot(canvas, series, points, colour)
        if canvas.words(series.label):
            y = next(legend_row)
            _plot(canvas, series, [(0, y), (18, y)] if series.kind in ("line", "dashed") else [(9, y)], colour)
            canvas.text((24, y), series.label, "start")
    return canvas.svg(chart.caption)


def _title(canvas: Canvas, axis: Axis, scale: _Scale) -> str:
    return canvas.words(axis.label) + (f" ({scale.unit.replace('*', '·')})" if scale.unit else "")


def _plot(canvas: Canvas, series: Series, points: list[Point], colour: str) -> None:
    if series.kind in ("points", "marked"):
        canvas.dots(points, colour, 7 if series.kind == "marked" else 3.5)
    else:
        dashes = ' stroke-dasharray="5 3"' if series.kind == "dashed" else ""
        canvas.path(points, f'fill="none" stroke="{colour}" stroke-width="1.5"{dashes}')
