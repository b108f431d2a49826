"""Find what a table lacks or repeats: signs that it was cut off, filtered or pasted twice."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import islice

import numpy as np

from rcrules.errors import Problem
from rcrules.inputs.forces import messages
from rcrules.inputs.forces.load_names import FACTORED, is_case
from rcrules.inputs.forces.rows import Element, ForceRows, Index, Numbering, distinct, first_rows, occurrences, runs
from rcrules.inputs.translation import place_text
from rcrules.inputs.typed_loads import SPECIAL
from rcrules.members.loads import DEAD, DIRECTED_CASES
from rcrules.notation import zone_of
from rcrules.text import Text

# Why an element may lack forces. No member that has it can pass.
Doubt = tuple[Element, Text]
Doubts = Mapping[Element, Collection[Text]]

_MOST = 20
_BOUNDS = {"": 0, "max": 1, "min": 2, "all": 4}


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
        is_copy &= (values == values[original]) | np.isnan(values)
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


def missing_cases(cases: ForceRows, meanings: Sequence[str], problems: list[Problem]) -> Iterator[Doubt]:
    """Each spot of an element needs every case that the element has."""
    element = cases.elements()[1]
    is_plain = np.array([spot.element.family == "plain" for spot in cases.spots])[cases.spot]
    plain, exported = cases.take(is_plain), cases.take(~is_plain)
    is_placed = np.array([bool(spot.where) for spot in cases.spots])[plain.spot]
    mixed = np.flatnonzero(~is_placed & np.isin(element[plain.spot], element[plain.spot[is_placed]]))
    for row in mixed[:_MOST].tolist():
        problems.append(plain.problem(row, "other load cases of this member name a section; name one here too"))
    for row, lacking in _gaps(plain.spot, element[plain.spot], plain.load):
        spot = plain.spots[plain.spot[row]]
        # Wind and earthquake hardly bend the middle of a span, so people leave them out there.
        if zone_of(spot.section) == "mid":
            lacking = [load for load in lacking if meanings[load][0] not in DIRECTED_CASES]
        if lacking:
            yield (
                spot.element,
                messages.CASE_MISSING.format(place=place_text(spot.where), load=plain.loads[lacking[0]].label),
            )
    for row, lacking in islice(_gaps(exported.spot, element[exported.spot], exported.load), _MOST):
        place, load = _place(exported, exported.spot[row]), exported.loads[lacking[0]]
        message = f"{place} has no row for the load case {load.label}; is the table cut off or filtered?"
        problems.append(exported.problem(row, message))


def missing_loads(rows: ForceRows, meanings: Sequence[str]) -> Iterator[Doubt]:
    """A program lists every load of a table at every station of every element."""
    is_full = np.array([header.form.lists_every_load and not header.has("component") for header in rows.tables])
    if not is_full.any():
        return
    rows = rows.take(is_full[rows.table] & np.array([not spot.repeat for spot in rows.spots])[rows.spot])
    elements, of_spot = rows.elements()
    element = of_spot[rows.spot]
    for row, lacking in _gaps(rows.spot, element, rows.load):
        yield elements[element[row]], messages.CUT_OFF.format(load=rows.loads[lacking[0]].name)
    # An element that is built late lacks the early stages, which MIDAS lists as steps of a load with no nature.
    names = Numbering[tuple[str, str]]()
    name_of = names.of((load.name, load.step if load.nature else "") for load in rows.loads)
    name, of_case = name_of[rows.load], rows.having_load(map(is_case, meanings))
    held, listed = _Sets(element, name), list(names)
    for table in distinct(rows.table).tolist():
        if rows.tables[table].has("combination"):
            continue  # ETABS designs each material under combinations of its own
        is_own = rows.table == table
        groups = [(is_own, is_own)]
        if len(rows.tables) > 1 and (is_own & of_case).any():
            # Load cases may have a table each. Tables that share an element are then of the same elements.
            is_linked = np.isin(rows.table, rows.table[np.isin(element, element[is_own])])
            groups.append((is_linked & of_case, is_own & of_case))
        for is_owner, is_wanted in groups:
            wanted = distinct(name[is_wanted])
            for owner in held.lacking(distinct(element[is_owner]), wanted):
                load = listed[min(set(wanted.tolist()) - held[owner])][0]
                yield elements[owner], messages.CUT_OFF.format(load=load)


def half_envelopes(rows: ForceRows) -> Iterator[Doubt]:
    signed = {load.name for load in rows.loads if load.bound == "min"}
    bits = [_BOUNDS[load.bound] * (not load.is_whole or load.name in signed) for load in rows.loads]
    rows = rows.take(rows.having_load(map(bool, bits)))
    if not len(rows):
        return
    whole = Numbering[tuple[str, str]]().of((load.name, load.step) for load in rows.loads)
    order, starts = runs(rows.spot * len(rows.loads) + whole[rows.load])
    found = np.bitwise_or.reduceat(np.array(bits)[rows.load[order]], starts)
    both = _BOUNDS["max"] | _BOUNDS["min"]
    is_half = found & both != both
    halves, has_sign, elements = order[starts[is_half]], found[is_half] & both, rows.elements()[1]
    for i in first_rows(elements[rows.spot[halves]]):
        text = messages.HALF_ENVELOPE if has_sign[i] else messages.NO_SIGNS
        yield rows.spots[rows.spot[halves[i]]].element, text.format(load=rows.loads[rows.load[halves[i]]].name)


def weak_loads(rows: ForceRows, meanings: Sequence[str], unfactored: Sequence[bool]) -> Iterator[Doubt]:
    """Strength needs a factored combination, or load cases with the dead load among them."""
    if not any(unfactored) and not any(map(is_case, meanings)):
        return
    elements, of_spot = rows.elements()
    element = of_spot[rows.spot]
    strong = (each in (DEAD, FACTORED, SPECIAL) and not weak for each, weak in zip(meanings, unfactored, strict=True))
    is_weak = ~np.isin(element, element[rows.having_load(strong)])
    suspect = np.flatnonzero(is_weak & rows.having_load(unfactored))
    for row in suspect[first_rows(element[suspect])].tolist():
        yield elements[element[row]], messages.UNFACTORED.format(load=rows.loads[rows.load[row]].name)
    for number in distinct(element[is_weak & rows.having_load(map(is_case, meanings))]).tolist():
        if elements[number].family != "plain":
            yield elements[number], messages.NO_DEAD_LOAD


def by_element(doubts: Iterable[Doubt]) -> Doubts:
    found: dict[Element, dict[Text, None]] = {}
    for element, text in doubts:
        found.setdefault(element, {})[text] = None
    return found


class _Sets:
    """The distinct values that each owner has."""

    def __init__(self, owner: Index, value: Index) -> None:
        count = int(value.max(initial=0)) + 1
        self.owner, self.value = np.divmod(distinct(owner * count + value), count)
        self.sizes = np.bincount(self.owner)
        self.ends = np.cumsum(self.sizes)

    def __getitem__(self, owner: int) -> set[int]:
        return set(self.value[self.ends[owner] - self.sizes[owner] : self.ends[owner]].tolist())

    def lacking(self, owners: Index, wanted: Index) -> list[int]:
        counts = np.bincount(self.owner[np.isin(self.value, wanted)], minlength=len(self.sizes))
        return list(owners[counts[owners] < len(wanted)].tolist())


def _gaps(spot: Index, element: Index, load: Index) -> Iterator[tuple[int, list[int]]]:
    """For each spot that lacks loads which its element has: one of its rows, and those loads."""
    held, wanted = _Sets(spot, load), _Sets(element, load)
    short = np.flatnonzero(held.sizes[spot] < wanted.sizes[element])
    for row in short[first_rows(spot[short])].tolist():
        yield row, sorted(wanted[element[row]] - held[spot[row]])


def _place(rows: ForceRows, number: int) -> str:
    spot = rows.spots[number]
    return ", ".join(filter(None, (spot.element.label, spot.where)))
