"""Recompute a stored result from its record, and say what differs."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rcrules.audit.differences import differences
from rcrules.checking import check_project
from rcrules.checking.request import Request
from rcrules.checking.result import FORMAT, ProjectResult
from rcrules.errors import InputError, Problem, RcrulesError
from rcrules.files.decoding import decode
from rcrules.files.sources import Sources
from rcrules.inputs.project import IN_MEMORY, read_project
from rcrules.reporting import Style
from rcrules.reporting.record import RECORD_KEY, digest_of, open_record, unseal_html
from rcrules.suggestions import suggest
from rcrules.version import __version__

# What a result of another release must still agree in. Its wording and steps may have changed.
_LASTING = {"members", "checks", "status", "ratio", "demand", "capacity", "unit", "combination", "edition"}
_LASTING |= {"project", "units", "audit", "inputs", "sha256"}
_MALFORMED = (ValueError, KeyError, TypeError, AttributeError, IndexError)
_RULES_CHANGED = (
    "The rules have changed since this file was made, so its results may differ from today's for that reason alone."
)


@dataclass
class Verification:
    differences: list[str]
    notes: list[str]
    stored_status: str = ""
    result: ProjectResult | None = None  # as recomputed, if the record could be read


class _Recorded(Sources):
    """Serves the record's files by name, in the order in which they were first read, and never the disk."""

    def __init__(self, recorded: list[tuple[str, bytes]]) -> None:
        super().__init__()
        self.recorded = recorded

    def exists(self, path: Path) -> bool:
        return any(name == path.name for name, _ in self.recorded)

    def read(self, path: Path) -> bytes:
        """A replay may reach one file by two paths, and it must still be listed once."""
        met = sum(each.name == path.name for each in self.files)
        if path not in self.files and met >= sum(name == path.name for name, _ in self.recorded):
            return self._load(path)
        return super().read(path)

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
        style = Style(**head["style"]) if head.get("style") else None
        places = [str(place) for place in head["places"]]
        found = Verification(["the version of rcrules has been edited"] if version != head["rcrules"] else [], [])
        found.stored_status = str(stored.get("status"))
    except (*_MALFORMED, RcrulesError) as error:
        return Verification([f"the record is damaged: {error}"], [])
    try:
        found.result = result = _replay(head, files)
    except _MALFORMED as error:
        return Verification([f"the record is damaged: {error}"], [])
    except RcrulesError as error:
        found.differences += [f"this release refuses the recorded input: {problem}" for problem in error.problems]
        return found
    if version != __version__:
        found.notes.append(
            f"The file was made by rcrules {version}, and this is {__version__}. Steps are not compared."
        )
    if rules != result.rules.sha256:
        found.notes.append(_RULES_CHANGED)
        found.differences.append(
            f"the rules differ: the file was made with {rules}, and these are {result.rules.sha256}"
        )
    _compare_inputs(zip(places, (data for _, data in files), strict=False), path, found)
    is_same_release = version == __version__ and rules == result.rules.sha256
    if visible is None:
        _compare_time(stored.pop("timestamp", ""), head, found)
    else:
        if not (is_same_release and style):
            found.notes.append("The visible part could not be written again, so only its digest was checked.")
        if not _is_unedited(visible, head, result, style if is_same_release else None):
            found.differences.append("the visible part of the report has been edited")
    if is_same_release:
        suggest(result)
        found.differences += differences(stored, result.to_dict(steps=bool(head.get("steps"))))
    else:
        found.differences += differences(stored, result.to_dict(steps=False), only=_LASTING)
    return found


def _compare_time(shown: object, head: dict[str, Any], found: Verification) -> None:
    if "timestamp" not in head:
        found.notes += ["The record holds no time, so the timestamp was not checked."] if shown else []
    elif shown != head["timestamp"]:
        found.differences.append(f"the timestamp has been edited: the record has {head['timestamp'] or 'none'}")


def _open(path: Path) -> tuple[Any, str, str | None]:
    """The stored result if it is JSON, the record, and the visible part if it is HTML."""
    data = Sources().read(path)
    text = "" if data.startswith((b"PK", b"%PDF")) else decode(data, path.name)
    if sealed := unseal_html(text):
        return None, sealed[1], sealed[0]
    try:
        stored = json.loads(text, object_pairs_hook=_without_repeats)
        if stored["format"] != FORMAT:
            raise InputError(Problem(f"this release reads results of format {FORMAT} only", path.name))
        return stored, str(stored.pop(RECORD_KEY)), None
    except (ValueError, KeyError, TypeError, RecursionError):
        raise InputError(
            Problem("this is not a JSON or HTML result of `rcrules check`, or its record is gone", path.name)
        ) from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A repeated key shows a reader one value and a program another, so it is kept as a difference."""
    found = dict(pairs)
    return found if len(found) == len(pairs) else found | {"repeated key": True}


def _replay(head: dict[str, Any], files: list[tuple[str, bytes]]) -> ProjectResult:
    forces = [Path(f"forces-{i}", name) for i, name in enumerate(head["forces"])]
    model = Path("model", head["model"]) if head.get("model") else None
    project = read_project(Path("project", files[0][0]), forces, head["force_units"], _Recorded(files), model)
    packs = list(head["packs"])
    for own in (Path(name.replace("\\", "/")).name for name in project.header.packs):  # the project adds these itself
        if listed := next((pack for pack in packs if Path(pack).name == own), None):
            packs.remove(listed)
    return check_project(project, Request(head["edition"], packs, head["options"], head["members"]))


def _compare_inputs(files: Iterable[tuple[str, bytes]], result: Path, found: Verification) -> None:
    """Inputs are sought beside the result, and then in the current folder."""
    recorded: dict[str, list[bytes]] = {}
    for place, data in files:
        if place != IN_MEMORY and not Path(place).anchor and ".." not in Path(place).parts:
            recorded.setdefault(place, []).append(data.replace(b"\r\n", b"\n"))
    for place, versions in recorded.items():
        near = next((path for path in (result.parent / place, Path(place)) if path.is_file()), None)
        if near is None:
            found.notes.append(f"The input {place} was not found here, so only its recorded copy was used.")
        elif Sources().read(near).replace(b"\r\n", b"\n") not in versions:
            found.differences.append(f"the input {near} is no longer the one that was checked")


def _is_unedited(visible: str, head: dict[str, Any], result: ProjectResult, style: Style | None) -> bool:
    """A digest can be forged, so where this release can write the same report again, it does."""
    from rcrules.reporting.html_report import visible_part

    digest = digest_of(visible)
    return digest == head.get("visible") and (style is None or digest == digest_of(visible_part(result, style)))
