"""The program as a process."""

import json
import os
import subprocess
import sys

from building import beam, project


def run(tmp_path, member, encoding="utf-8"):
    (tmp_path / "p.json").write_text(json.dumps(project(member)))
    command = [sys.executable, "-m", "rcrules", "check", str(tmp_path / "p.json"), "--lang", "ko"]
    return subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": encoding})


def test_a_cp949_console_takes_what_it_can(tmp_path):
    done = run(tmp_path, beam(id="보\U0001f3d7\x1b[2J", cover=20, factored=[{"M": 100, "V": 50}]), "cp949")
    assert (done.returncode, done.stderr) == (1, b"")
    assert "부적합" in done.stdout.decode("cp949") and b"\x1b" not in done.stdout


def test_bad_input_exits_with_2_and_no_traceback(tmp_path):
    done = run(tmp_path, beam(span=7.2))
    assert done.returncode == 2
    assert done.stderr.decode().startswith("오류: p.json, 1행, 부재 B1, span")


def test_a_closed_pipe_leaves_the_exit_status(tmp_path):
    (tmp_path / "p.json").write_text(
        json.dumps(project(beam(span=6000, support="simple", factored=[{"M": 100, "V": 50}])))
    )
    command = [sys.executable, "-m", "rcrules", "check", str(tmp_path / "p.json")]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        process.stdout.close()
    assert process.returncode == 0
