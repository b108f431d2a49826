"""What the readers of schedules, force tables and analysis models need to know of a member type.

Each function takes the validated model of one section.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple


class Extents(NamedTuple):
    b: float
    h: float
    is_round: bool = False


class Meeting(NamedTuple):
    """The ids of the members at an upright member's top, by its own axes. None where a model does not say."""

    along_x: Sequence[str] | None
    along_y: Sequence[str] | None
    above: Sequence[str] | None


def _never(model: Any) -> bool:
    return False


def _unstated(model: Any) -> None:
    return None


@dataclass(frozen=True)
class Line:
    """A member that runs from support to support, or from floor to floor, and takes its length from the analysis.

    An upright one has the keys `length` and `clear_length`; a level one `span`, `clear_span` and `support`.
    """

    is_upright: bool = False
    # With this, it is matched with the frame elements of an analysis model, and their sizes are compared.
    extents: Callable[[Any], Extents] | None = None
    support: Callable[[Any], str | None] = _unstated
    has_several_spans: Callable[[Any], bool] = _never
    is_loaded_between_ends: Callable[[Any], bool] = _never  # a type that takes `uniform` loads always is
    is_ductile: Callable[[Any], bool] = _never  # its shear follows from its end strengths and its clear length
    # The keys that it takes from what meets its top; none if its checks do not look there.
    at_top: Callable[[Any, Meeting], Mapping[str, Any]] | None = None

    @property
    def length_keys(self) -> tuple[str, str]:
        """From node to node, and from face to face."""
        return ("length", "clear_length") if self.is_upright else ("span", "clear_span")


class Stacked(NamedTuple):
    """A member whose sections stand one on another, and may be written as a list from the top down."""

    key: str  # of the list
    prefix: str  # with its number, the name of a section that has none
    common: tuple[str, ...]  # the keys in which the sections cannot differ


@dataclass(frozen=True)
class Reading:
    # The key that each dimension of a `size` gives: b and h for 400x600, diameter, or thickness.
    size_keys: Mapping[str, str] = field(default_factory=dict)
    # What its `elements` name in a program's tables, where a frame element, a pier and a support share a label.
    elements: Literal["frame", "pier", "support"] = "frame"
    line: Line | None = None
    stacked: Stacked | None = None
    # A schedule that does not name its type is never taken for this one without a column for one of these keys.
    telling_keys: tuple[str, ...] = ()
    # Tuples that start with x and y. Unless they mirror, a minor moment of unknown sense is tried both ways.
    placed_bars: Callable[[Any], Sequence[Any]] | None = None
    # For a type that is mostly bent in one plane: whether this section is not, and the names that its forces then have.
    has_two_axes: Callable[[Any], bool] = _never
    second_names: Mapping[str, str] = field(default_factory=dict)
