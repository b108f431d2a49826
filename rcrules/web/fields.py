"""The keys that a member type takes, from the schema of project files."""

from __future__ import annotations

import typing
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from pydantic import BaseModel

from rcrules.authoring.json_schema import project_schema
from rcrules.members import MEMBER_TYPES
from rcrules.members.fields import Measure
from rcrules.members.seismic import Seismic


class Key(NamedTuple):
    choices: tuple[str, ...] = ()
    unit: str = ""
    is_required: bool = False
    inner: Mapping[str, Key] = {}
    is_group: bool = False  # it can be written only as its inner keys
    title: str = ""  # of a key that the edition offers


_schema = cache(project_schema)


@cache
def keys_of(member_type: str) -> dict[str, Key]:
    return _keys(MEMBER_TYPES[member_type].model, _schema()["$defs"][f"{member_type}_section"]["properties"])


def seismic_keys() -> dict[str, Key]:
    return _keys(Seismic, _properties(_schema()["properties"]["seismic"]))


def default_key(path: Sequence[str]) -> Key:
    """A key under `defaults`, which may lie under a member type."""
    kinds, path = ([path[0]], path[1:]) if path[0] in MEMBER_TYPES and path[1:] else (list(MEMBER_TYPES), path)
    key = next((keys_of(kind)[path[0]] for kind in kinds if path[0] in keys_of(kind)), Key())
    for name in path[1:]:
        key = key.inner.get(name, Key())
    return key


def _keys(model: type[BaseModel], properties: Mapping[str, Any]) -> dict[str, Key]:
    found = {}
    for name, info in model.model_fields.items():
        written = properties.get(info.alias or name, {})
        referred = _definition(written)
        parts = [*info.metadata, *_parts(info.annotation)]
        groups = [each for each in parts if isinstance(each, type) and issubclass(each, BaseModel)]
        inner = _keys(groups[0], _properties(written)) if groups and _properties(written) else {}
        choices = ("true", "false") if referred.get("type") == "boolean" else tuple(map(str, referred.get("enum", ())))
        unit = next((each.unit for each in parts if isinstance(each, Measure)), "")
        found[info.alias or name] = Key(choices, unit, info.is_required(), inner, bool(inner) and "$ref" in written)
    return found


def _definition(written: Mapping[str, Any]) -> Mapping[str, Any]:
    """pydantic 2.9 leaves some references without a definition. Such a group of keys gets one field."""
    return _schema()["$defs"].get(written["$ref"].rpartition("/")[2], {}) if "$ref" in written else written


def _properties(written: Mapping[str, Any]) -> Mapping[str, Any]:
    forms = (_definition(each) for each in written.get("anyOf", [written]))
    return next((each["properties"] for each in forms if "properties" in each), {})


def _parts(annotation: Any) -> Iterator[Any]:
    if typing.get_origin(annotation) is None:
        yield annotation
    for argument in typing.get_args(annotation):
        yield from _parts(argument)
