"""Member schedules in CSV, TSV and XLSX."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, model_validator

from rcrules.errors import InputError, Problem, suggestion
from rcrules.files.sources import Sources
from rcrules.files.stated_units import units_in
from rcrules.files.table_values import Cell, is_blank, is_error, shown
from rcrules.files.tables import read_sheets
from rcrules.files.worksheets import Row, Worksheet
from rcrules.inputs.raw import RawMember
from rcrules.inputs.schedules import strays
from rcrules.inputs.schedules.gathering import gather
from rcrules.inputs.schedules.headers import column_of, has_meaning, is_left_out
from rcrules.inputs.schedules.layout import Table, tables_in
from rcrules.inputs.schedules.row_values import marks_in, read_entries
from rcrules.inputs.schedules.title_units import TitleUnits
from rcrules.inputs.schedules.vocabulary import type_named, usual_first
from rcrules.inputs.translation import place_text
from rcrules.members import MEMBER_TYPES
from rcrules.notation import zone_of
from rcrules.text import Text

_NO_SCHEDULE = "no schedule is found: expected a header row with `id` (or 부호) and a member's keys, such as b and h"
_SKIPPED_SHEET = Text(
    "{file}: the sheet {sheet} has no schedule's header, and is not read.",
    "{file}: {sheet} 시트는 일람표 머리글이 없어 읽지 않았습니다.",
)
_HIDDEN_SHEET = Text(
    "{file}: the sheet {sheet} is hidden and only repeats members of other sheets, and is not read.",
    "{file}: {sheet} 시트는 숨겨져 있고 다른 시트에 있는 부재만 담고 있어 읽지 않았습니다.",
)
# A number or bars, with at most a unit or a spacing after a space.
_STARTS_AS_VALUE = re.compile(r"[(+−–-]?\d[\d.,]*\)?(?: ?[A-Za-z·*/]{1,6})?|[\d +-]*[A-Z]{0,2}[D#]\d+ ?(?:@ ?\d+)?")
_SKIPPED_ROW = Text(
    "{file}, {place}: '{text}' stands alone in its row, and is taken as a remark.",
    "{file}, {place}: '{text}'만 있는 행은 주석으로 보고 읽지 않았습니다.",
)


class ScheduleEntry(BaseModel):
    """A schedule as a project file names it."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    file: str
    sheet: str | None = None
    type: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_path(cls, value: Any) -> Any:
        return {"file": value} if isinstance(value, str) else value


def read_schedule(
    entry: ScheduleEntry,
    folder: Path,
    sources: Sources,
    problems: list[Problem],
    warnings: list[Text],
    system: str = "SI",
) -> list[RawMember]:
    path = folder / entry.file.replace("\\", "/")
    try:
        member_type = entry.type and type_named(entry.type)
        if entry.type and not member_type:
            raise InputError(Problem(f"unknown type '{entry.type}'{suggestion(entry.type, MEMBER_TYPES)}", path.name))
        members: list[RawMember] = []
        for tables in _tables(read_sheets(sources.read(path), path.name), entry.sheet, path.name, warnings):
            remarks = [row for table in tables for row in _take_remarks(table, warnings)]
            title = TitleUnits(_stated_units(tables, remarks), system)
            for table in tables:
                members += gather(list(read_entries(table, member_type, title, problems)), problems, warnings)
    except InputError as error:
        problems += error.problems
        return []
    return members


def _tables(sheets: list[Worksheet], wanted: str | None, file: str, warnings: list[Text]) -> list[list[Table]]:
    """The tables of each sheet that is read."""
    names = [sheet.name for sheet in sheets]
    if wanted is not None and wanted not in names:
        raise InputError(Problem(f"there is no sheet '{wanted}'{suggestion(wanted, names)}", file))
    found: list[list[Table]] = []
    hidden: list[Table] = []
    for sheet in sheets:
        if sheet.name == wanted or (wanted is None and not sheet.name.startswith("#")):
            tables = tables_in(sheet)
            if tables and sheet.hidden and wanted is None:
                hidden += tables
                warnings.append(_HIDDEN_SHEET.format(file=file, sheet=sheet.name))
            elif tables:
                found.append(tables)
            elif next(sheet.rows(), None):
                warnings.append(_SKIPPED_SHEET.format(file=file, sheet=sheet.name))
    _refuse_hidden_members(hidden, [table for tables in found for table in tables])
    if not found:
        raise InputError(Problem(_NO_SCHEDULE, file))
    return found


def _refuse_hidden_members(hidden: list[Table], visible: list[Table]) -> None:
    """A hidden sheet may be an old copy of a visible one. If it has members of its own, they would be lost."""
    known = {mark for table in visible for mark in marks_in(table)} if hidden else set()
    for table in hidden:
        if lost := next((mark for mark in marks_in(table) if mark not in known), None):
            message = (
                f"the sheet is hidden, and only it has {lost}; unhide it, or start its name with # to leave it out"
            )
            raise InputError(Problem(message, table.sheet.file, f"sheet {table.sheet.name}"))


def _take_remarks(table: Table, warnings: list[Text]) -> list[Row]:
    """Take out the rows that hold nothing but a remark."""
    members, remarks = [], []
    for row in table.rows:
        filled = list(islice(((i, cell) for i, cell in enumerate(row.cells) if not is_blank(cell)), 2))
        if len(filled) > 1 or _is_value(table, *filled[0]):
            members.append(row)
            continue
        place, text = table.place(row.number, None), shown(filled[0][1])
        if strays.is_member(row):
            raise InputError(
                Problem("a whole member stands in one cell; give each value a cell", table.sheet.file, place)
            )
        remarks.append(row)
        warnings.append(_SKIPPED_ROW.format(file=table.sheet.file, place=place_text(place), text=text[:40]))
    table.rows = members
    return remarks


def _is_value(table: Table, position: int, cell: Cell) -> bool:
    """Whether a cell that stands alone in its row is a member's mark, or a value that has slipped out of its row."""
    header, text = table.headers[position] if position < len(table.headers) else (), shown(cell)
    keys = {column.path[0] for name in MEMBER_TYPES if (column := column_of(header, name))}
    if keys & {"note", "row_number"} and strays.kind_of(cell) == "number":
        return False
    if strays.MARK.fullmatch(text) and not units_in([text]):
        return True
    if "id" in keys and re.fullmatch("[A-Z]{1,3}", text) and not zone_of(text):
        return True
    return bool(keys) and (is_error(text) or bool(_STARTS_AS_VALUE.fullmatch(text)))


def _stated_units(tables: list[Table], remarks: list[Row]) -> tuple[str, ...]:
    """Those in a sheet's name, titles and remarks, and in a remark that stands among the headers."""
    lines: list[Sequence[Cell]] = [[tables[0].sheet.name], *(row.cells for row in (*tables[0].titles, *remarks))]
    for header in (header for table in tables for header in table.headers):
        if not is_left_out(header) and not any(column_of(header, name) for name in usual_first()):
            lines += [[text] for text in header if not has_meaning(re.split(r"[(\[]", text)[0])]
    return tuple(dict.fromkeys(unit for cells in lines for unit in units_in(cells)))
