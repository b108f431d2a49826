"""Read a citation such as "4.3.4(2), (3)" or "App. Eq. 3-1" into the places in a standard that it names."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache

# From the outside in: ("4", "3", "4", "(2)"), ("App.", "2", "1") or ("Eq.", "4.1", "2").
Place = tuple[str, ...]

_APPENDIX = "App."
_TOKENS = re.compile(
    r"(?P<appendix>App\.|[Aa]ppendix)|(?P<label>Eq\.|Table)|(?P<item>\d+(?:\.\d+)*-\d+)"
    r"|(?P<section>\d+(?:\.\d+)*)|(?P<paragraph>\(\d+\))|(?P<to>\bto\b|(?<=\))-(?=\())"
)


@cache
def places(citation: str) -> Sequence[Place]:
    """Items below a numbered paragraph, such as ①, count as the paragraph."""
    found: list[Place] = []
    root: Place = ()
    section: Place = ()
    label, is_range = "Eq.", False
    for token in _TOKENS.finditer(citation):
        kind, text = token.lastgroup, token[0]
        if kind == "appendix":
            root = (_APPENDIX,)
        elif kind == "label":
            label = text
        elif kind == "to":
            is_range = bool(found)
        else:
            if kind == "section":
                section = place = (*root, *text.split("."))
                if citation.startswith("(", token.end()):
                    continue
            else:
                place = (*root, label, *text.split("-")) if kind == "item" else (*section, text)
            found += _up_to(found[-1], place) if is_range else [place]
            is_range = False
    return found or ([root] if root else [])


def lies_in(place: Place, outer: Place) -> bool:
    return place[: len(outer)] == outer


def _up_to(first: Place, last: Place) -> list[Place]:
    if first[:-1] != last[:-1]:
        return [last]
    start, stop = (int(place[-1].strip("()")) for place in (first, last))
    return [(*last[:-1], last[-1].replace(str(stop), str(number))) for number in range(start + 1, stop + 1)]
