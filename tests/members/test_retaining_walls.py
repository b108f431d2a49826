"""Expected values are Rankine's pressures and statics, written out here."""

import math

import pytest
from building import changed, checked, entry, refusal
from pytest import approx

SOIL = {"unit_weight": 20, "friction_angle": 30, "base_friction": 0.5}
WALL = {"id": "R", "type": "retaining_wall", "fck": 24, "fy": 400, "cover": 75, "unit_weight": 25, "soil": SOIL}
WALL |= {"height": 4500, "base_thickness": 500, "toe": 1000, "heel": 1600, "stem": {"bottom": 400, "top": 400}}
WALL |= {"allowable_bearing": 200, "bars": dict.fromkeys(("stem", "heel", "toe", "horizontal"), "D16@150")}
WEIGHT, RESISTING = 37.5 + 40 + 128, 37.5 * 1.5 + 40 * 1.2 + 128 * 2.2
THRUST = 20 * 4.5**2 / 6


def found(name, part=None, **keys):
    return entry(checked(changed(WALL, **keys)), f"retaining_wall.{name}", part)


def test_stability():
    assert found("overturning").ratio == approx(2.0 * THRUST * 1.5 / RESISTING)
    assert found("sliding").ratio == approx(1.5 * THRUST / (0.5 * WEIGHT))
    offset = 1.5 - (RESISTING - THRUST * 1.5) / WEIGHT
    assert found("bearing").demand == approx(WEIGHT / 3 * (1 + 2 * offset))


@pytest.mark.parametrize(
    ("keys", "thrust", "passive"),
    [
        ({"surcharge": 12}, THRUST + 4 * 4.5, 0),
        ({"soil": SOIL | {"cohesion": 5}}, 20 * (4.5 - 10 * math.sqrt(3) / 20) ** 2 / 6, 0),
        ({"earth_pressure": "at_rest"}, THRUST * 1.5, 0),
        ({"earth_pressure": "at_rest", "soil": SOIL | {"poisson": 0.4}}, THRUST * 2, 0),
        ({"passive_depth": 1500}, THRUST, 67.5),
    ],
)
def test_earth_pressures(keys, thrust, passive):
    assert found("sliding", **keys).capacity == approx((0.5 * WEIGHT + passive) / thrust)


def test_the_stem_and_heel_are_cantilevers():
    assert found("flexure", "stem").demand == approx(1.6 * 20 * 4**3 / 18)
    assert found("shear", "heel").demand == approx((1.2 * 12.5 + 1.6 * 80) * 1.6)


def test_the_toe_takes_the_factored_soil_pressure():
    force = 1.2 * 77.5 + 1.6 * 128
    offset = 1.5 - (1.2 * 104.25 + 1.6 * 281.6 - 1.6 * THRUST * 1.5) / force
    tip, root = (force / 3 * (1 + 2 * offset * share) - 15 for share in (1, 1 / 3))
    assert found("flexure", "toe").demand == approx((2 * tip + root) / 6)


def test_a_cantilever_without_bars_is_not_passed():
    assert found("flexure", "stem", bars=None).status == "not_checked"


def test_a_gravity_wall_needs_only_stability():
    keys = {"height": 3000, "base_thickness": 0, "toe": 0, "heel": 0, "stem": {"bottom": 2000, "top": 600}}
    result = checked(changed(WALL, **keys, bars=None, fy=None))
    assert result.status == "pass"
    assert entry(result, "retaining_wall.overturning").capacity == approx((45 * 1.7 + 52.5 * 1.4 * 2 / 3) / 30)


def test_calling_a_cantilever_a_gravity_wall_does_not_pass_it():
    assert "no main bars" in refusal(WALL | {"gravity": True})
    assert found("plain_concrete", gravity=True, bars=None).status == "not_checked"


def test_pressure_at_rest_is_never_below_the_active():
    assert found("sliding", earth_pressure="at_rest", soil=SOIL | {"poisson": 0.2}).ratio == approx(
        found("sliding").ratio
    )


def test_bars_are_developed_within_the_base():
    assert found("development", "toe", toe=350, hooked=False).status == "fail"
    hook = found("hook_development", "stem")
    assert (hook.demand, hook.capacity) == approx((0.7 * 0.24 * 15.9 * 400 / 24**0.5, 425))


def test_a_tapered_stem_has_the_least_steel_of_a_beam_and_of_its_root():
    stem = {"bottom": 700, "top": 300}
    moment = 1.6 * 20 * 4**3 / 18
    assert found("tapered_min_steel", stem=stem).demand == approx(4 / 3 * moment)
    assert found("min_horizontal", stem=stem).capacity == approx(2 * 198.6 / 150 / 700)


@pytest.mark.parametrize(("fy", "expected"), [(600, "pass"), (700, "fail")])
def test_the_highest_grade_is_limited(fy, expected):
    check = found("yield_strength", fy={"D16": 400, "D19": fy}, bars=WALL["bars"] | {"stem": "D19@150"})
    assert (check.demand, check.status) == (fy, expected)
