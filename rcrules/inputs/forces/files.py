"""Read every force table in a file."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from rcrules.errors import InputError, Problem, suggestion
from rcrules.files.sheets import Sheet
from rcrules.files.sources import Sources
from rcrules.files.tables import read_sheets
from rcrules.inputs.forces import messages
from rcrules.inputs.forces.headers import Header, TableUnits, find_header
from rcrules.inputs.forces.midas_json import is_json, read_json_sheets
from rcrules.inputs.forces.reading import TableReader
from rcrules.inputs.forces.rows import ForceRows
from rcrules.text import Text

_NO_TABLE = (
    "no force table is found: expected a header row with `member`, `combination` or `case`, and forces such as "
    "M and V; or element forces from ETABS, SAP2000 or MIDAS, with their headers"
)


@dataclass(frozen=True)
class ForceFile:
    path: Path
    units: TableUnits | None = None
    sheet: str | None = None


def read_file(file: ForceFile, system: str, sources: Sources, warnings: list[Text]) -> list[ForceRows]:
    data, name = sources.read(file.path), file.path.name
    sheets = read_json_sheets(data, name) if is_json(name) else read_sheets(data, name)
    names = [sheet.name for sheet in sheets]
    if file.sheet is not None and file.sheet not in names:
        raise InputError(Problem(f"there is no sheet '{file.sheet}'{suggestion(file.sheet, names)}", name))
    tables: list[ForceRows] = []
    problems: list[Problem] = []
    unread = []
    for sheet in sheets:
        if sheet.name != file.sheet and (file.sheet is not None or sheet.name.startswith(("#", "_"))):
            continue
        try:
            found = [] if sheet.hidden and file.sheet is None else list(_tables(sheet, file.units, system, warnings))
            if not found and next(sheet.rows(), None):
                unread.append(sheet.name)
            tables += found
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    if not any(map(len, tables)):
        raise InputError(Problem("the force table has no rows below its header" if tables else _NO_TABLE, name))
    if unread:
        warnings.append(messages.UNREAD_SHEETS.format(file=name, sheets=", ".join(unread)))
    return tables


def _tables(sheet: Sheet, stated: TableUnits | None, system: str, warnings: list[Text]) -> Iterator[ForceRows]:
    start: int | None = 1
    while start and (header := find_header(sheet, start)):
        reader = TableReader(header.with_units(stated, system), system, warnings)
        yield reader.read()
        warnings += _lacking_columns(header)
        start = reader.next_table


def _lacking_columns(header: Header) -> Iterator[Text]:
    """Refuse a program's table in which a force seems to have been renamed; warn of one from which it was deleted."""
    if not (names := ", ".join(header.lacking)):
        return
    if strays := [column for column in header.columns if not column.role and column.has_force_unit]:
        message = f"this force is not known, and the table ({header.form.title}) lacks {names}; restore its header"
        raise InputError(header.problem(message, column) for column in strays)
    place = header.sheet.place(header.rows[0].number)
    yield messages.LACKING_COLUMNS.format(file=header.sheet.file, place=place, names=names)
