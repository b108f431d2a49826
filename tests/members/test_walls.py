"""Expected values are closed forms of KDS 14 20 72 and 14 20 22, 4.9, written out here."""

import random

import pytest
from building import changed, checked, entry, project, step
from pytest import approx

import rcrules

WALL = {"id": "W", "type": "wall", "thickness": 200, "length": 3000, "height": 3200, "k": 0.8, "curtains": 2}
WALL |= {"fck": 25, "fy": 400, "cover": 20, "vertical": "D10@250", "horizontal": "D10@250"}
VC, VS, STEEL = 5 / 6 * 200 * 2.4, 2 * 71.33 * 400 * 2.4 / 250, 2 * 71.33 * 12
SIMPLE, EMPIRICAL = {"shear_method": "simple"}, {"wall_method": "empirical"}


def wall(forces, options=None, edition="kds-2022", **keys):
    member = changed(WALL, factored=[changed({"P": 0}, **forces)], **keys)
    return checked(member, options=options or {}, edition=edition)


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
    check = entry(wall({"P": axial, "V": -300}, SIMPLE), "wall.shear")
    assert (check.demand, check.capacity) == (300, approx(0.75 * (share * VC + VS)))


def test_the_shear_strength_is_capped():
    assert entry(wall({"V": 300}, horizontal="D16@75"), "wall.shear").capacity == approx(0.75 * 5 * VC)


@pytest.mark.parametrize(("shear", "least"), [(100, (0.0012, 0.002)), (200, (0.0025, 0.0025))])
def test_shear_raises_the_least_steel(shear, least):
    result = wall({"V": shear}, SIMPLE)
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


def status(check, forces, *options, **keys):
    return entry(wall(forces, *options, **keys), f"wall.{check}").status


def test_either_method_may_carry_the_axial_force():
    stocky = {"height": 2000, "k": 1.0}
    limit = 0.55 * 0.65 * 25 * 600 * (1 - (2000 / 6400) ** 2)
    assert status("axial", {"P": 1.02 * limit}, EMPIRICAL, **stocky) == "fail"
    assert wall({"P": 1.02 * limit}, **stocky).status == "pass"
    assert status("axial", {"P": 0.8 * 0.65 * (0.85 * 25 * 600 + 0.4 * STEEL)}, **stocky) == "fail"


def test_the_section_method_does_not_escape_the_limit_on_the_magnifier():
    # Eq. 4.3-1 gives 2346 kN. The section could carry 2400 kN, but the magnifier exceeds 1.4.
    assert status("axial", {"P": 2400}, height=4800, k=1.0, sustained_share=0.5) == "fail"


def test_a_concentrated_load_is_not_spread_by_the_section_method():
    assert status("axial", {"P": 1800}, bearing_width=300) == "not_checked"
    assert status("axial", {"P": 2600}, bearing_width=300) == "fail"


def test_the_detailed_vc_is_tried_after_the_simple_one():
    strength = 0.75 * (0.28 * 5 * 200 * 2.4 + 2000 * 0.2 + VS)
    assert status("shear", {"P": 2000, "M": 500, "V": 0.99 * strength}) == "pass"
    assert status("shear", {"P": 2000, "M": 500, "V": 1.01 * strength}) == "fail"


def test_at_the_base_vc_takes_the_moment_half_a_length_higher():
    result = wall({"P": 1500, "M": 6000, "V": 1000}, {"shear_method": "detailed"}, at_base=True, total_height=9000)
    assert step(entry(result, "wall.shear"), "Vc") == approx((0.25 + 3000 * (0.5 + 0.5) / (4500 - 1500)) * 480)


