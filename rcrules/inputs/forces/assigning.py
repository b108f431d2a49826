"""Give the rows of force tables to the sections of members."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from rcrules.errors import Problem
from rcrules.inputs.forces import messages, stations
from rcrules.inputs.forces.elements import FOUNDATIONS, Reach
from rcrules.inputs.forces.ends import END_MOMENTS, NEAR_END, OTHER_END
from rcrules.inputs.forces.forms import COMPONENTS
from rcrules.inputs.forces.rows import ForceRows, Spot, first_rows
from rcrules.members.base import Member, Section
from rcrules.members.loads import LoadRows, acts, labels
from rcrules.notation import zone_of
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

# What a member with two like axes calls a program's forces, and what they become in a turned section.
_BIAXIAL = {"M": "Mx", "V": "Vy"}
_TURNED = {"M": ("My", 1.0), "V": ("Vx", 1.0), "My": ("M", -1.0), "Vx": ("V", -1.0)}
for _end in (OTHER_END, NEAR_END):
    _TURNED |= {_end["M"]: (_end["My"], 1.0), _end["My"]: (_end["M"], -1.0)}
_TURNED |= {"Mx": _TURNED["M"], "Vy": _TURNED["V"]}


class RowsBySpot:
    """Rows of one kind, sorted so that those of any spot are found at once."""

    def __init__(self, rows: ForceRows, spot_count: int) -> None:
        self.rows = rows
        self.order = np.argsort(rows.spot, kind="stable")
        self.bounds = np.searchsorted(rows.spot[self.order], np.arange(spot_count + 1)).tolist()
        self.partial = {name for name in COMPONENTS if name in rows.forces and np.isnan(rows.forces[name]).any()}
        self.names = labels([load.label for load in rows.loads])

    def at(self, places: Mapping[int, str]) -> LoadRows | None:
        """The rows of some spots, each with its place."""
        parts = [self.order[self.bounds[spot] : self.bounds[spot + 1]] for spot in places]
        counts = list(map(len, parts))
        if not any(counts):
            return None
        index = np.concatenate(parts)
        columns = {name: values[index] for name, values in self.rows.forces.items()}
        columns = {name: values for name, values in columns.items() if name not in self.partial or _is_given(values)}
        return LoadRows(columns, self.names[self.rows.load[index]], np.repeat(labels(list(places.values())), counts))


@dataclass
class Findings:
    """What members have in common, to be said once."""

    problems: list[Problem] = field(default_factory=list)
    members: dict[Text, list[str]] = field(default_factory=dict)

    def note(self, text: Text, member: Member) -> None:
        self.members.setdefault(text, []).append(member.id)

    def warnings(self) -> Iterator[Text]:
        for text, ids in self.members.items():
            names = messages.some(list(dict.fromkeys(ids)))
            yield Text(f"{names}: {text.en}", f"{names}: {text.ko}")


class Assigner:
    def __init__(self, rows: ForceRows, kinds: Mapping[str, ForceRows], findings: Findings) -> None:
        """`rows` are those that were read. `kinds` holds what became of them, by attribute of SectionLoads."""
        self.rows, self.findings = rows, findings
        self.kinds = {kind: RowsBySpot(own, len(rows.spots)) for kind, own in kinds.items() if len(own)}
        self.first_row = {int(rows.spot[row]): row for row in first_rows(rows.spot)}
        elements, of_spot = rows.elements()
        self.spots_of: list[list[int]] = [[] for _ in elements]
        for spot in self.first_row:
            self.spots_of[of_spot[spot]].append(spot)
        self.row_count = np.bincount(rows.spot, minlength=len(rows.spots)).tolist()
        self.sagging, self.compression = (
            np.bincount(rows.spot, rows.force(name), len(rows.spots)).tolist() for name in ("M", "P")
        )
        is_extreme = rows.having_load(bool(load.bound) or load.nature == "spectrum" for load in rows.loads)
        self.extreme_spots = set(np.unique(rows.spot[is_extreme]).tolist())

    def assign(self, member: Member, reach: Reach, is_turned: bool) -> None:
        names = [section.name for section in member.sections]
        places: dict[str, dict[int, str]] = {name: {} for name in names}
        for span in reach.spans:
            for spot, sections in self._share(member, span, names, is_alone=len(reach.spans) == 1):
                for name in sections:
                    places[name][spot] = _place(self.rows.spots[spot], member, name)
        for section in member.sections:
            own = places[section.name]
            exported = {n: place for n, place in own.items() if self.rows.spots[n].element.family != "plain"}
            plain = {n: place for n, place in own.items() if n not in exported}
            for kind, rows in self.kinds.items():
                parts = [_without_other_end(rows.at(plain)), _in_member_axes(rows.at(exported), member, is_turned)]
                if any(parts):
                    self._add(member, section, kind, [part for part in parts if part], next(iter(own)))
            if exported:
                section.assumptions += self._assumptions(member, list(exported), is_turned)
            if not self.extreme_spots.isdisjoint(own):
                section.assumptions.append(messages.EXTREMES)
        if reach.spans and reach.missing:
            member.missing_forces = messages.MISSING_ELEMENTS.format(labels=messages.some(reach.missing))
            self.findings.note(member.missing_forces, member)

    def _share(
        self, member: Member, span: Sequence[int], names: list[str], is_alone: bool
    ) -> Iterator[tuple[int, list[str]]]:
        """Each spot of a span, with the sections that take it."""
        pieces = [self.spots_of[element] for element in span]
        numbers = [number for piece in pieces for number in piece]
        fractions = stations.fractions([[self.rows.spots[number] for number in piece] for piece in pieces])
        zones = dict(zip(numbers, map(stations.zones_at, fractions), strict=True))
        if member.type.uniform_unit and all(zones.values()) and zones:
            peak = max(numbers, key=self.sagging.__getitem__)
            if not is_alone and "mid" not in zones[peak] and self.sagging[peak] > 0 and len(names) > 1:
                zones[peak] += ("mid",)
                self._caution(member, messages.PIECES_OF_SPAN)
            elif is_alone and not any("mid" in each for each in zones.values()):
                self._caution(member, messages.ENDS_ONLY)
        if member.type.name in FOUNDATIONS and numbers and self.rows.spots[numbers[0]].element.family != "plain":
            numbers = self._foot(numbers)
        for number in numbers:
            section = self.rows.spots[number].section
            try:
                yield (
                    number,
                    stations.sections_named(section, names) if section else stations.sections_in(zones[number], names),
                )
            except ValueError as error:
                self._refuse(member, number, str(error))

    def _foot(self, spots: list[int]) -> list[int]:
        """No table says which end of a column is the lower, but its own weight shows it."""
        if len({self.row_count[spot] for spot in spots}) > 1:
            return spots
        most = max(self.compression[spot] for spot in spots)
        return [spot for spot in spots if math.isclose(self.compression[spot], most)]

    def _add(self, member: Member, section: Section, kind: str, parts: list[LoadRows], spot: int) -> None:
        absent = dict.fromkeys((*member.type.optional_components, *member.type.main_components), np.nan)
        rows, typed = LoadRows.join(parts, absent), getattr(section.loads, kind)
        if kind == "cases" and len(typed) and (any(rows.places) or set(rows.names) & set(typed.names)):
            self._refuse(member, spot, "the member has load cases both in `loads` and in this table; give them in one")
        # A force that the member does not take stays with it, so that it ends as not checked.
        acting = {
            name: values if name in absent or name not in self.kinds[kind].partial else np.nan_to_num(values)
            for name, values in rows.columns.items()
            if name in absent or acts(values)
        }
        if strays := [name for name in acting if name not in (*member.type.components, *absent)]:
            taken = ", ".join(member.type.components) or "-"
            self.findings.note(messages.NOT_TAKEN.format(names=", ".join(strays), taken=taken), member)
        setattr(section.loads, kind, LoadRows.join([typed, replace(rows, columns=acting)], absent))

    def _assumptions(self, member: Member, spots: list[int], is_turned: bool) -> Iterator[Text]:
        tables = dict.fromkeys(int(self.rows.table[self.first_row[spot]]) for spot in spots)
        for form in {(form := self.rows.tables[table].form).title: form for table in tables}.values():
            depth, width = (form.width_axis, form.depth_axis) if is_turned else (form.depth_axis, form.width_axis)
            text = messages.WALL_AXES if member.type.name == "wall" else messages.AXES
            yield text.format(form=form.title, depth=depth, width=width)
        if any(scope.layout.per_width for scope in member.type.scopes.values()):
            yield messages.PER_WIDTH
        if member.type.name in FOUNDATIONS:
            yield messages.COLUMN_FOOT
        zones = {zone_of(section.name) for section in member.sections}
        if len(member.sections) > 1:
            yield messages.ZONES
        if zones & {"exterior", "interior"}:
            yield messages.BOTH_WAYS

    def _caution(self, member: Member, text: Text) -> None:
        self.findings.note(text, member)
        for section in member.sections:
            if text not in section.assumptions:
                section.assumptions.append(text)

    def _refuse(self, member: Member, spot: int, message: str) -> None:
        problem = self.rows.problem(self.first_row[spot], message)
        self.findings.problems.append(replace(problem, subject=f"member {member.id}"))


def _is_given(values: Array) -> bool:
    return not np.isnan(values).all()


def _place(spot: Spot, member: Member, section: str) -> str:
    """Load cases are combined with those that have the same place."""
    if spot.element.family != "plain":
        return f"element {spot.element.label}, {spot.where}"
    element = "" if spot.element.label.casefold() == member.id.casefold() else f"element {spot.element.label}"
    return ", ".join(filter(None, (element, "" if spot.section == section else spot.section, spot.part)))


def _without_other_end(rows: LoadRows | None) -> LoadRows | None:
    return rows and replace(rows, columns={k: v for k, v in rows.columns.items() if k not in END_MOMENTS})


def _in_member_axes(rows: LoadRows | None, member: Member, is_turned: bool) -> LoadRows | None:
    if rows is None:
        return None
    columns: dict[str, Array] = {}
    for name, values in rows.columns.items():
        key, sign = _TURNED.get(name, (name, 1.0)) if is_turned else (name, 1.0)
        key = key if key in member.type.components else _BIAXIAL.get(key, key)
        if key in member.type.optional_components or key not in END_MOMENTS:
            columns[key] = columns.get(key, 0.0) + sign * values
    return replace(rows, columns=columns)
