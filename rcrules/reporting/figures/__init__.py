"""A member's figures as SVG. The module of its type's name in members/ describes them."""

from __future__ import annotations

import importlib.util
from typing import NamedTuple

from rcrules.engine.results import MemberResult
from rcrules.reporting.figures.charts import chart_svg
from rcrules.reporting.figures.drawings import drawing_svg
from rcrules.reporting.figures.shapes import Chart, Drawing


class Figure(NamedTuple):
    caption: str  # plain text, which may hold a user's words
    svg: str  # safe to embed


def figures_of(member: MemberResult, lang: str) -> list[Figure]:
    module = f"{__name__}.members.{member.type}"
    if importlib.util.find_spec(module) is None:
        return []
    return [render(figure, lang) for figure in importlib.import_module(module).figures(member)]


def render(figure: Drawing | Chart, lang: str) -> Figure:
    svg = drawing_svg(figure, lang) if isinstance(figure, Drawing) else chart_svg(figure, lang)
    return Figure(figure.caption.get(lang), svg)
