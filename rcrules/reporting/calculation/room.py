"""How much of an A4 page the parts of a sheet take. The sizes are in points, and follow sheet.typ.j2."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Sequence, Sized
from typing import TYPE_CHECKING

from rcrules.reporting.figures import Figure

if TYPE_CHECKING:
    from rcrules.reporting.calculation.sheet import Block, Sheet

# What is counted on of one page and of two, and what they hold with the text at its least scale.
_FULL, _TWO_FULL, _LEAST_TEXT = 0.97, 1.84, 0.88
_MOST_ON_ONE, MOST_PAGES = 1.14, 2.1
_WIDTH, _HEIGHT, _FORMULA = 520, 755, 385
_BESIDE_INPUTS, _GAP, _LEAST_SCALE = 340, 8, 0.8
_ROW, _TEXT, _SMALL_TEXT, _HEADING, _TITLE = 11, 9.2, 8.2, 21, 20
# The mean width of a letter, in text and in a formula, and the scale of small text.
_LETTER, _MATH_LETTER, _SMALL = 3.55, 3.3, 0.87
_MARKUP = re.compile(r'</?\w[^>]*>|&\w+(?=;)|#\w*[(\[]?"?|"\)?;|\$|\];')


def place_figures(sheet: Sheet, figures: Sequence[Figure]) -> None:
    """Beside the inputs, a little smaller if need be, or below them: whichever takes the least height."""

    def height(count: int) -> float:
        sheet.beside, sheet.below = _scaled(figures[:count], _BESIDE_INPUTS), _scaled(figures[count:], _WIDTH - _GAP)
        return top_height(sheet, sheet.assumes_beside) + _below(sheet.below)

    widths = itertools.accumulate(figure.width + _GAP for figure in figures)
    most = sum(width * _LEAST_SCALE <= _BESIDE_INPUTS for width in widths)
    height(min(range(most, -1, -1), key=height))


def _below(figures: Sequence[Figure]) -> float:
    rows = math.ceil(sum(figure.width + _GAP for figure in figures) / _WIDTH)
    return rows * (max((figure.height for figure in figures), default=0) + _HEADING)


def _scaled(figures: Sequence[Figure], width: float) -> list[Figure]:
    scale = width / (sum(figure.width + _GAP for figure in figures) or 1)
    scale = scale if _LEAST_SCALE <= scale < 1 else 1
    return [each._replace(width=round(each.width * scale, 1), height=each.height * scale) for each in figures]


def scale_for(height: float) -> float:
    """A sheet that is a little over one page, or over two, is set smaller."""
    # Smaller text also wraps less.
    scale = (_FULL / height) ** 0.8 if height < _MOST_ON_ONE else _TWO_FULL / height
    return round(min(max(scale, _LEAST_TEXT), 1.0), 2)


def top_height(sheet: Sheet, assumes_beside: bool) -> float:
    """With the assumptions under the inputs, or across the page."""
    free = _WIDTH - sum(figure.width + _GAP for figure in sheet.beside)
    left = sum(_lines(text, free - sheet.label_width) * _TEXT + 3.4 for _, text in sheet.inputs)
    right = max(
        (figure.height + _lines(figure.caption, figure.width / _SMALL) * _SMALL_TEXT for figure in sheet.beside),
        default=0,
    )
    assumed = _prose(f"{sheet.defaults} {' '.join(sheet.assumptions)}", free if assumes_beside else _WIDTH)
    return max(left + assumed, right) if assumes_beside else max(left, right) + assumed


def pages(sheet: Sheet) -> float:
    height = _TITLE + top_height(sheet, sheet.assumes_beside)
    height += _below(sheet.below)
    height += sum(
        _prose(", ".join(texts), _WIDTH - 50) for texts in (sheet.not_applicable, sheet.replaced, sheet.unworked)
    )
    tables: tuple[Sized, ...] = (*(grid.rows for grid in sheet.forces), sheet.strength, sheet.details)
    height += sum(_HEADING + _ROW * (len(rows) + 1) for rows in tables if rows)
    height += sum(_TEXT * (_lines(row.remark, _WIDTH / 3) - 1) for row in sheet.strength if row.remark)
    for row in sheet.details:
        text = _lines(row.entry.method + row.remark, (_WIDTH - 115 - sheet.title_width) / _SMALL, _visible(row.math))
        height += _TEXT * (max(text, _lines(f"{row.entry.title} {row.entry.where}", sheet.title_width)) - 1) + 0.7
    return (height + sum(map(_block, (*sheet.workings, *sheet.findings)))) / _HEIGHT


def _block(block: Block) -> float:
    working = block.working
    titles = " ".join(each.title for each in working.given)
    height: float = _HEADING + _ROW * _lines(
        titles, (_WIDTH - 45) / _SMALL, sum(_visible(each.math) + 9 for each in working.given)
    )
    for line in working.lines:
        text = _lines(line.clause, _FORMULA / _SMALL, _visible(line.math)) * (_TEXT + 0.7) + _prose(line.note, _FORMULA)
        height += max(text, _lines(line.title, (_WIDTH - _FORMULA) / _SMALL) * _SMALL_TEXT) + 1.5
        height += (len(line.table.rows) + 2) * _TEXT + 2 if line.table else 0
    return height + _ROW + sum(_lines(text, _FORMULA) * _TEXT + 2 for _, text in block.notes)


def _prose(text: str, width: float) -> float:
    return _lines(text, width / 0.92) * 8.6 + 3 if text.strip() else 0


def _visible(markup: str) -> float:
    """The width of a formula, in the measure of small letters."""
    return len(_MARKUP.sub("", markup)) * _MATH_LETTER / _SMALL


def _lines(text: str, width: float, more: float = 0.0) -> int:
    """A Korean letter is twice as wide."""
    return math.ceil(((len(text) + len(text.encode())) / 2 * _LETTER + more) / width)


def column_width(texts: Sequence[str], most: int) -> int:
    return min(max((_lines(text, 1) for text in texts), default=0) + 10, most)
