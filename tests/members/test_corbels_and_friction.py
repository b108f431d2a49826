"""Expected values are the clauses' formulas, written out here."""

import math

import pytest
from building import changed, entry, project, refusal, step
from pytest import approx

import rcrules


def ready(*shears, **more):
    return {"factored": [{"V": shear, **more} for shear in shears]}


def by_case(**cases):
    return {"factored": None, "loads": cases}


CORBEL = {"id": "K", "type": "corbel", "fck": 35, "fy": 400, "cover": 40, "b": 450, "h": 600, "av": 300}
CORBEL |= {"tip_depth": 320, "bearing": "150x350", "top": "4-D22", "stirrups": "2-D10@80", **ready(450)}
PLANE = {"id": "J", "type": "shear_friction", "fck": 30, "fy": 400, "b": 300, "h": 800, "bars": "8-D16"}
PLANE |= {"surface": "roughened", **ready(400)}
AVF_FY, D = 8 * 198.6 * 0.4, 600 - 40 - 11.1

ORDINARY = {
    "corbel": CORBEL,
    "sliding": changed(CORBEL, sliding=True, **ready(-450)),
    "restrained": changed(CORBEL, **by_case(D={"V": 200, "P": -20}, L={"V": 100}, T={"P": -50})),
    "short": changed(CORBEL, av=120, **ready(600)),
    "lightweight": changed(CORBEL, concrete="sand_lightweight"),
    "plane": PLANE,
    "stretched": changed(PLANE, **ready(-400, P=-60)),
    "inclined": changed(PLANE, angle=60, **ready(400, P=-60)),
    "clamped": changed(PLANE, surface="smooth", permanent_compression=300, **ready(400, P=900)),
    "two grades": changed(PLANE, fy=None, bars="4-UHD16/4-HD16"),
}
SPOILT = {
    "corbel": [{"top": "2-D16"}, {"stirrups": "2-D10@200"}, {"bearing": "60x200"}, {"tip_depth": 250}, {"b": 200}],
    "shear_friction": [
        {"bars": "2-HD16"},
        {"b": 100},
        {"fck": 18},
        ready(900),
        ready(0, P=-700),
    ],
}
OTHERS = {
    "far out": changed(CORBEL, av=560, **ready(200)),
    "pulled": changed(CORBEL, **ready(100, P=-120)),
    "lifted": changed(CORBEL, **by_case(D={"V": 60}, W={"V": 150})),
    "no bearing": changed(CORBEL, bearing=None),
    "no hoops": changed(CORBEL, stirrups=None),
    "no shear": changed(CORBEL, factored=[{"P": -50}]),
    "too small": changed(CORBEL, h=250, av=190, tip_depth=None, **ready(1500)),
    "weak hoops": changed(CORBEL, fy=500, fyt=300, av=80, top="2-D22", sliding=True, **ready(600))
    | {"stirrups": "2-D10@110"},
    "wide bearing": changed(CORBEL, bearing="150x900"),
    "surface unknown": changed(PLANE, surface=None),
    "reversing": changed(PLANE, angle=60, **ready(400, -400)),
    "unclamped": changed(PLANE, surface="smooth", permanent_compression=400, **ready(400, P=-10)),
    "capped": changed(PLANE, bars="30-D22"),
}


@pytest.fixture(scope="module")
def members():
    every = ORDINARY | OTHERS
    for name, member in ORDINARY.items():
        for i, fault in enumerate(SPOILT[member["type"]]):
            every[f"spoilt {name} {i}"] = changed(member, **fault)
    found = rcrules.check(project(*(member | {"id": name} for name, member in every.items())))
    return {each.id: each for each in found.members}


def found(member, name):
    return entry(member, f"{member.type}.{name}")


def test_ordinary_members_pass_and_spoilt_ones_fail(members):
    assert {name: members[name].status for name in ORDINARY} == dict.fromkeys(ORDINARY, "pass")
    assert [name for name, each in members.items() if name.startswith("spoilt") and each.status != "fail"] == []


