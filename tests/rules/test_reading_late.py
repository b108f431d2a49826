"""A built-in rule is read when it is first used. That must give what reading its whole file gives."""

import subprocess
import sys
from dataclasses import replace

import pytest
from building import beam, project

import rcrules
from rcrules import resources
from rcrules.files.documents import read_document
from rcrules.lazy import LazyDict
from rcrules.rulebook import outline, rule_files, schema
from rcrules.rulebook.formula import parse

FILES = [path for path in sorted(resources.RULES.glob("*/**/*.yaml")) if path.name != resources.CLAUSES]
ONE_BEAM = """
import sys, rcrules
from rcrules.lazy import Later
beam = dict(id="G1", type="beam", b=300, h=500, fck=24, fy=400, cover=40, bottom="3-D19", factored=[dict(M=50, V=9)])
first = rcrules.check({"members": [beam]}, "kds-2022")
before = first.render("json")
assert "rcrules.members.footing" not in sys.modules
held = first.rules.checks.held["footing.punching"]
assert isinstance(held, Later) and held._make
assert "rcrules.members.basement_wall" not in sys.modules
whole = rcrules.load_edition("kds-2022")
assert not held._make and rcrules.check({"members": [beam]}, whole).render("json") == before
"""


def test_each_rule_read_alone_is_the_rule_of_its_whole_file():
    for path in FILES:
        document = read_document(path.read_bytes(), path.name)
        whole = schema.RuleFile.model_validate(document.data)
        expected = [
            (key, name, entry.also, document.place((key, name)), entry)
            for key in rule_files.GROUP_OF
            for name, entry in getattr(whole, key).items()
        ]
        file = rule_files.read(path, schema.RuleFile, None)
        own = [w for w in file.written if w.name == w.first_name]
        assert [(w.key, w.name, list(w.also), w.place, w.whole_entry) for w in own] == expected, path
        for w, (*_, entry) in zip(own, expected, strict=True):
            assert dict(w.entry) | {"examples": entry.examples} == dict(entry), (path, w.name)
        assert dict(file.content) == dict(whole) | {piece.key: {} for piece in file.pieces}, path


@pytest.mark.parametrize(
    "text",
    [
        "quantities:\n  a: 1\n  a: 2\n",
        "quantities:\n    a: 1\n",
        "quantities:\n  a: 1\n b: 2\n",
        "quantities:\n  'a': 1\n",
        "quantities:\n  a:\n    formula: 1\n    unit: mm",
    ],
)
def test_an_unusual_layout_is_left_to_the_parser(text):
    assert outline.cut(text) is None


def test_one_beam_loads_only_its_own_and_gets_the_same_result():
    subprocess.run([sys.executable, "-c", ONE_BEAM], check=True)


@pytest.mark.parametrize(("key", "formula"), [("require", "Mu <= b"), ("only_if", "b < fck")])
def test_a_built_in_check_is_examined_before_it_first_runs(key, formula):
    edition = rcrules.load_edition("kds-2022")
    unsound = replace(edition.checks["beam.flexure"], **{key: parse(formula)})
    edition = replace(edition, checks=LazyDict(edition.checks, {"beam.flexure": unsound}), sha256="edited")
    with pytest.raises(rcrules.RuleError, match=r"beam\.flexure"):
        rcrules.check(project(beam(factored=[{"M": 1e-6, "V": 1}])), edition)
