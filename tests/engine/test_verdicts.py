"""Statuses, waivers and the safeguards against a silent pass."""

import pytest
from building import beam, checked, entry, project, refusal

import rcrules

COMPLETE = beam(span=6000, support="simple", factored=[{"M": 200, "V": 100}])


@pytest.fixture
def edition(tmp_path):
    def write(text):
        (tmp_path / "office.yaml").write_text("extends: kds-2022\n" + text, encoding="utf-8")
        return str(tmp_path / "office.yaml")

    return write


def test_a_failure_outranks_an_unchecked_member():
    failing, unloaded = COMPLETE | {"id": "F", "cover": 20}, beam(id="U")
    statuses = [
        rcrules.check(project(*members)).status for members in ([COMPLETE], [COMPLETE, unloaded], [failing, unloaded])
    ]
    assert statuses == ["pass", "incomplete", "fail"]


def test_a_waiver_keeps_the_numbers_and_its_reason():
    result = checked(COMPLETE | {"cover": 30, "waive": {"beam.cover": "precast unit"}})
    check = entry(result, "beam.cover")
    assert (result.status, check.status, check.reason, check.demand) == ("pass", "waived", "precast unit", 40)


def test_misspelt_waivers_and_options_are_refused():
    assert "did you mean 'beam.cover'" in refusal(COMPLETE | {"waive": {"beam.covr": "why"}})
    assert "did you mean 'parabolic'" in refusal(COMPLETE, options={"stress_block": "parabola"})


def test_a_value_on_its_limit_passes_in_any_unit():
    assert entry(checked(COMPLETE | {"cover": "1.5748031496063 in"}), "beam.cover").status == "pass"


@pytest.mark.parametrize("requirement", ["sqrt(-b/mm) <= 1", "b <= h/(fy - fy)*MPa"])
def test_a_formula_without_a_finite_value_never_passes(edition, requirement):
    path = edition(f"checks:\n  beam.odd: {{require: '{requirement}'}}")
    assert entry(checked(COMPLETE, edition=path), "beam.odd").status == "not_checked"


def test_an_advisory_failure_leaves_the_verdict(edition):
    result = checked(COMPLETE, edition=edition("checks:\n  beam.wide: {require: b >= 1*m, advisory: true}"))
    assert (result.status, entry(result, "beam.wide").status) == ("pass", "fail")


def test_a_force_that_no_check_reads_is_reported(edition):
    result = checked(
        COMPLETE | {"factored": [{"M": 200, "V": 9, "My": 5}]}, edition=edition("remove: [beam.minor_axis]")
    )
    assert (result.status, entry(result, "beam.unused_load").reason[-2:]) == ("incomplete", "My")


def test_a_load_case_that_no_combination_takes_is_reported(edition):
    member = beam(span=6000, support="simple", loads={"D": {"M": 10}, "E": {"M": 500}})
    assert "takes E" in entry(checked(member, edition=edition("remove: [U5, U8]")), "beam.unused_load").reason


def test_an_edition_with_no_rule_for_a_member_does_not_pass_it(tmp_path):
    (tmp_path / "empty.yaml").write_text("id: empty")
    assert checked(COMPLETE, edition=str(tmp_path / "empty.yaml")).status == "incomplete"


def test_a_new_code_neither_passes_on_nor_cites_inherited_rules(edition):
    result = checked(COMPLETE, edition=edition("new_code: true"))
    assert not [check.id for check in result.checks if check.status == "pass" or "KDS" in check.clause]


def test_an_office_rule_overrides_a_quantity(edition):
    office = checked(COMPLETE, edition=edition('quantities:\n  phi_shear: {formula: "0.70", clause: Office 3.2}'))
    ratio = entry(office, "beam.shear").capacity / entry(checked(COMPLETE), "beam.shear").capacity
    assert ratio == pytest.approx(0.70 / 0.75)
    assert entry(office, "beam.shear").evidence == "unconfirmed"


def test_waiving_service_frees_a_beam_without_a_span_but_hides_no_deep_beam():
    spanless = beam(factored=[{"M": 200, "V": 100}])
    assert rcrules.check(project(spanless)).missing[0].message == "give `span` for 1 beam"
    waived = spanless | {"waive": {"service": "checked in the analysis program"}}
    assert checked(waived).status == "pass"
    assert entry(checked(waived | {"span": 1500, "support": "simple"}), "beam.deep_beam").status == "not_checked"
