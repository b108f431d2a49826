"""A schedule gives the result of the same members in a project file, however it is laid out and saved."""

import datetime

import openpyxl
import pytest
from building import beam, entry, project

import rcrules
from rcrules.inputs.starters import write_starter

COMMON = {"fck": 27, "fy": 400, "cover": 40}
END = {"top": "5-D22", "bottom": "3-D22", "stirrups": "2-D10@125", "factored": [{"name": "U1", "M": -250.5, "V": 180}]}
MID = {"top": "3-D22", "bottom": "4-D22", "stirrups": "2-D10@250", "factored": [{"name": "U1", "M": 200, "V": 40}]}
G1 = {"id": "G1", "type": "beam", "b": 400, "h": 600, "span": 7200, **COMMON, "sections": {"end": END, "mid": MID}}
PLAIN = """\
id,type,section,b,h,span,fck,fy,cover,top,bottom,stirrups,combination,M,V
G1,beam,end,400,600,7200,27,400,40,5-D22,3-D22,2-D10@125,U1,-250.5,180
G1,beam,mid,400,600,7200,27,400,40,3-D22,4-D22,2-D10@250,U1,200,40
"""
KOREAN = """\
3층 보 일람표

부 호,위치,크기,경간(m),콘크리트,철근강도,피복 (cm),상부근,하부근,늑근,하중조합,Mu (kN·m),Vu (kN),비고
G1,단부,400×600,7.2,C27,SD400,4,5-HD22,3EA-HD22,HD10 @125,U1,-250.5,180,전이보
,중앙부,,,,,,HD22-3,4-hd22,2-HD10-250,U1,200,40,
"""
WIDE = """\
Mark,B,D,span,fck,fy,cover,END,,,,,MID,,,,
,,,,,,,Top,Bottom,Stirrup,Mu,Vu,Top,Bottom,Stirrup,Mu,Vu
G1,400,600,7.2 m,27,400,40,5-D22,3-D22,2-D10@125,-250.5,180,3-D22,4-D22,2-D10@250,200,40
"""
UNITS_ROW = PLAIN.replace("\nG1", "\n,,,mm,mm,m,MPa,MPa,mm,,,,,kN*m,kN\nG1", 1).replace("7200", "7.2")
ACROSS = "".join(",".join(cells) + "\n" for cells in zip(*(line.split(",") for line in PLAIN.split()), strict=True))


def numbers(result):
    return [[(c.id, c.part, c.status, c.demand, c.capacity) for c in member.checks] for member in result.members]


@pytest.fixture(scope="module")
def expected():
    return numbers(rcrules.check(project(G1)))


