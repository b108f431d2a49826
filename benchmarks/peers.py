"""The peers' inner loops. Run with a loop's name, this prints its seconds for each row."""

from __future__ import annotations

import random
import sys
import time


def mento(rows: int = 300) -> float:
    from mento import Concrete_ACI_318_19, Forces, MPa, RectangularBeam, SteelBar, kN, kNm, mm

    concrete, steel = Concrete_ACI_318_19(name="C27", f_c=27 * MPa), SteelBar(name="SD400", f_y=400 * MPa)
    beam = RectangularBeam(label="G1", concrete=concrete, steel_bar=steel, width=400 * mm, height=600 * mm, c_c=40 * mm)
    beam.set_longitudinal_rebar_bot(n1=4, d_b1=22 * mm)
    beam.set_longitudinal_rebar_top(n1=4, d_b1=22 * mm)
    beam.set_transverse_rebar(n_stirrups=1, d_b=10 * mm, s_l=150 * mm)
    draw = random.Random(1)
    forces = [Forces(M_y=draw.uniform(-250, 250) * kNm, V_z=draw.uniform(0, 220) * kN) for _ in range(rows)]
    start = time.perf_counter()
    beam.flexure_check_results(forces)
    beam.shear_check_results(forces)
    return (time.perf_counter() - start) / rows


def structuralcodes(rows: int = 150) -> float:
    from structuralcodes.geometry import RectangularGeometry, add_reinforcement
    from structuralcodes.materials.concrete import ConcreteEC2_2004
    from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
    from structuralcodes.sections import BeamSection

    steel = ReinforcementEC2_2004(fyk=400, Es=200_000, ftk=400, epsuk=0.075)
    geometry = RectangularGeometry(600, 600, ConcreteEC2_2004(fck=30))
    lines = (-237, -79, 79, 237)
    for point in ((x, y) for x in lines for y in lines if 237 in (abs(x), abs(y))):
        geometry = add_reinforcement(geometry, point, 25.4, steel)
    strength = BeamSection(geometry, integrator="fiber").section_calculator.calculate_bending_strength
    strength()  # Meshes the section.
    draw = random.Random(2)
    start = time.perf_counter()
    for _ in range(rows):
        strength(theta=draw.uniform(0, 6.28), n=-draw.uniform(-200e3, 3200e3))
    return (time.perf_counter() - start) / rows


LOOPS = {"mento": mento, "mento-once": lambda: mento(rows=1), "structuralcodes": structuralcodes}

if __name__ == "__main__":
    print(LOOPS[sys.argv[1]]())
