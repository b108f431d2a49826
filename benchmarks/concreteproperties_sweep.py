"""Compare the biaxial solver with concreteproperties on seeded column and wall sections.

The peer finds the moments for a neutral-axis angle and an axial force. That point is given to rcrules as a
load, whose scale to the surface should be 1. The moment at the same axial force and in the same direction is
compared too, which is the stricter measure near the poles. The exit status is 1 if either differs by over 1%.
"""

import argparse
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from importlib.metadata import version

import numpy as np
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre import Geometry
from sectionproperties.pre.library import circular_section_by_area, rectangular_section
from shapely import Polygon, box, union_all

from rcrules.mechanics.biaxial import Sections, biaxial_strength
from rcrules.mechanics.biaxial_diagrams import moment_contour
from rcrules.mechanics.blocks import Block, merged
from rcrules.mechanics.materials import Materials

LIMIT = 0.01
KINDS = ("column", "circular column", "unsymmetric column", "wall", "single-curtain wall")
MIXED_KINDS = ("mixed-grade column", "mixed-grade wall")
FLANGED_KINDS = ("L wall", "T wall", "C wall")
GRADES = (400, 500, 600)
STEEL_MODULUS = 200e3
EPS_CU, EPS_PEAK = 0.0033, 0.002
# Fractions of the tension limit (negative) and of the concrete's squash load.
AXIAL_LEVELS = (-0.8, -0.3, 0.0, 0.2, 0.5, 0.85)


@dataclass(frozen=True)
class Specimen:
    b: float
    h: float
    circular: bool
    bars: list[tuple[float, float, float]]
    f_peak: float
    f_yield: float
    beta1: float | None  # None is the parabola-rectangle.
    grades: list[float]  # of each bar
    legs: tuple[Block, ...] = ()  # of a flanged wall; they overlap at its corners


def draw_flanged(kind: str, rng: np.random.Generator) -> tuple[list[Block], list[tuple[float, float, float]]]:
    """Legs and bars, about the centroid that the peer's own geometry library finds."""
    web, flange, b, h = *rng.uniform(180, 350, 2), rng.uniform(1200, 3000), rng.uniform(2000, 5000)
    offset = -rng.uniform(0.3, 0.5) * b if kind == "T wall" else -web / 2
    levels = (0, h) if kind == "C wall" else (0,)
    legs = [Block(0, h / 2, web, h), *(Block(offset + b / 2, y, b, flange) for y in levels)]
    bars = [(side * (web / 2 - 45), y, 198.6) for y in np.linspace(250, h - 250, 7) for side in (-1, 1)]
    for level in levels:
        spots = np.linspace(offset + 60, offset + b - 60, 4)
        bars += [(x, level + side * (flange / 2 - 45), 387.1) for x in spots for side in (-1, 1)]
    centre = outline_of(legs).centroid
    legs = [leg._replace(x=leg.x - centre.x, y=leg.y - centre.y) for leg in legs]
    return legs, [(x - centre.x, y - centre.y, area) for x, y, area in bars]


def outline_of(legs: Sequence[Block]) -> Polygon:
    return union_all([box(*leg.edges) for leg in legs], grid_size=1e-6)


def draw_specimen(kind: str, curved: bool, rng: np.random.Generator) -> Specimen:
    b, h = rng.uniform(400, 1000, 2)
    area = rng.choice([286.5, 387.1, 506.7, 794.2])
    legs: list[Block] = []
    if kind in FLANGED_KINDS:
        legs, bars = draw_flanged(kind, rng)
        left, bottom, right, top = outline_of(legs).bounds
        b, h = right - left, top - bottom
    elif kind == "circular column":
        h, count = b, rng.integers(6, 15)
        spots = (b / 2 - 65) * np.exp(2j * np.pi * np.arange(count) / count)
        bars = [(spot.real, spot.imag, area) for spot in spots]
    elif "wall" in kind:
        b, h = rng.uniform(180, 300), rng.uniform(1500, 6000)
        curtains = (45 - b / 2, b / 2 - 45) if kind != "single-curtain wall" else (0,)
        ys = np.linspace(60 - h / 2, h / 2 - 60, int(h / 300))
        bars = [(x, y, area if y in ys[[0, -1]] else 126.7) for x in curtains for y in ys]
    else:
        xs, ys = (np.linspace(65 - side / 2, side / 2 - 65, rng.integers(2, 6)) for side in (b, h))
        bars = [(x, y, area) for x in xs for y in ys if x in xs[[0, -1]] or y in ys[[0, -1]]]
        if kind == "unsymmetric column":
            bars = [(x, y, area * rng.uniform(0.2, 1.2) * (1 if y < 0 else 0.4)) for x, y, _ in bars]
    beta1 = None if curved else rng.uniform(0.65, 0.85)
    f_peak, f_yield = rng.uniform(18, 50), rng.choice(GRADES)
    grades = rng.choice(GRADES, len(bars)).tolist() if "mixed" in kind else [f_yield] * len(bars)
    return Specimen(b, h, kind == "circular column", bars, f_peak, f_yield, beta1, grades, tuple(legs))


