"""The rows of a schedule as keys and values."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rcrules.errors import Problem, suggestion
from rcrules.files.table_values import Cell, is_blank, shown
from rcrules.files.worksheets import Row
from rcrules.inputs.schedules.headers import Column, column_of, is_left_out, may_mean, unknown_unit
from rcrules.inputs.schedules.layout import Table
from rcrules.inputs.schedules.title_units import TitleUnits, UnitInDoubt
from rcrules.inputs.schedules.values import LABELS, NOTHING, CellReader
from rcrules.inputs.schedules.vocabulary import DASHES, FORCE, known_headers, type_named, usual_first
from rcrules.lazy import Later
from rcrules.members import MEMBER_TYPES

_DITTO = frozenset(('"', "〃", "″", "상동"))
_LABEL_COLUMNS = {key: Column((key,)) for key in LABELS}


class Value(NamedTuple):
    content: Any
    column: int


# What a text cell has already been read as, by member type and column. Most cells of a schedule are repeats.
_Seen = dict[tuple[str, int, Cell], tuple[Column, Value]]


@dataclass
class Entry:
    """One row."""

    table: Table
    row: int
    type: str
    values: dict[Column, Value] = field(default_factory=dict)  # the columns are without their units
    blank_forces: dict[Column, int] = field(default_factory=dict)

    def label(self, key: str) -> str:
        """The storeys of a member that runs through them are its sections, not members of their own."""
        if key in ("storey", "section") and MEMBER_TYPES[self.type].reading.stacked:
            return (self._label("section") or self._label("storey")) if key == "section" else ""
        return self._label(key)

    def _label(self, key: str) -> str:
        value = self.values.get(_LABEL_COLUMNS[key])
        return value.content if value and value.content is not NOTHING else ""

    def place(self, column: int | None = None) -> str:
        return self.table.place(self.row, column)

    def problem(self, message: str, column: int | None = None, key: str = "") -> Problem:
        name = self.label("id")
        return Problem(message, self.table.sheet.file, self.place(column), f"member {name}" if name else "", key)


def read_entries(table: Table, stated_type: str | None, title: TitleUnits, problems: list[Problem]) -> Iterator[Entry]:
    type_column, id_column = _column_for(table, "type"), _column_for(table, "id")
    usual = Later(lambda: stated_type or type_named(table.sheet.name) or _type_of_headers(table))
    previous: Entry | None = None
    seen: _Seen = {}
    for row in table.rows:
        written = _text_at(row, type_column)
        member_type = (
            type_named(written)
            if written
            else previous.type
            if previous and not _text_at(row, id_column)
            else usual.get()
        )
        if member_type is None:
            fault = f"unknown type '{written}'" if written else "the member type is not given; add a column `type`"
            message = f"{fault}: expected one of {', '.join(MEMBER_TYPES)}{suggestion(written, MEMBER_TYPES)}"
            is_local = type_column is not None
            problems.append(
                Problem(
                    message, table.sheet.file, table.place(row.number if is_local else table.header_row, type_column)
                )
            )
            continue
        entry = Entry(table, row.number, member_type)
        _fill(entry, row, previous, CellReader(table.sheet.style, member_type, title), seen, problems)
        previous = entry
        yield entry


def marks_in(table: Table) -> list[str]:
    """The id of each row, after its storey if it has one."""
    storey, column = (_column_for(table, key) for key in ("storey", "id"))
    rows = (row for row in table.rows if sum(not is_blank(cell) for cell in row.cells) > 1)
    return [
        f"{_text_at(row, storey)} {_text_at(row, column)}".strip()
        for row in rows
        if _text_at(row, column) or _text_at(row, storey)
    ]


def _column_for(table: Table, key: str) -> int | None:
    return next((i for i, header in enumerate(table.headers) if _means(header, key)), None)


def _means(header: tuple[str, ...], key: str) -> bool:
    return may_mean(header, key) and any(column_of(header, name) == Column((key,)) for name in usual_first())


def _text_at(row: Row, column: int | None) -> str:
    return shown(row.cells[column]) if column is not None and column < len(row.cells) else ""


def _type_of_headers(table: Table) -> str | None:
    """The one type that knows the most headers, or else the one that the file's name says."""
    known = {}
    for name, member_type in MEMBER_TYPES.items():
        keys = [column.path[0] for header in table.headers if (column := column_of(header, name))]
        if not (telling := member_type.reading.telling_keys) or set(telling) & set(keys):
            known[name] = len(keys)
    best = [name for name, count in known.items() if count == max(known.values())]
    return best[0] if len(best) == 1 else type_named(table.sheet.file.rpartition(".")[0])


def _fill(
    entry: Entry, row: Row, previous: Entry | None, reader: CellReader, seen: _Seen, problems: list[Problem]
) -> None:
    table, faults = entry.table, []
    for i in range(max(len(row.cells), len(table.headers))):
        cell, header = row.cells[i] if i < len(row.cells) else "", table.headers[i] if i < len(table.headers) else ()
        if (known := seen.get((entry.type, i, cell))) and known[0] not in entry.values:
            entry.values[known[0]] = known[1]
            continue
        found = column_of(header, entry.type)
        if found is None:
            if not is_blank(cell) and shown(cell) not in DASHES and not is_left_out(header):
                problems.append(_unknown_header(entry, header, i))
            continue
        column = found._replace(unit="")
        if is_blank(cell):
            if column.path[0] in (FORCE, "loads", "uniform"):
                entry.blank_forces[column] = i
        elif column.path != ("row_number",):
            try:
                is_ditto = previous and shown(cell) in _DITTO and column in previous.values
                content = previous.values[column].content if previous and is_ditto else reader.content(cell, found)
                if entry.values.setdefault(column, Value(content, i)).content != content and column.path != ("note",):
                    raise ValueError("another column of this row gives the same key a different value")
                if isinstance(content, str) and type(cell) is str and shown(cell) not in _DITTO:
                    seen[entry.type, i, cell] = column, Value(content, i)
            except UnitInDoubt as error:
                problems.append(Problem(str(error), table.sheet.file, table.place(table.header_row, i)))
            except ValueError as error:
                faults.append((str(error), i, ".".join(column.path).removeprefix(f"{FORCE}.")))
    problems += [entry.problem(*fault) for fault in faults]


def _unknown_header(entry: Entry, header: tuple[str, ...], column: int) -> Problem:
    table, text = entry.table, " ".join(" ".join(header).split())
    message = "this column has values but no header"
    if unit := unknown_unit(header, entry.type):
        message = f"the unit '{unit}' in '{text}' is not known; write it like mm, MPa, kN*m, tf*m or kip*ft"
    elif header:
        name, *bracketed = re.split(r"\s*[(\[]", text)
        hint = suggestion(name, known_headers(entry.type))
        if bracketed and column_of((name,), entry.type):
            hint = "; what stands in its brackets is no known unit, section or load case"
        message = f"a {entry.type} has no key '{text}'{hint or '; start the header with # to leave the column out'}"
    return Problem(message, table.sheet.file, table.place(table.header_row, column))
