"""What the outputs of `compare` and `diff` share: the choice of format, their words and their page."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any

from rcrules import resources
from rcrules.errors import InputError
from rcrules.files.documents import read_document
from rcrules.reporting import Style
from rcrules.text import Text

Writer = Callable[[Any, str], bytes]  # takes what is shown, and the language


def choose(writers: Mapping[str, Writer], path: Path | None, named: str | None, lang: str) -> tuple[str, Writer]:
    """The format that is named or that the extension implies, with its writer."""
    Style(lang)
    suffix = path.suffix.casefold().removeprefix(".") if path else "txt"
    name = named or {"txt": "text", "htm": "html"}.get(suffix, suffix)
    if name not in writers:
        raise InputError(f"the format must be one of {', '.join(writers)}, not '{name}'; name it with --format")
    return name, writers[name]


def say(lang: str, key: str, **values: object) -> str:
    return _words()[key].get(lang).format(**values)


def html(template: str, lang: str, standalone: bool = True, **values: Any) -> str:
    from rcrules.reporting.templates import render_template

    return render_template(template, {"lang": lang, "say": partial(say, lang), "standalone": standalone, **values})


@cache
def _words() -> dict[str, Text]:
    paths = (resources.REPORTS / name for name in ("labels.yaml", "compare.yaml"))
    entries = (entry for path in paths for entry in read_document(path.read_bytes(), path.name).data.items())
    return {key: Text(*words) for key, words in entries}
