"""Read the loads that are typed into a member: `loads`, `factored`, `service` and `uniform`."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import Any

from pydantic import TypeAdapter, ValidationError

from rcrules import units
from rcrules.errors import suggestion
from rcrules.members.base import MemberType
from rcrules.members.loads import DIRECTED_CASES, LOAD_CASES, NO_ROWS, SPECIAL_ROW, UNIFORM, LoadRows, SectionLoads
from rcrules.validation import KeyPath

LOAD_KEYS = ("loads", "factored", "service", "uniform")
SPECIAL = "special"  # the key that marks a factored row as holding the special seismic load
_DIRECTED = re.compile(rf"[{''.join(DIRECTED_CASES)}][xyz_+\-0-9][\w+\-]*")
# In N and N*mm: a thousand times the load of the largest building column.
_LARGEST_FORCE = 1e18
_FLAG = TypeAdapter(bool)

Report = Callable[[KeyPath, str], None]


def is_load_case(name: str) -> bool:
    return name in LOAD_CASES or bool(_DIRECTED.fullmatch(name))


def factor_of(stated: str, unit: str, member_type: MemberType, system: str) -> float:
    """From a stated unit, or the project's, to internal units. A force per width becomes that of the strip."""
    bare = units.display_unit(unit, system)
    found, expected = units.parse_unit(stated or bare), units.parse_unit(bare).dimension
    if member_type.per_width and found.dimension * units.LENGTH == expected:
        return found.factor * units.parse_unit(units.STRIP[system]).factor
    if found.dimension != expected:
        raise ValueError(f"'{stated}' is the wrong kind of unit; expected a unit like {bare}")
    return found.factor


def read_loads(keys: Mapping[str, Any], member_type: MemberType, system: str, report: Report) -> SectionLoads:
    if keys.keys().isdisjoint(LOAD_KEYS):
        return SectionLoads()
    reader = _Reader(member_type, system, report)
    return SectionLoads(
        cases=reader.cases(keys.get("loads")),
        factored=reader.combinations("factored", keys.get("factored")),
        service=reader.combinations("service", keys.get("service")),
        uniform=reader.uniform(keys.get("uniform")),
    )


class _Reader:
    def __init__(self, member_type: MemberType, system: str, report: Report) -> None:
        self.member_type, self.system, self.report = member_type, system, report

    def cases(self, written: Any) -> LoadRows:
        items = self._by_case("loads", written, "{D: {M: 100}, L: {M: 50}}")
        return self._rows([(name, self._forces(("loads", name), forces)) for name, forces in items])

    def uniform(self, written: Any) -> LoadRows:
        unit = self.member_type.uniform_unit
        if unit is None:
            if written is not None:
                self.report(("uniform",), f"a {self.member_type.name} takes no uniform load; use `loads` or `factored`")
            return NO_ROWS
        items = self._by_case("uniform", written, "{D: 22, L: 25}")
        return self._rows([(name, {UNIFORM: self._uniform_value(name, load, unit)}) for name, load in items])

    def combinations(self, key: str, written: Any) -> LoadRows:
        if written is None:
            return NO_ROWS
        items = [written] if isinstance(written, Mapping) else written
        if not isinstance(items, list) or not all(isinstance(item, Mapping) for item in items):
            self.report((key,), "expected a list, like [{name: LC1, M: 240, V: 40}]")
            return NO_ROWS
        records = []
        for i, item in enumerate(items):
            labels = ("name", SPECIAL) if key == "factored" else ("name",)
            forces = self._forces((key, i), {k: v for k, v in item.items() if k not in labels})
            if SPECIAL in labels and SPECIAL in item and self._is_true((key, i, SPECIAL), item[SPECIAL]):
                forces[SPECIAL_ROW] = 1.0
            records.append((str(item.get("name", f"{key} {i + 1}")), forces))
        return self._rows(records)

    def _is_true(self, path: KeyPath, written: Any) -> bool:
        try:
            return _FLAG.validate_python(written)
        except ValidationError:
            self.report(path, "expected true or false")
            return False

    def _rows(self, records: list[tuple[str, dict[str, float]]]) -> LoadRows:
        given = {key for _, forces in records for key in forces}
        never_zero = (*self.member_type.main_components, *self.member_type.optional_components)
        unknown = {key: float("nan") for key in never_zero if key in given}
        return LoadRows.from_records([(name, unknown | forces) for name, forces in records]) if records else NO_ROWS

    def _by_case(self, key: str, written: Any, example: str) -> list[tuple[str, Any]]:
        if written is None:
            return []
        if not isinstance(written, Mapping):
            self.report((key,), f"expected values by load case, like {example}")
            return []
        return list(written.items())

    def _forces(self, path: KeyPath, written: Any) -> dict[str, float]:
        known = self.member_type.components
        if not isinstance(written, Mapping) or not written:
            self.report(path, f"expected forces by name: any of {', '.join(known)}")
            return {}
        for key in written:
            if key not in known:
                message = f"unknown key '{key}': a {self.member_type.name} takes {', '.join(known) or 'no forces'}"
                self.report((*path, key), message + suggestion(str(key), known))
        return {key: self._number((*path, key), value, known[key]) for key, value in written.items() if key in known}

    def _uniform_value(self, name: str, written: Any, unit: str) -> float:
        """A load per area becomes the load on the strip that is checked."""
        number = self._number(("uniform", name), written, unit)
        is_per_area = units.parse_unit(unit).dimension == units.STRESS
        return number * units.parse_unit(units.STRIP[self.system]).factor if is_per_area else number

    def _number(self, path: KeyPath, written: Any, unit: str) -> float:
        try:
            number, stated = units.split_quantity(written)
            number *= factor_of(stated, unit, self.member_type, self.system)
            if abs(number) > _LARGEST_FORCE:
                raise ValueError(f"{written} is not a plausible load")
        except ValueError as error:
            self.report(path, str(error))
            return 0.0
        return number
