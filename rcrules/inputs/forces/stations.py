"""Share the stations of a span between a member's sections."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from rcrules.errors import suggestion
from rcrules.inputs.forces.rows import Spot
from rcrules.notation import zone_of

# An end zone is this share of the span. A station on the border belongs to both zones.
_END_ZONE = 0.25
_ROUNDING = 1e-3

_ENDS = frozenset(("end", "i", "j", "exterior", "interior"))
# The zones of sections that take the forces of each zone. Nothing says which of I and J is the exterior end.
_TAKERS = {
    "i": _ENDS - {"j"},
    "j": _ENDS - {"i"},
    "exterior": _ENDS - {"interior"},
    "interior": _ENDS - {"exterior"},
    "end": _ENDS,
    "mid": frozenset(("mid",)),
}
_QUARTERS = {"1/4": 0.25, "2/4": 0.5, "3/4": 0.75}


def fractions(pieces: Sequence[Sequence[Spot]], modelled: Mapping[str, float] | None = None) -> list[float | None]:
    """How far along a span each spot of its pieces lies.

    `modelled` has the pieces' lengths, negative for one that runs backwards. Pieces that have neither such a length
    nor stations count as equally long.
    """
    extents = [_extent(spots) for spots in pieces]
    signed = [modelled.get(spots[0].element.label, 0.0) if modelled else 0.0 for spots in pieces]
    lengths = list(map(abs, signed)) if all(signed) else [end - start for start, end in extents]
    weights = lengths if all(lengths) else [1.0] * len(pieces)
    found: list[float | None] = []
    for number, (spots, (start, end)) in enumerate(zip(pieces, extents, strict=True)):
        before, total = sum(weights[:number]), sum(weights)
        for spot in spots:
            own = spot.fraction if spot.distance is None or end == start else (spot.distance - start) / (end - start)
            if own is not None and signed[number] < 0:
                own = 1 - own
            found.append(None if own is None else (before + own * weights[number]) / total)
    return found


def has_both_ends(spots: Sequence[Spot]) -> bool:
    """Of one element. Stations that are distances do not show where it ends, so any two will do."""
    start, end = _extent(spots)
    return start < end or {0, 1} <= {spot.fraction for spot in spots}


def named_at(name: str) -> float | None:
    """How far along a span the plain form's section lies, if its name tells."""
    return _QUARTERS.get(name, {"i": 0.0, "mid": 0.5, "j": 1.0}.get(zone_of(name) or ""))


def zones_named(name: str) -> tuple[str, ...]:
    zone = zone_of(name)
    return (zone,) if zone and zone != "all" else zones_at(_QUARTERS.get(name))


def zones_at(fraction: float | None) -> tuple[str, ...]:
    if fraction is None:
        return ()
    from_end = min(fraction, 1 - fraction)
    ends = ("i" if fraction < 0.5 else "j",) if from_end <= _END_ZONE + _ROUNDING else ()
    return (*ends, "mid") if from_end >= _END_ZONE - _ROUNDING else ends


def sections_in(zones: Sequence[str], sections: Sequence[str]) -> list[str]:
    """The sections of these zones, and those whose names tell no zone. If there is none, every section."""
    takers = {taker for zone in zones for taker in _TAKERS[zone]}
    found = [name for name in sections if zone_of(name) in (*takers, "all", None)]
    return found if zones and found else list(sections)


def sections_named(name: str, sections: Sequence[str]) -> list[str]:
    """The sections that a row of the plain form is for. Raise ValueError if its section is unknown."""
    same = [each for each in sections if each == name] or [s for s in sections if s.casefold() == name.casefold()]
    zone = zone_of(name)
    if same or zone == "all" or list(sections) == [""]:
        return same or list(sections)
    if zone is None and name not in _QUARTERS:
        raise ValueError(f"there is no section '{name}': expected {', '.join(sections)}{suggestion(name, sections)}")
    alike = [each for each in sections if zone and zone_of(each) == zone]
    return alike or sections_in(zones_named(name), sections)


def _extent(spots: Sequence[Spot]) -> tuple[float, float]:
    distances = [spot.distance for spot in spots if spot.distance is not None]
    return min(distances, default=0.0), max(distances, default=0.0)
