"""The words of schedules, in English and Korean."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from rcrules.files.documents import read_document
from rcrules.members import MEMBER_TYPES
from rcrules.members.own_files import own_file
from rcrules.validation import nested_keys

FORCE = "force"  # starts the path of a force that is not tied to a load case: (FORCE, "M")
# With these a schedule says "none".
DASHES = frozenset(("-", "--", "–", "—", "―", "−", "－", "ㅡ", "없음"))


def fold(text: str) -> str:
    """Without case, spaces or punctuation. A sign stays, because M+ and M- are not M."""
    plain = unicodedata.normalize("NFKC", text).casefold()
    return re.sub(r"[^\w+\-]|_|(?<=\w)-(?=\w)", "", plain)


@cache
def words() -> Any:
    path = Path(__file__).with_name("words.yaml")
    return read_document(path.read_bytes(), path.name).data


@cache
def usual_first() -> list[str]:
    """The member types, in an order that lets a search of their keys load few of them."""
    return sorted(MEMBER_TYPES, key=lambda name: int(own_file(name, "schedule").get("sheet_number", 99)))


def key_words(member_type: str) -> dict[str, str]:
    """The words for each key. A type's own come last, so they win where a word could mean two keys."""
    shared, own = words()["keys"], own_file(member_type, "schedule").get("keys", {})
    return shared | {key: f"{others} {shared.get(key, '')}" for key, others in own.items()}


@cache
def _values(key: str) -> dict[str, str]:
    tables = (words(), *(own_file(name, "schedule") for name in MEMBER_TYPES))
    return {word: value for table in tables for word, value in table.get("values", {}).get(key, {}).items()}


def _by_word(table: Mapping[str, str]) -> dict[str, str]:
    return {fold(word): key for key, others in table.items() for word in (key, *others.split())}


@cache
def type_named(text: str) -> str | None:
    """The member type that a cell or a sheet's name stands for."""
    plain = re.sub("|".join(words()["sheet_words"].split()), "", fold(text))
    names = _by_word({name: own_file(name, "schedule")["called"] for name in MEMBER_TYPES})
    return names.get(fold(text)) or names.get(plain)


def is_group(text: str) -> bool:
    return fold(text) in words()["groups"].split()


def waived_name(text: str) -> str:
    """The subject or the check's id that a header or a cell names."""
    return words()["subjects"].get(fold(text), text.strip().casefold())


def value_meant(key: str, text: str) -> str:
    return _values(key).get(fold(text), text) if not text.isascii() else text


def key_named(text: str, member_type: str) -> tuple[str, ...] | None:
    """The key path that a header stands for. Letter case tells T (torsion) from t, and D (depth) from d."""
    exact, folded = _index(member_type)
    return exact.get(text.strip()) or folded.get(fold(text))


@cache
def own_words(key: str) -> set[str]:
    """The folded words for a key that every member type has, such as `id`."""
    return {fold(word) for word in (key, *words()["own"][key].split())}


def known_headers(member_type: str) -> list[str]:
    return list(_index(member_type)[0])


def is_factored(text: str) -> bool:
    return fold(text) in map(fold, words()["factored_forces"])


@cache
def _index(name: str) -> tuple[dict[str, tuple[str, ...]], dict[str, tuple[str, ...]]]:
    member_type, table = MEMBER_TYPES[name], words()
    keys = {".".join(path): path for path in nested_keys(member_type.model)}
    forces = {key: (FORCE, key) for key in member_type.components}
    exact = {**{key: (key,) for key in table["own"]}, **keys, **forces}
    exact |= {word: forces[key] for word, key in table["factored_forces"].items() if key in forces}
    folded: dict[str, tuple[str, ...]] = {word: (key,) for word, key in _by_word(table["own"]).items()}
    folded |= {word: forces[key] for word, key in _by_word(table["forces"]).items() if key in forces}
    for key, others in key_words(name).items():
        if key in keys:
            folded |= dict.fromkeys(map(fold, others.split()), keys[key])
    folded |= {fold(word): path for word, path in exact.items()}
    folded.pop("t", None)
    if "h" in keys:
        exact["D"] = keys["h"]
    if thickness := keys.get("thickness") or (keys.get("h") if "b" not in keys else None):
        exact["t"] = thickness
    return exact, folded