@pytest.mark.parametrize(
    ("check", "forces", "keys", "key", "good", "bad"),
    [
        ("axial", {"P": 2600}, {"height": 4800, "sustained_share": 1}, "k", 0.8, 1.0),
        ("min_horizontal", {"P": 500}, {}, "curtains", 2, 1),
        ("interaction", {"M": 700}, {}, "curtains", 2, 1),
        ("horizontal_spacing", {"M": 150, "V": 150}, {"length": 1000}, "horizontal_hooks", True, False),
        ("min_vertical", {"M": 6000, "V": 900}, {"horizontal": "D13@200"}, "total_height", 30000, 3200),
        ("min_thickness", {"P": 100}, {"thickness": 180, "exposure": "earth"}, "basement", False, True),
        ("curtains", {"P": 100}, {"thickness": 250, "curtains": 1, "exposure": "earth"}, "basement", True, False),
        ("slenderness", {"P": 2200, "My": 80}, {"k": 1.0}, "sustained_share", 0.5, 1.0),
    ],
)
def test_a_failure_that_rests_on_a_key_left_out_asks_for_it(check, forces, keys, key, good, bad):
    found = [entry(wall(forces, **keys | {key: value}), f"wall.{check}") for value in (good, bad, None)]
    assert found[0].status in ("pass", "not_applicable")
    assert [each.status for each in found[1:]] == ["fail", "not_checked"]
    assert f"`{key}`" in found[2].reason


def test_a_wall_too_thin_for_any_height_fails_without_one():
    assert status("min_thickness", {"P": 10}, thickness=90, curtains=1, height=None) == "fail"
    assert status("min_thickness", {"P": 10}, height=None) == "not_checked"


def test_cross_walls_set_the_least_thickness_where_they_are_closer():
    assert entry(wall({"P": 10}, height=6000, support_spacing=4000), "wall.min_thickness").demand == 160


def test_an_axial_force_left_out_is_unknown_except_under_wind_and_earthquake():
    assert wall({"P": None, "M": 100, "V": 50}).status == "incomplete"
    cases = {"D": {"P": 500}, "Ex": {"M": 100, "V": 50}}
    assert checked(changed(WALL, loads=cases)).status == "pass"
    assert checked(changed(WALL, loads=cases | {"L": {"M": 10}})).status == "incomplete"


def test_web_and_end_bars_each_pull_at_their_own_grade():
    bars = {"fy": None, "vertical": "HD10@250", "horizontal": "HD10@250", "end_bars": "4-UHD19"}
    web = 3000 - 2 * (20 + 9.53 + 19.1 / 2 + 100 + 125)
    strength = 0.85 * (2 * 71.33 / 250 * web * 400 + 8 * 286.5 * 600) / 1e3
    assert entry(wall({"P": -strength}, **bars), "wall.interaction").ratio == approx(1, rel=1e-3)


def test_the_least_vertical_steel_follows_the_grade_of_the_web_bars():
    bars = {"fy": None, "vertical": "HD10@250", "horizontal": "SHD10@250"}
    result = wall({"V": 300}, SIMPLE, **bars)
    assert (entry(result, "wall.min_vertical").demand, entry(result, "wall.min_horizontal").demand) == (0.0025, 0.002)


def test_web_and_end_bars_have_their_own_laps():
    bars = {"fy": None, "vertical": "HD13@250", "horizontal": "HD10@250", "end_bars": "4-HD22"}
    result = wall({"P": 2000}, available={"compression_lap": 700}, **bars)
    laps = [entry(result, "wall.compression_lap", part).demand for part in ("vertical", "end")]
    assert laps == approx([0.072 * 400 * 12.7, 0.072 * 400 * 22.2])


@pytest.mark.parametrize(
    ("forces", "expected"),
    [({"M": 490}, "not_applicable"), ({"M": -510}, "fail"), ({"M": 400, "My": 10}, "fail"), ({"P": -10}, "fail")],
)
def test_a_compression_lap_must_suit_tension_outside_the_kern(forces, expected):
    keys = {"end_bars": "4-D22", "available": {"compression_lap": 700}}
    assert status("lap_in_tension", {"P": 1000} | forces, **keys) == expected


def test_a_length_given_for_compression_does_not_anchor_bars_in_tension():
    keys = {"end_bars": "4-D22", "available": {"compression": 450}}
    result = wall({"P": 500, "M": 900}, **keys)
    assert entry(result, "wall.compression_development").status == "pass"
    assert entry(result, "wall.development_in_tension", "end").status == "not_checked"


