"""Each standard's list of clauses, and how an edition accounts for every line of it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Literal

from rcrules import resources
from rcrules.authoring.clause_numbers import Place, lies_in, places
from rcrules.files.documents import read_document
from rcrules.rulebook.rules import Citation, Omission
from rcrules.rulebook.schema import Strict
from rcrules.text import Text

# A rule's name, with one clause that it cites.
Use = tuple[str, Citation]


class ClauseEntry(Strict):
    en: str
    ko: str
    # What it is where no rule cites it. `in_part` is left out then, and otherwise only partly encoded.
    kind: Literal["left_out", "no_check", "in_part"] | None = None
    holds: str = ""  # its equations and tables
    by: tuple[str, ...] = ()  # rules that carry it out, though they cite another clause


class Contents(Strict):
    standard: str
    version: str
    goes_with: str = ""  # a standard that brings this one with it, though no rule cites it
    clauses: dict[str, ClauseEntry]

    def is_cited_by(self, citation: Citation) -> bool:
        return citation.standard == self.standard and citation.version in ("", self.version)

    def places_of(self, clause: str) -> list[Place]:
        return [*places(clause), *places(self.clauses[clause].holds)]

    def has(self, place: Place) -> bool:
        listed = (own for clause in self.clauses for own in self.places_of(clause))
        return any(lies_in(place, own) or lies_in(own, place) for own in listed)


@dataclass(frozen=True)
class Account:
    """One line of a standard's list, as an edition treats it."""

    contents: Contents
    clause: str
    title: Text
    kind: str  # encoded, left_out, no_check or unaccounted
    in_part: bool
    uses: Sequence[Use]
    omissions: Sequence[Omission]


@cache
def every_contents() -> list[Contents]:
    paths = sorted(resources.RULES.rglob(resources.CLAUSES))
    return [Contents.model_validate(read_document(path.read_bytes(), path.name).data) for path in paths]


def accounts(uses: Sequence[Use], omissions: Sequence[Omission]) -> Iterator[Account]:
    """Every listed clause of the standards that these rules cite."""
    first_use = {use[0]: use for use in reversed(uses)}
    standards = {citation.standard for _, citation in uses}
    for contents in every_contents():
        cited = [(use, places(use[1].clause)) for use in uses if contents.is_cited_by(use[1])]
        if cited or contents.goes_with in standards - {""}:
            omitted = [
                (each, places(each.citation.clause)) for each in omissions if contents.is_cited_by(each.citation)
            ]
            yield from (_account(contents, clause, cited, omitted, first_use) for clause in contents.clauses)


def _account(
    contents: Contents,
    clause: str,
    cited: Sequence[tuple[Use, Sequence[Place]]],
    omitted: Sequence[tuple[Omission, Sequence[Place]]],
    first_use: Mapping[str, Use],
) -> Account:
    entry, own = contents.clauses[clause], contents.places_of(clause)
    # A rule that cites a whole section vouches for none of its paragraphs.
    uses = [use for use, found in cited if _any_in(found, own)]
    uses += [first_use[name] for name in entry.by if name in first_use]
    inside = [omission for omission, found in omitted if _any_in(found, own)]
    around = [omission for omission, found in omitted if all(_any_in([place], found) for place in places(clause))]
    title = Text(entry.en, entry.ko)
    if uses:
        is_section = not own[0][-1].startswith("(")
        in_part = bool(inside) or entry.kind == "in_part" or (is_section and entry.kind is not None)
        return Account(contents, clause, title, "encoded", in_part, uses, inside)
    kind = "left_out" if entry.kind == "in_part" else entry.kind or ("left_out" if around else "unaccounted")
    return Account(contents, clause, title, kind, False, (), around)


def _any_in(found: Iterable[Place], outers: Sequence[Place]) -> bool:
    return any(lies_in(place, outer) for place in found for outer in outers)
