"""Units that a title or a footnote states for the columns that state none."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rcrules import units
from rcrules.errors import Problem
from rcrules.files.stated_units import units_in
from rcrules.files.worksheets import Row
from rcrules.inputs.forces.headers import Header, si_unit

_MOMENT = units.FORCE * units.LENGTH
# A title's mm or in is as likely to be that of the sizes as that of the moments.
_ARMS = ("m", "ft")


def with_title_units(header: Header, rows: Sequence[Row]) -> Header:
    named: dict[units.Dimension, set[str]] = {}
    for name in (name for row in rows for name in units_in(row.cells)):
        if unit := _parsed(name):
            named.setdefault(unit.dimension, set()).add(name)
    arms = [name for name in named.get(units.LENGTH, ()) if name.casefold() in _ARMS]
    named.setdefault(_MOMENT, {f"{force}*{arm}" for force in named.get(units.FORCE, ()) for arm in arms})
    columns = list(header.columns)
    for column in header.forces:
        found = named.get(units.parse_unit(si_unit(column)).dimension, ())
        if not column.unit and len(found) == 1:
            columns[column.index] = replace(column, unit=min(found), is_bare=True)
    return replace(header, columns=tuple(columns))


def disagreements(header: Header, row: Row) -> Iterator[Problem]:
    """Where a remark's units are not those in which the columns without a unit are read."""
    bare = [column for column in header.forces if column.is_bare]
    names = units_in(row.cells) if bare else []
    lengths = [unit.factor for unit in map(_parsed, names) if unit and unit.dimension == units.LENGTH]
    arms = [*lengths, *(units.parse_unit(arm).factor for arm in _ARMS)]
    for name in names:
        for column in bare:
            if not _agree(_parsed(name), _parsed(column.unit), arms):
                message = (
                    f"this row states the unit {name}, but {column.text} would be read in {column.unit}; "
                    "give each force its unit in the header, as in M [kN*m]"
                )
                yield header.sheet.problem(message, row.number)
                return


def _agree(stated: units.Unit | None, read: units.Unit | None, arms: Sequence[float]) -> bool:
    if not stated or not read:
        return False
    if stated.dimension == read.dimension:
        return math.isclose(stated.factor, read.factor)
    if {stated.dimension, read.dimension} != {units.FORCE, _MOMENT}:
        return True
    moment, force = (stated, read) if stated.dimension == _MOMENT else (read, stated)
    return any(math.isclose(moment.factor, force.factor * arm) for arm in arms)


def _parsed(name: str) -> units.Unit | None:
    try:
        return units.parse_unit(name)
    except (ValueError, OverflowError):
        return None
