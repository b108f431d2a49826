import csv
import io
import json
import re
from pathlib import Path

import pytest
from building import beam, project

import rcrules

# Vc = √27/6 · 400 · 539.4 = 186.85 kN and Vs = 142.7 · 400 · 539.4/200 = 153.9 kN: φVn is 255.6 kN, or 238.5 at 0.70.
SHEARED = project(
    beam(span="6 m", support="simple", factored=[{"M": 100, "V": 250}]), options={"shear_method": "simple"}
)
PHI = "quantities:\n  phi_shear: {formula: '0.70', clause: Office 3.2}\n"
COLUMN = {"id": "C1", "type": "column", "size": "500x500", "fck": 27, "fy": 400, "cover": 40, "bars": "12-4-D22"}


def change_of(comparison, check):
    return next(change for change in comparison.changes if change.check == check)


def causes(change):
    return {cause.name: (cause.kind, cause.before, cause.after) for cause in change.causes}


def test_a_changed_verdict_comes_first_with_its_one_cause(rule_file):
    first = rcrules.compare(SHEARED, ["kds-2022", rule_file(PHI)]).changes[0]
    assert (first.check, first.before.status, first.after.status) == ("beam.shear", "pass", "fail")
    assert causes(first) == {"phi_shear": ("rule", 0.75, 0.70)}
    assert first.causes[0].clause_after == "Office 3.2"
    assert first.summary == "φv 0.75 → 0.7, so φVn 255.6 → 238.5 kN"


def test_causes_are_followed_through_the_section_solver():
    heavy = beam(bottom="6+3-D25", top=None, factored=[{"M": 500}])
    change = change_of(rcrules.compare(project(heavy), ["kci-2012", "kds-2022"]), "beam.flexure")
    assert causes(change) == {"eps_cu": ("rule", 0.003, 0.0033), "beta1": ("rule", 0.85, 0.8)}
    assert "εcu 0.003 → 0.0033" in change.summary
    assert ", so φ 0." in change.summary


def test_a_load_combination_is_a_cause(rule_file):
    loaded = project(beam(loads={"D": {"M": 50}, "L": {"M": 50}}))
    office = rule_file("combinations:\n  old: 1.4*D + 1.7*L")
    change = change_of(rcrules.compare(loaded, ["kds-2022", office]), "beam.flexure")
    assert causes(change) == {"combination": ("combination", "1.2D + 1.6L", "1.4D + 1.7L")}
    assert change.summary.endswith("so Mu 140 → 155 kN*m")


def test_a_rule_that_is_only_rewritten_or_does_not_govern_is_no_cause(rule_file):
    def office(name, low, high, limit):
        rules = f"quantities:\n  low: {low}\n  high: {high}\n  limit: {{unit: mm, formula: '{limit}'}}\n"
        return rule_file(rules + "checks:\n  beam.width: {require: b >= limit}", name)

    editions = [office("a", 2, 8, "100*min(low, high)*mm"), office("b", 3, 9, "min(high, low)*m/10")]
    assert causes(change_of(rcrules.compare(SHEARED, editions), "beam.width")) == {"low": ("rule", 2, 3)}


def test_checks_that_are_new_replaced_or_unknown(rule_file):
    office = rule_file("checks:\n  beam.width: {require: b >= 500*mm}\n  beam.flexure: {require: Mu <= phiMn/2}")
    comparison = rcrules.compare(SHEARED, ["kds-2022", office])
    new = comparison.changes[0]
    assert (new.check, new.before, new.verdict_changed) == ("beam.width", None, True)
    assert causes(change_of(comparison, "beam.flexure")) == {"beam.flexure": ("check", "Mu <= phiMn", "Mu <= phiMn/2")}
    unknown = change_of(rcrules.compare(SHEARED, ["kds-2022", rule_file("new_code: true", "other")]), "beam.shear")
    assert unknown.summary == "this edition's own rule is not known (other)"


def test_an_option_can_be_varied():
    comparison = rcrules.compare(SHEARED, options={"stress_block": ["rectangular", "parabolic"]})
    assert comparison.labels == ["stress_block=rectangular", "stress_block=parabolic"]
    assert causes(change_of(comparison, "beam.flexure")) == {"stress_block": ("option", "rectangular", "parabolic")}


def test_an_edition_does_not_differ_from_itself():
    comparison = rcrules.compare(SHEARED, ["kds-2022", "kds-2022"])
    assert (comparison.changes, comparison.labels) == ([], ["kds-2022", "kds-2022 (2)"])


def test_one_edition_is_not_a_comparison():
    with pytest.raises(rcrules.InputError, match="two or more"):
        rcrules.compare(SHEARED, "kds-2022")


