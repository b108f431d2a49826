"""Read large force tables in a second process, while this one reads the members."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import replace

from rcrules import second_core
from rcrules.files.sources import Sources
from rcrules.files.tables_text import TextSheet
from rcrules.files.worksheets import Worksheet
from rcrules.inputs.forces import read_tables
from rcrules.inputs.forces.files import ForceFile
from rcrules.inputs.forces.listed import ListedSheet
from rcrules.inputs.forces.rows import ForceRows
from rcrules.text import Text

_BYTES_PER_ROW = 30

ReadTables = Callable[[Sources, list[Text]], ForceRows]


@contextmanager
def read_ahead(files: Sequence[ForceFile], system: str, *, two_cores: bool) -> Iterator[ReadTables]:
    """Gives what `read_tables` does with these files. It also finds their faults, when it is called."""
    is_large = two_cores and second_core.pays(_size_of(files) / _BYTES_PER_ROW)
    with second_core.running(_read, files, system) if is_large else nullcontext(lambda: None) as answer:

        def read(sources: Sources, warnings: list[Text]) -> ForceRows:
            if not (found := answer()):
                return read_tables(files, system, sources, warnings)
            rows, own_sources, own_warnings = found
            # A workbook that holds the schedule too must not have changed between the two readings.
            if any(sources.files.get(path, data) != data for path, data in own_sources.files.items()):
                return read_tables(files, system, sources, warnings)
            sources.files.update(own_sources.files)
            warnings += own_warnings
            return rows

        yield read


def _size_of(files: Sequence[ForceFile]) -> int:
    with suppress(OSError, ValueError):
        return sum(file.path.stat().st_size for file in files)
    return 0


def _read(files: Sequence[ForceFile], system: str) -> tuple[ForceRows, Sources, list[Text]]:
    sources, warnings = Sources(), list[Text]()
    rows = read_tables(files, system, sources, warnings)
    return replace(rows, tables=[replace(each, sheet=_emptied(each.sheet)) for each in rows.tables]), sources, warnings


def _emptied(sheet: Worksheet) -> Worksheet:
    """Once it is read, a sheet only names the place of a row."""
    return replace(sheet, content=[]) if isinstance(sheet, ListedSheet) else TextSheet(sheet.file, sheet.name)
