"""Rules as the engine uses them: parsed, cited and merged into an edition."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path

from rcrules.errors import Problem
from rcrules.lazy import LazyDict
from rcrules.rulebook.formula import Formula
from rcrules.text import Text

# From firmest to weakest. "mechanics" marks statics, geometry and stated decisions, which belong to no code.
EVIDENCE = ("mechanics", "text", "secondary", "unconfirmed")
WEAK_EVIDENCE = ("secondary", "unconfirmed")

ANY_METHOD = "any"  # the word that leaves an option's methods free
# Ends the name of a user's rule wherever a built-in name would otherwise be the same.
OWN = "__own"
_AT_BEST = Text("The most favourable plausible value.", "가능한 범위에서 가장 유리한 값입니다.")


def as_written(text: str) -> str:
    return text.replace(OWN, "")


def weakest(evidence: Iterable[str]) -> str:
    return max(evidence, key=EVIDENCE.index, default=EVIDENCE[0])


@dataclass(frozen=True)
class Citation:
    standard: str = ""
    version: str = ""
    clause: str = ""
    evidence: str = "mechanics"
    source: str = ""  # where a rule was found, if not in the standard's text

    def __str__(self) -> str:
        return f"{self.standard} {self.clause}".strip()


@dataclass(frozen=True)
class Example:
    given: Mapping[str, str]
    expect: str
    tolerance: float


@dataclass(frozen=True, kw_only=True)
class Rule:
    name: str  # with its member type, if it has one: "beam.flexure"
    title: Text
    citation: Citation
    edition: str  # the id of the edition or pack that wrote it
    file: str = ""
    place: str = ""
    note: Text | None = None
    examples: Sequence[Example] = field(default=(), compare=False)
    foreign: bool = False  # left open by the interface, or inherited from a code that does not govern the edition
    taken_from: str = ""  # the file that holds its formula, if that is not `file`
    is_users: bool = False

    @property
    def member_type(self) -> str:
        return self.name.rpartition(".")[0]

    @property
    def short_name(self) -> str:
        return self.name.rpartition(".")[2]

    @property
    def written_name(self) -> str:
        return as_written(self.name)

    def problem(self, message: str) -> Problem:
        return Problem(as_written(message), self.file, self.place, f"rule {self.written_name}")


@dataclass(frozen=True)
class Table:
    """Values at points of `by`, in internal units, interpolated linearly."""

    by: Formula
    by_unit: str
    points: tuple[float, ...]
    values: tuple[float, ...]
    holds_below: bool
    holds_above: bool


@dataclass(frozen=True)
class Case:
    """One branch of a quantity: a formula, a table, or the reason why the value is unknown."""

    citation: Citation
    when: Formula | None = None
    formula: Formula | None = None
    table: Table | None = None
    unknown: Text | None = None
    note: Text | None = None
    give: tuple[str, ...] = ()  # the project keys that would make this case needless
    at_best: Formula | None = None  # of a stand-in for those keys: its most favourable plausible value

    @property
    def value_names(self) -> tuple[str, ...]:
        source = self.table.by if self.table else self.formula
        return source.names if source else ()


@dataclass(frozen=True, kw_only=True)
class Quantity(Rule):
    unit: str
    symbol: str
    cases: tuple[Case, ...]  # the first whose condition holds applies

    @cached_property
    def names(self) -> tuple[str, ...]:
        formulas = (f for c in self.cases for f in (c.when, c.table.by if c.table else c.formula, c.at_best) if f)
        return tuple(dict.fromkeys(name for formula in formulas for name in formula.names))

    @cached_property
    def has_stand_in(self) -> bool:
        return any(case.at_best for case in self.cases)

    @cached_property
    def hopeful(self) -> Quantity:
        """The same quantity, with each stand-in at its best."""
        cases = (replace(c, formula=c.at_best, unknown=None, note=_AT_BEST) if c.at_best else c for c in self.cases)
        return replace(self, cases=tuple(cases)) if self.has_stand_in else self


@dataclass(frozen=True)
class Proviso:
    """A condition under which a check's comparison does not give the verdict."""

    when: Formula
    reason: Text
    unless_failed: bool = False
    give: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Check(Rule):
    scope: str = ""
    only_if: Formula | None = None
    always_listed: bool = False
    when: Formula | None = None
    otherwise: Text | None = None
    require: Formula | None = None
    exempt: tuple[Proviso, ...] = ()
    not_checked: tuple[Proviso, ...] = ()
    show: tuple[str, ...] = ()
    advisory: bool = False
    advisory_if_open: Formula | None = None  # where it holds, an entry that only lacks an input is advisory
    entry_of: str = ""  # the id that its entries take, if it is a further comparison of another check
    part: str = ""  # the part that they take
    primary: bool = False  # its ratio can stand for a member that passes
    # The check as it reads under a method that needs another comparison, by option and choice.
    by_method: Mapping[tuple[str, str], Check] = field(default_factory=dict)

    def under(self, choices: Mapping[str, str]) -> Check:
        return next((check for (name, choice), check in self.by_method.items() if choices.get(name) == choice), self)

    @cached_property
    def conditions(self) -> tuple[Formula, ...]:
        provisos = [proviso.when for proviso in (*self.exempt, *self.not_checked)]
        return tuple(formula for formula in (self.only_if, self.when, self.require, *provisos) if formula)

    @cached_property
    def own_names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*(name for formula in self.conditions for name in formula.names), *self.show)))

    @cached_property
    def names(self) -> tuple[str, ...]:
        """Under any method."""
        others = (name for (option, _), check in self.by_method.items() for name in (option, *check.own_names))
        waiting = self.advisory_if_open.names if self.advisory_if_open else ()
        return tuple(dict.fromkeys((*self.own_names, *others, *waiting)))


