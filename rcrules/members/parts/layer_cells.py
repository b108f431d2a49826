"""Cut a slab that spans two ways into its four layers, and into the faces of its analysed strips."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from rcrules.members.base import Cell, Combine, Section
from rcrules.members.loads import DEAD, DIRECTED_CASES, EARTHQUAKE, NO_ROWS, SUSTAINED_CASES, LoadRows
from rcrules.members.parts.analysed_strips import Strip
from rcrules.members.parts.cover import Covered
from rcrules.members.parts.development import Anchored
from rcrules.members.parts.layers import AXES, FACES, LAYERS, LayeredSlab
from rcrules.members.parts.places import LIVE_CASES
from rcrules.members.parts.strips import PlateCell, largest, steel_of, strip_width
from rcrules.notation import Spaced
from rcrules.text import Text

STRIP_COLUMNS = {"M_strip": np.nan, "V_strip": np.nan}
LIVE = "L"
_IN_STRIPS = Text("the forces are those of the strips", "부재력은 설계대별로 검토합니다")


@dataclass(eq=False, kw_only=True)
class LoadedSlab(Cell):
    """The slab as a whole."""

    q_live: float | None = None
    live_accompanies: bool = False
    lacks_load_case: bool = False

    strips = property(lambda self: list((self.section.model.strips or {}).values()))

    def _ready_strips_are_special(self) -> bool:
        """Ready rows answer for themselves, in each strip as in the member."""
        return all(any(row.special for row in strip.factored) for strip in self.strips if strip.factored)

    @property
    def has_quake_case(self) -> bool:
        in_strips = any(name[0] == EARTHQUAKE for strip in self.strips for name in strip.loads or ())
        own_rows_answer = super().has_special_row or not len(self.section.loads.factored)
        return (super().has_quake_case or (in_strips and own_rows_answer)) and self._ready_strips_are_special()

    @property
    def has_special_row(self) -> bool:
        only_strips = not self.section.loads.components() and all(strip.factored for strip in self.strips)
        return (super().has_special_row or (only_strips and bool(self.strips))) and self._ready_strips_are_special()


def whole_slab(section: Section, q_live: float | None, cases: LoadRows, known_to_act: Iterable[str] = ()) -> LoadedSlab:
    """Gravity reaches every part of a slab, so each part that has only load cases needs all of its cases."""
    parts = [(set(cases.names.tolist()), len(section.loads.factored))]
    parts += [(set(strip.loads or ()), len(strip.factored or ())) for strip in (section.model.strips or {}).values()]
    names = {name for own, _ in parts for name in own}
    gravity = names.union(known_to_act) & {DEAD, *LIVE_CASES}
    lacks = any(own and not ready and gravity - own for own, ready in parts)
    accompanies = any(name not in (LIVE, *SUSTAINED_CASES) for name in names)
    return LoadedSlab(section, q_live=q_live, live_accompanies=accompanies, lacks_load_case=lacks)


@dataclass(eq=False, kw_only=True)
class Layer(PlateCell):
    """A strip along one axis, with one face in tension."""

    axis: str
    top_in_tension: bool
    is_total: bool = False  # its forces are those of a given width, not per unit of width
    from_strip: bool = False
    at_drop: bool = False
    has_own_bars: bool = True  # a strip's face that takes the member's bars leaves their detailing to the member
    in_tension: bool = True
    only_swayed: bool = False  # nothing but wind or an earthquake puts it in tension
    lacks_forces: bool = False

    has_forces = property(lambda self: len(self.rows) > 0)
    along_outer = property(lambda self: self.axis == self.section.model.outer_axis)


def layer_of(section: Section, face: str, axis: str, bars: Spaced | None = None, width: float | None = None) -> Layer:
    slab: LayeredSlab = section.model
    bars, b = bars or slab.layer(face, axis), width or strip_width(section)
    return Layer(
        section,
        f"{face}_{axis}",
        is_total=width is not None,
        b=b,
        h=slab.h,
        tension=steel_of(bars, b, slab.depth(face, axis, bars), slab),
        bars=bars,
        axis=axis,
        top_in_tension=face == "top",
    )


def strip_faces(section: Section, combine: Combine) -> Iterator[Layer]:
    """Each face that a strip's rows put in tension. A row of unknown moment goes to both."""
    for name, strip in (section.model.strips or {}).items():
        width, own = strip.width or strip_width(section), _as_section(section, name)
        rows = LoadRows.join([combine(section, "strength", strip.cases(width)), strip.combinations(width)])
        faces = [_strip_face(own, strip, face) for face in FACES]
        moments = rows.column("M", np.nan)
        for cell in faces:
            tension = -moments if cell.top_in_tension else moments
            takes_zero = bool(cell.bars) or not any(face.bars for face in faces)
            taken = (tension > 0) | np.isnan(tension) | ((tension == 0) & takes_zero)
            if taken.any():
                cell.rows = rows.having(M_strip=tension + 0.0, V_strip=np.abs(rows.column("V", np.nan))).take(taken)
                cell.in_tension = bool((tension > 0).any())
                cell.only_swayed = _only_swayed(strip, -1 if cell.top_in_tension else 1)
                yield cell


