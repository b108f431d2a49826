"""Load an edition, and check it against the names that the member types give."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from rcrules.files.sources import Sources
from rcrules.members.catalogue import catalogue
from rcrules.rulebook import loader
from rcrules.rulebook.rules import Edition
from rcrules.rulebook.soundness import require_sound

_SOUND: set[str] = set()  # hashes of the editions already checked


def open_edition(
    reference: str | Path, packs: Sequence[str | Path] = (), folder: Path = Path(), sources: Sources | None = None
) -> Edition:
    edition = loader.load(reference, packs, folder, sources or Sources())
    if edition.sha256 not in _SOUND:
        require_sound(edition, catalogue())
        _SOUND.add(edition.sha256)
    return edition
