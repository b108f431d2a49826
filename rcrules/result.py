"""The result of checking a project under one edition."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rcrules.engine.results import MemberResult, verdict_of
from rcrules.errors import suggestion
from rcrules.inputs.project import Project
from rcrules.rulebook.rules import Edition, weakest
from rcrules.text import Text
from rcrules.version import __version__

if TYPE_CHECKING:
    from rcrules.checking import Request

FORMAT = 1


@dataclass(eq=False, repr=False)
class Result:
    members: list[MemberResult]
    # These serve the reports and are not public.
    rules: Edition
    source: Project
    request: Request
    options: Mapping[str, str]
    caveats: list[Text]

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

    @property
    def warning_texts(self) -> list[Text]:
        return [*self.caveats, *self.source.warnings]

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
        return {
            "format": FORMAT,
            "project": self.source.name,
            "edition": self.edition,
            "units": self.units,
            "status": self.status,
            "evidence": self.evidence,
            "warnings": self.warnings,
            "audit": self.audit,
            "members": [member.to_dict(steps) for member in self.members],
        }

    def write(self, path: str | PathLike[str], *, lang: str = "en") -> None:
        """Write a report in the format that the file's extension names."""
        from rcrules.reporting import Style, write_report

        write_report(self, Path(path), None, Style(lang=lang))

    def __repr__(self) -> str:
        return f"<Result {self.status}: {len(self.members)} members under {self.edition}>"
