"""Input errors in Korean, and the language of a project."""

import json
import re
import sys

import pytest
from building import beam, project
from message_templates import raised_messages

import rcrules
from rcrules import cli
from rcrules.errors import Problem
from rcrules.inputs.language import stated_language
from rcrules.inputs.translation import catalogue, message_in, problem_in

ENTRIES = [(group, *entry) for group, entries in catalogue("ko").items() for entry in entries.items()]
ENGLISH = re.compile(r"\b(the|is|are|not|must|should|expected|give|line|sheet|cell|member|did|has)\b(?![`'_])")
LOADED = {"span": 6000, "support": "simple", "factored": [{"M": 100, "V": 50}]}
HEAD = "edition: kds-2022\n"
BAD_MEMBERS = [
    *({key: value} for key in ("b", "span", "bottom", "stirrups") for value in (-1, "x", [], {}, "3 kN", "1,5", True)),
    *({key: 7} for key in ("flange", "factored", "loads", "sections", "waive", "options", "support", "exposure")),
    {"covr": 40},
    {"type": "baem"},
    {"span": 7.2},
    {"bottom": "30-D25"},
    {"bottom": "4-D23"},
    {"stirrups": "D10@2"},
    {"loads": {"Dead": {"M": 1}}},
    {"factored": [{"Mu": 1}]},
    {"size": "400x600"},
    *({"type": name} for name in ("column", "wall", "slab", "footing", "pile_cap", "retaining_wall", "flat_slab")),
]
BAD_FILES = {
    "tabs.yaml": HEAD + "members:\n\t- id: B1\n",
    "open.yaml": HEAD + "members: [{id: B1,\n  type: beam\n",
    "twice.yaml": HEAD + HEAD,
    "colon.yaml": HEAD + "project: a: b\n",
    "comma.json": '{"edition": "kds-2022" "members": []}',
    "empty.yaml": HEAD + "units: metric\n",
    "lost.yaml": HEAD + "schedules: nowhere.csv\n",
    "beams.csv": "id,type,b,h,covr\nB1,beam,x,600,40\nB1,beam,400,600,40\n,beam,1,2,3\n",
    "members.json": json.dumps(project(*(beam(id=f"B{i}") | keys for i, keys in enumerate(BAD_MEMBERS)))),
}


def test_the_catalogue_has_every_message_of_the_source():
    known = {english for _, english, _ in ENTRIES}
    raised = list(raised_messages())
    lacking = [
        (file, text)
        for file, text in raised
        if not known & {text.strip(), f"; {text}"} and ENGLISH.search(message_in(text.replace("{}", "7"), "ko"))
    ]
    assert len(raised) > 400
    assert not lacking, "add these to rcrules/inputs/messages.ko.yaml"


def test_each_translation_has_all_the_values_of_its_message():
    for _, english, korean in ENTRIES:
        used = {int(number) for number in re.findall(r"\{(\d)\*?\}", korean)}
        assert used == set(range(1, english.count("{}") + 1)), english


def test_no_message_is_taken_for_another():
    for group, english, korean in ENTRIES:
        if group == "messages" and "{}{}" not in english:
            message = english.format(*"①②③④⑤") if re.fullmatch(r"([^{}]|\{\})*", english) else None
            expected = re.sub(r"\{(\d)\*?\}", lambda slot: "①②③④⑤"[int(slot[1]) - 1], korean)
            assert message is None or message_in(message, "ko") == expected


def test_bad_inputs_are_refused_in_korean(tmp_path):
    problems = []
    for name, text in BAD_FILES.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
        with pytest.raises(rcrules.InputError) as refusal:
            rcrules.check(tmp_path / name, "kds-2022")
        assert not re.search("[가-힣]", str(refusal.value).replace("부호", ""))
        problems += refusal.value.problems
    shown = [problem_in(problem, "ko") for problem in problems]
    assert len(shown) > len(BAD_MEMBERS)
    assert not [line for line in shown if ENGLISH.search(line)]


def test_the_users_text_stays_as_it_is():
    message = "unknown key 'this key is required {1}'; did you mean 'top'?"
    problem = Problem(message, "line 3.xlsx", "sheet line 4, top, cell C7", "member line 5", "top")
    assert problem_in(problem, "ko") == (
        "line 3.xlsx, 시트 line 4, top, 셀 C7, 부재 line 5, top: "
        "'this key is required {1}'은(는) 알 수 없는 키입니다. 혹시 'top'입니까?"
    )
    assert problem_in(problem, "en") == str(problem)


def test_an_unknown_message_stays_whole_in_english():
    message = "the moon is too close; did you mean 'sun'?"
    assert problem_in(Problem(message, "p.yaml", "line 2"), "ko") == f"p.yaml, 2행: {message}"


@pytest.mark.parametrize(
    ("text", "lang"),
    [
        ("lang: KO\nmembers: [", "ko"),
        ('{"project": "a",\n "lang": "ko"}', "ko"),
        ("project: 'a, lang: ko'\n# lang: ko", "en"),
        ("lang: fr", "en"),
    ],
)
def test_the_language_is_found_even_in_a_broken_file(tmp_path, text, lang):
    (tmp_path / "p.yaml").write_text(text, encoding="utf-16")
    assert stated_language(tmp_path / "p.yaml") == lang


def test_reports_follow_the_project_unless_told():
    result = rcrules.check(project(beam(cover=20, **LOADED)) | {"lang": "ko"})
    korean, english = result.render("text").decode(), result.render("text", lang="en").decode()
    assert "부적합" in korean and "FAIL" in english
    failed = next(check for check in result.members[0].checks if check.status == "fail")
    assert failed.title in english and failed.id not in english + korean


@pytest.mark.parametrize(
    ("flag", "start"),
    [((), "오류: p.json, 1행, 부재 B1, span: "), (("--lang", "en"), "error: p.json, line 1, member B1")],
)
def test_the_flag_wins_over_the_project(tmp_path, monkeypatch, capsys, flag, start):
    (tmp_path / "p.json").write_text(json.dumps(project(beam(span=7.2)) | {"lang": "ko"}))
    monkeypatch.setattr(sys, "argv", ["rcrules", "check", str(tmp_path / "p.json"), *flag])
    for name in ("disable", "freeze"):
        monkeypatch.setattr(cli.gc, name, lambda: None)
    with pytest.raises(SystemExit, match="2"):
        cli.main()
    assert capsys.readouterr().err.startswith(start)
