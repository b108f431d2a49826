"""An edition's names as one kind of member sees them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Protocol

from rcrules import limits
from rcrules.errors import suggestion
from rcrules.rulebook.formula import FormulaError, Name, Node, gives_condition, names_in
from rcrules.rulebook.rules import Edition, Option, Quantity, Term
from rcrules.text import Text

Entry = Quantity | Option | Term
_ABSENT = Text("`{name}` has no value in this check", "이 검토 항목에서는 `{name}` 값을 알 수 없습니다")


class SolverSignature(Protocol):
    @property
    def needs(self) -> Mapping[str, str]:
        """The names that a solver reads, each with the unit that it expects."""


@dataclass(frozen=True)
class Vocabulary:
    """The names that members give to formulas in one scope."""

    terms: Mapping[str, Term]
    on_rows: frozenset[str] = frozenset()  # terms that change with the load
    solvers: Mapping[str, Any] = field(default_factory=dict)  # output name to its SolverSignature
    elsewhere: Callable[[], Mapping[str, Term]] = dict  # the terms of all scopes


@dataclass(frozen=True)
class Catalogue:
    """Every name that the member types give."""

    scopes: Mapping[str, Mapping[str, Vocabulary]]  # member type, then scope; the first scope is the default
    terms: Mapping[str, Mapping[str, Term]]  # by member type, whatever the scope; "" holds them all
    loading: Vocabulary  # what a load factor may depend on

    @property
    def member_names(self) -> Iterable[str]:
        return _MemberNames(self.terms)


@dataclass(frozen=True)
class _MemberNames:
    """Only a user's rules are held against these, so the member types are loaded only then."""

    terms: Mapping[str, Mapping[str, Term]]

    def __iter__(self) -> Iterator[str]:
        return (f"{member_type}.{name}" for member_type, own in self.terms.items() if member_type for name in own)


