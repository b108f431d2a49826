"""Loads that are given for each thing that a member carries, such as the columns on one footing."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np

from rcrules.errors import Problem
from rcrules.inputs.raw import RawMember
from rcrules.inputs.shorthand import element_labels
from rcrules.inputs.typed_loads import LOAD_KEYS, read_loads
from rcrules.members.base import Member, Section
from rcrules.members.carrying import Carrying
from rcrules.members.loads import DEAD, NO_ROWS, LoadRows, SectionLoads, labels
from rcrules.validation import KeyPath


@contextmanager
def carried_members(
    members: Sequence[Member], raw: Mapping[str, RawMember], problems: list[Problem]
) -> Iterator[list[Member]]:
    """Each carried thing as a member that force tables can load. Afterwards, its loads go to what carries it."""
    carriers = [
        _Carrier(member, section, member.type.reading, raw[member.id], problems)
        for member in members
        if isinstance(member.type.reading, Carrying)
        for section in member.sections
    ]
    yield [each for carrier in carriers for each in carrier.from_tables]
    for carrier in carriers:
        carrier.gather()


class _Carrier:
    def __init__(
        self, member: Member, section: Section, how: Carrying, raw: RawMember, problems: list[Problem]
    ) -> None:
        self.member, self.section, self.how, self.raw, self.problems = member, section, how, raw, problems
        is_own = how.key in raw.data.get("sections", {}).get(section.name, {})
        self.path: KeyPath = ("sections", section.name, how.key) if is_own else (how.key,)
        self.carried = [self._read(number, item) for number, item in enumerate(getattr(section.model, how.key))]
        self.from_tables = [each for each in self.carried if each.elements]

    def _report(self, path: KeyPath, message: str) -> None:
        self.problems.append(self.raw.problem((*self.path, *path), message))

    def _read(self, number: int, item: Any) -> Member:
        kind = replace(self.member.type, components=self.how.components, main_components=self.how.main_components)
        written = {key: value for key in (*LOAD_KEYS, "elements") if (value := getattr(item, key, None)) is not None}
        loads = read_loads(written, kind, self.section.units, lambda path, text: self._report((number, *path), text))
        # Like a member, it answers to its own id, but only if it has no other source of loads.
        elements: tuple[str, ...] = () if written else (item.id,)
        if (listed := written.get("elements")) is not None:
            names = listed if isinstance(listed, list) else re.split(r"[,;\n]", str(listed))
            try:
                elements = element_labels([str(name).strip() for name in names])
            except ValueError as error:
                self._report((number, "elements"), str(error))
        return Member(item.id, kind, [replace(self.section, name="", loads=loads, assumptions=[])], written, elements)

    def gather(self) -> None:
        member, section = self.member, self.section
        own = [each.sections[0] for each in self.carried]
        for each in self.carried:
            member.missing_forces = member.missing_forces or each.missing_forces
        said = (text for each in own for text in each.assumptions if text not in section.assumptions)
        section.assumptions += dict.fromkeys(said)
        if not any(len(rows) for each in own for rows in vars(each.loads).values()):
            return
        if any(len(rows) for rows in vars(section.loads).values()):
            self._report((), f"give loads under each of the `{self.how.key}`, and none to the member itself")
            return
        section.loads = SectionLoads(
            self._cases([each.loads.cases for each in own]),
            self._paired([each.loads.factored for each in own], "factored"),
            self._paired([each.loads.service for each in own], "service"),
        )

    def _numbered(self, rows: LoadRows, number: int) -> dict[str, Any]:
        full = rows.having(**{key: rows.column(key, np.nan) for key in self.how.main_components})
        return {f"{key}{number + 1}": values for key, values in full.columns.items()}

    def _cases(self, tables: list[LoadRows]) -> LoadRows:
        """Where one has rows at several places, each goes with each place of the others."""
        every = list(dict.fromkeys(name for rows in tables for name in rows.names))
        parts = []
        for places in itertools.product(*(dict.fromkeys(rows.places) or [""] for rows in tables)):
            columns: dict[str, Any] = {}
            for number, (rows, place) in enumerate(zip(tables, places, strict=True)):
                own = rows.take(rows.places == place)
                picks = [own.names == name for name in every]
                # A load case that only another has is zero here, unless it is the dead load.
                is_unknown = [
                    not p.any() and (name == DEAD or not len(own)) for name, p in zip(every, picks, strict=True)
                ]
                main = {f"{key}{number + 1}" for key in self.how.main_components}
                for key, values in self._numbered(own, number).items():
                    sums = np.array([values[pick].sum() for pick in picks])
                    columns[key] = np.where(is_unknown, np.nan, sums) if key in main else sums
            parts.append(LoadRows(columns, labels(every), labels([_joined(places)] * len(every))))
        return LoadRows.join(parts)

    def _paired(self, tables: list[LoadRows], key: str) -> LoadRows:
        """Rows of one name go together."""
        picks: list[tuple[int, ...]] = []
        for name in dict.fromkeys(name for rows in tables for name in rows.names):
            found = [np.flatnonzero(rows.names == name).tolist() for rows in tables]
            if not all(found):
                number = found.index([])
                self._report(
                    (number,), f"{self.carried[number].id} has no `{key}` row named '{name}'; rows pair by name"
                )
            picks += itertools.product(*found)
        if not picks:
            return NO_ROWS
        taken = [rows.take(list(index)) for rows, index in zip(tables, zip(*picks, strict=True), strict=True)]
        columns = {k: v for number, rows in enumerate(taken) for k, v in self._numbered(rows, number).items()}
        places = [_joined(each) for each in zip(*(rows.places for rows in taken), strict=True)]
        return LoadRows(columns, taken[0].names, labels(places))


def _joined(places: Sequence[str]) -> str:
    return "; ".join(filter(None, places))
