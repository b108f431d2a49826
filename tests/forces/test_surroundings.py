"""Titles, footnotes and other sheets, in which units or rows could be lost."""

import io

import openpyxl
import pytest
from building import beam
from force_tables import TONF, etabs, midas, values, workbook

HEADER = ["member", "combination", "M"]
TABLE = "member,combination,M,V\nB1,U1,10,2\n"
ROWS = [HEADER, ["B1", "U1", 5]]


@pytest.mark.parametrize(
    ("title", "factor"),
    [('"단위: tf, m"', TONF), ("Forces [tf-m] [tf]", TONF), ('"(Units: kN, mm)"', 1), ("Level 3", 1)],
)
def test_units_in_a_title_are_used(folder, title, factor):
    loaded = folder.read(f"{title}\n{TABLE}")
    assert [*values(loaded, "M"), *values(loaded, "V")] == pytest.approx([10 * factor, 2 * factor], abs=1e-4)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ('"Units: tf, cm"\n' + TABLE, "line 1: this row states the unit tf"),
        ("Units: ton\n" + TABLE, "states the unit ton"),
        ("Units: tf*m\n" + TABLE, "V would be read in kN"),
        (TABLE + '"Units: kip, ft"\n', "line 3: this row states the unit kip"),
        ("member,combination,M,Unit\nB1,U1,5,tf*m\n", "unknown column 'Unit'"),
        ("B0,U1,90,9\n" + TABLE, "line 1: this looks like a row of forces"),
        (TABLE + "B1\n", "line 3: the row holds only 'B1'"),
        (TABLE + "#REF!\nB1,U2,1,1\n", "holds only '#REF!'"),
        (midas((1, "cLCB1", "I", 1)) + "10", "is the table cut off?"),
        (TABLE + etabs(("U1,Combination,", 0, {})).replace("Output Case", "Fall"), "is not known; restore it"),
        *(
            (TABLE.replace(",M,", f",{name},"), f"unknown column '{name}'")
            for name in ("-M", "M-", "(-)M", "|M|", "−Mu")
        ),
        (workbook(A=ROWS, B=[["B2", "U1", 7]]), "sheet B, row 1: this looks like a row of forces"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "workbook",
)
def test_refusals(folder, table, message):
    assert message in folder.refusal(table)


def test_only_a_sheet_marked_with_a_hash_is_left_out(folder):
    assert values(folder.read(workbook(**{"_3F": ROWS, "#old": [HEADER, ["B1", "U1", 9]]})), "M") == [5]


def test_a_hidden_sheet_of_forces_is_refused(folder):
    book = openpyxl.load_workbook(io.BytesIO(workbook(A=ROWS, B=ROWS)))
    book["B"].sheet_state = "hidden"
    book.save(stream := io.BytesIO())
    assert "sheet B, row 1: this hidden sheet holds forces" in folder.refusal(stream.getvalue())


def test_labels_match_across_widths_and_cells_may_show_their_unit(folder):
    loaded = folder.read("member,combination,M\nB1,U1,1\nＢ１,U2,2 tf*m\n", beam())
    assert values(loaded, "M") == pytest.approx([1, 2 * TONF], abs=1e-4)
