"""SAP2000's text: printed tables in columns of fixed width, and .s2k files."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from rcrules.errors import InputError, Problem
from rcrules.files.table_values import style_of
from rcrules.files.worksheets import Row, Worksheet
from rcrules.inputs.forces.headers import TableUnits
from rcrules.inputs.forces.listed import ListedSheet
from rcrules.inputs.forces.titles import DEFINITIONS, FORCES

_SAMPLE_CHARACTERS = 20_000
_S2K = re.compile(r'^ *TABLE: +"[^"\n]+" *\n\s*\w+=', re.MULTILINE | re.IGNORECASE)
_TITLE = re.compile(r'\s*table:\s*"?([^"]*?)(?:, *part (\d{1,3}) of \d+)?"?', re.IGNORECASE)
_PRINTED_HEADER = re.compile(r"^ *(?:Frame|Joint) [ \w]*OutputCase[ \w]*$", re.MULTILINE | re.IGNORECASE)
_PAGE = re.compile(r"^\s*SAP2000 |\bPage \d+", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?[\d.,]+(E[-+]?\d*)?", re.IGNORECASE)
_PAIR = re.compile(r'\s*([^\s="]+)=(?:"([^"]*)"|([^\s"]*))(?=\s|$)')


@dataclass
class _Table:
    title: str
    line: int  # of its title, or else its header
    part: int = 1
    names: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)

    @property
    def holds_forces(self) -> bool:
        return not self.title or bool(FORCES.search(self.title))

    @property
    def is_wanted(self) -> bool:
        return self.holds_forces or bool(DEFINITIONS.search(self.title))


def read_sap_text(text: str, file: str) -> Worksheet | None:
    """None if the text is in neither form."""
    text = text.replace("\xa0", " ")
    if _S2K.search(text, 0, _SAMPLE_CHARACTERS):
        tables = _keyed_tables(text, file)
    elif _PRINTED_HEADER.search(text, 0, _SAMPLE_CHARACTERS) or (
        " OutputCase " in text and _PRINTED_HEADER.search(text)
    ):
        tables = _joined(_printed_tables(text, file), file)
    else:
        return None
    content = []
    for table in tables:
        heading = ([f"TABLE: {table.title}"] if table.title else [], table.names, table.units)
        content += [*(Row(table.line, cells) for cells in heading), *table.rows]
    cells = "\n".join("\t".join(map(str, row.cells)) for table in tables for row in table.rows)
    return ListedSheet(file, style=style_of(f"\n{cells}\n", "\t"), content=content)


def _printed_tables(text: str, file: str) -> list[_Table]:
    """Cells are right-aligned and may be empty, so each ends where its header does."""
    tables = [_Table("preamble", 0)]
    cuts: list[tuple[int, int]] = []
    for number, written in enumerate(text.split("\n"), start=1):
        line, table = written.replace("\f", "").rstrip(), tables[-1]
        if not line or _PAGE.search(line):
            continue
        if title := _TITLE.fullmatch(line):
            tables.append(_Table(title[1], number, int(title[2] or 1)))
        elif not table.names and table.line:
            table.names, cuts = _names(line)
        elif (table.holds_forces or not table.line) and _PRINTED_HEADER.match(line):
            names, cuts = _names(line)
            tables.append(_Table(table.title if table.line else "", number, table.part, names))
        elif table.is_wanted:
            cells = [line[start:end].strip() for start, end in cuts]
            if not (table.units or table.rows or any(map(_NUMBER.fullmatch, cells))) and table.holds_forces:
                table.units = cells
            elif table.holds_forces and not _lines_up(line, cells, cuts):
                message = "the row does not line up with its header; is the file cut off, or was it edited?"
                raise InputError(Problem(message, file, f"line {number}"))
            else:
                table.rows.append(Row(number, cells))
    return [table for table in tables if table.is_wanted]


def _names(line: str) -> tuple[list[str], list[tuple[int, int]]]:
    return line.split(), list(pairwise([0, *(word.end() for word in re.finditer(r"\S+", line))]))


def _lines_up(line: str, cells: list[str], cuts: list[tuple[int, int]]) -> bool:
    return len(line) <= cuts[-1][1] and all(
        line[end - 1 : end].strip() or not _NUMBER.fullmatch(cell) for cell, (_, end) in zip(cells, cuts, strict=True)
    )


def _joined(tables: list[_Table], file: str) -> list[_Table]:
    """Put together the pages of a table, and then the parts into which a wide one is printed."""
    whole: list[_Table] = []
    for table in tables:
        last = whole[-1] if whole else None
        if last and (last.title, last.part, last.names, last.units) == (
            table.title,
            table.part,
            table.names,
            table.units,
        ):
            last.rows += table.rows
        else:
            whole.append(table)
    joined: list[_Table] = []
    for table in whole:
        if table.part == 1 or not joined or joined[-1].title != table.title:
            joined.append(table)
        elif not _widen(joined[-1], table):
            message = "this part of the table does not have the rows of its first part; is the file cut off?"
            raise InputError(Problem(message, file, f"line {table.line}"))
    return joined


def _widen(table: _Table, part: _Table) -> bool:
    keys = [(table.names.index(name), i) for i, name in enumerate(part.names) if name in table.names]
    added = [i for i, name in enumerate(part.names) if name not in table.names]
    pairs = list(zip(table.rows, part.rows, strict=False))
    if len(table.rows) != len(part.rows) or any(a.cells[i] != b.cells[j] for a, b in pairs for i, j in keys):
        return False
    table.units = (table.units or [""] * len(table.names)) + [part.units[i] if part.units else "" for i in added]
    table.names += [part.names[i] for i in added]
    table.rows = [Row(a.number, [*a.cells, *(b.cells[i] for i in added)]) for a, b in pairs]
    return True


def _keyed_tables(text: str, file: str) -> list[_Table]:
    found: list[tuple[_Table, list[tuple[int, dict[str, str]]]]] = []
    stated, is_ended = None, False
    for number, line in _continued_lines(text):
        if title := _TITLE.fullmatch(line):
            found.append((_Table(title[1] or "untitled", number), []))
            is_ended = False
        elif line.upper() == "END TABLE DATA":
            is_ended = True
        elif found and not is_ended and found[-1][0].is_wanted:
            found[-1][1].append((number, _pairs(line, file, number)))
        elif found and found[-1][0].title.upper() == "PROGRAM CONTROL" and not is_ended:
            stated = _units(_pairs(line, file, number).get("CurrUnits"), stated, file, number)
    if not is_ended:
        raise InputError(Problem("the file does not end with END TABLE DATA, so it may be cut off", file))
    for table, records in found:
        table.names = list(dict.fromkeys(key for _, record in records for key in record))
        table.units = [_unit_of(name, stated) for name in table.names] if stated and table.holds_forces else []
        table.rows = [Row(number, [record.get(key, "") for key in table.names]) for number, record in records]
    return [table for table, records in found if records]


def _continued_lines(text: str) -> Iterator[tuple[int, str]]:
    """A line that ends in ` _` goes on."""
    parts: list[str] = []
    for number, written in enumerate(text.split("\n"), start=1):
        if (line := written.strip()).endswith(" _"):
            parts.append(line[:-1])
        elif line:
            yield number - len(parts), "".join([*parts, line])
            parts = []


def _pairs(line: str, file: str, number: int) -> dict[str, str]:
    record, position = {}, 0
    while position < len(line):
        if not (pair := _PAIR.match(line, position)) or pair[1] in record:
            message = f"expected Key=Value, with each key once, not '{line[position:].strip()[:40]}'"
            raise InputError(Problem(message, file, f"line {number}"))
        record[pair[1]], position = pair[2] or pair[3] or "", pair.end()
    return record


def _units(written: str | None, earlier: TableUnits | None, file: str, number: int) -> TableUnits | None:
    try:
        stated = TableUnits.parse(",".join(written.split(",")[:2])) if written else earlier
        if earlier not in (None, stated):
            raise ValueError("the file states two sets of units; give each export a file of its own")
    except ValueError as error:
        raise InputError(Problem(str(error), file, f"line {number}", field="CurrUnits")) from None
    return stated


def _unit_of(key: str, stated: TableUnits) -> str:
    if re.fullmatch(r"P|[VF]\d", key, re.IGNORECASE):
        return stated.like("kN")
    if re.fullmatch(r"T|M\d", key, re.IGNORECASE):
        return stated.like("kN*m")
    return stated.length if key.casefold() == "station" else ""
