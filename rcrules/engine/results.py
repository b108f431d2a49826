"""The results of checks and members."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from rcrules import units
from rcrules.engine.trace import Derivation, Trace
from rcrules.members.base import Member
from rcrules.members.loads import NO_ROWS, LoadRows
from rcrules.rulebook.arithmetic import Array
from rcrules.rulebook.formula import Formula
from rcrules.rulebook.rules import Check, as_written, weakest
from rcrules.text import Text

# Digits past these are round-off, which differs between machines.
_DIGITS = 10
_EXACT_POWERS = np.array([float(10**power) for power in range(23)])

Loads = Mapping[str, Mapping[str, LoadRows]]  # by section, then by kind of combination


def tidy_number(value: float) -> float | None:
    return float(f"{value:.{_DIGITS}g}") + 0.0 if math.isfinite(value) else None


def tidy(values: Array) -> list[float | None]:
    """`tidy_number` of each. A whole number over an exact power of ten rounds as its decimal text does."""
    with np.errstate(all="ignore"):
        scale = _EXACT_POWERS.take((_DIGITS - 1 - np.floor(np.log10(np.abs(values)))).astype(np.intp), mode="clip")
        scaled = values * scale
        whole, size = np.rint(scaled), np.abs(scaled)
        # Not so where the number needs another power, or lies within round-off of a tie.
        is_sure = (size >= 10 ** (_DIGITS - 1)) & (size < 10**_DIGITS) & (np.abs(scaled - whole) < 0.499)
    found = np.full(len(values), None)
    is_sure |= values == 0
    found[is_sure] = (whole / scale + 0.0)[is_sure]
    rest = np.flatnonzero(np.isfinite(values) & ~is_sure)
    found[rest] = list(map(tidy_number, values[rest].tolist()))
    return found.tolist()


def verdict_of(statuses: set[str]) -> str:
    return "fail" if "fail" in statuses else "incomplete" if statuses & {"not_checked", "incomplete"} else "pass"


@dataclass(frozen=True, slots=True)
class Step:
    """One value on the way to a result, in the project's units. An input has no formula."""

    name: str
    value: float | bool | str | None
    unit: str
    formula: str
    clause: str
    when: str  # the condition of the case that applied

    @classmethod
    def of(cls, step: Derivation, system: str, is_condition: bool = False) -> Step:
        unit = units.display_unit(step.unit, system)
        value: float | bool | str | None = step.word or tidy_number(step.value / units.parse_unit(unit).factor)
        if is_condition and value is not None:
            value = bool(value)
        case, formula = step.case, ""
        if step.solver:
            formula = f"solved from {', '.join(step.solver.needs)}"
        elif case and case.table:
            formula = f"table by {case.table.by.text}"
        elif case and case.formula:
            formula = case.formula.text
        when = case.when.text if case and case.when else ""
        return cls(as_written(step.name), value, unit, as_written(formula), str(step.citation), as_written(when))

    def to_dict(self) -> dict[str, Any]:
        found = {
            "name": self.name,
            "value": self.value,
            "unit": self.unit,
            "formula": self.formula,
            "clause": self.clause,
        }
        return found | {"when": self.when} if self.when else found


def steps_of(trace: Trace, system: str) -> list[Step]:
    return [Step.of(step, system, trace.book.is_condition(name)) for name, step in trace.derivations.items()]


