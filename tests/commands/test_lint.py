import pytest

import rcrules

OFFICE = """
quantities:
  phi_shear: {formula: "0.70", clause: Office standard 3.2}
checks:
  beam.min_width: {title: Least beam width, clause: Office standard 4.1, require: b >= 300*mm}
"""


def quantity(body):
    return f"quantities:\n  x: {{title: X, clause: '1', {body}}}\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (quantity("formula: fkc/MPa"), "unknown name 'fkc'"),
        (quantity("formula: fck + b"), "dimensions differ"),
        (quantity("formula: 2*x"), "depends on itself"),
        (quantity("formula: 2, examples: [{expect: 3}]"), "example 1: expected 3, found 2"),
        (quantity("formula: b/h, examples: [{given: {b: 300}, expect: 3}]"), "`h` is not given"),
        ("quantities:\n  phi_shear: '0.7'", "names no clause"),
        ("quantities:\n  phi_sheer: {formula: '0.7', clause: '1'}", "did you mean 'phi_shear'"),
        (
            "checks:\n  beam.w: {clause: '1', require: b >= 300*mm, examples: [{given: {b: 250}, expect: pass}]}",
            "expected pass, found fail",
        ),
        ("quantities: [", "office.yaml"),
    ],
)
def test_a_fault_is_named_with_its_place(run, small_edition, text, message):
    outcome = run("lint", small_edition(text))
    assert outcome.exit_code == 1
    assert message in outcome.stdout
    assert "error: office.yaml, line" in outcome.stdout


@pytest.mark.parametrize(
    ("conditions", "gap"),
    [
        (["fck < 40*MPa", "fck > 40*MPa"], "fck = 40*MPa"),
        (["fck <= 30*MPa", "40*MPa <= fck"], "30*MPa < fck < 40*MPa"),
        (["fck <= 40*MPa", "40*MPa < fck <= 90*MPa"], "fck > 90*MPa"),
        (["b < h", "h < b"], "b = h"),
        (["stress_block == 'rectangular'"], "stress_block is parabolic"),
        (["given(fsp)"], "not given(fsp)"),
        (["b <= 300*mm", "b > 0.3*m"], None),
        (["b <= h", "h < b"], None),
        (["stress_block == 'rectangular'", "stress_block == 'parabolic'"], None),
        (["given(fsp) and b > h", "not given(fsp) or b <= h"], None),
    ],
)
def test_gaps_between_cases(run, small_edition, conditions, gap):
    cases = ", ".join(f'{{when: "{condition}", formula: 1}}' for condition in conditions)
    outcome = run("lint", small_edition(quantity(f"cases: [{cases}]")))
    assert outcome.exit_code == bool(gap)
    assert not gap or f"no case applies when {gap};" in outcome.stdout


@pytest.mark.parametrize("extends", ["kds-2022", None])
def test_missing_examples_fail_only_a_strict_run(run, rule_file, extends):
    path = rule_file(OFFICE, extends=extends)
    outcome = run("lint", path)
    assert (outcome.exit_code, run("lint", path, "--strict").exit_code) == (0, 1)
    assert outcome.stdout.count("has no `examples`") == 2
    assert "title" not in outcome.stdout


def test_inherited_examples_do_not_count_against_an_override(run, rule_file):
    path = rule_file(
        "quantities:\n  phi_tension: {formula: '0.9', clause: '1', replaces: true,\n    examples: [{expect: 0.9}]}"
    )
    assert run("lint", path, "--strict").stdout == "office: clean (1 rule, 1 example run)\n"


def test_a_new_code_need_not_cite_what_it_adopts_or_does_not_know(run, rule_file):
    path = rule_file("new_code: true\nadopts: [{rules: [Es]}]\nquantities:\n  beta1: {unknown: not found}")
    assert run("lint", path, "--strict").exit_code == 0


def test_a_misspelt_edition_is_bad_usage(run):
    with pytest.raises(rcrules.InputError, match="did you mean 'kds-2022'"):
        run("lint", "kds2022")


def test_a_packs_examples_keep_their_units_on_any_edition(run, rule_file):
    pack = rule_file(quantity("formula: b/mm, examples: [{given: {b: 300}, expect: 300}]"), extends=None)
    assert run("lint", pack, "--edition", "aci-318-19").exit_code == 0
