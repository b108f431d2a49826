"""The lists before the sheets, in the sheets' own words."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rcrules.checking.result import ProjectResult
from rcrules.reporting.calculation.inputs import option_text
from rcrules.reporting.sheets import summary
from rcrules.reporting.sheets.check_entry import Entry
from rcrules.reporting.wording import Wording
from rcrules.reporting.words import words_of
from rcrules.rulebook.rules import ANY_METHOD

# Of a longer list of failures, the worst members' worst are kept. The sheets have them all.
_MOST_FAILURES = 200


def in_words(result: ProjectResult, content: Mapping[str, Any], wording: Wording) -> dict[str, Any]:
    """An entry of these lists leads to its member's sheet."""
    members = {summary.anchor_of(position): member for position, member in enumerate(result.members)}

    def worded(entry: Entry) -> Entry:
        anchor, _, number = entry.anchor.partition("c")
        return wording.entry(members[anchor], members[anchor].checks[int(number)], entry)._replace(anchor=anchor)

    def brief(entries: list[Entry]) -> list[Entry]:
        if len(entries) > _MOST_FAILURES:
            by_ratio = sorted(entries, key=lambda entry: float(entry.ratio.replace("-", "inf", entry.ratio == "-")))
            worst: dict[str, Entry] = {}
            for entry in reversed(by_ratio):
                worst.setdefault(entry.member, entry)
            entries = list(worst.values())[:_MOST_FAILURES]
        return list(map(worded, entries))

    def leading(named: list[tuple[str, str]]) -> list[tuple[str, str]]:
        return [(name, anchor.partition("c")[0]) for name, anchor in named]

    found: dict[str, Any] = {key: brief(content[key]) for key in ("failures", "advice")}
    for key in ("unchecked", "waivers"):
        found[key] = [summary.Group(worded(group.first), leading(group.members)) for group in content[key]]
    words = words_of("", wording.lang)
    pinned = ((name, choice) for name, choice in result.options.items() if choice != ANY_METHOD)
    return found | {
        "has_more_failures": len(found["failures"]) < len(content["failures"]),
        "options": [option_text(result.rules, name, choice, words) for name, choice in pinned],
    }