@dataclass(slots=True, eq=False)
class CheckResult:
    """One check of one section and part, for its governing combination, in the project's units."""

    id: str
    section: str
    part: str
    status: str
    ratio: float | None
    demand: float | None
    capacity: float | None
    unit: str
    combination: str
    location: str
    evidence: str
    # The rest serves the reports and is not public.
    rule: Check = field(repr=False)
    system: str = field(repr=False)
    reason_text: Text | None = field(default=None, repr=False)
    decided_by: Formula | None = field(default=None, repr=False)
    # Most traces are never asked for, so each is made on first use.
    _trace: Trace | Callable[[int, int], Trace | None] | None = field(default=None, repr=False)
    _position: int = field(default=0, repr=False)
    _row: int = field(default=0, repr=False)
    missing: tuple[str, ...] = field(default=(), repr=False)  # public: the project keys that would settle it
    method_text: Text | None = field(default=None, repr=False)
    stood_in_for: tuple[str, ...] = field(default=(), repr=False)
    note_text: Text | None = field(default=None, repr=False)
    suggestion_text: Text | None = field(default=None, repr=False)
    status_unwaived: str = field(default="", repr=False)  # of a waived entry

    @property
    def trace(self) -> Trace | None:
        if callable(self._trace):
            self._trace = self._trace(self._position, self._row)
        return self._trace

    @property
    def title(self) -> str:
        return self.rule.title.en

    @property
    def clause(self) -> str:
        return str(self.rule.citation)

    @property
    def advisory(self) -> bool:
        return self.rule.advisory

    @property
    def reason(self) -> str:
        return self.reason_text.en if self.reason_text else ""

    @property
    def method(self) -> str:
        """The permitted method that the entry shows, where the code offers several."""
        return self.method_text.en if self.method_text else ""

    @property
    def note(self) -> str:
        """What the other methods give."""
        return self.note_text.en if self.note_text else ""

    @property
    def suggestion(self) -> str:
        """What would pass, once `Result.suggest` has been called."""
        return self.suggestion_text.en if self.suggestion_text else ""

    @property
    def steps(self) -> list[Step]:
        # Not through `trace`, which would keep the derivations of a whole building.
        trace = self._trace(self._position, self._row) if callable(self._trace) else self._trace
        return steps_of(trace, self.system) if trace else []

    def to_dict(self, steps: bool = True) -> dict[str, Any]:
        keys = ("id", "section", "part", "title", "clause", "status", "ratio", "demand", "capacity", "unit")
        found = {key: getattr(self, key) for key in (*keys, "combination", "location", "evidence")}
        optional = ("method", "note", "reason", "advisory", "suggestion")
        found |= {key: value for key in optional if (value := getattr(self, key))}
        if self.missing:
            found["missing"] = list(self.missing)
        return found | {"steps": [step.to_dict() for step in self.steps]} if steps else found


@dataclass(eq=False)
class MemberResult:
    id: str
    type: str
    checks: list[CheckResult] = field(repr=False)
    # The rest serves the reports and is not public.
    member: Member = field(repr=False)
    loads_of_elements: Sequence[Loads] = field(repr=False)

    @cached_property
    def loads(self) -> Loads:
        first, *others = every = self.loads_of_elements
        if not others:
            return first
        return {
            section: {
                kind: LoadRows.join([each[section].get(kind, NO_ROWS) for each in every])
                for kind in dict.fromkeys(kind for each in every for kind in each[section])
            }
            for section in first
        }

    @cached_property
    def binding(self) -> list[CheckResult]:
        """The checks that count towards the verdict."""
        return [check for check in self.checks if not check.rule.advisory]

    @cached_property
    def statuses(self) -> set[str]:
        """Those of advisory checks too."""
        return {check.status for check in self.checks}

    @cached_property
    def status(self) -> str:
        return verdict_of({check.status for check in self.binding})

    @cached_property
    def governing(self) -> CheckResult | None:
        """The worst failure; without one, the most used strength or service limit."""
        if self.status == "fail":
            failed = (check for check in self.binding if check.status == "fail")
            return max(failed, key=lambda check: math.inf if check.ratio is None else check.ratio)
        primary = [check for check in self.binding if check.status == "pass" and check.rule.primary]
        return max(primary, key=lambda check: check.ratio or 0.0, default=None)

    @property
    def ratio(self) -> float | None:
        return self.governing.ratio if self.governing else None

    @cached_property
    def evidence(self) -> str:
        return weakest({check.evidence for check in self.binding})

    @property
    def assumption_texts(self) -> list[Text]:
        return list(dict.fromkeys(text for section in self.member.sections for text in section.assumptions))

    @property
    def assumptions(self) -> list[str]:
        return [text.en for text in self.assumption_texts]

    def to_dict(self, steps: bool = True) -> dict[str, Any]:
        return {
            "id": self.id,
            "type": self.type,
            "status": self.status,
            "ratio": self.ratio,
            "governing": self.governing.id if self.governing else None,
            "evidence": self.evidence,
            "assumptions": self.assumptions,
            "checks": [check.to_dict(steps) for check in self.checks],
        }
