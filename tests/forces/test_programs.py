"""Signs, axes and units of each program's tables."""

import json

import pytest
from building import beam, changed, entry
from force_tables import COLUMN, ETABS, MIDAS, TONF, WALL, etabs, midas, rows_of, values, warnings

BEAM_FORCES = ("P", "V", "Vx", "T", "My", "M")
COLUMN_FORCES = ("P", "Vy", "Vx", "T", "My", "Mx")

# Each holds 100 of compression, major shear 2, minor shear 3, torsion 4, minor moment 5 and major moment 6.
FRAME_TABLES = {
    "ETABS": ("L1/B1", ETABS + "L1,B1,7,U1,Combination,,0,-100,2,3,4,5,6,7,0,\n"),
    "ETABS design": (
        "L1/B1",
        "Story,Label,UniqueName,Combo,Station,P,V2,V3,T,M2,M3\n,,,,mm,N,N,N,N-mm,N-mm,N-mm\n"
        "L1,B1,7,DCon1-1,0,-1e5,2e3,3e3,4e6,5e6,6e6\n",
    ),
    "SAP2000": (
        "12",
        "\tFrame\tStation\tOutputCase\tCaseType\tP\tV2\tV3\tT\tM2\tM3\tFrameElem\tElemStation\n"
        "\tText\tm\tText\tText\tKN\tKN\tKN\tKN-m\tKN-m\tKN-m\tText\tm\n"
        "\t12\t0\tU1\tCombination\t-100\t2\t3\t4\t5\t6\t12-1\t0\n",
    ),
    "MIDAS": ("12", MIDAS + "12,cLCB1,I[3],-100,3,2,4,6,5\n"),
    "MIDAS in Korean": (
        "12",
        "요소,하중,위치,축력 (kN),전단-y (kN),전단-z (kN),비틀림 (kN*m),모멘트-y (kN*m),모멘트-z (kN*m)\n"
        "12.0,gLCB1,J[3],-100,3,2,4,6,5\n",
    ),
    "MIDAS design": (
        "12",
        "Memb,Part,LComName,Type,Fx (kN),Fy (kN),Fz (kN),Mx (kN*m),My (kN*m),Mz (kN*m)\n12,I,cLCB1,Max,100,3,2,4,6,5\n",
    ),
}


@pytest.mark.parametrize(("label", "table"), FRAME_TABLES.values(), ids=FRAME_TABLES)
def test_frame_tables_reach_beams_and_columns(folder, label, table):
    loaded = folder.read(table, beam(elements=[label]), changed(COLUMN, elements=[label]))
    for member, names in enumerate((BEAM_FORCES, COLUMN_FORCES)):
        minor = 5 if "M2" not in table else -5
        assert [values(loaded, name, member=member) for name in names] == [[100], [2], [3], [4], [minor], [6]]


def test_a_turned_column_swaps_its_axes_and_says_so(folder):
    label, table = FRAME_TABLES["MIDAS"]
    loaded = folder.read(table, changed(COLUMN, elements=[label]), turned=["C*"])
    assert [abs(values(loaded, name)[0]) for name in COLUMN_FORCES] == [100, 3, 2, 4, 6, 5]
    assert any("(y) is taken along the local axis y" in text.en for text in loaded.members[0].sections[0].assumptions)


def test_a_column_gets_the_moment_at_its_other_end(folder):
    table = midas((1, "cLCB1", "I[1]", 80), (1, "cLCB1", "2/4", 10), (1, "cLCB1", "J[2]", -60))
    loaded = folder.read(table, changed(COLUMN, elements=[1]))
    assert (values(loaded, "Mx_other"), str(values(loaded, "Mx_near"))) == ([-60, -60, 80], "[nan, 80.0, nan]")


def test_a_station_between_the_ends_does_not_make_a_column_slender(folder):
    rows = "".join(f"1,cLCB1,{part},-2000,0,50,0,{m},0\n" for part, m in (("I[1]", 80), ("2/4", 10), ("J[2]", -60)))
    result = folder.check(MIDAS + rows, changed(COLUMN, elements=[1], length=6000, braced=True))
    assert entry(result.members[0], "column.slenderness", "x").status == "not_applicable"


def test_a_listed_element_that_no_table_has_keeps_the_member_from_passing(folder):
    table = midas((1, "cLCB1", "I[1]", 0), (1, "cLCB1", "2/4", 80), (1, "cLCB1", "J[2]", 0))
    result = folder.check(table, beam(elements=[1, 2], span=6000, support="simple"))
    check = entry(result.members[0], "beam.missing_forces")
    assert (result.status, check.reason) == ("incomplete", "no force table has the elements 2")