def test_the_end_zone_runs_half_a_web_spacing_past_the_last_bar():
    check = entry(wall({"P": 500}, end_bars="4-D16"), "wall.ties")
    assert step(check, "rho_end") == approx(4 * 198.6 / (200 * (20 + 9.53 + 15.9 / 2 + 100 + 125)))


@pytest.mark.parametrize(("edition", "limit"), [("kds-2022", 16 * 15.9), ("kds-2022-building", 200)])
def test_end_ties_follow_the_smallest_bar_and_the_edition(edition, limit):
    result = wall({"P": 500}, edition=edition, thickness=300, end_bars="4-D22+2-D16", end_ties="D10@150")
    assert entry(result, "wall.ties").capacity == approx(limit)


@pytest.mark.parametrize(("moment", "expected"), [(190, "not_applicable"), (210, "not_checked")])
def test_end_bars_need_ties_only_where_they_are_compressed(moment, expected):
    assert status("ties", {"P": -400, "M": moment}, end_bars="4-D19") == expected


@pytest.mark.parametrize(("legs", "expected"), [(2, "fail"), (3, "pass")])
def test_stated_tie_legs_must_hold_every_other_end_bar(legs, expected):
    assert status("tie_legs", {"P": 500}, end_bars="8-D19", end_ties=f"{legs}-D10@200") == expected


def test_one_assumed_curtain_does_not_spare_the_end_ties():
    found = [status("ties", {"P": 500}, end_bars="4-D16", curtains=count) for count in (1, None)]
    assert found == ["not_applicable", "not_checked"]


def test_class_a_does_not_pass_a_compression_lap_in_tension():
    assert status("lap_in_tension", {"M": 300}, lap_class="A", available={"compression_lap": 320}) == "not_checked"


@pytest.mark.parametrize("seed", range(3))
def test_a_pass_survives_freeing_the_methods_and_mirroring_the_forces(seed):
    rng = random.Random(seed)
    rows = [{"P": rng.uniform(-300, 5500), "M": rng.uniform(0, 2500), "V": rng.uniform(0, 1000)} for _ in range(12)]

    def verdicts(sign, **options):
        loads = [row | {"M": sign * row["M"], "V": sign * row["V"]} for row in rows]
        members = [changed(WALL, id=f"W{i}", vertical="D13@250", factored=[row]) for i, row in enumerate(loads)]
        return [member.status for member in rcrules.check(project(*members, options=options)).members]

    free = verdicts(1)
    assert verdicts(-1) == free
    assert {"pass", "fail"} <= set(free)
    for options in (SIMPLE | EMPIRICAL, {"shear_method": "detailed", "wall_method": "section"}):
        assert {a for a, b in zip(free, verdicts(1, **options), strict=True) if b == "pass"} <= {"pass"}


@pytest.mark.parametrize(("cover", "expected"), [(40, "fail"), (50, "pass")])
def test_a_thick_outside_wall_keeps_its_outer_curtain_from_the_face(cover, expected):
    assert status("outer_curtain", {"P": 500}, thickness=250, exposure="weather", cover=cover) == expected


@pytest.mark.parametrize(("cover", "expected"), [(20, "fail"), (25, "pass")])
def test_high_strength_bars_anchored_by_a_compression_length_need_confinement(cover, expected):
    # c/db is (20 + 9.53 + 7.95)/15.9 = 2.36, and 2.67 with 5 mm more cover.
    keys = {"fy": 600, "vertical": "D16@250", "cover": cover, "available": {"compression": 1500}}
    assert status("high_strength_bond", {"P": 500, "M": 900}, **keys) == expected


def test_a_single_curtain_has_no_more_bond_cover_than_the_thickness_leaves():
    keys = {"thickness": 100, "curtains": 1, "cover": 40, "vertical": "D16@250", "available": {"lap": 900}}
    check = entry(wall({"P": 100}, {"development_method": "detailed"}, **keys), "wall.lap")
    assert step(check, "c_bond") == approx(50)
