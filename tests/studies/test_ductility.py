"""The moment-curvature analysis against closed forms for a singly reinforced rectangle."""

import math

import numpy as np
import pytest
from building import beam, checked, entry, step
from pytest import approx

from rcrules.reporting.figures import figures_of

B, D, FCK, TENSION = 400, 540, 27, 1500 * 400
SLOPE = 0.5 / ((3 + 0.29 * FCK) / (145 * FCK - 1000) - 0.002)


def analysed(area=1500, **keys):
    plain = {"top": None, "stirrups": None, "bottom": {"area": area, "depth": D}, "factored": [{"M": 100}]}
    return checked(beam(**plain | keys), packs=["ductility"])


def test_first_yield():
    # With x = top strain / 0.002 and a bar strain of 0.002: c = d x / (1 + x), and C = fck b c (x - x^2 / 3).
    roots = np.roots([-FCK * B * D / 3, FCK * B * D, -TENSION, -TENSION])
    x = min(root for root in roots if root > 0)
    c = D * x / (1 + x)
    check = entry(analysed(), "beam.curvature_ductility")
    assert step(check, "kappa_yield") == approx(0.002 / (D - c))
    assert step(check, "M_yield") == approx(TENSION * (D - c * (4 - x) / (12 - 4 * x)) / 1e6)


def test_ultimate_state_on_the_falling_branch():
    area = 2 / 3 * 0.002 + 0.001 - SLOPE * 0.001**2 / 2
    first_moment = 5 / 12 * 0.002**2 + 0.001 * 0.0025 - SLOPE * 0.001**2 / 2 * (0.002 + 0.002 / 3)
    c = TENSION / (FCK * B * area / 0.003)
    check = entry(analysed(), "beam.curvature_ductility")
    assert step(check, "kappa_ultimate") == approx(0.003 / c)
    assert step(check, "M_ultimate") == approx(TENSION * (D - c * (1 - first_moment / area / 0.003)) / 1e6)


def test_rotation_and_deflection_integrate_the_curvature_of_a_cantilever():
    check = entry(analysed(), "beam.curvature_ductility")
    ratio = step(check, "M_yield") / step(check, "M_ultimate")
    x = (np.arange(20000) + 0.5) / 20000
    curvature = np.interp(x, [0, ratio, 1], [0, 1, check.capacity])
    assert step(check, "mu_rotation") == approx(curvature.mean() * 2, rel=1e-4)
    assert step(check, "mu_displacement") == approx((curvature * x).mean() * 3, rel=1e-4)


def test_hoops_add_ductility():
    hoops = (None, "D10@250", "4-D13@100")
    found = [entry(analysed(3000, stirrups=each), "beam.curvature_ductility").capacity for each in hoops]
    assert found[0] < found[1] < found[2] < math.inf


def test_a_brittle_section_fails_but_only_as_advice():
    check = entry(analysed(9000), "beam.curvature_ductility")
    assert (check.status, check.advisory) == ("fail", True)


@pytest.mark.parametrize(("width", "is_outside"), [(150, False), (400, True)])
def test_the_fits_say_when_a_beam_is_outside_the_tests(width, is_outside):
    bars = {"bottom": {"area": 3.3 * width, "depth": 210}, "top": {"area": 0.8 * width, "depth": 40}}
    check = entry(analysed(b=width, h=250, cover=15, stirrups="D10@100", **bars), "beam.fitted_ductility", "bottom")
    assert bool(check.trace.derivations["x_fit"].case.note) == is_outside


def test_the_report_draws_the_curve():
    assert "Moment and curvature" in figures_of(analysed(), "en")[-1].caption


def test_a_column_loses_ductility_with_axial_force_and_gains_it_with_ties():
    def ductility(axial, ties):
        keys = {"type": "column", "size": "500x500", "bars": "8-D25", "ties": ties, "factored": [{"P": axial}]}
        result = checked({"id": "C", "fck": FCK, "fy": 400, "cover": 40, **keys}, packs=["ductility"])
        return entry(result, "column.curvature_ductility").capacity

    assert ductility(2000, "D10@300") < ductility(500, "D10@300") < ductility(500, "4-D13@100")
