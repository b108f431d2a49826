"""Expected values come from the truss below, which is solved one beam at a time."""

import math
import random

import pytest
from building import changed, entry, project, refusal
from pytest import approx

import rcrules


def point(at, load, size="500x500"):
    return {"at": at, "size": size, **({"loads": load} if isinstance(load, dict) else {"factored": load})}


BEAM = {"id": "T", "type": "deep_beam", "fck": 30, "fy": 400, "cover": 40, "b": 600, "h": 1600, "span": 4000}
BEAM |= {"bearing": "700x600", "points": [point(2000, 2000)], "bottom": "6+6-D25", "hooked": True}
BEAM |= {"stirrups": "4-D13@200", "side": "D13@200"}
ORDINARY = {
    "central": {},
    "by case": {"points": [point(1500, {"D": 1100, "L": 400})], "uniform": {"D": 25}},
    "two loads": {"points": [point(2800, 1300), point(1200, 1400)]},
    "straight bars": {"hooked": False, "overhang": 400},
    "long": {"span": 7000, "points": [point(3500, 1100)]},
}
SPOILT = {
    "weak tie": {"bottom": "3-D22"},
    "no stirrups": {"stirrups": None},
    "small bearings": {"bearing": "100x200"},
    "narrow": {"b": 300},
    "crushed": {"points": [point(2000, 16000)]},
}
OTHERS = {
    "lifted": {"points": [point(2000, {"D": 300, "W": 900})]},
    "lopsided": {"points": [point(1000, 1800), point(3000, 200)]},
    "ends unknown": {"hooked": None, "bearing": "300x600"},
    "straight and short": {"hooked": False, "bearing": "300x600"},
    "mixed loads": {"points": [point(1200, 1000), point(2800, {"D": 700})], "uniform": {"D": 30}},
    "two grades": {"fy": None, "fyt": 400, "bottom": ["6-SHD25", "6-HD25"], "side": "HD13@200"},
    "slender": {"h": 600, "span": 10000, "points": [point(5000, 100)]},
    "mostly uniform": {"points": [point(300, 100)], "uniform": {"D": 1050}},
    "unloaded": {"points": [point(2000, 0)]},
}


def at_random(seed):
    pick = random.Random(seed)
    span, legs, side = pick.choice([3000, 4500, 7000]), pick.choice([0, 2, 6]), pick.choice([0, 100, 250])
    places = sorted(pick.sample(range(600, span - 500, 600), pick.choice([1, 2])))
    loads = [(at, pick.choice([600, 1500, 2500, 7000])) for at in places]
    return {"span": span, "fck": pick.choice([24, 40, 45]), "legs": legs, "side": side, "loads": loads}


def keys_of(span, fck, legs, side, loads):
    web = {"stirrups": f"{legs}-D13@150" if legs else None, "side": f"D16@{side}" if side else None}
    return {"span": span, "fck": fck, "points": [point(*each) for each in loads], "bottom": "6-D32", **web}


def truss(span, fck, legs, side, loads):
    d, f = 1600 - 40 - 12.7 * bool(legs) - 31.8 / 2, 0.75 * 0.85 * fck / 1000
    right = sum(at * load for at, load in loads) / span
    left = sum(load for _, load in loads) - right
    moment = max(left * x - sum(load * max(x - at, 0) for at, load in loads) for x, _ in loads)
    upright, level = legs * 126.7 / 600 / 150, 2 * 198.6 / 600 / side if side else 0
    for percent in range(10, 81):
        a = percent * d / 100
        tie, struts = moment / (d - a / 2), {}
        holds = tie <= f * 600 * a
        for name, reaction, (_, load) in (("left", left, loads[0]), ("right", right, loads[-1])):
            panels = next(n for n in range(1, 99) if math.degrees(math.atan2(n * reaction, tie)) >= 25)
            slope = math.atan2(panels * reaction, tie)
            bars = [(ratio, angle) for ratio, angle in ((upright, math.pi / 2 - slope), (level, slope)) if ratio]
            crossed = sum(ratio * math.sin(angle) ** 2 for ratio, angle in bars) >= 0.003 and fck <= 40
            beta = 0.75 if crossed and (len(bars) == 2 or math.degrees(bars[0][1]) >= 40) else 0.6
            top = 250000 * min(1, reaction / load) * math.sin(slope) + 600 * a * math.cos(slope)
            foot = 420000 * math.sin(slope) + 600 * 2 * (1600 - d) * math.cos(slope)
            holds &= reaction / math.sin(slope) <= beta * f * top
            struts[name] = reaction / math.sin(slope), beta * f * foot
        if holds:
            break
    return holds, tie, struts


