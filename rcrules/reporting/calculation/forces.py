"""The forces on a sheet: all of them if they are few, and else those at the places and combinations that govern."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcrules import units
from rcrules.engine.results import CheckResult, MemberResult
from rcrules.members.base import Section
from rcrules.members.loads import UNIFORM, LoadRows, acts
from rcrules.reporting.labels import labels
from rcrules.reporting.numbers import number, unit_text
from rcrules.reporting.sheets.steps import Grid
from rcrules.reporting.words import Words

_MOST_PLACES, _MOST_ROWS = 4, 8
# The numbers that fit across a page. Forces share a cell, up to three, and too many load cases take a row each.
_ACROSS, _IN_A_CELL, _MOST_CASES = 15, 3, 12


class _Row(NamedTuple):
    section: Section
    place: str
    name: str
    rows: LoadRows
    position: int


class ForceTables:
    def __init__(self, member: MemberResult, governing: Sequence[CheckResult], words: Words) -> None:
        """`governing` holds the entries whose loads must be shown, the most important first."""
        self.member, self.governing, self.words, self.labels = member.member, governing, words, labels(words.lang)
        self.system = self.member.sections[0].units

    def tables(self) -> Iterator[Grid]:
        for kind in ("uniform", "cases", "factored", "service"):
            every = [
                _Row(section, place, name, rows, index)
                for section in self.member.sections
                if len(rows := getattr(section.loads, kind))
                for index, (name, place) in enumerate(zip(rows.names.tolist(), rows.places.tolist(), strict=True))
            ]
            if not every:
                continue
            is_by_case = kind in ("uniform", "cases")
            shown = self._at_governing_places(every) if is_by_case else self._governing_rows(every)
            if shown and (keys := self._keys(shown)):
                spelt = ", ".join(dict.fromkeys(self._unit(*pair) for pair in keys.items()))
                title = f"{self.labels['strength' if kind == 'factored' else kind]} ({spelt})"
                if len(shown) < len(every):
                    title += f": {self.labels['governing_rows'].format(shown=len(shown), total=len(every))}"
                is_wide = len({row.name for row in shown}) > _MOST_CASES
                if is_by_case and not is_wide and not 2 < len(keys) >= len(shown) - 1:
                    yield self._by_case(title, shown, keys)
                else:
                    yield self._listed(title, shown, keys, is_by_case)

    def _at_governing_places(self, every: list[_Row]) -> list[_Row]:
        places = list(dict.fromkeys((row.section.name, row.place) for row in every))
        if any(place for _, place in places) or len(places) > _MOST_ROWS:
            rows_of_a_place = len(_in_cells(self._keys(every), len({row.name for row in every}))) or 1
            most = min(max(_MOST_ROWS // rows_of_a_place, 1), _MOST_PLACES)
            wanted = (each for check in self.governing for each in places if _is_at(check, *each))
            places = list(dict.fromkeys(wanted))[:most] or places[:most] if len(places) > most else places
        return [row for row in every if (row.section.name, row.place) in places]

    def _governing_rows(self, every: list[_Row]) -> list[_Row]:
        if len(every) <= _MOST_ROWS:
            return every
        wanted = {
            position: None
            for check in self.governing
            for position, row in enumerate(every)
            if row.name == check.combination and _is_at(check, row.section.name, row.place)
        }
        return [every[position] for position in sorted(list(wanted)[:_MOST_ROWS])]

    def _keys(self, shown: list[_Row]) -> dict[str, str]:
        """The forces that act, each with its unit."""
        member_type, tables = self.member.type, {id(row.rows): row.rows for row in shown}.values()
        known = {**member_type.components, UNIFORM: "kN/m"}
        given = [key for key in known if any(key in rows.columns for rows in tables)]
        keys = [key for key in given if any(acts(rows.column(key)) for rows in tables)] or given
        return {key: units.display_unit(known[key], self.system) for key in keys}

    def _unit(self, key: str, unit: str) -> str:
        if self.member.type.per_width:
            unit = units.display_unit("kPa", self.system) if key == UNIFORM else units.per_width(unit, self.system)
        return unit_text(unit)

    def _cell(self, row: _Row | None, key: str, unit: str) -> str:
        if row is None or key not in row.rows.columns:
            return ""
        value = float(row.rows.columns[key][row.position]) / units.parse_unit(unit).factor
        if key == UNIFORM and self.member.type.per_width:
            strip = units.parse_unit(units.STRIP[self.system]).factor
            value *= (
                units.parse_unit(unit).factor / strip / units.parse_unit(units.display_unit("kPa", self.system)).factor
            )
        return "–" if math.isnan(value) else number(round(value, 3) + 0.0).replace("-", "−")

    def _where(self, row: _Row) -> str:
        return ", ".join(filter(None, (self.words.section(row.section.name), self.words.place(row.place))))

    def _by_case(self, title: str, shown: list[_Row], keys: dict[str, str]) -> Grid:
        cases = list(dict.fromkeys(row.name for row in shown))
        by_place: dict[str, dict[str, _Row]] = {}
        for row in shown:
            by_place.setdefault(self._where(row), {})[row.name] = row
        groups = _in_cells(keys, len(cases))
        alike: dict[tuple[tuple[str, ...], ...], list[str]] = {}
        for place, own in by_place.items():
            cells = tuple(
                (
                    " / ".join(self.words.key(key) for key, _ in group),
                    *(
                        " / ".join(self._cell(own[c], *pair) or "0" for pair in group) if c in own else ""
                        for c in cases
                    ),
                )
                for group in groups
            )
            alike.setdefault(cells, []).append(place)
        rows = [["; ".join(places) * (i == 0), *row] for cells, places in alike.items() for i, row in enumerate(cells)]
        return _with_places(Grid(title, [self.labels["location"], "", *map(self.words.case, cases)], rows, 2))

    def _listed(self, title: str, shown: list[_Row], keys: dict[str, str], is_by_case: bool) -> Grid:
        headings = [self.labels["location"], "" if is_by_case else self.labels["combination"]]
        headings += [self.words.key(key) for key in keys]
        named = self.words.case if is_by_case else self.words.combination
        rows = [
            [self._where(row), named(row.name), *(self._cell(row, *pair) for pair in keys.items())] for row in shown
        ]
        return _with_places(Grid(title, headings, rows, 2))


def _in_cells(keys: dict[str, str], cases: int) -> list[list[tuple[str, str]]]:
    """Forces that share a cell: all of them, or else those of one unit."""
    room = min(max(_ACROSS // cases, 1), _IN_A_CELL)
    kinds = [list(keys.items())]
    if len(keys) > room:
        kinds = [[pair for pair in keys.items() if pair[1] == unit] for unit in dict.fromkeys(keys.values())]
    sizes = (math.ceil(len(kind) / math.ceil(len(kind) / room)) for kind in kinds if kind)
    return [kind[i : i + size] for kind, size in zip(kinds, sizes, strict=False) for i in range(0, len(kind), size)]


def _is_at(check: CheckResult, section: str, place: str) -> bool:
    return check.section == section and (not place or f"{check.location},".startswith(f"{place},"))


def _with_places(grid: Grid) -> Grid:
    """The first column goes if no row has a place."""
    if any(row[0] for row in grid.rows):
        return grid
    return Grid(grid.title, grid.headings[1:], [row[1:] for row in grid.rows], 1)
