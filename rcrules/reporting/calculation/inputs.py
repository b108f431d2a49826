"""A member's inputs and assumptions, in words."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from rcrules import units
from rcrules.engine.results import MemberResult
from rcrules.inputs.sections import SECTION_KEYS
from rcrules.members.base import Member
from rcrules.members.fields import Measure
from rcrules.reporting.labels import labels
from rcrules.reporting.numbers import number, unit_text
from rcrules.reporting.words import Words, lowered
from rcrules.rulebook.rules import Edition

_BARE_NUMBER = re.compile(r"[-+]?\d+\.?\d*")
_LONG_NUMBER = re.compile(r"\d+\.(?:0|\d{5,})(?= mm$)")
_DEFAULT = re.compile(r"`([\w.]+)` is not given; (\w+|[\d.]+ \S+|[\d.]+) is assumed(?:, as for `\w+`)?\.")
_MOST_ELEMENTS = 12

Row = tuple[str, str]


def size_keys(member: Member, words: Words) -> list[str]:
    """The keys that stand beside the member's name. All its sections must agree in them."""
    first = member.sections[0].written
    for keys in words.sizes:
        if all(key in first and section.written.get(key) == first[key] for key in keys for section in member.sections):
            return keys
    return []


def size_text(member: Member, words: Words) -> str:
    keys, section = size_keys(member, words), member.sections[0]
    unit = units.display_unit("mm", section.units)
    sides = [number(getattr(section.model, key) / units.parse_unit(unit).factor) for key in keys]
    return f"{'Ø' * (keys == ['diameter'])}{' × '.join(sides)} {unit}" if keys else ""


def input_rows(member: Member, edition: Edition, words: Words) -> Iterator[Row]:
    """Every key that was given, in the member or among the project's defaults."""
    first, unlisted = member.sections[0], {*size_keys(member, words), *SECTION_KEYS}
    # A key that goes by its symbol takes the edition's own.
    renamed = {key: symbol.replace("_", "") for key, symbol in edition.symbols.items() if words.keys.get(key) == key}
    spell = _Speller(member.type.model, first.units, words, renamed)
    shared = {
        key: value
        for key, value in first.written.items()
        if key not in unlisted and all(section.written.get(key) == value for section in member.sections)
    }
    rest = dict(shared)
    for title, keys in words.rows:
        if own := {key: rest.pop(key) for key in keys if key in rest}:
            yield title, spell.several(own, title)
    for key, value in rest.items():
        if isinstance(value, Mapping) and spell.has_names(key) and all(isinstance(v, Mapping) for v in value.values()):
            for name, item in value.items():
                yield f"{words.key(key)}: {words.section(str(name))}", spell.several(item, parent=key)
        else:
            yield words.key(key), spell.value(key, value)
    for section in member.sections:
        if own := {key: value for key, value in section.written.items() if key not in unlisted and key not in shared}:
            yield words.section(section.name), spell.several(own)
    if (seismic := first.model.seismic) and (stated := seismic.model_dump(exclude_none=True)):
        if seismic.omega and seismic.omega.x == seismic.omega.y:
            stated["omega"] = seismic.omega.x
        written = {key: str(value).lower() if isinstance(value, bool) else value for key, value in stated.items()}
        yield words.key("seismic"), spell.several(written, parent="seismic")
    if "elements" in member.written:
        more = len(member.elements) - _MOST_ELEMENTS
        tail = f" {labels(words.lang)['and_more'].format(count=more)}" if more > 0 else ""
        yield words.key("elements"), ", ".join(member.elements[:_MOST_ELEMENTS]) + tail
    options = dict.fromkeys(pair for section in member.sections for pair in section.options.items())
    if chosen := [option_text(edition, name, choice, words) for name, choice in options]:
        yield words.key("options"), "; ".join(chosen)
    if "note" in member.written:
        yield words.key("note"), str(member.written["note"])


