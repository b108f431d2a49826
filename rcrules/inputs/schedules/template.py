"""A starter workbook, with a sheet and an example for each member type."""

from __future__ import annotations

import io
from pathlib import Path

import xlsxwriter

from rcrules.files.documents import read_document
from rcrules.inputs.schedules.vocabulary import words
from rcrules.members import MEMBER_TYPES


def workbook(lang: str) -> bytes:
    path, output = Path(__file__).with_suffix(".yaml"), io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        bold = book.add_format({"bold": True, "bg_color": "#E8EDF4", "bottom": 1})
        # As text, Excel does not turn 3-22 or 1/4 into a date.
        as_text = book.add_format({"num_format": "@"})
        for name, (headers, *rows) in read_document(path.read_bytes(), path.name).data.items():
            sheet = book.add_worksheet(MEMBER_TYPES[name].title.ko if lang == "ko" else name)
            sheet.freeze_panes(1, 1)
            for column, (header, *cells) in enumerate(zip(headers, *rows, strict=True)):
                title, is_number = (
                    _title(header, lang),
                    all(cell.lstrip("-").replace(".", "", 1).isdigit() for cell in cells),
                )
                width = max(len(text.encode("cp949")) for text in (title, *cells)) + 3
                sheet.set_column(column, column, width, None if is_number else as_text)
                sheet.write_string(0, column, title, bold)
                sheet.write_column(1, column, list(map(float, cells)) if is_number else cells)
    return output.getvalue()


def _title(header: str, lang: str) -> str:
    key, _, unit = header.partition(" ")
    if lang == "ko" and key not in ("fck", "fy"):
        known = (words()["own"] | words()["keys"]).get(key, "").split()
        key = next((word for word in known if not word.isascii()), key)
    return f"{key} [{unit}]" if unit else key
