"""Walls with water, a slope, a key and an earthquake, against sums over thin slices and trial wedges."""

import math

import numpy as np
import pytest
from building import changed, entry, project, refusal
from pytest import approx

import rcrules

SOIL = {"unit_weight": 19, "friction_angle": 33, "base_friction": 0.55, "saturated_weight": 21}
BARS = dict.fromkeys(("stem", "heel", "toe", "horizontal"), "D22@125")
WALL = {"type": "retaining_wall", "fck": 27, "fy": 400, "cover": 80, "unit_weight": 25, "soil": SOIL, "bars": BARS}
WALL |= {"height": 4500, "base_thickness": 500, "toe": 1000, "heel": 2400, "surcharge": 12, "allowable_bearing": 250}
WALL |= {"stem": {"bottom": 600, "top": 300, "batter": "back"}, "options": {"heel_method": "net"}}
KEY = {"shear_key": {"depth": 600, "width": 400}, "passive_depth": 400, "bars": BARS | {"key": "D16@150"}}
GROUNDS = {
    "slope": {"backfill_slope": 18},
    "water": {"water_height": 2500},
    "both": {"backfill_slope": 12, "water_height": 3000},
    "quake": {"kh": 0.25, "backfill_slope": 10, "surcharge": 0},
}
OTHERS = {
    "key": KEY | {"soil": SOIL | {"base_friction": 0.2}},
    "bare key": KEY | {"bars": BARS},
    "wet quake": {"kh": 0.1, "water_height": 1000},
    "resting slope": {"backfill_slope": 10, "earth_pressure": "at_rest"},
    "landslide": {"kh": 0.3, "backfill_slope": 25},
}
PHI, STEP = math.radians(33), 0.005


def checked_under(edition, walls):
    members = (WALL | keys | {"id": name} for name, keys in walls.items())
    results = {member.id: member for member in rcrules.check(project(*members, edition=edition)).members}
    return lambda name, check, part=None: entry(results[name], f"retaining_wall.{check}", part)


@pytest.fixture(scope="module")
def found():
    return checked_under("kds-2022", GROUNDS | OTHERS)


def coefficient(slope, kh=0.0):
    """The greatest thrust of any plane wedge, parallel to the slope."""
    angle = np.linspace(slope + 1e-3, math.pi / 2 - 1e-3, 20000)
    weight = 1 / (np.tan(angle) - math.tan(slope))
    return float((weight * (np.sin(angle - PHI) + kh * np.cos(angle - PHI)) / np.cos(angle - PHI - slope)).max())


class Slices:
    """In kN and m. x runs from the tip of the toe, and z from the underside."""

    def __init__(self, keys, is_wet=True):
        self.slope, self.q = math.radians(keys.get("backfill_slope", 0)), keys.get("surcharge", 12)
        self.water, self.rise = keys.get("water_height", 0) / 1e3 * is_wet, math.tan(self.slope)
        self.x = np.arange(STEP / 2, 4, STEP)
        x, z = self.x, np.arange(STEP / 2, 6, STEP)[:, None]
        is_concrete = (z < 0.5) | ((z < 4.5) & (x > 1) & (x < 1.6 - 0.3 * (z - 0.5) / 4))
        is_soil = ~is_concrete & (x > 1.3) & (z < 4.5 + (x - 1.3) * self.rise)
        concrete, soil = 25 * is_concrete * STEP**2, np.where(z < self.water, 21, 19) * is_soil * STEP**2
        self.concrete, self.soil, self.mass_moment = concrete.sum(0), soil.sum(0), ((concrete + soil) * z).sum()
        self.uplift, self.plane = 9.81 * self.water * x / 4 * STEP, 4.5 + 2.7 * self.rise
        self.across, self.moment, self.down = self.thrust(0, self.plane)

    def thrust(self, foot, top):
        z, step = foot + (np.arange(2000) + 0.5) * (top - foot) / 2000, (top - foot) / 2000
        below = np.maximum(self.water - z, 0)
        soil = coefficient(self.slope) * (self.q + 19 * (top - z) + (21 - 19 - 9.81) * below) * step
        across = soil * math.cos(self.slope) + 9.81 * below * step
        return across.sum(), across @ (z - foot), soil.sum() * math.sin(self.slope)

    def base(self, dead, soil, live, push, down=0.0, moment=0.0):
        """The greatest pressure, and the net moments of the toe and the heel."""
        loads = dead * self.concrete + soil * self.soil + live * self.q * STEP * (self.x > 1.3) - push * self.uplift
        loads[-1] += push * self.down + down
        total, about_centre = loads.sum(), loads @ (self.x - 2) - push * self.moment - moment
        contact = 3 * (2 - abs(about_centre) / total)
        linear = total / 4 + 12 * about_centre * (self.x - 2) / 64
        pressure = linear if contact >= 4 else 2 * total / contact * np.maximum(1 - self.x / contact, 0)
        net = pressure * STEP - loads
        return pressure.max(), net @ np.maximum(1 - self.x, 0), -net @ np.maximum(self.x - 1.6, 0)