def _only_swayed(strip: Strip, sign: int) -> bool:
    steady = [forces for name, forces in (strip.loads or {}).items() if name[0] not in DIRECTED_CASES]
    return not any(forces.M and sign * forces.M.value > 0 for forces in (*steady, *(strip.factored or ())))


def _as_section(section: Section, strip_name: str) -> Section:
    return replace(section, name=f"{section.name} {strip_name}".strip())


def _strip_face(section: Section, strip: Strip, face: str) -> Layer:
    cell = layer_of(section, face, strip.direction, getattr(strip, face), strip.width)
    cell.from_strip, cell.has_own_bars = True, getattr(strip, face) is not None
    cell.at_drop = strip.at_drop and cell.top_in_tension
    return cell


def flexure_cells(section: Section, combine: Combine, rows: LoadRows = NO_ROWS) -> Iterator[Layer]:
    """The member's layers, which take `rows`, then the faces of its strips."""
    strips = list(strip_faces(section, combine))
    for face, axis in LAYERS:
        cell = layer_of(section, face, axis)
        cell.rows = rows
        if not len(rows):
            pulled = [each for each in strips if each.part == cell.part and each.in_tension]
            # A midspan that the wind reverses does not describe the support.
            described = any(not each.only_swayed for each in pulled)
            cell.lacks_forces = not described and (face == "bottom" or section.model.hogs(axis))
            takes_these_bars = any(not each.has_own_bars for each in pulled)
            cell.in_tension = takes_these_bars or (cell.lacks_forces and cell.bars is not None)
            cell.idle = None if cell.lacks_forces else _IN_STRIPS
        yield cell
    yield from strips


def shear_cells(section: Section, combine: Combine, rows: LoadRows = NO_ROWS) -> Iterator[Layer]:
    """The two faces of a direction share its name, so that the weaker is reported."""
    for axis in AXES if len(rows) or not section.model.strips else ():
        faces = [replace(layer_of(section, face, axis), part=axis, rows=rows) for face in FACES]
        for cell in [face for face in faces if face.bars] or faces[:1]:
            cell.lacks_forces = not len(rows)
            yield cell
    yield from (replace(cell, part=cell.axis) for cell in strip_faces(section, combine))


def covers(slab: LayeredSlab) -> Iterator[Covered]:
    if size := max((bar.diameter for bar in slab.main_bars()), default=0.0):
        yield "", slab.cover, size


def anchored_layer(section: Section, face: str, axis: str, bars: Spaced | None = None, below: float = 0.0) -> Anchored:
    """`below` is concrete under the slab that is cast with it."""
    cell = layer_of(section, face, axis, bars)
    cover = section.model.cover_to(face, axis)
    concrete = cell.h - cover - largest(cell.bars) / 2 if cell.top_in_tension else cover
    return replace(cell.anchored(concrete_below=concrete + below), bar_cover=cover)


def anchored(section: Section, below: float = 0.0) -> Iterator[Anchored]:
    for face, axis in LAYERS:
        for bars in dict.fromkeys(section.model.bars_in(face, axis)):
            yield anchored_layer(section, face, axis, bars, below if face == "top" else 0.0)
