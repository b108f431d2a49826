"""What a column's verdict rests on. Expected values are closed forms of KDS 14 20, written out here."""

import math
import random

import pytest
from building import changed, checked, entry, refusal, step
from pytest import approx

COLUMN = {"id": "C", "type": "column", "b": 450, "h": 450, "fck": 30, "fy": 400, "cover": 40}
COLUMN |= {"bars": "8-3-D25", "ties": "3-D10@200", "length": 3000, "braced": True}
DEPTH = 450 - 40 - 9.53 - 12.7
LEG = 71.33
ROOT = math.sqrt(30)
STIFFNESS = 0.4 * 8500 * 34 ** (1 / 3) * 450**4 / 12
UNIFORM = {"Mx": 70, "Mx_other": 70, "My": 0, "My_other": 0}


def column(forces=None, **keys):
    return checked(changed(COLUMN, factored=forces and [forces], **keys))


def force_at(magnifier, length, sustained):
    """The axial force, in kN, that magnifies a uniform moment by so much with the simple EI."""
    return 0.75 * math.pi**2 * STIFFNESS / (1 + sustained) / length**2 * (1 - 1 / magnifier) / 1e3


SLENDER = {"length": 6000, "k": 1.0, "sustained_share": 1.0, "options": {"column_stiffness": "simple"}}


@pytest.mark.parametrize(("magnifier", "status"), [(1.39, "pass"), (1.41, "fail")])
def test_the_magnifier_s_limit_with_every_fact_given(magnifier, status):
    check = entry(column({"P": force_at(magnifier, 6000, 1), **UNIFORM}, **SLENDER), "column.slenderness", "x")
    assert (check.status, check.demand) == (status, approx(magnifier))


@pytest.mark.parametrize("key", ["k", "sustained_share", "Mx_other"])
def test_a_fail_that_rests_on_a_stand_in_asks_for_its_key(key):
    forces = changed({"P": force_at(1.45, 6000, 1), **UNIFORM}, **{key: None})
    check = entry(column(forces, **SLENDER | {key: None}), "column.slenderness", "x")
    assert (check.status, list(check.missing)) == ("not_checked", [key])


def test_a_load_case_without_its_other_end_is_a_stand_in_too():
    loads = {"D": {"P": force_at(1.5, 6000, 1) / 1.4, "Mx": 60}, "L": {"P": 0, "Mx": 1, "Mx_other": 1}}
    assert entry(column(loads=loads, **SLENDER), "column.slenderness", "x").status == "not_checked"


def test_the_stiffness_with_bars_is_tried_unless_the_simple_one_is_pinned():
    forces, keys = {"P": force_at(1.45, 6000, 1), **UNIFORM}, SLENDER | {"bars": "12-4-D29"}
    found = [column(forces, **each) for each in (keys, keys | {"options": None})]
    assert [entry(each, "column.slenderness", "x").status for each in found] == ["fail", "pass"]


@pytest.mark.parametrize(("method", "status"), [("unity", "fail"), ("end_moments", "pass"), (None, "pass")])
def test_cm_under_the_least_eccentricity(method, status):
    options = changed(SLENDER["options"], least_moment_factor=method)
    forces = {"P": force_at(1.6, 6000, 1), "Mx": 8, "Mx_other": 0}
    assert entry(column(forces, **SLENDER | {"options": options}), "column.slenderness", "x").status == status


@pytest.mark.parametrize(
    ("keys", "status"),
    [({}, "incomplete"), ({"k": 0.8}, "incomplete"), ({"k": 1.2}, "pass"), ({"k": 2.0}, "incomplete")],
)
def test_without_its_bracing_a_column_must_pass_either_way(keys, status):
    assert column({"P": 1000, "Mx": 60}, length=2400, braced=None, **keys).status == status


@pytest.mark.parametrize(("case", "factor"), [("Hh", 1.6), ("W", 1.0), ("E", 1.0)])
def test_every_lateral_load_is_magnified_for_sway(case, factor):
    loads = {"D": {"P": 500}, case: {"P": 0, "Mx": 100}}
    member = changed(COLUMN, loads=loads, braced=False, k=1.5, stability_index=0.2)
    check = entry(checked(member, edition="kds-2022-building"), "column.interaction")
    assert step(check, "M2_x") == approx(factor * 100 / 0.8)


def test_cm_in_sway_comes_from_the_magnified_end_moments():
    loads = {"D": {"P": 1000, "Mx": 100, "Mx_other": 0}, "Hh": {"P": 0, "Mx": 0, "Mx_other": 50}}
    member = changed(COLUMN, loads=loads, length=7000, braced=False, k=1.2, stability_index=0.25, sustained_share=0.3)
    check = entry(checked(member, edition="kds-2022-building"), "column.slenderness", "x")
    assert step(check, "Cm_x") == approx(0.6 + 0.4 * 0.9 * 100 / (1.6 * 50 / 0.75))


