"""Text from the bytes that Windows programs save."""

from __future__ import annotations

import codecs
import re

from rcrules.errors import InputError, Problem
from rcrules.text import Text

# UTF-32 goes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE_BYTES = 4096
_LOST = "\ufffd"
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
# What other alphabets turn into when they are read as Western text.
_NOT_WESTERN = re.compile(r"[^\x00-\x7f\xa0·–—]{3}|[ƒ†‡ˆ‰‹›˜¤¦¨¬¯¸]|[À-ÖÙ-öù-ÿ][¡-¿]|[¡-¿][À-ÖÙ-öù-ÿ]")
# Each Western letter is another letter in the code pages of Central Europe, Turkey or the Baltic.
_UNSURE = re.compile(r"[À-ÖÙ-öù-ÿŠšŒœŽžŸ]|[A-Za-z][^\x00-\x7f\xa0·×–—’][A-Za-z]")
_GUESSED = Text(
    "{file}, line {line}: the file names no encoding, and is read as Western text (CP1252). "
    "If '{word}' is misspelt, save the file as UTF-8.",
    "{file}, {line}행: 인코딩 표시가 없어 서유럽 문자(CP1252)로 읽었습니다. "
    "'{word}'이(가) 깨졌다면 UTF-8로 저장하십시오.",
)
_GARBLED = Text(
    "{file}, line {line}: '{word}' has letters that were lost before the file was saved.",
    "{file}, {line}행: '{word}'에 파일을 저장하기 전에 깨진 글자가 있습니다.",
)


def decode(data: bytes, name: str) -> str:
    return _decoded(data, name)[0]


def doubts_about(data: bytes, name: str) -> list[Text]:
    """Warnings about a file that was read, but whose labels may not be what its author typed."""
    if data.isascii() or data.startswith((b"PK\x03\x04", b"\x89PNG", b"\xff\xd8\xff")):  # a workbook, or a logo
        return []
    text, encoding = _decoded(data, name)
    is_guess = encoding == "cp1252"
    if not (found := (_UNSURE if is_guess else re.compile(_LOST)).search(text)):
        return []
    at = found.start()
    word = re.split(r"[\s,;]", text[max(at - 20, 0) : at])[-1] + re.split(r"[\s,;]", text[at : at + 20])[0]
    return [(_GUESSED if is_guess else _GARBLED).format(file=name, line=text.count("\n", 0, at) + 1, word=word)]


def _decoded(data: bytes, name: str) -> tuple[str, str]:
    encoding = _unicode_form(data)
    text = _attempt(data, encoding)
    if text is None and encoding == "utf-8":
        text, encoding = _legacy(data)
    if text is None or "\0" in text:
        raise InputError(_refusal(data, name, encoding))
    return text.lstrip("\ufeff"), encoding


def _unicode_form(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE_BYTES]
    if sample.count(0) > len(sample) / 8:
        return "utf-16-le" if sample[1::2].count(0) > sample[::2].count(0) else "utf-16-be"
    return "utf-8"


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def _legacy(data: bytes) -> tuple[str | None, str]:
    """The text and its code page; or no text, and the encoding that most of the file is in."""
    sound, broken = _counts(data, "utf-8")
    if sound > 2 * broken:
        return None, "utf-8"
    # Korean has two high bytes in a row. A lone one, as in a Western "kN·m", would decode as CP949 too.
    if re.search(rb"[\x80-\xff]{2}", data) and _is_korean(data.decode("cp949", "ignore")):
        if (korean := _attempt(data, "cp949")) is not None:
            return korean, "cp949"
        letters, faults = _counts(data, "cp949")
        if letters > 2 * faults:
            return None, "cp949"
    if sound >= broken:
        return None, "utf-8"
    western = _attempt(data, "cp1252")
    return (None, "") if western is None or sound or _NOT_WESTERN.search(western) else (western, "cp1252")


def _counts(data: bytes, encoding: str) -> tuple[int, int]:
    """How many characters beyond ASCII decode, and how many do not."""
    text = data.decode(encoding, "replace")
    broken = text.count(_LOST)
    return len(text) - len(text.encode("ascii", "ignore")) - broken, broken


def _is_korean(text: str) -> bool:
    """Japanese, Chinese and Cyrillic bytes decode as CP949 too, but to many Hanja and to syllables of no word."""
    letters = set(_NOT_ASCII.findall(text))
    rare = [each for each in letters if "\u3400" <= each < "\uac00" or "\uf900" <= each < "\ufb00" or _is_odd(each)]
    return len(rare) <= len(letters) / 6


def _is_odd(letter: str) -> bool:
    return min(letter.encode("cp949")) < 0xA1 or "\u3040" <= letter < "\u3100"


def _refusal(data: bytes, name: str, encoding: str) -> Problem:
    unknown = "this is not text in UTF-8, UTF-16 or CP949, and its encoding cannot be told; save it as UTF-8"
    if b"\0" in data:
        return Problem(unknown, name)
    try:
        data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        title = encoding.removesuffix("-sig").upper()
        stray = f"the byte 0x{error.object[error.start]:02X} does not fit the file's encoding, {title}; "
        line = error.object.count(b"\n", 0, error.start) + 1
        return Problem(
            f"{stray}type the line again, and save it as UTF-8" if encoding else unknown, name, f"line {line}"
        )
    return Problem(unknown, name)