@pytest.fixture
def check(tmp_path):
    def run(text, encoding="utf-8", name="schedule.csv"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return rcrules.check(tmp_path / name, edition="kds-2022")

    return run


@pytest.fixture
def refused(check):
    def run(text):
        with pytest.raises(rcrules.InputError) as caught:
            check(text)
        return str(caught.value)

    return run


def save(path, sheets, merges=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for line in text.splitlines():
            sheet.append([float(c) if c.lstrip("-").replace(".", "").isdigit() else c or None for c in line.split(",")])
    for area in merges:
        book.worksheets[0].merge_cells(area)
    book.save(path)
    return book


@pytest.mark.parametrize(
    "text",
    [
        PLAIN,
        KOREAN,
        WIDE,
        UNITS_ROW,
        ACROSS,
        PLAIN.replace(",", "\t"),
        PLAIN.replace(",", ";").replace(".5", ",5"),
        PLAIN.replace(",", " , ").replace("\n", "\r\n,,,\r\n"),
        PLAIN.replace("7200", '"7,200"'),
        PLAIN + "Bars are SD400 throughout\n",
    ],
)
def test_layouts_give_one_result(check, expected, text):
    assert numbers(check(text)) == expected


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp949", "utf-16"])
def test_encodings_give_one_result(check, expected, encoding):
    assert numbers(check(KOREAN, encoding)) == expected


def test_workbook_with_merged_cells_and_a_cover_sheet(tmp_path, expected):
    merges = [f"{letter}1:{letter}2" for letter in "ABCDEFG"] + ["H1:L1", "M1:Q1"]
    save(tmp_path / "s.xlsx", {"보": WIDE, "표지": "Office block"}, merges)
    result = rcrules.check(tmp_path / "s.xlsx", edition="kds-2022")
    assert numbers(result) == expected
    assert "표지" in result.warnings[0]


def test_a_numeric_id_keeps_its_spelling(tmp_path):
    save(tmp_path / "s.xlsx", {"Beams": PLAIN.replace("G1", "101")})
    assert rcrules.check(tmp_path / "s.xlsx", edition="kds-2022").members[0].id == "101"


@pytest.mark.parametrize(
    ("value", "cause"),
    [(None, "empty"), ("#REF!", "#REF!"), ("=A9*2", "calculated"), (datetime.date(2026, 1, 4), "date")],
)
def test_a_bad_force_cell_is_never_zero(tmp_path, value, cause):
    book = save(tmp_path / "s.xlsx", {"Beams": PLAIN})
    book["Beams"]["N3"] = value
    book.save(tmp_path / "s.xlsx")
    with pytest.raises(rcrules.InputError, match=f"sheet Beams, cell N3, member G1, M: .*{cause}"):
        rcrules.load_project(tmp_path / "s.xlsx")


def test_a_project_gives_its_schedule_defaults_by_bar_size(tmp_path):
    (tmp_path / "beams.csv").write_text("id,b,h,bottom,stirrups,Mu,Vu\nB1,400,600,4-D22,D10@200,100,50\n")
    (tmp_path / "p.yaml").write_text(
        "edition: kds-2022\nschedules: beams.csv\ndefaults: {fck: 27, cover: 40, fy: {D10: 400, D16: 600}}\n"
    )
    typed = beam(top=None, fy=600, fyt=400, factored=[{"M": 100, "V": 50}])
    assert numbers(rcrules.check(tmp_path / "p.yaml")) == numbers(rcrules.check(project(typed)))


@pytest.mark.parametrize(
    "loads",
    ["case,M\n{0},D,100\n{0},L,50", "M (D),M (L)\n{0},100,50", "loads.D.M [tf*m],loads.L.M\n{0},10.1972,50"],
)
def test_load_cases_are_combined(check, loads):
    result = check("id,b,h,fck,fy,cover,bottom," + loads.format("B1,400,600,27,400,40,4-D22"))
    assert entry(result.members[0], "beam.flexure").demand == pytest.approx(1.2 * 100 + 1.6 * 50, rel=1e-4)


def test_blank_steel_is_not_taken_from_the_row_above(check):
    result = check(PLAIN.replace("4-D22", ""))
    assert entry(result.members[0], "beam.flexure", "bottom", "mid").status == "fail"
    assert "`bottom` is blank" in result.warnings[0]
    assert not check(PLAIN.replace("4-D22", "-")).warnings


def test_storeys_and_shared_marks_name_members(check):
    rows = ["부호,층,폭,춤,fck,fy,피복,하부근", "G1,2F,400,600,27,400,40,4-D22", ",3F,400,600,24,400,40,3-D22"]
    result = check("\n".join([*rows, '"B1, B2",2F,300,500,27,400,40,3-D19']))
    assert [member.id for member in result.members] == ["2F/G1", "3F/G1", "B1", "B2"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("bottom", "botom", "line 1, column K: a beam has no key 'botom'; did you mean 'bottom'?"),
        ("4-D22", "4-D23", "line 3, column K, member G1, sections.mid.bottom: there is no bar D23"),
        ("mid", "end", "line 3, column J, member G1, top: this member already has a value for it, at line 2"),
        ("mid", "", "give a section in every row"),
        ("beam", "baem", "did you mean 'beam'?"),
        ("id,", "nr,", "no column `id`"),
        ("200,40", "200,40,7", "values but no header"),
    ],
)
def test_faults_name_their_cell(refused, old, new, message):
    assert message in refused(PLAIN.replace(old, new))


@pytest.mark.parametrize("lang", ["en", "ko"])
def test_the_template_passes_as_it_is(tmp_path, lang):
    write_starter(tmp_path / "s.xlsx", lang)
    result = rcrules.check(tmp_path / "s.xlsx", edition="kds-2022")
    assert (result.status, result.warnings) == ("pass", [])
