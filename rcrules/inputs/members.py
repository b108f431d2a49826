"""Validate written members: fill in defaults, split them into sections, and gather every fault."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np
from pydantic import ValidationError

from rcrules.errors import Problem, suggestion
from rcrules.inputs.grades import GRADE_KEYS, read_by_size, settle_grades, with_seismic_grade
from rcrules.inputs.raw import RawMember, empty_keys
from rcrules.inputs.second_names import refuse_second_names, under_first_names
from rcrules.inputs.shorthand import SIZE, element_labels, sizes
from rcrules.inputs.stacked import as_sections, check_agreement
from rcrules.inputs.typed_loads import LOAD_KEYS, Report, read_loads
from rcrules.members import MEMBER_TYPES
from rcrules.members.base import Member, MemberType, Section
from rcrules.members.loads import LoadRows, SectionLoads
from rcrules.members.model import MemberModel
from rcrules.members.seismic import Seismic, seismic_assumptions
from rcrules.text import Text
from rcrules.validation import FieldError, KeyPath, describe

# Keys of the member as a whole, and keys of a section that its model does not hold.
MEMBER_KEYS = ("id", "type", "sections", "elements", "waive", "note", "storey")
SECTION_KEYS = (*LOAD_KEYS, "options")
_ZERO = Text("Forces that are not given are zero: {keys}.", "입력하지 않은 부재력은 0으로 봅니다: {keys}.")
_WAIVERS = "expected check ids or subjects with their reasons, like {beam.cover: precast unit}"
_SYNONYMS = {"fc": "fck"}

Settled = tuple[MemberModel, tuple[Text, ...]]  # a section's validated keys, and what they assume


@dataclass(frozen=True)
class Settings:
    """What a project gives to all its members."""

    units: str = "SI"
    defaults: Mapping[str, Any] = field(default_factory=dict)
    options: Mapping[str, str] = field(default_factory=dict)
    default_problem: Callable[[KeyPath, str], Problem] = lambda path, message: Problem(message)
    seismic: Seismic | None = None
    settled: dict[str, Settled] = field(default_factory=dict, init=False, repr=False, compare=False)  # by their keys

    def faults_of_defaults(self) -> Iterator[Problem]:
        """A default must suit some member type; those under a type's name must suit that type."""
        groups: list[tuple[KeyPath, Any]] = [((), self.defaults)]
        groups += [((name,), self.defaults[name]) for name in MEMBER_TYPES if name in self.defaults]
        for path, written in groups:
            if not isinstance(written, Mapping):
                yield self.default_problem(path, "expected keys with values, like {cover: 40}")
                continue
            if not _are_waivers(written.get("waive", {})):
                yield self.default_problem((*path, "waive"), _WAIVERS)
            for key in written:
                if key != "waive" and str(_SYNONYMS.get(key, key)) not in _keys_of_defaults(path):
                    hint = suggestion(str(key), set(_keys_of_defaults(path)))
                    yield self.default_problem((*path, key), f"unknown key '{key}'{hint}")

    def defaults_for(self, member_type: MemberType) -> list[tuple[KeyPath, Mapping[str, Any]]]:
        known = member_type.model.model_fields
        general = {key: value for key, value in self.defaults.items() if _SYNONYMS.get(key, key) in known}
        own = {key: value for key, value in self.defaults.get(member_type.name, {}).items() if key != "waive"}
        # A member type's name can also be a key, as a footing's `column` is. In `defaults` it means the type.
        return [((), {k: v for k, v in general.items() if k not in MEMBER_TYPES}), ((member_type.name,), own)]

    def waivers_for(self, member_type: MemberType) -> dict[str, Any]:
        """Among the general defaults, another type's check is not for this one."""
        general = {
            key: reason
            for key, reason in self.defaults.get("waive", {}).items()
            if (prefix := str(key).partition(".")[0]) == member_type.name or prefix not in MEMBER_TYPES
        }
        return general | self.defaults.get(member_type.name, {}).get("waive", {})


def _keys_of_defaults(path: KeyPath) -> Iterator[str]:
    """One by one, so that a search loads no more member types than it must."""
    yield from () if path else MEMBER_TYPES
    yield from MemberModel.model_fields
    for name in path or MEMBER_TYPES:
        yield from MEMBER_TYPES[str(name)].model.model_fields


def read_member(raw: RawMember, settings: Settings, problems: list[Problem]) -> Member | None:
    """Return the member, or add its faults to `problems`."""
    before = len(problems)
    data = raw.data

    def report(path: KeyPath, message: str) -> None:
        problems.append(raw.problem(path, message))

    for path, message in empty_keys(data):
        report(path, message)
    data = _without_empty(data) if len(problems) > before else data
    member_id = _label(data.get("id"))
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
        _SectionReader(raw, data, member_type, settings, name, own, found, paths[name] if paths else None).read()
        for name, own in _sections(data.get("sections"), report).items()
    ]
    problems += [problem for problem in found if problem.field not in emptied]
    elements = _elements(data["elements"], report) if "elements" in data else (member_id,)
    waive = _waivers(settings.waivers_for(member_type), report) | _waivers(data.get("waive", {}), report)
    storey = _label(data.get("storey"))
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
        if not len(rows):
            return rows
        columns = {key: rows.column(key, np.nan) for key in member_type.main_components}
        if are_cases and member_type.main_exceptions:
            excepted = rows.among(member_type.main_exceptions)
            columns = {key: np.where(excepted & np.isnan(values), 0.0, values) for key, values in columns.items()}
        return rows.having(**columns)

    return SectionLoads(
        completed(loads.cases, True), completed(loads.factored), completed(loads.service), loads.uniform
    )


