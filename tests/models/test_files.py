"""Reading .mgt and .e2k files, whole and damaged."""

import contextlib
import random
import re

import pytest
from frames import BEAM, COLUMN, E2K, loaded, portal, saved

from rcrules import InputError
from rcrules.files.sources import Sources
from rcrules.inputs.models import read_model

MGT = str(portal(3))


def read(folder, text, encoding="utf-8"):
    return read_model(saved(folder, text, encoding), Sources())


def test_a_midas_model_is_plain_data(tmp_path):
    model = read(tmp_path, MGT.replace("*STORY", "*UNHEARD-OF, 1\n 1, 2, x\n*STORY"))
    column, beam = model.elements["1"], model.elements["4"]
    assert (column.kind, column.storey, column.section.shape[:2], column.material.fck) == (
        "column",
        "1F",
        (400, 700),
        30,
    )
    assert (beam.kind, beam.storey, beam.length) == ("beam", "2F", 5000)
    assert [each.label for each in model.meeting_at(column.nodes[-1], "beam")] == ["3"]


def test_an_etabs_model_is_plain_data(tmp_path):
    model = read(tmp_path, E2K.replace('"7"  5 3', '"7"  5 3 0.5'))
    assert model.storeys == [("Base", -500), ("2층", 3700), ("Roof", 7200)]
    assert model.nodes["Roof/7"] == (5000, 3000, 6700)
    assert model.elements["2층/C2"].section.shape == (600, 600, "circle")
    assert model.elements["2층/B1"].material.fck == pytest.approx(30, rel=1e-4)
    assert [each.label for each in model.meeting_at("2층/3")] == ["2층/B1", "2층/B2"]


@pytest.mark.parametrize("text", [MGT, E2K], ids=["mgt", "e2k"])
@pytest.mark.parametrize("encoding", ["cp949", "utf-16", "utf-8-sig"])
def test_encodings_and_line_ends_do_not_matter(tmp_path, text, encoding):
    assert read(tmp_path, text.replace("\n", "\r\n"), encoding).elements == read(tmp_path, text).elements


def test_etabs_may_write_decimal_commas_and_no_space_after_a_quote(tmp_path):
    text = re.sub(r"(\d)\.(\d)", r"\1,\2", E2K).replace('"  HEIGHT', '"HEIGHT')
    assert read(tmp_path, text).elements == read(tmp_path, E2K).elements


def test_a_comment_in_capitals_hides_no_lines(tmp_path):
    text = E2K.replace('  LINEASSIGN  "B1"', '$ 2F BEAMS\n  LINEASSIGN  "B1"')
    assert read(tmp_path, text).elements == read(tmp_path, E2K).elements


def test_units_hold_until_the_next_unit_block(tmp_path):
    model = read(tmp_path, MGT.replace("KN, M,", "KIPS, FT,").replace("*SECTION", "*UNIT\n N, M\n*SECTION"))
    assert model.elements["1"].length == pytest.approx(4 * 304.8)
    assert model.elements["1"].section.shape.h == 700


@pytest.mark.parametrize(
    ("grade", "fck"),
    [
        ("KS(RC), , C270", 26.478),
        ("ASTM(RC), , Grade C4000", 27.579),
        ("EN04(RC), , C35/45", 35),
        ("GB(RC), , C30", None),
    ],
)
def test_a_grade_gives_the_strength(tmp_path, grade, fck):
    model = read(tmp_path, MGT.replace("KS19(RC), , C30", grade))
    assert model.elements["1"].material.fck == (fck and pytest.approx(fck, rel=1e-4))


@pytest.mark.parametrize(
    ("text", "old", "new", "words"),
    [
        (MGT, " 3, 8, 0, 0", " 3, 8,5, 0, 0", "decimal marks"),
        (MGT, " 3, 8, 0, 0", " 3, nan, 0, 0", "expected a number"),
        (MGT, " 3, 8, 0, 0", " 2, 8, 0, 0", "defined twice"),
        (MGT, "1, 1, 3, 4, 0, 0", "1, 1, 3, 44, 0, 0", "does not define node 44"),
        (MGT, "1, 1, 3, 4, 0, 0", "1, 1, 3, 3, 0, 0", "no length"),
        (MGT, "0.65, 0.35", "0,65, 0,35", "not plausible"),
        (MGT, "KN, M,", "KN, YARD,", "not a known unit"),
        (MGT, "*ENDDATA", "*GROUP", "cut off"),
        (E2K, "HEIGHT 4.2", "HEIGHT 4.2.1", "expected a number"),
        (E2K, 'SECTION "C2"', 'SECTION "C9"', "does not define section C9"),
        (E2K, 'SECTION "C2"', 'SECTION "C2', "quote"),
        (E2K, '"C2"  "2층"', '"C2"  "Base"', "below the base"),
        (E2K, 'LINEASSIGN  "C2"', 'LINEASIGN  "C2"', "starts with LINEASSIGN"),
        (E2K, "POINTASSIGN", "#POINTASSIGN", "starts with POINTASSIGN"),
        (E2K, "$ END OF MODEL FILE", "$ LOG", "cut off"),
    ],
    ids=lambda value: value[:12],
)
def test_damage_is_refused_with_its_line(tmp_path, text, old, new, words):
    with pytest.raises(InputError, match=words) as caught:
        read(tmp_path, text.replace(old, new))
    line = text[: text.index(old)].count("\n") + 1
    assert caught.value.problems[0].place == f"line {line}"


def test_another_kind_of_file_is_refused(tmp_path):
    with pytest.raises(InputError, match="File > Export"):
        read(tmp_path, "id,b,h\nG1,400,600\n")


def mutated(text, rng):
    strays = [
        "",
        "0",
        "-1",
        "1",
        "2",
        "1e300",
        "1e-300",
        "1e7",
        "9" * 30,
        '"',
        ",",
        "\\",
        "*",
        "$",
        "²",
        "x",
        "\n",
        "1to9",
    ]
    for _ in range(rng.randint(1, 3)):
        parts = re.split(rng.choice([r"(\n)", r"([\s,]+)", r"([\s,]+)"]), text)
        parts[rng.randrange(0, len(parts), 2)] = rng.choice([rng.choice(strays), rng.choice(parts)])
        text = "".join(parts)
    return text


@pytest.mark.parametrize("text", [MGT, E2K], ids=["mgt", "e2k"])
def test_a_mutated_file_gives_a_project_or_a_clear_error(tmp_path, text):
    rng, accepted = random.Random(5), 0
    for _ in range(200):
        with contextlib.suppress(InputError):
            project = loaded(tmp_path, mutated(text, rng), BEAM | {"id": "G1"}, COLUMN | {"id": "C1"})
            accepted += bool(project.coverage.tables())
    assert 20 < accepted < 180