class Book:
    """Resolves a name: the member type's own quantity, then the member's value, then a general rule."""

    def __init__(self, edition: Edition, member_type: str, vocabulary: Vocabulary) -> None:
        self.edition = edition
        self.member_type = member_type
        self.vocabulary = vocabulary
        self.absent: dict[str, Term] = {}  # the names that have no value in this scope
        self._entries: dict[str, Entry] = {}
        self._closures: dict[str, tuple[str, ...]] = {}
        self._on_rows: dict[str, bool] = {}
        self._conditions: dict[str, bool] = {}
        self._varying: dict[int, tuple[Node, bool]] = {}  # the node is kept, so that its id stays its own

    @classmethod
    def unbound(cls, edition: Edition, member_type: str, catalogue: Catalogue) -> Book:
        """A book for values that are typed in rather than taken from a member."""
        typed = {
            quantity.short_name: _as_term(quantity)
            for quantity in edition.quantities.values()
            if quantity.short_name not in edition.quantities
        }
        others = {name: term for name, term in catalogue.terms[""].items() if name not in edition.quantities}
        own = catalogue.terms[member_type] if member_type else {}
        return cls(edition, member_type, Vocabulary({**typed, **others, **own, **edition.inputs}))

    def lookup(self, name: str) -> Entry:
        if name not in self._entries:
            self._entries[name] = self._find(name)
        return self._entries[name]

    def _find(self, name: str) -> Entry:
        edition = self.edition
        entry = (
            edition.quantities.get(f"{self.member_type}.{name}")
            or self.vocabulary.terms.get(name)
            or edition.quantities.get(name)
            or edition.options.get(name)
            or (self._absent(name) if edition.has_users_rules else None)
        )
        if entry is None:
            raise FormulaError(f"unknown name '{name}'{suggestion(name, self.names())}")
        if name in edition.symbols and not isinstance(entry, Option):
            return replace(entry, symbol=edition.symbols[name])
        return entry

    def _absent(self, name: str) -> Term | None:
        """A built-in rule may have come to read what a user's edition removes, or what a user's scope lacks."""
        if name not in self.absent:
            removed = (each.old for each in self.edition.replacements if each.is_users and not each.new)
            rules = (each for each in (*self.edition.quantities.values(), *removed) if each.short_name == name)
            terms = (_as_term(each) for each in rules if isinstance(each, Quantity | Option))
            if term := self.vocabulary.elsewhere().get(name) or next(terms, None):
                self.absent[name] = replace(term, missing=_ABSENT.format(name=name), loads=(), give=())
        return self.absent.get(name)

    @cached_property
    def hopeful(self) -> Book:
        """The same names, with every stand-in at its best."""
        return _HopefulBook(self)

    def stands_in(self, name: str) -> bool:
        entry = self.lookup(name)
        return isinstance(entry, Quantity) and entry.has_stand_in

    def names(self) -> set[str]:
        quantities = self.edition.quantities.values()
        own = {rule.short_name for rule in quantities if rule.member_type in ("", self.member_type)}
        return {*own, *self.vocabulary.terms, *self.edition.options}

    def solver_of(self, name: str) -> Any:
        """The solver that gives a name, or None."""
        return self.vocabulary.solvers.get(name) if isinstance(self.lookup(name), Term) else None

    def needs(self, name: str) -> tuple[str, ...]:
        """The names that a name is computed from directly."""
        entry = self.lookup(name)
        if isinstance(entry, Quantity):
            return entry.names
        solver: SolverSignature | None = self.solver_of(name)
        return tuple(solver.needs) if solver else ()

    def closure(self, names: Iterable[str], _trail: tuple[str, ...] = ()) -> tuple[str, ...]:
        """The names with all that they depend on, each after what it needs."""
        found: dict[str, None] = {}
        for name in names:
            if name in _trail:
                raise FormulaError(f"a value depends on itself: {' -> '.join((*_trail[_trail.index(name) :], name))}")
            if len(_trail) > limits.RULE_CHAIN:
                raise FormulaError(f"more than {limits.RULE_CHAIN} quantities depend on each other in a chain")
            if name not in self._closures:
                self._closures[name] = (*self.closure(self.needs(name), (*_trail, name)), name)
            found.update(dict.fromkeys(self._closures[name]))
        return tuple(found)

    def varies(self, node: Node) -> bool:
        """Whether a part of a formula depends on the load."""
        if id(node) not in self._varying:
            self._varying[id(node)] = node, any(map(self.on_rows, names_in(node)))
        return self._varying[id(node)][1]

    def with_solved(self, names: Iterable[str]) -> tuple[str, ...]:
        """The closure, with every other output of the solvers in it."""
        needed = self.closure(names)
        solvers = filter(None, map(self.solver_of, needed))
        return tuple(dict.fromkeys((*needed, *(name for solver in solvers for name in solver.gives))))

    def is_condition(self, name: str) -> bool:
        if name not in self._conditions:
            entry = self.lookup(name)
            cases = entry.cases if isinstance(entry, Quantity) else ()
            trees = (case.formula.tree for case in cases if case.formula)
            found = any(self.is_condition(t.name) if isinstance(t, Name) else gives_condition(t) for t in trees)
            self._conditions[name] = found or (isinstance(entry, Term) and entry.is_condition)
        return self._conditions[name]

    def on_rows(self, name: str) -> bool:
        """Whether a value can change with the load."""
        if name not in self._on_rows:
            is_load = isinstance(self.lookup(name), Term) and name in self.vocabulary.on_rows
            self._on_rows[name] = is_load or any(map(self.on_rows, self.needs(name)))
        return self._on_rows[name]


class _HopefulBook(Book):
    """A name needs the same others in both books, so that their values have the same shape."""

    def __init__(self, cautious: Book) -> None:
        super().__init__(cautious.edition, cautious.member_type, cautious.vocabulary)
        self._cautious, self.absent = cautious, cautious.absent

    def _find(self, name: str) -> Entry:
        entry = super()._find(name)
        return entry.hopeful if isinstance(entry, Quantity) else entry

    def needs(self, name: str) -> tuple[str, ...]:
        return self._cautious.needs(name)


def _as_term(quantity: Quantity | Option) -> Term:
    """Another member type's quantity, as a value to be typed in."""
    if isinstance(quantity, Option):
        return Term(quantity.name, quantity.title, choices=quantity.choices)
    is_condition = any(gives_condition(case.formula.tree) for case in quantity.cases if case.formula)
    term = Term(quantity.short_name, quantity.title, quantity.unit, quantity.symbol, is_condition=is_condition)
    return replace(term, is_open=not quantity.unit and all(case.unknown for case in quantity.cases))
