import json

import pytest
from force_tables import TONF, midas
from typer.testing import CliRunner

from rcrules.cli import app

TABLE = midas((1, "-cLCB1", "I[1]", -12.5), (1, "DL", "I[1]", 3), (1, "Crane", "I[1]", 4))


def run(*arguments):
    return CliRunner().invoke(app, ["forces", *map(str, arguments)])


def test_the_listing_shows_the_form_the_signs_and_each_load(folder):
    result = run(folder.write(TABLE))
    assert result.exit_code == 0
    for part in ("MIDAS beam forces", "P = -Axial (kN)", "factored: -cLCB1", "case D: DL", "unknown: Crane", "-12.500"):
        assert part in result.stdout


def test_a_project_gives_its_units_and_names(folder):
    project = folder.write("units: MKS\nload_names: {Crane: L, DL: skip}\n", "project.yaml")
    listed = json.loads(run(folder.write(TABLE), "--project", project, "--format", "json").stdout)
    assert [row["kind"] for row in listed["rows"]] == ["factored", "case L"]
    assert (listed["units"]["M"], listed["rows"][1]["M"]) == ("tf*m", pytest.approx(4 / TONF, abs=1e-6))


def test_csv_opens_in_excel_with_names_as_text(folder):
    run(folder.write(TABLE), "-o", folder.path / "out.csv")
    written = (folder.path / "out.csv").read_bytes()
    assert written.startswith(b"\xef\xbb\xbfelement,station,load,kind,P [kN],M [kN*m]")
    assert b"1,I,'-cLCB1,factored,0.0,-12.5," in written


def test_the_table_is_not_overwritten(folder):
    path = folder.write(TABLE)
    assert "input file" in str(run(path, "-o", path).exception)
    assert path.read_text(encoding="utf-8") == TABLE
