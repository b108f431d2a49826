"""The built-in editions and packs lint clean, and live in YAML alone."""

import re
from pathlib import Path

import pytest

import rcrules
from rcrules.authoring.edition_lookup import built_in_ids
from rcrules.authoring.lint import lint
from rcrules.rulebook import loader


@pytest.mark.parametrize("name", built_in_ids())
def test_lints_clean(name):
    found = lint(name)
    assert [str(problem) for problem in (*found.errors, *found.warnings)] == []


def test_no_python_source_names_an_edition_or_a_standard():
    names = re.compile("|".join([*map(re.escape, loader.built_in()), r"\b(KDS|KCI|ACI)[ -]?\d"]), re.IGNORECASE)
    sources = {path: path.read_text(encoding="utf-8") for path in Path(rcrules.__file__).parent.rglob("*.py")}
    assert len(sources) > 50
    assert {path.name: found[0] for path, text in sources.items() if (found := names.search(text))} == {}
