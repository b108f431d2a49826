"""A project file's values as plain data, in which every scalar is text."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from rcrules.errors import InputError, Problem
from rcrules.files.documents import read_document

Keys = tuple[str, ...]

_BASE: Any = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_ONE_LINE = 10**9


class _Dumper(_BASE):  # type: ignore[misc]
    """rcrules reads every scalar as text, so a number needs no quotes."""


_Dumper.yaml_implicit_resolvers = {
    first: [(tag, pattern) for tag, pattern in resolvers if tag.endswith((":null", ":merge"))]
    for first, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
}


def plain(value: Any) -> Any:
    """A deep copy."""
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(plain, value))
    if isinstance(value, float):
        return str(value).removesuffix(".0")
    return None if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def as_yaml(document: Mapping[str, Any]) -> str:
    return yaml.dump(plain(document), Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None)


def as_text(value: Any) -> str:
    """What a field shows. `from_text` reads it back."""
    value = plain(value)
    if not isinstance(value, dict | list):
        return value or ""
    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": _ONE_LINE}
    return yaml.dump(value, Dumper=_Dumper, default_flow_style=True, **options).strip()


def from_text(text: str, path: Keys) -> Any:
    """None for a blank. Brackets hold a list or keys, as in YAML."""
    text = text.strip()
    if not text.startswith(("[", "{")) or path[-1] in ("note", "project", "name"):
        return text or None
    try:
        return read_document(text.encode(), "").data
    except InputError as error:
        raise InputError(Problem(each.message, field=".".join(path)) for each in error.problems) from None


def value_at(data: Any, path: Keys) -> Any:
    for key in path:
        data = data.get(key) if isinstance(data, Mapping) else None
    return data


def put(data: dict[str, Any], path: Keys, value: Any) -> None:
    """None takes the key out, and with it the groups that it leaves empty."""
    key, *rest = path
    if rest:
        inner = data.get(key)
        inner = inner if isinstance(inner, dict) else {}
        put(inner, tuple(rest), value)
        value = inner or None
    if value is None:
        data.pop(key, None)
    else:
        data[key] = value


def leaves(data: Any, path: Keys = ()) -> Iterator[tuple[Keys, Any]]:
    if isinstance(data, Mapping) and data:
        for key, item in data.items():
            yield from leaves(item, (*path, key))
    elif path:
        yield path, data
