"""From dropped files to a revised project that the command line reads the same."""

import html
import io
import json
import re
import zipfile

import pytest
import xlsxwriter
from building import beam, project
from page_client import BUILDING, Page, on_the_command_line, part

import rcrules
from rcrules.audit.verify import verify
from rcrules.members import MEMBER_TYPES
from rcrules.suggestions import suggest
from rcrules.web.plain import as_text, from_text
from rcrules.web.starters import setup_of

HEADER = "id,type,b,h,fck,fy,cover,span,support,top,bottom,stirrups\n"
SCHEDULE = HEADER + "".join(f"G{n},beam,400,600,27,400,40,6000,simple,3-D22,4-D22,2-D10@200\n" for n in (1, 2))
# 4-D22 at d = 539 gives φMn = 0.85 × 1548 × 400 × (539 − 34) = 266 kN·m, and the top bars add little.
FORCES = "member,combination,M,V\nG1,LCB1,150,90\nG2,LCB1,300,90\n"


@pytest.fixture
def page():
    page = Page()
    page.drop("beams.csv", SCHEDULE)
    page.drop("forces.csv", FORCES)
    page.choose("kds-2022", "edition")
    return page


def entries(result):
    return [{**check.to_dict(steps=False), "suggestion": ""} for member in result.members for check in member.checks]


def assert_same_on_the_command_line(page, folder, space="project"):
    theirs, ours = on_the_command_line(page.save_project(folder, space)), page.result(space)
    suggest(ours)
    assert {key: theirs[key] for key in ours.to_dict()} == json.loads(json.dumps(ours.to_dict()))
    return theirs


def test_no_edition_is_taken_for_granted():
    page = Page()
    page.drop("beams.csv", SCHEDULE)
    assert "Choose the edition" in part(page.get("results"), "problems")


def test_failures_come_first_and_what_would_pass_is_an_edit_that_passes(page):
    assert list(page.verdicts().items()) == [("G2", "fail"), ("G1", "pass")]
    advice = re.search(r'<div id="advice">.*?data-edits="([^"]*)"', page.get("member", id="G2", whole="").text, re.S)
    edits = json.loads(html.unescape(advice[1]))
    assert edits == [[["bottom"], "5-D22"]]
    assert part(page.post("edit", id="G2", edits=edits), "verdict").startswith("PASS")
    assert "4-D22 → 5-D22" in part(page.get("results"), "changes")
    page.post("undo", number=0)
    assert page.verdicts()["G2"] == "fail"


def test_a_bad_edit_is_refused_whole(page):
    answer = page.edit("G2", bottom="6-D22", h="7")
    assert (answer.status_code, "not plausible" in part(answer, "refusal")) == (422, True)
    assert part(page.get("download"), "changes") == ""


def test_a_change_is_set_aside_when_the_schedule_changes_its_member(page):
    page.edit("G2", bottom="5-D22")
    page.edit("G1", bottom="2-D16")
    page.drop("beams.csv", SCHEDULE.replace("G2,beam,400,600", "G2,beam,400,550"))
    assert page.verdicts() == {"G1": "fail", "G2": "fail"}
    assert page.result().member("G2").member.written["bottom"] == "4-D22"
    assert part(page.get("results"), "changes").count("Not applied") == 1


def test_an_error_names_the_users_own_line_after_a_choice(page):
    page.drop("beams.csv", SCHEDULE.replace("G2,beam,400", "G2,beam,4"))
    assert re.search(r"beams.csv, line 3.*G2, b: 4 mm is not plausible", part(page.get(""), "problems"))
    page.drop("p.yaml", "# one\n# two\nmembers:\n\n  - id: B7\n    type: beam\n\n    hh: 1\n")
    assert "p.yaml, line 8, member B7, hh" in part(page.get(""), "problems")


def test_input_errors_are_in_the_pages_language(page):
    page.post("language", lang="ko")
    page.drop("beams.csv", SCHEDULE.replace("G2,beam,400", "G2,beam,4"))
    page.drop("p.json", {"edition": "kds-2022", "forces": "absent.csv"})
    said = part(page.get(""), "problems")
    assert ("부재 G2" in said, "plausible" in said, "absent.csv: 올린 파일 중에 없습니다" in said) == (
        True,
        False,
        True,
    )


def test_the_page_asks_for_units_and_load_names(page):
    rows = "".join(
        f"{e},ULS-A,{at},0,0,9,0,{m},0\n" for e in ("G1", "G2") for at, m in (("I", 0), ("2/4", 40), ("J", 0))
    )
    page.drop("forces.csv", "Elem,Load,Part,Axial,Shear-y,Shear-z,Torsion,Moment-y,Moment-z\n" + rows)
    assert "states no units" in part(page.get(""), "problems")
    page.choose("tf,m", "file", "forces.csv", "units")
    assert part(page.get(""), "problems") == "What must be put right Say what each marked load is."
    page.choose("factored", "load_names", "ULS-A")
    moments = [check.demand for check in page.result().member("G1").checks if check.id == "beam.flexure"]
    assert max(filter(None, moments)) == pytest.approx(40 * 9.80665)


def test_the_downloaded_reports_hold_the_change_and_the_html_verifies(page, tmp_path):
    page.edit("G2", bottom="5-D22")
    page.choose("C", "seismic", "category")
    (tmp_path / "report.html").write_bytes(page.get("download/html").data)
    found = verify(tmp_path / "report.html")
    assert (found.differences, found.result.status, found.result.source.header.seismic.category) == ([], "pass", "C")
    assert zipfile.is_zipfile(io.BytesIO(page.get("download/xlsx").data))


