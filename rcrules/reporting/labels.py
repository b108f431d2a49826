"""The fixed words of reports, in each language."""

from __future__ import annotations

from functools import cache

from rcrules import resources
from rcrules.files.documents import read_document
from rcrules.text import LANGUAGES


class Labels(dict[str, str]):
    def part(self, name: str) -> str:
        return " ".join(self.get(f"part_{word}", word) for word in name.split())


@cache
def labels(lang: str) -> Labels:
    path = resources.REPORTS / "labels.yaml"
    position = LANGUAGES.index(lang)
    return Labels({key: words[position] for key, words in read_document(path.read_bytes(), path.name).data.items()})
