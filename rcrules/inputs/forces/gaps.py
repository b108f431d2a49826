"""Find what a table lacks or repeats: signs that it was cut off, filtered or pasted twice."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from rcrules.errors import Problem
from rcrules.inputs.forces import messages
from rcrules.inputs.forces.rows import ForceRows, Index, Load, Numbering, distinct, first_rows, occurrences, runs
from rcrules.text import Text

_MOST = 20


def without_copies(cases: ForceRows, problems: list[Problem]) -> ForceRows:
    """A load case counts once at a spot. A program's exact copy of a row is dropped; any other repeat is a fault."""
    order, starts = runs(cases.pairs())
    if len(starts) == len(cases):
        return cases
    original = np.empty_like(order)
    original[order] = np.repeat(order[starts], np.diff(starts, append=len(order)))
    is_first = original == np.arange(len(cases))
    is_copy = np.array([spot.element.family != "plain" for spot in cases.spots])[cases.spot]
    for values in cases.forces.values():
        is_copy &= values == values[original]
    for row in np.flatnonzero(~is_first & ~is_copy)[:_MOST].tolist():
        earlier = cases.problem(original[row], "")
        message = (
            f"the load case {cases.loads[cases.load[row]].name} of {_place(cases, cases.spot[row])} is also at "
            f"{earlier.file}, {earlier.place}; give one row for each case, or tell the rows apart by `section`"
        )
        problems.append(cases.problem(row, message))
    return cases.take(is_first)


def stepped_cases(cases: ForceRows, meanings: Sequence[str]) -> Iterator[Problem]:
    """The stages or extremes of one load case are alternatives, and must not be added up."""
    keys = Numbering[tuple[str, str]]().of(zip((load.name for load in cases.loads), meanings, strict=True))[cases.load]
    again = np.flatnonzero(occurrences(cases.spot * len(cases.loads) + keys))
    for row in again[first_rows(keys[again])].tolist():
        name = cases.loads[cases.load[row]].name
        message = (
            f"the load case {name} has several steps, or a Max and a Min, which cannot be added to other cases; "
            "export combinations, or map it to `factored` or `skip` under `load_names`"
        )
        yield cases.problem(row, message)


def missing_cases(cases: ForceRows, problems: list[Problem], warnings: list[Text]) -> None:
    """Each spot of an element needs every case that the element has. The plain form may leave one out as zero."""
    element = cases.elements()[1]
    is_plain = np.array([spot.element.family == "plain" for spot in cases.spots])[cases.spot]
    plain, exported = cases.take(is_plain), cases.take(~is_plain)
    is_placed = np.array([bool(spot.where) for spot in cases.spots])[plain.spot]
    mixed = np.flatnonzero(~is_placed & np.isin(element[plain.spot], element[plain.spot[is_placed]]))
    for row in mixed[:_MOST].tolist():
        problems.append(plain.problem(row, "other load cases of this member name a section; name one here too"))
    for row, load in islice(_gaps(plain, element[plain.spot]), _MOST):
        warnings.append(messages.CASE_AS_ZERO.format(place=_place(plain, plain.spot[row]), load=load.label))
    for row, load in islice(_gaps(exported, element[exported.spot]), _MOST):
        place = _place(exported, exported.spot[row])
        message = f"{place} has no row for the load case {load.label}; is the table cut off or filtered?"
        problems.append(exported.problem(row, message))


def missing_loads(rows: ForceRows) -> Iterator[Text]:
    """A program lists every load of a table at every station."""
    is_full = np.array([header.form.lists_every_load for header in rows.tables])
    rows = rows.take(is_full[rows.table] & np.array([not spot.repeat for spot in rows.spots])[rows.spot])
    for table in np.unique(rows.table).tolist():
        own = rows.take(rows.table == table)
        for row, load in _gaps(own, own.table):
            at = own.problem(row, "")
            yield messages.CUT_OFF.format(file=at.file, place=_place(own, own.spot[row]), load=load.label)
            break
    bounds: dict[str, set[str]] = {}
    for number in np.unique(rows.load).tolist():
        bounds.setdefault(rows.loads[number].name, set()).add(rows.loads[number].bound)
    if halves := [name for name, found in bounds.items() if any(found) and not {"max", "min"} <= found]:
        yield messages.HALF_ENVELOPE.format(names=messages.some(halves))


def _gaps(rows: ForceRows, group: Index) -> Iterator[tuple[int, Load]]:
    """For each spot that lacks a load which its group has: one of its rows, and that load."""
    count = len(rows.loads)
    loads_at = np.bincount(distinct(rows.pairs()) // count, minlength=len(rows.spots))
    loads_in = np.bincount(distinct(group * count + rows.load) // count)
    short = np.flatnonzero(loads_at[rows.spot] < loads_in[group])
    for row in short[first_rows(rows.spot[short])].tolist():
        lacking = np.setdiff1d(rows.load[group == group[row]], rows.load[rows.spot == rows.spot[row]])
        yield row, rows.loads[lacking[0]]


def _place(rows: ForceRows, number: int) -> str:
    spot = rows.spots[number]
    return ", ".join(filter(None, (spot.element.label, spot.where)))
