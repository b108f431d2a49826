"""Expected values are closed forms of propped and continuous beams, or a stiffness analysis written out here."""

import math

import numpy as np
import pytest
from building import changed, checked, entry, project, refusal
from pytest import approx

import rcrules

BUILDING = "kds-2022-building"
WALL = {"id": "W", "type": "basement_wall", "fck": 30, "fy": 400, "cover": 50, "thickness": 400}
WALL |= {"storeys": [{"height": 4000}], "inner": "D16@200", "outer": "D19@150", "horizontal": "D13@250"}
WALL |= {"soil": {"unit_weight": 20, "friction_angle": 30}, "water_depth": "none"}
TWO = [{"height": 4200}, {"height": 3400, "thickness": 500}]
WET = {"unit_weight": 18, "saturated_weight": 20, "k0": 0.55}
DEEP = {"storeys": TWO, "horizontal": "D13@200", "soil": WET, "water_depth": 3000, "surcharge": 10, "fill_above": 600}
LIGHT = {"thickness": 250, "inner": "D13@200", "outer": "D13@125", "horizontal": "D10@250", "cover": 40}

ORDINARY = {
    "dry": {},
    "pinned": {"base": "pinned"},
    "half buried": {"fill_above": -1000, "surcharge": 15, **LIGHT},
    "two storeys": {**DEEP, "inner": "D16@150", "seismic_pressure": [20, 50]},
    "stirrups": {"water_depth": 0, "fill_above": 900, "surcharge": 40, "stirrups": "5-D10@150", "outer": "D22@125"},
}
SPOILT = {
    "no soil-face bars": {"outer": None, "base": "fixed"},
    "weak room face": {"inner": "D10@400"},
    "thin": {"storeys": [{"height": 4000, "thickness": 190}]},
    "few horizontal bars": {"horizontal": "D10@450"},
    "low cover": {"cover": 35},
}
OTHERS = {
    "pinned surcharge": {"base": "pinned", "surcharge": 24, "fill_above": 0},
    "no quake": DEEP,
    "strong quake": {**DEEP, "seismic_pressure": [90, 30]},
    "light top bars": {**DEEP, "storeys": [TWO[0], TWO[1] | {"outer_top": "D13@300", "name": "plant"}]},
    "no stirrups": {**ORDINARY["stirrups"], "stirrups": None},
    "sparse stirrups": {**ORDINARY["stirrups"], "stirrups": "8-D13@200"},
    "covers": {"inner_cover": 25, "exposure": "interior"},
    "chlorides": {"inner_cover": 25, "exposure_class": "ES1"},
    "weak concrete": {"fck": 21},
    "no horizontal bars": {"horizontal": None},
}


@pytest.fixture(scope="module")
def walls():
    spoilt = {f"{a}, {b}": own | fault for a, own in ORDINARY.items() for b, fault in SPOILT.items()}
    members = [changed(WALL, **keys, id=name) for name, keys in (ORDINARY | spoilt | OTHERS).items()]
    return {each.id: each for each in rcrules.check(project(*members, edition=BUILDING)).members}


def demand(wall, name, part, section=None):
    return entry(wall, f"basement_wall.{name}", part, section).demand


def test_ordinary_walls_pass_and_spoilt_ones_fail(walls):
    assert {name: walls[name].status for name in ORDINARY} == dict.fromkeys(ORDINARY, "pass")
    assert {walls[f"{a}, {b}"].status for a in ORDINARY for b in SPOILT} == {"fail"}


def test_a_propped_cantilever_under_a_triangle(walls):
    peak, d = 1.6 * 0.5 * 20 * 4, 0.4 - 0.05 - 0.0191 / 2
    assert demand(walls["dry"], "flexure", "outer") == approx(peak * 16 / 15, rel=1e-4)
    assert demand(walls["dry"], "flexure", "inner") == approx(peak * 16 / (15 * math.sqrt(5)), rel=1e-4)
    assert demand(walls["dry"], "shear", "bottom") == approx(0.4 * peak * 4, rel=1e-4)
    assert demand(walls["dry"], "shear", "top") == approx(0.1 * peak * 4 - peak * d**2 / 8, rel=1e-4)
    assert entry(walls["dry"], "basement_wall.shear").capacity == approx(0.75 * math.sqrt(30) / 6 * d * 1000)


def test_a_pinned_base(walls):
    assert demand(walls["pinned"], "flexure", "inner") == approx(64 * 16 / (9 * math.sqrt(3)), rel=1e-4)
    assert demand(walls["pinned"], "flexure", "outer") == 0
    assert demand(walls["pinned surcharge"], "shear", "bottom") == approx(64 * 4 / 3 + 1.6 * 12 * 2, rel=1e-4)


def by_stiffness(heights, thicknesses, pressure):
    """Slope deflection, with fixed-end moments by quadrature. Gives the hogging at each storey's bottom."""
    stiffness, loads, held = np.zeros((3, 3)), np.zeros(3), []
    for i, (length, thickness) in enumerate(zip(heights, thicknesses, strict=True)):
        x = (np.arange(4000) + 0.5) * length / 4000
        force = pressure(sum(heights[:i]) + x) * length / 4000
        fixed = np.array([-force @ (x * (length - x) ** 2), force @ (x**2 * (length - x))]) / length**2
        own = np.array([[4, 2], [2, 4]]) * thickness**3 / length
        stiffness[i : i + 2, i : i + 2] += own
        loads[i : i + 2] -= fixed
        held.append((own, fixed))
    turns = np.append(np.linalg.solve(stiffness[:2, :2], loads[:2]), 0)
    return [(own @ turns[i : i + 2] + fixed)[1] for i, (own, fixed) in enumerate(held)]


