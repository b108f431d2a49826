"""Validate the keys of one section, with those of its member and the defaults."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from rcrules.errors import Problem
from rcrules.inputs.grades import GRADE_KEYS, read_by_size, settle_grades, with_seismic_grade
from rcrules.inputs.raw import RawMember
from rcrules.inputs.second_names import refuse_second_names
from rcrules.inputs.settings import SYNONYMS, Settings, Settled, option_word
from rcrules.inputs.shorthand import SIZE, sizes
from rcrules.inputs.typed_loads import LOAD_KEYS, read_loads
from rcrules.members.base import MemberType, Section
from rcrules.members.loads import SectionLoads
from rcrules.members.model import MemberModel
from rcrules.validation import FieldError, KeyPath, describe

# Keys of the member as a whole, and keys of a section that its model does not hold.
MEMBER_KEYS = ("id", "type", "sections", "elements", "waive", "note", "storey")
SECTION_KEYS = (*LOAD_KEYS, "options")


class SectionReader:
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
        found = {SYNONYMS.get(key, key): (key, value) for key, value in written.items() if key != SIZE}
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
        if not (found := self._shared_model(loads)):
            return None
        model, assumptions = found
        sized = tuple(key for key, path in self.paths.items() if path[-1] == SIZE)
        optional = self.member_type.optional_components
        return Section(self.name, model, loads, system, self.options, [*assumptions], optional, self.keys, sized)

    def _shared_model(self, loads: SectionLoads) -> Settled | None:
        """Sections with the same keys share one model, and with it all that is worked out from their geometry."""
        keys = {key: value for key, value in self.keys.items() if key not in SECTION_KEYS}
        # The values are plain data, so their text tells them apart.
        written = repr((self.member_type.name, keys, [key in self.own_keys for key in keys]))
        try:
            if found := self.settings.settled.get(written):
                refuse_second_names(loads, self.member_type, found[0])
            elif found := self._new_model(keys, loads):
                self.settings.settled[written] = found
        except FieldError as error:
            self.problems.append(self.raw.problem(self._own_path(error.key), str(error)))
            return None
        return found

    def _new_model(self, keys: Mapping[str, Any], loads: SectionLoads) -> Settled | None:
        system = self.settings.units
        tables = {key: keys[key] for key in GRADE_KEYS if isinstance(keys.get(key), Mapping)}
        model = self._validated({key: value for key, value in keys.items() if key not in tables} if tables else keys)
        by_size = {key: read_by_size(key, written, system) for key, written in tables.items()}
        if model is None:
            return None
        refuse_second_names(loads, self.member_type, model)
        model, notes = settle_grades(model, by_size, self.own_keys, system)
        model = with_seismic_grade(model, keys.get("fy"), self.own_keys, system)
        if self.settings.seismic:
            model = model.with_seismic(self.settings.seismic)
        return model, (*model.assumptions(system), *notes)

    def _own_path(self, key: str) -> KeyPath:
        return self.paths[key] if key in self.own_keys else (*self.prefix, key)

    def _validated(self, keys: Mapping[str, Any]) -> MemberModel | None:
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