@dataclass(frozen=True, kw_only=True)
class Option(Rule):
    choices: tuple[str, ...]
    default: str
    added: tuple[str, ...] = ()  # choices from a pack, which the edition does not prescribe
    methods: Mapping[str, Text] = field(default_factory=dict)  # the choices that are permitted methods, simplest first
    is_free: bool = False  # whether any of them will do, unless a project pins one

    def offers(self, choice: str) -> bool:
        return choice in self.choices or (choice == ANY_METHOD and bool(self.methods))

    def setting(self, asked: str | None) -> str:
        return asked if asked and self.offers(asked) else ANY_METHOD if self.is_free else self.default

    def to_try(self, asked: str | None) -> tuple[str, ...]:
        setting = self.setting(asked)
        return tuple(self.methods) if setting == ANY_METHOD and self.methods else (setting,)


@dataclass(frozen=True, kw_only=True)
class Combination(Rule):
    formula: Formula
    kind: str
    stands_for: str = ""  # a load case, which it replaces in the other combinations of its kind


@dataclass(frozen=True)
class Term:
    """A name whose value comes from the member, its loads or a solver."""

    name: str
    title: Text
    unit: str = ""
    symbol: str = ""
    choices: tuple[str, ...] = ()
    is_condition: bool = False
    missing: Text | None = None  # what to say when it has no value
    loads: tuple[str, ...] = ()  # the load components that it carries into a check
    give: tuple[str, ...] = ()  # the project keys that would give it a value
    is_open: bool = False  # nothing says whether it is a number or a condition


@dataclass(frozen=True)
class Subject:
    """Checks that can be waived together."""

    title: Text
    patterns: tuple[str, ...]  # of check ids
    if_input_missing: tuple[str, ...] = ()  # checks that belong to it only while they wait for an input


@dataclass(frozen=True)
class Omission:
    """A clause that is knowingly not encoded."""

    citation: Citation
    title: Text
    member_types: tuple[str, ...]  # empty for all


@dataclass(frozen=True)
class Replacement:
    """A built-in rule, and the rule that took its place. Without that, it was removed."""

    old: Rule
    new: Rule | None
    by: str  # the id of the edition or pack
    is_users: bool
    is_declared: bool


@dataclass(frozen=True, repr=False)
class Edition:
    """A design code, with all that it inherits and any packs on top."""

    id: str
    title: Text
    units: str = "SI"
    scope: Text | None = None
    caveat: Text | None = None  # shown beside every verdict, as for a proposal that is not a code
    lineage: tuple[str, ...] = ()  # ancestors first, itself last
    packs: tuple[str, ...] = ()
    quantities: Mapping[str, Quantity] = field(default_factory=dict)
    checks: Mapping[str, Check] = field(default_factory=dict)
    options: Mapping[str, Option] = field(default_factory=dict)
    combinations: Mapping[str, Combination] = field(default_factory=dict)
    load_cases: Mapping[str, str] = field(default_factory=dict)  # case to permanent, variable or reversible
    case_names: Mapping[str, str] = field(default_factory=dict)  # its own names for load cases, to those cases
    symbols: Mapping[str, str] = field(default_factory=dict)  # its own symbols, by name
    refused_bars: Mapping[str, str] = field(default_factory=dict)  # names of bars, to the advice
    inputs: Mapping[str, Term] = field(default_factory=dict)  # names that only `eval` gives values
    left_out: tuple[Omission, ...] = ()
    subjects: Mapping[str, Subject] = field(default_factory=dict)
    replacements: tuple[Replacement, ...] = ()
    own_names: frozenset[str] = frozenset()  # the user's names that are kept apart from built-in ones
    has_interface: bool = False
    sha256: str = ""
    # How it was asked for, and the user's files that it was read from, for a result's record.
    references: tuple[str | Path, ...] = ()
    files: Mapping[Path, bytes] = field(default_factory=dict)

    def checks_of(self, member_type: str) -> list[Check]:
        return [self.checks[name] for name in self.checks if name.rpartition(".")[0] == member_type]

    @cached_property
    def has_users_rules(self) -> bool:
        """Only built-in rules wait to be built, so those need no look."""
        rules = (*LazyDict(self.quantities).held.values(), *LazyDict(self.checks).held.values(), *self.replacements)
        return any(isinstance(rule, Rule | Replacement) and rule.is_users for rule in rules)

    def resolve(self, name: str) -> str:
        """What a name means to the user who wrote this edition."""
        return name + OWN if name.rpartition(".")[2] in self.own_names else name

    def subjects_of(self, check_id: str, lacks_input: bool = False) -> list[str]:
        return [
            name
            for name, subject in self.subjects.items()
            if any(fnmatchcase(check_id, each) for each in subject.patterns + subject.if_input_missing * lacks_input)
        ]

    def __repr__(self) -> str:
        return f"<Edition {self.id}: {len(self.checks)} checks, {len(self.quantities)} quantities>"
