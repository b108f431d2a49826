"""What stands outside a file's force tables: stray rows of forces, and the definitions of loads."""

from __future__ import annotations

from collections.abc import Iterator, MutableMapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from rcrules.errors import Problem
from rcrules.files.table_values import shown
from rcrules.files.worksheets import Row, Worksheet
from rcrules.inputs.forces.forms import UNUSED
from rcrules.inputs.forces.headers import Header, words_in
from rcrules.inputs.forces.rows import ForceRows
from rcrules.inputs.forces.titles import DEFINITIONS, FORCES, title_of

_LEAVE_OUT = ", or start the sheet's name with # to leave it out"
_LOADS = ("load", "combination", "case")


@dataclass
class Stretch:
    """Rows in no force table, from one title to the next."""

    sheet: Worksheet
    title: str | None = None
    rows: list[Row] = field(default_factory=list)
    header: Header | None = None  # that follows it

    @classmethod
    def split(cls, sheet: Worksheet, rows: Sequence[Row], header: Header | None) -> list[Stretch]:
        found = [cls(sheet)]
        for row in rows:
            if (title := title_of(row)) is not None:
                found.append(cls(sheet, title))
            else:
                found[-1].rows.append(row)
        found[-1].header = header
        return found

    def define(self, design_types: MutableMapping[str, str]) -> bool:
        """Add the design types that it gives loads. That of a case beats that of a pattern with its name."""
        if not (self.title and DEFINITIONS.search(self.title) and self.rows):
            return False
        is_case, words = "case" in self.title.casefold(), words_in(self.rows[0])
        name = next((words.index(word) for word in ("case", "loadpat", "name") if word in words), None)
        kind = next((words.index(w) for w in ("designtype", *["type"] * (not is_case)) if w in words), None)
        if name is None or kind is None:
            return False
        for row in self.rows[1:]:
            load, stated = (shown(row.cells[i]) if i < len(row.cells) else "" for i in (name, kind))
            if stated.casefold() not in ("", "other", "text") and (is_case or load not in design_types):
                design_types[load] = stated
        return True

    def strays(self, tables: Sequence[ForceRows]) -> Iterator[Problem]:
        """Rows of forces that would be lost, because no header stands above them."""
        advice = _LEAVE_OUT if self.sheet.name else ""
        if self.title and FORCES.search(self.title) and not self.header and len(self.rows) > 2:
            message = f"the header of '{self.title}' is not known; restore it{advice}"
            yield self.sheet.problem(message, self.rows[0].number)
            return
        if self.title and not self.header and not self.title.upper().startswith("SUM"):
            return
        for table in tables:
            header, names = table.tables[0], {load.name for load in table.loads}
            for row in self.rows:
                load = _load_in(row, header, self.sheet)
                if load and (header is self.header or load.startswith(tuple(names))):
                    message = f"this looks like a row of forces, but no header stands above it; put one there{advice}"
                    yield self.sheet.problem(message, row.number)
                    return
                if not self.header and _is_spoilt(row, header):
                    message = f"this header lacks a name that those of the other force tables have; restore it{advice}"
                    yield self.sheet.problem(message, row.number)
                    return


def _load_in(row: Row, header: Header, sheet: Worksheet) -> str:
    """The row's load, if it fills the header's columns as a row of forces does."""
    cells = dict(enumerate(row.cells))
    element, load = (
        next(filter(None, (shown(cells.get(c.index, "")) for c in header.columns if c.role in roles)), "")
        for roles in (("element",), _LOADS)
    )
    if not element or not load or (load.isdigit() and element.isdigit() and int(load) - int(element) in (1, 2, 3)):
        return ""  # or the columns' numbers
    forces = (sheet.numbers([cells.get(column.index, "")], column.unit) for column in header.forces)
    return load if all(np.isfinite(each).all() for each in forces) else ""


def _is_spoilt(row: Row, header: Header) -> bool:
    """Whether the row is the header, but for one name."""
    roles = {column.role for column in header.columns} - {"", UNUSED}
    return len(roles) > 3 and len(roles - set(map(header.form.words.get, words_in(row)))) == 1
