"""Expected values are statics and closed forms of KDS 14 20 22 and 14 20 70, written out here."""

import math

import pytest
from building import changed, checked, entry, refusal
from pytest import approx

PAD = {"id": "F", "lx": 3000, "ly": 2000, "h": 600, "d": 500, "fck": 25, "fy": 400, "cover": 75, "unit_weight": 25}
PAD |= {"column": {"b": 600, "h": 400}, "bars_x": "D19@200", "bars_y": "D19@200"}
FOOTING = PAD | {"type": "footing", "allowable_bearing": 300}
PILES = {"diameter": 400, "capacity": 800, "positions": [[x, y] for x in (-900, 900) for y in (-500, 500)]}
WEIGHT = 25 * 0.6 * 6
DEAD = {"D": {"P": 1000}}


def footing(**keys):
    return checked(changed(FOOTING, **keys))


def cap(piles=(), **keys):
    return checked(changed(PAD, type="pile_cap", piles=PILES | dict(piles), **keys))


@pytest.mark.parametrize(
    ("moments", "pressure"),
    [
        ({"Mx": -100, "My": 150}, 1200 / 6 + 100 / 2 + 150 / 3),
        ({"My": 120, "Vx": -50}, 1200 / 6 + 150 / 3),
        ({"My": 1200}, 2 * 1200 / (3 * 2 * 0.5)),
        # A pyramid of pressure on a corner: its centroid is a quarter of each side from the corner.
        ({"My": 1200 * 1.0, "Mx": 1200 * 0.6}, 6 * 1200 / (2.0 * 1.6)),
    ],
)
def test_soil_pressure(moments, pressure):
    result = footing(loads={"D": {"P": 1200 - WEIGHT, **moments}})
    assert entry(result, "footing.bearing").demand == approx(pressure)


@pytest.mark.parametrize("forces", [{"P": 100, "My": 400}, {"P": -200}])
def test_overturning_or_uplift_fails(forces):
    result = footing(loads={"D": forces})
    assert [entry(result, f"footing.{name}").status for name in ("bearing", "flexure")] == ["fail", "fail"]


def test_factored_loads_say_nothing_of_the_soil():
    check = entry(footing(factored=[{"P": 1000}]), "footing.bearing")
    assert check.status == "not_checked"
    assert "service" in check.reason


def test_flexure_and_shear_under_a_trapezoid():
    result = footing(factored=[{"P": 1200, "My": -150}])
    edge, slope = 250, 100 / 3
    assert entry(result, "footing.flexure", "x").demand == approx(2 * (edge * 1.2**2 / 2 - slope * 1.2**3 / 6))
    assert entry(result, "footing.flexure", "y").demand == approx(3 * 200 * 0.8**2 / 2)
    shear = entry(result, "footing.one_way_shear", "x")
    assert (shear.demand, shear.capacity) == approx((2 * 0.7 * (edge - slope * 0.35), 0.75 * 5 / 6 * 2 * 500))


def test_flexure_under_a_pyramid_of_pressure():
    # The pyramid of the test above, cut 1.2 m from its tip of 2 m.
    result, weight = footing(factored=[{"P": 1200 - 0.9 * WEIGHT, "My": 1200, "Mx": 720}]), 0.9 * 15
    soil = 1200 * (1.2 - 0.5) + 1200 * 0.4**3 * 0.2
    assert entry(result, "footing.flexure", "x").demand == approx(soil - weight * 2 * 1.2**2 / 2, rel=1e-3)
    assert entry(result, "footing.top_flexure", "top x").status == "not_checked"


def test_punching_by_the_compression_zone():
    depth = 25 * math.sqrt(0.005 / 25) - 300 * 0.005 / 25
    stress = 0.6**0.25 * 1.25 * math.sqrt(1 + 50 / 3) * depth
    check = entry(footing(factored=[{"P": 1200}]), "footing.punching")
    assert (check.demand, check.capacity) == approx((1200 - 200 * 1.1 * 0.9, 0.75 * stress * 4000 * 0.5))


def test_a_large_moment_fails_its_transfer():
    result = footing(lx=6000, ly=6000, h=450, d=350, factored=[{"P": 1300, "Mx": 900}])
    assert [entry(result, f"footing.{name}").status for name in ("punching", "moment_transfer")] == ["pass", "fail"]


def test_turning_a_footing_with_its_loads_leaves_its_ratios():
    keys = {"d": None, "loads": {"D": {"P": 900, "Mx": 200, "My": 350, "Vx": 30}}, "bars_y": "14-D16"}
    turned = {"lx": 2000, "ly": 3000, "column": "400x600", "bars_x": "14-D16", "d": None}
    turned |= {"loads": {"D": {"P": 900, "Mx": -350, "My": 200, "Vy": 30}}}
    first, second = (sorted((c.id, c.ratio or 0) for c in footing(**each).checks) for each in (keys, turned))
    assert first == [(name, approx(value, rel=1e-6)) for name, value in second]


