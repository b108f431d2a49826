"""Result tables as the MIDAS API returns them: HEAD and DATA, with the units in FORCE and DIST."""

from __future__ import annotations

import json
from typing import Any

from rcrules.errors import InputError, Problem
from rcrules.files.decoding import decode
from rcrules.files.worksheets import Row, Worksheet
from rcrules.inputs.forces.headers import TableUnits, header_in
from rcrules.inputs.forces.listed import ListedSheet


class _JsonSheet(ListedSheet):
    def place(self, row: int, column: int | None = None) -> str:
        return f"{self.name}, DATA row {row - 1}" if row > 1 else f"{self.name}, HEAD"


def is_json(file: str) -> bool:
    return file.casefold().endswith(".json")


def read_json_sheets(data: bytes, file: str) -> list[Worksheet]:
    try:
        document = json.loads(decode(data, file), parse_float=str, parse_int=str)
    except (ValueError, RecursionError) as error:
        raise InputError(Problem(f"this is not JSON: {error}", file)) from None
    tables = {"table": document, **document} if isinstance(document, dict) else {}
    return [
        _sheet(table, name, file)
        for name, table in tables.items()
        if isinstance(table, dict) and isinstance(table.get("HEAD"), list) and isinstance(table.get("DATA"), list)
    ]


def _sheet(table: dict[str, Any], name: str, file: str) -> Worksheet:
    lines = (line if isinstance(line, list) else [line] for line in (table["HEAD"], *table["DATA"]))
    rows = [Row(n, ["" if cell is None else str(cell) for cell in line]) for n, line in enumerate(lines, start=1)]
    sheet = _JsonSheet(file, name, content=rows)
    if "FORCE" in table and (header := header_in(sheet, rows[0])):
        try:
            stated = TableUnits.parse(f"{table['FORCE']},{table.get('DIST')}")
        except ValueError as error:
            raise InputError(Problem(str(error), file, name, field="FORCE and DIST")) from None
        columns = header.with_units(stated, "SI").columns
        pairs = zip(header.columns, columns, strict=True)
        rows[0] = Row(1, [old.text if old == new else f"{old.text} [{new.unit}]" for old, new in pairs])
    return sheet
