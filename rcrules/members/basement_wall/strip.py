"""The pressure on a basement wall, and the forces that it causes in a strip through all the storeys."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rcrules.mechanics.continuous_strip import Numbers, SpanForces, strip_forces
from rcrules.members.base import Section
from rcrules.members.basement_wall.model import BasementWall
from rcrules.members.parts.strips import strip_width


class Loading(NamedTuple):
    """The values that the rules give, under their names there."""

    K_rest: float
    water_weight: float
    factor_static: float
    factor_quake: float
    is_wet: float

    @classmethod
    def of(cls, values: Mapping[str, float]) -> Loading:
        return cls(*(values[name] for name in cls._fields))


@dataclass(frozen=True)
class Strip:
    """Levels are measured down from the top floor."""

    heights: tuple[float, ...]
    thicknesses: tuple[float, ...]
    width: float
    is_fixed: bool
    ground: float
    water: float
    dry_weight: float
    wet_weight: float
    surcharge: float
    seismic: tuple[float, ...]

    @classmethod
    def through(cls, section: Section) -> Strip:
        wall: BasementWall = section.model
        return cls(
            tuple(each.model.height for each in section.siblings),
            tuple(each.model.thickness for each in section.siblings),
            strip_width(section),
            wall.base == "fixed",
            -wall.fill_above,
            wall.water_level,
            wall.soil.unit_weight,
            wall.soil.wet_weight,
            wall.surcharge,
            tuple(wall.seismic_pressure or (0.0, 0.0)),
        )

    @property
    def floors(self) -> list[float]:
        return [sum(self.heights[:i]) for i in range(len(self.heights) + 1)]

    def pressure(self, levels: Numbers, loading: Loading) -> Numbers:
        depth = levels - self.ground
        head = np.maximum(levels - self.water, 0.0) * loading.is_wet
        effective = self.dry_weight * (depth - head) + (self.wet_weight - loading.water_weight) * head
        static = np.where(depth >= 0, loading.K_rest * (self.surcharge + effective) + loading.water_weight * head, 0.0)
        seismic = np.interp(levels, (0.0, sum(self.heights)), self.seismic)
        return loading.factor_static * static + loading.factor_quake * seismic


@lru_cache(maxsize=256)
def storey_forces(strip: Strip, loading: Loading) -> list[SpanForces]:
    """A positive moment puts the inner face in tension."""
    return strip_forces(
        strip.heights,
        [thickness**3 for thickness in strip.thicknesses],
        lambda levels: strip.pressure(levels, loading) * strip.width,
        (strip.ground, strip.water),
        ends_fixed=strip.is_fixed,
    )
