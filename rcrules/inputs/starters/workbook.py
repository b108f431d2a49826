"""Starter workbooks, with a sheet for each member type."""

from __future__ import annotations

import io
import re
from collections.abc import Mapping, Sequence
from typing import Any

import xlsxwriter

from rcrules.inputs.schedules.vocabulary import key_words, words
from rcrules.members import MEMBER_TYPES
from rcrules.members.own_files import own_file

_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_LABELS = ("id", "elements")
_BLANK_WIDTH, _WIDEST = 14, 60


def starting_sheets() -> dict[str, Any]:
    """Each type's schedule.yaml, in the order of the workbook."""
    sheets = {name: own_file(name, "schedule") for name in MEMBER_TYPES}
    return dict(sorted(sheets.items(), key=lambda item: int(item[1]["sheet_number"])))


def examples() -> dict[str, list[list[str]]]:
    return {name: sheet["example"] for name, sheet in starting_sheets().items()}


def workbook(tables: Mapping[str, Sequence[Sequence[str]]], lang: str, note: str) -> bytes:
    """A sheet for each member type, from its headers and rows, with a note on its first cell."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        bold = book.add_format({"bold": True, "bg_color": "#E8EDF4", "bottom": 1})
        # As text, Excel does not turn 3-22 or 1/4 into a date.
        as_text = book.add_format({"num_format": "@"})
        for name, (headers, *rows) in tables.items():
            sheet = book.add_worksheet(MEMBER_TYPES[name].title.ko if lang == "ko" else name)
            sheet.freeze_panes(1, 1)
            sheet.write_comment(0, 0, note, {"x_scale": 2.5})
            for column, (header, *cells) in enumerate(zip(headers, *rows, strict=True)):
                title = _title(header, name, lang)
                filled = {row: cell for row, cell in enumerate(cells, start=1) if cell}
                is_number = header not in _LABELS and bool(filled) and all(map(_NUMBER.fullmatch, filled.values()))
                width = min(max(len(text.encode("cp949", "replace")) for text in (title, *cells)) + 3, _WIDEST)
                width = width if filled else max(width, _BLANK_WIDTH)
                sheet.set_column(column, column, width, None if is_number else as_text)
                sheet.write_string(0, column, title, bold)
                for row, cell in filled.items():
                    if is_number:
                        sheet.write_number(row, column, float(cell))
                    else:
                        sheet.write_string(row, column, cell)
    return output.getvalue()


def _title(header: str, member_type: str, lang: str) -> str:
    key, _, unit = header.partition(" ")
    if lang == "ko" and key not in ("fck", "fy"):
        known = (words()["own"] | key_words(member_type)).get(key, "").split()
        key = next((word for word in known if not word.isascii()), key)
    return f"{key} [{unit}]" if unit else key