def flexural_steel(moment):
    area = 0.0
    for _ in range(50):
        area = moment / (0.75 * 400 * (D - area * 400 / (2 * 0.85 * 35 * 450)))
    return area


@pytest.mark.parametrize(
    ("name", "shear", "av", "tension"),
    [("corbel", 450e3, 300, 90e3), ("sliding", 450e3, 300, 0), ("restrained", 400e3, 300, 1.6 * 70e3)],
)
def test_flexure_governs_a_long_corbel(members, name, shear, av, tension):
    flexure = flexural_steel(shear * av + tension * (600 - D))
    needed = max(flexure + tension / 300, 0.04 * 35 / 400 * 450 * D)
    assert found(members[name], "main_steel").demand == approx(needed)
    hoops = found(members[name], "stirrups")
    assert (hoops.demand, hoops.capacity) == approx(((needed - tension / 300) / 2, 4 * 2 * 71.33))


def test_friction_governs_a_short_corbel(members):
    assert found(members["short"], "main_steel").demand == approx(2 / 3 * 600e3 / (300 * 1.4) + 120e3 / 300)


def test_the_limits_on_shear_and_bearing(members):
    assert found(members["corbel"], "shear").capacity == approx(0.75 * 6.1 * 0.45 * D)
    assert found(members["lightweight"], "shear").capacity == approx(0.75 * (5.6 - 600 / D) * 0.45 * D)
    assert found(members["wide bearing"], "bearing").capacity == approx(0.65 * 0.85 * 35 * 150 * 0.45)


def test_hoops_of_a_lower_grade_count_at_their_own(members):
    friction = found(members["weak hoops"], "friction")
    assert (friction.status, friction.capacity) == ("fail", approx(0.75 * 1.4 * (2 * 387.1 * 0.5 + 6 * 71.33 * 0.3)))


@pytest.mark.parametrize(
    ("name", "capacity"),
    [
        ("plane", 0.75 * AVF_FY),
        ("stretched", 0.75 * AVF_FY - 60),
        ("inclined", (0.75 * AVF_FY - 60 / math.sin(math.pi / 3)) * (math.sin(math.pi / 3) + 0.5)),
        ("clamped", 0.75 * 0.6 * (AVF_FY + 300)),
        ("two grades", 0.75 * 4 * 198.6 * (0.5 + 0.4)),
        ("capped", 0.75 * 5.7 * 240),
    ],
)
def test_strength_in_friction(members, name, capacity):
    assert found(members[name], "shear").capacity == approx(capacity)


@pytest.mark.parametrize(
    ("name", "check", "status", "asks"),
    [
        ("far out", "proportions", "not_checked", ()),
        ("pulled", "proportions", "not_checked", ()),
        ("no bearing", "bearing", "not_checked", ("bearing",)),
        ("no hoops", "stirrups", "not_checked", ("stirrups",)),
        ("no shear", "shear", "not_checked", ("V",)),
        ("too small", "main_steel", "fail", ()),
        ("surface unknown", "shear", "not_checked", ("surface",)),
        ("reversing", "shear", "not_checked", ()),
        ("unclamped", "shear", "not_checked", ()),
    ],
)
def test_verdicts(members, name, check, status, asks):
    assert (found(members[name], check).status, found(members[name], check).missing) == (status, asks)


def test_a_corbel_that_the_wind_lifts_is_not_checked(members):
    assert members["lifted"].status == "incomplete"
    assert step(found(members["lifted"], "proportions"), "is_lifted")


@pytest.mark.parametrize(
    ("member", "words"),
    [
        (changed(CORBEL, tip_depth=700), "cannot be deeper"),
        (changed(CORBEL, bearing="700x300"), "reaches into the column"),
        (changed(CORBEL, top={"bars": "4-D22", "depth": 540}), "in the top half"),
        (changed(CORBEL, stirrups={"bars": "2-D10@80", "angle": 45}), "no `angle`"),
        (changed(PLANE, angle=120), "must stretch the bars"),
        (changed(PLANE, b=50, h=50), "cannot hold them"),
    ],
)
def test_refusals(member, words):
    assert words in refusal(member)
