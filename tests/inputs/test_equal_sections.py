"""Sections with the same keys are validated once. Nothing of one member may reach another that way."""

import pytest
from building import beam, checked, project, refusal

import rcrules

LOAD = {"factored": [{"M": 200, "V": 100}]}


def models(*members, **keys):
    return [member.sections[0].model for member in rcrules.load_project(project(*members, **keys)).members]


def test_equal_keys_share_a_model_and_others_do_not():
    first, same, other = models(beam(**LOAD), beam(id="B2"), beam(id="B3", h=601))
    assert first is same
    assert (other.h, first.h) == (601, 600)


def test_each_keeps_its_own_loads_and_assumptions():
    members = beam(**LOAD), beam(id="B2", factored=[{"M": 400, "V": 10, "T": 20}]), beam(id="B3", **LOAD)
    together = rcrules.check(project(*members)).members
    assert [each.to_dict() for each in together] == [checked(each).to_dict() for each in members]
    assert together[0].assumptions != together[1].assumptions


def test_a_default_is_not_taken_for_an_own_key():
    """A prefix overrides a default `fy`, but may not contradict the member's own."""
    by_default = {"id": "B1", "type": "beam", "b": 400, "h": 600, "fck": 27, "cover": 40, "bottom": "4-SHD22"}
    assert models(by_default, defaults={"fy": 400})[0].fy == 500
    assert "B2" in refusal(by_default, by_default | {"id": "B2", "fy": 400}, defaults={"fy": 400})


@pytest.mark.parametrize("fault", [{"stirrups": "2-D10@5"}, {"top": "4-D23"}, {"h": 6}])
def test_a_fault_is_reported_for_each_member(fault):
    message = refusal(beam(**fault), beam(id="B2", **fault))
    assert "member B1" in message
    assert "member B2" in message


def test_the_same_text_follows_the_units_of_its_project():
    in_inches = beam(b=16, h=24, cover=1.5, fck=4000, fy=60000, stirrups="D10@8")
    assert models(in_inches, units="US")[0].s == pytest.approx(203.2)
    assert "not plausible" in refusal(beam(stirrups="D10@8"))


def test_the_loads_of_each_are_held_against_the_shared_model():
    wall = {"id": "W1", "type": "wall", "thickness": 200, "length": 3000, "height": 3000, "fck": 24, "fy": 400}
    wall |= {"cover": 20, "vertical": "D13@200", "horizontal": "D10@200"}
    message = refusal(wall | {"factored": [{"P": 600, "M": 9}]}, wall | {"id": "W2", "factored": [{"P": 600, "Mx": 9}]})
    assert message.startswith("member W2, factored: unknown key 'Mx'")


def test_a_sheet_of_walls_without_ids_is_refused(tmp_path):
    (path := tmp_path / "walls.csv").write_text("name of it,thickness,height,fck\nfirst,200,3000,24\n")
    with pytest.raises(rcrules.InputError, match="no column `id`"):
        rcrules.load_project(path)