@pytest.mark.parametrize("name", ["slope", "water", "both"])
def test_stability_and_strength_agree_with_slices(found, name):
    wet, dry = Slices(GROUNDS[name]), Slices(GROUNDS[name], is_wet=False)
    weights = wet.concrete + wet.soil
    sliding = 0.55 * (weights.sum() + wet.down - wet.uplift.sum()) / wet.across
    overturning = (weights @ wet.x + 4 * wet.down) / (wet.moment + wet.uplift @ wet.x)
    assert [found(name, "sliding").capacity, found(name, "overturning").capacity] == approx(
        [sliding, overturning], 3e-3
    )
    bearing = max(each.base(1, 1, live, 1)[0] for each in (wet, dry) for live in (0, 1))
    assert found(name, "bearing").demand == approx(bearing, 3e-3)
    shear, moment, _ = wet.thrust(0.5, 4.5)
    assert [found(name, check, "stem").demand for check in ("shear", "flexure")] == approx(
        [1.6 * shear, 1.6 * moment], 3e-3
    )
    factors = [(1.2, 1.6, live, 1.6) for live in (0, 1.6)] + [(0.9, 0.9, 0, 1.6)]
    _, toe, heel = np.max([each.base(*own) for each in (wet, dry) for own in factors], axis=0)
    assert [found(name, "flexure", part).demand for part in ("toe", "heel")] == approx([toe, heel], 5e-3)


@pytest.mark.parametrize(("edition", "share", "least"), [("kds-2022", 1, 1.2), ("kds-2022-building", 0.7, 1.1)])
def test_an_earthquake_agrees_with_trial_wedges(edition, share, least):
    found, wall = checked_under(edition, {"quake": GROUNDS["quake"]}), Slices(GROUNDS["quake"])
    weights = wall.concrete + wall.soil
    growth = (coefficient(wall.slope, 0.25) - coefficient(wall.slope)) * 19 * math.cos(wall.slope) / 2
    more = growth * wall.plane**2
    down, moment = share * more * wall.rise, share * (0.6 * wall.plane * more + 0.25 * wall.mass_moment)
    sliding = 0.55 * (weights.sum() + wall.down + down) / (wall.across + share * (more + 0.25 * weights.sum()))
    check = found("quake", "seismic_sliding")
    assert [check.demand, check.capacity] == approx([least, sliding], 3e-3)
    overturning = (weights @ wall.x + 4 * (wall.down + down)) / (wall.moment + moment)
    assert found("quake", "seismic_overturning").capacity == approx(overturning, 3e-3)
    check = found("quake", "seismic_bearing")
    assert [check.demand, check.capacity] == approx([wall.base(1, 1, 0, 1, down, moment)[0], 375], 5e-3)
    stem = (1.0 if share == 1 else 1.6) * wall.thrust(0.5, 4.5)[1] + growth * 16 * 2.4 + 0.25 * 45 * 4 * 1.2 / 2.7
    assert found("quake", "flexure", "stem").demand == approx(stem, 3e-3)


def test_a_key_deepens_the_passive_pressure_and_carries_it(found):
    wall, passive = Slices({}), 19 * (1 + math.sin(PHI)) / (1 - math.sin(PHI))
    check = found("key", "sliding")
    resisting = 0.2 * (wall.concrete + wall.soil).sum() + passive / 2
    assert [check.demand, check.capacity] == approx([2, resisting / wall.across], 3e-3)
    assert found("key", "shear", "key").demand == approx(1.6 * passive * 0.7 * 0.6)
    assert found("key", "flexure", "key").demand == approx(1.6 * passive * (0.4 * 0.18 + 0.6**3 / 3))


@pytest.mark.parametrize(
    ("name", "check", "part"),
    [
        ("bare key", "flexure", "key"),
        ("wet quake", "seismic_sliding", None),
        ("resting slope", "sliding", None),
        ("resting slope", "flexure", "stem"),
        ("landslide", "seismic_overturning", None),
    ],
)
def test_what_no_rule_covers_is_not_checked(found, name, check, part):
    assert found(name, check, part).status == "not_checked"


def test_a_code_without_seismic_rules_does_not_ignore_the_earthquake():
    found = checked_under("kci-2012", {"quake": {"kh": 0.1}})
    assert [found("quake", "seismic_sliding").status, found("quake", "flexure", "stem").status] == ["not_checked"] * 2


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"backfill_slope": 33}, "cannot stand"),
        ({"water_height": 4600}, "above the top"),
        ({"water_depth": 1000}, "give `water_height`"),
        ({"soil": SOIL | {"saturated_weight": 11}}, "includes the water"),
        ({"bars": KEY["bars"]}, "key's size"),
        ({"shear_key": {"depth": 500, "width": 4100}}, "wider than the base"),
    ],
)
def test_impossible_ground_is_refused(keys, words):
    assert words in refusal(changed(WALL, id="R", **keys))
