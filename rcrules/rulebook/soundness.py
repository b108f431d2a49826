"""Reject an edition with unknown names, cycles or mismatched dimensions."""

from __future__ import annotations

import keyword
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from rcrules.errors import Problem, RuleError, suggestion
from rcrules.rulebook.book import Book, Catalogue, Vocabulary
from rcrules.rulebook.combinations import alternatives, cases_in
from rcrules.rulebook.dimensions import Kind, Special, kind_of, require_condition, require_dimension
from rcrules.rulebook.formula import RESERVED, Formula, FormulaError
from rcrules.rulebook.rules import Check, Combination, Edition, Option, Quantity, Rule
from rcrules.units import NUMBER, parse_unit


@contextmanager
def _blame(rule: Rule, formula: Formula | None = None) -> Iterator[None]:
    try:
        yield
    except FormulaError as error:
        raise RuleError(rule.problem(f"{error} (in '{formula.text}')" if formula else str(error))) from None


class Kinds:
    """What each name of a book gives, checking every formula on the way."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self._known: dict[str, Kind] = {}

    def of_name(self, name: str) -> Kind:
        if name not in self._known:
            self._known[name] = self._find(name)
        return self._known[name]

    def of_formula(self, formula: Formula) -> Kind:
        return kind_of(formula.tree, self.of_name)

    def _find(self, name: str) -> Kind:
        entry = self.book.lookup(name)
        if isinstance(entry, Quantity):
            return self._of_quantity(entry)
        if isinstance(entry, Option) or entry.choices:
            return entry.choices
        if entry.is_open:
            return Special.ANY
        if solver := self.book.solver_of(name):
            for need, unit in solver.needs.items():
                if not isinstance(kind := self.of_name(need), tuple) and kind is not Special.CONDITION:
                    require_dimension(kind, parse_unit(unit).dimension, f"the {need} that the solver reads")
        return Special.CONDITION if entry.is_condition else parse_unit(entry.unit).dimension

    def _of_quantity(self, quantity: Quantity) -> Kind:
        dimension = parse_unit(quantity.unit).dimension
        kinds: set[Kind] = set()
        for case in quantity.cases:
            if case.when:
                with _blame(quantity, case.when):
                    require_condition(self.of_formula(case.when))
            if case.table:
                with _blame(quantity, case.table.by):
                    by_dimension = parse_unit(case.table.by_unit).dimension
                    require_dimension(self.of_formula(case.table.by), by_dimension, "its by_unit")
                kinds.add(dimension)
            for formula in filter(None, (case.formula, case.at_best)):
                with _blame(quantity, formula):
                    kind = self.of_formula(formula)
                    if kind is not Special.CONDITION or dimension != NUMBER:
                        require_dimension(kind, dimension, "its unit")
                kinds.add(kind if kind is Special.CONDITION else dimension)
        if len(kinds) > 1:
            raise RuleError(quantity.problem("some of its cases give a condition and some a number"))
        return kinds.pop() if kinds else dimension if quantity.unit else Special.ANY


def require_sound(edition: Edition, catalogue: Catalogue) -> None:
    """Raise a RuleError with every fault of the edition's rules."""
    checker = _Checker(edition, catalogue)
    # Quantities go first, so that a fault is laid at the rule that holds it and not at those that use it.
    values: list[Rule] = [*edition.options.values(), *edition.quantities.values()]
    # A user may remove what an unused built-in quantity needs, so those are looked at only through the checks.
    checker.run([rule for rule in values if rule.is_users or not edition.has_users_rules])
    checker.run([*edition.combinations.values(), *edition.checks.values()])


def require_sound_rules(edition: Edition, catalogue: Catalogue, rules: Iterable[Rule]) -> None:
    """Look only at these rules and what they read."""
    _Checker(edition, catalogue).run(list(rules))


def _require_present(book: Book, rules: Iterable[object]) -> None:
    """Only a built-in formula may name what its scope lacks."""
    for rule in rules:
        if isinstance(rule, Quantity | Check) and rule.is_users:
            for name in filter(book.absent.__contains__, rule.names):
                raise FormulaError(f"unknown name '{name}': it is removed, or has no value for this check's `for`")


_KINDS: dict[tuple[str, str, int], Kinds] = {}
_MOST_KINDS = 400


