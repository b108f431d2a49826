"""Special walls and their boundary elements."""

import numpy as np
import pytest
from building import changed, checked, entry, project, refusal, step
from wall_strips import neutral_axis

import rcrules
from rcrules.reporting.figures import figures_of

LIGHT = {"D": {"P": 1800}, "L": {"P": 300}, "Ex": {"M": 1900, "V": 450}}
HEAVY = {"D": {"P": 3000}, "L": {"P": 500}, "Ex": {"M": 5200, "V": 700}}
WALL = {"type": "wall", "frame": "special", "thickness": 350, "length": 4000, "height": 3000, "total_height": "36 m"}
WALL |= {"fck": 27, "fy": "SD400S", "cover": 40, "curtains": 2, "vertical": "D16@300", "horizontal": "D13@250"}
WALL |= {"shear_factor": 1.8, "loads": LIGHT}
TIES = {"bars": "D13@100", "legs_x": 4, "legs_y": 2}
CONFINED = {"end_bars": "8-D22", "end_spacing": 180, "end_ties": TIES, "loads": HEAVY}
LEGS = [{"name": "web", "from": [0, 0], "to": [0, 4000]}, {"name": "flange", "from": [-900, 0], "to": [900, 0]}]
TEE = {"length": None, "legs": LEGS}

ORDINARY = {
    "light": {},
    "confined": CONFINED,
    "by displacement": {"design_displacement": 200, "loads": HEAVY | {"Ex": {"M": 4000, "V": 600}}},
    "squat": {"total_height": 7000, "loads": LIGHT | {"Ex": {"M": 1900, "V": 950}}},
    "tee": CONFINED | TEE | {"boundary_length": 800, "loads": HEAVY | {"Ex": {"Mx": 4400, "Vy": 700}}},
}
# Each with the check that it spoils, and the outcome.
SPOILT = {
    "no element": ({"loads": HEAVY}, "boundary_length", "fail"),
    "element below": ({"boundary_below": True, "loads": HEAVY | {"Ex": {"M": 1500}}}, "boundary_length", "fail"),
    "short": (CONFINED | {"boundary_length": 450}, "boundary_length", "fail"),
    "wide ties": (CONFINED | {"end_ties": TIES | {"bars": "D16@125"}}, "boundary_spacing", "fail"),
    "few legs": (CONFINED | {"end_ties": TIES | {"legs_x": 2}}, "boundary_legs", "fail"),
    "thin ties": (CONFINED | {"end_ties": TIES | {"bars": "D10@100"}}, "boundary_confinement", "fail"),
    "legs unknown": (CONFINED | {"end_ties": "D13@100"}, "boundary_confinement", "not_checked"),
    "heavy end": (CONFINED | {"loads": LIGHT, "end_ties": TIES | {"bars": "D13@210"}}, "boundary_spacing", "fail"),
    "drifts": ({"design_displacement": {"x": 500, "y": 100}, "loads": HEAVY}, "boundary_length", "fail"),
    "amplified": ({"shear_factor": 5}, "frame_shear", "fail"),
    "no factor": ({"shear_factor": None}, "frame_shear", "not_checked"),
    "no height": ({"total_height": None}, "frame_shear", "not_checked"),
    "squat and light": ({"total_height": 7000, "horizontal": "D16@250"}, "frame_min_steel", "fail"),
    "one curtain": ({"curtains": 1, "loads": LIGHT | {"Ex": {"V": 1300}}}, "frame_curtains", "fail"),
    "plain bars": ({"fy": 400}, "frame_bars", "not_checked"),
    "weak concrete": ({"fck": 18}, "frame_concrete", "fail"),
    "flange": (TEE | {"loads": {"D": {"P": 5500}, "Ex": {"Mx": 6000}}}, "boundary_length", "fail"),
    "no axial force": ({"loads": None, "factored": [{"M": 900}]}, "boundary_length", "not_checked"),
}
OTHERS = {
    "wind": {"loads": LIGHT | {"Wx": {"M": 5000, "V": 1300}}},
    # The greatest stress and the greatest axial force are in different rows.
    "two rows": {"loads": None, "factored": [{"P": 1000, "M": 4600}, {"P": 4100, "M": 100}]},
    "plain ties": CONFINED | {"fyt": None, "horizontal": "SHD13@250", "end_ties": TIES | {"bars": "HD13@100"}},
}


