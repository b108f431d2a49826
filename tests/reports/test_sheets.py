"""The calculation sheets of a project, and the pages before them."""

import base64
import io
import re
from pathlib import Path
from typing import Literal, get_args, get_origin

import openpyxl
import pytest
import yaml
from building import beam, project
from pydantic import BaseModel
from pypdf import PdfReader

import rcrules
from rcrules.audit.verify import verify
from rcrules.members import MEMBER_TYPES
from rcrules.reporting import pdf_report
from rcrules.reporting.calculation.fragment import sheet_html
from rcrules.reporting.words import words_of

ROOT = Path(__file__).parents[2]
EXAMPLES = sorted((ROOT / "examples").glob("*.yaml"))
PIXEL = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
)
SPANNED = {"span": 6000, "support": "simple"}
OWN_RULES = {
    "id": "ours",
    "title": "Our rules",
    "extends": "kds-2022",
    "quantities": {"phi_shear": {"formula": "0.70", "clause": "Office 3.2", "replaces": True}},
    "checks": {"beam.least_width": {"title": "Least width", "clause": "Office 4.1", "require": "b >= h/2 + 20*mm"}},
    "remove": ["beam.aggregate"],
}


def loaded(name, moment=100, **keys):
    return beam(id=name, **SPANNED | keys, factored=[{"M": moment, "V": 50}])


def sheet_of(markdown, name):
    return re.search(rf"^## {name}: .*?(?=^## )", markdown, re.S | re.M)[0]


@pytest.fixture(scope="module")
def building(tmp_path_factory):
    folder = tmp_path_factory.mktemp("building")
    members = [
        loaded("G1", storey="10F"),
        loaded("G2", 280, storey="2F"),
        loaded("G3", storey="B1", waive={"beam.cover": "precast `unit`"}),
        beam(id="G4", storey="2F", factored=[{"M": 100, "V": 50}]),
    ]
    office = {"name": "Han & Partners", "logo": "logo.png", "signatures": ["Designer", "Reviewer", "Approver"]}
    (folder / "logo.png").write_bytes(PIXEL)
    (folder / "p.yaml").write_text(yaml.safe_dump(project(*members, office=office)), "utf-8")
    return rcrules.check(folder / "p.yaml")


@pytest.fixture(scope="module")
def bound(building):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pdf_report, "_CHUNK", 3)
        return PdfReader(io.BytesIO(building.render("pdf")))


def test_the_cover_has_the_office_its_logo_and_its_blanks(bound):
    text = bound.pages[0].extract_text()
    assert all(words in text for words in ("Han & Partners", "Designer", "Reviewer", "Approver"))
    assert bound.pages[0]["/Resources"]["/XObject"]


def test_chunks_are_bound_by_storey_with_page_numbers_bookmarks_and_links(bound):
    def marks(items):
        for item in items:
            yield from (
                marks(item) if isinstance(item, list) else [(item.title, bound.get_destination_page_number(item))]
            )

    found, total = list(marks(bound.outline)), len(bound.pages)
    assert [title for title, _ in found[-8:]] == ["Beam", "B1", "G3", "2F", "G2", "G4", "10F", "G1"]
    starts = {title: page for title, page in found if title in ("G1", "G2", "G3", "G4")}
    for name, page in starts.items():
        text = bound.pages[page].extract_text()
        assert re.search(rf"^{name}\b", text, re.M) and f"{page + 1} / {total}" in text
        assert re.search(rf"^{name} .* {page + 1}$", bound.pages[1].extract_text(), re.M)
    assert starts["G1"] == total - 1
    targets = {bound.get_page_number(link.get_object()["/Dest"][0].get_object()) for link in bound.pages[1]["/Annots"]}
    assert set(starts.values()) <= targets


def test_the_summary_leads_with_the_storey_that_fails(building):
    rows = re.findall(r"^\| Beam (\w+) \| (\d) \|", building.render("md").decode(), re.M)
    assert rows == [("2F", "2"), ("B1", "1"), ("10F", "1")]


def test_what_fails_or_lacks_an_input_is_worked_out_with_what_to_do(building):
    report = building.render("md").decode()
    assert re.search(
        r"`M_u = 280 kN·m > φM_n = [\d.]+ kN·m`.*FAIL.*\n- What would pass: Bottom\\: ", sheet_of(report, "G2")
    )
    assert re.search(r"Least depth .*NOT CHECKED\*\* `span` is not given", sheet_of(report, "G4"))
    assert r"**WAIVED** precast \`unit\`" in sheet_of(report, "G3")


def test_a_report_with_a_logo_verifies(building, tmp_path):
    building.write(tmp_path / "r.html")
    assert verify(tmp_path / "r.html").differences == []


def test_a_logo_must_be_an_image(tmp_path):
    (tmp_path / "logo.png").write_text("not an image")
    with pytest.raises(rcrules.InputError, match="PNG or JPEG"):
        rcrules.check(project(beam(), office={"logo": str(tmp_path / "logo.png")}))


