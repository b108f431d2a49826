"""Whether the forces of a beam or slab describe its whole span, with the signs that its supports call for.

A uniform load needs none of this, because the rules derive its forces.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from rcrules.members.base import Cell, Combine, Layout, Member, Scope, Section
from rcrules.members.loads import DEAD
from rcrules.members.parts.places import ENDS, LIVE_CASES, MIDDLE, UNPLACED, Place, places_of
from rcrules.notation import zone_of

# A moment below this share of the opposite one does not show that a support hogs, or that a span sags.
_TOKEN_HOGGING, _TOKEN_SAGGING = 0.2, 0.1
# Beside a long span, one end may really sag under gravity, up to this share of the hogging at the other.
_SLIGHT = 1 / 3
# The quarter point by a free end sags less than this many times the hogging at the continuous end.
_BY_FREE_END = 2
# From the worse end to the middle, a uniform load raises the moment by at least V·l/4. Half of that is asked for.
_LEAST_RISE = 1 / 8
_CONTINUOUS = ("one_end_continuous", "both_ends_continuous")


@dataclass(eq=False, kw_only=True)
class Fit(Cell):
    support: str | None
    span: float | None
    lacks_support: bool = False
    lacks_midspan: bool = False
    wrong_sign: bool = False
    pushed_up: bool = False
    shears_cancel: bool = False
    lacks_load_case: bool = False
    M_greatest: float = 0.0
    V_greatest: float = 0.0


def _cut(member: Member, combine: Combine) -> Iterator[Fit]:
    first = member.sections[0]
    bays = first.model.bays
    short = _lacking_a_load_case(member.sections)
    cell = Fit(short or first, support=bays[0].support, span=max(bay.span or bay.ln or 0.0 for bay in bays) or None)
    cell.lacks_load_case = short is not None
    places = [place for section in member.sections for place in places_of(section, combine(section))]
    if places and _can_be_judged(member.sections, places):
        cell.M_greatest = max(max(place.sagging, place.hogging) for place in places)
        cell.V_greatest = float(np.max([place.shear for place in places]))
        # Walls that shorten unevenly bend a coupling beam either way. Its table's reader looks for a peak in the span.
        is_coupled = first.model.role == "coupling" and all(place.is_station for place in places)
        if is_coupled:
            places = [place._replace(dead=None, live=0.0) for place in places]
        if cell.M_greatest or cell.V_greatest:
            outer_end_held = first.model.outer_support != "unrestrained"
            _judge(cell, places, outer_end_held)
            if cell.wrong_sign and _is_pushed_up(cell.support, places):
                cell.wrong_sign, cell.pushed_up = False, True
                _judge(cell, [place.mirrored() for place in places], outer_end_held)
            cell.lacks_midspan &= not is_coupled
    yield cell


FORCES = Scope(Layout(Fit, _cut))


def _can_be_judged(sections: Sequence[Section], places: Sequence[Place]) -> bool:
    """A moment that is left out is reported by the checks that need it."""
    is_derived = any(len(section.loads.uniform) for section in sections)
    return not is_derived and not any(np.isnan(place.sagging) for place in places)


def _lacking_a_load_case(sections: Sequence[Section]) -> Section | None:
    """Gravity bends every section. Wind or an earthquake may leave the middle alone, but not one end."""
    given = {each: set(each.loads.cases.names.tolist()) for each in sections if not len(each.loads.factored)}
    given = {each: names for each, names in given.items() if names}
    every = set().union(*given.values())
    for section, names in given.items():
        is_support = zone_of(section.name) in ENDS and section.model.support != "cantilever"
        is_loaded = any(section.loads.cases.column(force).any() for force in ("M", "V"))
        if is_loaded and (every if is_support else every & {DEAD, *LIVE_CASES}) - names:
            return section
    return None


def _is_pushed_up(support: str | None, places: Sequence[Place]) -> bool:
    """As a ground beam is: the middle hogs, and the ends do not. Magnitudes typed for moments cannot look so."""
    middle = [place for place in places if place.zone == MIDDLE]
    ends = [place for place in places if place.is_end]
    if support == "cantilever" or not middle or not all(map(_mainly_hogs, middle)):
        return False
    return support == "simple" or (any(map(_sags, ends)) and not any(map(_mainly_hogs, ends)))


def _mainly_hogs(place: Place) -> bool:
    return place.hogging > place.sagging


def _judge(cell: Fit, places: Sequence[Place], outer_end_held: bool) -> None:
    ends = [place for place in places if place.is_end]
    middle = [place for place in places if place.zone == MIDDLE]
    unplaced = [place for place in places if place.zone == UNPLACED]
    is_determinate = cell.support in ("simple", "cantilever")
    cell.shears_cancel = any(map(_shears_cancel, ends + unplaced if is_determinate else ends))
    if cell.support == "cantilever":
        telling = [place for place in places if max(place.sagging, place.hogging) > _TOKEN_SAGGING * cell.M_greatest]
        cell.wrong_sign = any(map(_sags, telling))
        cell.lacks_support = not cell.wrong_sign and not _has_root(ends + unplaced, places)
        return
    if cell.support in _CONTINUOUS:
        held = [place for place in ends if _is_held(place, cell.support, outer_end_held)]
        hogging = [place for place in held + unplaced if _hogs(place)]
        cell.wrong_sign = _ends_sag(held, hogging, cell.support) or any(map(_live_load_sags, held))
        # A place without a name stands for the supports only if it hogs.
        cell.lacks_support = not cell.wrong_sign and not (hogging and _both_sides(ends, hogging, cell.support))
    else:
        cell.lacks_support = not _both_sides(ends, unplaced, cell.support)
    in_span = middle + unplaced
    if cell.support == "simple":
        cell.wrong_sign = any(map(_only_hogs, in_span)) and not any(map(_sags_in_span, in_span))
        cell.wrong_sign |= any(map(_live_load_hogs, in_span))
        cell.lacks_midspan = not cell.wrong_sign and not any(map(_sags_in_span, in_span))
    elif cell.support:
        cell.lacks_midspan = not any(map(_sags_in_span, unplaced)) and not any(map(_describes_middle, middle))
    else:
        cell.lacks_midspan = not in_span
    if middle and not cell.wrong_sign:
        # Whatever the supports, gravity cannot make an end sag more than the middle.
        most = max(place.sagging for place in middle)
        cell.wrong_sign = any(_sags(place) and place.sagging > most and not place.is_station for place in ends)
        cell.wrong_sign |= any(_hogs_against_statics(place, ends, cell.span) for place in middle)


def _hogs_against_statics(middle: Place, ends: Sequence[Place], span: float | None) -> bool:
    """A short span may hog throughout, but by less in the middle, as its shear shows."""
    dead = [place.typed[0] for place in ends if place.typed]
    if not (dead and span and middle.typed and middle.typed[0].moment < 0):
        return False
    end = min(dead)
    return bool(end.moment < 0 and middle.typed[0].moment - end.moment < _LEAST_RISE * abs(end.shear) * span)


def _live_load_hogs(place: Place) -> bool:
    """Against a dead load that sags."""
    return any(-live.moment > _TOKEN_SAGGING * place.typed[0].moment > 0 for live in place.typed[1:])


def _shears_cancel(place: Place) -> bool:
    """A live load on the next span opposes the dead load's shear a little, but never by much."""
    return any(-live.shear * place.typed[0].shear > _SLIGHT * place.typed[0].shear ** 2 for live in place.typed[1:])


