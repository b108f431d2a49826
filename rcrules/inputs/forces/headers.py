"""Find a force table's header, and the meaning and unit of each column."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, pairwise

from rcrules import units
from rcrules.errors import InputError, Problem
from rcrules.files.table_values import Cell, shown
from rcrules.files.worksheets import Row, Worksheet
from rcrules.inputs.forces.forms import COMPONENTS, FORMS, HOGGING, MIDAS_REACTIONS, SAGGING, UNUSED, Form
from rcrules.inputs.forces.titles import DEFINITIONS, title_of

_TITLE_ROWS = 50
_BRACKETED = re.compile(r"(.*\S)\s*[(\[]\s*([^\W\d].*?)\s*[)\]]", re.DOTALL)
_TRAILING = re.compile(r"(.+?)[\s_]+(\S+)", re.DOTALL)
_NO_UNITS = "the table states no units; pass --force-units kN,m, or give `units` with the file under `forces`"


@dataclass(frozen=True)
class TableUnits:
    """The units of the columns that state none."""

    force: str
    length: str

    @classmethod
    def parse(cls, text: str) -> TableUnits:
        names = re.split(r"[\s,;*·/-]+", text.strip())
        by_dimension = {units.parse_unit(name).dimension: name for name in names if _is_unit(name)}
        if len(names) != 2 or set(by_dimension) != {units.FORCE, units.LENGTH}:
            raise ValueError(f"expected a force and a length unit, as kN,m or tf,m or kip,in, not '{text}'")
        return cls(by_dimension[units.FORCE], by_dimension[units.LENGTH])

    def like(self, unit: str) -> str:
        return self.force if units.parse_unit(unit).dimension == units.FORCE else f"{self.force}*{self.length}"


@dataclass(frozen=True)
class Column:
    index: int
    text: str
    role: str  # empty if the header is not known
    unit: str
    is_bare: bool = False  # the unit is not its own

    @property
    def has_force_unit(self) -> bool:
        return _is_unit(self.unit) and units.parse_unit(self.unit).dimension.powers[0] == 1


@dataclass(frozen=True)
class Header:
    sheet: Worksheet
    form: Form
    rows: tuple[Row, ...]  # the names, and the units if they have a row
    columns: tuple[Column, ...]

    @property
    def forces(self) -> list[Column]:
        return [column for column in self.columns if column.role in self.form.forces]

    @cached_property
    def lacking(self) -> list[str]:
        """The forces that a program's table of this form has, and this one has not."""
        given = {column.role for column in self.forces}
        magnitudes = {HOGGING, SAGGING}
        expected = {*magnitudes, "V", "T"} if given & magnitudes else self.form.forces - magnitudes
        return [] if self.form.family == "plain" else sorted(expected - given)

    @cached_property
    def has_local_axes(self) -> bool:
        """MIDAS writes Fx for a reaction in the node's axes, and FX in the global ones."""
        return self.form.title == MIDAS_REACTIONS and any(column.text.startswith("Fz") for column in self.forces)

    def has(self, role: str) -> bool:
        return any(column.role == role for column in self.columns)

    def problem(self, message: str, column: Column | None = None) -> Problem:
        number = self.rows[0].number
        if column is None:
            return self.sheet.problem(message, number)
        return self.sheet.problem(message, number, column.index, column.text)

    def layouts(self) -> list[dict[str, Column]]:
        """The column of each role, once for each set of forces in a row: MIDAS puts a wall's two ends side by side."""
        found: list[dict[str, Column]] = [{}]
        for column in self.columns:
            if column.role in ("", UNUSED):
                continue
            if column.role in found[-1]:
                if column.role != "part":
                    raise InputError(self.problem(f"this column repeats '{found[-1][column.role].text}'", column))
                found.append({role: each for role, each in found[0].items() if role not in self.form.forces})
            found[-1][column.role] = column
        if any(layout.keys() != found[0].keys() for layout in found):
            raise InputError(self.problem("each `Part` column must be followed by the same forces"))
        return found

    def with_units(self, stated: TableUnits | None, system: str) -> Header:
        """Give every force a unit. Only the plain form falls back on those of the project."""

        def settled(column: Column) -> Column:
            if column.unit:
                return column
            if column.role == "station":
                return replace(column, unit=stated.length if stated else "")
            if column.role not in self.form.forces:
                return column
            if stated:
                return replace(column, unit=stated.like(si_unit(column)), is_bare=True)
            if self.form.family == "plain":
                return replace(column, unit=units.display_unit(si_unit(column), system), is_bare=True)
            raise InputError(self.problem(_NO_UNITS, column if any(each.unit for each in self.forces) else None))

        return replace(self, columns=tuple(map(settled, self.columns)))

    def factor(self, column: Column, system: str) -> float:
        """What turns a force column's numbers into internal units and signs."""
        expected = si_unit(column)
        try:
            unit = units.parse_unit(column.unit)
        except ValueError as error:
            raise InputError(self.problem(str(error), column)) from None
        factor, dimension = unit.factor, unit.dimension
        if "/" in column.unit and self.form.family == "plain":
            factor, dimension = factor * units.parse_unit(units.STRIP[system]).factor, dimension * units.LENGTH
        if dimension != units.parse_unit(expected).dimension:
            raise InputError(self.problem(f"expected a unit like {expected}, not '{column.unit}'", column))
        return -factor if column.role in self.form.reversed_forces else factor