def option_text(edition: Edition, name: str, choice: str, words: Words) -> str:
    option = edition.options.get(edition.resolve(name))
    if option is None:
        return f"{name}: {choice}"
    method = option.methods.get(choice)
    return f"{option.title.get(words.lang)}: {method.get(words.lang) if method else words.choice(name, choice)}"


def assumptions(member: MemberResult, words: Words, prose: Callable[[str], str]) -> tuple[str, list[str]]:
    """The plain defaults as one list, and the other assumptions as sentences."""
    defaults, sentences = [], []
    for text in member.assumption_texts:
        if found := _DEFAULT.fullmatch(text.en):
            defaults.append(f"{lowered(words.key(found[1]))}: {unit_text(words.choice(found[1], found[2]))}")
        else:
            sentences.append(prose(text.get(words.lang)))
    return "; ".join(defaults), sentences


class _Speller:
    def __init__(self, model: type[BaseModel], system: str, words: Words, renamed: Mapping[str, str]) -> None:
        self.model, self.system, self.words, self.renamed = model, system, words, renamed

    def several(self, written: Mapping[str, Any], title: str = "", parent: str = "") -> str:
        parts = []
        for key, value in written.items():
            path = f"{parent}.{key}" if parent else key
            label = self.words.inner_key(path) if parent else self.renamed.get(key) or self.words.key(path)
            text = self.value(path, value)
            text = f"({text})" if isinstance(value, Mapping) and len(written) > 1 else text
            is_plain = label == title or (parent and key == "bars") or key in self.words.unlabelled
            is_word = text != str(value) and text[:1].isalpha()
            parts.append(text if is_plain else f"{lowered(label)}{':' * is_word} {text}")
        return ", ".join(parts)

    def value(self, path: str, value: Any) -> str:
        types = _types_at(self.model, path)
        unit = next((each.unit for each in types if isinstance(each, Measure)), "")
        unit = unit and unit_text(units.display_unit(unit, self.system))
        if isinstance(value, Mapping) and self.has_names(path):
            return "; ".join(f"{name} {self._named(path, item)}" for name, item in value.items())
        if isinstance(value, Mapping):
            return self.several(value, parent=path)
        if value == []:
            return "–"
        if isinstance(value, list):
            items = [self._item(path, item) for item in value]
            is_bare = all(_BARE_NUMBER.fullmatch(each) for item in items for each in item.strip("()").split(", "))
            return ", ".join(items) + (f" {unit}" if unit and is_bare else "")
        text = str(value)
        if _BARE_NUMBER.fullmatch(text):
            return f"{text} {unit}".replace(" °", "°") if unit else self.words.choice(path, text)
        # A length from an analysis model has all the digits of a computer.
        return self.words.choice(path, _LONG_NUMBER.sub(lambda found: number(float(found[0]), 5), text))

    def has_names(self, path: str) -> bool:
        """Whether the user names the keys under a path."""
        return any(get_origin(each) is dict for each in _types_at(self.model, path))

    def _named(self, path: str, item: Any) -> str:
        """One of several that the user names, such as a strip."""
        return f"({self.several(item, parent=path)})" if isinstance(item, Mapping) else self.value(path, item)

    def _item(self, path: str, item: Any) -> str:
        if isinstance(item, list):
            return f"({', '.join(map(str, item))})"
        return f"({self.value(path, item)})" if isinstance(item, Mapping) else self.words.choice(path, str(item))


@cache
def _types_at(model: type[BaseModel], path: str) -> list[Any]:
    """Every type and validator that the field at a path names."""
    key, _, rest = path.partition(".")
    field = model.model_fields.get(key)
    parts = list(_parts((field.annotation, *field.metadata) if field else ()))
    inner = (part for part in parts if isinstance(part, type) and not get_args(part) and issubclass(part, BaseModel))
    return [found for part in inner for found in _types_at(part, rest)] if rest else parts


def _parts(annotations: tuple[Any, ...]) -> Iterator[Any]:
    for annotation in annotations:
        yield annotation
        yield from _parts(get_args(annotation))
