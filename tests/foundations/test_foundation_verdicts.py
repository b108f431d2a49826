"""What feeds the formulas of pads and retaining walls. Expected values are statics and the clauses, written out."""

import math

import pytest
from building import changed, checked, entry
from pytest import approx

BUILDING = "kds-2022-building"
PAD = {"id": "F", "lx": 2000, "ly": 2000, "h": 600, "d": 500, "fck": 25, "fy": 400, "cover": 80, "unit_weight": 25}
PAD |= {"column": "400x400", "bars_x": "D19@200", "bars_y": "D19@200", "loads": {"D": {"P": 800}}}
FOOTING = PAD | {"type": "footing", "allowable_bearing": 300}
WEIGHT = 25 * 0.6 * 4
SOIL = {"unit_weight": 20, "friction_angle": 30, "base_friction": 0.5}
WALL = {"id": "R", "type": "retaining_wall", "fck": 25, "fy": 400, "cover": 80, "unit_weight": 25, "soil": SOIL}
WALL |= {"height": 4500, "base_thickness": 500, "toe": 1000, "heel": 1600, "stem": {"bottom": 400, "top": 400}}
WALL |= {"allowable_bearing": 200, "bars": dict.fromkeys(("stem", "heel", "toe", "horizontal"), "D19@200")}
WALL_WEIGHT, RESISTING, THRUST = 205.5, 37.5 * 1.5 + 40 * 1.2 + 128 * 2.2, 20 * 4.5**2 / 6


def footing(name, part=None, edition=BUILDING, **keys):
    return entry(checked(changed(FOOTING, **keys), edition=edition), f"footing.{name}", part)


def cap(name, positions, piles=(), **keys):
    piles = {"diameter": 400, "capacity": 900, "positions": positions} | dict(piles)
    return entry(checked(changed(PAD, type="pile_cap", piles=piles, **keys), edition=BUILDING), f"pile_cap.{name}")


def wall(name, part=None, **keys):
    return entry(checked(changed(WALL, **keys)), f"retaining_wall.{name}", part)


def lifted(force, moment):
    return 2 * force / (3 * 2 * (1 - moment / force))


@pytest.mark.parametrize(("allowed", "status"), [(135, "pass"), (125, "not_checked"), (85, "fail")])
def test_a_ready_service_row_is_tried_with_less_of_the_weight(allowed, status):
    # The pressure is 94 kPa with the whole weight, and 130 kPa with 0.6 of it.
    check = footing("bearing", loads=None, service=[{"P": 50, "My": 67}], allowable_bearing=allowed)
    assert check.status == status


def test_without_a_light_combination_a_ready_row_keeps_the_whole_weight():
    check = footing("bearing", edition="kds-2022", loads=None, service=[{"P": 50, "My": 67}])
    assert check.demand == approx(lifted(50 + WEIGHT, 67))


def test_the_weight_is_dead_load_without_a_dead_case():
    assert footing("bearing", loads={"W": {"My": 40}}).demand == approx(lifted(0.6 * WEIGHT, 0.65 * 40))


@pytest.mark.parametrize(
    "keys",
    [
        {"loads": {"D": {"Mx": 5}}},
        {"loads": {"D": {"P": 500}, "L": {"Mx": 5}}},
        {"factored": [{"Mx": 5}]},
        {"service": [{"Mx": 5}]},
    ],
)
def test_an_omitted_axial_force_is_unknown(keys):
    assert checked(FOOTING | keys).status == "incomplete"


def test_a_lateral_case_needs_no_axial_force():
    assert checked(FOOTING | {"loads": {"D": {"P": 500}, "W": {"Mx": 5}, "Hh": {"Vx": 5}}}).status == "pass"


@pytest.mark.parametrize(("load", "status"), [(335, "pass"), (345, "not_checked")])
def test_bearing_on_the_presumed_value(load, status):
    assert footing("bearing", allowable_bearing=None, ground="sand", loads={"D": {"P": load}}).status == status


def test_the_frames_exposure_does_not_reach_a_footing():
    result = checked(FOOTING | {"cover": 50}, defaults={"exposure": "interior"})
    assert entry(result, "footing.cover").status == "fail"


