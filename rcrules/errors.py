"""Errors that name their place and cause."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong, and where."""

    message: str
    file: str = ""
    place: str = ""  # "line 12" or "sheet Beams, cell C7"
    subject: str = ""  # "member G1" or "rule phi_shear"
    field: str = ""

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place, self.subject, self.field) if part)
        return f"{where}: {self.message}" if where else self.message


class RcrulesError(Exception):
    """Every problem that one run found."""

    def __init__(self, problems: str | Problem | Iterable[Problem]) -> None:
        if isinstance(problems, str):
            problems = Problem(problems)
        self.problems = [problems] if isinstance(problems, Problem) else list(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))


class InputError(RcrulesError):
    """A project, schedule, force table or argument cannot be used."""


class RuleError(RcrulesError):
    """An edition or rule file cannot be used."""


def suggestion(word: str, known: Iterable[str]) -> str:
    """Return "; did you mean 'x'?" for the nearest known word, or nothing."""
    by_folded = {name.casefold(): name for name in sorted(known)}
    nearest = difflib.get_close_matches(word.casefold(), by_folded, n=1)
    return f"; did you mean '{by_folded[nearest[0]]}'?" if nearest else ""
