"""What a column of a schedule holds, from its header."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from rcrules.files.stated_units import looks_like_unit
from rcrules.files.table_values import is_error
from rcrules.inputs.schedules.vocabulary import (
    FORCE,
    fold,
    is_factored,
    is_group,
    key_named,
    own_words,
    usual_first,
    waived_name,
)
from rcrules.inputs.typed_loads import is_load_case
from rcrules.notation import zone_of
from rcrules.units import parse_unit

_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_OPEN_KEYS = re.compile(r"(waive|options|uniform|fyt?)\.(\S+)|(loads)\.(\w+)\.(\w+)")
_LENGTHS = ("span", "spans", "clear_span", "long_span", "length", "height")
_LONGEST = 80


class Column(NamedTuple):
    path: tuple[str, ...]
    unit: str = ""
    section: str = ""  # where a header names one, as in Hoop(End)
    factored: bool = False


class _Part(NamedTuple):
    text: str
    bracketed: bool


def is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except ValueError:
        return False
    return bool(text) and not text.isdigit()


@cache
def column_of(header: tuple[str, ...], member_type: str) -> Column | None:
    """`header` holds the texts over a column, from the top: a key, with perhaps a section, load case or unit."""
    if sum(map(len, header)) > _LONGEST or any(text.startswith(("#", "＃")) for text in header):
        return None
    for parts in _readings(header):
        if len(parts) == 2 and key_named(parts[0].text, member_type) == ("waive",):
            return Column(("waive", waived_name(parts[1].text)))
        for position in sorted(range(len(parts)), key=lambda i: (parts[i].bracketed, -i)):
            others = parts[:position] + parts[position + 1 :]
            if found := _column(parts[position].text, others, member_type):
                return found
    return None


def is_left_out(header: tuple[str, ...]) -> bool:
    """A header that has become an error value, such as #REF!, is not one that the user has marked."""
    return any(text.startswith(("#", "＃", "_")) for text in header) and not any(map(is_error, header))


def unknown_unit(header: tuple[str, ...], member_type: str) -> str:
    """The unit that alone keeps a header from being read, if one does."""
    for parts in _readings(header):
        for part in parts:
            rest = tuple(other.text for other in parts if other is not part)
            if looks_like_unit(part.text) and not is_unit(part.text) and rest and column_of(rest, member_type):
                return part.text
    return ""


def has_meaning(text: str) -> bool:
    return any(column_of((text,), name) for name in usual_first())


@cache
def may_mean(header: tuple[str, ...], key: str) -> bool:
    """Whether it holds a word for a key that every member has. That shows without loading any member type."""
    readings = _readings(header) if sum(map(len, header)) <= _LONGEST else ()
    return any(fold(part.text) in own_words(key) for parts in readings for part in parts)


def _readings(header: tuple[str, ...]) -> Iterator[list[_Part]]:
    """Ways to cut a header into parts, the most literal first."""
    plain: list[str] = []
    bracketed: list[_Part] = []
    for text in (unicodedata.normalize("NFKC", text) for text in header):
        if _BRACKETED.search(text) and zone_of(text):
            plain.append(text)
        else:
            bracketed += [_Part(inner.strip(), True) for inner in _BRACKETED.findall(text) if inner.strip()]
            plain += filter(None, [_BRACKETED.sub(" ", text).strip()])
    cuts = [[" ".join(plain)], plain, [" ".join(plain[:-1]), *plain[-1:]]]
    for i, text in enumerate(plain):
        for gap in re.finditer(r"[\s_.,:]+", text):
            cuts.append([*plain[:i], text[: gap.start()], text[gap.end() :], *plain[i + 1 :]])
    for cut in cuts:
        yield [*(_Part(text, False) for text in cut if text), *bracketed]


def _column(name: str, others: list[_Part], member_type: str) -> Column | None:
    if opened := _OPEN_KEYS.fullmatch(name):
        key: tuple[str, ...] | None = tuple(filter(None, opened.groups()))
    else:
        key = key_named(name, member_type)
    if key is None or (others and name == "m"):
        return None
    found = Column(key, factored=is_factored(name))
    for text, bracketed in others:
        # A capital M beside I and J is the middle of the span, not a metre, unless it follows a member's length.
        if is_unit(text) and (text != "M" or key[0] in _LENGTHS):
            if found.unit and parse_unit(found.unit) != parse_unit(text):
                return None
            found = found._replace(unit=text)
        elif found.path[0] == FORCE and not found.factored and is_load_case(text):
            found = found._replace(path=("loads", text, key[1]))
        elif zone_of(text) and not found.section:
            found = found._replace(section=text)
        elif key_named(text, member_type) != key and (bracketed or not is_group(text)):
            return None
    return found
