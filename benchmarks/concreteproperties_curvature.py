"""Compare the moment-curvature analysis with concreteproperties, for a beam and a column under two axial forces.

The peer gets the same stress law as a table of points. At each of our curvatures, it finds its own equilibrium.
The exit status is 1 if a moment differs by over 1%.
"""

import sys

import numpy as np
from concreteproperties import results
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from scipy.optimize import brentq
from sectionproperties.pre.library import rectangular_section

from rcrules.mechanics.bending import Stack
from rcrules.mechanics.moment_curvature import SofteningLaw, at_first_yield, at_top_strain

LAW = SofteningLaw(*np.array([[32.0], [0.0021], [60.0], [0.2], [400.0], [200e3]]))
ULTIMATE = np.array([0.005])
# Width, depth, layers of (depth, area), axial force.
SPECIMENS = {
    "beam": (400, 600, [(540, 2000), (60, 800)], 0.0),
    "column, 0.1 fck Ag": (500, 500, [(440, 1500), (250, 1000), (60, 1500)], 0.75e6),
    "column, 0.3 fck Ag": (500, 500, [(440, 1500), (250, 1000), (60, 1500)], 2.25e6),
}


def peer_section(b: float, h: float, layers: list[tuple[int, int]]) -> ConcreteSection:
    strains = np.array([-1, -1e-3, *np.linspace(0, 0.0021, 22), 0.0021 + 0.8 / 60, 1])
    service = profiles.ConcreteServiceProfile(strains.tolist(), LAW.concrete(strains).tolist(), 1.0)
    concrete = Concrete("concrete", 2.4e-6, service, "grey", profiles.RectangularStressBlock(32, 0.85, 0.8, 0.003), 0.0)
    steel = SteelBar("steel", 7.85e-6, profiles.SteelElasticPlastic(400, 200e3, 1.0), "black")
    geometry = rectangular_section(d=h, b=b, material=concrete)
    for depth, area in layers:
        for x in (0.25 * b, 0.75 * b):
            geometry = add_bar(geometry, area / 2, steel, x, h - depth, n=8)
    return ConcreteSection(geometry, moment_centroid=(b / 2, h / 2))


def peer_moment(section: ConcreteSection, curvature: float, axial: float, near: float) -> float:
    state = results.MomentCurvatureResults(section.default_units, 0.0, axial)
    strain = brentq(section.service_normal_force_convergence, 0.7 * near, 1.3 * near, args=(curvature, state))
    section.service_normal_force_convergence(strain, curvature, state)
    return state._m_x_i


def main() -> int:
    worst = 0.0
    for name, (b, h, layers, axial) in SPECIMENS.items():
        depths, areas = np.array(layers, dtype=float).T[:, None]
        stack = Stack(np.zeros((1, 1)), np.full((1, 1), float(h)), np.full((1, 1), float(b)), depths, areas, areas * 0)
        section, force = peer_section(b, h, layers), np.array([axial])
        states = [at_top_strain(stack, LAW, force, ULTIMATE * share) for share in (0.3, 0.6, 1.0)]
        states.append(at_first_yield(stack, LAW, force, ULTIMATE))
        gap = max(abs(s.moment[0] / peer_moment(section, s.curvature[0], axial, s.top_strain[0]) - 1) for s in states)
        print(f"{name}: worst difference in moment {gap:.2%}")
        worst = max(worst, gap)
    return int(worst > 0.01)


if __name__ == "__main__":
    sys.exit(main())
