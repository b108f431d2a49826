"""Validate written members: fill in defaults, split them into sections, and gather every fault."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import numpy as np

from rcrules.errors import Problem, suggestion
from rcrules.inputs.raw import RawMember, empty_keys
from rcrules.inputs.second_names import under_first_names
from rcrules.inputs.sections import MEMBER_KEYS, SectionReader
from rcrules.inputs.settings import NO_WAIVERS, Settings, are_waivers, label_of
from rcrules.inputs.shorthand import element_labels
from rcrules.inputs.stacked import as_sections, check_agreement
from rcrules.inputs.typed_loads import Report
from rcrules.members import MEMBER_TYPES
from rcrules.members.base import Member, MemberType
from rcrules.members.loads import LoadRows, SectionLoads
from rcrules.members.seismic import seismic_assumptions
from rcrules.text import Text
from rcrules.validation import FieldError, KeyPath

_ZERO = Text("Forces that are not given are zero: {keys}.", "입력하지 않은 부재력은 0으로 봅니다: {keys}.")


def read_member(raw: RawMember, settings: Settings, problems: list[Problem]) -> Member | None:
    """Return the member, or add its faults to `problems`."""
    before = len(problems)
    data = raw.data

    def report(path: KeyPath, message: str) -> None:
        problems.append(raw.problem(path, message))

    for path, message in empty_keys(data):
        report(path, message)
    data = _without_empty(data) if len(problems) > before else data
    member_id = label_of(data.get("id"))
    if not member_id and "id" not in raw.data:
        report(("id",), "this key is required")
    elif not member_id and "id" in data:
        report(("id",), "expected a name, such as G1")
    member_type = _member_type(data.get("type"), report)
    if member_type is None:
        return None
    stack, paths = member_type.reading.stacked, None
    if stack:
        data, paths = as_sections(data, stack, settings.defaults_for(member_type), report)
        if paths == {}:
            return None
    emptied = {problem.field for problem in problems[before:]}
    found: list[Problem] = []
    sections = [
        SectionReader(raw, data, member_type, settings, name, own, found, paths[name] if paths else None).read()
        for name, own in _sections(data.get("sections"), report).items()
    ]
    problems += [problem for problem in found if problem.field not in emptied]
    elements = _elements(data["elements"], report) if "elements" in data else (member_id,)
    waive = _waivers(settings.waivers_for(member_type), report) | _waivers(data.get("waive", {}), report)
    storey = label_of(data.get("storey"))
    if "storey" in data and not storey:
        report(("storey",), "expected a name, such as 3F")
    if stack:
        check_agreement([s for s in sections if s], stack, report)
    if len(problems) > before:
        return None
    written = data if paths else raw.data
    return Member(member_id, member_type, [s for s in sections if s], written, elements, waive, storey=storey)


def finish_loads(member: Member, raw: RawMember) -> Iterator[Problem]:
    """Check a member's loads once force tables have added theirs, and note what they assume."""
    for section in member.sections:
        section.loads = _with_main_forces(section.loads, member.type)
        components = section.loads.components()
        try:
            section.loads = under_first_names(section.loads, member.type, section.model)
            section.model.check_loads(components)
            if len(section.loads.uniform) and len(section.loads.cases):
                raise FieldError("uniform", "`uniform` cannot be added to forces by load case; give one or the other")
        except FieldError as error:
            yield raw.problem((error.key,), str(error))
        section.assumptions += section.model.load_assumptions(components, section.units)
        section.assumptions += seismic_assumptions(section.model.seismic, section.loads)
        given = {key for rows in (section.loads.cases, section.loads.factored) for key in rows.columns}
        unsaid = (*given, *member.type.optional_components, *member.type.reading.second_names)
        if given and (absent := tuple(key for key in member.type.components if key not in unsaid)):
            section.assumptions.append(_taken_as_zero(absent))


@cache
def _taken_as_zero(keys: tuple[str, ...]) -> Text:
    return _ZERO.format(keys=", ".join(f"`{key}`" for key in keys))


def _with_main_forces(loads: SectionLoads, member_type: MemberType) -> SectionLoads:
    """A main force that is left out is unknown. In the load cases that the type excepts, it is zero."""

    def completed(rows: LoadRows, are_cases: bool = False) -> LoadRows:
        if not len(rows) or (not are_cases and all(key in rows.columns for key in member_type.main_components)):
            return rows
        columns = {key: rows.column(key, np.nan) for key in member_type.main_components}
        if are_cases and member_type.main_exceptions:
            excepted = rows.among(member_type.main_exceptions)
            columns = {key: np.where(excepted & np.isnan(values), 0.0, values) for key, values in columns.items()}
        return rows.having(**columns)

    return SectionLoads(
        completed(loads.cases, True), completed(loads.factored), completed(loads.service), loads.uniform
    )


def _without_empty(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _without_empty(item) for key, item in value.items() if item is not None}
    return [_without_empty(item) for item in value if item is not None] if isinstance(value, list) else value


def _member_type(written: Any, report: Report) -> MemberType | None:
    name = "_".join(label_of(written).casefold().replace("-", " ").split())
    if name not in MEMBER_TYPES:
        fault = f"unknown type '{written}'" if written else "this key is required"
        report(("type",), f"{fault}: expected one of {', '.join(MEMBER_TYPES)}{suggestion(name, MEMBER_TYPES)}")
    return MEMBER_TYPES.get(name)


def _sections(written: Any, report: Report) -> dict[str, Mapping[str, Any]]:
    if written is None:
        return {"": {}}
    if not isinstance(written, Mapping) or not written or not all(isinstance(v, Mapping) for v in written.values()):
        report(("sections",), "expected sections by name, like {end: {top: 5-D22}, mid: {top: 3-D22}}")
        return {}
    for name, keys in written.items():
        for key in set(keys) & set(MEMBER_KEYS):
            report(("sections", name, key), "this key belongs to the member, not to a section")
    return {str(name): {k: v for k, v in keys.items() if k not in MEMBER_KEYS} for name, keys in written.items()}


def _elements(written: Any, report: Report) -> tuple[str, ...]:
    items = list(map(label_of, written if isinstance(written, list) else [written]))
    try:
        if not all(items):
            raise ValueError("expected labels of a force table, like [101, 102]")
        return element_labels(items if isinstance(written, list) else re.split(r"[,;\n]", items[0]))
    except ValueError as error:
        report(("elements",), str(error))
        return ()


def _waivers(written: Any, report: Report) -> dict[str, str]:
    if not are_waivers(written):
        report(("waive",), NO_WAIVERS)
        return {}
    return {str(key): label_of(reason) for key, reason in written.items()}
