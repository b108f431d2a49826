"""Cover, spacing and crack control, against KDS 14 20 20 and 14 20 50."""

import pytest
from building import beam, checked, entry, refusal
from pytest import approx

LOADS = [{"M": 100, "V": 50}]


@pytest.mark.parametrize(
    ("keys", "part", "least"),
    [
        ({}, "stirrups", 40),
        ({"fck": 40}, "stirrups", 30),
        ({"exposure": "weather"}, "stirrups", 40),
        ({"exposure": "weather"}, "bars", 50),
        ({"exposure": "earth"}, "stirrups", 75),
        ({"exposure": "underwater"}, "stirrups", 100),
    ],
)
def test_cover_by_exposure(keys, part, least):
    assert entry(checked(beam(**keys)), "beam.cover", part).demand == least


def test_a_layer_placed_nearer_the_face_than_the_cover_fails():
    assert entry(checked(beam(bottom={"bars": "4-D22", "depth": 570})), "beam.cover").status == "fail"


def test_clear_spacing_follows_the_aggregate():
    check = entry(checked(beam(bottom="7-D22")), "beam.clear_spacing")
    assert (check.status, check.demand) == ("fail", approx(25 * 4 / 3))
    assert check.capacity == approx((400 - 2 * 49.53 - 7 * 22.2) / 6)


def test_crack_control_tightens_with_the_steel_s_strength():
    check = entry(
        checked(beam(fy=600, bottom="3-D22", factored=LOADS, options={"crack_method": "estimate"})),
        "beam.crack_spacing",
    )
    assert (check.status, check.capacity) == ("fail", approx(375 * 280 / 400 - 2.5 * 49.53))


@pytest.mark.parametrize(("side", "status"), [(None, "fail"), ("5-D13", "pass")])
def test_a_tall_beam_needs_skin_bars(side, status):
    assert entry(checked(beam(h=1000, side=side)), "beam.skin_steel").status == status


@pytest.mark.parametrize("bottom", ["30-D22", {"bars": "4-D22", "depth": 640}])
def test_bars_outside_the_concrete_are_refused(bottom):
    assert "outside the concrete" in refusal(beam(bottom=bottom))
