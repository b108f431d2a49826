"""Give the rows of force tables to the sections of members."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from rcrules.inputs.forces import axes, coverage, messages, stations
from rcrules.inputs.forces.axes import Orientation
from rcrules.inputs.forces.coverage import Span
from rcrules.inputs.forces.elements import Reach, folded
from rcrules.inputs.forces.findings import Findings
from rcrules.inputs.forces.forms import Form
from rcrules.inputs.forces.gaps import Doubts
from rcrules.inputs.forces.headers import Header
from rcrules.inputs.forces.load_names import FACTORED
from rcrules.inputs.forces.lookup import RowsBySpot
from rcrules.inputs.forces.rows import ForceRows, Spot, first_rows
from rcrules.inputs.typed_loads import SPECIAL
from rcrules.members.base import Member, Section
from rcrules.members.loads import SPECIAL_ROW, LoadRows, acts
from rcrules.notation import zone_of
from rcrules.rulebook.arithmetic import Array
from rcrules.text import Text

# A support's twist counts as none while it is no more than its greatest load at this arm, in mm.
_TWIST_ARM = 50.0


class Assigner:
    def __init__(self, rows: ForceRows, kinds: Mapping[str, ForceRows], doubts: Doubts, findings: Findings) -> None:
        """`rows` are those that were read. `kinds` holds what became of them, by attribute of SectionLoads."""
        self.rows, self.doubts, self.findings = rows, doubts, findings
        self.kinds = {kind: RowsBySpot(own) for kind, own in kinds.items() if len(own)}
        self.first_row = {int(rows.spot[row]): row for row in first_rows(rows.spot)}
        self.elements, of_spot = rows.elements()
        self.spots_of: list[list[int]] = [[] for _ in self.elements]
        for spot in self.first_row:
            self.spots_of[of_spot[spot]].append(spot)
        self.row_count = np.bincount(rows.spot, minlength=len(rows.spots)).tolist()
        self.sagging, self.compression = (
            np.bincount(rows.spot, _or_zero(rows.force(name)), len(rows.spots)).tolist() for name in ("M", "P")
        )
        is_extreme = rows.having_load(bool(load.bound) or load.nature == "spectrum" for load in rows.loads)
        self.extreme_spots = set(rows.spot[is_extreme].tolist())

    @cached_property
    def _as_read(self) -> RowsBySpot:
        return RowsBySpot(self.rows)

    def _diagram(self, spots: Sequence[int]) -> tuple[Array, Array]:
        return self._as_read.diagram(spots)

    def assign(self, member: Member, reach: Reach, orientation: Orientation) -> None:
        places: dict[str, dict[int, str]] = {section.name: {} for section in member.sections}
        is_alone = len(set(reach.spans.values())) == 1
        for elements, label in reach.spans.items():
            for element in elements:
                for text in self.doubts.get(self.elements[element], ()):
                    self.findings.doubt(text, member, label)
            pieces = [self.spots_of[element] for element in elements]
            if not all(pieces):
                self.findings.doubt(messages.NO_ROWS_LEFT, member, label)
            if any(pieces):
                span = Span(member, label, list(filter(None, pieces)), self.rows.spots, self._diagram, is_alone)
                self._place(span, places)
        for section in member.sections:
            self._load(member, section, places[section.name], orientation)
        for text in reach.doubts:
            self.findings.doubt(text, member)

    def _place(self, span: Span, places: dict[str, dict[int, str]]) -> None:
        """Enter each spot of a span under the sections that take it."""
        member, names = span.member, list(places)
        numbers = self._at_foundation(span) if member.type.reading.elements == "support" else self._along(span)
        zones = {number: stations.zones_at(span.fractions[number]) for number in numbers}
        if member.type.uniform_unit and all(zones.values()) and not span.is_alone and len(names) > 1:
            peak = max(numbers, key=self.sagging.__getitem__)
            if "mid" not in zones[peak] and self.sagging[peak] > 0:
                zones[peak] += ("mid",)
                self.findings.note(messages.PIECES_OF_SPAN, member)
                _assume(member, messages.PIECES_OF_SPAN)
        for number in numbers:
            spot, fraction = self.rows.spots[number], span.fractions[number]
            try:
                if spot.section:
                    takers, fraction = stations.sections_named(spot.section, names), stations.named_at(spot.section)
                else:
                    takers = stations.sections_in(zones[number], names)
            except ValueError as error:
                self._refuse(member, number, str(error))
                continue
            for name in takers:
                places[name][number] = place = _place(spot, member, name)
                if _names_element(spot, member):
                    member.element_of_place[place] = span.label
                if place and fraction is not None:
                    member.fraction_of_place[place] = fraction

    def _along(self, span: Span) -> list[int]:
        doubts = list(coverage.doubts(span))
        for text in doubts:
            self.findings.doubt(text, span.member, "" if span.label == span.member.id else span.label)
        if not doubts and (lengths := coverage.lengths(span)):
            span.member.own_values.setdefault(span.label, {}).update(lengths)
            _assume(span.member, messages.LENGTH_FROM_STATIONS if "length" in lengths else messages.SPAN_FROM_STATIONS)
        return span.numbers

    def _at_foundation(self, span: Span) -> list[int]:
        """No table says which end of a column is the lower, but its own weight shows it."""
        numbers, spots = span.numbers, [self.rows.spots[number] for number in span.numbers]
        if spots[0].element.family == "support" and len(span.pieces) > 1:
            self._refuse(span.member, numbers[0], f"the reactions {span.label} are not added; give their resultant")
        if spots[0].element.family in ("plain", "support"):
            return numbers
        if not stations.has_both_ends(spots) and not any(0 in (spot.fraction, spot.distance) for spot in spots):
            self.findings.doubt(messages.END_MISSING, span.member, span.label)
        if len({self.row_count[number] for number in numbers}) > 1:
            return numbers
        most = max(self.compression[number] for number in numbers)
        return [number for number in numbers if math.isclose(self.compression[number], most)]

    def _load(self, member: Member, section: Section, places: Mapping[int, str], orientation: Orientation) -> None:
        by_table: dict[int, dict[int, str]] = {}
        for spot, place in places.items():
            by_table.setdefault(int(self.rows.table[self.first_row[spot]]), {})[spot] = place
        for kind, rows in self.kinds.items():
            parts = [
                part
                for table, own in by_table.items()
                if (found := rows.at(own))
                for part in _oriented(found, self.rows.tables[table].form, member, section, orientation)
            ]
            if parts:
                self._add(member, section, kind, parts, next(iter(places)))
        for table in by_table:
            if (header := self.rows.tables[table]).form.family != "plain":
                said = _assumptions(member, header.form, orientation)
                section.assumptions += [text for text in said if text not in section.assumptions]
                for text in _lacks(header, member):
                    self.findings.doubt(text, member)
        if not self.extreme_spots.isdisjoint(places):
            section.assumptions.append(messages.EXTREMES)

    def _add(self, member: Member, section: Section, kind: str, parts: list[LoadRows], spot: int) -> None:
        absent = dict.fromkeys((*member.type.optional_components, *member.type.main_components), np.nan)
        attribute = FACTORED if kind == SPECIAL else kind
        rows, typed = LoadRows.join(parts, absent), getattr(section.loads, attribute)
        if kind == "cases" and len(typed) and (any(rows.places) or set(rows.names) & set(typed.names)):
            self._refuse(member, spot, "the member has load cases both in `loads` and in this table; give them in one")
        # A force that the member does not take stays with it, so that it ends as not checked.
        acting = {name: values for name, values in rows.columns.items() if name in absent or acts(values)}
        if self.kinds[kind].partial:
            acting = {name: values if name in absent else _or_zero(values) for name, values in acting.items()}
        has_twist = "T" in acting and self.rows.spots[spot].element.family == "support"
        if has_twist and np.abs(acting["T"]).max() <= _TWIST_ARM * np.abs(_or_zero(rows.column("P"))).max():
            del acting["T"]
            _assume(member, messages.SMALL_TWIST.format(arm=f"{_TWIST_ARM:g} mm"))
        if strays := [name for name in acting if name not in (*member.type.components, *absent)]:
            taken = ", ".join(member.type.components) or "-"
            self.findings.note(messages.NOT_TAKEN.format(names=", ".join(strays), taken=taken), member)
        if kind == SPECIAL:
            acting[SPECIAL_ROW] = np.ones(len(rows))
        setattr(section.loads, attribute, LoadRows.join([typed, rows.only(acting)], absent))

    def _refuse(self, member: Member, spot: int, message: str) -> None:
        problem = self.rows.problem(self.first_row[spot], message)
        self.findings.problems.append(replace(problem, subject=f"member {member.id}"))


def _or_zero(forces: Array) -> Array:
    """A force is never endless, and `np.nan_to_num` is several times slower on the few rows of a section."""
    return np.where(np.isnan(forces), 0.0, forces)


def _oriented(rows: LoadRows, form: Form, member: Member, section: Section, lie: Orientation) -> Iterator[LoadRows]:
    if form.family == "plain":
        yield axes.without_end_moments(rows)
        return
    yield axes.in_member_axes(axes.with_minor_reversed(rows) if lie.is_reversed(form) else rows, member, lie.is_turned)
    if form.family != "support" and axes.needs_both_senses(rows, member, section, lie):
        other = axes.with_minor_reversed(rows).at(axes.REVERSED)
        for old, new in dict(zip(rows.places, other.places, strict=True)).items():
            member.element_of_place[new] = member.element_of_place[old]
            if old in member.fraction_of_place:
                member.fraction_of_place[new] = member.fraction_of_place[old]
        if messages.BOTH_SENSES not in section.assumptions:
            section.assumptions.append(messages.BOTH_SENSES)
        yield axes.in_member_axes(other, member, lie.is_turned)


def _lacks(header: Header, member: Member) -> Iterator[Text]:
    """A program gives every force, so a deleted one is not zero where the member's strength rests on it."""
    needed = ("M", "V", *(("Mx", "My", "Vx", "Vy") if axes.is_biaxial(member) else ()))
    if names := [name for name in header.lacking if name in needed]:
        yield messages.FORCES_DELETED.format(names=", ".join(names))
    if header.has_local_axes:
        yield messages.LOCAL_REACTIONS


