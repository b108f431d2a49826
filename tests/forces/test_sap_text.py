"""SAP2000's printed tables and .s2k files."""

import random

import pytest
from building import beam
from force_tables import FOOTING, REACTIONS, TONF, Folder, rows_of, values

import rcrules

MEMBER = beam(elements=[5])
ROWS = [
    ["Frame", "Station", "OutputCase", "CaseType", "StepType", "P", "V2", "V3", "T", "M2", "M3"],
    ["", "m", "", "", "", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m"],
    ["5", "0.00000", "ULS 1", "Combination", "", "0.000", "-75.000", "2.5E-14", "0.0000", "0.0000", "-62.5000"],
    ["5", "2.50000", "ULS 1", "Combination", "", "0.000", "0.000", "2.5E-14", "0.0000", "0.0000", "31.2500"],
    ["5", "5.00000", "ULS 1", "Combination", "", "0.000", "75.000", "2.5E-14", "0.0000", "0.0000", "-62.5000"],
]
MOMENTS = [-62.5, 31.25, -62.5]


def printed(rows, title="Element Forces - Frames", columns=range(11)):
    lines = ["".join(row[i].rjust(12) for i in columns) + "\n" for row in rows]
    return f"SAP2000 v20.0.0    1/2/25 9:00:00\n\nTable:  {title}\n\n{lines[0]}{lines[1]}\n{''.join(lines[2:])}\n"


def keyed(rows):
    pairs = (zip(rows[0], row, strict=True) for row in rows[2:])
    lines = ("   ".join(f'{k}="{v}"' if " " in v else f"{k}={v}" for k, v in own if v) for own in pairs)
    return "".join(f"   {line}\n" for line in lines)


PRINTED = printed(ROWS)
S2K = (
    'File a.s2k was saved\n\nTABLE:  "JOINT COORDINATES"\n   Joint=1   XorR=0\n\n'
    f'TABLE:  "ELEMENT FORCES - FRAMES"\n{keyed(ROWS)}\n'
    'TABLE:  "PROGRAM CONTROL"\n   ProgramName=SAP2000   CurrUnits="KN, m, C"\n\nEND TABLE DATA\n'
)
IN_PARTS = printed(ROWS, "Element Forces - Frames, Part 1 of 2", range(8)) + printed(
    ROWS, "Element Forces - Frames, Part 2 of 2", (0, 1, 2, 8, 9, 10)
)
FORMS = {
    "printed": PRINTED,
    "without a title": PRINTED.split("Frames\n")[1],
    "decimal commas": PRINTED.replace(".", ","),
    "after another table": printed([["Joint", "XorR"], ["", "m"], ["1", "0.0"]], "Joint Coordinates", (0, 1)) + PRINTED,
    "pages": printed(ROWS[:3]) + "\f" + printed([*ROWS[:2], *ROWS[3:]]),
    "parts": IN_PARTS,
    "pasted with hard spaces": PRINTED.replace(" ", "\xa0"),
    "s2k": S2K,
    "s2k with continued lines": S2K.replace("   V3=", " _\n      V3="),
    "s2k with decimal commas": S2K.replace(".", ","),
}


@pytest.mark.parametrize("text", FORMS.values(), ids=FORMS)
def test_each_form_reads_alike(folder, text):
    loaded = folder.read(text.replace("\n", "\r\n"), MEMBER)
    assert (values(loaded, "M"), values(loaded, "V")) == (MOMENTS, [-75, 0, 75])
    assert (set(rows_of(loaded).names), loaded.members[0].own_values) == ({"ULS 1"}, {"5": {"span": 5000}})


def test_the_units_of_an_s2k_file(folder):
    loaded = folder.read(S2K.replace("KN, m", "Tonf, cm"), MEMBER)
    assert values(loaded, "M") == pytest.approx([moment * TONF / 100 for moment in MOMENTS], abs=1e-4)


def test_reactions_in_both_forms(folder):
    rows = [line.replace("Text", "").split(",") for line in REACTIONS["SAP2000"][1].splitlines()]
    s2k = S2K.replace("TABLE:", f'TABLE:  "JOINT REACTIONS"\n{keyed(rows)}\nTABLE:', 1)
    for text in (PRINTED + printed(rows, "Joint Reactions", range(9)), s2k):
        loaded = folder.read(text, FOOTING, MEMBER)
        assert (values(loaded, "P"), values(loaded, "My"), values(loaded, "M", member=1)) == ([600], [-5], MOMENTS)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PRINTED.rstrip()[:-6], "line 10: the row does not line up"),
        (PRINTED.replace("31.2500", "131.2500"), "line 9: the row does not line up"),
        (IN_PARTS.rstrip().rpartition("\n")[0], "does not have the rows of its first part"),
        (S2K.removesuffix("END TABLE DATA\n"), "may be cut off"),
        (S2K.replace("   M3=31.2500", ""), "line 8, member 5, M3: the cell is empty"),
        (S2K.replace("M3=31.2500", "M3=31 2500"), "line 8: expected Key=Value"),
        (S2K.replace("CurrUnits", "Other"), "states no units"),
        (S2K.replace("KN, m", "Ton, m"), "CurrUnits: expected a force and a length unit"),
    ],
)
def test_damage_is_refused_with_its_line(folder, text, message):
    assert message in folder.refusal(text, MEMBER)


def test_a_design_type_settles_a_name_or_questions_it(folder):
    def table(name, design_type):
        patterns = f'TABLE:  "LOAD PATTERN DEFINITIONS"\n   LoadPat={name}   DesignType="{design_type}"\n\nTABLE:'
        return S2K.replace('"ULS 1"', name).replace("Combination", "LinStatic").replace("TABLE:", patterns, 1)

    for name, design_type, case in (("FINISH", "SUPER DEAD", "D"), ("GUST", "WIND", "W_GUST"), ("LL", "OTHER", "L")):
        assert set(rows_of(folder.read(table(name, design_type), MEMBER), kind="cases").names) == {case}
    assert "whose design type is QUAKE" in folder.refusal(table("S", "QUAKE"), MEMBER)
    assert values(folder.read(table("S", "QUAKE"), MEMBER, load_names={"S": "Ex"}), "M", kind="cases") == MOMENTS


def test_damaged_files_end_in_a_result_or_a_clear_error(tmp_path):
    draw = random.Random(12)
    texts = [*FORMS.values(), *(table for _, table in REACTIONS.values())]
    scraps = ["", " ", "\n", '"', "=", " _\n", ",", "\t", "-", "1e999", "Table:", "TABLE:  x\n", "Max", "0", "한", "\f"]
    for _ in range(400):
        text = draw.choice(texts)
        for _ in range(draw.randint(1, 3)):
            at = draw.randrange(len(text) + 1)
            text = text[:at] + draw.choice(scraps) + text[at + draw.choice((0, 1, 1, 12, 150)) :]
        try:
            Folder(tmp_path).read(text, MEMBER, FOOTING)
        except rcrules.RcrulesError as error:
            assert all(problem.file == "forces.csv" and problem.message for problem in error.problems), text
