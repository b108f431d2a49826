"""Find the faults of an edition or pack. Only the rules that it writes itself are judged."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from rcrules.authoring import edition_lookup
from rcrules.authoring.case_gaps import find_gap
from rcrules.engine.calculator import open_book, run_example
from rcrules.errors import Problem, RcrulesError, suggestion
from rcrules.members.catalogue import catalogue
from rcrules.rulebook import replacements
from rcrules.rulebook.combinations import factor_names
from rcrules.rulebook.rules import Check, Citation, Combination, Edition, Option, Quantity, Rule

_MECHANICS = "rules/mechanics/"


@dataclass
class Findings:
    name: str
    errors: list[Problem] = field(default_factory=list)  # the rules may give a wrong or untraceable result
    warnings: list[Problem] = field(default_factory=list)  # a title or example is missing
    rules: int = 0
    examples: int = 0


def lint(reference: str, base: str | None = None) -> Findings:
    """`base` is the edition under a pack."""
    for each in filter(None, (reference, base)):
        edition_lookup.locate(each)
    try:
        edition = edition_lookup.open_rules(reference, base=base)
    except RcrulesError as error:
        return Findings(reference, error.problems)
    if edition.packs:  # a pack's examples mean the same on every edition
        edition = replace(edition, units=edition_lookup.stated(edition_lookup.locate(reference), "units") or "SI")
    author = edition.packs[-1] if edition.packs else edition.id
    own = [rule for rule in edition_lookup.every_rule(edition) if rule.edition == author and _is_its_own(rule, author)]
    used, is_built_in = _used_names(edition), reference in edition_lookup.built_in_ids()
    errors = [rule.problem(message) for rule in own for message in _errors(edition, rule, used)]
    warnings = [rule.problem(message) for rule in own for message in _warnings(rule, is_built_in)]
    for rule, text in (*replacements.undeclared(edition), *replacements.kept_apart(edition)):
        if rule.edition == author:
            (errors if is_built_in else warnings).append(rule.problem(text.en))
    return Findings(
        author,
        errors,
        warnings,
        len(own),
        sum(len(rule.examples) for rule in own),
    )


def _is_its_own(rule: Rule, author: str) -> bool:
    """The examples of the mechanics are in the units, and rest on the values, of the base edition."""
    return rule.is_users or not rule.file.startswith(_MECHANICS) or author == edition_lookup.base_edition()


def _used_names(edition: Edition) -> set[str]:
    rules: list[Quantity | Check] = [*edition.quantities.values(), *edition.checks.values()]
    vocabularies = (vocabulary for scopes in catalogue().scopes.values() for vocabulary in scopes.values())
    by_solvers = {name for each in vocabularies for solver in each.solvers.values() for name in solver.needs}
    return {*(name for rule in rules for name in rule.names), *by_solvers, *factor_names(edition)}


def _errors(edition: Edition, rule: Rule, used: set[str]) -> Iterator[str]:
    if not all(map(_is_traceable, _citations(rule))):
        yield "it names no clause; add `clause`, or `source` if the clause is not known"
    if isinstance(rule, Quantity):
        is_judged_elsewhere = rule.taken_from and edition.id != edition_lookup.base_edition()
        if not is_judged_elsewhere and (gap := find_gap(rule, open_book(edition, rule.name))):
            yield f"{gap}; end with a case that has no `when`, with a `formula` or with `unknown: the reason`"
        # A misspelt override would otherwise leave the inherited value in force.
        if _is_untitled(rule) and rule.short_name not in used:
            yield f"it replaces no rule, has no title, and nothing uses it{suggestion(rule.short_name, used)}"
    if isinstance(rule, Quantity | Check):
        for number, example in enumerate(rule.examples, start=1):
            if fault := run_example(edition, rule, example):
                yield f"example {number}: {fault}"
    elif rule.examples:
        yield "only quantities, tables and checks can have examples"


def _warnings(rule: Rule, is_built_in: bool) -> Iterator[str]:
    if isinstance(rule, Combination):
        return
    if _is_untitled(rule):
        yield "it has no `title`"
    elif is_built_in and not rule.title.ko:
        yield "it has no Korean title"
    if not (rule.examples or rule.taken_from or isinstance(rule, Option)) and _citations(rule):
        yield "it has no `examples`"


def _citations(rule: Rule) -> list[Citation]:
    """Those behind a value or verdict. A rule that only says that it is unknown has nothing to cite or to test."""
    if isinstance(rule, Quantity):
        return [case.citation for case in rule.cases if not case.unknown]
    return [] if isinstance(rule, Check) and not rule.require else [rule.citation]


def _is_traceable(citation: Citation) -> bool:
    return bool(citation.clause or citation.source) or citation.evidence == "mechanics"


def _is_untitled(rule: Rule) -> bool:
    return rule.title.en == rule.written_name and not rule.title.ko
