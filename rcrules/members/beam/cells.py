"""Cut a beam's sections into their two faces."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from rcrules.members.base import Combine, Member, Section
from rcrules.members.beam.model import Beam
from rcrules.members.loads import QUAKE_ROW, ROW_MARKS
from rcrules.members.parts.cover import Covered
from rcrules.members.parts.development import Anchored
from rcrules.members.parts.faces import SpanFace, loaded
from rcrules.members.parts.flexure import Rectangle, Steel
from rcrules.members.parts.places import places_of
from rcrules.members.parts.reinforcement import Layer
from rcrules.members.parts.spans import FACES, SPAN_COLUMNS

COLUMNS = SPAN_COLUMNS | ROW_MARKS | dict.fromkeys(("Tu", "Mu_minor", "Vu_minor", "V"), 0.0)
COLUMNS |= {"V_quake": np.nan, "P_quake": np.nan}
_MAGNITUDES = {"Tu": "T", "Mu_minor": "My", "Vu_minor": "Vx"}


@dataclass(eq=False, kw_only=True)
class BeamFace(SpanFace):
    beam: Beam
    layers: list[Layer]

    @property
    def bw(self) -> float:
        return 2 * self.beam.hollow_wall if self.beam.hollow_wall else self.b

    @property
    def steel(self) -> list[Steel]:
        diagonals = self.beam.diagonal_steel(at_end=self.at_joint) if self.beam.diagonal else ()
        return [*self.tension, *self.compression, *diagonals]

    @property
    def db(self) -> float | None:
        return max((layer.diameter for layer in self.layers), default=0.0) or None

    @property
    def db_least(self) -> float | None:
        """Of all the section's longitudinal bars."""
        beam = self.beam
        known = all(layer.bars for layers in beam.layers.values() for layer in layers)
        return min((bar.diameter for bar in (*beam.main_bars(), *beam.side_bars)), default=None) if known else None

    @property
    def bar_count(self) -> int | None:
        return (len(self.layers[0].bars) or None) if self.layers else 0

    @property
    def cc(self) -> float | None:
        return self.layers[0].inset - self.layers[0].diameter / 2 if self.layers else None

    @property
    def s_bar(self) -> float | None:
        """A single bar counts as spaced at the width of the face."""
        return (self.layers[0].centre_spacing(self.beam.inner_width) or self.b) if self.bar_count else None

    @property
    def s_clear(self) -> float | None:
        gaps = [layer.clear_spacing(self.beam.inner_width) for layer in self.layers]
        return None if None in gaps else min((gap for gap in gaps if gap is not None), default=None)

    @property
    def layer_count(self) -> int:
        return len(self.layers)

    @property
    def layer_clear(self) -> float | None:
        if not all(layer.bars for layer in self.layers):
            return None
        pairs = itertools.pairwise(self.layers)
        return min(
            (inner.inset - outer.inset - (inner.diameter + outer.diameter) / 2 for outer, inner in pairs), default=None
        )

    @property
    def A_side(self) -> float:
        return 2 * sum(bar.area for bar in self.beam.side_bars)

    @property
    def fy_side(self) -> float | None:
        return min(filter(None, map(self.beam.yield_of, self.beam.side_bars)), default=self.fy)

    @property
    def fy_comp(self) -> float | None:
        return min(filter(None, (steel.fy for steel in self.compression)), default=self.fy)

    @property
    def _compression_sizes(self) -> list[float]:
        layers = self.beam.layers["bottom" if self.top_in_tension else "top"]
        return [bar.diameter for layer in layers for bar in layer.bars] if all(each.bars for each in layers) else []

    db_comp = property(lambda self: max(self._compression_sizes, default=None))
    db_comp_least = property(lambda self: min(self._compression_sizes, default=None))

    @property
    def reverses_at_support(self) -> bool:
        """Looked for under open stirrups only."""
        if self.beam.closed_stirrups or not self.service:
            return False
        rows = self.service.combine(self.section)
        return any(place.is_end and place.least < 0 < place.most for place in places_of(self.section, rows))

    @property
    def loaded_width(self) -> float | None:
        spacing = self.beam.flange_spacing
        return spacing and (spacing if self.beam.flange_sides == 2 else (spacing + self.b) / 2)

    @property
    def s_side(self) -> float:
        return self.beam.web_height / (len(self.beam.side_bars) + 1)

    @property
    def corner_bars(self) -> int | None:
        outermost = [layers[0].bars for layers in self.beam.layers.values() if layers]
        return sum(min(len(bars), 2) for bars in outermost) if all(outermost) else None

    @property
    def s_perimeter(self) -> float | None:
        """The widest gap between longitudinal bars around the stirrup."""
        width = self.beam.inner_width
        across = [
            (layers[0].centre_spacing(width) if layers else None) or width for layers in self.beam.layers.values()
        ]
        return None if self.corner_bars is None else max(self.s_side, *across)

    @property
    def l_end_zone(self) -> float | None:
        lengths = [each.model.end_length for each in self.section.siblings if each.at_joint]
        return None if None in lengths else min(lengths, default=None)

    face_bars = property(lambda self: self.bar_count)
    face_gap = property(lambda self: (self.layers[0].clear_spacing(self.beam.inner_width) or 0.0) if self.layers else 0)
    legs_given = property(lambda self: not self.beam.stirrups or "legs" in self.beam.stirrups.model_fields_set)
    stirrups_vary = property(lambda self: any(e.model.stirrups != self.beam.stirrups for e in self.section.siblings))

    @property
    def bars_in_face(self) -> int | None:
        return sum(len(layer.bars) for layer in self.layers) if all(layer.bars for layer in self.layers) else None

    @property
    def d_other(self) -> float:
        return self.h - self.d_comp if self.compression else self.d

    @property
    def V_gravity_greatest(self) -> float:
        return self._greatest_shear(quake_share=0.0)

    @property
    def Vu_greatest(self) -> float:
        return self._greatest_shear(quake_share=1.0)

    def _greatest_shear(self, quake_share: float) -> float:
        """Over the earthquake rows of both faces. Those that do not show the earthquake's part count as zero."""
        if not self.service or self.beam.frame == "ordinary":
            return 0.0
        rows = self.service.combine(self.section)
        quake = rows.column("V_quake", np.nan if self.has_earthquake else 0.0)
        shears = np.abs(rows.column("V") - (1 - quake_share) * quake)
        return float(np.nan_to_num(shears * rows.column(QUAKE_ROW, 1.0)).max(initial=0.0))

    def rectangles(self, flange_width: float) -> list[Rectangle]:
        beam, height = self.beam, self.h
        found = [(0.0, height, self.bw)]
        if beam.flange:
            top = height - beam.hf if self.top_in_tension else 0.0
            found.append((top, top + beam.hf, flange_width - self.b))
        if wall := beam.hollow_wall:
            found += [(0.0, wall, self.b - self.bw), (height - wall, height, self.b - self.bw)]
        return found


