"""A rule file is plain, sound mathematics, or it is refused with its place."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rcrules
from rcrules.rulebook.arithmetic import evaluate
from rcrules.rulebook.formula import FormulaError, parse


@pytest.fixture
def refusal(tmp_path):
    def load(text):
        (tmp_path / "office.yaml").write_text("extends: kds-2022\n" + text, encoding="utf-8")
        with pytest.raises(rcrules.RuleError) as caught:
            rcrules.load_edition(tmp_path / "office.yaml")
        return str(caught.value)

    return load


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("fkc/MPa", "unknown name 'fkc'"),
        ("phiVn/kN", "depends on itself"),
        ("b + fck", "dimensions differ across '+'"),
        ("sqrt(fck)", "dimensions differ"),
        ("open('x')", "not a known function"),
        ("b.real", "not plain mathematics"),
        ("[1][0]", "not plain mathematics"),
        ("(lambda: 1)()", "not plain mathematics"),
        ("2^3", "with **"),
        ("9**9**9", "exponent"),
        ("1" + "+1" * 1500, "at most"),
    ],
)
def test_an_unsound_formula_is_refused_with_its_file_and_rule(refusal, formula, message):
    found = refusal(f'quantities:\n  phi_shear:\n    formula: "{formula}"')
    assert message in found
    assert "office.yaml" in found and "phi_shear" in found


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("checks:\n  beam.x: {require: b >= 300}", "is a unit missing?"),
        ("checks:\n  beam.x: {require: b}", "expected a condition"),
        ("checks:\n  baem.x: {require: b > h}", "did you mean 'beam'"),
        ("checks:\n  beam.x: {requires: b > h}", "did you mean 'require'"),
        ("checks:\n  beam.x: {require: support == 'simpel'}", "did you mean 'simple'"),
        ("quantities:\n  fck: 30*MPa", "already the name"),
        ("combinations:\n  U9: D*L", "by a number only"),
        ("tables:\n  t: {by: fck, by_unit: MPa, rows: [[2, 1], [1, 2]]}", "must rise"),
        ("remove: [beam.sheer]", "did you mean 'beam.shear'"),
    ],
)
def test_an_unsound_rule_is_refused(refusal, text, message):
    assert message in refusal(text)


def test_editions_cannot_extend_each_other(tmp_path):
    (tmp_path / "a.yaml").write_text("extends: b.yaml")
    (tmp_path / "b.yaml").write_text("extends: a.yaml")
    with pytest.raises(rcrules.RuleError, match="circle"):
        rcrules.load_edition(tmp_path / "a.yaml")


def test_names_that_sympy_reserves_are_ordinary():
    values = {"E": 2.0, "I": 3.0, "S": 5.0, "beta": 7.0, "gamma": 11.0}
    assert evaluate(parse("E*I*S*beta*gamma").tree, values.get) == 2310


PIECES = [*"+-*/()<=>,.1290 '\"[]\\\0", "**", "b", "mm", "sqrt(", "min(", " and ", "not ", "1e999", "φ", "given("]


@settings(derandomize=True, max_examples=500, deadline=None, database=None)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_any_text_evaluates_or_is_refused(text):
    try:
        formula = parse(text)
    except FormulaError as error:
        assert str(error)
    else:
        assert np.ndim(evaluate(formula.tree, lambda name: 2.0)) == 0
