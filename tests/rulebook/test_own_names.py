"""A user's names and the built-in ones: replacing is deliberate, and a later name captures nothing."""

import pytest
from building import beam, checked, entry, project, step

import rcrules
from rcrules.authoring.lint import lint
from rcrules.members.catalogue import catalogue
from rcrules.rulebook.own_names import is_first

BEAM = beam(span=6000, support="simple", loads={"D": {"M": 90, "V": 60}, "L": {"M": 40, "V": 30}})


@pytest.fixture
def edition(tmp_path):
    def write(text, name="office", extends="kds-2022"):
        (tmp_path / f"{name}.yaml").write_text(f"extends: {extends}\n{text}", encoding="utf-8")
        return str(tmp_path / f"{name}.yaml")

    return write


def later_names():
    built_in = rcrules.load_edition("kds-2022")
    every = (*built_in.quantities, *built_in.options, *catalogue().member_names)
    later = {name.rpartition(".")[2] for name in every if not is_first("quantities", name)}
    return sorted(name for name in later if not is_first("quantities", name))


def numbers(result):
    return [(c.id, c.part, c.status, c.demand, c.capacity) for c in result.checks if not c.rule.is_users]


@pytest.mark.parametrize("flag", ["", ", replaces: true"])
def test_a_first_name_is_replaced_either_way_but_named_unless_it_says_so(edition, flag):
    path = edition(f"quantities:\n  phi_shear: {{formula: 0.5, clause: '3'{flag}}}")
    result = rcrules.check(project(BEAM, edition=path))
    assert step(entry(result.members[0], "beam.shear"), "phi_shear") == 0.5
    assert [(each["rule"], each["by"]) for each in result.to_dict()["replaced"]] == [("phi_shear", "office")]
    for said in (result.warnings, [problem.message for problem in lint(path).warnings]):
        assert any("built-in rule `phi_shear`" in text for text in said) == (not flag)


def test_no_later_name_meets_a_users_own(edition):
    names = later_names()
    quantities = "".join(f"  {name}: {{unit: mm, formula: {i + 1}*mm}}\n" for i, name in enumerate(names))
    checks = "".join(f"  beam.own_{i}: {{require: {name} <= b}}\n" for i, name in enumerate(names))
    path = edition(f"quantities:\n{quantities}checks:\n{checks}")
    result = rcrules.check(project(BEAM, edition=path))
    own = [check for check in result.members[0].checks if check.rule.is_users]
    assert [(check.demand, check.steps[0].name) for check in own] == [(i + 1, name) for i, name in enumerate(names)]
    assert numbers(result.members[0]) == numbers(checked(BEAM))
    assert (result.warnings, result.to_dict()["replaced"]) == ([], [])


def test_a_later_check_stands_beside_a_users_own_unless_it_is_replaced(edition):
    own = "checks:\n  beam.durability: {require: fck >= 30*MPa%s}"
    statuses = [
        [c.status for c in checked(BEAM, edition=edition(own % flag)).checks if c.id == "beam.durability"]
        for flag in ("", ", replaces: true")
    ]
    assert statuses == [["pass", "fail"], ["fail"]]


def test_a_users_own_name_is_still_theirs_in_an_edition_that_extends_it(edition):
    edition("quantities:\n  fy_highest: {unit: mm, formula: 5*mm}", name="base")
    path = edition("checks:\n  beam.own: {require: fy_highest <= b}", extends="base.yaml")
    assert entry(checked(BEAM, edition=path), "beam.own").demand == 5


def test_a_removed_rule_is_listed(edition):
    result = rcrules.check(project(BEAM, edition=edition("remove: [beam.min_steel]")))
    assert [(each["rule"], each["removed"]) for each in result.to_dict()["replaced"]] == [("beam.min_steel", True)]


def test_a_stored_new_code_does_not_wait_for_the_ties_of_compression_bars(edition):
    result = checked(BEAM, edition=edition("new_code: true"))
    assert entry(result, "beam.flexure").status == "not_checked"
    assert not [check.id for check in result.checks if "compression_tie" in check.id]