@pytest.mark.parametrize(("held", "status"), [(None, "not_checked"), (1.0, "fail"), (0.8, "pass")])
def test_a_column_in_sway_is_magnified_between_its_ends_with_its_braced_k(held, status):
    keys = SLENDER | {"braced": False, "stability_index": 0, "k_braced": held}
    result = column({"P": force_at(1.45, 6000, 1), **UNIFORM}, **keys)
    assert entry(result, "column.slenderness", "x").status == status


def test_the_lower_of_the_two_sway_magnifiers_counts():
    keys = {"braced": False, "k": 1.5, "stability_index": 0.1, "storey_load_ratio": 0.15}
    assert step(entry(column({"P": 500, "Mx": 90}, **keys), "column.interaction"), "M2_x") == approx(100)


def test_an_axial_force_that_one_case_leaves_out_is_unknown():
    loads = {"D": {"P": 900}, "W": {"Mx": 40}}
    assert column(loads=loads).status == "incomplete"
    assert column(loads=loads | {"W": {"P": 0, "Mx": 40}}).status == "pass"


@pytest.mark.parametrize(("ties", "legs"), [("2-D10@200", 2), ("3-D10@200", 3), ("5-D10@200", 3)])
def test_only_legs_round_a_bar_carry_shear(ties, legs):
    check = entry(column({"P": 0, "Vy": 50}, ties=ties), "column.shear", "y")
    assert check.capacity == approx(0.75 * (ROOT / 6 * 450 + legs * LEG * 400 / 200) * DEPTH / 1e3)


@pytest.mark.parametrize(("shear", "status"), [(200, "pass"), (240, "not_checked"), (250, "fail")])
def test_legs_that_are_not_stated_lie_between_two_and_one_for_each_bar(shear, status):
    result = column({"P": 0, "Vy": shear}, ties="D10@200", options={"shear_method": "simple"})
    assert entry(result, "column.shear", "y").status == status


@pytest.mark.parametrize(("shear", "status"), [(100, "pass"), (250, "not_checked"), (900, "fail")])
def test_ties_that_are_not_given_cannot_fail_a_column(shear, status):
    assert entry(column({"P": 0, "Vy": shear}, ties=None, fyt=400), "column.shear", "y").status == status


@pytest.mark.parametrize(("axis", "width", "height"), [("x", 700, 450), ("y", 450, 700)])
def test_the_detailed_vc_takes_the_depth_along_the_shear_and_a_moment_that_balances_it(axis, width, height):
    result = column({"P": 600, f"V{axis}": 200}, h=700, length=2400, options={"shear_method": "detailed"})
    depth = height - 450 + DEPTH
    moment = 200e3 * 1200 - 600e3 * (4 * height - depth) / 8
    expected = 0.16 * ROOT * width * depth + 17.6 * 3 * 506.7 * 200e3 * depth / moment
    assert step(entry(result, "column.shear", axis), "Vc") == approx(expected / 1e3)


def test_each_bar_has_its_own_grade_in_the_axial_strength_and_in_its_lap():
    corners = [{"x": x, "y": y, "size": "D25"} for x in (-160, 160) for y in (-160, 160)]
    sides = [{"x": x, "y": y, "size": "D22"} for x, y in ((0, 160), (0, -160), (160, 0), (-160, 0))]
    keys = {"bars": corners + sides, "fy": {"D10": 400, "D22": 500, "D25": 400}, "available": {"compression": 900}}
    result = column({"P": 1000}, **keys)
    squash = 0.85 * 30 * (450**2 - 4 * (506.7 + 387.1)) + 4 * (506.7 * 400 + 387.1 * 500)
    assert entry(result, "column.axial_max").capacity == approx(0.8 * 0.65 * squash / 1e3)
    assert entry(result, "column.compression_development").demand == approx(0.25 * 22.2 * 500 / ROOT)


def test_a_lap_length_says_that_the_bars_are_lapped():
    assert entry(column({"P": 1000}, bars="12-4-D32", available={"lap": 3000}), "column.lapped_steel").status == "fail"


def test_the_clear_length_gives_the_shear_and_cannot_exceed_the_length():
    result = column({"P": 900, "Mx": 120, "Mx_other": -120}, clear_length=2400)
    assert entry(result, "column.shear", "y").demand == approx(100)
    assert "clear length" in refusal(changed(COLUMN, clear_length=3100))


def test_a_building_cites_its_own_clause_for_the_tie_spacing():
    check = entry(checked(COLUMN, edition="kds-2022-building"), "column.tie_spacing")
    assert (check.capacity, "KDS 41 20 00" in check.clause, "4.3.1(1)" in check.clause) == (225, True, True)


FRAME = {"frame": "intermediate", "ties": "3-D10@100"}


