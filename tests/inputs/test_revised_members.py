"""The key `revised` of a project file."""

import pytest
from building import beam

import rcrules


@pytest.fixture
def keys(tmp_path):
    (tmp_path / "beams.csv").write_text(
        "id,type,b,h,fck,fy,cover\nB1,beam,300,500,24,400,40\nB2,beam,300,500,24,400,40\n"
    )
    return {"edition": "kds-2022", "schedules": str(tmp_path / "beams.csv")}


def test_a_revised_member_takes_the_place_of_the_schedules_and_is_named(keys):
    project = rcrules.load_project(keys | {"revised": [beam(h=700)]})
    assert [(member.id, member.sections[0].model.h) for member in project.members] == [("B1", 700), ("B2", 500)]
    assert [text.en.partition(" in ")[0] for text in project.warnings] == ["B1: checked as revised"]


@pytest.mark.parametrize(
    ("revised", "message"),
    [([beam(id="B3")], "no member 'B3' to revise"), ([beam(), beam()], "is repeated"), (["B1"], "expected a member")],
)
def test_a_revision_that_has_no_one_member_is_refused(keys, revised, message):
    with pytest.raises(rcrules.InputError, match=message):
        rcrules.load_project(keys | {"revised": revised})
