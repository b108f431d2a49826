"""What keeps members from a verdict, grouped by the input that would settle it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from rcrules.engine.results import MemberResult
from rcrules.text import Text

_GIVE = Text("give `{key}` for {members}", "{members}에 `{key}`을(를) 입력하십시오")
_NO_INPUT = Text("{title}, in {members}: {reason}", "{members}의 {title}: {reason}")


@dataclass(frozen=True)
class Missing:
    """`key` is None where no input would settle the checks."""

    key: str | None
    type: str
    members: tuple[str, ...]
    checks: tuple[str, ...]
    text: Text = field(repr=False)  # not public

    @property
    def message(self) -> str:
        return self.text.en

    def to_dict(self) -> dict[str, Any]:
        lists = {"members": list(self.members), "checks": list(self.checks)}
        return {"key": self.key, "type": self.type, "message": self.message, **lists}


def missing_inputs(members: Sequence[MemberResult]) -> list[Missing]:
    """Inputs come first, and those that most members lack before the others."""
    groups: dict[tuple[str, str | Text], tuple[dict[str, MemberResult], dict[str, Text]]] = {}
    for member in members:
        for entry in member.binding if "not_checked" in member.statuses else ():
            if entry.status == "not_checked":
                for cause in entry.missing or (entry.reason_text or Text(""),):
                    lacking, checks = groups.setdefault((member.type, cause), ({}, {}))
                    lacking[member.id], checks[entry.id] = member, entry.rule.title
    found = [_missing(cause, list(lacking.values()), checks) for (_, cause), (lacking, checks) in groups.items()]
    return sorted(found, key=lambda each: (each.key is None, -len(each.members), each.message))


def _missing(cause: str | Text, members: list[MemberResult], checks: dict[str, Text]) -> Missing:
    count, kind, ids = len(members), members[0].member.type, sorted(checks)
    counted = Text(f"{count:,} {kind.title.en.lower()}{'s' * (count > 1)}", f"{kind.title.get('ko')} {count:,}개")
    if isinstance(cause, Text):
        titles = Text.join(", ", [checks[name] for name in ids])
        key, text = None, _NO_INPUT.format(title=titles, members=counted, reason=cause)
    else:
        key, text = cause, _GIVE.format(key=cause, members=counted)
    return Missing(key, kind.name, tuple(member.id for member in members), tuple(ids), text)