def test_a_workbook_may_hold_the_schedule_and_the_forces():
    page, data = Page(), io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        for text in (SCHEDULE, FORCES):
            sheet = book.add_worksheet()
            for number, line in enumerate(text.splitlines()):
                sheet.write_row(number, 0, line.split(","))
    page.drop("job.xlsx", data.getvalue())
    page.choose("kds-2022", "edition")
    assert page.verdicts() == {"G2": "fail", "G1": "pass"}


def test_another_project_does_not_inherit_the_tables_of_the_last(page):
    page.drop("first.json", {"schedules": "beams.csv", "forces": "forces.csv"})
    page.drop("second.json", {"edition": "kds-2022", "schedules": "beams.csv"})
    assert page.verdicts() == {"G1": "incomplete", "G2": "incomplete"}


def test_a_schedule_with_force_tables_and_a_model_gives_the_same_on_the_command_line(tmp_path):
    page = Page()
    for name in ("reactions.csv", "model.mgt", "schedule.csv", "forces.csv"):
        page.drop(name, (BUILDING / name).read_bytes())
    page.choose("kds-2022-building", "edition")
    page.choose("Lr", "load_names", "RLL")
    for key, value in {"fck": "27", "cover": "40", "footing": "{cover: 75, allowable_bearing: 200}"}.items():
        page.choose(value, "defaults", key)
    assert page.edit("1C1", size="600x600").status_code == 200
    assert page.edit("2G2", sections__단부__top="4-SHD22").status_code == 200
    theirs = assert_same_on_the_command_line(page, tmp_path)
    assert any(each.startswith("1C1, 2G2: checked as revised") for each in theirs["warnings"])
    assert (tmp_path / "schedule.csv").read_bytes() == (BUILDING / "schedule.csv").read_bytes()


def test_a_project_on_disk_with_its_own_edition_is_revised_and_left_alone(tmp_path):
    (tmp_path / "office").mkdir()
    (tmp_path / "out").mkdir()
    (tmp_path / "office/own.yaml").write_text("extends: kds-2022\n")
    written = json.dumps(project(beam(factored=[{"M": 100, "V": 50}]), edition="office/own.yaml"))
    (tmp_path / "job.json").write_text(written)
    page = Page(setup_of(tmp_path / "job.json"))
    page.edit("B1", h="650", note="no: 010 #1", flange__thickness="150", flange__width="1200")
    assert assert_same_on_the_command_line(page, tmp_path / "out")["edition"] == "own"
    assert rcrules.load_project(tmp_path / "out/job-revised.yaml").raw["B1"].data["note"] == "no: 010 #1"
    assert (tmp_path / "job.json").read_text() == written


def test_a_preview_agrees_with_the_whole_reading():
    page = Page()
    page.post("example")
    space = page.app.extensions["rcrules"].spaces["project"]
    quick = space.edit("2G1", [(("sections", "단부", "top"), "2-SHD22"), (("fck",), "30")])
    whole = space.member("2G1", may_preview=False)
    assert (quick.is_preview, whole.is_preview, whole.result.status) == (True, False, "fail")
    assert entries(quick.result) == entries(whole.result)
    assert set(quick.result.members[0].assumptions) == set(whole.result.members[0].assumptions)
    assert not space.edit("2G1", [(("span",), "7000")]).is_preview


def test_typed_forces_replace_the_members_own(tmp_path):
    page, blank = Page(), [""] * (len(MEMBER_TYPES["beam"].components) - 3)
    rows = [
        ["loads", "D", "", "100", "40", *blank],
        ["loads", "L", "", "50", "20", *blank],
        ["service", "", "", "", "", *blank],
    ]
    edits = [[["sections", "mid", "*forces"], rows], [["sections", "end"], ""], [["id"], "B9"]]
    assert page.post("edit", "beam", id="", edits=edits).status_code == 200
    member = assert_same_on_the_command_line(page, tmp_path, "beam")["members"][0]
    moments = {(c["section"], c["demand"]) for c in member["checks"] if c["id"] == "beam.flexure" and c["demand"]}
    assert (member["id"], moments) == ("B9", {("mid", 1.2 * 100 + 1.6 * 50)})


@pytest.mark.parametrize("name", MEMBER_TYPES)
def test_each_type_has_a_form_with_all_its_keys_and_a_drawing(name):
    text = Page(lang="ko").get("member", name).text
    paths = [json.loads(html.unescape(each)) for each in re.findall(r'data-path="([^"]*)"', text)]
    keys = {info.alias or key for key, info in MEMBER_TYPES[name].model.model_fields.items()}
    assert keys <= {path[0] for path in paths}
    assert "<svg" in text


def test_a_form_offers_the_options_and_waivers_that_bear_on_its_type():
    page = Page()
    offered = set(re.findall(r'title="((?:options|waive)\.\w+)"', page.get("member", "column").text))
    assert {"options.stress_block", "waive.durability"} <= offered
    assert "options.punching_steel" not in offered
    assert page.edit("", "column", waive__durability="by others").status_code == 200
    assert "waived" in page.result("column").members[0].statuses


@pytest.mark.parametrize("value", ["#3@16", ["4-#8", "2-D22"], {"bars": "4-D22", "depth": "540"}, [["-1.5", "0"]]])
def test_a_field_reads_back_what_it_shows(value):
    assert from_text(as_text(value), ("top",)) == value
