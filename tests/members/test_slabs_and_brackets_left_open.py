"""Inputs that describe too little of a slab, a basement wall or a corbel neither pass nor fail."""

import pytest
from building import changed, entry, project
from pytest import approx

import rcrules


def ready(direction):
    return {"direction": direction, "factored": [{"M": -62, "V": 55}, {"M": 28, "V": 0}]}


def by_case(**moments):
    return {"direction": "x", "loads": {case: {"M": moment, "V": 10} for case, moment in moments.items()}}


def strips(**along_x):
    return {"strips": {"y": ready("y"), **along_x}}


def loads(**forces):
    return {"factored": None, "loads": {case: {"P": force} for case, force in forces.items()}}


def reduced(live):
    cases = {"D": {"P": 250}, "L": {"P": live}, "W": {"My": 30}}
    return {"factored": None, "loads": cases, "options": {"live_load_factor": "reduced"}}


MATERIALS = {"fck": 30, "fy": 400, "cover": 40}
FLAT = {
    **{"type": "flat_slab", **MATERIALS, "cover": 20, "h": 260, "column": "600x600", "span_x": 6000, "span_y": 6000},
    **{"top_x": "D16@100", "top_y": "D16@100", "bottom_x": "D13@200", "bottom_y": "D13@200", "top_length": 2000},
    "factored": [{"P": 600}],
    **strips(x=ready("x")),
}
CORBEL = {"type": "corbel", **MATERIALS, "b": 400, "h": 600, "av": 220, "bearing": "160x320", "top": "4-D22"}
CORBEL |= {"stirrups": "2-D10@80"}
WALL = {
    **{"type": "basement_wall", **MATERIALS, "thickness": 400, "storeys": [{"height": 3400}], "water_depth": "none"},
    **{"inner": "D16@200", "outer": "D16@150", "horizontal": "D13@200", "soil": {"unit_weight": 19, "k0": 0.5}},
}
NO_BOTTOM = {"bottom_x": None, "bottom_y": None, "strips": None}
# Each is a member, its changes, and the checks that stay open.
VARIANTS = {
    "whole strips": (FLAT, strips(end=by_case(D=-25, L=-12, W=9), mid=by_case(D=12, L=6)), None),
    "strip without live load": (FLAT, strips(end=by_case(D=-25), mid=by_case(D=12, L=6)), "load_cases"),
    "column without live load": (FLAT, loads(D=300) | {"slab_load": {"D": 8, "L": 3}}, "load_cases"),
    "hogging from wind alone": (FLAT, strips(end=by_case(D=8, W=15)), "flexure ductility"),
    "light live load": (FLAT, reduced(4.9 * 36), None),
    "heavy live load": (FLAT, reduced(5.1 * 36), "live_load_factor"),
    "developed top bars": (FLAT, {"top_length": 700}, None),
    "stubs for top bars": (FLAT, {"top_length": 280}, "top_anchorage"),
    "edge without moment": (FLAT, {"edges": {"-x": 0}, "factored": [{"P": 300, "Mx": 20}]}, None),
    "corbel": (CORBEL, {"factored": [{"V": -380}, {"V": -150}]}, None),
    "lifted corbel": (CORBEL, {"factored": [{"V": 380}, {"V": -150}]}, "proportions"),
    "wall": (WALL, {"fill_above": -3000}, None),
    "wall in the air": (WALL, {"fill_above": -3400}, "ground"),
}
OTHERS = {
    "no bottom bars": (FLAT, NO_BOTTOM | {"factored": [{"P": 600, "My": 340}]}),
    "no bottom bars would do": (FLAT, NO_BOTTOM | {"factored": [{"P": 600, "My": 600}]}),
}


@pytest.fixture(scope="module")
def checked():
    members = [changed(base, **own) | {"id": name} for name, (base, own, *_) in (VARIANTS | OTHERS).items()]
    return {member.id: member for member in rcrules.check(project(*members, edition="kds-2022-building")).members}


@pytest.mark.parametrize("name", VARIANTS)
def test_only_the_check_that_lacks_facts_stays_open(checked, name):
    base, _, checks = VARIANTS[name]
    unsettled = {(each.id, each.status) for each in checked[name].checks if each.status in ("fail", "not_checked")}
    assert unsettled == {(f"{base['type']}.{check}", "not_checked") for check in (checks or "").split()}


def test_a_moment_fails_without_bottom_bars_only_if_none_would_do(checked):
    assert entry(checked["no bottom bars"], "flat_slab.unbalanced_moment").status == "not_checked"
    assert entry(checked["no bottom bars would do"], "flat_slab.unbalanced_moment").status == "fail"


def test_an_edge_column_without_its_moment_is_warned_of(checked):
    warnings = [text for text in checked["edge without moment"].assumptions if "pinned" in text]
    assert [text.split()[0] for text in warnings] == ["`My`"]


def test_stirrup_legs_of_a_wall_are_per_metre_in_us_units():
    sizes = {"fck": "30 MPa", "fy": "400 MPa", "cover": "40 mm", "thickness": "400 mm", "id": "W"}
    bars = {"inner": "D16@200mm", "outer": "D16@150mm", "horizontal": "D13@200mm", "stirrups": "5-D10@150mm"}
    wall = WALL | sizes | bars | {"storeys": [{"height": "3.4 m"}], "soil": {"unit_weight": "19 kN/m3", "k0": 0.5}}
    found = rcrules.check(project(wall, edition="kds-2022-building", units="US")).members[0]
    d = 400 - 40 - 15.9 / 2
    per_metre = 0.75 * (30**0.5 / 6 * 1000 + 5 * 71.33 * 400 / 150) * d
    assert entry(found, "basement_wall.shear", part="bottom").capacity == approx(per_metre * 0.3048 / 4448.22, rel=1e-3)
