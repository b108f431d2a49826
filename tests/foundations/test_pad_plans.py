"""Columns off the centre, outlines and buoyancy. Expected values are statics and the clauses, written out."""

import math

import numpy as np
import pytest
from building import changed, entry, project, refusal, step
from pytest import approx

import rcrules

PAD = {"fck": 25, "fy": 400, "cover": 80, "unit_weight": 25, "h": 600, "d": 500, "column": "400x400"}
PAD |= {"bars_x": "D19@150", "bars_y": "D19@150", "hooked": True}
FOOTING = PAD | {"type": "footing", "lx": 3000, "ly": 2000, "allowable_bearing": 300, "loads": {"D": {"P": 600}}}
PILES = {"diameter": 400, "capacity": 700, "positions": [[x, y] for x in (-700, 900) for y in (-600, 600)]}
CAP = PAD | {"type": "pile_cap", "piles": PILES, "loads": {"D": {"P": 1200, "My": 80, "Vx": 30}}}
THREE = PILES | {"positions": [[0, 800], [-700, -400], [700, -400]]}
TRIANGLE = [[-1600, -920], [1600, -920], [0, 1850]]
TOP = {"top_x": "D16@150", "top_y": "D16@150"}
MEMBERS = {
    "shifted": FOOTING | {"column_offset": [-200, 0], "loads": {"D": {"P": 600, "My": 30, "Vx": 50}}},
    "mirrored": FOOTING | {"column_offset": [200, 0], "loads": {"D": {"P": 600, "My": -30, "Vx": 50}}},
    "edge": FOOTING | TOP | {"column_offset": [1300, 0], "loads": {"D": {"P": 600, "My": -780}}},
    "corner": FOOTING | TOP | {"column_offset": [1300, -800], "loads": {"D": {"P": 600, "My": -780, "Mx": 480}}},
    "lifting": FOOTING | TOP | {"column_offset": [800, 300], "loads": {"D": {"P": 300}}},
    "central": FOOTING | {"lx": 1600, "ly": 1600},
    "nudged": FOOTING | {"lx": 1600, "ly": 1600, "column_offset": [10, 0]},
    "wet": FOOTING | {"water_height": 2000, "loads": {"D": {"P": 300}}},
    "afloat": FOOTING | {"water_height": 4500, "loads": {"D": {"P": 300}}},
    "offset cap": CAP | {"lx": 2700, "ly": 2300, "column_offset": [-100, 0]},
    "outlined cap": CAP | {"outline": [[-1250, -1150], [-1250, 1150], [1450, 1150], [1450, -1150], [-1250, -1150]]},
    "wet cap": CAP | {"lx": 2700, "ly": 2300, "water_height": 16000},
    "triangle": CAP | {"outline": TRIANGLE, "piles": THREE, "loads": {"D": {"P": 1200}}},
}


def checked_under(edition, *names):
    members = (MEMBERS[name] | {"id": name} for name in names or MEMBERS)
    return {member.id: member for member in rcrules.check(project(*members, edition=edition)).members}


@pytest.fixture(scope="module")
def found():
    results = checked_under("kds-2022-building")

    def pick(name, check=None, part=None):
        return entry(results[name], f"{results[name].type}.{check}", part) if check else results[name]

    return pick


def numbers(member):
    return {(check.id, check.part): check.ratio or 0.0 for check in member.checks}


def test_an_offset_adds_to_the_moment_and_a_shear_acts_either_way(found):
    assert found("shifted", "bearing").demand == approx(690 / 6 + (120 - 30 + 30) / 3)
    # The long overhang is on the lighter side, so the lesser moment is the worse for it.
    edge, slope = 1.4 * (100 - 60 / 3), 1.4 * 60 / 4.5
    assert found("shifted", "flexure", "x").demand == approx(2 * 1.5**2 * (edge / 2 + slope * 1.5 / 6))
    assert found("shifted", "one_way_shear", "x").demand == approx(2 * (edge + slope / 2))


@pytest.mark.parametrize(("one", "other"), [("shifted", "mirrored"), ("offset cap", "outlined cap")])
def test_the_same_pad_written_another_way_has_the_same_results(found, one, other):
    assert numbers(found(one)) == approx(numbers(found(other)))


@pytest.mark.parametrize(("name", "bo", "alpha", "area"), [("edge", 2200, 1.33, 0.585), ("corner", 1300, 2, 0.4225)])
def test_a_perimeter_is_open_towards_a_near_edge(found, name, bo, alpha, area):
    check = found(name, "punching")
    assert [step(check, "bo"), step(check, "alpha_s")] == approx([bo, alpha])
    assert check.demand == approx(1.4 * (600 - 100 * area))


def test_moment_transfer_is_about_the_centroid_of_an_open_perimeter(found):
    check = found("edge", "moment_transfer")
    centroid = -0.45 + 0.65**2 / 2.2
    moment = 1.4 * (-780 - 600 * centroid - 58.5 * (-0.125 - centroid))
    assert step(check, "M_joint_y") == approx(moment, rel=1e-3)
    # The inner face carries its strength, and the sides restore equilibrium: taken about the column's centre.
    front, shear = 0.75 * step(check, "vc"), 1.4 * 541.5e3
    mean = (shear - front * 900 * 500) / (1300 * 500)
    about_column = front * 900 * 500 * 450 + mean * 1300 * 500 * 125 + (0.75 * 3.15 - abs(mean)) * 500 * 650**2 / 3
    assert step(check, "phiMv_y") == approx((about_column + shear * centroid * 1e3) / 1e6, rel=1e-3)


