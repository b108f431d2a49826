"""The public classes give their reports as bytes."""

import json

import pytest
from building import beam, project

import rcrules

WEAK = project(beam(factored=[{"M": 900, "V": 50}]))


@pytest.fixture(scope="module")
def comparison():
    return rcrules.compare(WEAK, options={"stress_block": ["rectangular", "parabolic"]})


@pytest.mark.parametrize(("name", "suffix"), [("text", "txt"), ("json", "json"), ("csv", "csv"), ("html", "html")])
def test_render_gives_what_write_writes(comparison, tmp_path, name, suffix):
    for shown in (comparison, comparison.results[0]):
        shown.write(tmp_path / f"out.{suffix}", lang="ko")
        assert shown.render(name, lang="ko") == (tmp_path / f"out.{suffix}").read_bytes()


def test_render_takes_the_detail():
    result = rcrules.check(WEAK)
    full, summary = (json.loads(result.render("json", detail=detail)) for detail in ("full", "summary"))
    assert full["status"] == summary["status"] == "fail"
    assert any(check.get("steps") for check in full["members"][0]["checks"])
    assert not any(check.get("steps") for check in summary["members"][0]["checks"])


def test_results_are_of_the_public_classes(comparison):
    assert isinstance(comparison, rcrules.Comparison)
    assert all(isinstance(each, rcrules.Result) for each in (rcrules.check(WEAK), *comparison.results))


def test_an_unknown_format_is_refused(comparison):
    for shown in (comparison, comparison.results[0]):
        with pytest.raises(rcrules.InputError, match="the format must be one of text, json"):
            shown.render("docx")
