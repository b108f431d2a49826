"""Say what a name means in an edition: its formula, clause, evidence, inputs and users."""

from __future__ import annotations

from collections.abc import Iterator

from rcrules.authoring.edition_lookup import every_rule
from rcrules.errors import InputError, suggestion
from rcrules.members.catalogue import catalogue
from rcrules.rulebook.book import Book, Entry
from rcrules.rulebook.rules import Check, Citation, Combination, Edition, Option, Quantity, Rule, Term
from rcrules.rulebook.unparsing import statements
from rcrules.text.plain import labelled
from rcrules.text.table import aligned

_EVIDENCE = {
    "text": "read in the standard",
    "secondary": "from a secondary source",
    "unconfirmed": "not confirmed against any source",
    "mechanics": "statics, geometry or a stated decision, which belongs to no code",
}


def explain(edition: Edition, name: str, lang: str) -> list[str]:
    """A name without a member type also finds each type's own rule of that name."""
    found = [_rule(edition, rule, lang) for rule in _rules_named(edition, name)]
    member_type, _, short = name.rpartition(".")
    if term := (catalogue().terms.get(member_type, {}).get(short) or edition.inputs.get(name)):
        found.append(_term(edition, term, lang))
    if not found:
        raise no_such_name(edition, name)
    return [line for lines in found for line in ("", *lines)][1:]


def no_such_name(edition: Edition, name: str) -> InputError:
    rules = every_rule(edition)
    known = {*(rule.name for rule in rules), *(rule.short_name for rule in rules), *catalogue().terms[""]}
    return InputError(f"{edition.id} has no '{name}'{suggestion(name, known) or '; `rcrules names` lists them all'}")


def unit_or_choices(entry: Entry) -> str:
    if not isinstance(entry, Quantity) and entry.choices:
        return " | ".join(entry.choices)
    assert not isinstance(entry, Option)
    return "true | false" if isinstance(entry, Term) and entry.is_condition else entry.unit


def _rules_named(edition: Edition, name: str) -> list[Rule]:
    rules = every_rule(edition)
    exact = [rule for rule in rules if rule.written_name == name]
    if "." not in name:
        return [*exact, *(rule for rule in rules if rule.member_type and rule.short_name == name)]
    member_type, _, short = name.rpartition(".")
    return exact or [rule for rule in rules if rule.name == short and member_type in catalogue().scopes]


def _rule(edition: Edition, rule: Rule, lang: str) -> Iterator[str]:
    unit = f" [{rule.unit}]" if isinstance(rule, Quantity) and rule.unit else ""
    title = "" if rule.title.en == rule.name else f": {rule.title.get(lang)}"
    yield f"{rule.name}{unit}{title} ({type(rule).__name__.lower()})"
    citations = [case.citation for case in rule.cases] if isinstance(rule, Quantity) else [rule.citation]
    distinct = list(dict.fromkeys(citations))
    for position, line in enumerate(statements(rule, lang)):
        clause = f"   [{citations[position]}]" if len(distinct) > 1 and str(citations[position]) else ""
        yield from labelled("" if position else "Rule", line + clause)
    yield from labelled("Note", rule.note.get(lang) if rule.note else "")
    if not rule.foreign:
        yield from labelled("Clause", "; ".join(dict.fromkeys(filter(None, map(_clause, distinct)))))
        kinds = dict.fromkeys(citation.evidence for citation in distinct)
        yield from labelled("Evidence", "; ".join(f"{kind}: {_EVIDENCE[kind]}" for kind in kinds))
        yield from labelled("Source", "; ".join(dict.fromkeys(each.source for each in distinct if each.source)))
        yield from labelled("Written in", f"{rule.file}, {rule.place} ({rule.edition})")
    if names := _inputs(edition, rule):
        book = Book.unbound(edition, rule.member_type, catalogue())
        entries = ((name, book.lookup(name)) for name in names)
        rows = aligned((name, unit_or_choices(entry)[:40], entry.title.get(lang)) for name, entry in entries)
        yield from (f"  {'' if position else 'Inputs':<12}{row}" for position, row in enumerate(rows))
    if isinstance(rule, Quantity | Option):
        yield from _users(edition, rule.short_name, rule)
    for position, example in enumerate(rule.examples):
        given = ", ".join(f"{name} = {value}" for name, value in example.given.items())
        yield from labelled("" if position else "Examples", f"{given} gives {example.expect}".strip())


def _term(edition: Edition, term: Term, lang: str) -> Iterator[str]:
    unit = unit_or_choices(term)
    yield f"{term.name}{f' [{unit}]' if unit else ''}: {term.title.get(lang)} (a value of the member)"
    scopes = catalogue().scopes
    yield from labelled("Members", ", ".join(name for name in scopes if term.name in catalogue().terms[name]))
    solvers = (each.solvers.get(term.name) for own in scopes.values() for each in own.values())
    needs: dict[str, dict[str, str]] = {}
    for solver in filter(None, solvers):
        needs.setdefault(solver.method.get(lang), {}).update(solver.needs)
    for method, names in needs.items():
        yield from labelled("Solved by", f"{method}, from {', '.join(names)}")
    yield from _users(edition, term.name, None)


def _clause(citation: Citation) -> str:
    return f"{citation} ({citation.version})" if citation.version else str(citation)


def _inputs(edition: Edition, rule: Rule) -> list[str]:
    if isinstance(rule, Combination):
        return [name for name in rule.formula.names if name not in edition.load_cases]
    return list(rule.names) if isinstance(rule, Quantity | Check) else []


def _users(edition: Edition, name: str, rule: Rule | None) -> Iterator[str]:
    """The rules that read the name, and every check that rests on it through any chain."""
    only = rule.member_type if rule else ""
    rules = (each for each in every_rule(edition) if not only or each.member_type in ("", only))
    yield from labelled("Used by", ", ".join(each.name for each in rules if name in _inputs(edition, each)))
    books = {
        (member_type, scope): Book(edition, member_type, vocabulary)
        for member_type, scopes in catalogue().scopes.items()
        for scope, vocabulary in (*scopes.items(), ("", next(iter(scopes.values()))))
    }
    affected = []
    for check in edition.checks.values():
        book = books[check.member_type, check.scope]
        if name in book.closure(check.names):
            entry = book.lookup(name)
            if entry is rule or (rule is None and isinstance(entry, Term)):
                affected.append(check.name)
    yield from labelled("Affects", ", ".join(affected))
