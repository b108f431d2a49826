"""Expected values are closed forms of KDS 14 20 52 and 14 20 80, written out here."""

import pytest
from building import beam, checked, entry, step
from pytest import approx

BASIC = 0.6 * 22.2 * 400 / 5
FRAME = {"fck": 25, "frame": "intermediate", "span": 6000, "support": "both_ends_continuous"}


def test_lengths_are_shown_without_making_the_member_incomplete():
    result = checked(beam(fck=25, span=6000, support="simple", factored=[{"M": 100}]))
    check = entry(result, "beam.development", "top")
    assert (result.status, check.status) == ("pass", "not_applicable")
    lengths = [step(check, name) for name in ("ld", "lap_tension", "ldh", "ldc")]
    assert lengths == approx([1.3 * BASIC, 1.3 * 1.3 * BASIC, 0.4 * BASIC, 0.25 * 22.2 * 80])


@pytest.mark.parametrize(("lap_class", "status"), [("A", "pass"), ("B", "fail")])
def test_an_available_length_makes_a_check(lap_class, status):
    result = checked(beam(fck=25, available={"lap": 1200}, lap_class=lap_class))
    assert entry(result, "beam.lap", "bottom").status == status


def test_crowded_bars_without_stirrups_need_half_as_much_again():
    result = checked(beam(fck=25, bottom="6-D22", stirrups=None, available={"straight": 2000}))
    assert entry(result, "beam.development", "bottom").demand == approx(1.5 * BASIC)


def test_the_frame_s_shear_doubles_the_earthquake():
    result = checked(beam(**FRAME, loads={"D": {"V": 50}, "L": {"V": 20}, "Ex": {"V": -40}}))
    assert entry(result, "beam.frame_shear").demand == approx(1.2 * 50 + 20 + 2 * 40)


def test_hoops_are_closer_at_the_ends():
    result = checked(beam(**FRAME, factored=[{"V": 50}], sections={"end": {}, "mid": {}}))
    statuses = [entry(result, "beam.frame_hoops", section=name).status for name in ("end", "mid")]
    assert statuses == ["fail", "pass"]


def test_every_face_keeps_a_share_of_the_joint_s_strength():
    sections = {"end": {"top": "5+5-D25", "bottom": "2-D19"}, "mid": {"top": "2-D16"}}
    result = checked(beam(**FRAME, sections=sections))
    end, mid = entry(result, "beam.frame_strength", "bottom", "end"), entry(result, "beam.frame_strength", "top", "mid")
    assert (end.status, mid.status) == ("fail", "fail")
    assert end.demand * 3 == approx(mid.demand * 5)


def test_a_frame_column_s_hoops_and_shear():
    column = {"id": "C", "type": "column", "b": 500, "h": 500, "fck": 30, "fy": 400, "cover": 40, "length": 3000}
    column |= {"bars": "8-D22", "ties": "3-D10@200", "frame": "intermediate", "factored": [{"P": 2000, "Vx": 60}]}
    result = checked(column)
    assert entry(result, "column.frame_hoops").capacity == approx(8 * 22.2)
    assert entry(result, "column.frame_shear", "x").demand == 120