def test_etabs_piers_in_tonf(folder):
    table = (
        "Story,Pier,Output Case,Case Type,Step Type,Location,P,V2,V3,T,M2,M3\n"
        ",,,,,,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m\n"
        "L1,P1,U1,Combination,,Top,-10,1,0,0,0,2\nL1,P1,U1,Combination,,Bottom,-12,1,0,0,0,5\n"
        "L2,P1,U1,Combination,,Top,-1,1,0,0,0,2\nL2,P1,U1,Combination,,Bottom,-2,1,0,0,0,5\n"
    )
    loaded = folder.read(table, changed(WALL, elements=["L1/P1"]), changed(WALL, id="P1"))
    assert values(loaded, "P") == pytest.approx([10 * TONF, 12 * TONF], abs=1e-4)
    assert list(rows_of(loaded).places) == ["element L1/P1, top", "element L1/P1, bottom"]
    assert len(rows_of(loaded, member=1)) == 4


def test_midas_walls_have_two_ends_in_a_row_and_their_own_numbers(folder):
    forces = "Part,Axial,Shear-y,Shear-z,Torsion,Moment-y,Moment-z"
    walls = folder.write(
        f"Story,Level,Wall,Load,{forces},{forces}\n1F,0,3,cLCB1,top,-50,0,7,0,9,0,bot,-60,0,7,0,30,0\n"
    )
    frames = folder.write(midas((3, "cLCB1", "I[1]", 99)), "frames.csv")
    loaded = folder.read([walls, frames], changed(WALL, elements=[3]), beam(elements=[3]), force_units="kN,m")
    assert (values(loaded, "P"), values(loaded, "M")) == ([50, 60], [9, 30])
    assert values(loaded, "M", member=1) == [99]


def test_midas_beam_design_moments_are_magnitudes(folder):
    table = "Memb,Part,LComName,Type,Fz,Mx,My(-),My(+)\n1,I,cLCB1,Max,40,0,120,30\n"
    member = folder.check(table, beam(elements=[1]), force_units="kN,m").members[0]
    assert [entry(member, "beam.flexure", face).demand for face in ("top", "bottom")] == pytest.approx([120, 30])


def test_midas_api_json(folder):
    head = ["Index", "WID", "Story", "Part", "LComName", "Type", "Fx", "Fy", "Fz", "Mx", "My", "Mz"]
    row = ["1", "3", "1F", "Bot", "cLCB1", "Max", "10.5", "0", "2", "0", "3000", "0"]
    path = folder.write(json.dumps({"T": {"FORCE": "KN", "DIST": "MM", "HEAD": head, "DATA": [row]}}), "forces.json")
    loaded = folder.read(path, changed(WALL, elements=["1F/3"]))
    assert (values(loaded, "P"), values(loaded, "M")) == ([10.5], [3])


def test_a_table_without_units_is_refused_until_they_are_stated(folder):
    table = "Elem,Load,Part,Axial,Shear-y,Shear-z,Torsion,Moment-y,Moment-z\n1,cLCB1,I[1],0,0,0,0,1000,0\n"
    assert "--force-units" in folder.refusal(table, beam(elements=[1]))
    assert values(folder.read(table, beam(elements=[1]), force_units="kN, mm"), "M") == [1]


def test_a_deleted_force_is_a_warning_and_a_renamed_one_an_error(folder):
    table = "Elem,Load,Part,Shear-z (kN),{}\n1,cLCB1,I[1],1,2\n"
    assert "no column for My, P, T, Vx" in warnings(folder.read(table.format("Moment-y (kN*m)"), beam(elements=[1])))
    assert "restore its header" in folder.refusal(table.format("Bending (kN*m)"), beam(elements=[1]))


def test_several_tables_in_one_text_file(folder):
    other = "TABLE:  Story Definitions\nName,Height\nL1,3\n\n"
    first, second = (etabs(("U1,Combination,", 0, {"M3": 2}), label=label) for label in ("B1", "B2"))
    table = other + first + other + second.replace("kN", "tonf")
    assert values(folder.read(table, beam(elements=["L1/*"])), "M") == pytest.approx([2, 2 * TONF], abs=1e-4)


def test_an_etabs_label_needs_its_storey(folder):
    loaded = folder.read(etabs(("U1,Combination,", 0, {"M3": 2})))
    assert not len(rows_of(loaded))
    assert "L1/B1" in warnings(loaded)


def test_a_footing_takes_the_foot_of_its_column(folder):
    footing = {"id": "F1", "type": "footing", "lx": 2400, "ly": 2400, "h": 600, "column": "500x500", "elements": [1]}
    footing |= {"fck": 24, "fy": 400, "cover": 75, "bars_x": "D19@200", "bars_y": "D19@200"}
    loaded = folder.read(MIDAS + "1,cLCB1,I[2],-880,0,0,0,90,0\n1,cLCB1,J[1],-900,0,0,0,-40,0\n", footing)
    assert (values(loaded, "P"), values(loaded, "Mx")) == ([900], [-40])
