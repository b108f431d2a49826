"""A member's keys, choices, parts and places in words. They are kept with each member type, in its sheet.yaml."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from functools import cache
from typing import Any

from rcrules.members import MEMBER_TYPES
from rcrules.members.catalogue import catalogue
from rcrules.members.own_files import optional_file
from rcrules.notation import zone_of
from rcrules.reporting.labels import labels
from rcrules.text import LANGUAGES

_CODE = re.compile(r"`([^`]+)`")
_CHANGED_KEY = re.compile(r"(?<![^ ])([a-z][a-z_.]*): ")
_UNNAMED = re.compile(r"(factored|service) (\d+)")
_NUMBERED = re.compile(r"(element|node|station|span) (\S+)(?: (.+))?")


class Words:
    """What has no words is printed as it was written."""

    def __init__(self, member_type: str, lang: str) -> None:
        common, own = (optional_file(folder, "sheet") for folder in ("", member_type))
        self.lang, position = lang, LANGUAGES.index(lang)

        def merged(group: str) -> dict[str, Any]:
            return {**common.get(group, {}), **own.get(group, {})}

        def worded(pairs: Mapping[str, Any]) -> dict[str, str]:
            return {key: pair[position] for key, pair in pairs.items()}

        self.keys, self.parts, self.cases = (worded(merged(group)) for group in ("keys", "parts", "cases"))
        # A key that formulas read has a title there.
        fields = MEMBER_TYPES[member_type].model.model_fields if member_type else {}
        for name, term in catalogue().terms[member_type].items():
            for key in (name, *term.give[:1]):
                if (
                    key.partition(".")[0] in fields
                    and (key == name or "." in key)
                    and f"*.{key.rpartition('.')[2]}" not in self.keys
                ):
                    self.keys.setdefault(key, term.title.get(lang))
        self.zones = worded(merged("zones"))
        self.choices = {
            key: worded({**common["choices"].get(key, {}), **own.get("choices", {}).get(key, {})})
            for key in merged("choices")
        }
        self.rows: list[tuple[str, list[str]]] = [
            (row["title"][position], row["keys"]) for row in merged("rows").values()
        ]
        self.unlabelled: list[str] = common["unlabelled"]
        self.sizes: list[list[str]] = own.get("size", [])

    def key(self, path: str) -> str:
        """A nested key is named with its parent."""
        parent = path.rpartition(".")[0]
        if parent and path in self.keys:
            return f"{self.key(parent)} {self.keys[path]}"
        return self.keys.get(path, path)

    def inner_key(self, path: str) -> str:
        last = path.rpartition(".")[2]
        return self.keys.get(path) or self.keys.get(f"*.{last}") or self.keys.get(last, last)

    def choice(self, path: str, word: str) -> str:
        plain = "_".join(word.casefold().replace("-", " ").split())
        own = self.choices.get(path) or self.choices.get(path.rpartition(".")[2], {})
        return own.get(plain) or self.choices["*"].get(plain, word)

    def part(self, name: str) -> str:
        if whole := self.parts.get(name.replace(" ", "_")):
            return whole
        return " ".join(self.parts.get(word) or labels(self.lang).part(word) for word in name.split())

    def section(self, name: str) -> str:
        """A name in English is translated, if it says where the section is."""
        if self.lang == LANGUAGES[0] or not name or not name.isascii():
            return name
        if whole := self.zones.get(zone_of(name) or "") or self.parts.get(name.casefold()):
            return whole
        return " ".join(
            word if len(word) < 3 else self.zones.get(zone_of(word) or "", word) for word in name.split(" ")
        )

    def where(self, section: str, part: str) -> str:
        section = self.section(section)
        joiner = ", " if self.lang == LANGUAGES[0] or section[-1:].isascii() else " "
        return joiner.join(filter(None, (section, self.part(part))))

    def place(self, location: str) -> str:
        """Such as "element 101, station 0.35 m" or "span 2 first support"."""
        return ", ".join(map(self._piece, location.split(", "))) if location else ""

    def _piece(self, piece: str) -> str:
        if whole := self.parts.get(piece.replace(" ", "_")):
            return whole
        if _UNNAMED.fullmatch(piece):
            return self.combination(piece)
        if found := _NUMBERED.fullmatch(piece):
            return " ".join(
                filter(None, (self.parts[f"numbered_{found[1]}"].format(found[2]), self._piece(found[3] or "")))
            )
        return self.section(piece) if len(piece) > 1 else piece

    def combination(self, name: str) -> str:
        """A typed combination without a name is numbered."""
        found = _UNNAMED.fullmatch(name)
        return self.parts[f"numbered_{found[1]}"].format(found[2]) if found else name

    def case(self, name: str) -> str:
        kind = self.cases.get(name) or self.cases.get(name[:1], "")
        return f"{kind} {name}".strip()

    def prose(self, text: str, asked: Collection[str] = (), others: Mapping[str, str] | None = None) -> str:
        """Put words for the keys in backticks, but for those that the user is asked to give."""

        def worded(found: re.Match[str]) -> str:
            key, _, value = found[1].partition(": ")
            if key in asked:
                return found[0]
            if key in self.keys:
                words = self.key(key)
                starts = not text[: found.start()].strip() or text[: found.start()].endswith(". ")
                words = words if starts else lowered(words)
                return f"{words} {self.choice(key, value)}" if value else words
            choices = (own[key] for own in self.choices.values() if key in own)
            return (others or {}).get(key) or next(choices, found[0])

        return _CODE.sub(worded, text)

    def change(self, suggestion: str) -> str:
        """Such as "stirrups: 2-D10@200 → @150"."""

        def worded(found: re.Match[str]) -> str:
            parent, _, inner = found[1].rpartition(".")
            return f"{self.key(parent)} {self.inner_key(found[1])}: " if parent else f"{self.key(inner)}: "

        return _CHANGED_KEY.sub(worded, suggestion)


def lowered(words: str) -> str:
    """For the middle of a sentence. A symbol keeps its capital."""
    return words[0].lower() + words[1:] if re.match(r"[A-Z][a-z]{2}", words) else words


@cache
def words_of(member_type: str, lang: str) -> Words:
    return Words(member_type if member_type in MEMBER_TYPES else "", lang)