@pytest.mark.parametrize(("key", "name"), [("bars_x", "clear_spacing"), ("top_x", "top_clear_spacing")])
def test_counted_bars_lie_between_the_covers(key, name):
    assert footing(name, **{key: "36-D19"}).capacity == approx((2000 - 160 - 19.1) / 35 - 19.1)


def test_each_direction_has_its_own_grade():
    mixed = {"fy": None, "bars_x": "SHD19@200", "bars_y": "HD19@200"}
    for part, fy in (("x", 500), ("y", 400)):
        force = 2865 * fy
        strength = 0.85 * force * (500 - force / (1.7 * 25 * 2000)) / 1e6
        assert footing("flexure", part, **mixed).capacity == approx(strength, rel=1e-3)
        assert footing("min_steel", part, **mixed).demand == approx(0.8 / fy * 600 * 2000)


def test_spare_steel_shortens_a_bar():
    strength = 0.85 * 2865 * 400 * (500 - 2865 * 400 / (1.7 * 25 * 2000)) / 1e6
    moment = 1.4 * 1200 / 4 * 2 * 0.8**2 / 2
    check = footing("development", "x", loads={"D": {"P": 1200}}, options={"development_method": "simple"})
    assert check.demand == approx(0.6 * 19.1 * 400 / 5 * 0.8 * moment / strength, rel=1e-3)


@pytest.mark.parametrize(("hooked", "status"), [(None, "not_checked"), (False, "fail")])
def test_short_bars_fail_only_if_they_are_known_to_be_straight(hooked, status):
    assert footing("development", "x", lx=1100, hooked=hooked).status == status


@pytest.mark.parametrize(("lx", "status"), [(880, "not_applicable"), (920, "fail")])
def test_a_stub_needs_no_development(lx, status):
    assert footing("development", "x", lx=lx, hooked=False).status == status


def test_unstressed_top_bars_need_no_development():
    assert footing("development", "top x", top_x="D32@300", hooked=False).status == "not_applicable"


@pytest.mark.parametrize(("ly", "status"), [(3900, "pass"), (3000, "fail")])
def test_punching_counts_steel_only_if_both_directions_are_anchored(ly, status):
    # The floor gives 1850 kN, and the bars need 600 + 710 mm past the perimeter.
    keys = {"lx": 3900, "ly": ly, "bars_x": "D22@100", "bars_y": "D22@100"}
    keys |= {"loads": None, "factored": [{"P": 2250}]}
    assert [footing(name, **keys).status for name in ("punching", "punching_anchorage")] == [status] * 2


def test_the_wider_relief_is_tried_unless_the_method_is_pinned():
    keys = {"loads": None, "factored": [{"P": 2500}]}
    check = footing("punching", **keys)
    assert (check.status, check.demand) == ("pass", approx(2500 * (1 - 1.15**2 / 4)))
    assert footing("punching", options={"punching_relief": "perimeter"}, **keys).status == "fail"


LINE = [[-500, 0], [500, 0]]


@pytest.mark.parametrize(("tie_beams", "status"), [(None, "not_checked"), (True, "not_applicable")])
def test_the_greatest_cross_moment_is_reported(tie_beams, status):
    loads = {"D": {"P": 800, "Mx": 10}, "L": {"P": 0, "Mx": 30, "Vy": 10}}
    check = cap("cross_moment", LINE, loads=loads, tie_beams=tie_beams)
    assert (check.status, check.demand) == (status, approx(12 + 1.6 * 36))


def test_a_line_of_piles_beside_the_column_still_takes_the_whole_load():
    beside = [[-500, 100], [500, 100]]
    assert cap("pile_reaction", beside, loads={"D": {"P": 800, "My": 50}}).demand == approx(430 + 50)
    assert cap("cross_moment", beside).demand == approx(1.4 * 860 * 0.1)


def test_a_skew_line_with_rounded_positions_is_one_line():
    piles = [[-700, -404], [0, 0], [700, 405]]
    assert cap("pile_reaction", piles, loads={"D": {"P": 840, "Mx": 1}}).demand == approx(300, rel=0.01)


