"""Expected values are closed forms of KDS 14 20, written out here."""

import math

import pytest
from building import changed, checked, entry, refusal, step
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

COLUMN = {"id": "C", "type": "column", "b": 500, "h": 600, "fck": 30, "fy": 400, "cover": 40}
COLUMN |= {"bars": "12-4-D25", "ties": "3-D10@300"}
STEEL = 12 * 506.7
SQUASH = (0.85 * 30 * (300_000 - STEEL) + 400 * STEEL) / 1e3
EC = 8500 * 34 ** (1 / 3)


def column(forces=None, **keys):
    return checked(changed(COLUMN, factored=forces and [forces], **keys))


def ratio(forces, **keys):
    return entry(column(forces, **keys), "column.interaction").ratio


def test_a_load_above_the_squash_load_fails_against_the_cap():
    result = column({"P": 12000})
    assert entry(result, "column.axial_max").capacity == approx(0.8 * 0.65 * SQUASH)
    assert (result.status, result.ratio) == ("fail", approx(12000 / (0.8 * 0.65 * SQUASH)))


def test_pure_tension_and_no_load():
    assert ratio({"P": -1000}) == approx(1000e3 / (0.85 * 400 * STEEL))
    assert ratio({"P": 0}) == 0
    assert entry(column(), "column.interaction").status == "not_checked"


def test_the_balanced_point():
    c = 540 * 0.0033 / 0.0053
    concrete, top, bottom = 0.85 * 30 * 500 * 0.8 * c, 2 * 506.7 * (400 - 25.5), 2 * 506.7 * 400
    axial, moment = concrete + top - bottom, concrete * (300 - 0.4 * c) + (top + bottom) * 240
    forces = {"P": 0.65 * axial / 1e3, "Mx": 0.65 * moment / 1e6}
    assert ratio(forces, bars={"size": "D25", "nx": 2, "ny": 2, "edge": 60}) == approx(1)


def test_a_spiral_column():
    result = column({"P": 3000}, b=None, h=None, diameter=500, bars="8-D25", ties=None, spiral="D10@60")
    squash = 0.85 * 30 * (math.pi * 250**2 - 8 * 506.7) + 400 * 8 * 506.7
    assert entry(result, "column.axial_max").capacity == approx(0.85 * 0.70 * squash / 1e3)
    check = entry(result, "column.spiral_ratio")
    assert (check.demand, check.capacity) == approx((0.45 * ((500 / 420) ** 2 - 1) * 30 / 400, 4 * 71.33 / 60 / 420))


places = st.tuples(st.sampled_from([-180, -60, 60, 180]), st.sampled_from([-230, 0, 230]))
forces = st.tuples(st.integers(-800, 5000), st.integers(-400, 400), st.integers(-400, 400))


@settings(derandomize=True, max_examples=20, deadline=None, database=None)
@given(st.sets(places, min_size=3), forces, st.sampled_from([None, 6000]))
def test_turning_or_mirroring_a_section_with_its_loads_leaves_the_ratio(bars, load, length):
    def turned(b, h, move):
        my, mx = move(load[2], load[1])
        placed = [dict(zip("xy", move(*bar), strict=True), size="D25") for bar in sorted(bars)]
        return ratio({"P": load[0], "Mx": mx, "My": my}, b=b, h=h, bars=placed, length=length, braced=True)

    original = turned(500, 600, lambda x, y: (x, y))
    assert turned(600, 500, lambda x, y: (-y, x)) == (original and approx(original, rel=1e-6))
    assert turned(500, 600, lambda x, y: (-x, y)) == (original and approx(original, rel=1e-6))


def critical(length, sustained):
    return math.pi**2 * 0.4 * EC * 500 * 600**3 / 12 / (1 + sustained) / length**2 / 1e3


