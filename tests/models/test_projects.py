"""A model beside a project: matching, differences, and the commands."""

import json

import openpyxl
import pytest
from building import entry
from frames import BEAM, COLUMN, E2K, Frame, loaded, members, portal, saved
from typer.testing import CliRunner

import rcrules
from rcrules.cli import app

FORCES = {"factored": [{"M": 60, "V": 10}, {"M": -80, "V": 70}]}
G1, C1 = BEAM | {"id": "G1"} | FORCES, COLUMN | {"id": "C1"}


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(app, list(map(str, words)), catch_exceptions=False)


def test_a_member_takes_the_elements_of_its_section_that_no_other_names(tmp_path):
    frame = Frame((0, 4, 8)).columns((0, 0), (8, 0)).add("G1", (0, 0, 4), (8, 0, 4)).add("G2", (0, 0, 8), (8, 0, 8))
    frame.add("B1", (0, 0, 4), (0, 5, 4), material=2)
    project = loaded(tmp_path, frame, C1, C1 | {"id": "2F/C1"}, C1 | {"id": "corner", "elements": 1}, G1)
    assert [member.elements for member in project.members] == [("3",), ("2", "4"), ("1",), ("5",)]
    assert project.coverage.to_dict()["uncovered"] == [{"section": "G2", "type": "beam", "elements": ["6"]}]
    assert any("No member covers 1 " in warning.en for warning in project.warnings)


@pytest.mark.parametrize(
    ("member", "keys", "expected"),
    [
        (G1, {}, []),
        (G1 | {"size": "350x600", "fck": 35}, {}, [("h", 600, 650), ("fck", 35, 30)]),
        (G1 | {"span": 6000}, {}, [("span", 6000, 8000)]),
        (C1 | {"size": "700x400"}, {}, [("b", 700, 400), ("h", 400, 700)]),
        (C1 | {"size": "700x400"}, {"turned": "C1"}, []),
        (C1 | {"size": "ø600", "bars": "8-D22", "ties": "D10@150"}, {}, [("diameter", 600, None)]),
    ],
)
def test_differences_from_the_model_are_reported(tmp_path, member, keys, expected):
    project = loaded(tmp_path, portal(), member, **keys)
    assert [
        (each["key"], each["given"], each["model"]) for each in project.coverage.to_dict()["differences"]
    ] == expected
    assert all(any(f"`{key}` is {given} " in text.en for text in project.warnings) for key, given, _ in expected)


def test_the_flag_replaces_the_projects_model_and_verify_replays_both(run, tmp_path):
    saved(tmp_path, portal()), saved(tmp_path, E2K)
    (tmp_path / "p.json").write_text(json.dumps(members(G1 | {"support": "one_end_continuous"}, model="frame.mgt")))
    for flags, span in (((), 8000), (("--model", "frame.e2k"), 7500)):
        run("check", "p.json", *flags, "-o", "r.json")
        result = json.loads((tmp_path / "r.json").read_text(encoding="utf-8"))
        depth = next(check for check in result["members"][0]["checks"] if check["id"] == "beam.min_depth")
        assert depth["demand"] == pytest.approx(span / 18.5)
        assert result["model"]["members"][0]["lengths"] == [span]
        assert run("verify", "r.json").exit_code == 0


@pytest.mark.parametrize("command", [["check"], ["compare", "--edition", "kds-2022", "--edition", "kci-2012"]])
def test_no_output_replaces_the_model(run, tmp_path, command):
    path = saved(tmp_path, E2K)
    (tmp_path / "p.json").write_text(json.dumps(members(G1)))
    with pytest.raises(rcrules.InputError, match="input"):
        run(*command, "p.json", "--model", path.name, "--format", "json", "-o", path.name)
    assert path.read_text(encoding="utf-8") == E2K


@pytest.mark.parametrize("lang", ["en", "ko"])
def test_a_schedule_from_a_model_needs_only_its_bars(run, tmp_path, lang):
    model = saved(tmp_path, E2K)
    run("init", "s.xlsx", "--model", model, "--lang", lang)
    book = openpyxl.load_workbook("s.xlsx")
    beams, columns = book.worksheets
    assert [row[:4] for row in beams.values][1:] == [("B1", 300, 500, 30), ("G1", 350, 650, 30)]
    for row in (2, 3):
        for column, bars in enumerate(("3-D19", "3-D19", "2-D10@150"), start=8):
            beams.cell(row, column, bars)
        columns.cell(row, 8, "10-D22"), columns.cell(row, 9, "D10@150")
    book.save("s.xlsx")
    result = rcrules.check("s.xlsx", "kds-2022", model=model)
    assert entry(result.member("B1"), "beam.min_depth").demand == pytest.approx(5400 / 16)
    assert [title.en for title, _, _ in result.source.coverage.tables()] == ["Members and their elements"]


def test_sections_that_share_a_name_get_their_own_ids_and_elements(run, tmp_path):
    text = (
        str(portal().add("B1", (0, 0, 4), (0, 3, 4))).replace("DBUSER, B1", "DBUSER, G1").replace(", C1,", ", =C1,C2,")
    )
    run("init", "--model", saved(tmp_path, text))
    rows = [row for sheet in openpyxl.load_workbook("schedule.xlsx") for row in list(sheet.rows)[1:]]
    assert [(row[0].value, row[-1].value) for row in rows] == [("G1", "3"), ("G1-2", "4"), ("=C1_C2", "1, 2")]
    assert {row[0].data_type for row in rows} == {"s"}


def test_forces_of_unequal_and_reversed_pieces_reach_the_right_sections(tmp_path):
    frame = Frame().columns((0, 0), (8, 0)).add("G1", (1, 0, 4), (0, 0, 4)).add("G1", (1, 0, 4), (8, 0, 4))
    rows = ["Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN*m),Moment-z (kN*m)"]
    for element, start, end in ((3, 1, 0), (4, 1, 8)):
        for quarter, part in enumerate(("I", "1/4", "2/4", "3/4", "J")):
            x = start + (end - start) * quarter / 4  # fixed ends, under 24 kN/m
            rows.append(f"{element},cLCB1,{part},0,0,{24 * (x - 4)},0,{12 * x * (8 - x) - 128},0")
    (table := tmp_path / "forces.csv").write_text("\n".join(rows))
    beam = BEAM | {"id": "G1", "sections": {"end": {}, "mid": {"top": "2-D16"}}}
    result = rcrules.check(members(beam), forces=table, model=saved(tmp_path, frame)).members[0]
    assert result.status == "pass"
    assert entry(result, "beam.flexure", "top", "end").demand == pytest.approx(128)
    assert entry(result, "beam.flexure", "bottom", "mid").demand == pytest.approx(12 * 4.5 * 3.5 - 128)
    assert not entry(result, "beam.flexure", "top", "mid").demand


def test_a_frame_columns_shear_is_that_of_its_clear_length(tmp_path):
    column = C1 | {"frame": "intermediate", "elements": 1, "loads": {"D": {"P": 900, "Mx": 20, "Vy": 10}}}

    def shear(**keys):
        result = rcrules.check(members(column | keys), model=None if keys else saved(tmp_path, portal()))
        return entry(result.members[0], "column.frame_shear").demand

    assert shear() == pytest.approx(shear(length=4000) * 4000 / (4000 - 650))
