"""A sheet of cells, read row by row or in blocks of columns."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import dropwhile, islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rcrules.errors import Problem
from rcrules.files.table_values import Cell, NumberStyle, is_blank

_BLOCK_ROWS = 20_000


class Row(NamedTuple):
    number: int  # as the user sees it, from 1
    cells: Sequence[Cell]  # from column A; rows may differ in length


@dataclass(frozen=True)
class Block:
    """Rows that are not blank, as columns. A column that is an array of floats holds only finite numbers."""

    row_numbers: NDArray[np.int64]
    columns: Sequence[Any]
    too_long: Sequence[int] = ()  # positions of the rows that have cells beyond these columns

    @classmethod
    def of(cls, rows: Sequence[Row], width: int) -> Block:
        fitted = (row.cells if len(row.cells) == width else [*row.cells, *[""] * width][:width] for row in rows)
        return cls(
            np.array([row.number for row in rows], dtype=np.int64),
            list(zip(*fitted, strict=True)),
            [i for i, row in enumerate(rows) if len(row.cells) > width and has_content(row.cells[width:])],
        )

    def row(self, position: int) -> Row:
        return Row(int(self.row_numbers[position]), [column[position] for column in self.columns])


@dataclass(eq=False)
class Worksheet(ABC):
    file: str
    name: str = ""  # empty for a text file
    style: NumberStyle = field(default_factory=NumberStyle)
    hidden: bool = False

    @abstractmethod
    def rows(self) -> Iterator[Row]:
        """The rows that are not blank."""

    def blocks(self, after: int, width: int, numeric: Collection[int]) -> Iterator[Block]:
        """The rows below row `after`. `numeric` says which columns should hold numbers, for speed alone."""
        rows = dropwhile(lambda row: row.number <= after, self.rows())
        while some := list(islice(rows, _BLOCK_ROWS)):
            yield Block.of(some, width)

    def merged(self) -> list[tuple[range, range]]:
        """The row numbers and columns of each merged area. Only its first cell holds the value."""
        return []

    def place(self, row: int, column: int | None = None) -> str:
        """Name a row, or a cell by its column from 0."""
        if self.name:
            cell = f"row {row}" if column is None else f"cell {column_letters(column)}{row}"
            return f"sheet {self.name}, {cell}"
        return f"line {row}" if column is None else f"line {row}, column {column_letters(column)}"

    def problem(self, message: str, row: int, column: int | None = None, field: str = "") -> Problem:
        return Problem(message, self.file, self.place(row, column), field=field)

    def numbers(self, cells: Any, unit: str = "") -> NDArray[np.float64]:
        """A block's column as numbers, with NaN for each cell that `style.number` refuses."""
        if isinstance(cells, np.ndarray) and cells.dtype == np.float64:
            return cells
        values = self._in_bulk(cells)
        if values is None:
            values = np.fromiter((self._number_or_nan(cell, unit) for cell in cells), np.float64, len(cells))
        return np.where(np.isfinite(values), values, np.nan)

    def _in_bulk(self, cells: Sequence[Any]) -> NDArray[np.float64] | None:
        kinds = set(map(type, cells))
        if kinds <= {float, int}:
            return np.array(cells, dtype=np.float64)
        if kinds != {str}:
            return None
        joined = "\t".join(cells)
        if self.style.comma_is_decimal and "." not in joined:
            joined = joined.replace(",", ".")
        elif not self.style.point_is_decimal and "." in joined:
            return None
        texts = joined.split("\t")
        if "_" in joined or not joined.isascii() or len(texts) != len(cells):
            return None
        try:
            return np.fromiter(map(float, texts), np.float64, len(texts))
        except ValueError:
            return None

    def _number_or_nan(self, cell: Cell, unit: str) -> float:
        try:
            return self.style.number(cell, unit)
        except ValueError:
            return np.nan


def has_content(cells: Iterable[Cell]) -> bool:
    return not all(map(is_blank, cells))


def column_letters(column: int) -> str:
    """A, B, ... Z, AA for 0, 1, ... 25, 26."""
    first, last = divmod(column, 26)
    return (column_letters(first - 1) if first else "") + chr(ord("A") + last)
