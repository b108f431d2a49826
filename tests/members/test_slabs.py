"""Expected values are closed forms of KDS 14 20, written out here."""

import math

import pytest
from building import beam, changed, checked, entry, step
from pytest import approx

SLAB = {"id": "S", "type": "slab", "h": 150, "fck": 24, "fy": 400, "cover": 20}
SLAB |= {"top": "D10@200", "bottom": "D10@200", "distribution": "D10@200"}
D, AREA, LOAD = 150 - 20 - 9.53 / 2, 71.33 * 5, 1.2 * 5 + 1.6 * 3


def slab(**keys):
    return checked(changed(SLAB, **keys))


def test_strength_of_a_metre():
    result = slab(top=None, factored=[{"M": "12 kN*m/m", "V": -30}])
    flexure = entry(result, "slab.flexure")
    assert (flexure.demand, flexure.unit) == (12, "kN*m/m")
    assert flexure.capacity == approx(0.85 * AREA * 400 * (D - AREA * 400 / (1.7 * 24 * 1000)) / 1e6)
    assert entry(result, "slab.shear").capacity == approx(0.75 * math.sqrt(24) / 6 * D)


def test_a_foot_gives_the_ratios_of_a_metre():
    keys = {"h": "150 mm", "fck": "24 MPa", "fy": "400 MPa", "cover": "20 mm", "span": "3.2 m", "support": "simple"}
    keys |= dict.fromkeys(("top", "bottom", "distribution"), "D10@200mm") | {"uniform": {"D": "5 kPa", "L": "3 kPa"}}
    metric, us = (checked(changed(SLAB, **keys), units=units).checks for units in ("SI", "US"))
    assert [c.ratio for c in us] == [c.ratio and approx(c.ratio) for c in metric]


def test_least_steel_is_that_of_shrinkage_and_not_the_beam_s():
    assert entry(slab(fy=500, factored=[{"M": 12}]), "slab.min_steel").demand == approx(0.0016 * 150_000)


@pytest.mark.parametrize(("spans", "hogging"), [([4000] * 3, 10), ([4000] * 2, 9), ([3000] * 3, 12)])
def test_moment_coefficients(spans, hogging):
    result, span = slab(spans=spans, uniform={"D": 5, "L": 3}), spans[0] / 1000
    assert entry(result, "slab.flexure", "top").demand == approx(LOAD * span**2 / hogging)
    assert entry(result, "slab.flexure", "bottom").demand == approx(LOAD * span**2 / 11)
    assert entry(result, "slab.shear").demand == approx(LOAD * (1.15 * span / 2 - D / 1000))


@pytest.mark.parametrize(("spans", "live", "cause"), [([3000, 4000], 3, "20%"), ([4000, 4000], 16, "3 times")])
def test_the_condition_that_forbids_the_coefficients_is_named(spans, live, cause):
    result = slab(spans=spans, uniform={"D": 5, "L": live})
    for check in (entry(result, "slab.flexure", face) for face in ("top", "bottom")):
        assert check.status == "not_checked"
        assert cause in check.reason


def test_the_coefficients_need_a_constant_section():
    result = slab(spans=[4000] * 2, uniform={"D": 5, "L": 3}, sections={"end": {"h": 300}, "mid": {}})
    assert "differ in size" in entry(result, "slab.flexure", "top", "end").reason


def test_having_no_live_load_does_not_waive_the_least_thickness():
    assert entry(slab(span=4500, support="simple", uniform={"D": 4}), "slab.min_thickness").status == "not_checked"


def test_a_cantilever_whose_moments_all_sag_is_not_passed():
    assert slab(span=1200, support="cantilever", top=None, factored=[{"M": 10}]).status == "incomplete"


def test_a_two_way_slab_is_not_passed():
    assert slab(span=3000, support="simple", long_span=5000, uniform={"D": 5}).status == "incomplete"


def test_deflection_of_a_cracked_simple_beam():
    ec, area, gross = 8500 * 31 ** (1 / 3), 2000, 400 * 400**3 / 12
    n, cracking = 200_000 / ec, 0.63 * math.sqrt(27) * gross / 200
    c = (math.sqrt((n * area) ** 2 + 2 * 400 * n * area * 340) - n * area) / 400
    cracked = 400 * c**3 / 3 + n * area * (340 - c) ** 2

    def sag(load):
        share = (cracking / (load * 7000**2 / 8)) ** 3
        return 5 * load * 7000**4 / (384 * ec * (share * gross + (1 - share) * cracked))

    keys = {"h": 400, "top": None, "bottom": {"area": area, "depth": 340}, "span": 7000, "support": "simple"}
    keys |= {"uniform": {"D": 12, "L": 8}}
    floor = checked(beam(**keys))
    assert entry(floor, "beam.deflection").demand == approx(sag(20) - sag(12))
    assert entry(floor, "beam.min_depth").status == "not_applicable"
    check = entry(checked(beam(**keys, deflection_limit="sensitive")), "beam.deflection")
    assert (check.demand, check.capacity) == approx((2 * sag(12) + sag(20) - sag(12), 7000 / 480))


def test_deflection_of_an_uncracked_cantilever():
    check = entry(slab(span=1800, support="cantilever", uniform={"D": 3.6, "L": 1}), "slab.deflection")
    assert step(check, "delta_live") == approx(1 * 1800**4 / (8 * 8500 * 28 ** (1 / 3) * 1000 * 150**3 / 12))
