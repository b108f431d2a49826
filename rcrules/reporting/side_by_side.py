"""What the outputs of `compare` and `diff` share: the choice of format, and their page."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from rcrules.comparing.labels import say
from rcrules.errors import InputError
from rcrules.reporting import Style
from rcrules.reporting.labels import labels

Writer = Callable[[Any, str], bytes]  # takes what is shown, and the language


def choose(writers: Mapping[str, Writer], path: Path | None, named: str | None, lang: str) -> tuple[str, Writer]:
    """The format that is named or that the extension implies, with its writer."""
    Style(lang)
    suffix = path.suffix.casefold().removeprefix(".") if path else "txt"
    name = named or {"txt": "text", "htm": "html"}.get(suffix, suffix)
    if name not in writers:
        raise InputError(f"the format must be one of {', '.join(writers)}, not '{name}'; name it with --format")
    return name, writers[name]


def filled(template: str, lang: str, standalone: bool = True, **values: Any) -> str:
    from rcrules.reporting.templates import render_template

    words = {"lang": lang, "say": partial(say, lang), "t": labels(lang)}
    return render_template(template, {**words, "standalone": standalone, **values})