def static(level):
    depth = level + 0.6
    return 0.55 * (10 + 18 * np.minimum(depth, 3) + 10.19 * np.maximum(depth - 3, 0)) + 9.81 * np.maximum(depth - 3, 0)


@pytest.mark.parametrize(
    ("name", "pressure"),
    [("no quake", lambda x: 1.6 * static(x)), ("strong quake", lambda x: static(x) + 90 - 60 * x / 7.6)],
)
def test_two_storeys_of_different_thickness(walls, name, pressure):
    floor, _ = by_stiffness([4.2, 3.4], [0.4, 0.5], pressure)
    assert demand(walls[name], "flexure", "outer", "B1") == approx(floor, rel=1e-4)


def test_a_floors_moment_is_checked_in_the_storey_below_with_its_top_bars(walls):
    floor, base = by_stiffness([4.2, 3.4], [0.4, 0.5], lambda x: 1.6 * static(x))
    below = entry(walls["light top bars"], "basement_wall.flexure", "outer", "plant")
    assert (below.status, below.demand) == ("fail", approx(floor, rel=1e-4))
    assert demand(walls["no quake"], "flexure", "outer", "B2") == approx(max(floor, base), rel=1e-4)


def test_ground_below_the_top_floor_loads_only_the_buried_part(walls):
    x = 1 + (np.arange(3000) + 0.5) / 1000
    force = 1.6 * 0.5 * (15 + 20 * (x - 1)) / 1000
    assert demand(walls["half buried"], "flexure", "outer") == approx(force @ (x * (16 - x**2)) / 32, rel=1e-4)


@pytest.mark.parametrize(
    ("name", "check", "status", "asks"),
    [
        ("no quake", "seismic_pressure", "not_checked", "seismic_pressure"),
        ("dry", "seismic_pressure", "not_applicable", None),
        ("no stirrups", "shear", "fail", None),
        ("sparse stirrups", "stirrup_spacing", "fail", None),
        ("covers", "cover", "pass", None),
        ("chlorides", "cover", "fail", None),
        ("weak concrete", "durability", "not_checked", "exposure_class"),
        ("no horizontal bars", "min_horizontal", "not_checked", "horizontal"),
    ],
)
def test_verdicts(walls, name, check, status, asks):
    found = entry(walls[name], f"basement_wall.{check}")
    assert (found.status, found.missing) == (status, (asks,) if asks else ())


def test_each_face_has_its_own_cover(walls):
    assert [demand(walls["covers"], "cover", face) for face in ("inner", "outer")] == [20, 50]


def test_the_general_edition_takes_the_same_factors():
    wall = checked(changed(WALL, **OTHERS["strong quake"]))
    floor, _ = by_stiffness([4.2, 3.4], [0.4, 0.5], lambda x: static(x) + 90 - 60 * x / 7.6)
    assert demand(wall, "flexure", "outer", "B1") == approx(floor, rel=1e-4)
    assert all(check.status != "not_checked" for check in wall.checks)


def test_the_floors_of_a_schedule_are_the_storeys_of_one_wall(tmp_path):
    rows = [
        "type,id,층,층고,두께,fck,fy,cover,내측근,외측근,수평근,흙단위중량,정지토압계수,지하수위",
        "지하외벽,W,B1,4200,400,30,400,50,D16@200,D19@150,D13@200,20,0.5,none",
        "지하외벽,W,B2,3400,500,30,400,50,D16@200,D19@150,D13@200,20,0.5,none",
    ]
    (path := tmp_path / "walls.csv").write_text("\n".join(rows), encoding="utf-8")
    (wall,) = rcrules.check(path, edition=BUILDING).members
    floor, _ = by_stiffness([4.2, 3.4], [0.4, 0.5], lambda x: 16 * x)
    assert demand(wall, "flexure", "outer", "B1") == approx(floor, rel=1e-4)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"water_depth": None}, "water_depth: this key is required"),
        ({"water_depth": 2.5}, "not plausible"),
        ({"storeys": []}, "expected a list from the top down"),
        ({"storeys": [{"height": 4000}, {"thickness": 400}]}, "storeys[2].height"),
        ({"storeys": [{"height": 4000, "name": "B2"}, {"height": 3000, "name": "B1"}]}, "from the top down"),
        ({"storeys": [{"height": 4000, "name": "B2"}, {"height": 3000}]}, "used twice"),
        ({"storeys": [{"height": 4000, "surcharge": 5}, {"height": 3000}]}, "describes the whole member"),
        ({"soil": {"unit_weight": 18}}, "either `friction_angle` or `k0`"),
        ({"soil": {"unit_weight": 9, "k0": 0.5}, "water_depth": 0}, "not its buoyant weight"),
        ({"thickness": 150}, "bars lie outside the concrete"),
        ({"factored": [{"P": 100}]}, "takes no forces"),
    ],
)
def test_refusals(keys, words):
    assert words in refusal(changed(WALL, **keys))
