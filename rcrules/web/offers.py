"""What would pass, as edits that a click makes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rcrules.suggestions import rewritten, suggest
from rcrules.suggestions.changes import changes_of, kinds_of_change
from rcrules.web.changes import Change
from rcrules.web.plain import Keys, plain
from rcrules.web.wording import Speaker
from rcrules.web.workspace import Checked


class Offer(NamedTuple):
    words: str
    section: str
    checks: list[str]
    edits: list[tuple[Keys, str]]


def offers(checked: Checked, say: Speaker) -> Iterator[Offer]:
    suggest(checked.result)
    outcome = checked.result.members[0]
    member, kind = replace(outcome.member, written=checked.written, sections=[]), outcome.type
    for section in outcome.member.sections:
        solved: dict[str, tuple[str, dict[str, None]]] = {}
        for check in outcome.binding:
            if check.section == section.name and check.suggestion_text:
                text = check.suggestion_text.get(say.lang)
                solved.setdefault(check.suggestion, (text, {}))[1][check.rule.title.get(say.lang)] = None
        tried = {each.words: each for way in kinds_of_change(kind) if solved for each in changes_of(way, section)}
        for suggestion, (text, titles) in solved.items():
            # A change that has a drawback is followed by it, after a comma.
            if words := max((each for each in tried if f"{suggestion},".startswith(f"{each},")), key=len, default=""):
                edits = list(Change(checked.written, plain(rewritten(member, section, tried[words]))).edits())
                yield Offer(
                    say.suggestion(checked.result, kind, text), say.section(kind, section.name), [*titles], edits
                )
