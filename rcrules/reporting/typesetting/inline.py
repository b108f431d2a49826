"""Mathematics on one line of running text, as a sheet has it. It is short, and cheap to typeset."""

from __future__ import annotations

from html import escape

from rcrules.notation.symbols import Glyph
from rcrules.reporting.typesetting.markup import Markup, typst_string

# Unicode's mathematical italics. They leave a gap at h, and codes print φ with a straight stroke.
_ITALICS = {
    **{
        first + i: start + i
        for first, start, n in ((65, 0x1D434, 26), (97, 0x1D44E, 26), (945, 0x1D6FC, 25))
        for i in range(n)
    },
    ord("h"): 0x210E,
    ord("φ"): 0x1D719,
}


class Inline(Markup):
    """Plain text."""

    gap = ";  "
    therefore = "  ⇒  "

    def amount(self, text: str) -> str:
        """A number with its unit."""
        return text


def _is_small_fraction(above: str, below: str) -> bool:
    return len(above) == 1 and len(below) <= 2 and (above + below).isdigit()


class _Html(Inline):
    gap = ",&emsp;"
    therefore = "&ensp;⇒&ensp;"

    def amount(self, text: str) -> str:
        return escape(text).replace(" ", "&nbsp;")

    def word(self, text: str) -> str:
        return escape(text)

    def glyph(self, glyph: Glyph) -> str:
        return f"<i>{escape(glyph.base)}</i>" + (f"<sub>{escape(glyph.subscript)}</sub>" if glyph.subscript else "")

    def infix(self, text: str) -> str:
        return escape(super().infix(text))

    def fenced(self, inner: str, bars: bool = False) -> str:
        return f"|{inner}|" if bars else f"({inner})"

    def fraction(self, above: str, below: str) -> str:
        return f"<sup>{above}</sup>⁄<sub>{below}</sub>" if _is_small_fraction(above, below) else f"{above}/{below}"

    def power(self, base: str, exponent: str) -> str:
        return f"{base}<sup>{exponent}</sup>"

    def root(self, inner: str, cubic: bool) -> str:
        return f'{"∛" if cubic else "√"}<span class="root">{inner}</span>'


class _Typst(Inline):
    """It uses `low` and `high` of sheet.typ.j2. Each call ends in a semicolon, so that no bracket can continue it."""

    gap = ",\u2003"
    therefore = "\u2002⇒\u2002"

    def amount(self, text: str) -> str:
        return self.word(text).replace(" ", "\u00a0").replace("\u00a0(", " (")

    def word(self, text: str) -> str:
        return f"#{typst_string(text)};"

    def glyph(self, glyph: Glyph) -> str:
        letter = glyph.base.rstrip("′")
        base = glyph.base.translate(_ITALICS) if len(letter) == 1 and letter.isalpha() else self.word(glyph.base)
        return f"{base}#low({typst_string(glyph.subscript)});" if glyph.subscript else base

    def infix(self, text: str) -> str:
        return {"<": r" \< ", "×": "\u2009×\u2009", "·": "⋅"}.get(text) or super().infix(text)

    def fenced(self, inner: str, bars: bool = False) -> str:
        return f"|{inner}|" if bars else f"({inner})"

    def fraction(self, above: str, below: str) -> str:
        return f"${above}/{below}$" if _is_small_fraction(above, below) else f"{above}/{below}"

    def power(self, base: str, exponent: str) -> str:
        return f"{base}#high[{exponent}];"

    def root(self, inner: str, cubic: bool) -> str:
        return f"$root(3, #[{inner}])$" if cubic else f"$sqrt(#[{inner}])$"


INLINE_PLAIN, INLINE_HTML, INLINE_TYPST = Inline(), _Html(), _Typst()
