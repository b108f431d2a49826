"""Tables in XLSX workbooks.

Calamine reads the values. It gives an error or an uncalculated formula as a blank or a zero,
and it allocates a sheet's whole rectangle at once, so the sheet's XML is scanned for those first.
A number whose format shows a unit is given as the text that the user sees.
"""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from rcrules import limits
from rcrules.errors import InputError, Problem, RcrulesError
from rcrules.files.number_formats import ShownUnit, units_by_style
from rcrules.files.table_values import UNCALCULATED
from rcrules.files.worksheets import Row, Worksheet, has_content

_CHUNK_BYTES = 4_000_000
_FILLED = re.compile(rb' r="([A-Z]{1,7})(\d{1,12})"[^>]*(?<!/)>(?!</)')
_FILLED_PAST_Z = re.compile(rb' r="([A-Z]{2,7})\d+"[^>]*(?<!/)>(?!</)')
_SUSPECT = re.compile(rb't="e"|<f[ >/]|:f[ >/]')
_CELL = re.compile(rb"<(?:\w+:)?c ([^>]*)(?<!/)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_ADDRESS = re.compile(rb'\br="([A-Z]+)(\d+)"')
_STYLE = re.compile(rb'\bs="(\d+)"')
_VALUE = re.compile(rb"<(?:\w+:)?v(?: [^>]*)?>([^<]+)<")


@dataclass(frozen=True)
class _Workbook:
    archive: zipfile.ZipFile
    values: CalamineWorkbook
    parts: dict[str, str]  # each sheet's file in the archive
    never_calculated: bool  # written by a program that stores 0 for every formula
    units: dict[int, ShownUnit]  # by style


@dataclass(eq=False, kw_only=True)
class WorkbookSheet(Worksheet):
    book: _Workbook

    def rows(self) -> Iterator[Row]:
        values, faults = self._content
        if values.start is None:
            read: Iterator[list[Any]] = iter(())
        else:
            margin = [""] * values.start[1]
            read = (margin + cells for cells in values.iter_rows())
        for number in range(1, max([values.end[0] + 1 if values.end else 0, *faults]) + 1):
            cells = next(read, [])
            for column, text in faults.get(number, {}).items():
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
            for column, unit in self._units.get(number, {}).items():
                if column < len(cells) and type(cells[column]) in (float, int):
                    cells[column] = unit.text(cells[column])
            if has_content(cells):
                yield Row(number, cells)

    def merged(self) -> list[tuple[range, range]]:
        areas = self._content[0].merged_cell_ranges or []
        return [(range(top + 1, bottom + 2), range(left, right + 1)) for (top, left), (bottom, right) in areas]

    @cached_property
    def _content(self) -> tuple[Any, dict[int, dict[int, str]]]:
        with _refusing_damage(self.file):
            faults = self._scan()
            return self.book.values.get_sheet_by_name(self.name), faults

    @cached_property
    def _units(self) -> dict[int, dict[int, ShownUnit]]:
        """The units that number formats show, by row and column."""
        found: dict[int, dict[int, ShownUnit]] = {}
        with _refusing_damage(self.file):
            for xml in self._whole_rows() if self.book.units else ():
                for attributes, _ in _CELL.findall(xml):
                    style = _STYLE.search(attributes)
                    if unit := self.book.units.get(int(style[1]) if style else 0):
                        row, column = _address(attributes)
                        found.setdefault(row, {})[column] = unit
        return found

    def _scan(self) -> dict[int, dict[int, str]]:
        """Refuse a sheet that is too large, and return the text of its faulty cells by row and column."""
        faults: dict[int, dict[int, str]] = {}
        height, width = 0, 26
        for xml in self._whole_rows():
            width = max([width, *map(_column_count, set(_FILLED_PAST_Z.findall(xml)))])
            height = max(height, _last_filled_row(xml))
            if _SUSPECT.search(xml):
                for row, column, text in _faulty_cells(xml, self.book.never_calculated):
                    faults.setdefault(row, {})[column] = text
        if height > limits.TABLE_ROWS or height * width > limits.SHEET_CELLS:
            message = f"the sheet spans more than {limits.SHEET_CELLS:,} cells; delete what lies outside the table"
            raise InputError(Problem(message, self.file, f"sheet {self.name}"))
        return faults

    def _whole_rows(self) -> Iterator[bytes]:
        rest = b""
        with self.book.archive.open(self.book.parts[self.name]) as stream:
            while chunk := stream.read(_CHUNK_BYTES):
                rows, end, rest = (rest + chunk).rpartition(b"row>")
                if len(rest) > limits.DOCUMENT_BYTES:
                    raise ValueError("a row has no end")
                yield rows + end


def read_workbook(data: bytes, file: str) -> list[Worksheet]:
    with _refusing_damage(file):
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_WORKBOOK_BYTES:
            message = f"the workbook unpacks to more than {limits.UNPACKED_WORKBOOK_BYTES:,} bytes; use CSV"
            raise InputError(Problem(message, file))
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError(Problem("this is not an XLSX workbook; save it as .xlsx or .csv", file))
        contents = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        recalculate = any(each.get("fullCalcOnLoad") in ("1", "true") for each in contents.iterfind("{*}calcPr"))
        values = CalamineWorkbook.from_filelike(io.BytesIO(data))
        units = units_by_style(archive.read("xl/styles.xml")) if "xl/styles.xml" in archive.namelist() else {}
        book = _Workbook(archive, values, _sheet_parts(archive, contents), recalculate, units)
        return [
            WorkbookSheet(file, sheet.name, hidden=sheet.visible != SheetVisibleEnum.Visible, book=book)
            for sheet in values.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet
        ]


@contextmanager
def _refusing_damage(file: str) -> Iterator[None]:
    try:
        yield
    except (RcrulesError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine is no Exception
        message = f"the workbook is damaged ({error}); open it in Excel and save it again"
        raise InputError(Problem(message, file)) from error


def _sheet_parts(archive: zipfile.ZipFile, contents: ElementTree.Element) -> dict[str, str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    return {
        sheet.attrib["name"]: "xl/" + targets[link].removeprefix("/").removeprefix("xl/")
        for sheet in contents.iterfind("{*}sheets/{*}sheet")
        for key, link in sheet.attrib.items()
        if key.endswith("}id")
    }


def _last_filled_row(xml: bytes) -> int:
    found = _FILLED.findall(xml, max(len(xml) - 10_000, 0)) or _FILLED.findall(xml)
    return max((int(row) for _, row in found), default=0)


def _faulty_cells(xml: bytes, never_calculated: bool) -> Iterator[tuple[int, int, str]]:
    for attributes, content in _CELL.findall(xml):
        is_error = b't="e"' in attributes
        if not (is_error or _SUSPECT.search(content)):
            continue
        value = found[1].decode() if (found := _VALUE.search(content)) else ""
        is_empty_text = not value and b't="str"' in attributes
        if is_error or (never_calculated and value == "0") or not (value or is_empty_text):
            yield *_address(attributes), (is_error and value) or UNCALCULATED


def _address(attributes: bytes) -> tuple[int, int]:
    if not (address := _ADDRESS.search(attributes)):
        raise ValueError("a cell has no address")
    return int(address[2]), _column_count(address[1]) - 1


def _column_count(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters)))
