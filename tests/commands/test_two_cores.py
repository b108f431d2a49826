"""A second process changes the speed, and nothing else."""

import os
import tempfile
from pathlib import Path

import pytest
import xlsxwriter
import yaml
from building import beam, project
from moment_frame import COLUMN, GIRDER, frame_project

import rcrules
from rcrules import second_core
from rcrules.checking import check_project
from rcrules.checking.request import Request

EXAMPLES = Path(__file__).parents[2] / "examples"
METHODS = ["spawn", "fork"] if second_core.START_METHOD == "fork" else ["spawn"]
FORCES = [["member", "combination", "M [kN*m]", "V [kN]"]]
FORCES += [[f"B{i}", f"U{j}", 60 * i + 10 * j, 30 * i] for i in range(1, 6) for j in (1, 2)]

pytestmark = pytest.mark.filterwarnings("ignore:.*multi-threaded.*fork:DeprecationWarning")


@pytest.fixture
def two_cores(monkeypatch):
    """Call it to make every job large. It returns a list that gains, for each second process, whether it answered."""
    answered, answer_of = [], second_core._answer_of

    def watched(*arguments):
        answered.append((found := answer_of(*arguments)) is not None)
        return found

    def start(method=second_core.START_METHOD):
        monkeypatch.setattr(second_core, "START_METHOD", method)
        monkeypatch.setattr(second_core, "pays", lambda rows: True)
        monkeypatch.setattr(second_core, "_answer_of", watched)
        monkeypatch.setattr("rcrules.checking.sharing._FEW_ROWS", 0)
        return answered

    return start


def write_beams(rows=FORCES, table="forces.csv", **keys):
    """Some pass, one fails, one has a waiver, one has two sections and one has no forces."""
    members = [beam(id=f"B{i}", span=6000, support="simple") for i in range(1, 7)]
    members[1]["waive"] = {"beam.cover": "precast"}
    members[3]["sections"] = {"end": {}, "mid": {"bottom": "5-D22"}}
    Path("p.yaml").write_text(yaml.safe_dump(project(*members, forces=table, **keys)))
    if table.endswith(".csv"):
        Path(table).write_text("\n".join(",".join(map(str, row)) for row in rows))
        return
    with xlsxwriter.Workbook(table) as book:
        sheet = book.add_worksheet("Forces")
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)


def outcome(run, *words):
    done = run("check", *words)
    return done.exit_code, done.stdout_bytes, done.stderr_bytes


@pytest.mark.parametrize("method", METHODS)
def test_the_result_is_the_same(run, two_cores, method):
    write_beams()
    words = "p.yaml", "--format", "json", "--detail", "summary"
    alone = outcome(run, *words)
    answered = two_cores(method)
    assert outcome(run, *words) == alone
    assert (alone[0], answered) == (1, [True, True])


@pytest.mark.parametrize("words", [("--format", "csv"), ("--format", "xlsx"), ("--lang", "ko")])
def test_so_is_each_report_without_steps(run, two_cores, words):
    write_beams(table="forces.xlsx")
    alone = outcome(run, "p.yaml", *words)
    answered = two_cores()
    assert (outcome(run, "p.yaml", *words), answered) == (alone, [True, True])


def test_a_report_with_steps_shares_only_the_reading(run, two_cores):
    write_beams()
    alone = outcome(run, "p.yaml", "--format", "json")
    answered = two_cores()
    assert (outcome(run, "p.yaml", "--format", "json"), answered) == (alone, [True])


@pytest.mark.parametrize("example", ["piloti-apartments.yaml", "foundations.yaml"])
def test_members_and_a_users_rules_reach_a_process_that_is_no_fork(run, two_cores, rule_file, example):
    own = rule_file("checks: {beam.wide: {title: Wide, require: b >= 2*m}}", extends="kds-2022-building")
    words = EXAMPLES / example, "--edition", own, "--format", "csv"
    alone = outcome(run, *words)
    answered = two_cores("spawn")
    assert (outcome(run, *words), set(answered)) == (alone, {True})


