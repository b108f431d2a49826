"""The names that member types give to formulas. Their titles and units are in names.yaml and parts/names."""

from __future__ import annotations

import dataclasses
from functools import cache

from rcrules.lazy import LazyDict
from rcrules.members import MEMBER_TYPES
from rcrules.members.base import Layout, MemberType
from rcrules.members.own_files import own_file
from rcrules.rulebook.book import Catalogue, Vocabulary
from rcrules.rulebook.builders import build_term
from rcrules.rulebook.rules import Term
from rcrules.rulebook.schema import TermEntry

_LOAD_FACTOR_INPUTS = (
    *("fill_depth", "overhangs", "has_special_load"),
    *("seismic_category", "SDS", "omega_x", "omega_y", "is_orthogonal"),
)


@cache
def catalogue() -> Catalogue:
    """A member type's names are read when they are first looked up."""
    terms = LazyDict.of((*MEMBER_TYPES, ""), lambda name: _terms_of(name) if name else _every_term())
    loading = {name: _read("parts/names", "common")[name] for name in _LOAD_FACTOR_INPUTS}
    return Catalogue(LazyDict.of(MEMBER_TYPES, _scopes_of), terms, Vocabulary(loading))


def is_cell_attribute(layout: Layout, name: str) -> bool:
    return name in _attributes_of(layout)


@cache
def _attributes_of(layout: Layout) -> set[str]:
    return {*dir(layout.cell), *(field.name for field in dataclasses.fields(layout.cell))}


def _scopes_of(name: str) -> dict[str, Vocabulary]:
    member_type = MEMBER_TYPES[name]
    layouts = dict.fromkeys(scope.layout for scope in member_type.scopes.values())
    vocabularies = {layout: _vocabulary(member_type, layout) for layout in layouts}
    return {key: vocabularies[scope.layout] for key, scope in member_type.scopes.items()}


def _vocabulary(member_type: MemberType, layout: Layout) -> Vocabulary:
    solvers = {name: solver for solver in layout.solvers for name in solver.gives}
    terms, of_model = _terms_of(member_type.name), {*member_type.model.model_fields, *dir(member_type.model)}
    available = {name: terms[name] for name in (*layout.columns, *solvers)} | {
        name: term for name, term in terms.items() if is_cell_attribute(layout, name) or name in of_model
    }
    return Vocabulary(available, frozenset(layout.columns), solvers, _every_term)


@cache
def _every_term() -> dict[str, Term]:
    return {name: term for each in reversed(list(MEMBER_TYPES)) for name, term in _terms_of(each).items()}


@cache
def _terms_of(type_name: str) -> dict[str, Term]:
    shared = ("common", "exposure", *MEMBER_TYPES[type_name].shared_names)
    files = [*(("parts/names", file) for file in shared), (type_name, "names")]
    return {name: term for file in files for name, term in _read(*file).items()}


@cache
def _read(folder: str, file: str) -> dict[str, Term]:
    written = own_file(folder, file)
    return {name: build_term(name, TermEntry.model_validate(entry)) for name, entry in written.items()}
