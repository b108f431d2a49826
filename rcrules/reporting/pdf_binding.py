"""Join the front pages and the chunks of sheets into one PDF, with page numbers, links and bookmarks."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DecodedStreamObject, DictionaryObject, NameObject

# The front pages link to "page:N" of the whole.
_PAGE_LINK = "page:"
# In points: where the page number ends, its size, and the widths of a digit and of " / " in Helvetica.
_RIGHT, _BASELINE, _SIZE, _DIGIT, _SLASH = 558.4, 24.0, 7.0, 0.556, 0.834
_FONT = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica"}


class Binder:
    """It takes the sheets, then the front pages, then any pages for the back."""

    def __init__(self) -> None:
        self.starts: list[int] = []  # the first page of each sheet, from 0 and without the front pages
        self.sheet_pages = self.front_pages = 0
        self._front = b""
        self._sheets: list[bytes] = []
        self._back: list[bytes] = []

    def add_sheets(self, pdf: bytes) -> None:
        """Each sheet has one bookmark."""
        reader = PdfReader(io.BytesIO(pdf))
        self.starts += [self.sheet_pages + page for _, page in _bookmarks(reader)]
        self.sheet_pages += len(reader.pages)
        self._sheets.append(pdf)

    def add_front(self, pdf: bytes) -> None:
        self._front, self.front_pages = pdf, len(PdfReader(io.BytesIO(pdf)).pages)

    def add_back(self, pdf: bytes) -> None:
        self._back.append(pdf)

    def bind(self, titles: Sequence[tuple[str, ...]]) -> bytes:
        """`titles` has each sheet's bookmark, after those that it lies under."""
        writer, reader, first = PdfWriter(), PdfReader(io.BytesIO(self._front)), self.front_pages
        writer.append(reader, import_outline=False)
        writer.metadata = reader.metadata
        last_marks: list[tuple[str, int]] = []
        for position, pdf in enumerate((*self._sheets, *self._back)):
            chunk = PdfReader(io.BytesIO(pdf))
            if position >= len(self._sheets):
                last_marks += [(title, len(writer.pages) + page) for title, page in _bookmarks(chunk)]
            for page in chunk.pages:
                writer.add_page(page)
            writer.reset_translation()
        pages = list(writer.pages)
        for page in pages[:first]:
            _aim_links(page, pages)
        for number, page in enumerate(pages[1:], start=2):
            _number(writer, page, number, len(pages))
        for title, position in _bookmarks(reader):
            writer.add_outline_item(title=title, page_number=pages[position])
        marks: dict[tuple[str, ...], Any] = {(): None}
        for path, start in zip(titles, self.starts, strict=True):
            for depth, title in enumerate(path, start=1):
                if depth == len(path) or path[:depth] not in marks:
                    place = {"page_number": pages[first + start], "parent": marks[path[: depth - 1]]}
                    mark = writer.add_outline_item(title=title, **place, is_open=len(titles) < 50)
                    marks |= {path[:depth]: mark} if depth < len(path) else {}
        for title, position in last_marks:
            writer.add_outline_item(title=title, page_number=pages[position])
        writer.page_mode = "/UseOutlines"
        writer.write(output := io.BytesIO())
        return output.getvalue()


def _bookmarks(reader: PdfReader) -> Iterator[tuple[str, int]]:
    for item in reader.outline:
        if not isinstance(item, list):
            yield str(item.title), reader.get_destination_page_number(item) or 0


def _aim_links(page: PageObject, pages: Sequence[PageObject]) -> None:
    for reference in page.annotations or ():
        link = reference.get_object()
        target = str(link["/A"].get("/URI", "")) if "/A" in link else ""
        if target.startswith(_PAGE_LINK):
            del link["/A"]
            wanted = pages[int(target.removeprefix(_PAGE_LINK)) - 1]
            link[NameObject("/Dest")] = ArrayObject([wanted.indirect_reference, NameObject("/Fit")])


def _number(writer: PdfWriter, page: Any, number: int, total: int) -> None:
    """The total is not known until the last chunk is set. Merging a page on top would parse every page again."""
    left = _RIGHT - _SIZE * (_DIGIT * len(f"{number}{total}") + _SLASH)
    stamp = f"Q BT /PageNumber {_SIZE} Tf 0.35 g {left:.1f} {_BASELINE} Td ({number} / {total}) Tj ET"
    streams = []
    for operators in ("q", stamp):
        stream = DecodedStreamObject()
        stream.set_data(f"\n{operators}\n".encode())
        streams.append(writer._add_object(stream))
    page[NameObject("/Contents")] = ArrayObject([streams[0], page.raw_get("/Contents"), streams[1]])
    fonts = page["/Resources"].setdefault(NameObject("/Font"), DictionaryObject()).get_object()
    fonts[NameObject("/PageNumber")] = DictionaryObject({NameObject(k): NameObject(v) for k, v in _FONT.items()})
