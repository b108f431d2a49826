"""What a project gives to all its members: units, defaults and options."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from rcrules.errors import Problem, suggestion
from rcrules.members import MEMBER_TYPES
from rcrules.members.base import MemberType
from rcrules.members.model import MemberModel
from rcrules.members.seismic import Seismic
from rcrules.text import Text
from rcrules.validation import KeyPath

NO_WAIVERS = "expected check ids or subjects with their reasons, like {beam.cover: precast unit}"
SYNONYMS = {"fc": "fck"}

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
            if not are_waivers(written.get("waive", {})):
                yield self.default_problem((*path, "waive"), NO_WAIVERS)
            for key in written:
                if key != "waive" and str(SYNONYMS.get(key, key)) not in _keys_of_defaults(path):
                    hint = suggestion(str(key), set(_keys_of_defaults(path)))
                    yield self.default_problem((*path, key), f"unknown key '{key}'{hint}")

    def defaults_for(self, member_type: MemberType) -> list[tuple[KeyPath, Mapping[str, Any]]]:
        known = member_type.model.model_fields
        general = {key: value for key, value in self.defaults.items() if SYNONYMS.get(key, key) in known}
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


def option_word(value: Any) -> str:
    return str(value).strip().lower() if isinstance(value, bool) else str(value).strip()


def label_of(value: Any) -> str:
    return str(value).strip() if isinstance(value, str | int | float) else ""


def are_waivers(written: Any) -> bool:
    return isinstance(written, Mapping) and all(map(label_of, written.values()))
