"""A member's figures as SVG. The module of its type's name in members/ describes them.

Its `figures` go on the calculation sheet. Its `details`, if it has any, are added where every step is shown.
"""

from __future__ import annotations

import importlib.util
import re
from collections.abc import Iterable
from typing import NamedTuple

from rcrules.engine.results import MemberResult
from rcrules.reporting.figures.charts import chart_svg
from rcrules.reporting.figures.drawings import drawing_svg
from rcrules.reporting.figures.shapes import Chart, Drawing
from rcrules.reporting.words import words_of

# On a sheet: the points that a pixel takes, and the pixels that a drawing and a chart may fill.
_POINTS, _SMALL_DRAWING, _SMALL_CHART = 0.6, (250, 125), (190, 140)
_SIZE = re.compile(r'width="(\d+)" height="(\d+)"')
_DETAILS = re.compile(r"(?<=\()[^()]*(?=\)$)")


class Figure(NamedTuple):
    caption: str  # plain text, which may hold a user's words
    svg: str  # safe to embed
    width: float = 0.0  # on a sheet, in points
    height: float = 0.0


def figures_of(member: MemberResult, lang: str) -> list[Figure]:
    return [render(figure, lang) for kind in ("figures", "details") for figure in _described(member, kind)]


def sheet_figures(member: MemberResult, lang: str) -> list[Figure]:
    found, words = [], words_of(member.type, lang)
    for figure in _described(member, "figures"):
        svg = (
            drawing_svg(figure, lang, _SMALL_DRAWING)
            if isinstance(figure, Drawing)
            else chart_svg(figure, lang, _SMALL_CHART)
        )
        width, height = (round(int(pixels) * _POINTS, 1) for pixels in _SIZE.findall(svg)[0])
        found.append(
            Figure(_DETAILS.sub(lambda named: words.place(named[0]), figure.caption.get(lang)), svg, width, height)
        )
    return found


def render(figure: Drawing | Chart, lang: str) -> Figure:
    svg = drawing_svg(figure, lang) if isinstance(figure, Drawing) else chart_svg(figure, lang)
    return Figure(figure.caption.get(lang), svg)


def _described(member: MemberResult, kind: str) -> Iterable[Drawing | Chart]:
    module = f"{__name__}.members.{member.type}"
    describe = importlib.util.find_spec(module) and getattr(importlib.import_module(module), kind, None)
    return describe(member) if describe else ()
