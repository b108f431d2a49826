"""Read YAML and JSON. Scalars stay text, so that clause 4.10 is not 4.1; the models convert them."""

from __future__ import annotations

import json
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import yaml

from rcrules import limits
from rcrules.errors import InputError, Problem
from rcrules.files.decoding import decode

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NOTHING = frozenset(("", "~", "null", "Null", "NULL"))
_MERGE = "<<"
_TOO_DEEP = f"values are nested more than {limits.YAML_DEPTH} deep"
_TOO_MANY = f"the file holds more than {limits.DOCUMENT_VALUES:,} values, with any aliases expanded; split it"
_BACKSLASH = "YAML reads a backslash between double quotes as an escape; put a path in single quotes, or write / for \\"
_FILE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".yaml", ".yml", ".json", ".mgt", ".e2k", ".s2k")
# Spaces that come with text pasted from a web page or typed in a Korean input method.
_ODD_SPACES = {"\xa0": " ", "\u3000": " ", "\u200b": "", "\ufeff": "", "\x1a": ""}


@dataclass(eq=False)
class Document:
    data: Any
    name: str
    text: str
    tree: _Tree | None = None

    def place(self, path: tuple[str | int, ...]) -> str:
        """The line of a key path, or of the nearest key above it that exists."""
        if self._placed is None:
            return ""
        node, line = self._placed.root, 0
        for key in path:
            lines = self._placed.lines.get(id(node), {})
            if key not in lines:
                break
            node, line = node[key], lines[key]
        return f"line {line}" if line else ""

    @cached_property
    def _placed(self) -> _Tree | None:
        """JSON is read as YAML only when an error needs its line."""
        try:
            return self.tree or _Tree(self.text.replace("\t", " "), self.name)
        except (InputError, yaml.YAMLError):
            return None


def read_document(data: bytes, name: str) -> Document:
    if len(data) > limits.DOCUMENT_BYTES:
        raise InputError(Problem(f"the file is larger than {limits.DOCUMENT_BYTES:,} bytes", name))
    text = decode(data, name)
    if not text.isascii() or "\x1a" in text:
        text = unicodedata.normalize("NFC", text)
        for odd, plain in _ODD_SPACES.items():
            text = text.replace(odd, plain)
    if name.casefold().endswith(".json"):
        return Document(_read_json(text, name), name, text)
    try:
        tree = _Tree(text, name)
    except yaml.YAMLError as error:
        raise InputError(_yaml_problem(error, text, name)) from None
    return Document(tree.root, name, text, tree)


def _yaml_problem(error: yaml.YAMLError, text: str, name: str) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        return Problem("the file holds a control character; save it as plain text", name)
    number = error.problem_mark.line
    line = "".join(text.splitlines()[number : number + 1])
    message = f"this is not valid YAML: {error.problem}"
    if "\\" in line and "quoted" in (error.context or ""):
        message += f"; {_BACKSLASH}"
    elif "\t" in line:
        message += "; indent with spaces, not tabs"
    elif error.context_mark and error.context_mark.line != number:
        message += f" ({error.context} from line {error.context_mark.line + 1})"
    if " #" in "".join(text.splitlines()[(error.context_mark or error.problem_mark).line : number + 1]):
        message += "; YAML reads # as a comment, so write bars such as '#3@16' in quotes"
    return Problem(message, name, f"line {number + 1}")


def _read_json(text: str, name: str) -> Any:
    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found = dict(pairs)
        if len(found) < len(pairs):
            _Tree(text.replace("\t", " "), name)  # raises with the line of the repeated key
            raise InputError(Problem("a key is repeated", name))
        return found

    try:
        data = json.loads(text, object_pairs_hook=mapping, parse_int=str, parse_float=str, parse_constant=str)
    except json.JSONDecodeError as error:
        advice = "; write / for each \\ of a path" if "escape" in error.msg else ""
        raise InputError(
            Problem(f"this is not valid JSON: {error.msg}{advice}", name, f"line {error.lineno}")
        ) from None
    except yaml.YAMLError:
        raise InputError(Problem("a key is repeated", name)) from None
    except RecursionError:
        raise InputError(Problem(_TOO_DEEP, name)) from None
    level, count = [data], 1
    for _ in range(limits.YAML_DEPTH + 1):
        nested = [each for each in level if isinstance(each, dict | list)]
        if (count := count + sum(map(len, nested))) > limits.DOCUMENT_VALUES:
            raise InputError(Problem(_TOO_MANY, name))
        groups = (each.values() if isinstance(each, dict) else each for each in nested)
        level = [item for group in groups for item in group]
    if level:
        raise InputError(Problem(_TOO_DEEP, name))
    return data


