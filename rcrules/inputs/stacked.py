"""Sections that are written as a list, one on another, such as the storeys of a basement wall."""

from __future__ import annotations

import itertools
import re
from collections.abc import Mapping, Sequence
from typing import Any

from rcrules.inputs.typed_loads import Report
from rcrules.members.base import Section
from rcrules.members.reading import Stacked
from rcrules.validation import KeyPath

_NAME = "name"


def as_sections(
    data: Mapping[str, Any], stack: Stacked, defaults: Sequence[tuple[KeyPath, Mapping[str, Any]]], report: Report
) -> tuple[Mapping[str, Any], dict[str, KeyPath] | None]:
    """The member's keys with `sections` in place of the list, and where each section was written.

    The places are None if there is no list, and empty if it cannot be read.
    """
    sources = [data] if "sections" in data else [*(keys for _, keys in defaults), data]
    lists = [keys[stack.key] for keys in sources if stack.key in keys]
    if not lists:
        return data, None
    written, rest = lists[-1], {key: value for key, value in data.items() if key != stack.key}
    if "sections" in data:
        report((stack.key,), f"give either `{stack.key}` or `sections`, not both")
        return rest, {}
    if not isinstance(written, list) or not written or not all(isinstance(each, Mapping) for each in written):
        report((stack.key,), "expected a list from the top down, like [{height: 4000}, {height: 3500}]")
        return rest, {}
    sections: dict[str, Any] = {}
    paths: dict[str, KeyPath] = {}
    for i, keys in enumerate(written):
        name = str(keys.get(_NAME, "")).strip() or f"{stack.prefix}{i + 1}"
        if name in sections:
            report((stack.key, i, _NAME), f"the name '{name}' is used twice")
        if stack.key in keys:
            report((stack.key, i, stack.key), "this key belongs to the member")
        sections[name], paths[name] = {k: v for k, v in keys.items() if k != _NAME}, (stack.key, i)
    return rest | {"sections": sections}, paths


def check_agreement(sections: Sequence[Section], stack: Stacked, report: Report) -> None:
    for key in stack.common:
        if any(getattr(each.model, key) != getattr(sections[0].model, key) for each in sections):
            report((key,), f"this key describes the whole member, so all its {stack.key} must have the same")
    found = [re.fullmatch(rf"(?:{stack.prefix}|지하)\s*(\d+)\s*[F층]?", each.name, re.IGNORECASE) for each in sections]
    numbers = [int(each[1]) for each in found if each]
    if any(lower != upper + 1 for upper, lower in itertools.pairwise(numbers)) and all(found):
        names = ", ".join(each.name for each in sections)
        report((stack.key,), f"list the {stack.key} from the top down, with none left out, not as {names}")