def test_a_long_projection_without_piles_hogs_under_its_own_weight():
    check = cap("top_flexure", LINE, ly=4400, top_y="D16@150")
    assert (check.part, check.demand) == ("top y", approx(1.4 * 15 * 2 * 2**2 / 2))


def test_a_moment_that_tie_beams_hold_does_not_pass_into_the_cap():
    member = PAD | {"type": "pile_cap", "tie_beams": True, "loads": {"D": {"P": 800, "Mx": 1500, "My": 10}}}
    result = checked(member | {"piles": {"diameter": 400, "capacity": 900, "positions": LINE}})
    assert entry(result, "pile_cap.moment_transfer").status == "pass"


def test_a_pile_under_the_column_is_punched_by_the_caps_weight_alone():
    assert cap("pile_punching", [[0, 0]]).demand == approx(1.4 * WEIGHT)


def test_a_pile_partly_under_the_column_is_relieved_in_part():
    # A circle of 450 mm, 500 mm from the centre, cuts a segment 150 mm high from a column 400 x 700.
    angle = 2 * math.acos(300 / 450)
    share = 450**2 * (angle - math.sin(angle)) / 2 / (400 * 700)
    check = cap("pile_punching", LINE, column="400x700")
    assert check.demand == approx(1.4 * (430 - 800 * share), rel=2e-3)


@pytest.mark.parametrize(("piles", "status"), [({}, "not_checked"), ({"uplift_capacity": 0}, "fail")])
def test_uplift_fails_only_on_a_stated_capacity(piles, status):
    assert cap("pile_uplift", LINE, piles, loads={"D": {"P": 100, "My": 200}}).status == status


@pytest.mark.parametrize("depth", [0, 500, 1000, 1500])
def test_sliding_shows_the_lower_of_its_two_ratios(depth):
    friction, passive = 0.5 * WALL_WEIGHT, 30 * (depth / 1000) ** 2
    ratio = min(1.5 * THRUST / friction, 2 * THRUST / (friction + passive))
    assert wall("sliding", passive_depth=depth).ratio == approx(ratio)


def test_soil_in_front_loads_the_ground_but_does_not_resist_overturning():
    assert wall("overturning", passive_depth=1500).capacity == approx(RESISTING / (THRUST * 1.5))
    force = WALL_WEIGHT + 20
    offset = 1.5 - (RESISTING + 10 - THRUST * 1.5) / force
    assert wall("bearing", passive_depth=1500).demand == approx(force / 3 * (1 + 2 * offset))


@pytest.mark.parametrize(("part", "keys"), [("heel", {"toe": 0}), ("toe", {"heel": 0})])
def test_the_bars_of_the_base_are_developed_past_the_stem_too(part, keys):
    assert wall("development", part, **keys).capacity == 400 - 80


def test_the_heel_passes_net_of_the_soils_reaction():
    bars = WALL["bars"] | {"heel": "D19@250"}
    assert wall("flexure", "heel", bars=bars).status == "pass"
    assert wall("flexure", "heel", bars=bars, options={"heel_method": "whole"}).status == "fail"


def test_crack_spacing_takes_the_service_stress():
    depth, area = 400 - 80 - 19.1 / 2, 286.5 * 5
    ratio = 200_000 / (8500 * 29 ** (1 / 3)) * area / (1000 * depth)
    axis = math.sqrt(ratio**2 + 2 * ratio) - ratio
    stress = 20 * 4**3 / 18 * 1e6 / (area * depth * (1 - axis / 3))
    check = wall("crack_spacing", "stem")
    assert (check.status, check.capacity) == ("pass", approx(375 * 210 / stress - 2.5 * 80, rel=1e-3))


def test_advisory_checks_leave_the_verdict():
    result = checked(WALL | {"cover": 75})
    assert [entry(result, f"retaining_wall.{name}").status for name in ("least_surcharge", "base_cover")] == [
        "fail"
    ] * 2
    assert result.status == "pass"