def face_of(section: Section, face: str) -> BeamFace:
    beam: Beam = section.model
    own, other = beam.steel[face]
    return BeamFace(
        section, face, b=beam.b, h=beam.h, tension=own, compression=other, beam=beam, layers=beam.layers[face]
    )


def cut_faces(member: Member, combine: Combine) -> Iterator[BeamFace]:
    for section in member.sections:
        rows = combine(section)
        rows = rows.having(
            **{name: np.abs(rows.columns[key]) for name, key in _MAGNITUDES.items() if key in rows.columns}
        )
        yield from loaded(member, [face_of(section, face) for face in FACES], rows, combine)


def anchored(section: Section) -> Iterator[Anchored]:
    beam: Beam = section.model
    for face in (face for face in FACES if beam.layers[face]):
        cell = face_of(section, face)
        gaps = [gap for gap in (cell.s_clear, cell.layer_clear) if gap is not None]
        inset = cell.layers[0].inset
        yield Anchored(
            section,
            face,
            db=cell.db,
            bars=[bar for layer in cell.layers for bar in layer.kinds],
            fy=cell.fy_tension_max,
            bar_cover=min(beam.cover + beam.ds, cell.cc or 0.0),
            bar_gap=min(gaps, default=None),
            concrete_below=beam.h - inset if face == "top" else cell.layers[-1].inset,
            A_across=beam.Av,
            s_across=beam.s,
            bar_count=cell.bar_count,
            bw=beam.b,
        )


def covers(beam: Beam) -> Iterator[Covered]:
    """A placed layer may lie nearer to its face than `cover` says, and takes the stirrups with it."""
    layers = [layer for face in beam.layers.values() for layer in face]
    over_bars = min([beam.cover + beam.ds, *(layer.inset - layer.diameter / 2 for layer in layers)])
    if beam.stirrups:
        yield "stirrups", over_bars - beam.ds, beam.ds
    is_known = layers and all(layer.bars for layer in layers)
    yield "bars", over_bars, max(bar.diameter for bar in (*beam.main_bars(), *beam.side_bars)) if is_known else None
