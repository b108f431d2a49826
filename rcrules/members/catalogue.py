"""The names that member types give to formulas. Their titles and units are in names.yaml and parts/names."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from functools import cache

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
    terms = {name: _terms_of(member_type) for name, member_type in MEMBER_TYPES.items()}
    every = {name: term for own in reversed(terms.values()) for name, term in own.items()}
    scopes = {}
    for name, member_type in MEMBER_TYPES.items():
        layouts = dict.fromkeys(scope.layout for scope in member_type.scopes.values())
        vocabularies = {layout: _vocabulary(member_type, layout, terms[name], every) for layout in layouts}
        scopes[name] = {key: vocabularies[scope.layout] for key, scope in member_type.scopes.items()}
    return Catalogue(scopes, {**terms, "": every}, Vocabulary({name: every[name] for name in _LOAD_FACTOR_INPUTS}))


def is_cell_attribute(layout: Layout, name: str) -> bool:
    return hasattr(layout.cell, name) or any(name == field.name for field in dataclasses.fields(layout.cell))


def _vocabulary(
    member_type: MemberType, layout: Layout, terms: Mapping[str, Term], every: Mapping[str, Term]
) -> Vocabulary:
    solvers = {name: solver for solver in layout.solvers for name in solver.gives}
    model = member_type.model
    available = {name: terms[name] for name in (*layout.columns, *solvers)} | {
        name: term
        for name, term in terms.items()
        if is_cell_attribute(layout, name) or name in model.model_fields or hasattr(model, name)
    }
    return Vocabulary(available, frozenset(layout.columns), solvers, every)


def _terms_of(member_type: MemberType) -> dict[str, Term]:
    shared = ("common", "exposure", *member_type.shared_names)
    files = [*(("parts/names", file) for file in shared), (member_type.name, "names")]
    return {name: term for file in files for name, term in _read(*file).items()}


@cache
def _read(folder: str, file: str) -> dict[str, Term]:
    written = own_file(folder, file)
    return {name: build_term(name, TermEntry.model_validate(entry)) for name, entry in written.items()}
