"""Expected values are the statics of a simple span, written out here."""

import math

import pytest
from building import changed, entry, project, refusal, step
from pytest import approx

import rcrules

STEPS = {"riser": 165, "tread": 300}
STAIR = {"id": "ST", "type": "slab", "fck": 27, "fy": 400, "cover": 20, "h": 240, "span": 4200, "support": "simple"}
STAIR |= {"stair": STEPS, "bottom": "D13@125", "distribution": "D10@125", "uniform": {"D": 7, "L": 4}}
COS = 300 / math.hypot(165, 300)
EXTRA, LANDING, D = 24 * (0.24 / COS + 0.0825 - 0.24), 1.2 * 7 + 1.6 * 4, 0.24 - 0.02 - 0.0127 / 2


def landed(first, last):
    return {"stair": STEPS | {"landings": [first, last]}}


ORDINARY = {
    "flight": {},
    "two landings": landed(900, 900),
    "low landing": landed(1500, 0),
    "high landing": landed(0, 1500),
    "continuous": {"support": "both_ends_continuous", "top": "D13@125", **landed(1500, 0)},
}
SPOILT = [{"bottom": "D10@400"}, {"h": 90}, {"uniform": {"D": 60, "L": 20}}, {"cover": 15}, {"distribution": "D10@450"}]
OTHERS = {
    "thin": {"h": 170},
    "level twin": {"h": 170, "stair": None, "uniform": {"D": 7 + 24 * (0.17 / COS + 0.0825 - 0.17), "L": 4}},
    "continuous twin": ORDINARY["continuous"] | {"stair": None, "uniform": {"D": 7 + EXTRA, "L": 4}},
    "analysed": {"uniform": None, "factored": [{"M": 30, "V": 25}]},
    "both": {"factored": [{"M": 60, "V": 25}]},
    "lifted": {"uniform": {"D": 7, "W": -6}, **landed(1500, 1500)},
}


@pytest.fixture(scope="module")
def stairs():
    spoilt = {f"spoilt {name} {i}": own | fault for name, own in ORDINARY.items() for i, fault in enumerate(SPOILT)}
    members = [changed(STAIR, **keys, id=name) for name, keys in (ORDINARY | spoilt | OTHERS).items()]
    return {each.id: each for each in rcrules.check(project(*members)).members}


def forces(stair):
    return entry(stair, "slab.flexure", "bottom").demand, entry(stair, "slab.shear").demand


def test_ordinary_stairs_pass_and_spoilt_ones_fail(stairs):
    assert {name: stairs[name].status for name in ORDINARY} == dict.fromkeys(ORDINARY, "pass")
    assert [name for name, each in stairs.items() if name.startswith("spoilt") and each.status != "fail"] == []


def test_a_flight_alone(stairs):
    load = LANDING + 1.2 * EXTRA
    assert forces(stairs["flight"]) == approx((load * 4.2**2 / 8, load * (2.1 - D)))


def test_a_flight_between_landings(stairs):
    reaction = LANDING * 2.1 + 1.2 * EXTRA * 1.2
    moment = LANDING * 4.2**2 / 8 + 1.2 * EXTRA * 1.2 * (2.1 - 0.6)
    assert forces(stairs["two landings"]) == approx((moment, reaction - LANDING * D), rel=1e-5)


@pytest.mark.parametrize("name", ["low landing", "high landing"])
def test_one_landing_at_either_end(stairs, name):
    load, reaction = LANDING + 1.2 * EXTRA, LANDING * 2.1 + 1.2 * EXTRA * 2.7 * (4.2 - 1.35) / 4.2
    assert forces(stairs[name]) == approx((reaction**2 / (2 * load), reaction - load * D), rel=1e-5)


def test_on_other_supports_the_flight_covers_the_span(stairs):
    assert forces(stairs["continuous"]) == approx(forces(stairs["continuous twin"]))


def test_the_least_thickness_takes_the_length_along_the_slope(stairs):
    assert step(entry(stairs["low landing"], "slab.min_thickness"), "h_min") == approx((1500 + 2700 / COS) / 20)


def test_the_deflection_is_that_of_a_level_slab_over_the_cosine(stairs):
    sloped, level = (entry(stairs[name], "slab.deflection").demand for name in ("thin", "level twin"))
    assert sloped == approx(level / COS)


def test_given_forces_are_used_as_they_are(stairs):
    assert forces(stairs["analysed"]) == approx((30, 25))
    assert forces(stairs["both"])[0] == approx(60)


def test_uplift_on_the_landings_needs_top_bars(stairs):
    assert entry(stairs["lifted"], "slab.flexure", "top").status == "fail"


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (landed(2100, 2100), "leave no flight"),
        (landed(1.2, 0), "not plausible"),
        ({"stair": {"riser": 170}}, "stair.tread"),
        ({"span": None, "support": None, "spans": [4000, 4000], **landed(900, 0)}, "one span"),
    ],
)
def test_refusals(keys, words):
    assert words in refusal(changed(STAIR, **keys))
