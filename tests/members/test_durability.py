"""Expected values are those of KDS 14 20 40, Table 4.1-3, and KDS 14 20 50, 4.3.6(1)."""

import pytest
from building import beam, checked, entry, refusal

WALL = {"id": "W", "type": "wall", "thickness": 250, "length": 3000, "height": 2800, "fy": 400, "cover": 40}
WALL |= {"vertical": "D13@200", "horizontal": "D13@200", "basement": True}
LEAST = {21: "E0 EC1", 24: "EC2 EF1", 27: "EC3 EF2 EA1", 30: "EC4 ES1 ES2 EF3 EF4 EA2 EA3", 35: "ES3 ES4"}


@pytest.mark.parametrize(("fck", "name"), [(fck, name) for fck, names in LEAST.items() for name in names.split()])
def test_each_class_has_its_least_strength(fck, name):
    check = entry(checked(beam(fck=fck - 1, exposure_class=name)), "beam.durability")
    assert (check.demand, check.status) == (fck, "fail")


@pytest.mark.parametrize("written", [["EF1", "EC4"], "ec4, ef1", "EC1+EA2"])
def test_the_strictest_class_governs(written):
    assert entry(checked(beam(exposure_class=written)), "beam.durability").demand == 30


@pytest.mark.parametrize("written", ["EC5", "", [], 3, [4]])
def test_an_unknown_class_is_refused(written):
    assert "exposure_class" in refusal(beam(exposure_class=written))


@pytest.mark.parametrize(
    ("exposure", "fck", "status"),
    [
        ("interior", 21, "pass"),
        ("interior", 20, "fail"),
        ("earth", 21, "pass"),
        ("weather", 27, "pass"),
        ("weather", 24, "not_checked"),
        ("weather", 20, "fail"),
    ],
)
def test_without_a_class_only_facts_fail(exposure, fck, status):
    check = entry(checked(beam(fck=fck, exposure=exposure)), "beam.durability")
    assert check.status == status
    assert ("exposure_class" in str(check.reason)) == (status == "not_checked")


@pytest.mark.parametrize(("fck", "status"), [(24, "pass"), (21, "not_checked"), (18, "fail")])
def test_a_basement_wall_is_taken_as_wet(fck, status):
    assert entry(checked(WALL | {"fck": fck}), "wall.durability").status == status


@pytest.mark.parametrize(("name", "cover"), [("EC4", 30), ("ES1", 60), ("ES3", 70), ("ES4", 80)])
def test_chlorides_ask_for_more_cover_whatever_the_strength(name, cover):
    assert entry(checked(beam(fck=40, exposure_class=name)), "beam.cover", "stirrups").demand == cover


@pytest.mark.parametrize(("name", "listed"), [(None, True), ("EC1", False)])
def test_a_class_that_is_left_out_is_listed_as_an_assumption(name, listed):
    assert any("`exposure_class`" in text for text in checked(beam(exposure_class=name)).assumptions) == listed
