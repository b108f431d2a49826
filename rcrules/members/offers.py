"""A check across members: one member names another, which offers it values that the rules give."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from rcrules.rulebook.arithmetic import Array

OWN_OFFER = ""  # in place of an id: what the element that is being checked offers itself


class Named(NamedTuple):
    """Another member, as a key names it."""

    key: str
    id: str
    is_upright: bool
    section: str | None = None


@dataclass(frozen=True, eq=False)
class Offer:
    """Names that are evaluated in cells of one of the type's scopes, with the member's own keys and loads."""

    scope: str
    cut: Callable[[Any, Any], Iterable[Any]]  # as a layout's
    names: tuple[str, ...]
    # Takes the member, and its cells with their values by row. It returns what the other member reads.
    gather: Callable[[Any, Sequence[tuple[Any, Mapping[str, Array]]]], Sequence[Any]]
    at_best: bool = False  # its strength is a demand on the other member, so a hopeful stand-in is the cautious one