def peer_section(specimen: Specimen) -> ConcreteSection:
    if specimen.beta1 is None:
        law = profiles.EurocodeParabolicUltimate(specimen.f_peak, EPS_PEAK, EPS_CU, 2, n_points=20)
    else:
        law = profiles.RectangularStressBlock(specimen.f_peak, 1.0, specimen.beta1, EPS_CU)
    concrete = Concrete("concrete", 2.4e-6, profiles.ConcreteLinear(30e3), "grey", law, 3.0)
    steels = {
        fy: SteelBar(f"SD{fy}", 7.85e-6, profiles.SteelElasticPlastic(fy, STEEL_MODULUS, 1.0), "black") for fy in GRADES
    }
    if specimen.legs:
        geometry = Geometry(outline_of(specimen.legs), concrete)
    elif specimen.circular:
        geometry = circular_section_by_area(np.pi * specimen.b**2 / 4, 96, concrete)
    else:
        geometry = rectangular_section(d=specimen.h, b=specimen.b, material=concrete)
        geometry = geometry.shift_section(-specimen.b / 2, -specimen.h / 2)
    for (x, y, area), fy in zip(specimen.bars, specimen.grades, strict=True):
        geometry = add_bar(geometry, area, steels[fy], x, y, n=8)
    return ConcreteSection(geometry, moment_centroid=(0.0, 0.0))


def own_section(specimen: Specimen) -> tuple[Sections, Materials]:
    x, y, area = np.transpose(specimen.bars)[:, None]
    outline = (np.array([value]) for value in (specimen.b, specimen.h, specimen.circular))
    knees = (0, EPS_PEAK) if specimen.beta1 is None else ((1 - specimen.beta1) * EPS_CU,) * 2
    laws = np.array([specimen.f_peak, *knees, 2, EPS_CU, EPS_CU, specimen.f_yield, STEEL_MODULUS])
    shares = np.array([specimen.grades]) / specimen.f_yield
    blocks = np.array(merged(specimen.legs)).reshape(1, -1, 4)
    return Sections(*outline, x, y, area, np.sqrt(4 * area / np.pi), shares, blocks), Materials(*laws[:, None])


def differences(specimen: Specimen, rng: np.random.Generator) -> list[tuple[float, float]]:
    """The relative differences along the ray and in moment, at each axial level."""
    peer, (section, materials) = peer_section(specimen), own_section(specimen)
    tension, squash = (
        specimen.f_yield * (section.bar_area * section.bar_share).sum(),
        specimen.f_peak * peer.gross_properties.total_area,
    )
    found = []
    for level in AXIAL_LEVELS:
        axial = level * (tension if level < 0 else squash)
        # Stretched by the sides, or nearly every angle would bend a wall about its weak axis.
        turn = rng.uniform(-np.pi, np.pi) if rng.random() < 0.75 else rng.integers(-1, 3) * np.pi / 2
        theta = np.arctan2(np.sin(turn) * specimen.h, np.cos(turn) * specimen.b)
        point = peer.ultimate_bending_capacity(theta, axial)
        load = np.array([[point.n], [point.m_x], [point.m_y]])
        scale = biaxial_strength(section, np.zeros(1, dtype=np.intp), materials, *load).scale.item()
        contour = moment_contour(section, materials, point.n, points=7201)
        moments = (contour.mx + 1j * contour.my) / (point.m_x + 1j * point.m_y)
        found.append((abs(scale - 1), np.abs(crossings(moments) - 1).min(initial=np.inf)))
    return found


def crossings(polygon: np.ndarray) -> np.ndarray:
    """Where a closed polygon of complex points crosses the real axis."""
    sides = np.column_stack([polygon, np.roll(polygon, 1)])
    start, end = sides[(sides[:, 0].imag > 0) != (sides[:, 1].imag > 0)].T
    return (start + (end - start) * start.imag / (start.imag - end.imag)).real


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sections", type=int, default=6, help="of each kind; every third has a curved law")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--mixed", action="store_true", help="sections whose bars differ in grade")
    parser.add_argument("--flanged", action="store_true", help="walls of L, T and C shape")
    arguments = parser.parse_args()
    rng = np.random.default_rng(arguments.seed)
    print(f"Worst difference from concreteproperties {version('concreteproperties')}")
    print(f"{'Section':<22}{'Points':>7}{'Along the ray':>15}{'Moment at P':>13}")
    agrees = True
    for kind in FLANGED_KINDS if arguments.flanged else MIXED_KINDS if arguments.mixed else KINDS:
        specimens = [draw_specimen(kind, number % 3 == 2, rng) for number in range(arguments.sections)]
        rows = np.concatenate([differences(specimen, rng) for specimen in specimens])
        along_ray, in_moment = rows.max(axis=0)
        print(f"{kind:<22}{len(rows):>7}{along_ray:>15.3%}{in_moment:>13.3%}", flush=True)
        agrees &= bool((rows <= LIMIT).all())
    return 0 if agrees else 1


if __name__ == "__main__":
    sys.exit(main())
