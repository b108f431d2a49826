"""Read the rows below a force table's header."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, Generic, TypeVar

import numpy as np

from rcrules.errors import InputError, Problem, suggestion
from rcrules.files.table_values import Cell, is_blank, is_error, shown
from rcrules.files.worksheets import Block, Row
from rcrules.inputs.forces import messages
from rcrules.inputs.forces.forms import COMPONENTS, HOGGING, SAGGING
from rcrules.inputs.forces.headers import Column, Header, header_in
from rcrules.inputs.forces.labels import LOAD_ROLES, SPOT_ROLES, CellError, Labels
from rcrules.inputs.forces.remarks import disagreements
from rcrules.inputs.forces.rows import ForceRows, Index, Load, Numbering, Spot, occurrences
from rcrules.inputs.forces.titles import title_of
from rcrules.inputs.translation import place_text
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

_MOST_PROBLEMS = 50
_LARGEST_FORCE = 1e18  # in N and N*mm
_TOO_LONG = "the row has more cells than the header; a name or number with a comma in it needs quotes"

Label = TypeVar("Label", Spot, Load)


class TableReader:
    """Reads one table, up to the end of the sheet or the start of another table."""

    def __init__(self, header: Header, system: str, warnings: list[Text]) -> None:
        self.header, self.sheet, self.warnings = header, header.sheet, warnings
        self.factors = {column: header.factor(column, system) for column in header.forces}
        self.sets = [_ForceSet(header, layout) for layout in header.layouts()]
        self.problems: list[Problem] = []
        self.next_table: int | None = None  # the row at which it starts
        self.remarks: dict[int, str] = {}  # by row
        first = next(column.index for column in header.columns if column.role)
        # Nothing in a plain table goes unread, but for a margin. In a workbook, notes may stand beside the table.
        self.unknown = [
            column
            for column in header.columns
            if header.form.family == "plain"
            and not column.role
            and (column.text or (column.index > first and not self.sheet.name))
        ]

    def read(self) -> ForceRows:
        numeric = {column.index for column in self.factors}
        for block in self.sheet.blocks(self.header.rows[-1].number, len(self.header.columns), numeric):
            self._add(block)
            if len(self.problems) >= _MOST_PROBLEMS:
                more = Problem("there may be more faults further down", self.sheet.file)
                raise InputError([*self.problems[:_MOST_PROBLEMS], more])
            if self.next_table:
                break
        if self.problems:
            raise InputError(self.problems)
        if names := ", ".join(column.text for column in self.unknown if column.text):
            self.warnings.append(messages.UNREAD_COLUMNS.format(file=self.sheet.file, names=names))
        rows = ForceRows.join([part for each in self.sets for part in each.rows()])
        self._refuse_stumps(rows)
        return _with_repeats_numbered(rows) if self.header.form.family != "plain" else rows

    def _refuse_stumps(self, rows: ForceRows) -> None:
        """A remark may be what is left of a row: an error value anywhere, or a label below the last row."""
        last = rows.line.max(initial=0)
        for number, text in self.remarks.items():
            labels = (label for spot in rows.spots for label in (spot.element.storey, spot.element.name))
            if is_error(text) or (number > last and (text.isdigit() or text in labels)):
                message = f"the row holds only '{text[:40]}'; is the table cut off?"
                raise InputError(self.sheet.problem(message, number))

    def _add(self, block: Block) -> None:
        with np.errstate(over="ignore"):
            values = {
                c: self.sheet.numbers(block.columns[c.index], c.unit) * factor for c, factor in self.factors.items()
            }
        is_sound = np.logical_and.reduce([np.abs(each) <= _LARGEST_FORCE for each in values.values()])
        is_sound[list(block.too_long)] = False
        for position in np.flatnonzero(~is_sound).tolist():
            self._explain(block.row(position), is_too_long=position in block.too_long)
            if self.next_table or len(self.problems) >= _MOST_PROBLEMS:
                is_sound[position:] = False
                break
        kept = np.flatnonzero(is_sound)

        def cells(column: Column) -> Sequence[Cell]:
            every = block.columns[column.index]
            return every if len(kept) == len(every) else [every[i] for i in kept.tolist()]

        lines = block.row_numbers[kept]
        for each in self.sets:
            self.problems += each.add(lines, cells, {column: found[kept] for column, found in values.items()})
        for column in list(self.unknown):
            self._refuse_numbers(column, cells(column))

    def _explain(self, row: Row, is_too_long: bool) -> None:
        """Say why a row does not hold a number for each force, unless it is not meant to."""
        texts = _filled(row)
        if any(texts == _filled(own) for own in self.header.rows) or not "".join(texts).strip("-="):
            return
        if title_of(row) is not None or header_in(self.sheet, row):
            self.next_table = row.number
        elif len(texts) == 1 and not is_too_long and all(is_blank(row.cells[c.index]) for c in self.factors):
            place = self.sheet.place(row.number)
            self.remarks[row.number] = texts[0]
            self.problems += disagreements(self.header, row)
            self.warnings.append(
                messages.REMARK.format(file=self.sheet.file, place=place_text(place), text=texts[0][:40])
            )
        elif is_too_long:
            self.problems.append(self.sheet.problem(_TOO_LONG, row.number))
        else:
            self.problems += self._faulty_cells(row)

    def _faulty_cells(self, row: Row) -> Iterator[Problem]:
        element = shown(row.cells[self.sets[0].layout["element"].index])
        for column, factor in self.factors.items():
            try:
                number = self.sheet.style.number(_plain(row.cells[column.index]), column.unit)
                if abs(number * factor) > _LARGEST_FORCE:
                    raise ValueError(f"{number:g} {column.unit} is not a plausible force")
            except ValueError as error:
                problem = self.sheet.problem(str(error), row.number, column.index, column.text)
                yield replace(problem, subject=f"member {element}" if element else "")

    def _refuse_numbers(self, column: Column, cells: Sequence[Cell]) -> None:
        written = list(set(cells))
        holds_units = column.text.casefold() in ("unit", "units", "단위")
        if holds_units or any(np.isfinite(self.sheet.numbers(written, unit)).any() for unit in ("kN", "kN*m")):
            self.unknown.remove(column)
            known = ("member", "section", "station", "combination", "case", *COMPONENTS)
            fault = f"unknown column '{column.text}'" if column.text else "this column has numbers but no header"
            message = f"{fault}: expected {', '.join(known)}, or a header that starts with # to leave it out"
            self.problems.append(self.header.problem(message + suggestion(column.text, known), column))


class _Interpreter(Generic[Label]):
    """Reads each distinct run of label cells once, however many rows have it."""

    def __init__(
        self, header: Header, layout: Mapping[str, Column], roles: Sequence[str], parse: Callable[[Labels], Label]
    ) -> None:
        self.header, self.layout = header, layout
        self.parse: Callable[[Labels], Label] = parse
        self.roles = [role for role in roles if role in layout]
        self.written = Numbering[Cell | tuple[Cell, ...]]()
        self.labels: list[Label] = []
        self.codes: list[Index] = [np.empty(0, np.intp)]

    def add(self, lines: Array, cells: Callable[[Column], Sequence[Cell]]) -> Iterator[Problem]:
        columns, known = [cells(self.layout[role]) for role in self.roles], len(self.written)
        codes = self.written.of(columns[0] if len(columns) == 1 else zip(*columns, strict=True))
        self.codes.append(codes)
        fresh = np.flatnonzero(codes >= known)
        for row in fresh[np.unique(codes[fresh], return_index=True)[1]].tolist():
            found = {role: column[row] for role, column in zip(self.roles, columns, strict=True)}
            try:
                self.labels.append(self.parse(Labels(self.header, self.layout, found)))
            except CellError as error:
                yield self.header.sheet.problem(str(error), int(lines[row]), error.column.index, error.column.text)


class _ForceSet:
    """Gathers one set of forces from each row."""

    def __init__(self, header: Header, layout: Mapping[str, Column]) -> None:
        self.header, self.layout = header, layout
        self.spots = _Interpreter(header, layout, SPOT_ROLES, Labels.spot)
        self.loads = _Interpreter(header, layout, LOAD_ROLES, Labels.load)
        self.lines: list[Array] = [np.empty(0, np.intp)]
        self.forces: dict[str, list[Array]] = {role: [np.empty(0)] for role in layout if role in header.form.forces}

    def add(
        self, lines: Array, cells: Callable[[Column], Sequence[Cell]], values: Mapping[Column, Array]
    ) -> list[Problem]:
        self.lines.append(lines)
        for role, parts in self.forces.items():
            parts.append(values[self.layout[role]] + 0.0)  # adding turns -0.0 into 0.0
        return [*self.spots.add(lines, cells), *self.loads.add(lines, cells)]

    def rows(self) -> list[ForceRows]:
        line = np.concatenate(self.lines)
        forces = {role: np.concatenate(parts) for role, parts in self.forces.items()}
        moments = [sign * np.abs(forces.pop(role)) for role, sign in ((HOGGING, -1), (SAGGING, 1)) if role in forces]
        spot, load = np.concatenate(self.spots.codes), np.concatenate(self.loads.codes)
        rows = ForceRows(
            [self.header], self.spots.labels, self.loads.labels, np.zeros_like(line), line, spot, load, forces
        )
        return [replace(rows, forces=forces | {"M": moment + 0.0}) for moment in moments] or [rows]


def _with_repeats_numbered(rows: ForceRows) -> ForceRows:
    """Give the second row of a load at a station a spot of its own, so that load cases add up on each side."""
    if not any(spot.distance is not None for spot in rows.spots):
        return rows
    repeat = occurrences(rows.pairs())
    again = np.flatnonzero(repeat)
    keys, index = np.unique(repeat[again] * len(rows.spots) + rows.spot[again], return_inverse=True)
    added = [rows.spots[key % len(rows.spots)]._replace(repeat=key // len(rows.spots)) for key in keys.tolist()]
    spot = rows.spot.copy()
    spot[again] = len(rows.spots) + index
    return replace(rows, spots=[*rows.spots, *added], spot=spot)


def _filled(row: Row) -> list[str]:
    return [text for text in map(shown, row.cells) if text]


def _plain(cell: Any) -> Cell:
    return cell.item() if isinstance(cell, np.generic) else cell
