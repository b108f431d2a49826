"""The office that signs a report."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel, ConfigDict, Field

from rcrules.errors import InputError, Problem
from rcrules.files.sources import Sources

_SIGNATURES = {b"\x89PNG\r\n\x1a\n": "png", b"\xff\xd8\xff": "jpeg"}
_LARGEST_LOGO = 2_000_000


class Office(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)

    name: str = ""
    logo: str | None = None
    # The titles of the blanks to sign. Without them, there are one for who prepared and one for who checked.
    signatures: list[str] | None = Field(None, max_length=5)


class Logo(NamedTuple):
    format: str
    data: bytes


def read_logo(path: Path, sources: Sources) -> Logo:
    data = sources.read(path)
    found = next((name for start, name in _SIGNATURES.items() if data.startswith(start)), None)
    if found is None or len(data) > _LARGEST_LOGO:
        raise InputError(Problem("expected a PNG or JPEG image of at most 2 MB", path.name, field="office.logo"))
    return Logo(found, data)
