"""What to tell a user about the built-in rules that their edition replaces, or shares a name with."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from rcrules.rulebook.rule_files import GROUPS
from rcrules.rulebook.rules import OWN, Edition, Replacement, Rule
from rcrules.text import Text

_UNDECLARED = Text(
    "{edition} replaces the built-in rule `{name}` ({title}). Add `replaces: true` if that is meant, or rename it.",
    "{edition}이(가) 내장 규정 `{name}`({title})을(를) 대체합니다. "
    "의도한 것이면 `replaces: true`를 추가하고, 아니면 이름을 바꾸십시오.",
)
_KEPT_APART = Text(
    "`{name}` is a built-in name too, and the built-in rules keep their own. To replace it, add `replaces: true`.",
    "`{name}`은(는) 내장 규정의 이름이기도 하며, 내장 규정은 그대로 적용됩니다. "
    "대체하려면 `replaces: true`를 추가하십시오.",
)


def by_users(edition: Edition) -> list[Replacement]:
    """The built-in rules that a user's editions and packs replace or remove."""
    return [each for each in edition.replacements if each.is_users]


def as_dict(replacement: Replacement) -> dict[str, Any]:
    old, new = replacement.old, replacement.new
    found = {"rule": (new or old).name, "title": old.title.en, "clause": str(old.citation), "by": replacement.by}
    return found | {"removed": new is None}


def undeclared(edition: Edition) -> Iterator[tuple[Rule, Text]]:
    for each in edition.replacements:
        if each.new and not each.is_declared and (each.is_users or edition.has_interface):
            yield each.new, _UNDECLARED.format(edition=each.by, name=each.new.name, title=each.old.title)


def kept_apart(edition: Edition) -> Iterator[tuple[Rule, Text]]:
    for group in GROUPS:
        for key, rule in getattr(edition, group).items():
            if key.endswith(OWN):
                yield rule, _KEPT_APART.format(name=rule.written_name)
