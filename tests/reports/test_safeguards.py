"""Reports that cannot mislead, inputs that cannot be overwritten, and exit statuses that mean what they say."""

import errno
import io
import json
import os
import subprocess
import sys
import tomllib
from pathlib import Path

import openpyxl
import pytest
from building import beam, project
from typer.testing import CliRunner

import rcrules
from rcrules import cli, resources
from rcrules.audit.verify import verify
from rcrules.reporting import Style, render
from rcrules.rulebook.formula import FormulaError, parse

SOUND = beam(span=6000, support="simple", factored=[{"M": 100, "V": 50}])
PACK = 'checks: {beam.wide: {title: "Wide\\e[2J", clause: "1", require: b >= 300*mm}}'


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("pack.yaml").write_text(PACK)
    Path("own.yaml").write_text("extends: kds-2022")
    Path("p.json").write_text(json.dumps(project(SOUND, edition="own.yaml", packs=["pack.yaml"])))


def run(*words):
    return CliRunner().invoke(cli.app, list(words))


def text_of(result, form, lang="en"):
    data = render(result, form, Style(lang))
    if form != "xlsx":
        return data.decode()
    return " ".join(
        str(cell) for sheet in openpyxl.load_workbook(io.BytesIO(data)) for row in sheet.values for cell in row
    )


@pytest.mark.parametrize("form", ["text", "json", "html", "md", "xlsx"])
def test_a_report_on_some_members_says_so(form):
    both = project(SOUND, SOUND | {"id": "B2"})
    assert "1 of 2 members" in text_of(rcrules.check(both, members="B1"), form)
    assert "of 2 members" not in text_of(rcrules.check(both, members=["B1", "B2"]), form)


@pytest.mark.parametrize("lang", ["en", "ko"])
@pytest.mark.parametrize("form", ["text", "html", "md", "xlsx"])
def test_methods_missing_inputs_and_subject_waivers_are_shown(form, lang):
    weak = SOUND | {"factored": [{"M": 100, "V": 450}]}
    waived = SOUND | {"id": "B3", "waive": {"service": "by others"}}
    result = rcrules.check(project(weak, beam(id="B2", factored=SOUND["factored"]), waived))
    shear = next(check for check in result.member("B1").checks if check.id == "beam.shear")
    text = text_of(result, form, lang).replace("\\", "")
    assert shear.method_text.get(lang) in text and shear.note_text.get(lang) in text
    assert {"en": "for 1 beam", "ko": "보 1개에"}[lang] in text
    assert {"en": ", as a whole", "ko": "사용성 전체"}[lang] in text


@pytest.mark.parametrize("form", ["html", "md", "xlsx"])
def test_the_analysis_model_has_a_chapter(form):
    result = rcrules.check(Path(__file__).parents[2] / "examples/building/project.yaml", members="2G1")
    text = text_of(result, form)
    assert all(title.en in text for title, _, _ in result.source.coverage.tables())


def test_a_model_named_on_the_command_line_is_replayed():
    example = Path(__file__).parents[2] / "examples/building"
    Path("m.json").write_text(json.dumps(project(SOUND | {"elements": "111"})))
    run("check", "m.json", "--model", str(example / "model.mgt"), "-o", "r.json")
    assert "model" in json.loads(Path("r.json").read_text("utf-8"))
    assert verify(Path("r.json")).differences == []


@pytest.mark.parametrize("name", ["r.json", "r.html"])
@pytest.mark.parametrize("more", [(), ("--with", "pack.yaml"), ("--with", "ductility")])
def test_a_project_with_its_own_pack_is_reproduced(name, more):
    run("check", "p.json", "-o", name, *more)
    done = run("verify", name)
    assert (done.exit_code, "Recomputed verdict: PASS" in done.output) == (0, True)


def test_verify_gives_the_verdict_beside_an_edited_one():
    run("check", "p.json", "-o", "r.json")
    Path("r.json").write_text(Path("r.json").read_text("utf-8").replace('"pass"', '"fail"', 1), "utf-8")
    assert (
        "Recomputed verdict: PASS: 1 pass, 0 fail, 0 incomplete. The file says FAIL." in run("verify", "r.json").output
    )