def test_a_strip_footing_bends_one_way():
    result = footing(column=None, ly=None, wall_thickness=200, factored=[{"P": 300}])
    assert entry(result, "footing.flexure", "x").demand == approx(100 * 1.4**2 / 2)
    assert entry(result, "footing.punching").status == "not_applicable"


def test_short_projections_cannot_develop_straight_bars():
    keys = {"ly": 1100, "loads": DEAD}
    assert entry(footing(hooked=False, **keys), "footing.development", "y").status == "fail"
    assert entry(footing(hooked=True, **keys), "footing.hook_development", "y").status == "pass"


def test_pile_reactions_with_moments_and_uplift():
    result = cap({"uplift_capacity": 40}, loads={"D": {"P": 400 - WEIGHT, "Mx": 100, "My": -360}})
    assert entry(result, "pile_cap.pile_reaction").demand == approx(100 + 50 + 100)
    check = entry(result, "pile_cap.pile_uplift")
    assert (check.status, check.demand) == ("fail", approx(50))


def test_an_unsymmetric_group_follows_statics():
    result = cap({"positions": [[-500, -500], [-500, 500], [900, 0]]}, service=[{"P": 1400 - WEIGHT}])
    assert entry(result, "pile_cap.pile_reaction").demand == approx(500)


def test_piles_in_a_line_cannot_hold_a_moment_about_it():
    result = cap({"positions": [[-900, 0], [900, 0]]}, loads={"D": {"P": 500, "Mx": 20}})
    assert "one line" in entry(result, "pile_cap.cross_moment").reason


def test_a_pile_across_the_shear_section_counts_in_part():
    result = cap(factored=[{"P": 2000, "My": -360}])
    assert entry(result, "pile_cap.flexure", "x").demand == approx(1200 * 0.6)
    assert entry(result, "pile_cap.one_way_shear", "x").demand == approx(1200 * 0.75)
    assert entry(result, "pile_cap.punching").demand == approx(2000)


def test_a_pile_outside_the_cap_is_refused():
    assert "outside the cap" in refusal(changed(PAD, type="pile_cap", piles=PILES | {"positions": [[1600, 0]]}))


def test_mirroring_a_cap_leaves_its_reactions():
    def reaction(sign):
        piles = {"positions": [[-500 * sign, -500], [-500 * sign, 500], [900 * sign, 0]]}
        return entry(cap(piles, service=[{"P": 1400 - WEIGHT, "Vx": 280}]), "pile_cap.pile_reaction").demand

    assert (reaction(1), reaction(-1)) == approx((500 + 280 * 0.6 / 1.4,) * 2)


def test_the_weight_of_a_cap_adds_to_its_shear_and_punching():
    result, weight = cap({"positions": [[x, y] for x in (-1100, 1100) for y in (-500, 500)]}, loads=DEAD), 1.4 * 15
    assert entry(result, "pile_cap.one_way_shear", "x").demand == approx(700)
    assert entry(result, "pile_cap.weighted_shear", "x").demand == approx(700 + weight * 2 * (1.5 - 0.7))
    assert entry(result, "pile_cap.weighted_flexure", "x").demand == approx((700 + weight * 3) * 0.8 - weight * 1.2**2)
    assert entry(result, "pile_cap.weighted_punching").demand == approx(1400 + weight * 1.1 * 0.9)
    assert entry(result, "pile_cap.pile_punching").demand == approx(350 + weight * 6 / 4)


def test_bars_across_a_line_of_piles_need_no_development():
    result = cap({"positions": [[-900, 0], [900, 0]]}, loads=DEAD)
    assert [check.part for check in result.checks if "development" in check.id] == ["x"]
    assert "pile_cap.top_flexure" not in [check.id for check in result.checks]


def test_under_a_column_that_pulls_the_lighter_side_governs_shear_at_the_face():
    result = footing(surcharge=200, factored=[{"P": -300, "My": 90}])
    assert entry(result, "footing.one_way_shear", "x").demand == approx(2 * 1.2 * (50 + 30 - 20 * 0.6))


def test_a_ready_combination_hogs_as_much_as_its_load_cases():
    ready, cases = (
        entry(footing(top_x="D13@150", **loads), "footing.top_flexure", "top x").demand
        for loads in ({"factored": [{"P": 560, "My": 700}]}, {"loads": {"D": {"P": 400, "My": 500}}})
    )
    assert ready == cases == approx(1.4 * 15 * 2 * 1.2**2 / 2, rel=0.05)


def test_top_bars_in_tension_are_detailed():
    result = footing(top_x="D32@900", available={"straight": 290}, factored=[{"P": 560, "My": 700}])
    names = ("top_min_steel", "top_bar_spacing", "development")
    assert [entry(result, f"footing.{name}", "top x").status for name in names] == ["fail"] * 3


def test_a_stated_length_cannot_exceed_the_projection():
    assert entry(footing(available={"straight": 1500}, loads=DEAD), "footing.development", "y").capacity == 800 - 75
