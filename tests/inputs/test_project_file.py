"""Project files as people write and save them."""

import json

import pytest
from building import beam, checked, entry, project, refusal

import rcrules
from rcrules.files.documents import read_document
from rcrules.files.writing import write_atomically

YAML = """\
edition: kds-2022
members:
  - id: 보1
    type: beam
    b: 400
    h: 0.6 m
    fc: 27
    fy: SD400
    cover: 40
    top: 3-D22
    bottom: 4-D22
    stirrups: 2-D10@200
    factored: [{M: 2e2}]
"""


def load(tmp_path, text, name="p.yaml", encoding="utf-8"):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return rcrules.check(tmp_path / name).members[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp949"])
def test_encodings_and_line_ends(tmp_path, encoding):
    expected = checked(beam(id="보1", factored=[{"M": 200}])).to_dict()
    assert load(tmp_path, YAML.replace("\n", "\r\n"), encoding=encoding).to_dict() == expected
    as_json = json.dumps(project(beam(id="보1", factored=[{"M": 200}])), indent="\t", ensure_ascii=False)
    assert load(tmp_path, as_json, "p.json", encoding).to_dict() == expected


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("bottom:", "botom:", "p.yaml, line 11, member 보1, botom: unknown key 'botom'; did you mean 'bottom'"),
        ("top:", "bottom:", "line 11: the key 'bottom' is repeated; it is also on line 10"),
        ("2-D10@200", "#3@16", "line 12, member 보1, stirrups: this key has no value; YAML reads # as a comment"),
        ("fc: 27", "fc: 4000", "line 7, member 보1, fc: 4000 MPa is not plausible"),
        ("0.6 m", "600 kN", "wrong kind of unit"),
        ("0.6 m", "0,6 m", "write decimals with a point"),
        ("2e2", ".nan", "expected a number"),
        ("    b:", "\tb:", "indent with spaces"),
        ("edition: kds-2022", "", "no edition is named"),
        ("edition:", "format: 2\nedition:", "needs a later rcrules"),
    ],
)
def test_a_fault_names_its_place_and_cause(tmp_path, old, new, message):
    with pytest.raises(rcrules.InputError) as caught:
        load(tmp_path, YAML.replace(old, new))
    assert message in str(caught.value)


def test_all_faults_come_in_one_run():
    found = refusal(beam(span=7.2), beam(id="B2", b=None), beam(id="B2"))
    assert all(words in found for words in ("B1, span", "B2, b: this key is required", "'B2' is repeated"))


def test_a_section_overrides_the_member_which_overrides_the_defaults():
    member = beam(cover=None, sections={"end": {"cover": 60}, "mid": {}})
    result = checked(member, defaults={"cover": 45, "b": 900, "beam": {"cover": 50}})
    assert [entry(result, "beam.cover", "stirrups", name).capacity for name in ("end", "mid")] == [60, 50]


def test_defaults_that_are_used_are_assumptions():
    assumed = " ".join(checked(beam(span=6000)).assumptions)
    assert all(f"`{key}`" in assumed for key in ("exposure", "aggregate", "fyt", "clear_span"))


def test_scalars_stay_text():
    assert read_document(b"[4.10, no, 010, 2e-3]", "x.yaml").data == ["4.10", "no", "010", "2e-3"]


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 12))


@pytest.mark.parametrize(
    ("text", "name", "message"),
    [
        (BOMB, "x.yaml", "aliases expand"),
        ("[" * 99 + "]" * 99, "x.yaml", "nested"),
        ("[" * 99 + "]" * 99, "x.json", "nested"),
    ],
    ids=["aliases", "yaml", "json"],
)
def test_limits(text, name, message):
    with pytest.raises(rcrules.InputError, match=message):
        read_document(text.encode(), name)


def test_an_input_is_never_overwritten(tmp_path):
    path = tmp_path / "p.json"
    path.write_text(text := json.dumps(project(beam())))
    with pytest.raises(rcrules.InputError, match="input file"):
        rcrules.check(path).write(tmp_path / "." / "p.json")
    assert path.read_text() == text


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    (tmp_path / "out.csv").write_text("old")
    monkeypatch.setattr("pathlib.Path.replace", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_atomically(tmp_path / "out.csv", b"new")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out.csv", "old")]


@pytest.mark.parametrize(
    ("density", "system"), [("115 pcf", "SI"), (115, "US"), (1842.1, "US"), ("18.065 kN/m3", "SI")]
)
def test_a_density_can_be_given_as_a_weight(density, system):
    member = beam(b="400 mm", h="600 mm", fck="27 MPa", fy="400 MPa", cover="40 mm", stirrups=None, density=density)
    model = rcrules.load_project(project(member, units=system)).members[0].sections[0].model
    assert model.density * 1e9 == pytest.approx(1842.1, rel=1e-4)