def test_a_braced_column_is_magnified_with_its_end_moments_and_sustained_load():
    loads = {"D": {"P": 1000, "Mx": 100, "Mx_other": 50}, "L": {"P": 500, "Mx": 50, "Mx_other": 25}}
    check = entry(column(loads=loads, length=8000, braced=True), "column.interaction")
    assert step(check, "Mcx") == approx(200 * 0.8 / (1 - 2000 / (0.75 * critical(8000, 0.6))))


def test_the_least_eccentricity_of_a_slender_column():
    check = entry(column({"P": 2000}, length=6000, braced=True), "column.interaction")
    assert step(check, "Mcx") == approx(2000 * 0.033 / (1 - 2000 / (0.75 * critical(6000, 1))))


@pytest.mark.parametrize(("other", "status"), [(-100, "not_applicable"), (100, "pass")])
def test_double_curvature_raises_the_slenderness_limit(other, status):
    result = column({"P": 1000, "Mx": 100, "Mx_other": other}, length=6000, braced=True)
    assert entry(result, "column.slenderness", "x").status == status


def test_the_other_end_is_checked_when_its_moment_is_the_larger():
    assert ratio({"P": 1000, "Mx": 10, "Mx_other": -400}) == approx(ratio({"P": 1000, "Mx": 400}))


def test_only_the_wind_s_moment_is_magnified_for_sway():
    loads = {"D": {"P": 1000, "Mx": 50}, "W": {"P": 0, "Mx": 100}}
    result = column(loads=loads, length=4000, k=1.5, braced=False, stability_index=0.2)
    assert step(entry(result, "column.interaction"), "M2_x") == approx(1.2 * 50 + 1.3 * 100 / 0.8)


@pytest.mark.parametrize("keys", [{}, {"braced": False, "k": 1.2}])
def test_a_slender_column_does_not_pass_while_its_storey_s_sway_is_unknown(keys):
    assert entry(column({"P": 500, "Mx": 50}, length=5000, **keys), "column.interaction").status == "not_checked"


def test_instability_and_too_much_magnification_fail():
    facts = {"braced": True, "k": 1.0, "sustained_share": 1.0}
    unstable = column({"P": 3000}, length=14000, **facts)
    assert [entry(unstable, f"column.{name}").status for name in ("interaction", "slenderness")] == ["fail", "fail"]
    check = entry(column({"P": 1500, "Mx": 60, "Mx_other": 60}, length=10000, **facts), "column.slenderness", "x")
    assert (check.status, check.demand) == ("fail", approx(1 / (1 - 1500 / (0.75 * critical(10000, 1)))))


def test_without_a_length_the_column_is_incomplete():
    assert column({"P": 1000}).status == "incomplete"


@pytest.mark.parametrize(("axial", "factor"), [(2100, 1.5), (-525, 0.5)])
@pytest.mark.parametrize(("axis", "width", "depth"), [("x", 600, 437.77), ("y", 500, 537.77)])
def test_shear_each_way(axial, factor, axis, width, depth):
    check = entry(column({"P": axial, f"V{axis}": -200}), "column.shear", axis)
    expected = 0.75 * (factor * math.sqrt(30) / 6 * width * depth + 3 * 71.33 * 400 * depth / 300) / 1e3
    assert (check.demand, check.capacity) == (200, approx(expected))


@pytest.mark.parametrize(
    ("keys", "check", "status"),
    [
        ({"bars": "4-D25"}, "min_steel", "fail"),
        ({"bars": "20-D32"}, "lapped_steel", "not_checked"),
        ({"bars": "20-D32", "lapped": True}, "lapped_steel", "fail"),
        ({"bars": "20-D32", "lapped": False}, "lapped_steel", "not_applicable"),
        ({"bars": "28-D32"}, "clear_spacing", "fail"),
        ({"bars": "8-D35"}, "tie_size", "fail"),
        ({"ties": "2-D10@300"}, "tie_legs", "fail"),
        ({"ties": "3-D10@410"}, "tie_spacing", "fail"),
        ({"ties": None}, "tie_spacing", "not_checked"),
        ({"bars": {"size": "D25", "nx": 4, "ny": 4, "edge": 50}}, "cover", "fail"),
    ],
)
def test_detailing(keys, check, status):
    found = [c.status for c in column({"P": 1000}, **keys).checks if c.id == f"column.{check}"]
    assert status in found


