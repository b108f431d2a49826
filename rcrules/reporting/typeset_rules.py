"""A rule as lines of HTML with typeset formulas, for showing it without a member."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from markupsafe import Markup

from rcrules.comparing.labels import say
from rcrules.members.catalogue import catalogue
from rcrules.notation.symbols import GREEK
from rcrules.reporting.calculation.symbols import symbol_of
from rcrules.reporting.labels import labels
from rcrules.reporting.numbers import number, unit_text
from rcrules.reporting.typesetting import MATHML, Typesetter
from rcrules.reporting.typesetting.setter import Set
from rcrules.rulebook.formula import Formula, Node, Operation
from rcrules.rulebook.rules import Case, Check, Combination, Edition, Option, Quantity, Rule, Table, as_written
from rcrules.units import parse_unit

_Parts = tuple[str | None, ...]  # of one line: markup, and text that is still to be escaped


class TypesetRules:
    def __init__(self, edition: Edition, lang: str) -> None:
        self.edition, self.lang, words = edition, lang, labels(lang)
        self.setter = Typesetter(MATHML, edition.units, words | {"given": words["is_given"]})

    def lines(self, rule: Rule | None) -> list[Markup]:
        """A line for each case or condition."""
        return [Markup(" ").join(filter(None, parts)) for parts in self._parts(rule)] if rule else []

    def _parts(self, rule: Rule) -> Iterator[_Parts]:
        if rule.foreign:
            yield (say(self.lang, "not_known"),)
        elif isinstance(rule, Quantity):
            yield from (self._case(case, rule) for case in rule.cases)
        elif isinstance(rule, Check):
            yield from self._check(rule)
        elif isinstance(rule, Option):
            yield ", ".join(rule.choices), self._word("default"), rule.setting(None)
        elif isinstance(rule, Combination):
            kind = labels(self.lang).get(rule.kind, rule.kind)
            yield self._math(rule.formula, rule), _aside(", ".join(filter(None, (kind, rule.stands_for))))

    def _check(self, rule: Check) -> Iterator[_Parts]:
        yield from [(self._math(rule.require, rule),)] if rule.require else []
        for key, formula in (("only_if", rule.only_if), ("when", rule.when)):
            yield from [(self._word(key), self._math(formula, rule))] if formula else []
        for key, provisos in (("exempt", rule.exempt), ("not_checked", rule.not_checked)):
            for each in provisos:
                unless = self._word("unless_failed") if each.unless_failed else None
                yield self._word(key), *self._condition(each.when, rule), unless, _aside(each.reason.get(self.lang))
        if rule.advisory or rule.advisory_if_open:
            condition = (self._word("while_open"), *self._condition(rule.advisory_if_open, rule))
            yield say(self.lang, "advisory"), *(() if rule.advisory else condition)
        yield from [(self._word("entry_of"), rule.entry_of)] if rule.entry_of else []
        for (option, choice), other in rule.by_method.items():
            own = list(self._check(replace(rule, by_method={})))
            yield from ((_aside(f"{option} {choice}:"), *parts) for parts in self._check(other) if parts not in own)

    def _case(self, case: Case, rule: Quantity) -> _Parts:
        symbol = Markup(MATHML.line([MATHML.row([self._leaf(rule.short_name, rule).text, MATHML.infix("=")])]))
        value: _Parts
        if case.formula:
            value = (self._math(case.formula, rule),)
        elif case.table:
            value = (self._word("table"), self._math(case.table.by, rule) + ":", _rows(case.table, rule.unit))
        else:
            value = (say(self.lang, "unknown"), _aside(case.unknown.get(self.lang) if case.unknown else ""))
        if case.at_best:
            value += (self._word("at_best", keys=", ".join(case.give)), self._math(case.at_best, rule))
        is_otherwise = case.when is None and len(rule.cases) > 1
        return symbol, *value, *((self._word("otherwise"),) if is_otherwise else self._condition(case.when, rule))

    def _condition(self, when: Formula | None, rule: Rule) -> _Parts:
        if when is None or when.text == "true":
            return ()
        return (Markup('<span class="whole">%s %s</span>') % (self._word("if"), self._math(when, rule)),)

    def _word(self, key: str, **values: str) -> Markup:
        return _aside(say(self.lang, f"line_{key}", **values))

    def _math(self, formula: Formula, rule: Rule) -> Markup:
        return Markup(MATHML.line(self._pieces(formula.tree, rule)))

    def _pieces(self, node: Node, rule: Rule) -> list[str]:
        """A line of conditions may break at each `and` and `or`."""
        if not (isinstance(node, Operation) and node.operator in ("and", "or")):
            return self.setter.line(node, lambda name: self._leaf(name, rule), numeric=False)
        pieces: list[str] = []
        for argument in node.arguments:
            inner = self._pieces(argument, rule)
            if isinstance(argument, Operation) and {argument.operator, node.operator} == {"and", "or"}:
                inner = [MATHML.operator("("), *inner, MATHML.operator(")")]
            pieces += [MATHML.infix(self.setter.words[node.operator]), *inner] if pieces else inner
        return pieces

    def _leaf(self, name: str, rule: Rule) -> Set:
        """Only a number has a symbol. Anything else goes by its name, as the rule file has it."""
        quantities, terms = self.edition.quantities, catalogue().terms
        entry = quantities.get(f"{rule.member_type}.{name}") or quantities.get(name)
        typed = (terms.get(rule.member_type, {}), *terms.values())
        stated = entry or next((each[name] for each in typed if name in each), None)
        symbol = symbol_of(name, stated.symbol if stated else "")
        written, head = as_written(name), name.partition("_")[0]
        is_word = len(head) > 1 and head.isalpha() and head.islower() and not head.startswith(tuple(GREEK))
        has_symbol = symbol and (not is_word or (stated and (stated.symbol or stated.unit)))
        return self.setter.symbol(written, stated.symbol if stated else "") if has_symbol else self.setter.word(written)


def _aside(text: str) -> Markup:
    return Markup('<span class="aside">%s</span>') % text if text else Markup()


def _rows(table: Table, unit: str) -> str:
    across, up = parse_unit(table.by_unit).factor, parse_unit(unit).factor
    points = [f"{number(point / across, 6)} {unit_text(table.by_unit)}".strip() for point in table.points]
    points[0], points[-1] = "≤ " * table.holds_below + points[0], "≥ " * table.holds_above + points[-1]
    pairs = zip(points, table.values, strict=True)
    return "; ".join(f"{point} → {number(value / up, 6)} {unit_text(unit)}".strip() for point, value in pairs)
