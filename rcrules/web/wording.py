"""The page's words in one language. All that it takes from the calculation sheet comes through here."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path

from markupsafe import Markup, escape

from rcrules.checking.result import ProjectResult
from rcrules.errors import Problem
from rcrules.files.documents import read_document
from rcrules.inputs.translation import place_in, translated
from rcrules.members import MEMBER_TYPES
from rcrules.members.catalogue import catalogue
from rcrules.reporting.calculation.fragment import sheet_html
from rcrules.reporting.labels import labels
from rcrules.reporting.wording import Wording
from rcrules.reporting.words import words_of
from rcrules.text import LANGUAGES
from rcrules.web.changes import split
from rcrules.web.messages import BY_ENGLISH
from rcrules.web.plain import Keys


@cache
def page_labels(lang: str) -> dict[str, str]:
    path = Path(__file__).with_name("labels.yaml")
    own = read_document(path.read_bytes(), path.name).data
    return labels(lang) | {key: words[LANGUAGES.index(lang)] for key, words in own.items()}


def prose(text: str) -> Markup:
    """A message, in which backticks mark the names of keys."""
    parts = text.split("`")
    return Markup("").join(Markup("<code>%s</code>") % each if i % 2 else escape(each) for i, each in enumerate(parts))


class Speaker:
    def __init__(self, lang: str) -> None:
        self.lang, self.labels = lang, page_labels(lang)

    def problem(self, problem: Problem) -> str:
        """Every input error on the page is worded here."""
        own, worded = BY_ENGLISH.get(problem.message), translated(problem, self.lang)
        return str(replace(worded, message=own.get(self.lang)) if own else worded)

    def place(self, place: str) -> str:
        return place_in(place, self.lang)

    def sheet(self, result: ProjectResult, *, with_steps: bool) -> Markup:
        return Markup(sheet_html(result, result.members[0].id, self.lang, with_steps=with_steps))

    def suggestion(self, result: ProjectResult, member_type: str, text: str) -> str:
        return words_of(member_type, self.lang).change(Wording(result.rules, self.lang).prose(member_type, text))

    def key(self, member_type: str, dotted: str) -> str:
        words, (parent, _, last) = words_of(member_type, self.lang), dotted.rpartition(".")
        if parent:
            inner = words.case(last) if parent in ("uniform", "loads") else words.inner_key(dotted)
            return f"{self.key(member_type, parent)} {inner}"
        term = catalogue().terms.get(member_type, {}).get(dotted)
        title = term.title.get(self.lang) if term else dotted
        return words.keys.get(dotted) or self.labels.get(f"key_{dotted}", title)

    def path(self, member_type: str, path: Keys) -> str:
        prefix, keys = split(path)
        section = [self.section(member_type, name) for name in prefix[1:]]
        return ", ".join([*section, self.key(member_type, ".".join(keys))] if keys else section)

    def default(self, path: Keys) -> str:
        """A key under `defaults`, which may lie under a member type."""
        if len(path) > 1 and path[0] in MEMBER_TYPES:
            return f"{MEMBER_TYPES[path[0]].title.get(self.lang)}: {self.key(path[0], '.'.join(path[1:]))}"
        return self.key("", ".".join(path))

    def choice(self, member_type: str, dotted: str, word: str) -> str:
        return words_of(member_type, self.lang).choice(dotted, word)

    def choices(self, member_type: str, dotted: str, words: Iterable[str]) -> list[tuple[str, str]]:
        return [(word, self.choice(member_type, dotted, word)) for word in words]

    def section(self, member_type: str, name: str) -> str:
        return words_of(member_type, self.lang).section(name)

    def case(self, name: str) -> str:
        return words_of("", self.lang).case(name)
