"""The fixed words of comparisons and diffs, in each language."""

from __future__ import annotations

from functools import cache

from rcrules import resources
from rcrules.files.documents import read_document
from rcrules.text import Text


def say(lang: str, key: str, **values: object) -> str:
    return _words()[key].get(lang).format(**values)


@cache
def _words() -> dict[str, Text]:
    paths = (resources.REPORTS / name for name in ("labels.yaml", "compare.yaml"))
    entries = (entry for path in paths for entry in read_document(path.read_bytes(), path.name).data.items())
    return {key: Text(*words) for key, words in entries}