@pytest.mark.parametrize(
    ("bars", "message"),
    [("11-D25", "evenly"), ("12-7-D25", "evenly"), ([{"x": 300, "y": 0, "size": "D25"}], "outside the concrete")],
)
def test_impossible_bars_are_refused(bars, message):
    assert message in refusal(changed(COLUMN, bars=bars))


def test_a_circle_needs_the_same_ties_whichever_way_its_shear_points():
    keys = {"b": None, "h": None, "diameter": 600, "bars": "8-D25", "ties": "D10@400"}
    skew, straight = (column({"P": 1000, **shear}, **keys) for shear in ({"Vx": 96, "Vy": 128}, {"Vx": 160}))
    assert (
        entry(skew, "column.stirrup_spacing").ratio
        == entry(straight, "column.stirrup_spacing").ratio
        == approx(400 / 240)
    )


def test_a_storey_that_sways_cannot_be_called_braced():
    assert entry(column({"P": 1000}, braced=True, stability_index=0.25), "column.bracing").status == "fail"
    assert entry(column({"P": 1000}, length=3000, stability_index=0.25), "column.interaction").status == "not_checked"


@pytest.mark.parametrize("force", [0, -100])
def test_sway_magnifies_a_column_that_is_not_in_compression(force):
    result = column({"P": force, "Mx": 240}, length=4500, k=1.5, braced=False, stability_index=0.25)
    assert step(entry(result, "column.interaction"), "Mcx") == approx(320)


def test_the_least_eccentricity_compresses_the_weaker_side_whatever_the_sign_of_a_small_moment():
    bars = [{"x": x, "y": y, "size": size} for x in (-180, 180) for y, size in ((230, "D32"), (-230, "D16"))]
    ratios = [ratio({"P": 3500, "Mx": moment}, bars=bars, length=5000, braced=True) for moment in (-0.01, 0, 0.01)]
    assert ratios == approx([ratios[0]] * 3)


def test_a_case_without_end_moments_does_not_hide_those_of_another():
    result = column(loads={"D": {"P": 900}, "W": {"P": 0, "Mx": 50, "Mx_other": -250}})
    assert abs(step(entry(result, "column.interaction"), "Mcx")) == approx(1.3 * 250)


def test_end_moments_give_the_shear_that_is_left_out():
    result = column({"P": 1000, "Mx": 300, "Mx_other": -300}, length=3000)
    assert entry(result, "column.shear", "y").demand == approx(200)


def test_a_spiral_encloses_its_bars_and_has_two_legs():
    corners = [{"x": x, "y": y, "size": "D25"} for x in (-180, 180) for y in (-230, 0, 230)]
    assert "outside the spiral" in refusal(changed(COLUMN, ties=None, spiral="D10@50", bars=corners))
    assert "two legs" in refusal(changed(COLUMN, ties=None, spiral="4-D10@50", bars="8-D25"))


def test_a_circle_takes_the_resultant_of_the_shears_from_its_end_moments():
    forces = {"P": 1000, "Mx": 180, "Mx_other": -180, "My": 240, "My_other": -240}
    result = column(forces, b=None, h=None, diameter=600, bars="8-D25", ties="D10@400", length=3000)
    assert entry(result, "column.shear").demand == approx(200)


@pytest.mark.parametrize("keys", [{"k": 1.5}, {"stability_index": 0.25}])
def test_a_column_that_may_sway_does_not_pass_for_want_of_compression(keys):
    assert entry(column({"P": 0, "Mx": 240}, length=4500, **keys), "column.interaction").status == "not_checked"
