"""Text from the bytes that Windows programs save."""

from __future__ import annotations

import codecs
import re

from rcrules.errors import InputError, Problem

# UTF-32 goes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE_BYTES = 4096


def decode(data: bytes, name: str) -> str:
    for encoding in _candidates(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff")
    raise InputError(Problem("this is not text in UTF-8, UTF-16 or CP949; save it as UTF-8", name))


def _candidates(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    sample = data[:_SAMPLE_BYTES]
    if sample.count(0) > len(sample) / 8:
        return ("utf-16-le" if sample[1::2].count(0) > sample[::2].count(0) else "utf-16-be",)
    # Korean has two high bytes in a row. A lone one, as in a Western "kN·m", would decode as CP949 too.
    return ("utf-8", "cp949", "cp1252") if data.isascii() or re.search(rb"[\x80-\xff]{2}", data) else ("cp1252",)