def test_the_frame_shear_doubles_the_earthquake_in_the_axial_force_too():
    loads = {"D": {"P": 500}, "E": {"P": 400, "Vy": 60}}
    check = entry(column(loads=loads, **FRAME), "column.frame_shear", "y")
    concrete = (1 + (450e3 - 800e3) / (3.5 * 450**2)) * ROOT / 6 * 450
    assert (check.demand, check.capacity) == approx((120, 0.75 * (concrete + 3 * LEG * 4) * DEPTH / 1e3))


@pytest.mark.parametrize(("shear", "status"), [({}, "not_checked"), ({"Vy": 0}, "pass")])
def test_in_a_frame_a_moment_without_its_shear_leaves_the_shear_unknown(shear, status):
    result = column({"P": 900, "Mx": 100, **shear}, **FRAME)
    assert [entry(result, "column.frame_shear", axis).status for axis in "xy"] == ["pass", status]


def test_the_middle_of_a_column_takes_the_hinges_of_its_strongest_end():
    sections = {"bottom": {"bars": "12-4-D29"}, "top": {}, "mid": {}}
    result = column({"P": 900, "Vy": 10}, sections=sections, options={"frame_shear_method": "hinges"}, **FRAME)
    alone = column({"P": 900, "Vy": 10}, bars="12-4-D29", options={"frame_shear_method": "hinges"}, **FRAME)
    demands = [entry(result, "column.frame_shear", "y", name).demand for name in sections]
    assert demands == approx([entry(alone, "column.frame_shear", "y").demand] * 3)


@pytest.mark.parametrize(
    ("length", "end", "status"),
    [
        (1800, {}, "pass"),
        (1790, {}, "not_checked"),
        (1790, {"end_length": 450}, "pass"),
        (3000, {"end_length": 490}, "fail"),
    ],
)
def test_the_hoop_zone_of_named_sections(length, end, status):
    sections = {"end": {"ties": {"bars": "3-D10@100", **end}}, "mid": {"ties": "3-D10@210"}}
    result = column({"P": 900}, frame="intermediate", ties=None, length=length, sections=sections)
    assert entry(result, "column.frame_hoop_zone").status == status


def _random_column(rng):
    forces = {"P": rng.uniform(200, 2600), "Mx": rng.uniform(0, 200), "My": rng.uniform(0, 80)}
    forces |= {"Mx_other": forces["Mx"] * rng.uniform(-1, 1), "Vy": rng.uniform(0, 330), "Vx": 10}
    keys = {"length": rng.choice([2400, 4500, 6500]), "k": rng.uniform(0.7, 1), "sustained_share": rng.uniform(0.5, 1)}
    return forces, keys | {"ties": rng.choice(["2-D10@150", "3-D10@150"])}


@pytest.mark.parametrize("seed", range(12))
def test_leaving_a_fact_out_never_turns_one_verdict_into_the_other(seed):
    forces, keys = _random_column(random.Random(seed))
    whole = column(forces, **keys).status
    lacking = [column(forces, **keys | {key: None}) for key in ("k", "sustained_share", "braced", "length", "ties")]
    lacking += [column(changed(forces, **{key: None}), **keys) for key in ("P", "Mx_other")]
    lacking += [column(forces, **keys | {"ties": "D10@150"})]
    assert {each.status for each in lacking} <= {whole, "incomplete"}


@pytest.mark.parametrize("braced", [None, False])
@pytest.mark.parametrize(("length", "status"), [(980, "pass"), (1000, "incomplete")])
def test_a_column_that_is_short_with_any_k_needs_neither_k_nor_bracing(braced, length, status):
    # With k = 3, the slenderness is 22 at 22*0.3*450/3 = 990 mm.
    assert column({"P": 1000, "Mx": 60}, length=length, braced=braced).status == status


def test_the_hoop_zone_is_a_sixth_of_the_clear_length():
    ties = {"bars": "3-D10@250", "end_spacing": 100, "end_length": 700}
    keys = {"frame": "intermediate", "length": 4800, "clear_length": 4080, "ties": ties}
    check = entry(column({"P": 1500, "Mx": 0}, **keys), "column.frame_hoop_zone")
    assert (check.status, step(check, "l_hoops")) == ("pass", approx(680))


def test_a_ready_tension_counts_twice_with_the_frame_shear():
    def strength(tension):
        return 0.75 * ((1 - tension * 1e3 / 3.5 / 450**2) * ROOT / 6 * 450 * DEPTH + 3 * LEG * 400 * DEPTH / 200) / 1e3

    keys = {"frame": "intermediate", "options": {"frame_shear_method": "doubled"}}
    found = [column({"P": -200, "Mx": 50, "Vy": strength(400) / 2 * share}, **keys) for share in (0.99, 1.01)]
    assert [entry(each, "column.frame_shear", "y").status for each in found] == ["pass", "not_checked"]
