"""The lengths that a model gives to a member."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rcrules.inputs.models.faces import Extent, Faces
from rcrules.inputs.models.matching import Match
from rcrules.inputs.models.runs import Run
from rcrules.inputs.models.structure import Element
from rcrules.members.base import Member

# Lengths that differ by less than this share are the same.
SAME_LENGTH = 0.01
# What a member takes as a span or length.
SPAN_RANGE = (300.0, 100_000.0)


class Measured(NamedTuple):
    """One span of a member."""

    length: float
    clear: Extent
    runs: list[Run]
    is_extended: bool  # the run goes on beyond the elements that are listed


@dataclass
class Lengths:
    measured: dict[str, Measured]
    whole: dict[str, float] = field(default_factory=dict)  # for the member's own keys
    own: dict[str, dict[str, float]] = field(default_factory=dict)  # by span
    is_clear_uncertain: bool = False

    @property
    def longest(self) -> Measured:
        return max(self.measured.values(), key=lambda each: (each.length, each.clear.most))


def typed_length(member: Member, key: str) -> float | None:
    """A project's default does not count: the model knows each member."""
    written = (member.written, *(member.written.get("sections") or {}).values())
    values = [getattr(section.model, key) for section in member.sections]
    return min(filter(None, values), default=None) if any(key in keys for keys in written) else None


def lengths_of(match: Match, runs: Mapping[str, Sequence[Run]], faces: Faces) -> Lengths:
    member = match.member
    found = Lengths({label: _measure(pieces, runs, faces) for label, pieces in match.spans.items()})
    key, clear_key = match.line.length_keys
    typed, typed_clear = typed_length(member, key), typed_length(member, clear_key)
    usable = {label: each for label, each in found.measured.items() if SPAN_RANGE[0] <= each.length <= SPAN_RANGE[1]}
    if not usable or any(match.line.has_several_spans(section.model) for section in member.sections):
        return found
    longest = max(each.length for each in usable.values())
    is_node_to_node = typed is None or math.isclose(typed, longest, rel_tol=SAME_LENGTH)
    # A column's typed length is its clear length, unless it plainly runs from node to node.
    if (typed and (typed_clear or (match.line.is_upright and not is_node_to_node))) or (typed_clear or 0) > longest:
        return found
    # The moment of a uniform load grows with the clear span. Every other use of it is more severe when it is short.
    is_loaded = any(len(section.loads.uniform) for section in member.sections)
    for label, each in usable.items():
        clear = (each.clear.most if is_loaded else each.clear.least) + max((typed or 0) - longest, 0)
        if typed_clear and typed_clear <= each.length:
            clear = typed_clear
        elif not each.clear.is_known or (is_loaded and each.clear.most > each.clear.least * (1 + SAME_LENGTH)):
            found.is_clear_uncertain = True
        length = typed or round(each.length, 1)
        clear = min(max(round(clear, 1), SPAN_RANGE[0]), length)
        found.own[label] = {clear_key: clear} if typed else {key: length, clear_key: clear}
    if not typed:
        found.whole[key] = max(own[key] for own in found.own.values())
    if not typed_clear:
        found.whole[clear_key] = (max if is_loaded else min)(own[clear_key] for own in found.own.values())
    return found


def piece_lengths(match: Match) -> dict[str, float]:
    """Negative for a piece whose end I comes last along its span."""
    found = {}
    for pieces in match.spans.values():
        for at, piece in enumerate(pieces if len(pieces) > 1 else ()):
            is_reversed = piece.nodes[-1] in pieces[at - 1].nodes if at else piece.nodes[0] in pieces[1].nodes
            found[piece.label] = -piece.length if is_reversed else piece.length
    return found


def _measure(pieces: Sequence[Element], runs: Mapping[str, Sequence[Run]], faces: Faces) -> Measured:
    own = list(dict.fromkeys(run for piece in pieces for run in runs[piece.label]))
    listed, longest = math.fsum(piece.length for piece in pieces), max(run.length for run in own)
    length = max(longest, listed) if len(pieces) > 1 else longest
    clears = [faces.clear_length(run) for run in own]
    most = max(clear.most for clear in clears) + length - longest
    clear = Extent(min(clear.least for clear in clears), most, all(clear.is_known for clear in clears))
    return Measured(length, clear, own, longest > listed * (1 + SAME_LENGTH))
