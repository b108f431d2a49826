"""Messages as a report prints them: titles and words in the place of the program's names."""

from __future__ import annotations

import re
from functools import cached_property
from typing import NamedTuple

from rcrules.engine.results import CheckResult, MemberResult
from rcrules.members.catalogue import catalogue
from rcrules.reporting.labels import clause_in, labels
from rcrules.reporting.sheets.check_entry import Entry
from rcrules.reporting.words import lowered, words_of
from rcrules.rulebook.replacements import by_users
from rcrules.rulebook.rules import Edition, Replacement

_CHECK_ID = re.compile(r"`?\b([a-z_]+\.[a-z_0-9]+)\b`?", re.ASCII)


class Replaced(NamedTuple):
    """A built-in rule that a user's edition replaces or removes."""

    name: str
    member_type: str
    title: str
    clause: str
    change: str

    @property
    def text(self) -> str:
        return f"{self.title} ({self.clause}): {self.change}" if self.clause else f"{self.title}: {self.change}"


class Wording:
    def __init__(self, edition: Edition, lang: str) -> None:
        self.edition, self.lang = edition, lang
        self._titles: dict[str, dict[str, str]] = {}

    @cached_property
    def replaced(self) -> list[Replaced]:
        return list(map(self._replaced, by_users(self.edition)))

    def prose(self, member_type: str, text: str, asked: tuple[str, ...] = ()) -> str:
        """`asked` holds the keys that the user is asked to give, which stay as they are typed."""
        text = (
            words_of(member_type, self.lang).prose(text, asked, self._titles_of(member_type)) if "`" in text else text
        )
        return _CHECK_ID.sub(self._check_title, text)

    def entry(self, member: MemberResult, check: CheckResult, entry: Entry) -> Entry:
        """A waiver's reason is the user's own text."""
        kind, asked = member.type, check.missing
        return entry._replace(
            clause=clause_in(entry.clause, self.lang),
            reason=entry.reason if check.status == "waived" else self.prose(kind, entry.reason, asked),
            note=self.prose(kind, entry.note, asked + check.stood_in_for),
            suggestion=words_of(kind, self.lang).change(self.prose(kind, entry.suggestion)),
        )

    def _check_title(self, found: re.Match[str]) -> str:
        check = self.edition.checks.get(found[1])
        return lowered(check.title.get(self.lang)) if check else found[0]

    def _titles_of(self, member_type: str) -> dict[str, str]:
        if member_type not in self._titles:
            quantities = self.edition.quantities
            own = (quantities[name] for name in quantities if name.rpartition(".")[0] in ("", member_type))
            rules = (*own, *self.edition.options.values())
            titles = {name: term.title for name, term in catalogue().terms.get(member_type, {}).items()}
            titles |= {rule.short_name: rule.title for rule in rules if rule.member_type in ("", member_type)}
            self._titles[member_type] = {name: lowered(title.get(self.lang)) for name, title in titles.items()}
        return self._titles[member_type]

    def _replaced(self, each: Replacement) -> Replaced:
        old, new, words = each.old, each.new, labels(self.lang)
        change = words["replaced_by" if new else "removed_by"].format(by=(new and str(new.citation)) or each.by)
        return Replaced(old.written_name, old.member_type, old.title.get(self.lang), str(old.citation), change)