def test_every_format(run, rule_file):
    name = "=<i>B1"
    Path("p.json").write_text(json.dumps(SHEARED | {"members": [SHEARED["members"][0] | {"id": name}]}))
    words = ("compare", "p.json", "--edition", "kds-2022", "--edition", rule_file(PHI))
    found = json.loads(run(*words, "--format", "json").stdout)
    assert found["results"][0] == rcrules.check("p.json").to_dict()
    assert (found["format"], found["results"][1]["edition"]) == (1, "office")
    assert found["changes"][0]["causes"][0]["name"] == "phi_shear"
    row = next(csv.DictReader(io.StringIO(run(*words, "--format", "csv").stdout.lstrip("\ufeff"))))
    assert (row["member"], row["kds-2022 status"], row["office status"]) == (f"'{name}", "pass", "fail")
    assert "φv 0.75 → 0.7. 따라서" in run(*words, "--lang", "ko").stdout
    run(*words, "-o", "c.html")
    page = Path("c.html").read_text(encoding="utf-8")
    assert name not in page
    assert "=&lt;i&gt;B1" in page
    with pytest.raises(rcrules.InputError, match="input file"):
        run(*words, "-o", "p.json")


def test_a_change_of_method_is_a_cause():
    comparison = rcrules.compare(SHEARED, options={"shear_method": ["simple", "detailed"]})
    change = change_of(comparison, "beam.shear")
    first, second = (
        rcrules.load_edition("kds-2022").options["shear_method"].methods[m] for m in ("simple", "detailed")
    )
    assert change.summary.startswith(f"method: {first.en} → {second.en}")
    assert f"적용 방법: {first.ko} → {second.ko}" in comparison.render("text", lang="ko").decode()


@pytest.fixture(scope="module")
def office_comparison(tmp_path_factory):
    """φ falls from 0.75 to 0.70, so each ratio of shear rises by a 14th of itself."""
    office = tmp_path_factory.mktemp("rules") / "office.yaml"
    office.write_text(f"extends: kds-2022\n{PHI}")
    shears = {"=#B1 [": 250, "B2": 100, "B3": 220, "B4": 150, "B5": 200}
    members = [SHEARED["members"][0] | {"id": name, "factored": [{"M": 100, "V": v}]} for name, v in shears.items()]
    return rcrules.compare(SHEARED | {"members": members, "lang": "ko"}, ["kds-2022", office])


def test_changed_verdicts_lead_then_the_largest_changes_and_the_rest_is_folded(office_comparison):
    text = office_comparison.render("text", lang="en").decode()
    assert re.findall(r"^(.*): Shear strength$", text, re.MULTILINE) == ["=#B1 [", "B3", "B5", "B4"]
    assert f"(+{220 / 255.6 / 14:.3f})" in text
    shown, _, folded = office_comparison.render("html", lang="en").decode().partition("<details>")
    assert "Flexural strength" in folded and "Flexural strength" not in shown


def test_the_workbook_holds_every_check_as_numbers(office_comparison):
    openpyxl = pytest.importorskip("openpyxl")
    sheet = openpyxl.load_workbook(io.BytesIO(office_comparison.render("xlsx"))).worksheets[0]
    first = dict(zip((cell.value for cell in sheet[1]), sheet[2], strict=True))
    assert (first["부재"].value, first["부재"].data_type, first["office\n판정"].value) == ("=#B1 [", "s", "부적합")
    assert first["office\n검토비 변화"].value == pytest.approx(250 / 238.5 - 250 / 255.6, abs=5e-4)
    assert first["office\n원인"].value.startswith("φv 0.75 → 0.7")
    assert sheet.max_row - 1 == sum(len(member.checks) for member in office_comparison.results[0].members)


def test_the_pdf_leads_with_the_changed_verdict(office_comparison):
    pytest.importorskip("typst")
    text = pytest.importorskip("pypdf").PdfReader(io.BytesIO(office_comparison.render("pdf"))).pages[0].extract_text()
    assert text.index("=#B1 [") < text.index("0.75 → 0.7") < text.index("B3")


def test_a_notebook_shows_the_curves_of_a_column_on_one_chart():
    column = COLUMN | {"ties": "D10@200", "length": "3 m", "braced": True, "factored": [{"P": 1500, "Mx": 200}]}
    page = rcrules.compare(project(column), ["kds-2022", "kds-2022-material"])._repr_html_()
    (chart,) = page.split("<svg")[1:]
    assert ">kds-2022<" in chart.partition("</svg>")[0]
    assert ">kds-2022-material<" in chart.partition("</svg>")[0]
