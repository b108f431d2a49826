"""List every name that a formula can use, as a Markdown page."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from rcrules.authoring.explain import unit_or_choices
from rcrules.members.catalogue import catalogue
from rcrules.rulebook.book import Book, Entry
from rcrules.rulebook.formula import CONSTANTS, FUNCTIONS
from rcrules.rulebook.rules import Edition, Quantity, Term
from rcrules.units import SYMBOLS

_INTRODUCTION = """\
# Names in formulas

Every name that a formula can use under `{edition}`. `rcrules names {edition}` writes this page, and
`rcrules explain {edition} NAME` shows a name's formula and its users.

In a check of a member type, a name means that type's own quantity, else a value of the member, else a general
quantity, else an option. A general quantity can be used wherever the values that it needs exist. The unit tells a
name's dimension; formulas hold in any units."""


def names_page(edition: Edition, lang: str) -> Iterator[str]:
    yield from (_INTRODUCTION.format(edition=edition.id), "")
    fixed = {"Units": SYMBOLS, "Functions": FUNCTIONS, "Constants": CONSTANTS, "Load cases": edition.load_cases}
    yield from (f"- {kind}: {', '.join(f'`{name}`' for name in names)}" for kind, names in fixed.items())
    options = ([*_cells(name, option, lang), option.setting(None)] for name, option in edition.options.items())
    yield from _table("## Options", ("Name", "Choices", "Meaning", "Default"), options)
    yield from _quantities("## General quantities", edition, "", lang)
    inputs = (_cells(name, term, lang) for name, term in edition.inputs.items())
    yield from _table("## Values that only `rcrules eval` takes", ("Name", "Unit", "Meaning"), inputs)
    for member_type, scopes in catalogue().scopes.items():
        kinds = ", ".join(f"`{scope}`" for scope in scopes)
        yield from ("", f"## {member_type}", "", f"A check's `for` is one of {kinds}; the first is the default.")
        rows = []
        for name, term in sorted(catalogue().terms[member_type].items(), key=lambda item: item[0].casefold()):
            if having := [scope for scope, vocabulary in scopes.items() if name in vocabulary.terms]:
                rows.append([*_cells(name, term, lang), "any" if len(having) == len(scopes) else ", ".join(having)])
        yield from _table(f"### Values of a {member_type}", ("Name", "Unit", "Meaning", "With `for`"), rows)
        yield from _quantities(f"### Quantities of a {member_type}", edition, member_type, lang)


def _quantities(heading: str, edition: Edition, member_type: str, lang: str) -> Iterator[str]:
    book = Book.unbound(edition, member_type, catalogue())

    def row(rule: Quantity) -> list[str]:
        shown: Entry = Term("", rule.title, is_condition=True) if book.is_condition(rule.short_name) else rule
        return [*_cells(rule.short_name, shown, lang), str(rule.citation)]

    own = (rule for rule in edition.quantities.values() if rule.member_type == member_type)
    return _table(
        heading, ("Name", "Unit", "Meaning", "Clause"), map(row, sorted(own, key=lambda r: r.name.casefold()))
    )


def _cells(name: str, entry: Entry, lang: str) -> list[str]:
    return [f"`{name}`", unit_or_choices(entry).replace(" | ", ", "), entry.title.get(lang)]


def _table(heading: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    if body := list(rows):
        yield from ("", heading, "", f"| {' | '.join(header)} |", "|---" * len(header) + "|")
        yield from (f"| {' | '.join(map(_escaped, row))} |" for row in body)


def _escaped(cell: str) -> str:
    return "".join(f"\\{mark}" if mark in "\\|*<[" else mark for mark in " ".join(cell.split()))
