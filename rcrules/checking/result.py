"""The result of checking a project under one edition, as data. `rcrules.Result` adds its reports."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rcrules.checking.request import Request
from rcrules.engine.missing import Missing, missing_inputs
from rcrules.engine.results import MemberResult, verdict_of
from rcrules.engine.waivers import waived_failures
from rcrules.errors import suggestion
from rcrules.inputs.project import Project
from rcrules.rulebook import replacements
from rcrules.rulebook.rules import Edition, weakest
from rcrules.text import Text
from rcrules.version import __version__

FORMAT = 1
_PARTIAL = Text(
    "Only {checked} of {total} members of the project are checked. The verdict says nothing of the others.",
    "프로젝트의 부재 {total}개 중 {checked}개만 검토했습니다. 나머지 부재는 판정에 포함되지 않습니다.",
)


@dataclass(eq=False, repr=False)
class ProjectResult:
    members: list[MemberResult]
    # These serve the reports and are not public.
    rules: Edition
    source: Project
    request: Request
    options: Mapping[str, str]
    caveats: list[Text]
    has_suggestions: bool = False

    @property
    def edition(self) -> str:
        return self.rules.id

    @property
    def units(self) -> str:
        return self.source.settings.units

    @property
    def status(self) -> str:
        return verdict_of({member.status for member in self.members})

    @property
    def evidence(self) -> str:
        return weakest({member.evidence for member in self.members})

    @cached_property
    def missing(self) -> list[Missing]:
        """What is not checked, grouped by the input to give."""
        return missing_inputs(self.members)

    @property
    def warning_texts(self) -> list[Text]:
        partial = [_PARTIAL.format(checked=len(self.members), total=len(self.source.members))]
        return [
            *(partial if self.left_out else []),
            *self.caveats,
            *waived_failures(self.members),
            *self.source.warnings,
        ]

    @property
    def left_out(self) -> list[str]:
        """The ids of the project's members that were not picked."""
        checked = {member.id for member in self.members}
        return [member.id for member in self.source.members if member.id not in checked]

    @property
    def warnings(self) -> list[str]:
        return [text.en for text in self.warning_texts]

    @property
    def audit(self) -> dict[str, Any]:
        return {
            "rcrules": __version__,
            "rules_sha256": self.rules.sha256,
            "packs": list(self.rules.packs),
            "options": dict(self.options),
            "inputs": self.source.inputs(),
        }

    def member(self, member_id: str) -> MemberResult:
        for member in self.members:
            if member.id == member_id:
                return member
        raise KeyError(f"no member '{member_id}'{suggestion(member_id, (member.id for member in self.members))}")

    def to_dict(self, steps: bool = True) -> dict[str, Any]:
        return self.heading() | {"members": [member.to_dict(steps) for member in self.members]}

    def heading(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "project": self.source.name,
            "edition": self.edition,
            "units": self.units,
            "status": self.status,
            "evidence": self.evidence,
            "warnings": self.warnings,
            "missing": [each.to_dict() for each in self.missing],
            "replaced": [replacements.as_dict(each) for each in replacements.by_users(self.rules)],
            "audit": self.audit,
            **({"left_out": self.left_out} if self.left_out else {}),
            **({"model": self.source.coverage.to_dict()} if self.source.coverage else {}),
        }
