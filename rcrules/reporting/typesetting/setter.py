"""Set a formula's tree, with symbols or with numbers in the place of its names."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple

from rcrules.notation.symbols import Glyph, glyphs
from rcrules.reporting.numbers import split_number
from rcrules.reporting.typesetting.coherent import symbol_value
from rcrules.reporting.typesetting.markup import Markup
from rcrules.rulebook.formula import COMPARISONS, Choice, Name, Node, Number, Operation, UnitSymbol

_OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _POWER, _ATOM = range(8)
_LEVELS = {"or": _OR, "and": _AND, **dict.fromkeys(COMPARISONS, _COMPARE), "+": _SUM, "-": _SUM, "*": _PRODUCT}
SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−"}
_CONSTANTS = {"pi": Glyph("π"), "inf": Glyph("∞")}
# A longer piece of markup is cut, so that the line can break there.
_LONGEST_PIECE = {True: 600, False: 10**9}


class Set(NamedTuple):
    """Markup, and how tightly it binds."""

    text: str
    level: int = _ATOM


class Typesetter:
    def __init__(self, markup: Markup, system: str, words: Mapping[str, str]) -> None:
        """`words` translates and, or, not, given, true and false."""
        self.markup, self.system, self.words = markup, system, words

    def symbol(self, name: str, symbol: str) -> Set:
        return self.glyphs(glyphs(name, symbol))

    def glyphs(self, symbol: Sequence[Glyph]) -> Set:
        parts = [self.markup.glyph(glyph) for glyph in symbol]
        return Set(self.markup.row(parts), _ATOM if len(parts) == 1 else _PRODUCT)

    def word(self, text: str) -> Set:
        return Set(self.markup.word(text))

    def number(self, value: float, digits: int, anchor: str = "", *, degrees: bool = False, power: int = 0) -> Set:
        """`power` is a power of ten to take out."""
        markup = self.markup
        text, more = split_number(abs(value) / 10.0**power, digits)
        power += more
        found = Set(markup.number(text) if text[0].isdigit() else markup.word(text))
        if anchor:
            found = Set(markup.link(found.text, anchor))
        if power:
            ten = markup.power(markup.number("10"), self.exponent(self.number(power, digits)))
            found = Set(markup.row([found.text, markup.infix("×"), ten]), _SUM)
        if degrees:
            found = Set(markup.row([found.text, markup.operator("°")]), found.level)
        return Set(markup.row([markup.operator("−"), found.text]), _NOT) if value < 0 else found

    def line(
        self, node: Node, leaf: Callable[[str], Set], *, numeric: bool, governing: Collection[int] = ()
    ) -> list[str]:
        """Pieces between which the line may break. `governing` holds the ids of the terms to mark."""
        return _Line(self, leaf, numeric, governing).pieces(node)

    def exponent(self, inner: Set) -> str:
        return inner.text if self.markup.stacks or inner.level == _ATOM else self.markup.fenced(inner.text)


class _Line:
    def __init__(
        self, setter: Typesetter, leaf: Callable[[str], Set], numeric: bool, governing: Collection[int]
    ) -> None:
        self.setter, self.markup, self.leaf, self.numeric, self.governing = (
            setter,
            setter.markup,
            leaf,
            numeric,
            governing,
        )

    def pieces(self, node: Node) -> list[str]:
        whole, markup = self.set(node).text, self.markup
        if len(whole) <= _LONGEST_PIECE[markup.stacks] or not isinstance(node, Operation) or id(node) in self.governing:
            return [whole]
        if node.operator in ("min", "max"):
            opening, closing = markup.row([markup.word(node.operator), markup.operator("(")]), markup.operator(")")
            first, *rest = (self.pieces(argument) for argument in node.arguments)
            return [opening, *first, *(piece for more in rest for piece in (markup.infix(","), *more)), closing]
        if node.operator not in _LEVELS:
            return [whole]
        found: list[str] = []
        for argument, least in zip(node.arguments, self._least(node), strict=True):
            inner = self.pieces(argument)
            if self.set(argument).level < least:
                inner = (
                    [markup.fenced(inner[0])]
                    if len(inner) == 1
                    else [markup.operator("("), *inner, markup.operator(")")]
                )
            found += [self._sign(node), *inner] if found else inner
        return found

    def set(self, node: Node) -> Set:
        found = self._set(node)
        return Set(self.markup.governs(found.text), found.level) if id(node) in self.governing else found

    def _set(self, node: Node) -> Set:
        markup, setter = self.markup, self.setter
        match node:
            case Name(name):
                return self.leaf(name)
            case Number(value, text) if text in _CONSTANTS or text in ("true", "false"):
                return Set(markup.glyph(_CONSTANTS[text])) if text in _CONSTANTS else setter.word(setter.words[text])
            case Number(value, text):
                return (
                    Set(markup.number(text))
                    if text.replace(".", "", 1).isdigit() and text[0] != "." and text[-1] != "."
                    else setter.number(value, 15)
                )
            case UnitSymbol(name):
                return setter.number(symbol_value(name, setter.system), 7) if self.numeric else setter.word(name)
            case Choice(word):
                return setter.word(word)
            case Operation("*", (Number(value), UnitSymbol("deg"))):
                return setter.number(value, 15, degrees=True)
            case Operation("*", (Number() as count, UnitSymbol(name))) if not self.numeric:
                return Set(markup.row([self.set(count).text, markup.word(f" {name}")]), _PRODUCT)
        return self._operation(node)

    def _operation(self, node: Operation) -> Set:
        markup, operator, parts = self.markup, node.operator, [self.set(argument) for argument in node.arguments]
        if operator in _LEVELS:
            first, *rest = (self._bracketed(part, least) for part, least in zip(parts, self._least(node), strict=True))
            return Set(
                markup.row([first, *(each for part in rest for each in (self._sign(node), part))]), _LEVELS[operator]
            )
        if operator == "/" and markup.stacks:
            return Set(markup.fraction(parts[0].text, parts[1].text), _POWER)
        if operator == "/":
            return Set(
                markup.fraction(self._bracketed(parts[0], _PRODUCT), self._bracketed(parts[1], _POWER)), _PRODUCT
            )
        if operator == "**":
            return Set(markup.power(self._bracketed(parts[0], _ATOM), self.setter.exponent(parts[1])), _POWER)
        if operator == "neg":
            return Set(markup.row([markup.operator("−"), self._bracketed(parts[0], _PRODUCT)]), _NOT)
        if operator == "not":
            return Set(
                markup.row([markup.word(f"{self.setter.words['not']} "), self._bracketed(parts[0], _ATOM)]), _NOT
            )
        if operator in ("sqrt", "cbrt"):
            return Set(markup.root(parts[0].text, cubic=operator == "cbrt"))
        if operator == "abs":
            return Set(markup.fenced(parts[0].text, bars=True))
        listed = markup.row([each for part in parts for each in (markup.infix(","), part.text)][1:])
        name = {"log": "ln", "given": self.setter.words["given"]}.get(operator, operator)
        return Set(markup.row([markup.word(name), markup.fenced(listed)]))

    def _least(self, node: Operation) -> list[int]:
        """How tightly each argument must bind to go without brackets. A leading minus needs none."""
        level = _LEVELS[node.operator]
        if level == _COMPARE:
            return [_NOT, _NOT]
        first = _NOT if level == _SUM else level
        return [first, *[level + (node.operator == "-")] * (len(node.arguments) - 1)]

    def _bracketed(self, part: Set, least: int) -> str:
        return self.markup.fenced(part.text) if part.level < least else part.text

    def _sign(self, node: Operation) -> str:
        if node.operator == "*":
            second = node.arguments[1]
            while isinstance(second, Operation) and second.operator in ("*", "/", "**"):
                second = second.arguments[0]
            is_digits = isinstance(second, Number) and second.text[0].isdigit()
            return self.markup.infix("×" if self.numeric or is_digits else "·")
        return self.markup.infix(SIGNS.get(node.operator) or self.setter.words.get(node.operator, node.operator))
