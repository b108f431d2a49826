"""Units, rows and sheets of a schedule are read, or the file is refused."""

import json

import openpyxl
import pytest
from building import entry

import rcrules
from rcrules import limits, units
from rcrules.files.decoding import decode, doubts_about
from rcrules.files.stated_units import units_in
from rcrules.files.table_values import NumberStyle

HEADER = "id,type,size,span,top,bottom,stirrups,Mu,Vu"
ROW = "B7,beam,350x650,6500,2-D19,4-D19,2-D10@200,15,8"
TABLE = f"{HEADER}\n{ROW}\n"
TF, KIP_FOOT = 9.80665, 1.3558179


@pytest.fixture
def check(tmp_path):
    def run(schedule, encoding="utf-8", **keys):
        name = "s.csv" if isinstance(schedule, str) else "s.xlsx"
        if isinstance(schedule, str):
            (tmp_path / name).write_bytes(schedule.encode(encoding))
        else:
            schedule.save(tmp_path / name)
        defaults = {"fck": "24 MPa", "fy": "400 MPa", "cover": "40 mm", "support": "simple"}
        project = {"edition": "kds-2022", "schedules": name, "defaults": defaults, **keys}
        (tmp_path / "p.json").write_text(json.dumps(project))
        return rcrules.check(tmp_path / "p.json")

    return run


def moment(result):
    return entry(result.members[0], "beam.flexure").demand


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for line in text.splitlines():
            sheet.append([int(cell) if cell.isdigit() else cell for cell in line.split(",")])
    return book


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f'Beams,,,"(단위: tf, m)"\n{TABLE}', 15 * TF),
        (f'{TABLE}"Units: kip, ft"\n', 15 * KIP_FOOT),
        (f"{TABLE}[tonf-m]\n", 15 * TF),
        (f'{HEADER},"단위 : tf, m"\n{ROW}\n', 15 * TF),
        (f'"Units: tf, m"\n{TABLE}'.replace("Mu", "Mu (kN·m)"), 15),
        (f'"(단위: kN, mm)"\n{TABLE}', 15),
        (f"Unit 3 (N) with a 20 tf crane,fck = 24 MPa\n{TABLE}", 15),
        (f"{HEADER}\n-,-,mm,mm,-,-,-,tf·m,tf\n{ROW}\n", 15 * TF),
        (TABLE.replace("Mu", "Mu [tf*m]").replace(",15,", ",＋１５,"), 15 * TF),
        (TABLE.replace("Mu", "Mu [tf*m]").replace(",15,", ",15.,"), 15 * TF),
        (TABLE.replace(",15,", ",(15),"), 15),
        (f"{HEADER},Note,Remarks\n{ROW},one,two\n", 15),
        (f"{HEADER},# Mu\n{ROW},900\n", 15),
        (f"1,2,3,4,5,6,7,8,9\n{TABLE}", 15),
    ],
)
def test_the_moment_is_the_one_that_the_sheet_shows(check, text, expected):
    assert moment(check(text)) == pytest.approx(expected)


@pytest.mark.parametrize(("header", "below"), [("SPAN (M)", ""), ("span (m)", "-,-,-,m,-,-,-,-,-\n")])
def test_metres_are_not_taken_for_the_middle_section(check, header, below):
    member = check(f"{HEADER.replace('span', header)}\n{below}{ROW.replace('6500', '6.5')}\n").members[0]
    assert {each.section for each in member.checks} == {""}
    assert entry(member, "beam.min_depth").demand == pytest.approx(6500 / 16)


def test_a_title_is_compared_with_the_projects_own_units(check):
    text = '"Units: kN, m"\n' + TABLE.replace("350x650,6500", "35x65,650").replace("@200", "@20")
    assert moment(check(text, units="MKS")) == pytest.approx(15 / TF)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f'"(단위: ton, m)"\n{TABLE}', "states the units ton, m"),
        (f"(단위: tf)\n{TABLE}", "column H: the sheet states"),
        (f"Dimensions are in cm\n{TABLE}", "column C: the sheet states"),
        (f"Units: kgf/cm2\n{HEADER},fck\n{ROW},180\n", "column J: the sheet states"),
        (TABLE.replace("Mu", "Mu (t·m)"), "the unit 't·m'"),
        (f"{ROW.replace('B7', 'B6')}\n{TABLE}", "line 1: this row looks like a member"),
        (f"A,beam,350x650,6500,-,-,-,400,80\n{TABLE}", "line 1: this row looks like a member"),
        (f"{TABLE}B8 beam 350x650 6500 2-D19 4-D19 2-D10@200 400 80\n", "one cell"),
        (f"{TABLE},,,,,,,400,\n", "line 3.*no id"),
        (f"{TABLE}RG\n", "member RG"),
        (f"{HEADER.replace('span', 'span (mm)')}\n-,-,-,m,-,-,-,-,-\n{ROW}\n", "line 1, column D"),
        (TABLE.replace("Vu", "#REF!"), "#REF!"),
        *((TABLE.replace("4-D19", date), "is a date") for date in ("2026-04-19", "04월 19일", "19-Apr", "4/19/2026")),
    ],
)
def test_what_may_be_lost_is_refused(check, text, cause):
    with pytest.raises(rcrules.InputError, match=cause):
        check(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Units in kN and mm", ["kN", "mm"]),
        ("Units: kip, in", ["kip", "in"]),
        ("단위중량 24 kN/m3", []),
        ("Built in 2019", []),
    ],
)
def test_units_are_told_from_other_words(text, expected):
    assert units_in([text]) == expected


