"""A stored result is reproduced from its own record, and any change to it is noticed."""

import base64
import json
import re
import zlib

import pytest
from building import beam, project

import rcrules
from rcrules.audit.verify import verify
from rcrules.reporting.record import digest_of, unseal_html


@pytest.fixture
def folder(tmp_path):
    """Results in `out`, from a project with its own edition, a pack and a force table in `in`."""
    inputs, out = tmp_path / "in", tmp_path / "out"
    inputs.mkdir(), out.mkdir()
    (inputs / "office.yaml").write_text('extends: kds-2022\nquantities: {phi_shear: "0.70"}')
    (inputs / "forces.csv").write_text("member,combination,M,V\nB1,U1,280,100\n")
    (inputs / "p.json").write_text(json.dumps(project(beam(), edition="office.yaml")))
    result = rcrules.check(
        inputs / "p.json", forces=inputs / "forces.csv", packs="ductility", options={"stress_block": "parabolic"}
    )
    result.write(out / "r.json")
    result.write(out / "r.html", lang="ko")
    return out


def after(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")
    return " ".join(verify(path).differences)


@pytest.mark.parametrize("name", ["r.json", "r.html"])
def test_it_is_reproduced_away_from_its_inputs_and_with_other_line_ends(folder, name):
    (folder / name).write_bytes(b"\xef\xbb\xbf" + (folder / name).read_bytes().replace(b"\n", b"\r\n"))
    assert verify(folder / name).differences == []


def test_an_edition_object_and_a_mapping_are_recorded_too(folder):
    edition = rcrules.load_edition(folder.parent / "in" / "office.yaml")
    rcrules.check(project(beam(factored=[{"V": 100}])), edition).write(folder / "object.json", detail="summary")
    assert verify(folder / "object.json").differences == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"demand": 280.0', '"demand": 250.0', "B1, beam.flexure bottom, demand: the file has 250.0"),
        ('"status": "fail"', '"status": "pass"', "status: the file has pass"),
        ('"value": 0.7,', '"value": 0.75,', "phi_shear, value"),
        ('"rules_sha256": "', '"rules_sha256": "0', "the rules differ"),
        ('"sha256": "', '"sha256": "0', "p.json, sha256"),
        ('"rcrules": "', '"rcrules": "0.0.', "version"),
        ('"status": "fail"', '"status": "pass", "status": "fail"', "repeated key"),
        ('"record": "', '"record": "AAAA', "damaged"),
    ],
)
def test_an_edit_to_json_is_named(folder, old, new, message):
    assert message in after(folder / "r.json", old, new)


def test_an_input_that_has_since_changed_is_named(folder):
    (folder / "forces.csv").write_text("member,combination,M,V\nB1,U1,200,100\n")
    assert "forces.csv is no longer" in verify(folder / "r.json").differences[0]


def test_an_edit_to_the_visible_report_is_noticed_even_with_a_forged_digest(folder):
    path = folder / "r.html"
    assert "visible part" in after(path, ">부적합</b>", ">적합</b>")
    visible, record = unseal_html(path.read_text("utf-8"))
    packed = re.sub(rb'(?<="visible": ")\w+', digest_of(visible).encode(), zlib.decompress(base64.b64decode(record)))
    assert "visible part" in after(path, record, base64.b64encode(zlib.compress(packed)).decode())


def test_another_release_compares_the_numbers_and_not_the_words(folder, monkeypatch):
    monkeypatch.setattr("rcrules.audit.verify.__version__", "99")
    assert after(folder / "r.json", '"title": "Flexural strength"', '"title": "Bending"') == ""
    assert "demand" in after(folder / "r.json", '"demand": 280.0', '"demand": 250.0')


def test_a_file_that_is_no_result_is_refused(folder):
    with pytest.raises(rcrules.InputError, match="not a JSON or HTML result"):
        verify(folder.parent / "in" / "p.json")


def test_inputs_in_subfolders_are_compared_and_may_share_a_name(tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "p.yaml").write_text("extends: kds-2022")
    (tmp_path / "p.yaml").write_text(json.dumps(project(beam(), edition="own/p.yaml")))
    rcrules.check(tmp_path / "p.yaml").write(tmp_path / "r.json")
    assert verify(tmp_path / "r.json").differences == []
    (tmp_path / "own" / "p.yaml").write_text("extends: kci-2012")
    assert "p.yaml is no longer" in verify(tmp_path / "r.json").differences[0]
