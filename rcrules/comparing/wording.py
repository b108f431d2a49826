"""Put a change into words: "εcu 0.003 → 0.0033, so φ 0.82 → 0.85"."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from rcrules.comparing.causes import Cause, Value
from rcrules.comparing.labels import say
from rcrules.notation.symbols import GREEK, glyphs
from rcrules.text.plain import number

if TYPE_CHECKING:
    from rcrules.comparing.comparison import Change

_LONGEST_SYMBOL = 3
_CAPITAL = re.compile(r"^[A-Z](?=[a-z]{2})")
_POWER = re.compile(r"e([+-]\d+)$")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_GREEK = re.compile(rf"({'|'.join(GREEK)})(?![a-z])[_ ]?")


def describe(change: Change, lang: str) -> str:
    sides = [(change.base, change.before), (change.label, change.after)]
    reasons = [f"{entry.reason_text.get(lang)} ({label})" for label, entry in sides if entry and entry.reason_text]
    if not (change.before and change.after):
        return "; ".join([say(lang, "only_in", label=change.base if change.before else change.label), *reasons])
    chain = say(lang, "so").join(
        ", ".join(_phrase(each, lang) for each in told)
        for group in (change.causes, change.effects)
        if (
            told := [
                each for each in group if each.kind in ("check", "method") or None not in (each.before, each.after)
            ]
        )
    )
    return "; ".join(filter(None, (*(reasons if change.verdict_changed or not chain else ()), chain)))


def clauses(change: Change, lang: str) -> list[str]:
    """Where each rule that caused a change stands, before and after."""
    cited = (cause for cause in change.causes if cause.kind == "rule" and cause.clause_before and cause.clause_after)
    return [f"{_symbol(cause, lang)}: {cause.clause_before} → {cause.clause_after}" for cause in cited]


def _symbol(cause: Cause, lang: str) -> str:
    """A name as an engineer writes it: its symbol, or else its title."""
    written = cause.symbol if _GREEK.match(cause.symbol) else cause.name
    if found := _GREEK.match(written):
        letter = GREEK[found[1]]
        rest = written[found.end() :]
        return letter + (f"_{rest}" if rest.isalpha() and rest.islower() and len(rest) > 3 else rest.replace("_", ""))
    if cause.symbol:
        return "".join(glyph.base + glyph.subscript for glyph in glyphs(cause.name, cause.symbol))
    is_symbol = len(cause.name) <= _LONGEST_SYMBOL and "_" not in cause.name
    if is_symbol or cause.title is None:
        return cause.name
    return _CAPITAL.sub(lambda letter: letter[0].lower(), cause.title.get(lang))


def _phrase(cause: Cause, lang: str) -> str:
    if cause.kind == "check":
        return f"{say(lang, 'rule')} " + " → ".join(
            f"`{text}`" if text else say(lang, "none") for text in (cause.before, cause.after)
        )
    if cause.methods:
        old, new = (title.get(lang) if title else say(lang, "plain_method") for title in cause.methods)
        return say(lang, "method_change", before=old, after=new)
    name = say(lang, "load_combination") if cause.kind == "combination" else _symbol(cause, lang)
    # As many digits as it takes to tell the two apart.
    least = 4 if cause.unit else 3
    digits = next((n for n in range(least, 8) if number(cause.before, n) != number(cause.after, n)), least)
    before, after = (_value(each, digits, lang) for each in (cause.before, cause.after))
    return f"{name} {before} → {after} {cause.unit}".strip()


def _value(value: Value, digits: int, lang: str) -> str:
    if isinstance(value, bool):
        return say(lang, number(value))
    text = number(value, digits)
    return text if isinstance(value, str) else _POWER.sub(lambda e: f"×10{str(int(e[1])).translate(_RAISED)}", text)
