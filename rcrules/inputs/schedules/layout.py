"""Find the tables in a sheet: their headers, of one or two rows, and the rows below."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice

from rcrules import limits
from rcrules.errors import InputError, Problem
from rcrules.files.stated_units import looks_like_unit
from rcrules.files.table_values import Cell, is_blank, shown
from rcrules.files.worksheets import Row, Worksheet
from rcrules.inputs.schedules import strays
from rcrules.inputs.schedules.headers import column_of, has_meaning, is_unit, may_mean
from rcrules.inputs.schedules.vocabulary import DASHES, FORCE, usual_first
from rcrules.members import MEMBER_TYPES
from rcrules.notation import zone_of

_TITLE_ROWS = 40
_MOST_KEYS_DOWN = 400
_ROWS_SEARCHED = 2_000
_ABOVE_HEADER = "this row looks like a member, but stands above the header; move it below, or start it with #"
_NO_HEADER = (
    "this row looks like a member, but no header with `id` (or 부호) stands in the first "
    f"{_TITLE_ROWS} rows; add one, or start the sheet's name with # to leave the sheet out"
)
# A force table has these too, so they do not make a sheet a schedule.
_SHARED_WITH_FORCES = {FORCE, "id", "section", "storey", "combination", "case", "elements", "row_number", "type"}


@dataclass
class Table:
    sheet: Worksheet
    place: Callable[[int, int | None], str]  # of a row and column of this table
    header_row: int
    headers: list[tuple[str, ...]]
    rows: list[Row] = field(default_factory=list)
    titles: list[Row] = field(default_factory=list)  # the rows above the first table of a sheet


def tables_in(sheet: Worksheet) -> list[Table]:
    """Members run down the sheet, or across it as on a drawing. Nothing, if it is no schedule."""
    top = list(islice(sheet.rows(), _TITLE_ROWS))
    is_upright = any(_starts_table(top, i) for i in range(len(top)))
    turned_top = _transposed(top)[:_TITLE_ROWS]
    if not is_upright and not any(_starts_table(turned_top, i) for i in range(len(turned_top))):
        _refuse_without_ids(sheet, top)
        if stray := next(filter(strays.is_member, islice(sheet.rows(), _ROWS_SEARCHED)), None):
            raise InputError(sheet.problem(_NO_HEADER, stray.number))
        return []
    rows = _with_merges(sheet)
    if is_upright:
        return list(_split(sheet, rows, sheet.place))
    if rows[-1].number > _MOST_KEYS_DOWN:
        message = f"a schedule with its members across may have at most {_MOST_KEYS_DOWN} rows"
        raise InputError(sheet.problem(message, rows[-1].number))
    return list(_split(sheet, _transposed(rows), lambda row, column: sheet.place((column or 0) + 1, row - 1)))


def _keys(cells: Sequence[Cell], types: Collection[str]) -> Iterator[str]:
    """What each cell means to the first of the member types that knows it."""
    texts = (shown(cell) for cell in cells if isinstance(cell, str))
    found = (next(filter(None, (column_of((text,), name) for name in types)), None) for text in texts if text)
    return (column.path[0] for column in found if column)


def _has_id(row: Row) -> bool:
    return any(map(_is_id_header, row.cells))


@lru_cache(maxsize=5000)
def _is_id_header(cell: Cell) -> bool:
    is_word = isinstance(cell, str) and not any(map(str.isdigit, cell))
    return is_word and may_mean((shown(cell),), "id") and "id" in _keys([cell], usual_first())


def _starts_table(rows: Sequence[Row], position: int) -> bool:
    if not _has_id(rows[position]):
        return False
    header = [rows[position], *(row for row in rows[position + 1 : position + 2] if _is_subheader(row, rows[position]))]
    return any(key not in _SHARED_WITH_FORCES for row in header for key in _keys(row.cells, usual_first()))


def _is_subheader(row: Row, header: Row) -> bool:
    """Whether a row holds only header words, and no member's id."""
    texts = [(i, shown(cell)) for i, cell in enumerate(row.cells) if not is_blank(cell) and shown(cell) not in DASHES]
    own = [text for i, text in texts if i >= len(header.cells) or text != shown(header.cells[i])]
    if any(text[0].isdigit() for text in own):
        return False
    known = [has_meaning(text) or bool(zone_of(text)) or _is_unit_of_header(text) for text in own]
    return bool(known) and sum(known) > 0.6 * len(known)


