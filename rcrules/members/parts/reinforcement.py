"""A beam's bars as they are written, and where they lie."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, NamedTuple, Self

from pydantic import BeforeValidator, model_validator

from rcrules.members.fields import Distance, Part, SteelArea, notation
from rcrules.notation import Bar, parse_layers, parse_spaced
from rcrules.validation import FieldError

# A layer given by its area has no bar size. This one only smooths the edge of the stress block across it.
_NOMINAL_SIZE = 20.0


class LayerGroup(Part):
    """One or more layers in bar notation, or one layer by area; `depth` is from the top face."""

    bars: Annotated[tuple[tuple[Bar, ...], ...], notation(parse_layers)] | None = None
    area: SteelArea | None = None
    depth: Distance | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.bars is None) == (self.area is None):
            raise ValueError("a layer has either `bars` or `area`")
        if self.area and self.depth is None:
            raise FieldError("depth", "a layer given by its area needs its depth from the top face")
        if self.bars and len(self.bars) > 1 and self.depth is not None:
            raise FieldError("depth", "a depth places one layer; write the layers as a list")
        return self


def _as_groups(value: Any) -> Any:
    items = value if isinstance(value, list) else [value]
    return [_group(item) if isinstance(item, str) else item for item in items]


@lru_cache(maxsize=1000)
def _group(text: str) -> LayerGroup:
    parse_layers(text)  # so that a fault is laid at the key that the user wrote
    return LayerGroup.model_validate({"bars": text})


Face = Annotated[
    list[LayerGroup], BeforeValidator(_as_groups, json_schema_input_type=str | LayerGroup | list[str | LayerGroup])
]


@dataclass(frozen=True)
class SideBars:
    """The bars on each side face: listed, or at a spacing."""

    bars: tuple[Bar, ...]
    spacing: float | None = None

    @classmethod
    def parse(cls, text: str, system: str) -> SideBars:
        if "@" in text:
            spaced = parse_spaced(text, system)
            return cls(spaced.bars, spaced.spacing)
        return cls(tuple(bar for layer in parse_layers(text) for bar in layer))

    def within(self, height: float) -> tuple[Bar, ...]:
        if self.spacing is None:
            return self.bars
        count = max(math.ceil(height / self.spacing - 1e-9) - 1, 0)
        return tuple(self.bars[i % len(self.bars)] for i in range(count))


class Layer(NamedTuple):
    inset: float  # from its own face to the centres of its bars
    area: float
    bars: tuple[Bar, ...]  # empty when only the area is known
    diameter: float  # of its largest bar; zero when only the area is known
    width: float  # of its bars, side by side
    kinds: Mapping[Bar, int]  # how many it has of each

    @property
    def size(self) -> float:
        return self.diameter or _NOMINAL_SIZE

    def centre_spacing(self, inner_width: float) -> float | None:
        return (inner_width - self.diameter) / (len(self.bars) - 1) if len(self.bars) > 1 else None

    def clear_spacing(self, inner_width: float) -> float | None:
        """Between bars spread evenly across the width inside the stirrups."""
        return (inner_width - self.width) / max(len(self.bars) - 1, 1) if self.bars else None


def place_layers(groups: Sequence[LayerGroup], clear: float, gap: float, height: float, is_top: bool) -> list[Layer]:
    """A face's layers, outermost first. `clear` is the distance from the face to the first bars' surface."""
    layers = []
    for group in groups:
        for bars in group.bars or ((),):
            area, diameter, width, kinds = _measured(bars)
            inset = clear + diameter / 2 if group.depth is None else group.depth if is_top else height - group.depth
            layers.append(Layer(inset, group.area or area, bars, diameter, width, kinds))
            clear = inset + diameter / 2 + gap
    return sorted(layers, key=lambda layer: layer.inset)


@lru_cache(maxsize=1000)
def _measured(bars: tuple[Bar, ...]) -> tuple[float, float, float, Mapping[Bar, int]]:
    diameters = [bar.diameter for bar in bars]
    return sum(bar.area for bar in bars), max(diameters, default=0.0), sum(diameters), Counter(bars)
