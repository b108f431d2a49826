"""Load an edition, and check it against the names that the member types give."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rcrules.files.sources import Sources
from rcrules.members.catalogue import catalogue
from rcrules.rulebook import loader
from rcrules.rulebook.rules import Edition
from rcrules.rulebook.soundness import require_sound, require_sound_for

_SOUND: set[tuple[str, tuple[str, ...] | None]] = set()  # the editions already checked, by hash and member types


def open_edition(
    reference: str | Path,
    packs: Sequence[str | Path] = (),
    folder: Path = Path(),
    sources: Sources | None = None,
    member_types: tuple[str, ...] | None = None,
) -> Edition:
    """With `member_types`, built-in rules are checked only as far as those use them. A user's are all checked."""
    sources = sources or Sources()
    before = set(sources.files)
    edition = loader.load(reference, packs, folder, sources, catalogue().member_names)
    files = {path: data for path, data in sources.files.items() if path not in before}
    only = None if files else member_types
    if (edition.sha256, only) not in _SOUND:
        if only is None:
            require_sound(edition, catalogue())
        else:
            require_sound_for(edition, catalogue(), only)
        _SOUND.add((edition.sha256, only))
    return replace(edition, references=(reference, *packs), files=files)