def test_one_sheet_is_a_fragment_of_html(building):
    html = sheet_html(building, "G2", "ko")
    assert html.strip().startswith("<article") and html.count("<article") == 1
    assert "부적합" in html and "<svg" in html and "href" not in html


def test_a_storey_comes_from_the_schedule_or_the_model(tmp_path):
    (tmp_path / "s.csv").write_text("id,type,storey,b,h,fck,fy,cover,bottom\nG1,beam,3F,300,500,24,400,40,3-D22\n")
    assert "## G1: Beam 300 × 500 mm 3F" in rcrules.check(tmp_path / "s.csv", "kds-2022").render("md").decode()
    modelled = rcrules.load_project(ROOT / "examples" / "building" / "project.yaml")
    assert {member.id: member.storey for member in modelled.members}["2G1"] == "2F"


def test_a_user_s_rules_are_on_the_sheet_and_every_form_lists_what_they_replace(tmp_path):
    (tmp_path / "ours.yaml").write_text(yaml.safe_dump(OWN_RULES))
    result = rcrules.check(project(loaded("G1", b=300, h=600)), tmp_path / "ours.yaml")
    sheet = sheet_of(result.render("md").decode(), "G1")
    assert "`b = 300 mm < h/2 + 20 = 600/2 + 20 = 320 mm`" in sheet
    assert re.search(r"`φ_v = 0.7` [^;]*Office 3.2", sheet)
    texts = [result.render(form, detail="summary").decode() for form in ("text", "md", "html")]
    texts.append(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(result.render("pdf"))).pages[:-1]))
    texts.append(str(list(openpyxl.load_workbook(io.BytesIO(result.render("xlsx")))["Replaced rules"].values)))
    assert all("removed by ours" in text and re.search("replaced by .*Office 3.2", text) for text in (*texts, sheet))


def test_templates_that_know_no_sheets_get_every_step(building, tmp_path):
    (tmp_path / "report.md.j2").write_text(
        "{% for line, sheet in sheets %}{{ line.id }}{{ sheet.checks[0].entry.id }} {% endfor %}"
    )
    assert building.render("md", templates=tmp_path).decode().startswith("G1beam.flexure G2beam.flexure")
    (tmp_path / "report.typ.j2").write_text(
        '{% extends "built-in/report.typ.j2" %}{% block title_block %}#bold[Ours]{% endblock %}'
    )
    pages = PdfReader(io.BytesIO(building.render("pdf", templates=tmp_path))).pages
    assert pages[0].extract_text().startswith("Ours") and "Detailing and limits" in pages[-1].extract_text()


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_korean_sheet_has_no_english_and_no_names_of_the_program(path):
    result = rcrules.check(path)
    report = result.render("md", lang="ko").decode()
    for member in result.members:
        prose = re.sub(r"`[^`]* [=≤≥<>] [^`]*`", "", sheet_of(report, member.id))
        assert (member.id, re.findall(r"`.*?`|\b[A-Za-z][a-z]{3,}\b|\w+\\_\w+", prose)) == (member.id, [])


def keys_of(model, parent=""):
    def parts(annotation):
        yield annotation
        for each in get_args(annotation):
            yield from parts(each)

    for key, field in model.model_fields.items():
        every = list(parts(field.annotation))
        yield parent + key, [word for each in every if get_origin(each) is Literal for word in get_args(each)]
        for inner in (each for each in every if isinstance(each, type) and issubclass(each, BaseModel)):
            yield from keys_of(inner, f"{parent}{key}.")


@pytest.mark.parametrize("name", MEMBER_TYPES)
def test_every_key_and_choice_has_words(name):
    words, bare = words_of(name, "ko"), []
    for path, choices in keys_of(MEMBER_TYPES[name].model):
        key = path.rpartition(".")[2]
        bare += [path] * (not {path, key, f"*.{key}"} & set(words.keys))
        bare += [(path, word) for word in choices if str(word)[1:].islower() and words.choice(path, word) == word]
    assert bare == []


def test_a_key_without_words_is_printed_as_written():
    words = words_of("beam", "ko")
    assert (words.key("camber"), words.choice("camber", "High"), words.part("web")) == ("camber", "High", "web")


def test_a_long_list_continues_after_the_sheets(building, monkeypatch):
    monkeypatch.setattr(pdf_report, "_MOST_ROWS", 3)
    reader = PdfReader(io.BytesIO(building.render("pdf")))
    last = reader.pages[-1].extract_text()
    page = int(re.search(r"^G3 Beam B1 PASS .* (\d+)$", last, re.M)[1])
    assert re.search(r"^G3\b", reader.pages[page - 1].extract_text(), re.M)
    assert reader.outline[-1].title == "Summary (4–4)"
