"""The keys of a beam."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, model_validator

from rcrules import units
from rcrules.members.beam.coupling import CouplingKeys
from rcrules.members.fields import ANY_CASE, Distance, Part, Size, Span, Thickness, measure, notation
from rcrules.members.loads import EARTHQUAKE, LoadRows
from rcrules.members.parts.flexure import Steel
from rcrules.members.parts.reinforcement import Face, Layer, SideBars, place_layers
from rcrules.members.parts.spans import FACES
from rcrules.members.parts.stirrups import TWO_LEGS, StirrupTerms
from rcrules.members.seismic import SPECIAL_LOAD_ROLES
from rcrules.notation import Bar
from rcrules.text import Text
from rcrules.validation import FieldError

_EACH_SIDE = Text(
    "The `side` bars are on each side face, evenly spaced. They do not count in flexural strength.",
    "`side` 철근은 양 측면에 각각 등간격으로 배치된 것으로 보며, 휨강도에는 넣지 않습니다.",
)
_ONE_LAYER = Text(
    "Bars of two sizes joined by + lie in one layer; a / would start the next.",
    "+로 이은 서로 다른 규격의 철근은 같은 단에 있는 것으로 봅니다. 다음 단은 /로 구분합니다.",
)
_CLOSED = Text("The stirrups are assumed closed and well anchored.", "스터럽은 충분히 정착된 폐쇄형으로 가정합니다.")


def _percent(value: Any, system: str) -> float:
    return units.to_base(value, "%")


class Flange(Part):
    """A slab at the top of the beam: its effective `width`, or the `spacing` of the beams."""

    thickness: Thickness
    width: Size | None = None
    spacing: Span | None = None
    sides: Annotated[int, Field(ge=1, le=2)] = 2
    isolated: bool = False

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.width is None and (self.spacing is None or self.isolated):
            raise ValueError("a flange needs its `width`, or the `spacing` of the beams if it is part of a slab")
        return self


class Beam(CouplingKeys, StirrupTerms):
    b: Size
    top: Face = Field(default_factory=list)
    bottom: Face = Field(default_factory=list)
    side: Annotated[SideBars, notation(SideBars.parse, with_system=True)] | None = None
    layer_gap: Annotated[float, measure("mm", 0, 500)] = 25.0
    flange: Flange | None = None
    hollow_wall: Thickness | None = None
    lateral_support: Span | None = None
    stiff_columns: bool = False
    torsion: Annotated[Literal["equilibrium", "compatibility"], ANY_CASE] = "equilibrium"
    redistribution: Annotated[float, measure("%", 0, 50, _percent)] = 0.0
    seismic_bars: bool | None = None
    slab_steel: Annotated[float, measure("mm2", 0, 500_000)] | None = None
    end_length: Distance | None = None

    roles: ClassVar[tuple[str, ...]] = (*SPECIAL_LOAD_ROLES, "coupling")
    geometry: ClassVar[tuple[str, ...]] = ("ds", "inner_width", "layers", "diagonal_bars", "straight_bars")

    @property
    def hf(self) -> float:
        return self.flange.thickness if self.flange else 0.0

    @property
    def has_flange(self) -> bool:
        return self.flange is not None

    @property
    def flange_width(self) -> float | None:
        return self.flange.width if self.flange else None

    @property
    def flange_spacing(self) -> float | None:
        return self.flange.spacing if self.flange else None

    @property
    def flange_sides(self) -> int:
        return self.flange.sides if self.flange else 0

    @property
    def flange_isolated(self) -> bool:
        return bool(self.flange and self.flange.isolated)

    @property
    def flange_span(self) -> float | None:
        return min(self.spans) if self.spans else self.design_span

    @property
    def outer_support(self) -> str:
        return "column" if self.stiff_columns else self.end_support

    @property
    def form_width(self) -> float:
        return self.hollow_wall or self.b

    @property
    def legs(self) -> int:
        return self.stirrups.legs if self.stirrups else 0

    @property
    def alpha(self) -> float | None:
        return self.stirrups.angle if self.stirrups else None

    @property
    def closed_stirrups(self) -> bool:
        return bool(self.stirrups and self.stirrups.closed and self.stirrups.legs > 1)

    @cached_property
    def ds(self) -> float:
        return self.stirrups.diameter if self.stirrups else 0.0

    @cached_property
    def inner_width(self) -> float:
        return self.b - 2 * (self.cover + self.ds)

    @cached_property
    def layers(self) -> dict[str, list[Layer]]:
        clear = self.cover + self.ds
        return {face: place_layers(getattr(self, face), clear, self.layer_gap, self.h, face == "top") for face in FACES}

    @cached_property
    def steel(self) -> dict[str, tuple[list[Steel], list[Steel]]]:
        """For each face in tension: its own steel, and that of the other face."""
        return {
            face: (
                [steel for layer in self.layers[face] for steel in self._steel(layer, self.h - layer.inset)],
                [steel for layer in self.layers[other] for steel in self._steel(layer, layer.inset)],
            )
            for face, other in zip(FACES, reversed(FACES), strict=True)
        }

    def _steel(self, layer: Layer, depth: float) -> list[Steel]:
        """One for each grade in the layer."""
        areas = {} if layer.bars else {self.fy: layer.area}
        for bar, count in layer.kinds.items():
            grade = self.yield_of(bar)
            areas[grade] = areas.get(grade, 0.0) + bar.area * count
        return [Steel(depth, area if len(areas) > 1 else layer.area, layer.size, fy) for fy, area in areas.items()]

    @cached_property
    def web_height(self) -> float:
        """Between the innermost layers of the two faces."""
        insets = (layers[-1].inset if layers else self.cover + self.ds for layers in self.layers.values())
        return self.h - sum(insets)

    @cached_property
    def side_bars(self) -> tuple[Bar, ...]:
        return self.side.within(self.web_height) if self.side else ()

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if min(self.inner_width, self.h - 2 * (self.cover + self.ds)) <= 0:
            raise FieldError("cover", "the cover and the stirrups leave no room inside the section")
        if self.flange and (
            self.flange.thickness >= self.h or (self.flange.width or self.flange.spacing or 0) < self.b
        ):
            raise FieldError("flange", "a flange must be thinner than `h` and at least as wide as `b`")
        if self.slab_steel and not self.flange:
            raise FieldError("slab_steel", "the slab's bars lie in a `flange`; give it too")
        if self.hollow_wall and 2 * self.hollow_wall >= min(self.b, self.h):
            raise FieldError("hollow_wall", "the walls leave no void; leave the key out for a solid beam")
        if 0 < self.redistribution < 0.01:
            raise FieldError("redistribution", "write it in percent, as 15%")
        for face, layers in self.layers.items():
            for layer in layers:
                self._layer_fits(face, layer)
        if self.web_height <= 0:
            raise FieldError("top", "the top bars reach the bottom bars; `depth` is measured from the top face")
        return self

    def _layer_fits(self, face: str, layer: Layer) -> None:
        if not layer.diameter / 2 < layer.inset < self.h - layer.diameter / 2:
            raise FieldError(face, "bars lie outside the concrete; `depth` is measured from the top face")
        if layer.inset > 2 / 3 * self.h:
            raise FieldError(face, f"the {face} bars lie near the other face; `depth` is measured from the top face")
        if layer.width > self.b or layer.area > self.b * self.h / 4:
            raise FieldError(face, "bars lie outside the concrete: one layer cannot hold them; write two as 4+2-D22")

    def with_shares(self, cases: LoadRows) -> LoadRows:
        if not cases.has_earthquake():
            return cases
        return cases.having(V_quake=cases.share("V", [EARTHQUAKE]), P_quake=cases.share("P", [EARTHQUAKE]))

    @cached_property
    def straight_bars(self) -> frozenset[Bar]:
        """Each kind of bar in the two faces."""
        return frozenset().union(*(layer.kinds for layers in self.layers.values() for layer in layers))

    def main_bars(self) -> Iterable[Bar]:
        return self.straight_bars.union(self.diagonal_bars)

    def other_bars(self) -> Iterable[Bar]:
        return self.side.bars if self.side else ()

    def transverse_bars(self) -> Iterable[Bar]:
        return (self.stirrups.size,) if self.stirrups and self.stirrups.size else ()

    def assumptions(self, system: str) -> Iterator[Text]:
        yield from super().assumptions(system)
        if any(len(layers) > 1 for layers in self.layers.values()):
            yield from self.defaults_used({"layer_gap": "mm"}, system)
        if self.stirrups and "legs" not in self.stirrups.model_fields_set:
            yield TWO_LEGS
        if self.flange and "sides" not in self.flange.model_fields_set:
            yield Text("The flange is assumed on both sides.", "플랜지는 양쪽에 있는 것으로 가정합니다.")
        if any(len(layer.kinds) > 1 for layers in self.layers.values() for layer in layers):
            yield _ONE_LAYER
        if self.side:
            yield _EACH_SIDE

    def load_assumptions(self, components: set[str], system: str) -> Iterator[Text]:
        yield from super().load_assumptions(components, system)
        if "T" in components:
            yield from self.defaults_used({"torsion": ""}, system)
        needs_closed = "T" in components or self.frame != "ordinary"
        if needs_closed and self.stirrups and "closed" not in self.stirrups.model_fields_set:
            yield _CLOSED
