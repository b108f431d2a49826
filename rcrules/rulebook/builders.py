"""Build rules from the entries of one file, on top of the rules that they replace."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from rcrules.rulebook import schema
from rcrules.rulebook.formula import Formula, parse
from rcrules.rulebook.rules import (
    ANY_METHOD,
    Case,
    Check,
    Citation,
    Combination,
    Example,
    Option,
    Proviso,
    Quantity,
    Rule,
    Subject,
    Table,
    Term,
    as_written,
)
from rcrules.text import Text
from rcrules.units import parse_unit

_NEEDS = Text("`{key}` is not given", "`{key}` 입력이 없습니다")
# A rule whose writer claims no evidence has none.
UNCITED = Citation(evidence="unconfirmed")


@dataclass(frozen=True)
class Origin:
    """Where an entry stands."""

    name: str
    edition: str
    file: str
    place: str
    citation: Citation  # the file's own
    is_users: bool = False
    examples: Sequence[Example] = ()


def cite(entry: schema.Cited, outer: Citation) -> Citation:
    """An entry's citation; what it does not state comes from the rule or file around it."""
    return _cited(outer, entry.standard, entry.version, vars(entry).get("clause"), entry.evidence, entry.source)


@cache
def _cited(outer: Citation, *values: str | None) -> Citation:
    stated = dict(zip(("standard", "version", "clause", "evidence", "source"), values, strict=True))
    if stated["standard"] not in (None, outer.standard):
        outer = Citation(evidence=outer.evidence)
    if stated["evidence"] == "mechanics":
        outer = Citation()
    return replace(outer, **{key: value for key, value in stated.items() if value is not None})


def declare(entry: schema.RuleEntry, origin: Origin, general: Quantity | None) -> Rule:
    """A rule of the interface, which has no formula."""
    if isinstance(entry, schema.CheckEntry):
        return Check(**_common(entry, origin, None), **_outline(entry), otherwise=entry.otherwise)
    if isinstance(entry, schema.OptionEntry):
        return build_option(entry, origin, None)
    assert isinstance(entry, schema.QuantityEntry)
    return _quantity(entry, origin, general, ())


def build_quantity(entry: schema.QuantityEntry, origin: Origin, old: Quantity | None) -> Quantity:
    citation = cite(entry, origin.citation)
    if sum(map(bool, (entry.formula, entry.unknown, entry.cases, entry.add_cases))) != 1:
        raise ValueError("a quantity has exactly one of formula, cases, add_cases and unknown")
    cases = tuple(_case(case, citation) for case in entry.cases or entry.add_cases)
    if entry.add_cases:
        if old is None:
            raise ValueError("add_cases needs an inherited quantity of this name")
        cases += old.cases
    if any(case.when is None for case in cases[:-1]):
        raise ValueError("only the last case may go without 'when'")
    if cases and (entry.give or entry.at_best):
        raise ValueError("'give' and 'at_best' belong in the case that they are for")
    if not cases:
        only = Case(citation, None, _parsed(entry.formula), None, entry.unknown)
        cases = (_standing_in(only, entry),)
    quantity = _quantity(entry, origin, old, cases)
    return replace(quantity, citation=old.citation) if entry.add_cases and old else quantity


def build_table(entry: schema.TableEntry, origin: Origin, old: Quantity | None) -> Quantity:
    if not all(map(math.isfinite, itertools.chain(*entry.rows))):
        raise ValueError("a table holds finite numbers only")
    if any(low[0] >= high[0] for low, high in itertools.pairwise(entry.rows)):
        raise ValueError("the first column of a table must rise from row to row")
    quantity = _quantity(entry, origin, old, ())
    points = tuple(point * parse_unit(entry.by_unit).factor for point, _ in entry.rows)
    values = tuple(value * parse_unit(quantity.unit).factor for _, value in entry.rows)
    table = Table(parse(entry.by), entry.by_unit, points, values, entry.below == "hold", entry.above == "hold")
    return replace(quantity, cases=(Case(quantity.citation, table=table),))


def _outline(entry: schema.CheckEntry) -> dict[str, Any]:
    """What a check has under every method."""
    stated = {key: getattr(entry, key) for key in ("scope", "always_listed", "advisory", "primary", "entry_of", "part")}
    stated |= {key: _parsed(getattr(entry, key)) for key in ("only_if", "advisory_if_open")}
    return {key: value for key, value in stated.items() if value is not None}


def build_check(entry: schema.CheckEntry, origin: Origin, old: Check | None) -> Check:
    common = _common(entry, origin, old)
    base = Check(**common) if old is None else replace(old, not_checked=()) if old.foreign else old
    shared = common | _outline(entry)
    check = _restated(replace(base, **shared, by_method={}), entry)
    if check.require is None and not check.not_checked:
        raise ValueError("a check needs 'require', or 'not_checked' with its reason")
    if entry.by_method is not None:
        return replace(check, by_method=dict(_under_method(check, *item) for item in entry.by_method.items()))
    # A comparison that is restated must hold: no inherited method may pass in its place.
    inherited = {} if entry.require else base.by_method
    return replace(check, by_method={key: _restated(replace(c, **shared), entry) for key, c in inherited.items()})


