"""A code of another family, in YAML alone. Expected values are Eurocode 2's closed forms, written out here."""

import math
from pathlib import Path

import pytest
from building import beam, entry, step
from pytest import approx

import rcrules

EC2 = Path(__file__).with_name("eurocode") / "ec2.yaml"
BEAM = {"b": 300, "h": 550, "fck": 30, "fy": 500, "top": None, "bottom": {"area": 1200, "depth": 500}}
BEAM |= {"stirrups": {"area": 100, "spacing": 200}, "span": 6000, "support": "simple"}
FCD, FYD = 30 / 1.5, 500 / 1.15


def under_ec2(member):
    return rcrules.check({"members": [member]}, EC2).members[0]


def loaded(**keys):
    return {key: value for key, value in beam(**BEAM).items() if key not in ("factored", "loads")} | keys


def test_flexure_has_partial_factors_on_the_materials_and_the_loads():
    check = entry(under_ec2(loaded(loads={"G": {"M": 80, "V": 50}, "Q": {"M": 60, "V": 40}})), "beam.flexure", "bottom")
    block = 1200 * FYD / (FCD * 300)
    assert (check.status, check.combination) == ("pass", "1.35G + 1.5Q")
    assert check.demand == approx(1.35 * 80 + 1.5 * 60)
    assert check.capacity == approx(1200 * FYD * (500 - block / 2) / 1e6)


def test_shear_under_uniform_load_is_that_of_a_truss_with_flat_struts():
    check = entry(under_ec2(loaded(uniform={"G": 20, "Q": 15})), "beam.shear")
    assert check.demand == approx((1.35 * 20 + 1.5 * 15) * (3 - 0.5))
    assert check.capacity == approx(100 / 200 * 450 * FYD * 2.5 / 1e3)


def test_punching_is_on_a_rounded_perimeter_at_2d():
    footing = {"id": "F", "type": "footing", "lx": 3500, "ly": 3500, "h": 500, "d": 400, "column": {"b": 400, "h": 400}}
    footing |= {"fck": 30, "fy": 500, "cover": 75, "bars_x": "D22@150", "bars_y": "D22@150"}
    check = entry(under_ec2(footing | {"loads": {"G": {"P": 1000}, "Q": {"P": 400}}}), "footing.punching")
    perimeter, inside = 1600 + 4 * math.pi * 400, 400**2 + 1600 * 800 + math.pi * 800**2
    stress = 0.12 * (1 + math.sqrt(0.5)) * (100 * 387.1 / 150 / 400 * 30) ** (1 / 3)
    assert step(check, "bo") == approx(perimeter)
    assert check.demand == approx(1950 * (1 - inside / 3500**2))
    assert check.capacity == approx(stress * perimeter * 400 / 1e3)


def test_a_check_that_the_code_has_no_rule_for_is_not_checked():
    member = under_ec2(loaded(uniform={"G": 5}))
    assert (member.status, entry(member, "beam.cover").status) == ("incomplete", "not_checked")
    cited = {each.clause for check in member.checks for each in (check, *check.steps)}
    assert {clause.split()[0] for clause in cited if clause} == {"EN"}


@pytest.mark.parametrize(
    ("edition", "loads", "message"),
    [
        (EC2, "{G: 5, Qk: 2}", "unknown load case 'Qk': expected G, Q, Lr"),
        (EC2, "{G: 5, D: 2}", "'G' and 'D' are the same load case"),
        ("kds-2022", "{G: 5}", "unknown load case 'G': expected D, L"),
    ],
)
def test_a_wrong_case_is_an_error_with_its_line(tmp_path, edition, loads, message):
    path = tmp_path / "p.yaml"
    keys = "id: B\n    type: beam\n    size: 300x500\n    fck: 30\n    fy: 500\n    cover: 40\n    bottom: 3-D22"
    path.write_text(f"members:\n  - {keys}\n    span: 6 m\n    support: simple\n    uniform: {loads}\n", "utf-8")
    with pytest.raises(rcrules.InputError, match=f"line 11.*{message}"):
        rcrules.check(path, edition)


@pytest.mark.parametrize(
    ("names", "message"),
    [("{S: L}", "a load case already"), ("{G: Dead}", "not 'Dead'"), ("{G: D, Gk: D}", "D has the name 'G'")],
)
def test_an_edition_s_names_for_cases_must_be_free_and_mean_one(tmp_path, names, message):
    (path := tmp_path / "own.yaml").write_text(f"extends: kds-2022\ncase_names: {names}\n", "utf-8")
    with pytest.raises(rcrules.RuleError, match=f"line 2.*{message}"):
        rcrules.load_edition(path)