@pytest.mark.parametrize(
    ("code", "expected"),
    [('0.0 "tf·m"', 15 * TF), ('0" kN·m";[Red]-0" kN·m"', 15), (r"0\ \t\f\-\m", 15 * TF), ("0.0_ ", 15)],
)
def test_a_number_format_gives_its_unit(check, code, expected):
    book = workbook(Beams=TABLE)
    book["Beams"]["H2"].number_format = code
    assert moment(check(book)) == pytest.approx(expected)


def test_a_number_format_with_an_unclear_unit_is_refused(check):
    book = workbook(Beams=TABLE)
    book["Beams"]["H2"].number_format = '0 "ton·m"'
    with pytest.raises(rcrules.InputError, match=r"cell H2.*not a known unit"):
        check(book)


@pytest.mark.parametrize(("code", "expected"), [('0 "tf·m"', 30 * TF), ('0 "kN·m"', 30)])
def test_a_force_table_takes_the_unit_of_a_number_format(check, tmp_path, code, expected):
    book = workbook(_3F="member,combination,M [kN*m],V [kN]\nB7,U1,30,20")
    book["_3F"]["C2"].number_format = code
    book.save(tmp_path / "f.xlsx")
    assert moment(check(TABLE, forces="f.xlsx")) == pytest.approx(expected)


def test_a_unit_in_a_cell_is_never_dropped():
    with pytest.raises(ValueError, match="expected a number"):
        NumberStyle().number("30 tf")


def test_only_a_hash_leaves_a_sheet_out(check):
    book = workbook(**{"2F": TABLE, "_3F": TABLE.replace("B7", "B8"), "#old": TABLE.replace("B7", "B9")})
    assert [member.id for member in check(book).members] == ["B7", "B8"]


def test_a_hidden_sheet_is_skipped_only_if_it_has_no_member_of_its_own(check):
    book = workbook(Now=TABLE, Old=TABLE)
    book["Old"].sheet_state = "hidden"
    assert "Old is hidden" in check(book).warnings[0]
    book["Old"]["A2"] = "B8"
    with pytest.raises(rcrules.InputError, match="only it has B8"):
        check(book)


def test_a_sheet_of_members_without_a_header_is_refused(check):
    with pytest.raises(rcrules.InputError, match="sheet More, row 1: this row looks like a member"):
        check(workbook(Beams=TABLE, More=ROW.replace("B7", "B8")))


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("waive.service", "by others"),
        ("면제 (사용성)", "by others"),
        ("waive", "service: by others; beam.cover: precast"),
        ("waive", "{service: by others}"),
    ],
)
def test_a_schedule_waives_a_subject(check, header, cell):
    waived = entry(check(f"{HEADER},{header}\n{ROW},{cell}\n").members[0], "beam.min_depth")
    assert (waived.status, waived.reason) == ("waived", "by others")


def test_a_cell_that_says_no_waives_nothing(check):
    assert "waived" not in check(f"{HEADER},waive.service\n{ROW},No\n").members[0].statuses


@pytest.mark.parametrize(
    ("label", "encoding"),
    [("Балка перекрытия", "cp1251"), ("大梁 はり", "cp932"), ("框架梁 主梁 悬挑梁", "gbk"), ("Δοκός", "cp1253")],
)
def test_another_code_page_is_refused(label, encoding):
    with pytest.raises(rcrules.InputError, match=r"line 2: .*save it as UTF-8"):
        decode(f"id,note\nB1,{label}\n".encode(encoding), "s.csv")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp949"])
def test_a_stray_byte_is_refused_with_its_line(encoding):
    with pytest.raises(rcrules.InputError, match="line 3: the byte 0xB7"):
        decode("부호,비고\nB1,전이보\n".encode(encoding) + b"B2,\xb7 \n", "s.csv")


def test_western_letters_are_read_with_a_warning_and_signs_without_one(check):
    assert "line 2" in check(TABLE.replace("B7", "Träger"), "cp1252").warnings[0]
    assert doubts_about("Mu (kN·m),400×600,ø500,N/mm²".encode("cp1252"), "s.csv") == []


@pytest.mark.parametrize(
    ("text", "inches"), [("18'-4\"", 220), ("18' 4 1/2\"", 220.5), ('1 3/4"', 1.75), ("1½″", 1.5), ("3 ft 2 in", 38)]
)
def test_feet_inches_and_fractions(text, inches):
    assert units.to_base(text, "mm") == pytest.approx(inches * 25.4)


@pytest.mark.parametrize("path", [r".\beams.csv", r"C:\Users\s.csv", r"data\new.xlsx"])
def test_a_windows_path_in_double_quotes_gets_advice(tmp_path, path):
    (tmp_path / "p.yaml").write_text(f'schedules: "{path}"')
    with pytest.raises(rcrules.InputError, match="single quotes"):
        rcrules.load_project(tmp_path / "p.yaml")


@pytest.mark.parametrize("name", ["p.yaml", "p.json"])
def test_too_many_values_are_refused_without_an_alias(tmp_path, monkeypatch, name):
    (tmp_path / name).write_text(json.dumps({"members": [[1] * 100] * 60}))
    monkeypatch.setattr(limits, "DOCUMENT_VALUES", 5000)
    with pytest.raises(rcrules.InputError, match=r"more than [\d,]+ values"):
        rcrules.load_project(tmp_path / name)
