import pytest
from building import beam, entry
from force_tables import SECTIONS, etabs, midas, values, warnings

from rcrules.inputs.forces.rows import Element, Spot
from rcrules.inputs.forces.stations import fractions

PARTS = ("I[1]", "1/4", "2/4", "3/4", "J[2]")


def span(element, *moments):
    return [(element, "cLCB1", part, moment) for part, moment in zip(PARTS, moments, strict=True)]


@pytest.mark.parametrize(
    "expected",
    [
        {"end": [-1, 2, 4, -5], "mid": [2, 3, 4]},
        {"I": [-1, 2], "M": [2, 3, 4], "J": [4, -5]},
        {"외단부": [-1, 2, 4, -5], "중앙부": [2, 3, 4], "내단부": [-1, 2, 4, -5]},
        {"A": [-1, 2, 3, 4, -5], "mid": [2, 3, 4]},
        {"end": [-1, 2, 3, 4, -5]},
        {"I": [-1, 2, -5], "mid": [2, 3, 4, -5]},
    ],
)
def test_stations_go_to_the_sections_of_their_zone_and_none_is_lost(folder, expected):
    member = beam(elements=[1], sections={name: {} for name in expected})
    loaded = folder.read(midas(*span(1, -1, 2, 3, 4, -5)), member)
    assert {name: values(loaded, "M", section=name) for name in expected} == expected


def test_stations_are_measured_between_the_first_and_the_last(folder):
    table = etabs(*(("U1,Combination,", x, {"M3": x}) for x in (0.3, 1.5, 2, 3.3, 4.6, 5.1, 6.3)))
    loaded = folder.read(table, beam(elements=["L1/B1"], sections=SECTIONS))
    assert values(loaded, "M", section="end") == [0.3, 1.5, 5.1, 6.3]
    assert values(loaded, "M", section="mid") == [2, 3.3, 4.6]


def test_the_governing_element_and_station_are_named(folder):
    table = midas(*span(1, -10, 2, 3, 4, -50), *span(2, -10, 2, 3, 4, -90))
    top = entry(folder.check(table, beam(elements="1to2")).members[0], "beam.flexure", "top")
    assert (top.demand, top.location, top.combination) == (pytest.approx(90), "element 2, J", "cLCB1")


HALVES = midas(*span(1, -9, -4, 1, 5, 8), *span(2, 8, 5, 1, -4, -9))


def test_pieces_of_one_span_can_be_joined(folder):
    loaded = folder.read(HALVES, beam(elements=["1+2"], sections=SECTIONS))
    assert values(loaded, "M", section="end") == [-9, -4, 1, 1, -4, -9]
    assert values(loaded, "M", section="mid") == [1, 5, 8, 8, 5, 1]
    assert not loaded.warnings


def test_a_model_gives_pieces_their_lengths_and_directions():
    pieces = [[Spot(Element("frame", "", name), fraction=at) for at in (0, 0.25, 1)] for name in "12"]
    assert fractions(pieces, {"1": 2000, "2": -8000}) == pytest.approx([0, 0.05, 0.2, 1, 0.8, 0.2])


def test_the_peak_of_pieces_that_are_not_joined_still_reaches_the_middle(folder):
    loaded = folder.read(HALVES, beam(elements=[1, 2], sections=SECTIONS))
    assert 8 in values(loaded, "M", section="mid")
    assert "join them as 101+102" in warnings(loaded)


def test_a_table_of_ends_alone_leaves_the_middle_not_checked(folder):
    table = midas((1, "cLCB1", "I[1]", -9), (1, "cLCB1", "J[2]", -9))
    result = folder.check(table, beam(elements=[1], sections=SECTIONS))
    assert entry(result.members[0], "beam.flexure", section="mid").status == "not_checked"
    assert "no station between the ends" in result.warnings[0]


def test_an_element_that_no_table_has_is_named(folder):
    assert "B1: no force table has the elements 7" in warnings(folder.read(HALVES, beam(elements=[1, 2, 7])))


@pytest.mark.parametrize("written", ["2/4", "4-Feb", "02-Apr", "Feb-04", "02월 04일", "2026-02-04", "2/4/2026", "0.5"])
def test_a_part_that_became_a_date(folder, written):
    loaded = folder.read(midas((1, "cLCB1", written, 3)), beam(elements=[1], sections=SECTIONS))
    assert (values(loaded, "M", section="mid"), values(loaded, "M", section="end")) == ([3], [])


@pytest.mark.parametrize("written", ["46057", "K", "2026-07-04", ""])
def test_an_unknown_part_is_refused(folder, written):
    assert "expected I, 1/4" in folder.refusal(midas((1, "cLCB1", written, 3)))
