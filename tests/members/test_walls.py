"""Expected values are closed forms of KDS 14 20 72 and 14 20 22, 4.9, written out here."""

import pytest
from building import changed, checked, entry, step
from pytest import approx

WALL = {"id": "W", "type": "wall", "thickness": 200, "length": 3000, "height": 3200, "k": 0.8, "curtains": 2}
WALL |= {"fck": 25, "fy": 400, "cover": 20, "vertical": "D10@250", "horizontal": "D10@250"}
VC, VS, STEEL = 5 / 6 * 200 * 2.4, 2 * 71.33 * 400 * 2.4 / 250, 2 * 71.33 * 12


def wall(forces, **keys):
    return checked(changed(WALL, factored=[forces], **keys))


@pytest.mark.parametrize(("keys", "length"), [({}, 3000), ({"bearing_width": 300}, 1100)])
def test_the_empirical_method(keys, length):
    expected = 0.55 * 0.65 * 25 * 200 * length * (1 - 0.4**2) / 1e3
    assert entry(wall({"P": 1000}, **keys), "wall.axial").capacity == approx(expected)


def test_outside_the_middle_third_the_section_is_checked_instead():
    result = wall({"P": 1000, "My": 20}, eccentricity=20)
    assert entry(result, "wall.axial").status == "not_applicable"
    assert step(entry(result, "wall.out_of_plane"), "Mcy") > 40


def test_in_plane_bending_matches_the_formula_for_evenly_spread_steel():
    # Cardenas and Magura's closed form takes all bars as yielding.
    omega = STEEL * 400 / (600_000 * 25)
    depth = omega / (2 * omega + 0.85 * 0.8)
    moment = 0.85 * 0.5 * STEEL * 400 * 3000 * (1 - depth) / 1e6
    assert entry(wall({"M": -moment}), "wall.interaction").ratio == approx(1, rel=0.01)


def test_end_bars_add_strength_and_need_ties():
    plain, strengthened = wall({"M": 800}), wall({"M": 800}, end_bars="4-D19")
    assert entry(strengthened, "wall.interaction").ratio < 0.5 * entry(plain, "wall.interaction").ratio
    assert entry(strengthened, "wall.ties").status == "not_checked"


@pytest.mark.parametrize(("axial", "share"), [(2000, 1), (0, 1), (-1050, 0.5), (-3000, 0)])
def test_tension_lowers_the_shear_strength_and_compression_does_not_raise_it(axial, share):
    check = entry(wall({"P": axial, "V": -300}), "wall.shear")
    assert (check.demand, check.capacity) == (300, approx(0.75 * (share * VC + VS)))


def test_the_shear_strength_is_capped():
    assert entry(wall({"V": 300}, horizontal="D16@75"), "wall.shear").capacity == approx(0.75 * 5 * VC)


@pytest.mark.parametrize(("shear", "least"), [(100, (0.0012, 0.002)), (200, (0.0025, 0.0025))])
def test_shear_raises_the_least_steel(shear, least):
    result = wall({"V": shear})
    assert (entry(result, "wall.min_vertical").demand, entry(result, "wall.min_horizontal").demand) == least


def test_a_heavily_loaded_wall_must_be_a_column():
    assert entry(wall({"P": 6100}), "wall.as_column").status == "fail"
    assert entry(wall({"P": 100}, vertical="D19@150"), "wall.as_column").status == "not_checked"


def test_a_thick_wall_needs_two_curtains():
    assert entry(wall({"P": 100}, thickness=250, curtains=1), "wall.curtains").status == "fail"


def test_the_empirical_method_takes_no_k_below_the_code_s_least():
    assert entry(wall({"P": 1000}, k=0.5), "wall.axial").capacity == entry(wall({"P": 1000}), "wall.axial").capacity


def test_a_large_moment_in_the_plane_brings_the_section_check():
    assert entry(wall({"P": 1000, "M": 600}), "wall.out_of_plane").status == "pass"
    assert entry(wall({"P": 1000, "M": 400}), "wall.out_of_plane").status == "not_applicable"


@pytest.mark.parametrize(
    ("keys", "check"),
    [
        ({"thickness": 100, "curtains": 1, "cover": 40, "exposure": "weather", "vertical": "D16@200"}, "cover"),
        ({"thickness": 100}, "clear_spacing"),
        ({"horizontal": "D25@40"}, "clear_spacing"),
        ({"thickness": 300, "end_bars": "4-D35", "end_ties": "D10@200"}, "tie_size"),
    ],
)
def test_bars_that_do_not_fit_fail(keys, check):
    assert entry(wall({"P": 100}, **keys), f"wall.{check}").status == "fail"
