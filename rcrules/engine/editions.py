"""Load an edition, and check it against the names that the member types give."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rcrules.files.sources import Sources
from rcrules.members.catalogue import catalogue
from rcrules.rulebook import loader
from rcrules.rulebook.rules import Edition
from rcrules.rulebook.soundness import require_sound, require_sound_rules

_SOUND: set[str] = set()  # the editions already checked, by hash


def open_edition(
    reference: str | Path,
    packs: Sequence[str | Path] = (),
    folder: Path = Path(),
    sources: Sources | None = None,
    *,
    whole: bool = True,
) -> Edition:
    """Unless `whole`, a built-in check waits to be examined until it first runs. A user's rules never wait."""
    sources = sources or Sources()
    before = set(sources.files)
    edition = loader.load(reference, packs, folder, sources, catalogue().member_names)
    files = {path: data for path, data in sources.files.items() if path not in before}
    if not (whole or files):
        require_sound_rules(edition, catalogue(), edition.combinations.values())
    elif edition.sha256 not in _SOUND:
        require_sound(edition, catalogue())
        _SOUND.add(edition.sha256)
    return replace(edition, references=(reference, *packs), files=files)
