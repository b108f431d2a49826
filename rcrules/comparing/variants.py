"""Check one project under several editions or options, and say what changes and why."""

from __future__ import annotations

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from rcrules.checking import check_project
from rcrules.checking.request import Request
from rcrules.comparing.comparison import ComparedResults
from rcrules.engine.run import Progress
from rcrules.errors import InputError
from rcrules.inputs.project import Project
from rcrules.rulebook.rules import Edition


def compare_project(
    project: Project,
    editions: Sequence[str | Path | Edition],
    options: Mapping[str, Sequence[str]],
    request: Request,
    progress: Progress | None = None,
) -> ComparedResults:
    """Every edition with every choice of the options. Without `editions`, the project's own is used."""
    choices = [dict(zip(options, each, strict=True)) for each in itertools.product(*options.values())]
    named: list[str | Path | Edition | None] = [*editions] or [None]
    variants = list(itertools.product(named, choices))
    if len(variants) < 2:
        raise InputError(
            "a comparison needs two or more editions (--edition A --edition B) "
            "or choices of an option (--option NAME=FIRST,SECOND)"
        )
    results, labels = [], list[str]()
    for edition, chosen in variants:
        result = check_project(project, replace(request, edition=edition, options=chosen), progress)
        varied = [f"{name}={choice}" for name, choice in chosen.items() if len(options[name]) > 1]
        label = " ".join([result.edition, *varied] if len(named) > 1 else varied)
        results.append(result)
        labels.append(f"{label} ({len(results)})" if label in labels else label)
    return ComparedResults(results, labels)
