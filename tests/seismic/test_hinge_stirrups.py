"""The least stirrups and the halved spacing, under the shear that the strength of the ends causes."""

import pytest
from building import changed, entry
from moment_frame import AT_END, AT_MIDDLE, COLUMN, GIRDER, checked_frame

PILOTI = {"frame": "ordinary", "role": "piloti", "beams_x": None, "beams_y": None, "above": None}


def girder(name, middle, end="4-D13@100", **keys):
    sections = {
        "end": {"loads": AT_END, "stirrups": end, "end_length": 1300},
        "mid": {"loads": AT_MIDDLE, "stirrups": middle},
    }
    return changed(GIRDER, id=name, sections=sections, stirrups=None, **keys)


@pytest.fixture(scope="module")
def results():
    short = {"top": "7+7-D22", "bottom": "7+5-D22", "span": 3400, "clear_span": 2750}
    return checked_frame(
        "special",
        GIRDER,
        girder("sparse", "2-D10@290", b=550),
        girder("enough", "2-D10@275", b=550),
        girder("short", "6-D13@175", "6-D13@100", **short),
        changed(COLUMN, id="wide", **PILOTI, b=1200, h=1200, bars="28-8-D29", ties="3-D10@300"),
        changed(COLUMN, id="squat", **PILOTI, b=500, h=500, length=1900, ties="4-D13@150"),
    )


def test_a_special_beam_needs_the_least_stirrups_where_its_own_shear_is_small(results):
    assert entry(results["sparse"], "beam.min_stirrups", section="mid").status == "not_applicable"
    least = entry(results["sparse"], "beam.hinge_min_stirrups", section="mid")
    assert (least.status, least.demand) == ("fail", pytest.approx(0.0625 * 35**0.5 * 550 * 290 / 400))
    assert results["enough"].status == "pass"


def test_a_high_shear_halves_the_spacing_in_the_middle_of_a_special_beam(results):
    assert entry(results["short"], "beam.frame_shear", section="mid").status == "pass"
    assert entry(results["short"], "beam.hinge_stirrup_spacing").status == "fail"


def test_a_piloti_column_needs_the_least_ties(results):
    least = entry(results["wide"], "column.hinge_min_stirrups", "y")
    assert (least.status, least.demand) == ("fail", pytest.approx(0.0625 * 35**0.5 * 1200 * 300 / 400))


def test_the_halved_spacing_of_a_column_is_advisory(results):
    halved = entry(results["squat"], "column.hinge_stirrup_spacing", "x")
    assert (halved.status, halved.advisory) == ("fail", True)
    assert halved.capacity == pytest.approx((500 - 40 - 12.7 - 25.4 / 2) / 4)
