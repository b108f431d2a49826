"""Member schedules in CSV, TSV and XLSX."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, model_validator

from rcrules.errors import InputError, Problem, suggestion
from rcrules.files.cells import is_blank, shown
from rcrules.files.sheets import Sheet
from rcrules.files.sources import Sources
from rcrules.files.tables import read_sheets
from rcrules.inputs.raw import RawMember
from rcrules.inputs.schedules.entries import read_entries
from rcrules.inputs.schedules.gathering import MARK, gather
from rcrules.inputs.schedules.layout import Table, tables_in
from rcrules.inputs.schedules.vocabulary import type_named
from rcrules.members import MEMBER_TYPES
from rcrules.text import Text

_NO_SCHEDULE = "no schedule is found: expected a header row with `id` (or 부호) and a member's keys, such as b and h"
_SKIPPED_SHEET = Text(
    "{file}: the sheet {sheet} is hidden or has no schedule's header, and is not read.",
    "{file}: {sheet} 시트는 숨겨져 있거나 일람표 머리글이 없어 읽지 않았습니다.",
)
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
    entry: ScheduleEntry, folder: Path, sources: Sources, problems: list[Problem], warnings: list[Text]
) -> list[RawMember]:
    path = folder / entry.file.replace("\\", "/")
    try:
        member_type = entry.type and type_named(entry.type)
        if entry.type and not member_type:
            raise InputError(Problem(f"unknown type '{entry.type}'{suggestion(entry.type, MEMBER_TYPES)}", path.name))
        members: list[RawMember] = []
        for table in _tables(read_sheets(sources.read(path), path.name), entry.sheet, path.name, warnings):
            _drop_remarks(table, warnings)
            members += gather(list(read_entries(table, member_type, problems)), problems, warnings)
    except InputError as error:
        problems += error.problems
        return []
    return members


def _tables(sheets: list[Sheet], wanted: str | None, file: str, warnings: list[Text]) -> list[Table]:
    names = [sheet.name for sheet in sheets]
    if wanted is not None and wanted not in names:
        raise InputError(Problem(f"there is no sheet '{wanted}'{suggestion(wanted, names)}", file))
    found: list[Table] = []
    for sheet in sheets:
        if sheet.name == wanted or (wanted is None and not sheet.name.startswith(("#", "_"))):
            tables = [] if sheet.hidden and wanted is None else tables_in(sheet)
            if not tables and next(sheet.rows(), None):
                warnings.append(_SKIPPED_SHEET.format(file=file, sheet=sheet.name))
            found += tables
    if not found:
        raise InputError(Problem(_NO_SCHEDULE, file))
    return found


def _drop_remarks(table: Table, warnings: list[Text]) -> None:
    kept = []
    for row in table.rows:
        filled = [cell for cell in row.cells if not is_blank(cell)]
        if len(filled) > 1 or MARK.fullmatch(shown(filled[0])):
            kept.append(row)
        else:
            place = table.place(row.number, None)
            warnings.append(_SKIPPED_ROW.format(file=table.sheet.file, place=place, text=shown(filled[0])[:40]))
    table.rows = kept
