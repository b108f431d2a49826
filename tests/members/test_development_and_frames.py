"""Expected values are closed forms of KDS 14 20 52 and 14 20 80, written out here."""

import pytest
from building import beam, changed, checked, entry, step
from pytest import approx

BASIC = 0.6 * 22.2 * 400 / 5
FRAME = {"fck": 25, "frame": "intermediate", "span": 6000, "support": "both_ends_continuous"}
COLUMN = {"id": "C", "type": "column", "b": 500, "h": 500, "fck": 25, "fy": 400, "cover": 40, "length": 3000}
COLUMN |= {"bars": "8-D22", "ties": "3-D10@200", "factored": [{"P": 2000, "Vx": 60}]}
FRAME_COLUMN = COLUMN | {"frame": "intermediate"}


def test_lengths_are_shown_without_making_the_member_incomplete():
    result = checked(beam(fck=25, span=6000, support="simple", factored=[{"M": 100, "V": 60}]))
    check = entry(result, "beam.development", "top")
    assert (result.status, check.status) == ("pass", "not_applicable")
    lengths = [step(check, name) for name in ("ld", "lap_tension", "ldh", "ldc")]
    assert lengths == approx([1.3 * BASIC, 1.3 * 1.3 * BASIC, 0.4 * BASIC, 0.25 * 22.2 * 80])


@pytest.mark.parametrize(("lap_class", "status"), [("A", "pass"), ("B", "fail")])
def test_an_available_length_makes_a_check(lap_class, status):
    result = checked(
        beam(fck=25, available={"lap": 1200}, lap_class=lap_class), options={"development_method": "simple"}
    )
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
    result = checked(FRAME_COLUMN)
    assert entry(result, "column.frame_hoops").capacity == approx(8 * 22.2)
    assert entry(result, "column.frame_shear", "x").demand == 120


def test_without_an_earthquake_the_frame_s_shear_is_that_of_the_hinges():
    check = entry(checked(beam(**FRAME, loads={"D": {"V": 10}})), "beam.frame_shear")
    assert check.demand == approx(step(check, "Mn_sway") / 6 + 14)


def test_evenly_spaced_ties_keep_to_half_the_depth():
    assert entry(checked(FRAME_COLUMN | {"b": 400, "h": 400}), "column.frame_middle_ties").status == "fail"


@pytest.mark.parametrize(
    ("keys", "check"),
    [({"sections": {"mid": {}}}, "frame_ends"), ({"ties": {"bars": "D10@200", "end_spacing": 100}}, "frame_hoop_zone")],
)
def test_a_frame_member_whose_ends_are_not_described_is_not_checked(keys, check):
    assert entry(checked(FRAME_COLUMN | keys), f"column.{check}").status == "not_checked"


def test_a_circle_in_a_frame_takes_the_resultant_shear():
    loads = {"D": {"P": 1000}, "E": {"P": 0, "Vx": 30, "Vy": 40}}
    result = checked(changed(FRAME_COLUMN, b=None, h=None, diameter=600, ties="D10@200", factored=None, loads=loads))
    assert entry(result, "column.frame_shear").demand == approx(100)


@pytest.mark.parametrize(("moment", "status"), [(160, "not_applicable"), (170, "fail")])
def test_column_bars_outside_the_kern_need_a_tension_lap(moment, status):
    result = checked(COLUMN | {"available": {"compression_lap": 750}, "factored": [{"P": 2000, "Mx": moment}]})
    assert entry(result, "column.lap_in_tension").status == status


def test_class_a_laps_in_a_column_in_tension_are_not_checked():
    result = checked(COLUMN | {"available": {"lap": 1200}, "lap_class": "A", "factored": [{"P": -900}]})
    assert entry(result, "column.lap_class").status == "not_checked"


def test_the_largest_bars_may_not_be_lapped():
    assert entry(checked(COLUMN | {"bars": "4-D41", "lapped": True}), "column.lap_size").status == "fail"


@pytest.mark.parametrize(("gravity", "shear"), [({}, 0), ({"Vy": -10}, 0.9 * 10)])
def test_the_frame_s_shear_doubles_an_earthquake_that_is_given_by_its_end_moments(gravity, shear):
    loads = {"D": {"P": 1000, **gravity}, "E": {"P": 0, "Mx": 300, "Mx_other": -300}}
    member = changed(FRAME_COLUMN, factored=None, loads=loads, options={"frame_shear_method": "doubled"})
    check = entry(checked(member), "column.frame_shear", "y")
    assert check.combination.startswith("0.9D")  # the least compression gives the least strength
    assert check.demand == approx(2 * 200 + shear)


def test_magnified_moments_decide_whether_a_lap_is_in_tension():
    keys = {"length": 6500, "braced": True, "k": 1.0, "sustained_share": 0.3}
    keys["factored"] = [{"P": 2000, "Mx": 160, "Mx_other": 160}]
    assert (
        entry(checked(COLUMN | keys | {"available": {"compression_lap": 750}}), "column.lap_in_tension").status
        == "fail"
    )


@pytest.mark.parametrize(("side", "tail", "factor"), [(70, 50, 0.7), (69, 50, 1), (70, 49, 1), (70, None, 1)])
def test_cover_beside_and_beyond_a_hook_shortens_it(side, tail, factor):
    available = changed({"hook": 400}, hook_side_cover=side, hook_tail_cover=tail)
    result = checked(beam(fck=25, available=available), options={"length_reductions": "ignored"})
    assert entry(result, "beam.hook_development").demand == approx(factor * 0.24 * 22.2 * 400 / 5)
