"""The choices of one run that are not in the project."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from rcrules.rulebook.rules import Edition


@dataclass(frozen=True)
class Request:
    """What the user asks for beside the project."""

    edition: str | Path | Edition | None = None
    packs: Sequence[str | Path] = ()
    options: Mapping[str, str] = field(default_factory=dict)
    members: Sequence[str] = ()