SEEDS = range(40)


@pytest.fixture(scope="module")
def beams():
    spoilt = {f"{a}, {b}": own | fault for a, own in ORDINARY.items() for b, fault in SPOILT.items()}
    every = ORDINARY | spoilt | OTHERS | {str(seed): keys_of(**at_random(seed)) for seed in SEEDS}
    members = [changed(BEAM, **keys, id=name) for name, keys in every.items()]
    return {each.id: each for each in rcrules.check(project(*members)).members}


def found(beam, name, part=None):
    return entry(beam, f"deep_beam.{name}", part)


def test_ordinary_beams_pass_and_spoilt_ones_fail(beams):
    assert {name: beams[name].status for name in ORDINARY} == dict.fromkeys(ORDINARY, "pass")
    assert [f"{a}, {b}" for a in ORDINARY for b in SPOILT if beams[f"{a}, {b}"].status != "fail"] == []


def test_random_beams_agree_with_the_truss(beams):
    outcomes = set()
    for seed in SEEDS:
        beam, (holds, tie, struts) = beams[str(seed)], truss(**at_random(seed))
        assert found(beam, "tie").demand == approx(tie)
        for side, numbers in struts.items():
            assert (found(beam, "strut", side).demand, found(beam, "strut", side).capacity) == approx(numbers)
        assert all(found(beam, name).status == "pass" for name in ("strut_top", "top_chord")) == holds
        outcomes.add(holds)
    assert outcomes == {True, False}


def test_a_uniform_load_is_shared_between_the_points(beams):
    assert found(beams["by case"], "node", "load").demand == approx(1.2 * (1100 + 100) + 1.6 * 400)
    first, second = 1000 + 1.4 * 60, 1.4 * (700 + 60)
    assert found(beams["mixed loads"], "node", "left").demand == approx(0.7 * first + 0.3 * second)


def test_a_flat_strut_is_split_and_hung_from_stirrups(beams):
    hanger = found(beams["long"], "stirrup_tie", "left")
    assert (hanger.demand, hanger.capacity) == approx((550, 0.85 * 4 * 126.7 * 0.4 * 1750 / 200))
    assert found(beams["central"], "stirrup_tie").status == "not_applicable"


def test_the_anchorage_follows_the_ties_force_and_the_struts_slope(beams):
    tie, anchorage = found(beams["central"], "tie"), found(beams["central"], "anchorage")
    assert anchorage.demand == approx(0.24 * 25.4 * 400 / math.sqrt(30) * tie.ratio)
    assert anchorage.capacity == approx(700 - 40 + 90.6 * tie.demand / 1000)


def test_each_bar_of_the_tie_has_its_own_grade(beams):
    assert found(beams["two grades"], "tie").capacity == approx(0.85 * 6 * 506.7 * 0.9)


@pytest.mark.parametrize(
    ("name", "check", "status"),
    [
        ("lifted", "strut_and_tie", "not_checked"),
        ("lopsided", "strut_and_tie", "not_checked"),
        ("central, crushed", "strut_and_tie", "fail"),
        ("ends unknown", "anchorage", "not_checked"),
        ("straight and short", "anchorage", "fail"),
        ("slender", "deflection", "not_checked"),
        ("mostly uniform", "tie", "not_checked"),
        ("mostly uniform", "stirrup_tie", "not_checked"),
        ("unloaded", "tie", "not_checked"),
    ],
)
def test_verdicts(beams, name, check, status):
    assert found(beams[name], check).status == status


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"points": [point(4000, 100)]}, "outside the span"),
        ({"points": [point(2, 100)]}, "not plausible"),
        ({"points": [point(1800, 100), point(2000, 100)]}, "overlap"),
        ({"points": [point(at, 100) for at in (1000, 2000, 3000)]}, "one or two point loads"),
        ({"points": [point(2000, {"DL": 100})]}, "unknown load case 'DL'"),
        ({"points": [{"at": 2000, "size": "500x500"}]}, "either `loads`"),
        ({"bearing": "4000x600"}, "the two bearings meet"),
        ({"bearing": "D600"}, "like 600x500"),
        ({"bottom": "30-D25"}, "bars lie outside the concrete"),
    ],
)
def test_refusals(keys, words):
    assert words in refusal(changed(BEAM, **keys))