def _is_mangled_path(text: str) -> bool:
    return not text.isprintable() and text.casefold().endswith(_FILE_SUFFIXES)


def _line(event: Any) -> int:
    return event.start_mark.line + 1


class _Tree:
    """Builds values from the parser's events, with their lines, inside the limits on size and depth."""

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self.lines: dict[int, dict[Any, int]] = {}  # by the id of a mapping or list
        self.root: Any = None
        self._anchors: dict[str, tuple[Any, int, int]] = {}  # value, nodes, depth
        self._nodes = self._deepest = 0
        self._kept: list[Any] = []  # merged mappings, so that their ids are not reused
        self._events: Iterator[Any] = iter(_LOADER(text).get_event, None)
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self._value(next(self._events), 0)
                if value is not None and self.root is not None:
                    raise self._fault("a second document starts here; remove the --- line", event)
                self.root = self.root if value is None else value

    def _fault(self, message: str, event: Any) -> InputError:
        return InputError(Problem(message, self.name, f"line {_line(event)}"))

    def _value(self, event: Any, depth: int) -> Any:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self._alias(event, depth)
        if depth > limits.YAML_DEPTH:
            raise self._fault(_TOO_DEEP, event)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self._fault("YAML tags are not read; put text that starts with ! in quotes", event)
        before, outer_deepest, self._deepest = self._nodes, self._deepest, depth
        self._nodes += 1
        if self._nodes > limits.DOCUMENT_VALUES:
            raise self._fault(_TOO_MANY, event)
        value: Any
        if kind is yaml.ScalarEvent:
            if event.style == '"' and _is_mangled_path(event.value):
                raise self._fault(_BACKSLASH, event)
            value = None if not event.style and event.value in _NOTHING else event.value
        else:
            value = self._mapping(depth) if kind is yaml.MappingStartEvent else self._list(depth)
        if event.anchor:
            self._anchors[event.anchor] = value, self._nodes - before, self._deepest - depth
        if outer_deepest > self._deepest:
            self._deepest = outer_deepest
        return value

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self._anchors:
            raise self._fault(f"no anchor &{event.anchor} stands above; put text that starts with * in quotes", event)
        value, nodes, height = self._anchors[event.anchor]
        self._nodes += nodes
        self._deepest = max(self._deepest, depth + height)
        if self._nodes > limits.DOCUMENT_VALUES:
            raise self._fault(f"aliases expand to more than {limits.DOCUMENT_VALUES:,} values", event)
        if self._deepest > limits.YAML_DEPTH:
            raise self._fault(_TOO_DEEP, event)
        return value

    def _list(self, depth: int) -> list[Any]:
        items: list[Any] = []
        lines = self.lines[id(items)] = {}
        while type(event := next(self._events)) is not yaml.SequenceEndEvent:
            lines[len(items)] = _line(event)
            items.append(self._value(event, depth + 1))
        return items

    def _mapping(self, depth: int) -> dict[str, Any]:
        items: dict[str, Any] = {}
        lines = self.lines[id(items)] = {}
        for event in self._events:
            if type(event) is yaml.MappingEndEvent:
                break
            if type(event) is not yaml.ScalarEvent:
                raise self._fault("a key must be plain text", event)
            key = event.value.strip()
            if key in lines:
                raise self._fault(f"the key '{key}' is repeated; it is also on line {lines[key]}", event)
            lines[key] = _line(event)
            items[key] = self._value(next(self._events), depth + 1)
        if _MERGE in items:
            merged = items.pop(_MERGE)
            self._kept.append(merged)
            del lines[_MERGE]
            for other in merged if isinstance(merged, list) else [merged]:
                if not isinstance(other, dict):
                    raise self._fault("<< merges keys with values, as in <<: *anchor", event)
                for key in (key for key in other if key not in items):
                    items[key], lines[key] = other[key], self.lines[id(other)][key]
        return items
