"""Only the page may use the server, and an upload reaches nothing but the other uploads."""

import socket

import pytest
from building import beam, project
from page_client import PORT, Page, part

from rcrules import InputError, limits
from rcrules.web.server import open_server

LOADED = beam(span=6000, support="simple", factored=[{"M": 100, "V": 50}])


@pytest.fixture
def page():
    return Page()


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": f"other.test:{PORT}"},
        {"Host": f"127.0.0.1.other.test:{PORT}"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "https://other.test"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_a_stranger_can_neither_read_nor_change(page, headers):
    for address in ("/project/", "/progress", "/static/page.js", "/project/download/project"):
        answer = page.client.get(address, headers=headers)
        assert (answer.status_code, page.headers["X-Rcrules-Token"] in answer.text) == (403, False)
    assert page.client.post("/project/example", headers=page.headers | headers).status_code == 403
    assert "schedule.csv" not in page.get("").text


def test_the_page_itself_is_answered_under_either_name(page):
    for host in (f"127.0.0.1:{PORT}", f"localhost:{PORT}"):
        own = {"Host": host, "Origin": f"http://{host}", "Sec-Fetch-Site": "same-origin"}
        assert page.client.post("/project/clear", headers=page.headers | own).status_code == 204


@pytest.mark.parametrize("headers", [{}, {"X-Rcrules-Token": "guess"}, {"X-Rcrules-Token": "é"}])
def test_a_change_needs_the_token(page, headers):
    assert page.client.post("/project/example", headers=headers).status_code == 403


def test_no_other_page_may_frame_it_and_no_inline_script_runs(page):
    policy = page.get("").headers["Content-Security-Policy"].split("; ")
    assert {"frame-ancestors 'none'", "script-src 'self'", "default-src 'none'"} <= set(policy)


@pytest.mark.parametrize("key", ["schedules", "forces", "model", "edition", "packs", "logo", "extends", "rules"])
@pytest.mark.parametrize("is_absolute", [True, False])
def test_a_path_in_an_upload_never_reaches_the_disk(page, tmp_path, monkeypatch, key, is_absolute):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "private.yaml").write_text("extends: kds-2022\nSECRET: 1\n")
    path = str(tmp_path / "private.yaml") if is_absolute else "private.yaml"
    keys = {"office": {"logo": path}} if key == "logo" else {key: path}
    if key in ("extends", "rules"):
        page.drop("own.json", {"extends": path} if key == "extends" else {"extends": "kds-2022", "rules": [path]})
        keys = {"edition": "own.json"}
    page.drop("p.json", project(LOADED) | keys)
    said = page.get("results").text
    assert "SECRET" not in said
    assert any(words in said for words in ("not among those on the page", "nor a file", "there is no rule file"))


def test_a_path_finds_the_upload_of_its_name_and_the_archive_stays_in_its_folder(page, tmp_path):
    page.drop("../../FORCES.csv", "member,combination,M,V\nB1,LCB1,900,50\n")
    page.drop("p.json", project(beam(span=6000, support="simple"), forces="C:\\job\\..\\forces.csv"))
    assert page.verdicts() == {"B1": "fail"}
    page.save_project(tmp_path)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["FORCES.csv", "p-revised.yaml"]


def test_one_upload_does_not_stand_for_two_files(page):
    page.drop("forces.csv", "member,combination,M,V\nB1,LCB1,90,50\n")
    page.drop("p.json", project(beam(), forces=["gravity/forces.csv", "quake/forces.csv"]))
    assert "gravity/forces.csv, quake/forces.csv: the page cannot tell" in part(page.get("results"), "problems")


def test_the_limits_hold(monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 1000)
    monkeypatch.setattr(limits, "UPLOADS", 2)
    page = Page()
    assert "big.csv: the file is larger than 1,000 bytes" in part(page.drop("big.csv", "x" * 1001), "refusal")
    assert page.drop("..", "x").status_code == 422
    assert [page.drop(name, "[" * 40 + "]" * 40).status_code for name in ("a.yaml", "b.csv", "c.csv")] == [
        204,
        204,
        422,
    ]
    assert "nested more than 30 deep" in part(page.get(""), "problems")


@pytest.mark.parametrize(
    ("address", "body"),
    [
        ("edit", {"id": "B1", "edits": [[[], "1"]]}),
        ("edit", {"id": "B1", "edits": [[["h"], None]]}),
        ("edit", {"id": "B1", "edits": [[["*forces"], "x"]]}),
        ("edit", {"id": "B1", "edits": [[["type"], "wall"]]}),
        ("edit", {"id": "B1", "edits": [[["sections", "none", "h"], "500"]]}),
        ("edit", {"id": "B9", "edits": []}),
        ("choose", {"path": ["model"], "value": "x"}),
        ("undo", {"number": 3}),
        ("language", {"lang": "fr"}),
    ],
)
def test_a_malformed_request_is_refused_and_changes_nothing(page, address, body):
    page.drop("p.json", project(LOADED))
    assert page.post(address, **body).status_code in (400, 422)
    assert part(page.get("download"), "changes") == ""


def test_users_text_stays_text(page):
    text = "<img src=x>\"'{{7*7}}"
    member = LOADED | {"id": text, "note": text, "storey": text, "sections": {text: {"h": 250}}}
    page.drop("p.json", project(member, project=text, office={"name": text}))
    page.drop("f.csv", f'member,case,M\nother,"{text.replace(chr(34), "")}",1\n')
    answers = [page.get(""), page.post("edit", id=text, edits=[[["b"], text]])]
    page.post("remove", name="f.csv")
    answers += [page.edit(text, note=f"{text}!"), page.get("member", id=text, whole=""), page.get("results")]
    answers += [page.get("download"), page.get("comparison", edition="kds-2022-building")]
    assert [answer.status_code for answer in answers] == [200, 422, 200, 200, 200, 200, 200]
    assert all("&lt;img src=x&gt;" in answer.text and "<img src" not in answer.text for answer in answers)


def test_it_listens_on_this_computer_only_and_says_when_its_port_is_busy():
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(InputError, match=r"is in use.*--port"):
        open_server(None, taken.getsockname()[1])
    server, address = open_server(None, 0)
    assert address == "http://{}:{}/".format(*server.socket.getsockname())
    assert server.socket.getsockname()[0] == "127.0.0.1"
    server.close()
    server.task_dispatcher.shutdown()
