"""Apply an edition's load combinations to members' load cases."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rcrules.engine.cell_arrays import CellArrays
from rcrules.engine.combination_matrix import CombinationMatrix
from rcrules.engine.values import Values
from rcrules.members.base import Cell, Layout, Member, Section
from rcrules.members.catalogue import catalogue
from rcrules.members.loads import NO_ROWS, QUAKE_ROW, LoadRows, labels
from rcrules.rulebook import combinations
from rcrules.rulebook.arithmetic import Array
from rcrules.rulebook.book import Book
from rcrules.rulebook.rules import Edition

_PLAIN_CELLS = Layout(Cell, lambda member, combine: map(Cell, member.sections))


class Combiner:
    def __init__(self, edition: Edition, sections: Sequence[Section]) -> None:
        self.edition = edition
        self._names = combinations.factor_names(edition)
        values = Values(Book(edition, "", catalogue().loading), CellArrays(_PLAIN_CELLS, list(map(Cell, sections))))
        columns = [values.get(name).tolist() for name in self._names]
        self._factors = {section: tuple(column[i] for column in columns) for i, section in enumerate(sections)}
        self._matrices: dict[tuple[object, ...], CombinationMatrix] = {}
        # For each section, the rows of each kind that its checks asked for, and the cases that found no use.
        self.made: dict[Section, dict[str, LoadRows]] = {section: {} for section in sections}
        self.unused: dict[Section, set[str]] = {}
        self.offers: Mapping[Member, Mapping[str, Sequence[Any]]] = {}

    def __call__(self, section: Section, kind: str = "strength", cases: LoadRows | None = None) -> LoadRows:
        if cases is not None:
            return self._combine(section, kind, cases)
        if kind not in self.made[section]:
            loads = section.loads
            ready = {"strength": loads.factored, "service": loads.service}.get(kind, NO_ROWS)
            cases = section.model.with_shares(loads.cases) if len(loads.cases) else NO_ROWS
            # Where no row holds an earthquake, none is marked, and so all count.
            marked = kind == "strength" and (len(ready) > 0 or loads.has_earthquake_case())
            parts = [*(self._combine(section, kind, each, marked) for each in (cases, loads.uniform)), ready]
            absent = dict.fromkeys(section.unknown_if_absent, np.nan) | {QUAKE_ROW: 1.0}
            self.made[section][kind] = LoadRows.join(parts, absent)
        return self.made[section][kind]

    def _combine(self, section: Section, kind: str, cases: LoadRows, marked: bool = False) -> LoadRows:
        if not len(cases):
            return NO_ROWS
        case_names, case_of_row = _distinct(cases.names)
        places, place_of_row = _distinct(cases.places)
        matrix = self._matrix(section, kind, case_names)
        if kind in ("strength", "service") and matrix.unused:
            self.unused.setdefault(section, set()).update(matrix.unused)
        shape = len(cases.columns), len(places), len(case_names)
        # Rows of one case at one place add up.
        slots = place_of_row * shape[2] + case_of_row + shape[1] * shape[2] * np.arange(shape[0])[:, None]
        forces = np.bincount(slots.ravel(), np.ravel(list(cases.columns.values())), math.prod(shape)).reshape(shape)
        combined = matrix.applied_to(forces).reshape(len(cases.columns), len(places) * len(matrix.names))
        columns = dict(zip(cases.columns, combined, strict=True))
        if marked:
            columns[QUAKE_ROW] = np.concatenate([matrix.shakes] * len(places))
        names = np.concatenate([matrix.names] * len(places))
        return LoadRows(columns, names, labels(places).repeat(len(matrix.names)), matrix.evidence)

    def _matrix(self, section: Section, kind: str, cases: tuple[str, ...]) -> CombinationMatrix:
        key = (kind, cases, self._factors[section])
        if key not in self._matrices:
            values = dict(zip(self._names, self._factors[section], strict=True))
            expanded, evidence = combinations.expand(self.edition, kind, cases, values)
            self._matrices[key] = CombinationMatrix(expanded, cases, evidence)
        return self._matrices[key]


def _distinct(texts: Array) -> tuple[tuple[str, ...], Array]:
    """The distinct texts in order of appearance, and each row's place among them."""
    positions: dict[str, int] = {}
    index = [positions.setdefault(text, len(positions)) for text in texts.tolist()]
    return tuple(positions), np.array(index)
