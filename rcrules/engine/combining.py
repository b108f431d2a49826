"""Apply an edition's load combinations to members' load cases."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rcrules.engine.cell_arrays import CellArrays
from rcrules.engine.values import Values
from rcrules.members.base import Cell, Layout, Member, Section
from rcrules.members.catalogue import catalogue
from rcrules.members.loads import EARTHQUAKE, NO_ROWS, QUAKE_ROW, LoadRows, labels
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
        self._matrices: dict[tuple[object, ...], tuple[Array, Array, str]] = {}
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
        names, matrix, evidence = self._matrix(section, kind, tuple(case_names))
        if kind in ("strength", "service") and len(unused := case_names[~matrix.any(axis=0)]):
            self.unused.setdefault(section, set()).update(unused)
        by_place = np.zeros((len(case_names), len(places), len(cases.columns)))
        if cases.columns:
            np.add.at(by_place, (case_of_row, place_of_row), np.column_stack(list(cases.columns.values())))
        columns = dict(zip(cases.columns, _summed(by_place, matrix, np.argsort(case_names)), strict=True))
        if marked:
            shakes = matrix[:, [name[0] == EARTHQUAKE for name in case_names]].any(axis=1)
            columns[QUAKE_ROW] = np.tile(shakes.astype(float), len(places))
        return LoadRows(columns, np.tile(names, len(places)), np.repeat(places, len(names)), evidence)

    def _matrix(self, section: Section, kind: str, cases: tuple[str, ...]) -> tuple[Array, Array, str]:
        key = (kind, cases, self._factors[section])
        if key not in self._matrices:
            values = dict(zip(self._names, self._factors[section], strict=True))
            expanded, evidence = combinations.expand(self.edition, kind, cases, values)
            factors = [[combination.get(case, 0.0) for case in cases] for combination in expanded.values()]
            self._matrices[key] = (
                labels(list(expanded)),
                np.asfortranarray(np.array(factors).reshape(len(expanded), len(cases))),
                evidence,
            )
        return self._matrices[key]


def _summed(by_place: Array, matrix: Array, order: Array) -> Array:
    """From forces by case, place and column: a column's forces by place and then by combination.

    The cases are added in the order of their names, so that the order of the input cannot change a digit.
    """
    _, places, columns = by_place.shape
    forces, is_finite = by_place.transpose(0, 2, 1)[..., None], np.isfinite(by_place).all()
    total = np.zeros((columns, places, len(matrix)))
    with np.errstate(invalid="ignore"):
        for case in order.tolist():
            factors = matrix[:, case]
            # A force that is not known leaves alone the combinations in which its case does not act.
            total += forces[case] * factors if is_finite else np.where(factors != 0, forces[case] * factors, 0.0)
    return total.reshape(columns, places * len(matrix))


def _distinct(texts: Array) -> tuple[Array, Array]:
    """The distinct texts in order of appearance, and each row's place among them."""
    positions: dict[str, int] = {}
    index = [positions.setdefault(text, len(positions)) for text in texts.tolist()]
    return labels(list(positions)), np.array(index)
