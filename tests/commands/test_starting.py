"""init and schema."""

import json
import re
from pathlib import Path

import openpyxl
import pytest
import yaml
from building import beam, project
from jsonschema import Draft202012Validator

import rcrules
from rcrules import resources
from rcrules.authoring.json_schema import project_schema, rules_schema
from rcrules.members import MEMBER_TYPES

PROJECTS, RULES = Draft202012Validator(project_schema()), Draft202012Validator(rules_schema())


def read(path):
    """As an editor reads YAML: with numbers and booleans, and text for keys."""
    return json.loads(json.dumps(yaml.load(Path(path).read_bytes(), yaml.CSafeLoader), default=str))


def faults(validator, data):
    return [f"{error.json_path}: {error.message}" for error in validator.iter_errors(data)]


def test_the_starter_passes_and_is_the_same_in_both_languages(run):
    run("init")
    run("init", "ko.yaml", "--lang", "ko")
    assert rcrules.check("project.yaml").status == "pass"
    assert read("ko.yaml") | {"project": ""} == read("project.yaml") | {"project": "", "lang": "ko"}
    assert faults(PROJECTS, read("project.yaml")) == []


def test_the_starter_workbook_can_be_checked(run):
    run("init", "members.xlsx")
    result = rcrules.check("members.xlsx", "kds-2022")
    assert (result.status, {member.type for member in result.members}) == ("pass", set(MEMBER_TYPES))


@pytest.mark.parametrize("lang", ["en", "ko"])
def test_init_recommends_the_building_edition(run, lang):
    assert "kds-2022-building" in run("init", "--lang", lang).stdout
    assert "--edition kds-2022-building" in " ".join(run("init", "members.xlsx", "--lang", lang).stdout.split())
    assert "kds-2022-building" in openpyxl.load_workbook("members.xlsx").active["A1"].comment.text


@pytest.mark.parametrize("lang", ["en", "ko"])
def test_the_starter_names_every_member_type(run, lang):
    run("init", "--lang", lang)
    assert set(MEMBER_TYPES) <= set(re.findall(r"\w+", Path("project.yaml").read_text(encoding="utf-8")))


def test_init_never_overwrites(run):
    Path("project.yaml").write_text("mine")
    with pytest.raises(rcrules.InputError, match="exists already"):
        run("init")
    assert Path("project.yaml").read_text() == "mine"


@pytest.mark.parametrize("kind", ["project", "rules"])
def test_the_schemas_are_valid(run, kind):
    Draft202012Validator.check_schema(json.loads(run("schema", kind).stdout))


def test_the_schema_accepts_every_example_project():
    files = {path: read(path) for path in (Path(__file__).parents[2] / "examples").rglob("*.yaml")}
    projects = {path.name: data for path, data in files.items() if "members" in data or "schedules" in data}
    assert projects
    assert {name: found for name, data in projects.items() if (found := faults(PROJECTS, data))} == {}


def test_the_schema_accepts_every_rule_file():
    paths = [*resources.RULES.rglob("*.yaml"), *resources.EDITIONS.rglob("*.yaml")]
    paths = [path for path in paths if path.name not in ("clauses.yaml", "former-paths.yaml")]
    assert {path.name: found for path in paths if (found := faults(RULES, read(path)))} == {}


@pytest.mark.parametrize("keys", [{"stirups": "D10@200"}, {"type": "girder"}, {"loads": {"X": {"M": 1}}}, {"b": [1]}])
def test_the_schema_refuses_a_wrong_member(keys):
    assert faults(PROJECTS, project(beam())) == []
    assert faults(PROJECTS, project(beam(**keys)))


def test_the_schema_refuses_a_misspelt_rule_key():
    assert faults(RULES, {"checks": {"beam.width": {"requires": "b >= 300*mm"}}})
