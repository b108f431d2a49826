"""Symbols as a sheet prints them: short, and never a name of the program."""

from __future__ import annotations

from functools import cache

from rcrules.notation.symbols import Glyph, glyphs
from rcrules.rulebook.rules import as_written

# A longer word in a subscript is cut short.
_LONGEST_WORD, _CUT = 6, 4

Symbol = tuple[Glyph, ...]  # empty for a value that goes by its title


@cache
def symbol_of(name: str, stated: str) -> Symbol:
    found = glyphs(as_written(name), stated)
    if not stated and any(len(glyph.base) > 2 for glyph in found):
        return ()
    return tuple(Glyph(glyph.base, ",".join(map(_short, glyph.subscript.split(",")))) for glyph in found)


def length_of(symbol: Symbol) -> int:
    return sum(len(glyph.base) + len(glyph.subscript) for glyph in symbol) or 100


def _short(word: str) -> str:
    return word[:_CUT] if len(word) > _LONGEST_WORD else word
