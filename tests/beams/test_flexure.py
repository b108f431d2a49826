"""Expected values are closed forms of KDS 14 20 20, written out here."""

import math

import pytest
from building import beam, checked, entry, step
from pytest import approx


def singly(area=1500, depth=540, moment=100, **keys):
    loads = [{"M": moment, "P": keys.pop("P", 0)}]
    return checked(beam(**{"top": None, "bottom": {"area": area, "depth": depth}, "factored": loads, **keys}))


def nominal(area, depth=540, width=400, fck=27, fy=400, eta=1.0):
    return area * fy * (depth - area * fy / (2 * eta * 0.85 * fck * width)) / 1e6


def test_singly_reinforced():
    assert entry(singly(), "beam.flexure").capacity == approx(0.85 * nominal(1500))


def test_high_strength_concrete_interpolates_the_block():
    assert entry(singly(fck=65), "beam.flexure").capacity == approx(0.85 * nominal(1500, fck=65, eta=0.93))


def test_concrete_past_the_table_is_not_checked():
    check = entry(singly(fck=100), "beam.flexure", "bottom")
    assert (check.status, check.capacity) == ("not_checked", None)
    assert "90 MPa" in check.reason


def test_phi_falls_in_the_transition():
    c = 4300 * 400 / (0.85 * 27 * 400 * 0.8)
    strain = 0.0033 * (540 - c) / c
    phi = 0.65 + 0.2 * (strain - 0.002) / 0.003
    assert 0.004 < strain < 0.005
    assert entry(singly(4300), "beam.flexure").capacity == approx(phi * nominal(4300))


def test_too_much_steel_fails_ductility():
    assert entry(singly(5200), "beam.ductility").status == "fail"


def test_compression_steel_displaces_concrete_once():
    net = 1000 * (400 - 0.85 * 27)
    a = (4400 * 400 - net) / (0.85 * 27 * 400)
    assert 0.0033 * (1 - 50 / (a / 0.8)) > 0.002
    expected = 0.85 * (0.85 * 27 * 400 * a * (540 - a / 2) + net * 490) / 1e6
    assert entry(singly(4400, top={"area": 1000, "depth": 50}), "beam.flexure").capacity == approx(expected)


def test_t_beam_with_the_block_below_the_flange():
    overhangs = 0.85 * 27 * 400 * 80
    a = (4500 * 400 - overhangs) / (0.85 * 27 * 400)
    expected = 0.85 * (overhangs * 500 + 0.85 * 27 * 400 * a * (540 - a / 2)) / 1e6
    assert entry(singly(4500, flange={"thickness": 80, "width": 800}), "beam.flexure").capacity == approx(expected)


def test_hogging_uses_the_top_bars_and_not_the_flange():
    keys = {"top": {"area": 900, "depth": 60}, "bottom": None, "flange": {"thickness": 150, "width": 1500}}
    check = entry(checked(beam(**keys, factored=[{"M": -100}])), "beam.flexure")
    assert (check.part, check.capacity) == ("top", approx(0.85 * nominal(900)))


@pytest.mark.parametrize(("sides", "width"), [(2, 1500), (1, 900)])
def test_effective_flange_width(sides, width):
    result = singly(span=6000, flange={"thickness": 150, "spacing": 3000, "sides": sides})
    assert step(entry(result, "beam.flexure"), "bf") == width


def test_parabola_rectangle():
    share = 0.002 / 0.0033
    mean = 1 - share / 3
    centroid = 1 - (0.5 - share**2 / 12) / mean
    c = 1500 * 400 / (mean * 0.85 * 27 * 400)
    check = entry(singly(options={"stress_block": "parabolic"}), "beam.flexure")
    assert check.capacity == approx(0.85 * 1500 * 400 * (540 - centroid * c) / 1e6)


def test_axial_tension_lowers_the_strength():
    compression = 1500 * 400 - 170e3 / 0.85
    a = compression / (0.85 * 27 * 400)
    expected = 0.85 * (compression * (300 - a / 2) + 1500 * 400 * 240) / 1e6
    assert entry(singly(P=-170), "beam.flexure").capacity == approx(expected)


def test_tension_beyond_the_steel_fails():
    assert singly(P=-600, moment=1).status == "fail"


def test_large_compression_is_not_passed_as_a_beam():
    check = entry(singly(P=700), "beam.flexure")
    assert check.status == "not_checked"
    assert "column" in check.reason


def test_a_load_above_the_squash_load_fails():
    assert entry(singly(P=9000), "beam.flexure").status == "fail"
    assert singly(P=9000, moment=0).status == "fail"


def test_a_moment_on_a_face_without_steel_fails_with_no_ratio():
    check = entry(singly(moment=-10), "beam.flexure")
    assert (check.part, check.status, check.capacity, check.ratio) == ("top", "fail", 0, None)


def test_no_load_is_not_a_pass():
    result = checked(beam(span=6000, support="simple"))
    assert result.status == "incomplete"
    assert {c.status for c in result.checks if c.id in ("beam.flexure", "beam.shear")} == {"not_checked"}


def test_zero_load_passes_with_a_ratio_of_zero():
    result = checked(beam(span=6000, support="simple", factored=[{"M": 0, "V": 0}]))
    assert (result.status, result.ratio) == ("pass", 0)


def test_least_steel_follows_the_cracking_moment_of_the_specified_strength():
    cracking = 0.63 * math.sqrt(27) * 400 * 600**2 / 6 / 1e6
    assert entry(singly(450, moment=80), "beam.min_steel").demand == approx(1.2 * cracking)
    assert entry(singly(450, moment=30), "beam.min_steel").demand == approx(4 / 3 * 30)


def test_a_deep_beam_is_not_checked():
    result = singly(span=2000, support="simple")
    assert {entry(result, f"beam.{name}").status for name in ("flexure", "shear", "deep_beam")} == {"not_checked"}
