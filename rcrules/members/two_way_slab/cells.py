"""Give a panel's layers the factored uniform load, with its dead share."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rcrules.members.base import Combine, Member, Section
from rcrules.members.loads import DEAD, NO_ROWS, UNIFORM, LoadRows
from rcrules.members.parts import layer_cells
from rcrules.members.parts.development import Anchored
from rcrules.members.parts.layer_cells import LIVE, Layer, LoadedSlab, layer_of, whole_slab
from rcrules.members.parts.layers import LAYERS
from rcrules.members.parts.strips import largest, steel_of, strip_width

# These lie on every panel at once, so they take the table for dead load.
_DEAD_CASES = (DEAD, "Hv")


@dataclass(eq=False, kw_only=True)
class Panel(LoadedSlab):
    has_uniform = property(lambda self: len(self.section.loads.uniform) > 0)


def _uniform_rows(section: Section, combine: Combine) -> LoadRows:
    cases = section.loads.uniform
    if not len(cases):
        return NO_ROWS
    shared = cases.having(wu=cases.column(UNIFORM), wu_dead=cases.share(UNIFORM, _DEAD_CASES))
    return combine(section, "strength", shared)


def cut_panel(member: Member, combine: Combine) -> Iterator[Panel]:
    for section in member.sections:
        cases = section.loads.uniform
        q_live = float(cases.share(UNIFORM, [LIVE]).sum()) / strip_width(section) if len(cases) else None
        yield Panel(**vars(whole_slab(section, q_live, cases)))


def cut_faces(member: Member, combine: Combine) -> Iterator[Layer]:
    for section in member.sections:
        yield from layer_cells.flexure_cells(section, combine, _uniform_rows(section, combine))


def cut_shear(member: Member, combine: Combine) -> Iterator[Layer]:
    for section in member.sections:
        yield from layer_cells.shear_cells(section, combine, _uniform_rows(section, combine))


def cut_corner(member: Member, combine: Combine) -> Iterator[Layer]:
    """The layers that cross a corner share one name, so that the weakest is reported."""
    for section in member.sections:
        if len(rows := _uniform_rows(section, combine)):
            layers = [_corner_layer(section)] if section.model.corner else [layer_of(section, *each) for each in LAYERS]
            yield from (replace(layer, part="", rows=rows) for layer in layers)


def _corner_layer(section: Section) -> Layer:
    """The inner of the two layers of corner bars at a face."""
    slab, cell = section.model, layer_of(section, "top", "x")
    depth = slab.h - slab.cover - 1.5 * largest(slab.corner)
    return replace(cell, part="corner", tension=steel_of(slab.corner, cell.b, depth, slab), bars=slab.corner)


def anchored(section: Section) -> Iterator[Anchored]:
    yield from layer_cells.anchored(section)
    if section.model.corner:
        cell = _corner_layer(section)
        yield replace(cell.anchored(concrete_below=cell.d), bar_cover=section.model.cover)