def find_header(sheet: Worksheet, first: int, passed: list[Row]) -> Header | None:
    """The next header from row `first` on. It lies near there, or near a title. `passed` gets the rows before it."""
    rows = (row for row in sheet.rows() if row.number >= first)
    left, goes_on, above = _TITLE_ROWS, first > 1 or not sheet.name, None
    for row, below in pairwise(chain(rows, [Row(0, [])])):
        title = title_of(row)
        left = left - 1 if title is None else _TITLE_ROWS
        goes_on |= bool(title and DEFINITIONS.search(title))
        if left < 0 and not goes_on:
            break
        # Loads and spring forces at joints have the headers of reactions.
        header = header_in(sheet, row) if left >= 0 else None
        if header and (header.form.family != "support" or not above or "reaction" in above.casefold()):
            return _with_units_row(header, below)
        passed.append(row)
        above = title
    return None


def header_in(sheet: Worksheet, row: Row) -> Header | None:
    """Of the forms that fit, the one that knows most of the row's names."""
    names = [_split(shown(cell)) for cell in row.cells]
    fitting = [form for form in FORMS if form.fits({word for word, _ in names})]
    if not fitting:
        return None
    form = max(fitting, key=lambda form: sum(word in form.words for word, _ in names))
    return Header(sheet, form, (row,), tuple(_columns(form, row.cells, names)))


def words_in(row: Row) -> list[str]:
    return [_split(shown(cell))[0] for cell in row.cells]


def _columns(form: Form, cells: Sequence[Cell], names: Sequence[tuple[str, str]]) -> Iterator[Column]:
    for index, (cell, (word, unit)) in enumerate(zip(cells, names, strict=True)):
        text = " ".join(shown(cell).split())
        yield Column(index, text, UNUSED if text.startswith("#") else form.words.get(word, ""), unit)


def _split(text: str) -> tuple[str, str]:
    """A header's word and its unit."""
    # A program that saves a table again numbers its repeated headers: Part.1
    text, unit = re.sub(r"\.\d$", "", unicodedata.normalize("NFKC", text[:200])), ""
    if (found := _BRACKETED.fullmatch(text)) or ((found := _TRAILING.fullmatch(text)) and _is_unit(found[2])):
        text, unit = found[1], found[2]
    # A sign beside a force's name says that its numbers are not the force itself.
    sign = re.search(r"^\(?([-+±|])|([-+±|])\)?$", text.replace("−", "-").replace("–", "-").strip())
    return re.sub(r"[\W_]", "", text.casefold()) + (sign[1] or sign[2] if sign else ""), unit


def _with_units_row(header: Header, row: Row) -> Header:
    texts = dict(enumerate(shown(cell).strip("()[] -") for cell in row.cells))
    under_forces = [texts.get(column.index, "") for column in header.forces]
    is_words = not any(re.match(r"[−+.\d]", text) for text in under_forces)
    if not (is_words and any(_is_unit(text) or text.casefold() == "ton" for text in under_forces)):
        return header
    columns = tuple(replace(column, unit=texts.get(column.index) or column.unit) for column in header.columns)
    return replace(header, rows=(*header.rows, row), columns=columns)


def _is_unit(text: str) -> bool:
    try:
        return units.parse_unit(text).dimension != units.NUMBER
    except (ValueError, OverflowError):
        return False


def si_unit(column: Column) -> str:
    return COMPONENTS.get(column.role, COMPONENTS["M"])
