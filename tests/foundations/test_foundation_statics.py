"""Seeded members against plain numerical statics, and sections away from the root that can govern."""

import itertools
import random

import numpy as np
import pytest
from building import changed, checked, entry, project
from pytest import approx

import rcrules

PAD = {"id": "F", "fck": 25, "fy": 400, "cover": 80, "unit_weight": 25, "bars_x": "D22@150", "bars_y": "D22@150"}
PAD |= {"top_x": "D22@150", "top_y": "D22@150"}
FOOTING = PAD | {"type": "footing", "lx": 2000, "ly": 2000, "h": 600, "d": 500, "column": "400x400"}
GRID = list(itertools.product((-1875, -625, 625, 1875), repeat=2))
CAP = PAD | {"type": "pile_cap", "lx": 5000, "ly": 5000, "h": 1200, "column": "800x800"}
CAP |= {"piles": {"diameter": 500, "positions": GRID}}
SLICES = (np.arange(600) + 0.5) / 600


def results(members):
    return rcrules.check(project(*(member | {"id": f"M{i}"} for i, member in enumerate(members)))).members


def pressures(points, areas, loads):
    """A plane of pressure that balances the loads, refitted to the points that stay in contact."""
    touching = np.ones(points.shape[1], bool)
    for _ in range(40):
        found = np.linalg.solve((points * areas * touching) @ points.T, loads) @ points
        touching = found > 0
    return np.maximum(found, 0)


def test_footings_match_a_grid_of_soil_springs():
    rng, members = random.Random(1), []
    for _ in range(12):
        force = rng.uniform(300, 2000)
        row = {"P": force, "Mx": force * rng.uniform(-0.5, 0.5), "My": force * rng.uniform(-0.5, 0.5)}
        sizes = {"lx": rng.randrange(2000, 3600, 100), "ly": rng.randrange(2000, 3600, 100)}
        options = {"shear_method": "simple"}
        members.append(FOOTING | sizes | {"options": options, "loads": {"D": row}})
    for member, result in zip(members, results(members), strict=True):
        lx, ly, row, weight = member["lx"] / 1000, member["ly"] / 1000, member["loads"]["D"], 15
        x, y = (each.ravel() for each in np.meshgrid((SLICES - 0.5) * lx, (SLICES[2::5] - 0.5) * ly))
        area = lx * ly / len(x)
        soil = pressures(np.array([x * 0 + 1, x, y]), area, [row["P"] + weight * lx * ly, row["My"], row["Mx"]])
        net = 1.4 * (soil - weight) * area
        moment = max(net @ np.maximum(side * x - 0.2, 0) for side in (1, -1))
        shear = max(abs(net @ (side * x > 0.7)) for side in (1, -1))
        assert entry(result, "footing.flexure", "x").demand == approx(moment, rel=0.01)
        assert entry(result, "footing.one_way_shear", "x").demand == approx(shear, rel=0.015)


@pytest.mark.parametrize("moment", [8000, 10500, 14000])
def test_pulling_outer_piles_hog_the_cap_though_the_inner_ones_push(moment):
    weight, x = 30, np.array(GRID)[:, 0] / 1000
    reactions = (6000 + weight * 25) / 16 - moment * x / (x @ x)
    hogging = max(weight * 5 * (2.5 - at) ** 2 / 2 - reactions @ np.maximum(x - at, 0) for at in (0.4, 0.625))
    result = checked(CAP | {"loads": {"D": {"P": 6000, "My": moment}}})
    assert entry(result, "pile_cap.top_flexure", "top x").demand == approx(1.4 * hogging)


def test_the_heels_net_shear_is_taken_where_it_is_greatest():
    wall = {"id": "R", "type": "retaining_wall", "fck": 25, "fy": 400, "cover": 80, "unit_weight": 25}
    wall |= {"height": 5000, "base_thickness": 500, "toe": 0, "heel": 3000, "stem": {"bottom": 400, "top": 400}}
    wall |= {"soil": {"unit_weight": 20, "friction_angle": 30, "base_friction": 0.6}, "bars": {"heel": "D22@150"}}
    check = entry(checked(wall | {"options": {"heel_method": "net"}}), "retaining_wall.shear", "heel")
    factor = {each.name: each.value for each in check.steps}
    x, area = SLICES * 3.4, 3.4 / len(SLICES)
    load = factor["factor_D"] * (12.5 + 112.5 * (x < 0.4)) + factor["factor_Hv"] * 90 * (x > 0.4)
    turning = load @ x * area - factor["factor_Hh"] * 20 * 5**3 / 18
    net = (load - pressures(np.array([x * 0 + 1, x]), area, [load.sum() * area, turning])) * area
    shears = np.cumsum(net[x > 0.4][::-1])
    assert shears.max() > 1.2 * shears[-1]
    assert check.demand == approx(shears.max(), rel=0.01)


@pytest.mark.parametrize(("pull", "status"), [(50, "pass"), (80, "not_checked"), (90, "fail")])
def test_a_ready_row_fails_only_at_every_factor_on_the_weight(pull, status):
    # The pad weighs 60 kN, which is 54 to 84 kN factored.
    assert entry(checked(FOOTING | {"factored": [{"P": -pull}]}), "footing.flexure").status == status


def test_a_pulling_column_gets_no_wider_relief():
    member = FOOTING | {"factored": [{"P": -40}], "options": {"punching_relief": "wide"}}
    assert entry(checked(member), "footing.punching").demand == approx(40 * (1 - 0.9**2 / 4))


@pytest.mark.parametrize("keys", [{"ly": 2600}, {"lx": 2600}, {"column": None, "ly": None, "wall_thickness": 300}])
def test_bars_that_are_left_out_are_asked_for(keys):
    result = checked(changed(FOOTING, bars_y=None, allowable_bearing=300, loads={"D": {"P": 300}}, **keys))
    assert result.status == "incomplete"
    assert "`bars_y`" in entry(result, "footing.min_steel", "y").reason