def test_bars_are_developed_on_the_short_side_of_an_edge_column(found):
    assert found("edge", "hook_development", "x").capacity == approx(400 - 80)


def test_a_small_offset_does_not_hide_the_closed_perimeter(found):
    assert found("nudged", "punching").ratio < found("central", "punching").ratio
    assert found("nudged", "closed_punching").ratio == approx(found("central", "punching").ratio, rel=1e-3)


def test_a_pad_that_lifts_agrees_with_a_bed_of_springs(found):
    x, y = (each.ravel() for each in np.meshgrid(np.arange(-1.495, 1.5, 0.01), np.arange(-0.995, 1, 0.01)))
    shapes, bears = np.array([np.ones_like(x), x, y]), np.ones_like(x, dtype=bool)
    for _ in range(15):
        plane = np.linalg.solve(shapes[:, bears] @ shapes[:, bears].T * 1e-4, [390, 240, 90]) @ shapes
        bears = plane > 0
    net = 1.4 * (np.maximum(plane, 0) - 15) * 1e-4
    assert found("lifting", "flexure", "y").demand == approx(
        max(net @ np.maximum(y - 0.5, 0), net @ np.maximum(0.1 - y, 0)), rel=2e-3
    )
    assert found("lifting", "flexure", "x").demand == approx(
        max(net @ np.maximum(x - 1, 0), net @ np.maximum(0.6 - x, 0)), rel=2e-3
    )
    assert found("lifting", "punching").demand == approx(420 - net[(x > 0.35) & (y > -0.15)].sum(), rel=5e-3)


def test_buoyancy_is_held_by_the_lightest_service_combination(found):
    check = found("wet", "flotation")
    assert [check.demand, check.capacity] == approx([9.81 * 2 * 6, 0.6 * 390])
    assert found("wet", "bearing").demand == approx(65)
    assert (found("wet").status, found("afloat", "flotation").status) == ("pass", "fail")


def test_buoyancy_pulls_a_cap_off_its_piles(found):
    assert found("wet cap", "pile_uplift").status == "not_checked"
    assert found("offset cap", "pile_uplift").status == "not_applicable"


def test_the_weight_of_a_cap_acts_at_the_centre_of_its_plan(found):
    weight = 15 * 2.7 * 2.3
    assert found("offset cap", "pile_reaction").demand == approx((1200 + weight) / 4 + (120 - 80 + 18) / 3.2)


def test_a_skew_outline_gives_widths_edges_and_short_bars(found):
    weight, side = 15 * 1.6 * 2.77, math.hypot(1600, 2770)
    assert found("triangle", "pile_reaction").demand == approx((1200 + weight) / 3, rel=1e-3)
    edge = (2770 * 900 - 1600 * 520) / side
    assert found("triangle", "edge_distance").capacity == approx(edge)
    width = 3200 * (1850 - 700) / 2770
    assert found("triangle", "one_way_shear", "y").capacity == approx(0.75 * 5 / 6 * width * 0.5, rel=1e-3)
    assert step(found("triangle", "pile_punching"), "bo") == approx(520 + edge + 450 * math.atan2(2770, 1600), rel=1e-3)
    # Along x, the bars near the apex end too soon after the face.
    hook = 0.24 * 19.1 * 400 / 5 * 0.7
    share = (1400 - 80 - hook) / 1400
    assert step(found("triangle", "developed_flexure", "x"), "share_developed") == approx(share, abs=0.01)


def test_a_code_without_the_rules_does_not_check_as_if_the_keys_were_absent():
    results = checked_under("kci-2007", "edge", "wet")
    for name, check in (("edge", "punching"), ("edge", "moment_transfer"), ("wet", "flotation"), ("wet", "bearing")):
        assert entry(results[name], f"footing.{check}").status == "not_checked"


@pytest.mark.parametrize(
    ("name", "keys", "words"),
    [
        ("edge", {"column_offset": [1350, 0]}, "past the edge"),
        ("edge", {"column_offset": [0.3, 0]}, "not plausible"),
        ("wet", {"water_height": 1.5}, "not plausible"),
        ("wet", {"water_height": None, "water_depth": 900}, "give `water_height`"),
        ("triangle", {"lx": 3000}, "replaces `lx`"),
        ("triangle", {"bars_x": "12-D19"}, "need a spacing"),
        ("triangle", {"outline": [*TRIANGLE[:2], [300, 300], TRIANGLE[2]]}, "convex"),
        ("triangle", {"outline": TRIANGLE[:2]}, "3 to 64 corners"),
        ("triangle", {"outline": [[x + 1100, y] for x, y in TRIANGLE]}, "past the edge"),
        ("triangle", {"piles": PILES}, "outside the cap"),
    ],
)
def test_impossible_plans_are_refused(name, keys, words):
    assert words in refusal(changed(MEMBERS[name], id="F", **keys))
