"""Units that a table states outside its header: in a title, a footnote or a cell's number format."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from rcrules import units

# People write these for forces. None is read, because each has more than one meaning.
_UNCLEAR = frozenset(("t", "ton", "tons", "tonne", "tonnes", "mton", "tm", "tfm", "tonm", "kgm", "kgfm", "k", "톤"))
_JOINTS = "*·⋅∙•ㆍᆞ×"
_TERM = r"(?:[A-Za-z]+\^?\d?|톤)"
_WORD = re.compile(rf"(?<![A-Za-z\d])(\d[\d.,]*\s*)?({_TERM}(?:(?:\s*[{_JOINTS}]\s*|[-./]){_TERM})*)")
_ANNOUNCED = re.compile(
    r"\bunits?\b(?!\s*(?:weight|width|price|cost|\d))|단\s*위(?!\s*(?:중량|폭|세대|면적|길이))"
    r"|\b(?:forces?|moments?|shears?|loads?|dimensions?|lengths?|sizes?|values?|are)\s+(?=in\s)",
    re.IGNORECASE,
)
_BRACKETED = re.compile(r"[(\[<]([^()\[\]<>]*)[)\]>]")
_LABEL = re.compile(r"[^\s,;:=]+\s*[:=]")
_LONGEST = 500


@lru_cache(maxsize=5000)
def looks_like_unit(text: str) -> bool:
    """Whether this starts with a unit, even one that is refused, such as ton·m."""
    plain = unicodedata.normalize("NFKC", text).casefold().strip()
    first = re.split(rf"[\s{_JOINTS}./-]", plain)[0]
    try:
        return first in _UNCLEAR or (len(first) < 10 and units.parse_unit(first).dimension != units.NUMBER)
    except ValueError:
        return False


def units_in(cells: Iterable[object]) -> list[str]:
    """The units that a remark gives its table, as in "(단위: tf, m)". One that follows a number is that number's."""
    texts = [unicodedata.normalize("NFKC", cell[:_LONGEST]) for cell in cells if isinstance(cell, str) and cell.strip()]
    row = ", ".join(dict.fromkeys(texts))
    found = _units_among(row[announced.end() :]) if (announced := _ANNOUNCED.search(row)) else []
    for group in (*_BRACKETED.findall(row), *texts, row):
        listed = _LABEL.sub(" ", group)
        named = _units_among(listed)
        is_list = len(named) == len(_WORD.findall(listed)) and not re.search(r"[^\W톤]", _WORD.sub("", listed))
        # A lone letter is more often a mark, as in "Block (N)".
        if is_list and any(len(name) > 1 or name in "m톤" for name in named):
            found += named
    return list(dict.fromkeys(found))


def _units_among(text: str) -> list[str]:
    text = _LABEL.sub(" ", re.sub(r"(?i)(?<![-*·/])\bin\s+(?=[a-z])(?!and\b)", " ", text))
    return [word for number, word in _WORD.findall(text) if not number and word != "M" and looks_like_unit(word)]
