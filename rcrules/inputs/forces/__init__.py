"""Force tables: the plain form, and the exports of ETABS, SAP2000 and MIDAS.

`read_tables` turns files into rows in rcrules' units and signs. `load_members` gives those to members.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from rcrules.errors import InputError, Problem
from rcrules.files.sources import Sources
from rcrules.inputs.forces import gaps, load_names, messages
from rcrules.inputs.forces.assigning import Assigner
from rcrules.inputs.forces.axes import Orientation
from rcrules.inputs.forces.elements import ElementIndex, Reach
from rcrules.inputs.forces.ends import OTHER_END, opposite_ends, with_other_end
from rcrules.inputs.forces.extremes import (
    envelope_corners,
    spectrum_signs,
    with_bounds_merged,
    with_spectra_found,
    without_magnitudes,
)
from rcrules.inputs.forces.files import NO_TABLE, ForceFile, read_file
from rcrules.inputs.forces.findings import Findings
from rcrules.inputs.forces.headers import TableUnits
from rcrules.inputs.forces.load_names import FACTORED, SERVICE, is_case, questions, without_skipped
from rcrules.inputs.forces.rows import ForceRows, distinct
from rcrules.inputs.typed_loads import SPECIAL
from rcrules.members.base import Member
from rcrules.text import Text


def stated_units(argument: str | None) -> TableUnits | None:
    try:
        return None if argument is None else TableUnits.parse(argument)
    except ValueError as error:
        raise InputError(Problem(str(error), field="--force-units")) from None


def read_tables(files: Sequence[ForceFile], system: str, sources: Sources, warnings: list[Text]) -> ForceRows:
    tables: list[ForceRows] = []
    problems: list[Problem] = []
    design_types: dict[str, str] = {}
    for file in dict.fromkeys(files):
        try:
            tables += read_file(file, system, sources, design_types, warnings)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    if not tables:
        raise InputError(Problem(NO_TABLE, files[0].path.name))
    rows = tables[0] if len(tables) == 1 else ForceRows.join(tables)
    return replace(rows, loads=[load._replace(design_type=design_types.get(load.name, "")) for load in rows.loads])


def load_members(
    members: Sequence[Member],
    rows: ForceRows,
    mapped: Mapping[str, str],
    turned: Collection[str],
    warnings: list[Text],
    minor_faces: Mapping[str, str] | None = None,
) -> None:
    """Add the rows to the members' loads.

    `mapped` is the project's `load_names`. `turned` and `minor_faces` go by member id.
    """
    meanings, idle = load_names.meanings(rows, mapped)
    if any(member.sections[0].model.is_orthogonal for member in members):
        meanings = load_names.with_axes(meanings, mapped)
    if idle:
        warnings.append(messages.IDLE_NAMES.format(names=messages.some(idle)))
    reaches = ElementIndex(rows.elements()[0], members).reaches(members)
    rows = with_spectra_found(without_skipped(rows, meanings, warnings), meanings)
    doubts = list(table_doubts(rows, meanings, mapped))
    rows = _reached(rows, reaches, warnings)
    findings = Findings(list(questions(rows, meanings)))
    signed = without_magnitudes(rows)
    kinds = {
        kind: envelope_corners(signed.take(signed.having_load(meaning == kind for meaning in meanings)))
        for kind in (FACTORED, SPECIAL, SERVICE)
    }
    kinds["cases"] = _load_cases(signed, meanings, findings.problems, warnings)
    doubts += gaps.missing_cases(kinds["cases"], meanings, findings.problems)
    if any(OTHER_END["M"] in member.type.components for member in members):
        opposite = opposite_ends(rows.spots)
        kinds = {kind: with_other_end(own, opposite) for kind, own in kinds.items()}
    kinds["cases"] = spectrum_signs(kinds["cases"], meanings)
    assigner = Assigner(rows, kinds, gaps.by_element(doubts), findings)
    for member, reach in zip(members, reaches, strict=True):
        orientation = Orientation(member.id in turned, (minor_faces or {}).get(member.id, ""))
        if orientation.minor_face[1:] not in ("", orientation.minor_axis):
            message = f"the minor moment bends it along {orientation.minor_axis}; `turned` swaps the axes"
            findings.problems.append(Problem(message, subject=f"member {member.id}", field="minor_face"))
        assigner.assign(member, reach, orientation)
    if findings.problems:
        raise InputError(findings.problems)
    findings.mark_incomplete()
    warnings += findings.warnings()


def table_doubts(rows: ForceRows, meanings: Sequence[str], mapped: Mapping[str, str]) -> Iterator[gaps.Doubt]:
    """Those that the tables raise by themselves, whatever the members."""
    yield from gaps.missing_loads(rows, meanings)
    yield from gaps.half_envelopes(rows)
    yield from gaps.weak_loads(rows, meanings, load_names.seem_unfactored(rows.loads, meanings, mapped))


def _reached(rows: ForceRows, reaches: Sequence[Reach], warnings: list[Text]) -> ForceRows:
    elements, of_spot = rows.elements()
    is_listed = np.zeros(len(elements), bool)
    is_listed[[element for reach in reaches for span in reach.spans for element in span]] = True
    is_reached = is_listed[of_spot][rows.spot]
    if not is_reached.all():
        strays = messages.some([elements[number].label for number in np.unique(of_spot[rows.spot[~is_reached]])])
        warnings.append(messages.UNREACHED.format(count=int((~is_reached).sum()), total=len(rows), labels=strays))
    return rows.take(is_reached)


def _load_cases(rows: ForceRows, meanings: Sequence[str], problems: list[Problem], warnings: list[Text]) -> ForceRows:
    cases = rows.take(rows.having_load(map(is_case, meanings)))
    cases = with_bounds_merged(gaps.without_copies(cases, problems), meanings)
    problems += gaps.stepped_cases(cases, meanings)
    read_as = ((rows.loads[number].label, meanings[number]) for number in distinct(cases.load))
    if pairs := dict.fromkeys(f"{name} = {case}" for name, case in read_as if name != case):
        warnings.append(messages.CASES.format(pairs=", ".join(pairs)))
    return cases
