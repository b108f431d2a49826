"""The symbol of a name: fck is f with the subscript ck, and 'phi M_n' is φ then M with the subscript n."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

_LETTERS = (
    "alpha:α beta:β gamma:γ delta:δ eps:ε eta:η theta:θ kappa:κ lambda:λ lam:λ mu:μ nu:ν xi:ξ rho:ρ sigma:σ "
    "tau:τ phi:φ psi:ψ omega:ω Delta:Δ Sigma:Σ"
)
GREEK = dict(pair.split(":") for pair in _LETTERS.split())
_GREEK_START = re.compile(rf"({'|'.join(GREEK)})(?![a-z])")
# A longer head is a word, such as "cover", and not a letter with a subscript.
_LONGEST_SHORTHAND = 3


class Glyph(NamedTuple):
    base: str
    subscript: str = ""


@cache
def glyphs(name: str, symbol: str) -> tuple[Glyph, ...]:
    if symbol:
        return tuple(_stated(part) for part in symbol.split())
    head, *subscripts = name.split("_")
    greek = _GREEK_START.match(head)
    if greek and head[greek.end() :][:1].isupper():
        return Glyph(GREEK[greek[0]]), *glyphs(name[greek.end() :], "")
    if not greek and not 0 < len(head) <= _LONGEST_SHORTHAND:
        return (Glyph(name),)
    base, rest = (GREEK[greek[0]], head[greek.end() :]) if greek else (head[0], head[1:])
    return (Glyph(base, ",".join(GREEK.get(part, part) for part in (rest, *subscripts) if part)),)


def _stated(part: str) -> Glyph:
    base, _, subscript = part.replace("'", "").partition("_")
    parts = ",".join(GREEK.get(each, each) for each in subscript.split(","))
    return Glyph(GREEK.get(base, base) + "′" * part.count("'"), parts)
