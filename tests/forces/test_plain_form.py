import pytest
from building import beam, entry
from force_tables import COLUMN, SECTIONS, TONF, rows_of, values

import rcrules


def test_combinations_are_used_as_given(folder):
    member = folder.check("member,combination,M,V\nB1,U1,250,-180\nB1,U2,-150,90\n").members[0]
    assert entry(member, "beam.flexure", "bottom").demand == pytest.approx(250)
    assert entry(member, "beam.flexure", "top").combination == "U2"
    assert entry(member, "beam.shear").demand == pytest.approx(180)


def test_cases_are_combined_by_the_edition(folder):
    member = folder.check("member,case,M [tf*m]\nB1,D,10\nB1,L,5\n").members[0]
    assert entry(member, "beam.flexure", "bottom").demand == pytest.approx((1.2 * 10 + 1.6 * 5) * TONF)


@pytest.mark.parametrize(
    ("header", "keys", "moment"),
    [
        ("M", {}, 10),
        ("Mu (tonf·m)", {}, 10 * TONF),
        ("m_tf-m", {}, 10 * TONF),
        ("M", {"force_units": "tf,cm"}, 0.1 * TONF),
        ("M [kN*m]", {"force_units": "tf,cm"}, 10),
        ("M [kN*m/m]", {}, 10),
    ],
)
def test_units(folder, header, keys, moment):
    loaded = folder.read(f"member,combination,{header}\nB1,U1,10\n", **keys)
    assert values(loaded, "M") == pytest.approx([moment], abs=1e-4)


def test_bare_numbers_are_in_the_units_of_the_project(folder):
    member = beam(b=16, h=24, fck=4000, fy=60000, cover=1.5, stirrups="#3@8")
    assert values(folder.read("member,combination,M\nB1,U1,100\n", member, units="US"), "M") == [135.5818]


def test_rows_go_to_sections_by_name_or_zone_and_a_blank_to_all(folder):
    table = "member,section,combination,M\nB1,END,U,-1\nB1,중앙부,U,2\nB1,J,U,-3\nB1,,U,4\n"
    loaded = folder.read(table, beam(sections=SECTIONS))
    assert values(loaded, "M", section="end") == [-1, -3, 4]
    assert values(loaded, "M", section="mid") == [2, 4]


def test_cases_at_two_places_of_one_section_are_not_added(folder):
    member = folder.check("member,section,case,M\nB1,end,D,-100\nB1,mid,D,60\n").members[0]
    top = entry(member, "beam.flexure", "top")
    assert (top.demand, top.location) == (pytest.approx(140), "end")
    assert entry(member, "beam.flexure", "bottom").demand == pytest.approx(84)


def test_a_member_that_no_row_reaches_is_not_checked_and_strays_are_counted(folder):
    result = folder.check("member,combination,M\nB1,U1,10\nB9,U1,10\nB9,U2,5\n", beam(), beam(id="B2"))
    assert entry(result.member("B2"), "beam.flexure").status == "not_checked"
    assert "2 of 3 rows of forces reach no member" in result.warnings[0]
    assert "B9" in result.warnings[0]


def test_a_force_that_the_member_does_not_take_keeps_it_from_passing(folder):
    table = "member,combination,P,M,Mx\nB1,U1,0,50,0\nC1,U1,900,{},20\n"
    zero = folder.check(table.format(0), beam(), COLUMN)
    assert not any(check.id.endswith("unused_load") for member in zero.members for check in member.checks)
    result = folder.check(table.format(500), beam(), COLUMN)
    assert entry(result.member("C1"), "column.unused_load").status == "not_checked"
    assert "C1: The table gives M" in result.warnings[0]


def test_letter_case_matters_only_where_it_tells_members_apart(folder):
    table = "member,combination,M\nB1,U1,1\nb1,U2,2\n"
    assert values(folder.read(table), "M") == [1, 2]
    assert values(folder.read(table, beam(), beam(id="b1")), "M") == [1]


