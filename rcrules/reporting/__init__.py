"""Render a result in each output format."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from rcrules.errors import InputError
from rcrules.files.writing import write_atomically
from rcrules.text import LANGUAGES

if TYPE_CHECKING:
    from rcrules.checking.result import ProjectResult

# Each format's module in this package, which is imported only when it is used, and its file extensions.
FORMATS = {
    "text": ("terminal", (".txt",)),
    "json": ("json_result", (".json",)),
    "csv": ("csv_result", (".csv",)),
    "html": ("html_report", (".html", ".htm")),
    "pdf": ("pdf_report", (".pdf",)),
    "md": ("markdown_report", (".md", ".markdown")),
    "xlsx": ("xlsx_result", (".xlsx",)),
}


@dataclass(frozen=True)
class Style:
    lang: str = "en"
    detail: str | None = None  # sheet, full or summary
    templates: Path | None = None
    timestamp: str = ""
    progress: Callable[[int, int], None] | None = None  # told how many of how many members are written

    def __post_init__(self) -> None:
        if self.lang not in LANGUAGES:
            raise InputError(f"the language must be one of {', '.join(LANGUAGES)}, not '{self.lang}'")
        if self.detail not in (None, "sheet", "summary", "full"):
            raise InputError(f"the detail must be sheet, full or summary, not '{self.detail}'")


def format_of(path: Path | None, named: str | None) -> str:
    """The format that is named, or else the one that the file's extension implies."""
    if named is not None:
        if named not in FORMATS:
            raise InputError(f"the format must be one of {', '.join(FORMATS)}, not '{named}'")
        return named
    if path is None:
        return "text"
    for name, (_, extensions) in FORMATS.items():
        if path.suffix.casefold() in extensions:
            return name
    known = ", ".join(extensions[0] for _, extensions in FORMATS.values())
    raise InputError(f"cannot tell the format of '{path.name}'; end it in one of {known}, or pass --format")


def shows_steps(format_name: str, style: Style) -> bool:
    return format_name not in ("text", "csv", "xlsx") and (format_name, style.detail) != ("json", "summary")


def render(result: ProjectResult, format_name: str, style: Style) -> bytes:
    return b"".join(chunks(result, format_name, style))


def chunks(result: ProjectResult, format_name: str, style: Style) -> Iterable[bytes]:
    """The report in pieces. A format that can be streamed makes each piece when it is asked for."""
    module = importlib.import_module(f"{__name__}.{FORMATS[format_name][0]}")
    return module.chunks(result, style) if hasattr(module, "chunks") else [module.render(result, style)]


def write_report(result: ProjectResult, path: Path, format_name: str | None, style: Style) -> None:
    write_atomically(path, chunks(result, format_of(path, format_name), style), inputs_of(result, style))


def inputs_of(result: ProjectResult, style: Style) -> Iterator[Path]:
    """The files that a report must not replace. They are sought only if its file exists."""
    from rcrules.inputs.named_files import named_files

    yield from result.source.sources.files
    yield from named_files(result.source.path, result.source.sources)
    if style.templates:
        from rcrules.reporting.templates import template_files

        yield from template_files(style.templates)
