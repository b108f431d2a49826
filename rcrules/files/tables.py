"""Read a CSV, TSV or XLSX file as sheets of cells.

`sheet.rows()` gives the cells, `sheet.place` and `sheet.problem` name one, and `sheet.style` reads its number.
`rcrules.files.table_values` gives a cell's text.
"""

from __future__ import annotations

from rcrules.errors import InputError, Problem
from rcrules.files.decoding import decode
from rcrules.files.tables_text import read_text_sheet
from rcrules.files.worksheets import Worksheet

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_sheets(data: bytes, file: str) -> list[Worksheet]:
    """The content decides how a file is read, not its name."""
    if data.startswith(_ZIP):
        from rcrules.files.tables_xlsx import read_workbook

        return read_workbook(data, file)
    if data.startswith(_OLD_OFFICE):
        message = "this is an old .xls workbook, or it has a password; save it as .xlsx without one, or as .csv"
        raise InputError(Problem(message, file))
    if file.lower().endswith((".xlsx", ".xlsm")) and b"\0" in data[:4096] and data[:2] != b"\xff\xfe":
        message = "this is not an XLSX workbook; if document security (DRM) locks it, save an unlocked copy"
        raise InputError(Problem(message, file))
    return [read_text_sheet(decode(data, file), file)]
