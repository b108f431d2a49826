"""The YAML files in the folders of member types."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any

from rcrules.files.documents import read_document


def optional_file(folder: str, name: str) -> Any:
    return own_file(folder, name) if (Path(__file__).parent / folder / f"{name}.yaml").is_file() else {}


@cache
def own_file(folder: str, name: str) -> Any:
    path = Path(__file__).parent / folder / f"{name}.yaml"
    return read_document(path.read_bytes(), f"{folder}/{path.name}").data
