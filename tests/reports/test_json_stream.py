"""JSON is written a member at a time, and still whole or not at all."""

import json

import pytest
from building import beam, project

import rcrules
from rcrules.engine.results import MemberResult


@pytest.fixture(scope="module")
def result():
    loads = {"span": 6000, "support": "simple", "factored": [{"M": 100, "V": 50}]}
    return rcrules.check(project(*(beam(id=f"보{number}", **loads) for number in range(3))))


def test_the_file_holds_the_whole_result(result, tmp_path):
    result.write(tmp_path / "result.json")
    written = (tmp_path / "result.json").read_bytes()
    assert written == result.render("json")
    assert {key: value for key, value in json.loads(written).items() if key != "record"} == result.to_dict()


def test_an_interrupted_stream_leaves_the_old_file(result, tmp_path, monkeypatch):
    whole, sizes = MemberResult.to_dict, []

    def interrupted(member, steps):
        if member.id == "보2":
            sizes.extend(path.stat().st_size for path in tmp_path.glob(".*.tmp"))
            raise KeyboardInterrupt
        return whole(member, steps)

    (path := tmp_path / "result.json").write_text("old")
    monkeypatch.setattr(MemberResult, "to_dict", interrupted)
    with pytest.raises(KeyboardInterrupt):
        result.write(path)
    assert sizes[0] > 0, "the first members are on the disk before the last is made"
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")
