"""Cut a built-in rule file into its rules without parsing them, so that a run reads only those that it uses."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

_SECTION = re.compile(r"^(quantities|tables|checks):\n((?:[ #].*\n|\n)*)", re.MULTILINE)
_RULE_START = re.compile(r"\n(?= {1,2}[^ #\n])")
_NAME = re.compile(r"  ([\w.]+):\s")
_ALSO = re.compile(r"\n    also: \[([\w, ]*)\]\n")
_IS_ALIAS = re.compile(r"  [\w.]+:\s+\*")
_EXAMPLES = re.compile(r"\n    examples:.*(?:\n     .*)*")
_ALIAS = re.compile(r"[\s\[{,]\*([\w-]+)")


class Piece(NamedTuple):
    key: str  # of the file: quantities, tables or checks
    name: str
    line: int
    text: str


def also_of(piece: Piece, pieces: Sequence[Piece]) -> list[str] | None:
    """The further member types of a rule. None if only the parser can tell."""
    if "also:" in piece.text:
        found = _ALSO.search(piece.text)
        return found[1].replace(",", " ").split() if found else None
    may_merge = "*" in piece.text and ("<<" in piece.text or _IS_ALIAS.match(piece.text))
    return None if may_merge and any("also:" in each.text for each in _with_anchors(piece, pieces)) else []


def without_examples(piece: Piece) -> Piece:
    """They are a third of the text, and no check reads them."""
    return piece._replace(text=_EXAMPLES.sub("", piece.text))


def text_of(piece: Piece, pieces: Sequence[Piece]) -> str:
    """A rule file that holds this rule, and those whose anchors it uses."""
    sections = groupby(_with_anchors(piece, pieces), key=attrgetter("key"))
    return "".join(f"{key}:\n" + "".join(each.text for each in own) for key, own in sections)


def _with_anchors(piece: Piece, pieces: Sequence[Piece]) -> list[Piece]:
    found, anchors = [piece], _ALIAS.findall(piece.text) if "*" in piece.text else []
    for other in reversed(pieces) if anchors else ():
        if other.line < piece.line and "&" in other.text and any(f"&{name}" in other.text for name in anchors):
            found.insert(0, other)
            anchors += _ALIAS.findall(other.text)
    return found


def cut(text: str) -> tuple[str, list[Piece]] | None:
    """The rest of the file, with each line in its place, and the rules. None unless it is laid out as usual."""
    rest, pieces, end = "", [], 0
    for section in _SECTION.finditer(text):
        # Cutting at line ends is several times faster than seeking the start of a line.
        lines = "\n" + section[2].removesuffix("\n")
        comments, *rules = (part + "\n" for part in _RULE_START.split(lines))
        line = text.count("\n", 0, section.start(2)) + comments.count("\n")
        if not rules or any(each.strip()[:1] not in ("", "#") for each in comments.splitlines()):
            return None
        for rule in rules:
            if not (name := _NAME.match(rule)):
                return None
            pieces.append(Piece(section[1], name[1], line, rule))
            line += rule.count("\n")
        rest += text[end : section.start()] + "\n" * section[0].count("\n")
        end = section.end()
    is_plain = text.endswith("\n") and len({(piece.key, piece.name) for piece in pieces}) == len(pieces)
    return (rest + text[end:], pieces) if is_plain else None
