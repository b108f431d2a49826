"""The user's files, held in memory by name. Nothing that they name is ever sought on the disk."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath

from rcrules import limits, resources
from rcrules.errors import InputError, Problem
from rcrules.files.sources import Sources
from rcrules.inputs.named_files import named_files
from rcrules.inputs.project_file import read_header
from rcrules.web import messages

DOCUMENTS = (".yaml", ".yml", ".json")
_NOT_IN_NAMES = re.compile(r'[\x00-\x1f\x7f<>:"|?*]')
_LONGEST_NAME = 200


def last_part(written: str) -> str:
    return unicodedata.normalize("NFC", re.split(r"[/\\]", written)[-1])


def safe_name(written: str) -> str:
    """A name that can be unpacked from an archive on any system."""
    name = _NOT_IN_NAMES.sub("_", last_part(written)).rstrip(". ")
    if not name or len(name) > _LONGEST_NAME:
        raise InputError(Problem(messages.BAD_NAME.en, written[:_LONGEST_NAME]))
    return name


def name_among(written: str, files: Mapping[str, bytes]) -> str | None:
    """A browser tells no folders, so a path stands for the file of its last part, in any letter case."""
    wanted = last_part(written).casefold()
    return next((name for name in files if name.casefold() == wanted), None)


def require_room(files: Mapping[str, bytes]) -> None:
    if len(files) > limits.UPLOADS or sum(map(len, files.values())) > limits.RECORD_BYTES:
        raise InputError(messages.NO_ROOM.en)


class Uploads(Sources):
    def __init__(self, uploaded: Mapping[str, bytes]) -> None:
        super().__init__()
        self.uploaded = uploaded

    def exists(self, path: Path) -> bool:
        written = PureWindowsPath(path)
        if written.anchor or ".." in written.parts or _NOT_IN_NAMES.search(str(path)):
            return False
        if not name_among(path.name, self.uploaded):
            return False
        # An upload must not stand in for a built-in rule file that has its name.
        return len(path.parts) == 1 or not (resources.RULES / path).is_file()

    def _load(self, path: Path) -> bytes:
        if not self.exists(path):
            raise InputError(Problem(messages.NOT_DROPPED.en, path.as_posix()))
        if other := next((each for each in self.files if each.name.casefold() == path.name.casefold()), None):
            raise InputError(same_names(other.as_posix(), path.as_posix()))
        return self.uploaded[name_among(path.name, self.uploaded) or ""]


def same_names(first: str, second: str) -> Problem:
    return Problem(messages.SAME_NAMES.en, f"{first}, {second}")


def from_disk(project: Path) -> dict[str, bytes]:
    """The project that the command line names, and the files that it names in turn."""
    sources = Sources()
    sources.read(project)
    paths = named_files(project, sources)
    try:
        logo = read_header(project, sources).office.logo if project.suffix.casefold() in DOCUMENTS else None
    except InputError:
        logo = None  # the page shows the fault
    if logo and sources.exists(path := project.parent / logo.replace("\\", "/")):
        paths.append(path)
    seen: dict[str, Path] = {}
    for path in paths:
        if (first := seen.setdefault(path.name.casefold(), path)) is not path:
            raise InputError(same_names(str(first), str(path)))
    return {safe_name(path.name): sources.read(path) for path in paths}