@pytest.mark.parametrize("method", METHODS)
def test_a_column_finds_its_beams_in_the_other_half(run, two_cores, method):
    weak = GIRDER | {"id": "weak", "top": "4-D22"}
    columns = COLUMN | {"beams_x": ["weak"]}, COLUMN | {"id": "lower"}
    Path("p.yaml").write_text(yaml.safe_dump(frame_project("special", GIRDER, weak, *columns)))
    alone = outcome(run, "p.yaml", "--format", "csv")
    answered = two_cores(method)
    assert (outcome(run, "p.yaml", "--format", "csv"), answered[-1]) == (alone, True)
    assert b"lower,column,,x,column.joint_shear" in alone[1]


def test_steps_and_loads_are_there_when_asked_for(run, two_cores):
    write_beams()
    loaded = rcrules.load_project("p.yaml")
    answered = two_cores()
    alone, shared = (check_project(loaded, Request(), two_cores=flag) for flag in (False, True))
    assert (shared.to_dict(), answered) == (alone.to_dict(), [True])
    assert shared.member("B2").loads[""]["strength"].column("M").tolist() == [130e6, 140e6]


@pytest.mark.parametrize(
    ("rows", "place"),
    [
        ([*FORCES, ["B1", "U3", "many", 1]], "sheet Forces, cell C12"),
        ([["member", "section", "combination", "M", "V"], ["B4", "nowhere", "U1", 1, 1]], "sheet Forces, row 2"),
    ],
    ids=["found in reading", "found in assigning"],
)
def test_a_fault_in_a_table_keeps_its_place(run, two_cores, rows, place):
    write_beams(rows, "forces.xlsx")
    two_cores()
    with pytest.raises(rcrules.InputError, match=place):
        run("check", "p.yaml")


def test_the_work_is_done_here_if_the_other_process_dies(run, two_cores, monkeypatch):
    write_beams()
    alone = outcome(run, "p.yaml", "--format", "csv")
    answered = two_cores()
    monkeypatch.setattr(second_core, "_work", lambda *_: os._exit(9))
    assert outcome(run, "p.yaml", "--format", "csv") == alone
    assert True not in answered


def test_or_if_it_cannot_start(run, two_cores, monkeypatch):
    write_beams()
    alone = outcome(run, "p.yaml", "--format", "csv")
    answered = two_cores()
    monkeypatch.setattr(tempfile, "tempdir", "no such folder")
    assert (outcome(run, "p.yaml", "--format", "csv"), answered) == (alone, [])


def test_rules_that_change_meanwhile_are_not_mixed_in(run, two_cores, rule_file, monkeypatch):
    write_beams(edition=rule_file("checks: {beam.wide: {title: Wide, require: b >= 2*m}}"))
    loaded, running = rcrules.load_project("p.yaml"), second_core.running

    def edited_first(*arguments):
        rule_file("checks: {beam.wide: {title: Wide, require: b >= 2*mm}}")
        return running(*arguments)

    answered = two_cores("spawn")
    monkeypatch.setattr(second_core, "running", edited_first)
    result = check_project(loaded, Request(), two_cores=True)
    assert ({member.status for member in result.members}, answered) == ({"fail"}, [False])


def test_nothing_is_left_behind(run, two_cores, monkeypatch, tmp_path):
    write_beams()
    (tmp_path / "temp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temp"))
    answered = two_cores()
    run("check", "p.yaml", "--format", "csv")
    assert (list((tmp_path / "temp").iterdir()), answered) == ([], [True, True])


def test_the_python_api_starts_no_process(run, two_cores):
    write_beams()
    answered = two_cores()
    assert (rcrules.check("p.yaml").status, answered) == ("fail", [])


def test_only_a_large_job_pays_and_a_user_can_refuse(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1}, raising=False)
    monkeypatch.delenv("RCRULES_ONE_CORE", raising=False)
    assert (second_core.pays(1e3), second_core.pays(1e7)) == (False, True)
    monkeypatch.setenv("RCRULES_ONE_CORE", "1")
    assert not second_core.pays(1e7)
