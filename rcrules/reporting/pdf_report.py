"""The report as PDF, typeset by Typst."""

from __future__ import annotations

import itertools
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from rcrules.checking.result import ProjectResult
from rcrules.errors import InputError
from rcrules.reporting import Style
from rcrules.reporting.sheets.report import detail_of, report_content
from rcrules.reporting.templates import render_template
from rcrules.reporting.typesetting import TYPST

# With every step, Typst needs about 25 MB for each member.
_MOST_IN_FULL = 60
# Typst holds a whole document in memory, so this many sheets are typeset at a time.
_CHUNK = 25
# It frees what it has cached of a document only after this many others.
_CACHE_AGE = 11
_MISSING = (
    'PDF needs the `pdf` extra: run pip install ".[pdf]" in the rcrules folder, '
    "or pip install typst pylopdf-fonts-ko pypdf"
)

Typeset = Callable[[str], bytes]


def render(result: ProjectResult, style: Style) -> bytes:
    detail = detail_of(result, style, "report.typ", _MOST_IN_FULL)
    content = report_content(result, style, TYPST, detail)
    logo = result.source.logo
    with typesetter({f"logo.{logo.format}": logo.data} if logo else {}) as typeset:
        if detail == "sheet":
            return _with_sheets(content, style, typeset)
        return typeset(render_template("report.typ", content, style.templates))


@contextmanager
def typesetter(files: dict[str, bytes]) -> Iterator[Typeset]:
    """A source can read `files` and no others. The bundled fonts give the same bytes on any machine."""
    try:
        import pylopdf_fonts_ko
        import typst
    except ImportError:
        raise InputError(_MISSING) from None
    fonts = typst.Fonts(False, True, [str(Path(pylopdf_fonts_ko.sans_path()).parent)])

    def typeset(source: str) -> bytes:
        try:
            options: dict[str, Any] = {"root": root, "font_paths": fonts, "pdf_tags": False}
            return typst.compile(source.encode(), **options)
        except typst.TypstError as error:
            raise InputError(f"the PDF could not be typeset: {error}") from None

    with TemporaryDirectory() as root:
        for name, data in files.items():
            Path(root, name).write_bytes(data)
        yield typeset


def _typeset_and_forget(typeset: Typeset, source: str) -> bytes:
    pdf = typeset(source)
    for _ in range(_CACHE_AGE):
        typeset("")
    return pdf


def _with_sheets(content: dict[str, Any], style: Style, typeset: Typeset) -> bytes:
    """The sheets come first, since the front pages name their page numbers."""
    try:
        from rcrules.reporting.pdf_binding import Binder
    except ImportError:
        raise InputError(_MISSING) from None
    binder, sheets = Binder(), (sheet for sheet, _ in content["pages"])
    waiting: deque[Future[bytes]] = deque()
    # One chunk is typeset while the next is written.
    with ThreadPoolExecutor(1) as pool:
        while chunk := list(itertools.islice(sheets, _CHUNK)):
            source = render_template("sheet.typ", content | {"chunk": chunk}, style.templates)
            waiting.append(pool.submit(_typeset_and_forget, typeset, source))
            if len(waiting) > 1:
                binder.add_sheets(waiting.popleft().result())
        for future in waiting:
            binder.add_sheets(future.result())
    groups, lines = content["groups"], content["members"]
    ordered = [(group, lines[position]) for group in groups for position in group.positions]
    offsets = {line.anchor: start + 1 for (_, line), start in zip(ordered, binder.starts, strict=True)}
    front = typeset(render_template("report.typ", content | {"offsets": offsets}, style.templates))
    return binder.bind(front, [tuple(filter(None, (group.type, group.storey, line.id))) for group, line in ordered])