def kinds_in(edition: Edition, member_type: str, vocabulary: Vocabulary) -> Kinds:
    """Shared by every run under the same rules, so that each name is resolved once."""
    key = edition.sha256, member_type, id(vocabulary)
    if key not in _KINDS:
        if len(_KINDS) >= _MOST_KINDS:
            _KINDS.clear()
        _KINDS[key] = Kinds(Book(edition, member_type, vocabulary))
    return _KINDS[key]


class _Checker:
    def __init__(self, edition: Edition, catalogue: Catalogue) -> None:
        self.edition = edition
        self.catalogue = catalogue
        self._kinds: dict[tuple[str, str | None], Kinds] = {}

    def run(self, rules: list[Rule]) -> None:
        for stage in (self._names, self._formulas):
            problems: list[Problem] = []
            for rule in rules:
                try:
                    with _blame(rule):
                        stage(rule)
                except RuleError as error:
                    problems += error.problems
            if problems:
                raise RuleError(problems)

    def _kinds_for(self, rule: Rule) -> Kinds:
        scope = rule.scope if isinstance(rule, Check) else None
        key = (rule.member_type, scope)
        if key not in self._kinds:
            if scope is None:
                self._kinds[key] = Kinds(Book.unbound(self.edition, rule.member_type, self.catalogue))
            else:
                scopes = self.catalogue.scopes[rule.member_type]
                if scope and scope not in scopes:
                    raise FormulaError(f"'for' must be one of {', '.join(scopes)}, not '{scope}'")
                self._kinds[key] = kinds_in(self.edition, rule.member_type, scopes[scope or next(iter(scopes))])
        return self._kinds[key]

    def _names(self, rule: Rule) -> None:
        if isinstance(rule, Combination):
            return
        name, types = rule.short_name, self.catalogue.scopes
        if rule.member_type not in types and (rule.member_type or isinstance(rule, Check)):
            hint = suggestion(rule.member_type, types)
            raise FormulaError(f"its id must start with a member type ({', '.join(types)}){hint}")
        if not name.isidentifier() or keyword.iskeyword(name) or (name in RESERVED and not isinstance(rule, Check)):
            raise FormulaError(f"'{name}' cannot be a name: use letters, digits and _, and no unit or function")
        if isinstance(rule, Quantity):
            if rule.name in self.catalogue.terms[""] or rule.name in self.edition.options:
                raise FormulaError(f"'{name}' is already the name of an option or of a member's value")
            for needed in rule.names:
                self._kinds_for(rule).book.lookup(needed)

    def _formulas(self, rule: Rule) -> None:
        if isinstance(rule, Quantity):
            kinds = self._kinds_for(rule)
            kinds.book.closure([rule.short_name])
            kinds.of_name(rule.short_name)
        elif isinstance(rule, Check):
            kinds = self._kinds_for(rule)
            needed = kinds.book.closure(rule.names)
            if kinds.book.absent:
                _require_present(kinds.book, [rule, *map(kinds.book.lookup, needed)])
            for name in needed:
                kinds.of_name(name)
            for name, choice in rule.by_method:
                if name not in self.edition.options or choice not in self.edition.options[name].choices:
                    raise FormulaError(f"'by_method' names {name}.{choice}, which no option offers")
            for formula in (each for check in (rule, *rule.by_method.values()) for each in check.conditions):
                with _blame(rule, formula):
                    require_condition(kinds.of_formula(formula))
            if waiting := rule.advisory_if_open:
                require_condition(kinds.of_formula(waiting))
                if kinds.book.varies(waiting.tree):
                    raise FormulaError("'advisory_if_open' cannot depend on the load")
            if rule.entry_of and rule.entry_of.rpartition(".")[0] != rule.member_type:
                raise FormulaError(f"'entry_of' must name a check of a {rule.member_type}")
        elif isinstance(rule, Combination):
            kinds = Kinds(Book(self.edition, "", self.catalogue.loading))
            if rule.stands_for and self.edition.load_cases.get(rule.stands_for) != "reversible":
                raise FormulaError(f"'stands_for' must name a reversible load case, not '{rule.stands_for}'")
            cases = cases_in(rule, self.edition)
            factors = [name for name in rule.formula.names if name not in cases]
            for name in kinds.book.closure(factors):
                kinds.of_name(name)
            for name in factors:
                require_dimension(kinds.of_name(name), NUMBER, "a load factor")
            alternatives(rule.formula.tree, cases, dict.fromkeys(factors, 1.0))