def _restated(check: Check, entry: schema.Comparing) -> Check:
    stated: dict[str, Any] = {
        "when": _parsed(entry.when),
        "otherwise": entry.otherwise,
        "require": _parsed(entry.require),
        "exempt": _provisos(entry.exempt),
        "not_checked": _provisos(entry.not_checked),
        "show": None if entry.show is None else tuple(entry.show),
    }
    return replace(check, **{key: value for key, value in stated.items() if value is not None})


def _under_method(check: Check, key: str, entry: schema.MethodEntry) -> tuple[tuple[str, str], Check]:
    option, _, choice = key.partition(".")
    if not choice:
        raise ValueError(f"name a method of 'by_method' as option.choice, not '{key}'")
    cited = replace(check, citation=cite(entry, check.citation), note=entry.note or check.note, examples=())
    return (option, choice), _restated(cited, entry)


def build_option(entry: schema.OptionEntry, origin: Origin, old: Option | None) -> Option:
    own = tuple(dict.fromkeys((*entry.methods, *entry.choices)))
    kept = None if own else old
    choices = (*(kept.choices if kept else own), *entry.add_choices)
    if not choices:
        raise ValueError("an option needs 'choices' or 'methods'")
    methods = kept.methods if kept else entry.methods
    pinned = None if methods and entry.default == ANY_METHOD else entry.default
    default = pinned or (old.default if old and old.default in choices and not entry.methods else choices[0])
    if default not in choices:
        raise ValueError(f"the default '{default}' is not one of {', '.join(choices)}")
    is_free = not pinned and (kept.is_free if kept and not entry.default else bool(methods))
    common = _common(entry, origin, old)
    if kept:
        common["citation"] = kept.citation
    added = (*(old.added if old else ()), *entry.add_choices)
    return Option(**common, choices=choices, default=default, added=added, methods=methods, is_free=is_free)


def build_subject(name: str, entry: schema.SubjectEntry, old: Subject | None) -> Subject:
    """It adds to the checks of an inherited subject."""
    old = old or Subject(Text(name), ())
    waiting = (*old.if_input_missing, *entry.if_input_missing)
    return Subject(entry.title or old.title, (*old.patterns, *entry.checks), waiting)


def build_combination(entry: schema.CombinationEntry, origin: Origin, old: Combination | None) -> Combination:
    common = _common(entry, origin, old)
    return Combination(**common, formula=parse(entry.formula), kind=entry.kind, stands_for=entry.stands_for)


def build_term(name: str, entry: schema.TermEntry) -> Term:
    keys = [entry.key] if entry.key else [] if entry.missing else entry.loads or [name]
    return Term(
        name,
        Text(entry.en, entry.ko),
        entry.unit,
        entry.symbol,
        tuple(entry.choices),
        entry.condition,
        entry.missing or _NEEDS.format(key="`, `".join(keys)),
        tuple(entry.loads),
        tuple(keys),
    )


def examples_of(entry: schema.RuleEntry) -> tuple[Example, ...]:
    return tuple(Example(item.given, item.expect, item.tolerance) for item in entry.examples)


def _common(entry: schema.RuleEntry, origin: Origin, old: Rule | None) -> dict[str, Any]:
    return {
        "name": origin.name,
        "title": entry.title or (old.title if old else Text(as_written(origin.name))),
        "citation": cite(entry, origin.citation),
        "edition": origin.edition,
        "file": origin.file,
        "place": origin.place,
        "note": entry.note,
        "examples": origin.examples,
        "foreign": False,
        "taken_from": "",
        "is_users": origin.is_users,
    }


def _quantity(entry: schema.ValueEntry, origin: Origin, old: Quantity | None, cases: tuple[Case, ...]) -> Quantity:
    unit = entry.unit if entry.unit is not None else old.unit if old else ""
    symbol = entry.symbol or (old.symbol if old else "")
    return Quantity(**_common(entry, origin, old), unit=unit, symbol=symbol, cases=cases)


def _case(entry: schema.CaseEntry, outer: Citation) -> Case:
    if (entry.formula is None) == (entry.unknown is None):
        raise ValueError("a case has either 'formula' or 'unknown'")
    case = Case(cite(entry, outer), _parsed(entry.when), _parsed(entry.formula), None, entry.unknown, entry.note)
    return _standing_in(case, entry)


def _standing_in(case: Case, entry: schema.CaseEntry | schema.QuantityEntry) -> Case:
    if entry.at_best and not entry.give:
        raise ValueError("'at_best' needs 'give': the key that this value stands in for")
    return replace(case, give=tuple(entry.give), at_best=_parsed(entry.at_best)) if entry.give else case


def _provisos(entries: list[schema.ProvisoEntry] | None) -> tuple[Proviso, ...] | None:
    if entries is None:
        return None
    return tuple(Proviso(parse(entry.when), entry.reason, entry.unless_failed, tuple(entry.give)) for entry in entries)


def _parsed(text: str | None) -> Formula | None:
    return None if text is None else parse(text)
