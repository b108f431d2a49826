"""Members whose main steel is one face of bars in layers, written as a beam's are."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, ClassVar, Self

from pydantic import model_validator

from rcrules.members.base import Section
from rcrules.members.fields import Size, measure
from rcrules.members.model import MemberModel
from rcrules.members.parts.cover import Covered
from rcrules.members.parts.development import Anchored
from rcrules.members.parts.flexure import BendingCell, Steel
from rcrules.members.parts.reinforcement import Layer, place_layers
from rcrules.members.parts.stirrups import TWO_LEGS, Stirrups, StirrupTerms, in_notation
from rcrules.notation import Bar
from rcrules.text import Text
from rcrules.validation import FieldError


class OneFaceModel(MemberModel, StirrupTerms):
    b: Size
    h: Size
    stirrups: Annotated[Stirrups, in_notation(Stirrups)] | None = None
    layer_gap: Annotated[float, measure("mm", 0, 500)] = 25.0

    face: ClassVar[str]  # the key of the main bars: top or bottom

    @property
    def form_width(self) -> float:
        return self.b

    @property
    def main_cover(self) -> float:
        """Clear, to the main bars."""
        return self.cover

    @property
    def inner_width(self) -> float:
        return self.b - 2 * self.main_cover

    @cached_property
    def layers(self) -> list[Layer]:
        return place_layers(getattr(self, self.face), self.main_cover, self.layer_gap, self.h, self.face == "top")

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        if min(self.inner_width, self.h - 2 * self.main_cover) <= 0:
            raise FieldError("cover", "the cover leaves no room inside the section")
        if not self.layers:
            raise FieldError(self.face, "expected bars, like 4-D22")
        if self.stirrups and "angle" in self.stirrups.model_fields_set:
            raise FieldError("stirrups", "these stirrups take no `angle`")
        for layer in self.layers:
            if not layer.diameter / 2 < layer.inset < self.h / 2:
                raise FieldError(self.face, f"the bars must lie in the {self.face} half; `depth` is from the top face")
            if layer.width > self.b or layer.area > self.b * self.h / 4:
                raise FieldError(self.face, "bars lie outside the concrete: write two layers as 4+2-D22")
        return self

    def main_bars(self) -> Iterable[Bar]:
        return {bar for layer in self.layers for bar in layer.bars}

    def transverse_bars(self) -> Iterable[Bar]:
        return (self.stirrups.size,) if self.stirrups and self.stirrups.size else ()

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        if len(self.layers) > 1:
            yield from self.defaults_used({"layer_gap": "mm"}, system)
        if self.stirrups and "legs" not in self.stirrups.model_fields_set:
            yield TWO_LEGS


@dataclass(eq=False, kw_only=True)
class OneFaceCell(BendingCell):
    layers = property(lambda self: self.section.model.layers)
    is_sized = property(lambda self: all(layer.bars for layer in self.layers))
    layer_count = property(lambda self: len(self.layers))
    top_in_tension = property(lambda self: self.section.model.face == "top")
    db = property(lambda self: max(layer.diameter for layer in self.layers) if self.is_sized else None)

    @property
    def s_clear(self) -> float | None:
        width = self.section.model.inner_width
        return min(layer.clear_spacing(width) for layer in self.layers) if self.is_sized else None

    @property
    def layer_clear(self) -> float | None:
        gaps = (b.inset - a.inset - (a.diameter + b.diameter) / 2 for a, b in itertools.pairwise(self.layers))
        return min(gaps, default=None) if self.is_sized else None

    def anchored(self) -> Anchored:
        model: OneFaceModel = self.section.model
        return Anchored(
            self.section,
            self.part,
            self.rows,
            db=self.db,
            bars=tuple(model.main_bars()) if self.is_sized else (),
            bar_cover=_cover_of(self.layers[0], model),
            bar_gap=self.s_clear,
            concrete_below=self.dt if self.top_in_tension else self.layers[-1].inset,
            bw=self.b,
        )


def shape_of(section: Section) -> dict[str, Any]:
    """The fields of a OneFaceCell."""
    model: OneFaceModel = section.model
    tension = []
    for layer in model.layers:
        areas = [(bar.area, model.yield_of(bar)) for bar in layer.bars] or [(layer.area, model.yield_of(None))]
        for fy in dict.fromkeys(grade for _, grade in areas):
            tension.append(Steel(model.h - layer.inset, sum(a for a, grade in areas if grade == fy), layer.size, fy))
    return {"section": section, "b": model.b, "h": model.h, "tension": tension}


def _cover_of(layer: Layer, model: OneFaceModel) -> float:
    return min(model.main_cover, layer.inset - layer.diameter / 2)


def covers(model: OneFaceModel) -> Iterator[Covered]:
    if model.stirrups:
        yield "stirrups", model.cover, model.stirrups.diameter
    for layer in model.layers:
        yield model.face, _cover_of(layer, model), layer.diameter or None
