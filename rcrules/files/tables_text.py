"""Tables in text files: CSV and TSV."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from rcrules import limits
from rcrules.errors import InputError, Problem
from rcrules.files.table_values import style_of
from rcrules.files.worksheets import Block, Row, Worksheet, has_content

_DELIMITERS = "\t;,|"
_DECLARED = re.compile(r'"?sep=([^\w\n".-])"?[,;\t ]*\n', re.IGNORECASE)
_SAMPLE_CHARACTERS = 20_000
_CHUNK_CHARACTERS = 500_000
# Put after the last line: a quote that is never closed swallows it.
_END = "\x03"


@dataclass(eq=False)
class TextSheet(Worksheet):
    text: str = ""  # every line ends in \n
    delimiter: str = ","

    def rows(self) -> Iterator[Row]:
        for first, lines in self._chunks(0):
            yield from self._parse(first, lines)

    def blocks(self, after: int, width: int, numeric: Collection[int]) -> Iterator[Block]:
        for first, lines in self._chunks(after):
            if block := self._regular_block(first, lines, width, numeric):
                yield block
            elif rows := list(self._parse(first, lines)):
                yield Block.of(rows, width)

    def _chunks(self, after: int) -> Iterator[tuple[int, list[str]]]:
        """Runs of lines that do not end inside quotes, each with the number of its first."""
        text, start, first = self.text, 0, 1
        while start < len(text):
            end, quotes = start, 0
            while end < len(text) and (end == start or quotes % 2):
                further = text.find("\n", end + (_CHUNK_CHARACTERS if end == start else 0)) + 1 or len(text)
                quotes += text.count('"', end, further)
                end = further
            count = text.count("\n", start, end)
            if (skipped := max(after + 1 - first, 0)) < count:
                yield first + skipped, text[start : end - 1].split("\n")[skipped:]
            start, first = end, first + count

    def _parse(self, first: int, lines: list[str]) -> Iterator[Row]:
        """A row that spans lines has the number of its last, so that `blocks` can start after it."""
        ended = (f"{line}\n" for line in (*lines, _END))
        reader = csv.reader(ended, delimiter=self.delimiter, skipinitialspace=True)
        done = 0
        try:
            for cells in reader:
                if reader.line_num > len(lines):
                    if cells == [_END]:
                        return
                    break
                done = reader.line_num
                if has_content(cells):
                    yield Row(first + done - 1, cells)
        except csv.Error:
            pass
        raise InputError(self.problem('a quote (") is not closed, or a cell is far too long', first + done))

    def _regular_block(self, first: int, lines: list[str], width: int, numeric: Collection[int]) -> Block | None:
        """NumPy's reader is several times faster than `csv`, but takes only full rows of plain numbers."""
        # It would read an unclosed quote to the end without a word.
        if not (numeric and self.style.point_is_decimal and any(lines)) or lines[-1].count('"') % 2:
            return None
        kinds = np.dtype([(str(i), np.float64 if i in numeric else object) for i in range(width)])
        try:
            table = np.loadtxt(lines, kinds, comments=None, delimiter=self.delimiter, quotechar='"', ndmin=1)
        except ValueError:
            return None
        numbers = np.arange(first, first + len(lines))
        if len(table) != len(lines):
            numbers = numbers[np.fromiter(map(bool, lines), bool, len(lines))]
        columns = [table[str(i)].copy() if i in numeric else table[str(i)].tolist() for i in range(width)]
        if len(table) != len(numbers) or not all(np.isfinite(columns[i]).all() for i in numeric):
            return None
        # Only `csv` sees a quote that follows a space.
        if ' "' in self.text[:_SAMPLE_CHARACTERS]:
            return None
        return Block(numbers, columns)


def read_text_sheet(text: str, file: str) -> TextSheet:
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.rstrip("\x1a")  # the end-of-file mark of old Windows programs
    if not text.endswith("\n"):
        text += "\n"
    if text.count("\n") > limits.TABLE_ROWS:
        raise InputError(Problem(f"the table has more than {limits.TABLE_ROWS:,} rows; split it", file))
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        lines = text[:_SAMPLE_CHARACTERS].split("\n")
        delimiter = max(_DELIMITERS, key=lambda each: _regularity(lines, each))
    return TextSheet(file, style=style_of(text, delimiter), text=text, delimiter=delimiter)


def _regularity(lines: list[str], delimiter: str) -> tuple[int, bool]:
    """How many lines this delimiter cuts into the same number of cells."""
    widths = Counter(len(cells) for cells in csv.reader(lines, delimiter=delimiter) if len(cells) > 1)
    return max(widths.values(), default=0), not widths and delimiter == ","