def _assumptions(member: Member, form: Form, lie: Orientation) -> Iterator[Text]:
    depth, width = (form.width_axis, form.depth_axis) if lie.is_turned else (form.depth_axis, form.width_axis)
    if form.family == "support":
        yield messages.GLOBAL_AXES.format(form=form.title, x=width, y="-" * lie.is_turned + depth)
        return
    pier_axes = messages.LEG_AXES if axes.is_biaxial(member) else messages.WALL_AXES
    text = pier_axes if member.type.reading.elements == "pier" else messages.AXES
    yield text.format(form=form.title, depth=depth, width=width)
    if lie.minor_face:
        yield messages.MINOR_FACE.format(face=lie.minor_face)
    if any(scope.layout.per_width for scope in member.type.scopes.values()):
        yield messages.PER_WIDTH
    if member.type.reading.elements == "support":
        yield messages.COLUMN_FOOT
    if len(member.sections) > 1:
        yield messages.ZONES
    if any(zone_of(section.name) in ("exterior", "interior") for section in member.sections):
        yield messages.BOTH_WAYS


def _assume(member: Member, text: Text) -> None:
    for section in member.sections:
        if text not in section.assumptions:
            section.assumptions.append(text)


def _names_element(spot: Spot, member: Member) -> bool:
    return spot.element.family != "plain" or folded(spot.element.label) != folded(member.id)


def _place(spot: Spot, member: Member, section: str) -> str:
    """Load cases are combined with those that have the same place."""
    if spot.element.family == "support":
        return f"node {spot.element.label}"
    if spot.element.family != "plain":
        return f"element {spot.element.label}, {spot.where}"
    element = f"element {spot.element.label}" if _names_element(spot, member) else ""
    return ", ".join(filter(None, (element, "" if spot.section == section else spot.section, spot.part)))
