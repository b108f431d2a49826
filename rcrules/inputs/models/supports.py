"""How a model supports its beams and holds its columns."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from rcrules.inputs.models.runs import Piece, Run, has_beams_both_ways, is_in_line
from rcrules.inputs.models.structure import BEAM, COLUMN, Structure

# From the one that deflects most.
SUPPORTS = ("cantilever", "simple", "one_end_continuous", "both_ends_continuous")


def weakest(supports: Iterable[str]) -> str:
    return min(supports, key=SUPPORTS.index)


def support_of(structure: Structure, run: Run, runs: Mapping[str, Sequence[Run]]) -> str:
    """A lone span that is built into columns at both ends counts as continuous at one."""
    if not all(run.held):
        return SUPPORTS[0] if any(run.held) else SUPPORTS[1]
    fixed = [piece for piece in run.end_pieces if not _is_hinged(piece)]
    continuing = sum(_continues(structure, piece, runs) for piece in fixed)
    is_framed = sum(bool(structure.meeting_at(piece.start, COLUMN)) for piece in fixed) == 2
    return SUPPORTS[1 + max(continuing, is_framed)]


def has_free_end(structure: Structure, run: Run) -> bool:
    """Nothing at all meets one end of a beam."""
    tied = (structure.supports, structure.springs, structure.links, structure.walls)
    return any(len(structure.meeting_at(node)) == 1 and not any(node in each for each in tied) for node in run.ends)


def is_held_one_way(structure: Structure, run: Run) -> bool:
    """A column is taken to end where it goes on past a beam in one direction, and the model shows no slab."""
    return any(
        len(structure.meeting_at(node, COLUMN)) > 1
        and not (node in structure.slabs or node in structure.supports or has_beams_both_ways(structure, node))
        for node in run.ends
    )


def _is_hinged(piece: Piece) -> bool:
    nodes, hinges = piece.element.nodes, piece.element.hinges
    return (hinges[0] and piece.start == nodes[0]) or (hinges[1] and piece.start == nodes[-1])


def _continues(structure: Structure, piece: Piece, runs: Mapping[str, Sequence[Run]]) -> bool:
    """Into another span; a cantilever holds nothing down."""
    beyond = (run for beam in structure.meeting_at(piece.start, BEAM) for run in runs[beam.label] if all(run.held))
    ends = (end for run in beyond for end in run.end_pieces if end.start == piece.start)
    return any(is_in_line(structure, piece, end) and not _is_hinged(end) for end in ends)
