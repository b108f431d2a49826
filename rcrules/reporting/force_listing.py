"""A force table as rcrules understood it."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from rcrules import units
from rcrules.errors import InputError
from rcrules.files.sources import Sources
from rcrules.inputs.forces import load_names, messages, read_tables, stated_units, table_doubts
from rcrules.inputs.forces.extremes import with_spectra_found
from rcrules.inputs.forces.files import ForceFile
from rcrules.inputs.forces.forms import COMPONENTS
from rcrules.inputs.forces.rows import ForceRows
from rcrules.inputs.project_file import ProjectFile, read_header
from rcrules.inputs.translation import message_in
from rcrules.reporting.spreadsheet_text import csv_bytes
from rcrules.text import LANGUAGES, Text
from rcrules.text.table import aligned

FORMATS = ("text", "csv", "json")
_LABELS = ("element", "station", "load", "kind")
_SIGNS = (
    "P is positive in compression. M and V act in the plane of the depth, and M is positive when sagging.\n"
    "A column or footing takes a program's M as Mx and V as Vy."
)


@dataclass(frozen=True)
class Listing:
    rows: ForceRows  # without those that are left out
    meanings: list[str]
    system: str
    warnings: list[Text]
    sources: Sources

    @property
    def units(self) -> dict[str, str]:
        return {
            name: units.display_unit(si, self.system) for name, si in COMPONENTS.items() if name in self.rows.forces
        }

    @property
    def headings(self) -> list[str]:
        return [*_LABELS, *(f"{name} [{unit}]" for name, unit in self.units.items())]

    def labels(self) -> list[list[str]]:
        rows = self.rows
        columns = (
            ([spot.element.label for spot in rows.spots], rows.spot),
            ([spot.where for spot in rows.spots], rows.spot),
            ([load.label for load in rows.loads], rows.load),
            (self.kinds(), rows.load),
        )
        return [np.array(texts, dtype=object)[index].tolist() for texts, index in columns]

    def kinds(self) -> list[str]:
        return [
            (f"case {meaning}" if load_names.is_case(meaning) else meaning)
            + ", both signs" * (load.nature == "spectrum")
            for load, meaning in zip(self.rows.loads, self.meanings, strict=True)
        ]

    def numbers(self) -> list[list[float]]:
        """Rounded, to hide what converting there and back leaves in the last digit."""
        scaled = (self.rows.forces[name] / units.parse_unit(unit).factor for name, unit in self.units.items())
        return [(np.round(np.nan_to_num(values), 6) + 0.0).tolist() for values in scaled]


def list_forces(table: Path, force_units: str | None, project: Path | None) -> Listing:
    """`project` gives its units and load names, and what it says of this table."""
    sources, stated = Sources(), stated_units(force_units)
    header = read_header(project, sources) if project else ProjectFile()
    named = [entry.located(project.parent, stated) for entry in header.forces] if project else []
    files = [file for file in named if file.path.resolve() == table.resolve()] or [ForceFile(table, stated)]
    warnings: list[Text] = []
    rows = read_tables(files, header.units, sources, warnings)
    meanings, _ = load_names.meanings(rows, header.load_names)
    rows = with_spectra_found(load_names.without_skipped(rows, meanings, warnings), meanings)
    doubted: dict[Text, dict[str, None]] = {}
    for element, text in table_doubts(rows, meanings, header.load_names):
        doubted.setdefault(text, {})[element.label] = None
    warnings += (Text.join(": ", [Text(messages.some(list(labels))), text]) for text, labels in doubted.items())
    questions = (problem.message for problem in load_names.questions(rows, meanings))
    warnings += (Text(*(message_in(question, lang) for lang in LANGUAGES)) for question in questions)
    in_order = rows.take(np.lexsort((rows.line, rows.table)))
    return Listing(in_order, meanings, header.units, list(dict.fromkeys(warnings)), sources)


def render(listing: Listing, format_name: str) -> bytes:
    if format_name not in FORMATS:
        raise InputError(f"a force table is listed as {', '.join(FORMATS)}, not as '{format_name}'")
    if format_name == "text":
        return "\n".join([*_summary(listing), "", _SIGNS, "", *_aligned(listing), ""]).encode()
    if format_name == "json":
        keys = [*_LABELS, *listing.units]
        rows = [dict(zip(keys, row, strict=True)) for row in zip(*listing.labels(), *listing.numbers(), strict=True)]
        return json.dumps({"format": 1, "units": listing.units, "rows": rows}, ensure_ascii=False).encode() + b"\n"
    return csv_bytes([listing.headings, *zip(*listing.labels(), *listing.numbers(), strict=True)])


def _summary(listing: Listing) -> Iterator[str]:
    rows = listing.rows
    element = rows.elements()[1][rows.spot]
    for number, header in enumerate(rows.tables):
        is_own = rows.table == number
        yield f"{header.sheet.file}, {header.sheet.place(header.rows[0].number)}: {header.form.title}"
        yield f"  rows: {is_own.sum():,}; elements: {len(np.unique(element[is_own])):,}"
        yield "  columns: " + ", ".join(
            f"{column.role} = {'-' * (header.factor(column, listing.system) < 0)}{column.text}"
            + ("" if column.unit in column.text else f" ({column.unit})")
            for column in header.layouts()[0].values()
            if column in header.forces
        )
    names: dict[str, dict[str, None]] = {}
    kinds = listing.kinds()
    for number in np.unique(rows.load).tolist():
        names.setdefault(kinds[number], {})[rows.loads[number].name] = None
    yield from (f"{kind}: {messages.some(list(own))}" for kind, own in names.items())


def _aligned(listing: Listing) -> list[str]:
    cells = [*listing.labels(), *([f"{value:.3f}" for value in column] for column in listing.numbers())]
    return aligned([listing.headings, *zip(*cells, strict=True)], right=range(len(_LABELS), len(cells)))