def _hogs(place: Place) -> bool:
    if place.dead:
        return place.dead < 0
    return place.hogging > _TOKEN_HOGGING * place.sagging


def _sags(place: Place) -> bool:
    """Under gravity, as far as the rows tell."""
    return _live_load_sags(place) or (place.sagging > 0 and not _hogs(place))


def _live_load_sags(place: Place) -> bool:
    """In a typed section, and against its dead load."""
    return not place.is_station and place.dead is not None and place.live > -_TOKEN_SAGGING * place.dead > 0


def _sags_in_span(place: Place) -> bool:
    if place.dead is not None:
        return place.dead > 0 or (place.dead == 0 and place.live > 0)
    return place.sagging > _TOKEN_SAGGING * place.hogging


def _only_hogs(place: Place) -> bool:
    return place.hogging > 0 and not _sags_in_span(place)


def _describes_middle(place: Place) -> bool:
    """A short span may hog throughout, but typed combinations that all hog are one side of an envelope."""
    return place.is_station or place.dead is not None or place.most >= 0


def _is_held(place: Place, support: str, outer_end_held: bool) -> bool:
    return place.zone != "exterior" or support == "both_ends_continuous" or outer_end_held


def _ends_sag(held: Sequence[Place], hogging: Sequence[Place], support: str) -> bool:
    sagging = [place for place in held if _sags(place)]
    if not sagging or not hogging:
        return bool(sagging)
    most = max(place.hogging for place in hogging)
    # A table's signs are the analysis's own. Of I and J, either may be the free end.
    free = ("i", "j") if support == "one_end_continuous" else ()
    return any(
        place.sagging > _BY_FREE_END * most
        if place.zone in free
        else place.dead is None or place.sagging > _SLIGHT * most
        for place in sagging
        if not place.is_station
    )


def _both_sides(ends: Sequence[Place], others: Sequence[Place], support: str | None) -> bool:
    zones = {place.zone for place in (*ends, *others)}
    if zones & {"end", UNPLACED} or ("interior" in zones and support == "both_ends_continuous"):
        return True
    return len(zones) > 1


def _has_root(candidates: Sequence[Place], places: Sequence[Place]) -> bool:
    """A cantilever hogs most at its root."""
    most = max(place.hogging for place in places)
    return most > 0 and any(place.hogging == most for place in candidates)
