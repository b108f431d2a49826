"""Every form of report, from one result."""

import csv
import io
import json
import shutil
import subprocess
from html.parser import HTMLParser
from pathlib import Path

import openpyxl
import pytest
import yaml
from building import beam, project
from markdown_it import MarkdownIt
from typer.testing import CliRunner

import rcrules
from rcrules.cli import app
from rcrules.reporting import FORMATS, Style, render

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.yaml"))
NAMES = ["<b>G1", "=1+2", "-1.4X+1.2D", "#G_2 *$x", '"] #panic() \\', "</script>|`{{7}}`"]
COMPLETE = {"span": 6000, "support": "simple"}


def awkward():
    """Each name is a member's id, a section, a combination and a waiver's reason."""
    members = [
        beam(id=name, **COMPLETE, sections={name: {"factored": [{"name": name, "M": 280}]}}, waive={"beam.cover": name})
        for name in NAMES
    ]
    return rcrules.check(project(*members, project=NAMES[0]))


@pytest.fixture(scope="module")
def result():
    return awkward()


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.text, self.ids, self.links, self.scripts = [], [], set(), 0
        self.feed(html.decode())

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        self.ids += [found["id"]] if "id" in found else []
        self.links |= {found["href"]} if tag == "a" else set()
        self.scripts += tag == "script"

    def handle_data(self, data):
        self.text.append(data.strip())


def test_names_stay_text_in_html(result):
    page = Page(render(result, "html", Style()))
    assert set(NAMES) <= set(page.text)
    assert page.scripts == 2


def test_names_stay_text_in_csv(result):
    data = render(result, "csv", Style())
    header, *rows = csv.reader(io.StringIO(data.decode("utf-8-sig")))
    assert data.startswith(b"\xef\xbb\xbf")
    assert ",".join(header) == "member,type,section,part,check,clause,status,ratio,demand,capacity,unit,combination"
    assert {row[0] for row in rows} == {f"'{name}" if name[0] in "=-" else name for name in NAMES}
    assert not [cell for row in rows for cell in (row[2], row[11]) if cell[:1] in ("=", "-")]


def test_names_stay_text_and_numbers_stay_numbers_in_xlsx(result):
    book = openpyxl.load_workbook(io.BytesIO(render(result, "xlsx", Style())))
    rows = list(book["Checks"].iter_rows(min_row=2))
    assert {(row[0].value, row[0].data_type) for row in rows} == {(name, "s") for name in NAMES}
    assert (rows[0][8].value, book["Checks"].auto_filter.ref) == (280, f"A1:S{len(rows) + 1}")


def test_names_stay_text_in_markdown(result):
    page = Page(MarkdownIt("commonmark").enable("table").render(render(result, "md", Style()).decode()).encode())
    assert set(NAMES) <= set(page.text)
    assert page.scripts == 0


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext")
def test_names_stay_text_in_pdf(result):
    pdf = render(result, "pdf", Style("ko", "summary"))
    text = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    assert all(name.replace(" ", "") in text.replace(" ", "") for name in (*NAMES, "검토 결과 요약"))


@pytest.mark.parametrize("form", FORMATS)
def test_two_runs_give_the_same_bytes(form):
    first, second = (rcrules.check(project(beam(id=NAMES[4], factored=[{"M": 280}]))) for _ in range(2))
    assert render(first, form, Style()) == render(second, form, Style())


@pytest.mark.parametrize(("path", "lang"), list(zip(EXAMPLES, ["en", "ko"] * len(EXAMPLES), strict=False)))
def test_each_example_passes_and_every_link_of_its_report_leads_somewhere(path, lang):
    checked = rcrules.check(path)
    page = Page(render(checked, "html", Style(lang)))
    assert checked.status == "pass"
    assert len(page.ids) == len(set(page.ids))
    assert len(page.links) > 100 and {link[1:] for link in page.links} <= set(page.ids)
    assert render(checked, "pdf", Style(lang)).startswith(b"%PDF")


@pytest.mark.parametrize("edition", ["kds-2022", "ksce-1969"])
def test_members_without_loads_still_render(edition):
    paths = [path for path in EXAMPLES if path.stem in ("office", "columns", "foundations", "slabs-and-walls")]
    members = [member for path in paths for member in yaml.safe_load(path.read_text("utf-8"))["members"][-2:]]
    bare = [{k: v for k, v in m.items() if k not in ("loads", "factored", "uniform")} for m in members]
    checked = rcrules.check(project(*bare, edition=edition, defaults={"fck": 24, "fy": 400, "cover": 40}))
    assert "NOT CHECKED" in Page(render(checked, "html", Style())).text


def test_a_summary_has_no_calculations(result):
    assert b"<math" not in render(result, "html", Style(detail="summary"))


def test_weak_evidence_is_named_beside_the_verdict():
    checked = rcrules.check(project(beam(**COMPLETE, factored=[{"M": 100, "V": 50}]), edition="kci-2012"))
    assert "PASS (unconfirmed rules)" in render(checked, "text", Style()).decode()
    assert "rho_min" in Page(render(checked, "html", Style(detail="summary"))).text


def test_a_user_s_template_extends_ours_and_cannot_run_code(result, tmp_path):
    template = tmp_path / "report.html.j2"
    template.write_text('{% extends "built-in/report.html.j2" %}{% block title_block %}Our office{% endblock %}')
    assert "Our office" in Page(render(result, "html", Style(detail="summary", templates=tmp_path))).text
    template.write_text("{{ name.__class__.__mro__ }}")
    with pytest.raises(rcrules.InputError, match="unsafe"):
        render(result, "html", Style(templates=tmp_path))


@pytest.mark.parametrize(("keys", "status"), [(COMPLETE, 0), (COMPLETE | {"cover": 20}, 1), ({}, 3)])
def test_exit_statuses(tmp_path, keys, status):
    (tmp_path / "p.json").write_text(json.dumps(project(beam(**keys, factored=[{"M": 100, "V": 50}]))))
    done = CliRunner().invoke(app, ["check", str(tmp_path / "p.json"), "--format", "json"])
    assert (done.exit_code, json.loads(done.stdout)["status"]) == (
        status,
        {0: "pass", 1: "fail", 3: "incomplete"}[status],
    )
