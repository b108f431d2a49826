"""The codes are siblings over the interface, the mechanics and the methods."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from building import beam, checked, entry, step

import rcrules
from rcrules import resources
from rcrules.files import documents
from rcrules.rulebook import loader, schema
from rcrules.rulebook.interface import declared
from rcrules.rulebook.rule_files import built_in_files

ROOT = Path(__file__).parents[2]
PROJECT = ROOT / "tests" / "released" / "files" / "every-type.yaml"
ACI = [name for name in loader.built_in() if name.startswith("aci")]
IN_ANOTHER_TREE = """
import json, sys
from pathlib import Path
from rcrules import resources
resources.RULES, resources.EDITIONS = Path(sys.argv[1], "rules"), Path(sys.argv[1], "editions")
import rcrules
results = [rcrules.check(json.loads(sys.argv[2]), name) for name in sys.argv[3:]]
print(json.dumps([[c.id, c.status, c.ratio, c.clause] for r in results for m in r.members for c in m.checks]))
"""


def written(path):
    return yaml.safe_load(path.read_text("utf-8"))


def own_edition(folder, text):
    (path := folder / "own.yaml").write_text(text, "utf-8")
    return path


def test_aci_gives_the_same_results_without_any_korean_file(tmp_path):
    shutil.copytree(resources.RULES, tmp_path / "rules", ignore=shutil.ignore_patterns("kds", "kci", "ksce", "kim*"))
    shutil.copytree(resources.EDITIONS, tmp_path / "editions", ignore=shutil.ignore_patterns("k*"))
    project = {key: value for key, value in written(PROJECT).items() if key not in ("edition", "options", "packs")}
    project["members"] = [{k: v for k, v in member.items() if k != "options"} for member in project["members"]]
    command = [sys.executable, "-c", IN_ANOTHER_TREE, str(tmp_path), json.dumps(project), *ACI]
    alone = json.loads(subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout)
    results = [rcrules.check(project, name) for name in ACI]
    assert len({each[0].partition(".")[0] for each in alone}) >= 7
    assert alone == [[c.id, c.status, c.ratio, c.clause] for r in results for m in r.members for c in m.checks]


@pytest.mark.parametrize("path", loader.built_in().values(), ids=loader.built_in())
def test_an_edition_is_a_list_with_no_wildcard(path):
    content = written(path)
    assert set(content) <= {"id", "title", "scope", "caveat", "extends", "units", "rules", "remove"}
    assert not any(sign in name for name in content.get("remove", ()) for sign in "*?[")
    assert "extends" in content or content["rules"][0] == "interface"


def test_an_edition_extends_only_its_own_family():
    parents = {name: written(path).get("extends", name) for name, path in loader.built_in().items()}
    assert {name: parent for name, parent in parents.items() if name[:3] != parent[:3]} == {"kim-lee-2000": "kci-1999"}


@pytest.mark.parametrize("folder", ["interface", "mechanics", "methods"])
def test_shared_rules_cite_no_code(folder):
    rules = [each.entry for file in built_in_files(folder) for each in file.written]
    cited = [*(file.content for file in built_in_files(folder)), *rules]
    cited += [case for rule in rules if isinstance(rule, schema.QuantityEntry) for case in rule.cases]
    assert len(rules) > 100
    assert [each for each in cited if each.standard or getattr(each, "clause", None)] == []


def test_an_edition_of_the_interface_alone_checks_nothing(tmp_path):
    path = own_edition(tmp_path, "rules: [interface, mechanics]\n")
    assert declared()["checks"].keys() <= rcrules.load_edition(path).checks.keys()
    member = checked(beam(factored=[{"M": 100, "V": 50}]), edition=str(path))
    assert (member.status, [check.id for check in member.checks if check.status == "pass"]) == ("incomplete", [])


def test_a_taken_rule_is_cited_as_the_taker_s_own(tmp_path):
    text = "extends: aci-318m-19\nstandard: Office\ntakes:\n"
    text += "  - from: kds/14-20-22-2022/shear.yaml\n    rules: {Vs_max: '7.1'}\n"
    check = entry(
        checked(beam(fck=25, factored=[{"M": 100, "V": 50}]), edition=str(own_edition(tmp_path, text))), "beam.shear"
    )
    assert step(check, "Vs_max") == pytest.approx(0.2 * 0.9 * 25 * 400 * step(check, "d") / 1e3)
    assert [each.clause for each in check.steps if each.name == "Vs_max"] == ["Office 7.1"]


@pytest.mark.parametrize(
    ("also", "types"), [("{}", {"beam", "column", "slab", "wall"}), ("{also: [wall]}", {"beam", "wall"})]
)
def test_a_taken_check_comes_for_its_member_types_unless_told_which(tmp_path, also, types):
    text = f"rules: [interface, mechanics]\ntakes: [{{from: methods/detailing.yaml, rules: {{beam.cover: {also}}}}}]\n"
    checks = rcrules.load_edition(own_edition(tmp_path, text)).checks
    assert {name for name in ("beam", "column", "slab", "wall") if checks[f"{name}.cover"].require} == types


def test_taking_a_name_that_the_file_lacks_is_an_error_with_its_line(tmp_path):
    text = "rules: [interface, mechanics]\ntakes:\n  - from: methods/stirrups.yaml\n"
    text += "    rules:\n      - phiVn\n      - phiVnn\n"
    with pytest.raises(rcrules.RuleError, match=r"line 6.*has no 'phiVnn'"):
        rcrules.load_edition(own_edition(tmp_path, text))


def test_a_rule_of_the_mechanics_is_replaced_only_on_purpose(tmp_path):
    text = "rules: [interface, mechanics]\nquantities:\n  phi_c: {formula: 0.65, clause: '2'%s}\n"
    with pytest.raises(rcrules.RuleError, match="already defined"):
        rcrules.load_edition(own_edition(tmp_path, text % ""))
    assert rcrules.load_edition(own_edition(tmp_path, text % ", replaces: true")).quantities["phi_c"].is_users


def test_every_yaml_file_reads_the_same_without_libyaml(monkeypatch):
    folders = (resources.RULES, resources.EDITIONS, resources.REPORTS, Path(rcrules.__file__).parent)
    paths = [path for folder in folders for path in folder.rglob("*.yaml")]
    usual = [documents.read_document(path.read_bytes(), path.name).data for path in paths]
    monkeypatch.setattr(documents, "_LOADER", yaml.BaseLoader)
    assert len(paths) > 200
    assert [
        p for p, data in zip(paths, usual, strict=True) if documents.read_document(p.read_bytes(), p.name).data != data
    ] == []
