"""Files as people save them, and as nobody should."""

import datetime
import io
import zipfile

import pytest
import xlsxwriter
from building import beam
from force_tables import ETABS, MIDAS, Folder, rows_of, values, warnings, workbook
from hypothesis import given, settings
from hypothesis import strategies as st

import rcrules
from rcrules import limits

CLEAN = "member,combination,M,V\n101,조합1,1250.5,-18\n101,조합2,-0.25,9\n"
HEADER = ["member", "combination", "M"]
MEMBER = beam(id=101)
SAVED = {
    "mark": CLEAN.encode("utf-8-sig"),
    "cp949": CLEAN.encode("cp949"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-le"),
    "windows lines": CLEAN.replace("\n", "\r\n"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "thousands": CLEAN.replace("1250.5", '"1,250.5"'),
    "european thousands": CLEAN.replace(",", ";").replace(".", ",").replace("1250", "1.250"),
    "declared delimiter": "sep=;\n" + CLEAN.replace(",", ";"),
    "title and empty rows": "Forces, level 3\n\n" + CLEAN.replace("\n", "\n,,,\n\n"),
    "spaces": CLEAN.replace(",", " , "),
    "margins": "".join(f",{line},\n" for line in CLEAN.splitlines()),
    "id as a number": CLEAN.replace("101", "101.0"),
    "true minus": CLEAN.replace("-", "−"),
    "negatives in brackets": CLEAN.replace("-18", "(18)").replace("-0.25", "(0.25)"),
    "a rule under the header": CLEAN.replace("V\n", "V\n---,---,-,-\n"),
    "header again": CLEAN.replace("-18\n", "-18\nmember,combination,M,V\n"),
    "footer": CLEAN + "Printed on Monday\n",
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_a_saved_file_reads_like_the_clean_one(folder, content):
    loaded = folder.read(content, MEMBER)
    assert (values(loaded, "M"), values(loaded, "V")) == ([1250.5, -0.25], [-18, 9])
    assert list(rows_of(loaded).names) == ["조합1", "조합2"]


def test_a_comma_that_may_mean_two_things_is_refused(folder):
    assert "thousands or decimals" in folder.refusal("member;combination;M\nB1;U1;1,250\n")


def test_a_fault_deep_in_a_long_file_has_its_line(folder):
    table = "member,combination,M\n" + "B1,a long name of a combination,1\n" * 20_000 + "\nB1,U1,\n"
    assert "line 20003, column C" in folder.refusal(table)


def test_a_workbook_with_several_sheets_and_a_table_away_from_the_corner(folder):
    header = [None, *MIDAS.strip().split(",")]
    rows = [[], ["Beam forces"], header, [None, 101, "cLCB1", datetime.date(2026, 2, 4), 0, 0, 0, 0, "12.5", 0]]
    loaded = folder.read(workbook(Notes=[["by Kim"]], Empty=[header], Forces=rows), MEMBER)
    assert (values(loaded, "M"), list(rows_of(loaded).places)) == ([12.5], ["element 101, 2/4"])
    assert "are not read: Notes." in warnings(loaded)


def test_a_project_can_pick_a_sheet(folder):
    path = str(folder.write(workbook(Old=[HEADER, ["B1", "U", 1]], New=[HEADER, ["B1", "U", 2]]), "f.xlsx"))
    assert values(folder.read((), forces=[{"file": path, "sheet": "New"}]), "M") == [2]
    assert "did you mean 'New'?" in folder.refusal((), forces=[{"file": path, "sheet": "Neww"}])


@pytest.mark.parametrize(
    ("cell", "message"),
    [(None, "is empty"), ("#REF!", "the error #REF!"), ("=1+1", "not been calculated"), (True, "expected a number")],
)
def test_a_cell_without_a_number_is_never_zero(folder, cell, message):
    refusal = folder.refusal(workbook(S=[[], [None, *HEADER], [None, "B1", "U1", 5], [None, "B1", "U2", cell]]))
    assert "sheet S, cell D4" in refusal
    assert message in refusal


def test_a_formula_stored_as_zero_by_a_library_is_not_calculated(folder):
    with xlsxwriter.Workbook(stream := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, ["B1", "U1", "=100+1"])
    assert "not been calculated" in folder.refusal(stream.getvalue())


def test_files_that_are_no_tables(folder):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("a.txt", "a")
    assert "not an XLSX workbook" in folder.refusal(stream.getvalue())
    assert "damaged" in folder.refusal(workbook(S=[HEADER])[:900])
    assert "old .xls" in folder.refusal(b"\xd0\xcf\x11\xe0 and so on")
    assert "is not closed" in folder.refusal('member,combination,M\nB1,"U1,5\n')
    assert "no force table" in folder.refusal(b"")


@pytest.mark.parametrize(
    ("limit", "message"), [("TABLE_ROWS", "rows"), ("SHEET_CELLS", "cells"), ("UNPACKED_WORKBOOK_BYTES", "unpacks")]
)
def test_limits(folder, monkeypatch, limit, message):
    monkeypatch.setattr(limits, limit, 2)
    assert message in folder.refusal(CLEAN if limit == "TABLE_ROWS" else workbook(S=[HEADER, ["B1", "U1", 1]]))


TABLES = (
    "member,section,station,case,M [kN*m],V\n101,end,0,D,1.5,2\n101,mid,3,L,3,4\n",
    MIDAS + "101,cLCB1(max),I[1],1,2,3,4,5,6\n101,RX(RS),2/4,1,2,3,4,5,6\n",
    ETABS + "L1,B1,7,U1,Combination,Max,0,1,2,3,4,5,6,7,0,\nL1,B1,7,Dead,LinStatic,,2,1,2,3,4,5,6,7,0,\n",
)
ODD_CELLS = st.sampled_from(
    ["", "-", '"', "\n", "1e999", "1,5", "#N/A", "Part", "M [m9]", "case", "TABLE:", "0", "Min"]
)


@settings(derandomize=True, max_examples=250, deadline=None, database=None)
@given(st.sampled_from(TABLES), st.lists(st.tuples(st.integers(0, 70), ODD_CELLS | st.text(max_size=6)), max_size=4))
def test_a_damaged_table_is_read_or_refused_with_its_name(tmp_path_factory, table, edits):
    cells = table.split(",")
    for position, text in edits:
        cells[position % len(cells)] = text
    member = beam(id=101, elements=[101, "L1/B1"], sections={"end": {}, "mid": {}})
    try:
        Folder(tmp_path_factory.getbasetemp()).read(",".join(cells), member)
    except rcrules.RcrulesError as error:
        assert all(problem.file == "forces.csv" and problem.message for problem in error.problems)


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(
    st.lists(st.integers(-(10**9), 10**9).map(lambda number: number / 100), min_size=1, max_size=5),
    st.sampled_from(
        [(",", "", "."), (",", ",", "."), (";", "", ","), (";", ".", ","), ("\t", " ", ","), ("\t", ",", ".")]
    ),
)
def test_numbers_survive_every_way_of_writing_them(tmp_path_factory, moments, style):
    delimiter, thousands, decimal = style
    texts = (f"{moment:,.2f}".translate({ord(","): thousands, ord("."): decimal}) for moment in moments)
    table = "".join(delimiter.join(row) + "\n" for row in [HEADER, *(["B1", "U", f'"{text}"'] for text in texts)])
    assert values(Folder(tmp_path_factory.getbasetemp()).read(table), "M") == moments
