"""Input errors in the user's language. They are raised in English, and looked up in a catalogue when shown."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from rcrules.errors import Problem
from rcrules.files.documents import read_document
from rcrules.text import LANGUAGES, Text

# Matching takes more than linear time, and a longer message is nearly all the user's own text.
_LONGEST = 2000
_SLOT = re.compile(r"\{(\d)(\*?)\}")
_WHOLE = ("messages", "libraries")
_INNER = (*_WHOLE, "phrases", "places", "endings")


class _Template(NamedTuple):
    pieces: list[str]  # the English between the values
    translation: str

    def values_in(self, text: str, before: str = "") -> tuple[str, ...] | None:
        if not all(piece in text for piece in self.pieces):
            return None
        # Of two values side by side, the second is an ending, which is taken off first.
        pattern = "(.*?)".join(map(re.escape, self.pieces)).replace("(.*?)(.*?)", "(.*?)()")
        found = re.fullmatch(before + pattern, text, re.DOTALL)
        return found.groups() if found else None

    def filled(self, values: tuple[str, ...], lang: str) -> str:
        def value(slot: re.Match[str]) -> str:
            text = values[int(slot[1]) - 1]
            return (_looked_up(text.strip(), _INNER, lang) or text) if slot[2] else text

        return _SLOT.sub(value, self.translation)


def problem_in(problem: Problem, lang: str) -> str:
    return str(translated(problem, lang))


def translated(problem: Problem, lang: str) -> Problem:
    """What the catalogue lacks stays in English. The file, the key and the user's text stay as they are."""
    return replace(
        problem,
        message=message_in(problem.message, lang),
        place=place_in(problem.place, lang),
        subject=_looked_up(problem.subject, ("subjects",), lang) or problem.subject,
    )


def message_in(message: str, lang: str) -> str:
    return _looked_up(message, _WHOLE, lang) or message


def place_text(place: str) -> Text:
    """For a warning, which has every language."""
    return Text(*(place_in(place, lang) for lang in LANGUAGES))


def place_in(place: str, lang: str) -> str:
    return _looked_up(place, ("places",), lang) or place


@cache
def catalogue(lang: str) -> dict[str, dict[str, str]]:
    """By group, each English template with its translation. English has none."""
    path = Path(__file__).with_name(f"messages.{lang}.yaml")
    return dict(read_document(path.read_bytes(), path.name).data) if lang.isalpha() and path.is_file() else {}


def _looked_up(text: str, groups: tuple[str, ...], lang: str) -> str | None:
    if not text or len(text) > _LONGEST:
        return None
    for ending in _templates(("endings",), lang) if "messages" in groups else ():
        if (values := ending.values_in(text, r"(.*\S) ?")) and (start := _looked_up(values[0], groups, lang)):
            return start + ending.filled(values[1:], lang)
    for template in _templates(groups, lang):
        if (values := template.values_in(text)) is not None:
            return template.filled(values, lang)
    return None


@cache
def _templates(groups: Iterable[str], lang: str) -> list[_Template]:
    """Those with the most words of their own come first, since a general one may match too."""
    entries = (entry for group in groups for entry in catalogue(lang).get(group, {}).items())
    templates = (_Template(english.split("{}"), translation) for english, translation in entries)
    return sorted(templates, key=lambda each: -sum(map(len, each.pieces)))
