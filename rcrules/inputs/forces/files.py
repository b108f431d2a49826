"""Read every force table in a file."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from rcrules.errors import InputError, Problem, suggestion
from rcrules.files.sources import Sources
from rcrules.files.tables import read_sheets
from rcrules.files.tables_text import TextSheet
from rcrules.files.worksheets import Row, Worksheet
from rcrules.inputs.forces import messages
from rcrules.inputs.forces.headers import Header, TableUnits, find_header
from rcrules.inputs.forces.midas_json import is_json, read_json_sheets
from rcrules.inputs.forces.reading import TableReader
from rcrules.inputs.forces.remarks import disagreements, with_title_units
from rcrules.inputs.forces.rows import ForceRows
from rcrules.inputs.forces.sap_text import read_sap_text
from rcrules.inputs.forces.surroundings import Stretch
from rcrules.inputs.translation import place_text
from rcrules.text import Text

NO_TABLE = (
    "no force table is found: expected a header row with `member`, `combination` or `case`, and forces such as "
    "M and V; or element forces or reactions from ETABS, SAP2000 or MIDAS, with their headers"
)


@dataclass(frozen=True)
class ForceFile:
    path: Path
    units: TableUnits | None = None
    sheet: str | None = None


def read_file(
    file: ForceFile, system: str, sources: Sources, design_types: dict[str, str], warnings: list[Text]
) -> list[ForceRows]:
    """`design_types` gets those that the file gives its loads."""
    name = file.path.name
    tables: list[ForceRows] = []
    stretches: list[Stretch] = []
    problems: list[Problem] = []
    unread, has_definitions = [], False
    for sheet in _sheets(file, sources):
        try:
            own: list[Stretch] = []
            if sheet.hidden and file.sheet is None:
                _refuse_if_forces(sheet)
                found = []
            else:
                found = list(_tables(sheet, file.units, system, own, warnings))
            defines = sum(stretch.define(design_types) for stretch in own) > 0
            if not found and not defines and sheet.name and next(sheet.rows(), None):
                unread.append(sheet.name)
            tables, stretches, has_definitions = tables + found, stretches + own, has_definitions or defines
        except InputError as error:
            problems += error.problems
    if problems := problems or [problem for stretch in stretches for problem in stretch.strays(tables)]:
        raise InputError(problems)
    if not any(map(len, tables)) and (tables or not has_definitions):
        raise InputError(Problem("the force table has no rows below its header" if tables else NO_TABLE, name))
    if unread:
        warnings.append(messages.UNREAD_SHEETS.format(file=name, sheets=", ".join(unread)))
    return tables


def _sheets(file: ForceFile, sources: Sources) -> list[Worksheet]:
    data, name = sources.read(file.path), file.path.name
    sheets = read_json_sheets(data, name) if is_json(name) else read_sheets(data, name)
    sheets = [(isinstance(sheet, TextSheet) and read_sap_text(sheet.text, name)) or sheet for sheet in sheets]
    if file.sheet is None:
        return [sheet for sheet in sheets if not sheet.name.startswith("#")]
    names = [sheet.name for sheet in sheets]
    if file.sheet not in names:
        raise InputError(Problem(f"there is no sheet '{file.sheet}'{suggestion(file.sheet, names)}", name))
    return [sheet for sheet in sheets if sheet.name == file.sheet]


def _refuse_if_forces(hidden: Worksheet) -> None:
    header = find_header(hidden, 1, [])
    if header and any(row.number > header.rows[-1].number for row in hidden.rows()):
        message = "this hidden sheet holds forces; show it, or start its name with # to leave it out"
        raise InputError(header.problem(message))


def _tables(
    sheet: Worksheet, stated: TableUnits | None, system: str, stretches: list[Stretch], warnings: list[Text]
) -> Iterator[ForceRows]:
    start: int | None = 1
    while start:
        passed: list[Row] = []
        header = find_header(sheet, start, passed)
        stretches += Stretch.split(sheet, passed, header)
        if not header:
            return
        titles = stretches[-1].rows
        header = (header if stated else with_title_units(header, titles)).with_units(stated, system)
        stretches[-1].header = header
        reader = TableReader(header, system, warnings)
        reader.problems += (problem for row in titles for problem in disagreements(header, row))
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
    yield messages.LACKING_COLUMNS.format(file=header.sheet.file, place=place_text(place), names=names)
