"""A sheet whose rows were made from a file that is no grid of cells."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from rcrules.files.worksheets import Row, Worksheet, has_content


@dataclass(eq=False)
class ListedSheet(Worksheet):
    content: list[Row] = field(default_factory=list)

    def rows(self) -> Iterator[Row]:
        return (row for row in self.content if has_content(row.cells))

    def place(self, row: int, column: int | None = None) -> str:
        return f"line {row}"