def test_an_edited_timestamp_is_reported():
    report = render(rcrules.check("p.json"), "json", Style(timestamp="2031-05-06 07:08"))
    Path("r.json").write_bytes(report)
    assert verify(Path("r.json")).differences == []
    Path("r.json").write_bytes(report.replace(b"2031-05", b"2030-05"))
    assert "timestamp" in verify(Path("r.json")).differences[0]


@pytest.mark.parametrize("is_absolute", [False, True])
def test_rules_do_not_come_from_any_folder(tmp_path, is_absolute):
    Path("elsewhere").mkdir()
    Path("elsewhere/r.yaml").write_text(PACK)
    path = tmp_path / "elsewhere" if is_absolute else os.path.relpath(tmp_path / "elsewhere", resources.RULES)
    Path("own.yaml").write_text(f"extends: kds-2022\nrules: ['{path}']")
    with pytest.raises(rcrules.RuleError, match="there is no rule file"):
        rcrules.load_edition("own.yaml")


@pytest.mark.parametrize("exponent", ["(999999+0)", "(30+30)", "(1/0.001)", "max(1, 99)", "(99999+b/b)", "exp(9)"])
def test_an_exponent_is_limited_however_it_is_written(exponent):
    with pytest.raises(FormulaError, match="exponent"):
        parse(f"9**{exponent}")


@pytest.mark.parametrize("name", ["own.yaml", "pack.yaml", "t/report.html.j2", "t/logo.svg"])
def test_no_output_replaces_a_template_or_a_file_that_the_project_names(name):
    Path("t").mkdir()
    Path("t/report.html.j2").write_text('{% include "logo.svg" %}')
    Path("t/logo.svg").write_text("<svg/>")
    before = Path(name).read_bytes()
    done = run("check", "p.json", "--edition", "kds-2022", "--templates", "t", "--format", "html", "-o", name)
    assert "this is an input file" in str(done.exception)
    assert Path(name).read_bytes() == before


@pytest.mark.parametrize(
    "command",
    [
        "explain kds-2022 beam.wide --with pack.yaml",
        "coverage odd.yaml",
        "names odd.yaml",
        "eval odd.yaml odd",
        "lint odd.yaml",
        "compare odd.json --edition kds-2022 --edition odd.yaml",
        "diff kds-2022 pack.yaml",
    ],
)
def test_control_characters_do_not_reach_the_terminal(command):
    odd = '{title: "Odd\\e[2J", clause: "1\\e[2J", formula: "1"}'
    Path("odd.yaml").write_text(f'id: "odd\\e[2J"\ntitle: "T\\e[2J"\nextends: kds-2022\nquantities: {{odd: {odd}}}')
    Path("odd.json").write_text(json.dumps(project(SOUND | {"id": "B\x1b[2J"})))
    output = run(*command.split()).stdout_bytes
    assert b"[2J" in output and b"\x1b" not in output


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on the size of files")
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_standard_output_that_is_cut_short_exits_with_2(unbuffered):
    import resource

    with Path("out.json").open("wb") as output:
        done = subprocess.run(
            [sys.executable, "-B", "-m", "rcrules", "check", "p.json", "--format", "json"],
            stdout=output,
            stderr=subprocess.PIPE,
            env=os.environ | {"PYTHONUNBUFFERED": unbuffered},
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)),
        )
    assert done.returncode == 2
    assert done.stderr.decode().splitlines() == ["error: cannot write to standard output: File too large"]


@pytest.mark.parametrize(
    ("error", "status"),
    [
        (KeyError("x"), 4),
        (MemoryError(), 4),
        (EOFError(), 4),
        (OSError(errno.EPIPE, ""), 4),
        (KeyboardInterrupt(), 130),
    ],
)
def test_an_unexpected_error_is_no_verdict(monkeypatch, capsys, error, status):
    def broken(*_, **__):
        raise error

    monkeypatch.setattr("rcrules.checking.check_project", broken)
    monkeypatch.setattr(sys, "argv", ["rcrules", "check", "p.json"])
    for name in ("disable", "freeze"):
        monkeypatch.setattr(cli.gc, name, lambda: None)
    with pytest.raises(SystemExit) as caught:
        cli.main()
    assert caught.value.code == status
    assert "Traceback" not in capsys.readouterr().err


def test_every_library_has_a_floor_for_ci_to_run_at():
    keys = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text("utf-8"))["project"]
    assert all(each.count(">=") == 1 for each in (*keys["dependencies"], *keys["optional-dependencies"]["pdf"]))