@pytest.fixture(scope="module")
def results():
    every = ORDINARY | {name: keys for name, (keys, *_) in SPOILT.items()} | OTHERS
    members = [changed(WALL, id=name, **keys) for name, keys in every.items()]
    found = rcrules.check(project(*members, edition="kds-2022-building", seismic={"category": "C"}))
    return {member.id: member for member in found.members}


@pytest.mark.parametrize("name", ORDINARY)
def test_a_correct_special_wall_passes(results, name):
    checks = results[name].checks
    assert [(c.id, c.part) for c in checks if c.status in ("fail", "not_checked") and not c.advisory] == []


@pytest.mark.parametrize("name", SPOILT)
def test_a_spoilt_one_does_not(results, name):
    _, check, status = SPOILT[name]
    assert status in [c.status for c in results[name].checks if c.id == f"wall.{check}"]
    assert results[name].status != "pass"


def test_the_stress_is_that_of_the_earthquake_rows(results):
    expected = 2460e3 / (350 * 4000) + 1900e6 * 6 / (350 * 4000**2)
    for name in ("light", "wind"):
        found = entry(results[name], "wall.boundary_trigger")
        assert (found.demand, found.capacity) == pytest.approx((expected, 5.4))
        assert entry(results[name], "wall.frame_shear").demand == pytest.approx(1.8 * 450)


def test_the_length_follows_the_deepest_neutral_axis_of_any_row(results):
    c = neutral_axis(4100e3, np.arange(0.5, 4000), 350, 2 * 198.6 / 300, 27, 400)
    for name in ("no element", "two rows"):
        assert entry(results[name], "wall.boundary_length").demand == pytest.approx(max(c - 400, c / 2), rel=0.01)
    found = entry(results["by displacement"], "wall.boundary_trigger")
    assert (found.demand, found.capacity) == pytest.approx((c, 4000 / 4.2), rel=0.005)
    assert step(found, "h_boundary") == 4000


def test_shear_strength(results):
    steel = 2 * 126.7 / 250 / 350 * 400
    for name, alpha in (("light", 1 / 6), ("squat", 5 / 24)):
        expected = 0.75 * 1400 * (alpha * 27**0.5 + steel)
        assert entry(results[name], "wall.frame_shear").capacity == pytest.approx(expected)


def test_confinement_takes_the_zone_of_the_end_bars_and_the_grade_of_the_ties(results):
    zone = 40 + 12.7 + 22.2 / 2 + 3 * 180 + 150
    for name in ("confined", "plain ties"):
        found = [entry(results[name], "wall.boundary_confinement", part) for part in "xy"]
        cores = np.array([zone - 40 - 12.7, 350 - 80 - 12.7])
        assert [each.demand for each in found] == pytest.approx(0.09 * 100 * cores * 27 / 400)
        assert [each.capacity for each in found] == pytest.approx([4 * 126.7, 2 * 126.7])


def test_each_side_of_a_flanged_wall_has_its_own_entry(results):
    sides = {c.part: c.status for c in results["flange"].checks if c.id == "wall.boundary_length"}
    assert sides == {"+y": "fail", "-y": "not_checked", "+x": "not_applicable", "-x": "not_applicable"}


def test_the_factor_is_a_rule_of_buildings_and_other_codes_have_no_rules():
    wall = changed(WALL, id="W", shear_factor=None)
    assert checked(wall).status == "pass"
    assert entry(checked(wall, edition="kci-2012"), "wall.boundary_length").status == "not_checked"


def test_the_boundary_zone_is_drawn(results):
    assert "D13 @100 mm, 4 × 2" in "".join(map(str, figures_of(results["tee"], "en")))


def test_two_counts_of_the_same_legs_are_refused():
    assert "legs_x" in refusal(changed(WALL, id="W", end_ties={"bars": "3-D13@100", "legs_x": 4}))