def test_typed_loads_stay_beside_those_of_a_table(folder):
    loaded = folder.read("member,combination,M\nB1,U1,10\n", beam(factored=[{"name": "typed", "M": 5}]))
    assert list(rows_of(loaded).names) == ["typed", "U1"]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("member,combination,M,V\nB1,U1,,5\n", "line 2, column C, member B1, M: the cell is empty"),
        ("member,combination,M,V\nB1,U1,5\n", "line 2, column D"),
        ("member,combination,M\nB1,U1,#REF!\n", "the error #REF!"),
        ("member,combination,M\nB1,U1,nan\n", "expected a number"),
        ("member,combination,M\nB1,U1,1e300\n", "not a plausible force"),
        ("member,combination,M\nB1,U1,12,5\n", "more cells than the header"),
        ("member,combination,M\n,U1,12\n", "must name the member"),
        ("member,combination,M\nB1,,12\n", "must name the load"),
        ("member,combination,M,Mz\nB1,U1,1,2\n", "unknown column 'Mz'"),
        ("member,combination,M,Mu\nB1,U1,1,2\n", "repeats 'M'"),
        ("member,combination,M [kN]\nB1,U1,1\n", "expected a unit like kN*m"),
        ("member,combination,M [ton*m]\nB1,U1,1\n", "not a known unit"),
        ("member,combination,case,M\nB1,U1,D,1\n", "not both"),
        ("member,combination,M\n", "no rows"),
        ("member,M\nB1,5\n", "no force table is found"),
        ("member,case,M\nB1,D,100\nB1,D,-100\n", "is also at forces.csv, line 2"),
        ("member,section,case,M\nB1,end,D,9\nB1,,L,5\n", "line 3: other load cases of this member name a section"),
        ("member,case,M\nB1,Crane,1\n", "is 'Crane' a load case or a combination?"),
        ("member,section,combination,M\nB1,edn,U1,1\n", "there is no section 'edn'"),
    ],
)
def test_refusals(folder, table, message):
    assert message in folder.refusal(table, beam(sections=SECTIONS))


def test_a_case_both_typed_and_tabled_is_refused(folder):
    assert "both in `loads` and in this table" in folder.refusal("member,case,M\nB1,D,1\n", beam(loads={"D": {"M": 5}}))


def test_faults_of_members_and_of_tables_come_in_one_run(folder):
    message = folder.refusal("member,combination,M\nB1,U1,x\nB1,U2,y\n", beam(b="wide"))
    assert all(part in message for part in ("member B1, b", "line 2", "line 3"))


def test_a_project_file_names_its_tables_and_they_are_hashed(folder):
    folder.write("member,combination,M\nB1,U1,10\n", "a.csv")
    folder.write("member,combination,M\nB1,U2,10\n", "b.csv")
    text = f"edition: kds-2022\nforces: [a.csv, {{file: b.csv, units: 'tf,m'}}]\nmembers: [{beam()}]\n"
    result = rcrules.check(folder.write(text, "project.yaml"), forces=folder.path / "a.csv")
    assert entry(result.members[0], "beam.flexure", "bottom").demand == pytest.approx(10 * TONF)
    assert [each["file"] for each in result.audit["inputs"]] == ["project.yaml", "a.csv", "b.csv"]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"force_units": "kN"}, "--force-units: expected a force and a length unit"),
        ({"forces": [{"file": "x.csv", "units": "m,m"}]}, "expected a force and a length unit"),
        ({"forces": ["absent.csv"]}, "there is no such file"),
        ({"load_names": {"U1": "servce"}}, "did you mean 'service'?"),
        ({"turned": ["B2"]}, "there is no member 'B2'"),
    ],
)
def test_faulty_keys(folder, keys, message):
    assert message in folder.refusal("member,combination,M\nB1,U1,10\n", **keys)
