"""What a report shows of a biaxial section: the forces of one strain state, and cuts through the surface.

Each function takes one section and one row of materials.
"""

from dataclasses import dataclass

import numpy as np

from rcrules.mechanics.arrays import Floats, Indices
from rcrules.mechanics.biaxial import biaxial_strength
from rcrules.mechanics.biaxial_section import Direction, Sections, Strength, UnitSections
from rcrules.mechanics.materials import END_GAP, Materials
from rcrules.mechanics.roots import Residual, find_roots

# The largest moment is near this fraction of (squash load - tension limit) * depth. It only spaces points.
_TYPICAL_ARM = 0.11


@dataclass(frozen=True)
class StateForces:
    """One strain state. The concrete force is gross; `bar_force` is net of the displaced concrete."""

    concrete_force: float
    concrete_x: float
    concrete_y: float
    bar_depth: Floats
    bar_strain: Floats
    bar_stress: Floats
    bar_force: Floats


@np.errstate(all="ignore")
def state_forces(section: Sections, materials: Materials, c: float, angle: float) -> StateForces:
    """The forces at failure for a neutral axis given as in `Strength`."""
    turn = np.arctan2(np.sin(angle) * section.h, np.cos(angle) * section.b)
    direction = Direction(UnitSections.of(section, materials), turn)
    depth = np.maximum(c * direction.depth_per_mm, END_GAP)
    plane = depth, materials.curvature(depth, direction.shape.height)
    force, x, y = direction.concrete(*plane)
    x, y = np.where(force == 0, 0.0, [x * section.b / force, y * section.h / force])
    bars = direction.bar_depth / direction.depth_per_mm, *direction.bars(*plane)
    return StateForces(force.item(), x.item(), y.item(), *(values[:, 0] for values in bars))


@np.errstate(all="ignore")
def interaction_curve(section: Sections, materials: Materials, mx: float, my: float, points: int = 61) -> Strength:
    """The nominal P-M curve for moments in the ratio mx : my, from concentric compression to tension.

    With no moment to give a direction, the curve is that of positive Mx.
    """
    turn = np.arctan2(mx / section.h, my / section.b) if mx or my else np.pi / 2
    tension, squash = (pole[0] for pole in UnitSections.of(section, materials).poles())
    tension = np.minimum(tension, -1e-9 * squash)  # Without bars, the last ray must still point to tension.
    sweep = np.linspace(0, np.pi, points)
    axial = (squash + tension) / 2 + (squash - tension) / 2 * np.cos(sweep)
    moment = _TYPICAL_ARM * (squash - tension) * np.sin(sweep) ** 2
    same = np.zeros(points, dtype=np.intp)
    moments = moment * np.sin(turn) * section.h, moment * np.cos(turn) * section.b
    return biaxial_strength(section, same, materials.take(same), axial, *moments)


@np.errstate(all="ignore")
def moment_contour(section: Sections, materials: Materials, axial: float, points: int = 73) -> Strength:
    """The closed nominal Mx-My contour at an axial force; no points beyond the tension or squash limit."""
    one = UnitSections.of(section, materials)
    tension, squash = (pole[0].item() for pole in one.poles())
    turn = np.linspace(0, 2 * np.pi, 0 if axial < tension or axial > squash else points)

    def planes(rows: Indices) -> Direction:
        return Direction(one.take(np.zeros_like(rows)), turn[rows])

    def residual_of(rows: Indices) -> Residual:
        direction = planes(rows)
        return lambda reach: (direction.point(reach)[0] - axial) / (squash - tension)

    every = np.arange(turn.size)
    ends = np.full(turn.size, END_GAP), np.full(turn.size, 1 - END_GAP)
    residual = residual_of(every)
    return planes(every).strength(find_roots(residual_of, ends, (residual(ends[0]), residual(ends[1])), 1e-11))
