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


def clause_in(clause: str, lang: str) -> str:
    """With its few words in the report's language. Common practice has no clause, only a topic."""
    words = labels(lang)
    if clause.startswith("Practice"):
        return clause if lang == LANGUAGES[0] else words["practice"]
    for key in ("equation", "table", "appendix", "range"):
        clause = clause.replace(labels(LANGUAGES[0])[key], words[key])
    return clause