def _is_unit_of_header(text: str) -> bool:
    return is_unit(text.strip("()[]")) or looks_like_unit(text.strip("()[]"))


def _split(sheet: Worksheet, rows: list[Row], place: Callable[[int, int | None], str]) -> Iterator[Table]:
    starts = [i for i in range(len(rows)) if _starts_table(rows, i) and not (i and _is_lower_half(rows, i))]
    for start, end in zip(starts, [*starts[1:], len(rows)], strict=True):
        header, first = [rows[start]], start + 1
        while first < end and len(header) < 3 and _is_subheader(rows[first], header[-1]):
            header.append(rows[first])
            first += 1
        above = rows[start - 1] if start and rows[start - 1].number == rows[start].number - 1 else None
        if above and all(zone_of(shown(cell)) or has_meaning(shown(cell)) for cell in above.cells):
            header.insert(0, above)
        titles = [row for row in rows[:start] if row is not header[0]] if start == starts[0] else []
        for row in titles:
            if strays.is_member(row) or strays.is_like(row, rows[first:end][:_TITLE_ROWS]):
                raise InputError(Problem(_ABOVE_HEADER, sheet.file, place(row.number, None)))
        yield Table(sheet, place, rows[start].number, _stacked(header), rows[first:end], titles)


def _is_lower_half(rows: Sequence[Row], position: int) -> bool:
    """Merged cells repeat the id's header in the second row."""
    return _has_id(rows[position - 1]) and _is_subheader(rows[position], rows[position - 1])


def _stacked(header: Sequence[Row]) -> list[tuple[str, ...]]:
    """The texts over each column. A heading runs on over the blanks to its right, as a merged cell saved in CSV."""
    width = max(len(row.cells) for row in header)
    grid = [[*map(shown, row.cells), *[""] * width][:width] for row in header]
    for level, texts in enumerate(grid[:-1]):
        for i in range(1, width):
            below = grid[level + 1]
            if (
                not texts[i]
                and below[i]
                and below[i - 1]
                and not any(upper[i] != upper[i - 1] for upper in grid[:level])
            ):
                texts[i] = texts[i - 1]
    return [
        tuple(dict.fromkeys(text for text in texts if text and text.strip("()[]") not in DASHES))
        for texts in zip(*grid, strict=True)
    ]


def _with_merges(sheet: Worksheet) -> list[Row]:
    rows = {row.number: list(row.cells) for row in islice(sheet.rows(), limits.SCHEDULE_ROWS + 1)}
    if len(rows) > limits.SCHEDULE_ROWS:
        raise InputError(Problem(f"a schedule may have at most {limits.SCHEDULE_ROWS:,} rows", sheet.file, sheet.name))
    width, last = max(map(len, rows.values())), max(rows)
    for numbers, columns in sheet.merged():
        first = rows.get(numbers[0], [])
        if columns[0] >= len(first):
            continue
        # A note merged across the sheet stays one cell.
        spread = columns[: width - columns[0]] if sum(not is_blank(cell) for cell in first) > 1 else columns[:1]
        for cells in (rows[number] for number in numbers[: last + 1 - numbers[0]] if number in rows):
            cells += [""] * (width - len(cells))
            cells[spread[0] : spread[-1] + 1] = [first[columns[0]]] * len(spread)
    return [Row(number, cells) for number, cells in rows.items()]


def _transposed(rows: Sequence[Row]) -> list[Row]:
    height = min(max((row.number for row in rows), default=0), _MOST_KEYS_DOWN)
    columns: dict[int, list[Cell]] = {}
    for row in (row for row in rows if row.number <= height):
        for i, cell in enumerate(row.cells):
            if not is_blank(cell):
                columns.setdefault(i, [""] * height)[row.number - 1] = cell
    return [Row(i + 1, columns[i]) for i in sorted(columns)]


def _refuse_without_ids(sheet: Worksheet, rows: Sequence[Row]) -> None:
    for row in rows:
        if len(set(_keys(row.cells, MEMBER_TYPES)) - _SHARED_WITH_FORCES) > 2 and not _has_id(row):
            raise InputError(sheet.problem("this header has no column `id` (or 부호) to name the members", row.number))
