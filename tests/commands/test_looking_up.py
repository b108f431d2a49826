"""editions, explain, eval, coverage and names."""

import json
import math

import pytest

import rcrules
from rcrules.members.catalogue import catalogue
from rcrules.rulebook import loader


def evaluated(run, *words):
    return json.loads(run("eval", "kds-2022", *words, "--format", "json").stdout)


def test_editions_lists_every_edition_and_pack(run):
    listed = {each["id"]: each for each in json.loads(run("editions", "--format", "json").stdout)}
    assert list(listed) == list(loader.built_in())
    assert {"beam", "column"} <= set(listed["kds-2022"]["members"])
    assert "stress-blocks" in run("editions").stdout


def test_explain_gives_formula_clause_evidence_inputs_and_users(run):
    text = " ".join(run("explain", "kds-2022", "eps_cu").stdout.split())
    for part in ("if fck <= 40*MPa: 0.0033", "KDS 14 20 20 4.1.1(3)", "Evidence text", "Inputs fck", "beam.flexure"):
        assert part in text
    assert "beam.cover" not in text


@pytest.mark.parametrize(
    ("name", "part"),
    [
        ("beam.shear", "require"),
        ("stress_block", "parabolic"),
        ("U1", "1.4*"),
        ("c", "Solved by"),
        ("beta1", "60 → 0.76"),
    ],
)
def test_explain_knows_every_kind_of_name(run, name, part):
    assert part in run("explain", "kds-2022", name).stdout


def test_eval_interpolates_a_table(run):
    assert run("eval", "kds-2022", "beta1", "fck=65").stdout.startswith("beta1 = 0.75\n")


def test_eval_states_what_it_assumes(run):
    found = evaluated(run, "Vc", "fck=27", "b=300", "d=0.54", "m")
    assert (found["value"], found["unit"]) == (pytest.approx(math.sqrt(27) / 6 * 300 * 540 / 1000), "kN")
    assert "`Pu` is not given; 0 is assumed" in found["warnings"]
    assert not any("not used" in warning for warning in found["warnings"])


def test_eval_takes_other_units_and_packs(run):
    found = evaluated(
        run, "E_block", "fck=10000", "stress_block=triangle_4", "--units", "US", "--with", "stress-blocks"
    )
    assert (found["value"], found["unit"]) == (pytest.approx(5.7e6), "psi")


def test_eval_says_why_a_value_is_unknown(run):
    outcome = run("eval", "kds-2022", "eps_cu", "fck=100")
    assert outcome.exit_code == 3
    assert "unknown: above 90 MPa" in outcome.stdout


@pytest.mark.parametrize(("moment", "status", "code"), [(80, "pass", 0), (100, "fail", 1)])
def test_eval_judges_a_check(run, moment, status, code):
    outcome = run("eval", "kds-2022", "beam.flexure", f"Mu={moment}", "phiMn=90", "h=600")
    assert (outcome.exit_code, outcome.stdout.partition(":")[0]) == (code, f"beam.flexure = {status}")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["beta1"], r"needs more values.*\n +fck +MPa"),
        (["betta1"], "did you mean 'beta1'"),
        (["beta1", "fkc=27"], "unknown name 'fkc'"),
        (["beta1", "fck=27 mm"], "wrong kind of unit"),
        (["beta1", "fck=true"], "expected a number"),
        (["flexure"], "depends on the member type.*beam.flexure"),
        (["fck"], "not a quantity"),
    ],
)
def test_eval_refuses_with_advice(run, words, message):
    with pytest.raises(rcrules.InputError, match=message):
        run("eval", "kds-2022", *words)


def test_coverage_lists_what_is_encoded_and_left_out(run):
    found = json.loads(run("coverage", "kds-2022", "--format", "json").stdout)
    assert "beta1" in next(each for each in found["encoded"] if each["clause"] == "Table 4.1-2")["rules"]
    assert ("KDS 14 20 10", "4.3.9") in [(each["standard"], each["clause"]) for each in found["left_out"]]
    assert "left out" in run("coverage", "kds-2022").stdout


def test_coverage_of_a_new_code_claims_no_inherited_clause(run, rule_file):
    found = json.loads(run("coverage", rule_file("new_code: true"), "--format", "json").stdout)
    assert found["encoded"] == []
    assert "beam.shear" in [each["check"] for each in found["not_checked"]]


def test_names_lists_all_that_a_formula_can_use(run):
    text = run("names", "kds-2022").stdout
    terms = {name for scopes in catalogue().scopes.values() for each in scopes.values() for name in each.terms}
    quantities = {rule.short_name for rule in rcrules.load_edition("kds-2022").quantities.values()}
    assert [name for name in terms | quantities if f"| `{name}` |" not in text] == []