class _SectionReader:
    def __init__(
        self,
        raw: RawMember,
        data: Mapping[str, Any],
        member_type: MemberType,
        settings: Settings,
        name: str,
        own: Mapping[str, Any],
        problems: list[Problem],
        path: KeyPath | None = None,
    ) -> None:
        self.raw, self.member_type, self.settings, self.name, self.problems = raw, member_type, settings, name, problems
        self.keys: dict[str, Any] = {}
        self.paths: dict[str, KeyPath] = {}  # where each key was written
        self.own_keys: set[str] = set()  # those that do not come from the defaults
        self.prefix: KeyPath = path or (("sections", name) if name else ())
        for prefix, written in settings.defaults_for(member_type):
            self._add(prefix, written)
        for prefix, written in (((), {k: v for k, v in data.items() if k not in MEMBER_KEYS}), (self.prefix, own)):
            self.own_keys |= self._add(prefix, written)
            if "fc" in written and "fck" in written:
                self.report(("fck",), "`fc` and `fck` are the same key; give one")
        self.options = {**settings.options, **self._options(data), **self._options(own)}

    def _add(self, prefix: KeyPath, written: Mapping[str, Any]) -> set[str]:
        found = {_SYNONYMS.get(key, key): (key, value) for key, value in written.items() if key != SIZE}
        if SIZE in written:
            try:
                found |= {name: (SIZE, value) for name, value in sizes(written, self.member_type).items()}
            except ValueError as error:
                self.problems.append(self.raw.problem((*prefix, SIZE), str(error)))
        for name, (key, value) in found.items():
            self.keys[name], self.paths[name] = value, (*prefix, key)
        return set(found)

    def report(self, path: KeyPath, message: str) -> None:
        key = str(path[0]) if path else ""
        full = (*self.paths[key], *path[1:]) if key in self.paths else (*self.prefix, *path)
        is_default = key in self.paths and key not in self.own_keys
        self.problems.append(
            self.settings.default_problem(full, message) if is_default else self.raw.problem(full, message)
        )

    def read(self) -> Section | None:
        system = self.settings.units
        loads = read_loads(self.keys, self.member_type, system, self.report)
        if not (found := self._settled(loads)):
            return None
        model, assumptions = found
        sized = tuple(key for key, path in self.paths.items() if path[-1] == SIZE)
        optional = self.member_type.optional_components
        return Section(self.name, model, loads, system, self.options, [*assumptions], optional, self.keys, sized)

    def _settled(self, loads: SectionLoads) -> Settled | None:
        """Sections with the same keys share one model, and with it all that is worked out from their geometry."""
        keys = {key: value for key, value in self.keys.items() if key not in SECTION_KEYS}
        written = repr((self.member_type.name, keys, [key in self.own_keys for key in keys]))
        try:
            if not (found := self.settings.settled.get(written) or self._settle(keys)):
                return None
            refuse_second_names(loads, self.member_type, found[0])
        except FieldError as error:
            self.problems.append(self.raw.problem(self._own_path(error.key), str(error)))
            return None
        self.settings.settled[written] = found
        return found

    def _settle(self, keys: Mapping[str, Any]) -> Settled | None:
        system = self.settings.units
        tables = {key: keys[key] for key in GRADE_KEYS if isinstance(keys.get(key), Mapping)}
        model = self._model({key: value for key, value in keys.items() if key not in tables} if tables else keys)
        by_size = {key: read_by_size(key, written, system) for key, written in tables.items()}
        if model is None:
            return None
        model, notes = settle_grades(model, by_size, self.own_keys, system)
        model = with_seismic_grade(model, keys.get("fy"), self.own_keys, system)
        if self.settings.seismic:
            model = model.with_seismic(self.settings.seismic)
        return model, (*model.assumptions(system), *notes)

    def _own_path(self, key: str) -> KeyPath:
        return self.paths[key] if key in self.own_keys else (*self.prefix, key)

    def _model(self, keys: Mapping[str, Any]) -> MemberModel | None:
        model = self.member_type.model
        try:
            return model.model_validate(keys, context={"units": self.settings.units})
        except ValidationError as error:
            for path, message in describe(error, model, also=(*MEMBER_KEYS, *SECTION_KEYS, SIZE)):
                self.report(path, message)
            return None

    def _options(self, written: Mapping[str, Any]) -> dict[str, str]:
        options = written.get("options", {})
        if not isinstance(options, Mapping):
            self.report(("options",), "expected keys with values, like {stress_block: parabolic}")
            return {}
        return {str(key): option_word(value) for key, value in options.items()}


def option_word(value: Any) -> str:
    return str(value).strip().lower() if isinstance(value, bool) else str(value).strip()


def _label(value: Any) -> str:
    return str(value).strip() if isinstance(value, str | int | float) else ""


def _without_empty(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _without_empty(item) for key, item in value.items() if item is not None}
    return [_without_empty(item) for item in value if item is not None] if isinstance(value, list) else value


def _member_type(written: Any, report: Report) -> MemberType | None:
    name = "_".join(_label(written).casefold().replace("-", " ").split())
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
    items = list(map(_label, written if isinstance(written, list) else [written]))
    try:
        if not all(items):
            raise ValueError("expected labels of a force table, like [101, 102]")
        return element_labels(items if isinstance(written, list) else re.split(r"[,;\n]", items[0]))
    except ValueError as error:
        report(("elements",), str(error))
        return ()


def _are_waivers(written: Any) -> bool:
    return isinstance(written, Mapping) and all(map(_label, written.values()))


def _waivers(written: Any, report: Report) -> dict[str, str]:
    if not _are_waivers(written):
        report(("waive",), _WAIVERS)
        return {}
    return {str(key): _label(reason) for key, reason in written.items()}
