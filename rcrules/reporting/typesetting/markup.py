"""The pieces of mathematics in each markup language. Arguments named `text` are escaped; the rest are markup."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from html import escape

from rcrules.notation.symbols import Glyph
from rcrules.text.table import printable


@lru_cache(maxsize=10_000)
def typst_string(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


class Markup:
    """Plain text, which a calculator could take."""

    stacks = False  # whether fractions and powers are set above the line, and so need no brackets

    def number(self, text: str) -> str:
        return text

    def word(self, text: str) -> str:
        return text

    def glyph(self, glyph: Glyph) -> str:
        return f"{glyph.base}_{glyph.subscript}" if glyph.subscript else glyph.base

    def operator(self, text: str) -> str:
        return text if text in "·−(),°" else f" {text} "

    def infix(self, text: str) -> str:
        return f"{text} " if text == "," else text if text == "·" else f" {text} "

    def row(self, parts: Sequence[str]) -> str:
        return "".join(parts)

    def fenced(self, inner: str, bars: bool = False) -> str:
        return f"abs({inner})" if bars else f"({inner})"

    def fraction(self, above: str, below: str) -> str:
        return f"{above}/{below}"

    def power(self, base: str, exponent: str) -> str:
        return f"{base}^{exponent}"

    def root(self, inner: str, cubic: bool) -> str:
        return f"{'∛' if cubic else '√'}({inner})"

    def governs(self, inner: str) -> str:
        return f"[{inner}]"

    def link(self, inner: str, anchor: str) -> str:
        return inner

    def line(self, pieces: Sequence[str]) -> str:
        """A line may break between its pieces."""
        return "".join(pieces)


class _MathML(Markup):
    stacks = True

    def number(self, text: str) -> str:
        return f"<mn>{escape(text)}</mn>"

    def word(self, text: str) -> str:
        return f"<mtext>{escape(text).replace(' ', '&nbsp;')}</mtext>"

    def glyph(self, glyph: Glyph) -> str:
        letter = glyph.base.rstrip("′")
        base = f"<mi>{escape(letter)}</mi>"
        if letter != glyph.base:
            base = f"<mrow>{base}<mtext>′</mtext></mrow>"
        return f"<msub>{base}{self.word(glyph.subscript)}</msub>" if glyph.subscript else base

    def operator(self, text: str) -> str:
        return f'<mo stretchy="false" form="prefix">{escape(text)}</mo>'

    def infix(self, text: str) -> str:
        return f"<mo>{escape(text)}</mo>" if len(text) == 1 else self.word(f" {text} ")

    def row(self, parts: Sequence[str]) -> str:
        return parts[0] if len(parts) == 1 else f"<mrow>{''.join(parts)}</mrow>"

    def fenced(self, inner: str, bars: bool = False) -> str:
        left, right = "||" if bars else "()"
        rigid = "" if "<mfrac" in inner else ' stretchy="false"'
        return f"<mrow><mo{rigid}>{left}</mo>{inner}<mo{rigid}>{right}</mo></mrow>"

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac>{above}{below}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"

    def root(self, inner: str, cubic: bool) -> str:
        return f"<mroot>{inner}<mn>3</mn></mroot>" if cubic else f"<msqrt>{inner}</msqrt>"

    def governs(self, inner: str) -> str:
        return f'<mrow class="governs">{inner}</mrow>'

    def link(self, inner: str, anchor: str) -> str:
        """MathML has no links of its own, but a number may hold an HTML one."""
        return inner.replace("<mn>", f'<mn><a href="#{anchor}">', 1).replace("</mn>", "</a></mn>", 1)

    def line(self, pieces: Sequence[str]) -> str:
        return "<wbr>".join(f"<math>{piece}</math>" for piece in pieces)


class _Typst(Markup):
    stacks = True

    def number(self, text: str) -> str:
        return text

    def word(self, text: str) -> str:
        return f"upright({typst_string(text)})"

    def glyph(self, glyph: Glyph) -> str:
        letter = glyph.base.rstrip("′")
        base = letter if len(letter) == 1 and letter.isalpha() else self.word(letter)
        base += "'" * (len(glyph.base) - len(letter))
        return f"{base}_{self.word(glyph.subscript)}" if glyph.subscript else base

    def operator(self, text: str) -> str:
        return {"(": r"\(", ")": r"\)", "°": "degree"}.get(text, text)

    def infix(self, text: str) -> str:
        return {",": r"\,", "·": "dot"}.get(text, text) if len(text) == 1 else f"med {self.word(text)} med"

    def row(self, parts: Sequence[str]) -> str:
        return " ".join(parts)

    def fenced(self, inner: str, bars: bool = False) -> str:
        return f"abs({inner})" if bars else f"({inner})"

    def fraction(self, above: str, below: str) -> str:
        return f"frac({above}, {below})"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, t: {exponent})"

    def root(self, inner: str, cubic: bool) -> str:
        return f"root(3, {inner})" if cubic else f"sqrt({inner})"

    def governs(self, inner: str) -> str:
        return f"underline({inner})"

    def line(self, pieces: Sequence[str]) -> str:
        return " ".join(f"$display({piece})$" if "frac(" in piece else f"${piece}$" for piece in pieces)


PLAIN, MATHML, TYPST = Markup(), _MathML(), _Typst()
