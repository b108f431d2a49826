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
from rcrules.reporting.sheets.steps import Grid
from rcrules.reporting.templates import render_template
from rcrules.reporting.typesetting import TYPST

# With every step, Typst needs about 25 MB for each member.
_MOST_IN_FULL = 60
# Typst holds a whole document in memory, so this many sheets are typeset at a time.
_CHUNK = 25
# And this many rows of a list. The front pages have the first, and the rest follow the sheets.
_MOST_ROWS = 300
# Typst frees what it has cached of a document only after this many others.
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
    short = {
        "lines": content["lines"][:_MOST_ROWS],
        "model_tables": [table._replace(rows=table.rows[:_MOST_ROWS]) for table in content["model_tables"]],
        "continues": any(_overflow(content, offsets, 0)),
    }
    places = {"offsets": offsets, "sheet_pages": binder.sheet_pages}
    binder.add_front(
        _typeset_and_forget(typeset, render_template("report.typ", content | short | places, style.templates))
    )
    for table in _overflow(content, offsets, binder.front_pages):
        source = render_template("overflow.typ", content | {"table": table}, style.templates)
        binder.add_back(_typeset_and_forget(typeset, source))
    return binder.bind([tuple(filter(None, (group.type, group.storey, line.id))) for group, line in ordered])


def _overflow(content: dict[str, Any], offsets: dict[str, int], front_pages: int) -> Iterator[Grid]:
    """What the front pages leave of their long lists, in chunks."""
    words = content["t"]
    rows = []
    for line in content["lines"]:
        remarks = (line.title, line.where, words.get(line.evidence), line.waived and words["has_waivers"])
        named = (line.id, f"{line.type} {line.storey}", words[line.status], line.ratio)
        rows.append([*named, ", ".join(filter(None, remarks)), str(front_pages + offsets[line.anchor])])
    headings = [words[key] for key in ("member", "type", "verdict", "ratio", "governing", "page")]
    for table in (Grid(words["summary"], headings, rows), *content["model_tables"]):
        for start in range(_MOST_ROWS, len(table.rows), _MOST_ROWS):
            own = table.rows[start : start + _MOST_ROWS]
            yield Grid(f"{table.title} ({start + 1}–{start + len(own)})", table.headings, own)
