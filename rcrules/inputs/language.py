"""The language that a project file asks for, which is needed even if the file cannot be read whole."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

from rcrules.errors import InputError
from rcrules.files.decoding import decode
from rcrules.files.documents import read_document
from rcrules.files.sources import Sources
from rcrules.text import LANGUAGES

_PROJECT_SUFFIXES = ("", ".yaml", ".yml", ".json")
_KEY = r"""["']?\blang["']?[ \t]*:[ \t]*["']?(\w*)"""


def stated_language(path: Path) -> str:
    stated = _stated(path).casefold() if path.suffix.casefold() in _PROJECT_SUFFIXES else ""
    return stated if stated in LANGUAGES else LANGUAGES[0]


def _stated(path: Path) -> str:
    try:
        data = Sources().read(path)
        text = decode(data, path.name)
    except InputError:
        return ""
    # The usual form saves parsing a large file twice.
    if (usual := re.search(f"^{_KEY}", text, re.MULTILINE)) and usual[1]:
        return usual[1]
    if not (anywhere := re.search(_KEY, text)):
        return ""
    try:
        keys = read_document(data, path.name).data
    except InputError:
        return anywhere[1]
    return str(keys.get("lang")) if isinstance(keys, Mapping) else ""
