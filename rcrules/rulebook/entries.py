"""Build rules from the entries of one file, on top of the rules that they replace."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace
from typing import Any

from rcrules.rulebook import schema
from rcrules.rulebook.formula import Formula, parse
from rcrules.rulebook.rules import (
    Case,
    Check,
    Citation,
    Combination,
    Example,
    Option,
    Proviso,
    Quantity,
    Rule,
    Table,
    Term,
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


def cite(entry: schema.Cited, outer: Citation) -> Citation:
    """An entry's citation; what it does not state comes from the rule or file around it."""
    stated = {key: getattr(entry, key, None) for key in ("standard", "version", "clause", "evidence", "source")}
    if entry.standard not in (None, outer.standard):
        outer = Citation(evidence=outer.evidence)
    if entry.evidence == "mechanics":
        outer = Citation()
    return replace(outer, **{key: value for key, value in stated.items() if value is not None})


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
    quantity = _quantity(
        entry, origin, old, cases or (Case(citation, None, _parsed(entry.formula), None, entry.unknown),)
    )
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


def build_check(entry: schema.CheckEntry, origin: Origin, old: Check | None) -> Check:
    stated: dict[str, Any] = {
        "scope": entry.scope,
        "always_listed": entry.always_listed,
        "otherwise": entry.otherwise,
        "advisory": entry.advisory,
        "primary": entry.primary,
        "show": None if entry.show is None else tuple(entry.show),
        "exempt": _provisos(entry.exempt),
        "not_checked": _provisos(entry.not_checked),
        **{key: _parsed(getattr(entry, key)) for key in ("only_if", "when", "require")},
    }
    common = _common(entry, origin, old)
    base = Check(**common) if old is None else replace(old, not_checked=()) if old.foreign else old
    check = replace(base, **common, **{key: value for key, value in stated.items() if value is not None})
    if check.require is None and not check.not_checked:
        raise ValueError("a check needs 'require', or 'not_checked' with its reason")
    return check


def build_option(entry: schema.OptionEntry, origin: Origin, old: Option | None) -> Option:
    choices = (*(entry.choices or (old.choices if old else ())), *entry.add_choices)
    if not choices:
        raise ValueError("an option needs 'choices'")
    default = entry.default or (old.default if old and old.default in choices else choices[0])
    if default not in choices:
        raise ValueError(f"the default '{default}' is not one of {', '.join(choices)}")
    common = _common(entry, origin, old)
    if old and not entry.choices:
        common["citation"] = old.citation
    return Option(**common, choices=choices, default=default, added=(*(old.added if old else ()), *entry.add_choices))


def build_combination(entry: schema.CombinationEntry, origin: Origin, old: Combination | None) -> Combination:
    return Combination(**_common(entry, origin, old), formula=parse(entry.formula), kind=entry.kind)


def build_term(name: str, entry: schema.TermEntry) -> Term:
    return Term(
        name,
        Text(entry.en, entry.ko),
        entry.unit,
        entry.symbol,
        tuple(entry.choices),
        entry.condition,
        entry.missing or _NEEDS.format(key=entry.key or name),
        tuple(entry.loads),
    )


def _common(entry: schema.RuleEntry, origin: Origin, old: Rule | None) -> dict[str, Any]:
    return {
        "name": origin.name,
        "title": entry.title or (old.title if old else Text(origin.name)),
        "citation": cite(entry, origin.citation),
        "edition": origin.edition,
        "file": origin.file,
        "place": origin.place,
        "note": entry.note,
        "examples": tuple(Example(item.given, item.expect, item.tolerance) for item in entry.examples),
        "foreign": False,
    }


def _quantity(entry: schema.ValueEntry, origin: Origin, old: Quantity | None, cases: tuple[Case, ...]) -> Quantity:
    unit = entry.unit if entry.unit is not None else old.unit if old else ""
    symbol = entry.symbol or (old.symbol if old else "")
    return Quantity(**_common(entry, origin, old), unit=unit, symbol=symbol, cases=cases)


def _case(entry: schema.CaseEntry, outer: Citation) -> Case:
    if (entry.formula is None) == (entry.unknown is None):
        raise ValueError("a case has either 'formula' or 'unknown'")
    return Case(cite(entry, outer), _parsed(entry.when), _parsed(entry.formula), None, entry.unknown, entry.note)


def _provisos(entries: list[schema.ProvisoEntry] | None) -> tuple[Proviso, ...] | None:
    if entries is None:
        return None
    return tuple(Proviso(parse(entry.when), entry.reason, entry.unless_failed) for entry in entries)


def _parsed(text: str | None) -> Formula | None:
    return None if text is None else parse(text)
