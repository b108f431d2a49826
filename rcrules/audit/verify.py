"""Recompute a stored result from its record, and say what differs."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rcrules.audit.differences import differences
from rcrules.audit.record import RECORD_KEY, digest_of, open_record, unseal_html
from rcrules.checking import Request, check_project
from rcrules.errors import InputError, Problem, RcrulesError
from rcrules.files.decoding import decode
from rcrules.files.sources import Sources
from rcrules.inputs.project import IN_MEMORY, read_project
from rcrules.reporting import Style
from rcrules.result import FORMAT, Result
from rcrules.version import __version__

# What a result of another release must still agree in. Its wording and steps may have changed.
_LASTING = ("members", "checks", "status", "ratio", "demand", "capacity", "unit", "combination", "edition")


@dataclass
class Verification:
    differences: list[str]
    notes: list[str]


class _Recorded(Sources):
    """Serves the record's files by name, in the order in which they were first read, and never the disk."""

    def __init__(self, recorded: list[tuple[str, bytes]]) -> None:
        super().__init__()
        self.recorded = recorded

    def exists(self, path: Path) -> bool:
        return any(name == path.name for name, _ in self.recorded)

    def _load(self, path: Path) -> bytes:
        named = [data for name, data in self.recorded if name == path.name]
        if not named:
            raise InputError(Problem("the record does not hold this file", path.name))
        return named[min(sum(each.name == path.name for each in self.files), len(named) - 1)]


def verify(path: Path) -> Verification:
    stored, record, visible = _open(path)
    try:
        head, files = open_record(record)
        stored = head["result"] if visible is not None else stored
        version, rules = stored["audit"]["rcrules"], stored["audit"]["rules_sha256"]
        result = _replay(head, files)
    except (ValueError, KeyError, TypeError, AttributeError, IndexError, RcrulesError) as error:
        return Verification([f"the record is damaged, or its inputs are refused: {error}"], [])
    found = Verification(list(_changed_inputs(files, path)), [])
    if rules != result.rules.sha256:
        found.differences.append(
            f"the rules differ: the file was made with {rules}, and these are {result.rules.sha256}"
        )
    is_same_release = version == __version__ and rules == result.rules.sha256
    if version != __version__:
        found.notes.append(f"The file was made by rcrules {version}, and this is {__version__}.")
    found.differences += _changed_results(stored, result, is_same_release=is_same_release)
    if visible is not None and not _is_unedited(visible, head, result if is_same_release else None):
        found.differences.append("the visible part of the report has been edited")
    return found


def _open(path: Path) -> tuple[Any, str, str | None]:
    """The stored result if it is JSON, the record, and the visible part if it is HTML."""
    text = decode(Sources().read(path), path.name)
    if sealed := unseal_html(text):
        return None, sealed[1], sealed[0]
    try:
        stored = json.loads(text)
        if stored["format"] != FORMAT:
            raise InputError(Problem(f"this release reads results of format {FORMAT} only", path.name))
        return stored, str(stored.pop(RECORD_KEY)), None
    except (ValueError, KeyError, TypeError, RecursionError):
        raise InputError(
            Problem("this is not a JSON or HTML result of `rcrules check`, or its record is gone", path.name)
        ) from None


def _replay(head: dict[str, Any], files: list[tuple[str, bytes]]) -> Result:
    forces = [Path(f"forces-{i}", name) for i, name in enumerate(head["forces"])]
    project = read_project(Path(files[0][0]), forces, head["force_units"], _Recorded(files))
    return check_project(project, Request(head["edition"], head["packs"], head["options"], head["members"]))


def _changed_inputs(files: list[tuple[str, bytes]], result: Path) -> Iterator[str]:
    """Inputs that are still to be found, beside the result or else in the current folder."""
    for name in dict.fromkeys(name for name, _ in files if name != IN_MEMORY and Path(name).name == name):
        near = next((path for path in (result.with_name(name), Path(name)) if path.is_file()), None)
        recorded = [data.replace(b"\r\n", b"\n") for each, data in files if each == name]
        if near and Sources().read(near).replace(b"\r\n", b"\n") not in recorded:
            yield f"the input {near} is no longer the one that was checked"


def _changed_results(stored: dict[str, Any], result: Result, *, is_same_release: bool) -> list[str]:
    if not is_same_release:
        return list(differences(stored, result.to_dict(steps=False), only=_LASTING))
    result.suggest()
    stored.pop("timestamp", None)
    return list(differences(stored, result.to_dict(steps='"steps": [' in json.dumps(stored))))


def _is_unedited(visible: str, head: dict[str, Any], result: Result | None) -> bool:
    """A digest can be forged, so where this release can write the same report again, it does."""
    if digest_of(visible) != head.get("visible"):
        return False
    if result is None or not head.get("style"):
        return True
    from rcrules.reporting.html_report import visible_part

    return digest_of(visible_part(result, Style(**head["style"]))) == digest_of(visible)
