"""What users stored with the first release still opens whole.

Commit d807983 wrote the starters and the results in files/, and reads the rest. Never edit or rewrite them.
"""

import json
import shutil
from pathlib import Path

import pytest
import yaml
from building import entry, step
from typer.testing import CliRunner

import rcrules
from rcrules.cli import app

FILES = Path(__file__).with_name("files")
# On beam.yaml's simple span of 6 m, with D = 16 and L = 9 kN/m.
MIDSPAN_MOMENT = (1.2 * 16 + 1.6 * 9) * 6**2 / 8


def test_the_starter_project_opens():
    result = rcrules.check(FILES / "starter.yaml")
    assert [(member.id, member.type) for member in result.members] == [("B1", "beam"), ("C1", "column")]
    assert entry(result.member("B1"), "beam.flexure").status == "pass"
    assert entry(result.member("C1"), "column.interaction").status == "pass"


def test_the_starter_workbooks_open_with_a_member_of_each_type():
    english, korean = (rcrules.check(FILES / name, "kds-2022") for name in ("starter.xlsx", "starter-ko.xlsx"))
    assert len({member.type for member in english.members}) == 7
    assert english.warnings == korean.warnings == []
    assert [(m.id, m.status, m.ratio) for m in english.members] == [(m.id, m.status, m.ratio) for m in korean.members]
    assert all(member.ratio for member in english.members)


def test_every_member_type_and_option_is_read():
    written = yaml.safe_load((FILES / "every-type.yaml").read_text("utf-8"))
    result = rcrules.check(FILES / "every-type.yaml")
    assert [(m.id, m.type) for m in result.members] == [(m["id"], m["type"]) for m in written["members"]]
    assert written["options"].items() <= result.audit["options"].items()
    assert all(any(check.demand for check in member.checks) for member in result.members)
    assert entry(result.member("G1"), "beam.cover").reason == "Precast shell"
    assert entry(result.member("G1"), "beam.flexure", "top", "end").demand == pytest.approx(1.2 * 190 + 1.6 * 80)


def test_a_korean_schedule_takes_its_forces_from_three_tables():
    result = rcrules.check(FILES / "building.yaml")
    assert entry(result.member("G1"), "beam.flexure", "top", "단부").demand == pytest.approx(217.8)
    assert entry(result.member("G2"), "beam.flexure").demand == pytest.approx((1.2 * 9 + 1.6 * 4.5) * 9.80665)
    assert entry(result.member("C1"), "column.axial_max").demand == pytest.approx(2100)


def test_an_office_edition_and_its_pack_still_replace_add_and_remove_rules():
    office = rcrules.check(FILES / "beam.yaml").members[0]
    code = rcrules.check(FILES / "beam.yaml", "kds-2022").members[0]
    assert step(entry(office, "beam.shear"), "phi_shear") == 0.70
    assert entry(office, "beam.flexure").capacity == pytest.approx(0.9 * entry(code, "beam.flexure").capacity, rel=2e-3)
    assert (entry(office, "beam.min_width").demand, entry(office, "beam.slenderness").capacity) == (300, 3 * 350)
    assert "beam.crack_spacing" in {check.id for check in code.checks} - {check.id for check in office.checks}


def test_a_new_code_keeps_what_it_adopts_and_not_what_it_calls_unknown():
    member = rcrules.check(FILES / "beam.yaml", FILES / "new-code.yaml").members[0]
    assert step(entry(member, "beam.shear"), "phi_shear") == 0.80
    assert (entry(member, "beam.flexure").status, entry(member, "beam.cover").status) == ("pass", "not_checked")


def test_a_new_code_is_not_held_to_the_later_checks_of_the_code_that_it_extends(tmp_path):
    path = tmp_path / "code.yaml"
    path.write_text("extends: kds-2022\nnew_code: true\nadopts: [{rules: [cover_*, beam.cover]}]\n", "utf-8")
    statuses = {check.id: check.status for check in rcrules.check(FILES / "beam.yaml", path).members[0].checks}
    assert (statuses["beam.cover"], statuses["beam.flexure"]) == ("pass", "not_checked")
    assert "beam.durability" not in statuses


@pytest.mark.parametrize("name", ["aci-318-19", "kci-2012"])
def test_a_copy_of_a_released_edition_gives_the_strength_that_it_gave(name):
    stored, built_in = (
        rcrules.check(FILES / "beam.yaml", each).members[0] for each in (FILES / f"my-{name}.yaml", name)
    )
    for check in ("beam.flexure", "beam.min_steel", "beam.cover"):
        assert entry(stored, check).ratio == pytest.approx(entry(built_in, check).ratio)


def test_an_edition_that_names_built_in_rules_by_path_checks_a_beam():
    flexure = entry(rcrules.check(FILES / "beam.yaml", FILES / "by-path.yaml").members[0], "beam.flexure")
    assert (flexure.status, flexure.demand) == ("pass", pytest.approx(MIDSPAN_MOMENT))


@pytest.mark.parametrize("name", ["result.json", "result.html"])
def test_verify_says_that_the_rules_have_changed_and_gives_the_verdict(name):
    done = CliRunner().invoke(app, ["verify", str(FILES / name)])
    today = rcrules.check(FILES / "beam.yaml").status
    assert done.exit_code == 1
    assert "The rules have changed since this file was made" in done.output
    assert f"Recomputed verdict: {today.upper()}" in done.output
    assert not any(word in done.output for word in ("edited", "damaged", "no longer", "refuses", "sha256:"))


def test_an_edit_to_an_old_report_is_still_noticed(tmp_path):
    path = Path(shutil.copy(FILES / "result.html", tmp_path))
    path.write_bytes(path.read_bytes().replace(b"One beam", b"Two beams"))
    assert "has been edited" in CliRunner().invoke(app, ["verify", str(path)]).output


def test_a_stored_result_has_no_key_that_a_new_one_lacks():
    old, new = json.loads((FILES / "result.json").read_text("utf-8")), rcrules.check(FILES / "beam.yaml").to_dict()
    assert old.keys() - new.keys() == {"record", "timestamp"}
    assert old["audit"]["inputs"] == new["audit"]["inputs"]
