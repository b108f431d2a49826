"""A bar's name that two series share. The edition says whether it is in doubt, so it is judged once that is known."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from rcrules.errors import Problem
from rcrules.inputs.raw import RawMember
from rcrules.members.base import Member
from rcrules.notation import is_soft_metric

_SHARED = "#10"
_BESIDE_METRIC = "beside soft-metric sizes it may be the bar of 71 mm2 or that of 819 mm2; write #3 or #32"


def faults_of_bars(member: Member, raw: RawMember, in_doubt: Mapping[str, str]) -> Iterator[Problem]:
    """`in_doubt` holds the names that the edition refuses, each with its advice."""
    models = [section.model for section in member.sections]
    bars = {bar for model in models for bar in (*model.main_bars(), *model.other_bars(), *model.transverse_bars())}
    refused = {_SHARED: _BESIDE_METRIC, **in_doubt} if any(map(is_soft_metric, bars)) else in_doubt
    for name in sorted({bar.name for bar in bars if bar.name in refused}):
        yield raw.problem((), f"the bar size {name} is in doubt: {refused[name]}")
