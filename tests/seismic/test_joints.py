"""A column that names its beams."""

import math

import pytest
from block import AREA, SIZE, beam_layers, square_layers, strength
from building import changed, entry, refusal
from frames import Frame, saved
from moment_frame import AT_END, COLUMN, DEFAULTS, GIRDER, checked_frame, frame_project

import rcrules

BARS = square_layers(650, 4, "D25", "D13")
AXIAL = [dead * 2000 + live + quake for dead, live in ((1.2, 500), (1.2, 0), (0.9, 0)) for quake in (300, -300)]
FLANGE = {"thickness": 150, "width": 1500}
BEAMS = [
    GIRDER,
    changed(GIRDER, id="uneven", sections={"I": {"loads": AT_END}, "J": {"loads": AT_END, "top": "4-D22"}}),
    changed(GIRDER, id="tee", flange=FLANGE),
    changed(GIRDER, id="slabbed", flange=FLANGE, slab_steel=900),
    changed(GIRDER, id="grade 24", fck=24),
    changed(GIRDER, id="middle only", sections={"mid": {"loads": AT_END}}),
]
COLUMNS = {
    "C": {},
    "edge": {"beams_y": ["G"]},
    "eccentric": {"beams_x": [{"id": "G", "offset": 100}, "G"]},
    "roof": {"above": "none", "beams_y": []},
    "no above": {"above": None},
    "one end": {"beams_x": [{"id": "uneven", "section": "right"}]},
    "either end": {"beams_x": ["uneven"]},
    "T": {"beams_x": ["tee"]},
    "slab": {"beams_x": ["slabbed"]},
    "own concrete": {"beams_x": ["grade 24"]},
    "unknown end": {"beams_x": ["middle only", "G"]},
    "unnamed": {"beams_x": None, "beams_y": None},
    "half named": {"beams_y": None},
    "sparse joint": {"beams_y": ["G"], "joint_ties": "4-D13@150"},
}
MEMBERS = [*BEAMS, *(changed(COLUMN, id=name, **keys) for name, keys in COLUMNS.items())]


def beam_strength(tension, compression, fy=400, fck=35, design=False):
    return strength(500, 650, beam_layers(650, tension, compression, "D22", "D10"), fck, fy, design=design)


def least(design):
    return min(strength(650, 650, BARS, 35, 400, axial, design=design) for axial in AXIAL)


def numbers(result, check, part="x"):
    found = entry(result, f"column.{check}", part)
    return found.demand, found.capacity


def outcome(result, check, part="x"):
    found = entry(result, f"column.{check}", part)
    return found.status, found.missing


@pytest.fixture(scope="module")
def special():
    return checked_frame("special", *MEMBERS)


@pytest.fixture(scope="module")
def intermediate():
    return checked_frame("intermediate", *MEMBERS)


def test_strong_column_sums_design_strengths_in_a_special_frame_and_nominal_ones_otherwise(special, intermediate):
    for found, design, factor in ((special, True, 1.2), (intermediate, False, 1.0)):
        beams = factor * (beam_strength(6, 4, design=design) + beam_strength(4, 6, design=design))
        assert numbers(found["C"], "strong_column") == pytest.approx((beams, 2 * least(design)), rel=0.005)
        assert numbers(found["roof"], "strong_column")[1] == pytest.approx(least(design), rel=0.005)


def test_a_beam_gives_the_strength_of_its_own_section_concrete_and_slab(intermediate):
    with_slab = strength(500, 650, [*beam_layers(650, 6, 4, "D22", "D10"), (575, 900)], 35, 400)
    expected = {
        "one end": beam_strength(4, 4),
        "either end": beam_strength(6, 4),
        "own concrete": beam_strength(6, 4, fck=24),
        "slab": with_slab,
    }
    assert {name: numbers(intermediate[name], "strong_column")[0] for name in expected} == pytest.approx(
        expected, rel=0.003
    )
    assert numbers(intermediate["slab"], "joint_shear") == numbers(intermediate["T"], "joint_shear")


def test_joint_shear_and_the_faces_that_confine(special, intermediate):
    force, unit = 10 * AREA["D22"] * 0.4, 0.75 * math.sqrt(35) * 650 / 1e3
    for found, stress in ((special, 1.25), (intermediate, 1.0)):
        relief = (beam_strength(6, 4, 400 * stress) + beam_strength(4, 6, 400 * stress)) / (3.4 + 0.65)
        assert numbers(found["C"], "joint_shear") == pytest.approx(
            (stress * force - relief, 1.7 * 650 * unit), rel=0.003
        )
    assert numbers(special["roof"], "joint_shear") == pytest.approx((1.25 * force, 1.25 * 650 * unit))
    assert numbers(special["edge"], "joint_shear", "y")[1] == pytest.approx(1.25 * 650 * unit)
    # The offset leaves 475 of the beam's 500 on a face of 650, which is less than three quarters.
    assert numbers(special["eccentric"], "joint_shear")[1] == pytest.approx(1.25 * 450 * unit)


def test_bars_that_end_in_a_joint_or_pass_through_it(special):
    bar = SIZE["D22"]
    straight = 0.75 * max(0.25 * 400 / math.sqrt(35), 0.043 * 400) * bar
    assert numbers(special["edge"], "joint_anchorage", "y") == pytest.approx((straight + 4 * bar, 650 - 40 - 12.7))
    assert numbers(special["edge"], "joint_depth") == pytest.approx((20 * bar, 650))
    assert outcome(special["edge"], "joint_anchorage")[0] == outcome(special["edge"], "joint_depth", "y")[0]
    assert outcome(special["roof"], "joint_shear", "y")[0] == "not_applicable"


def test_four_wide_beams_relieve_the_joints_hoops(special):
    confining = 4 * AREA["D13"] / ((570 - 12.7) * 35 / 400 * 0.3 * (650**2 / 570**2 - 1))
    assert numbers(special["C"], "joint_ties", None) == (100, 150)
    assert numbers(special["sparse joint"], "joint_ties", None) == pytest.approx((150, confining))


@pytest.mark.parametrize(
    ("name", "check", "missing"),
    [
        ("no above", "strong_column", ("above",)),
        ("T", "strong_column", ("slab_steel",)),
        ("unnamed", "strong_column", ("beams_x",)),
        ("unnamed", "joint_depth", ("beams_x",)),
        ("half named", "joint_shear", ("beams_x", "beams_y")),
        ("unknown end", "joint_shear", ()),
        ("unknown end", "strong_column", ()),
    ],
)
def test_what_is_not_given_is_not_checked(special, name, check, missing):
    assert outcome(special[name], check) == ("not_checked", missing)


def test_the_joints_of_an_intermediate_frame_are_advice_until_the_project_is_seismic(intermediate):
    bare = changed(COLUMN, beams_x=None, beams_y=None, above=None, fy=400)
    weak = changed(COLUMN, id="named", b=400, h=400, bars="8-3-D22", above="none")
    before = checked_frame("intermediate", GIRDER, bare, weak, seismic=None)
    assert {check.id for check in before["C"].checks if check.advisory and check.status == "not_checked"} == {
        f"column.{name}" for name in ("joint_shear", "joint_anchorage", "joint_ties", "frame_bars")
    }
    assert (before["C"].status, intermediate["unnamed"].status) == ("pass", "incomplete")
    assert entry(before["named"], "column.joint_shear") in before["named"].binding
    assert entry(before["named"], "column.joint_shear").status == "fail"


def test_a_special_row_is_not_doubled_again():
    ready = {"P": 2000, "My": 200, "Vx": 150}
    members = [
        changed(COLUMN, id="cases", role="transfer"),
        changed(COLUMN, id="marked", loads=None, factored=[ready | {"special": True}]),
        changed(COLUMN, id="plain", loads=None, factored=[ready]),
    ]
    found = checked_frame("intermediate", GIRDER, COLUMN, *members)
    assert [numbers(found[each["id"]], "frame_shear")[0] for each in members] == pytest.approx([275, 150, 300])


def test_the_result_depends_on_neither_the_order_nor_the_choice_of_members():
    members = [
        GIRDER,
        COLUMN,
        changed(COLUMN, id="upper", above="none", fck=27),
        changed(COLUMN, id="X", above="upper"),
    ]
    keys = {"options": {"stress_block": "parabolic", "strong_column": "nominal"}}
    whole = rcrules.check(frame_project("special", *members, **keys)).members[-1]
    alone = rcrules.check(frame_project("special", *members[::-1]), members="X", **keys).members[0]
    joint = [[c.to_dict() for c in each.checks if "joint" in c.id or "strong" in c.id] for each in (whole, alone)]
    assert joint[0] == joint[1]
    assert numbers(whole, "strong_column")[0] == pytest.approx(
        1.2 * (beam_strength(6, 4) + beam_strength(4, 6)), rel=0.01
    )


def test_each_element_of_a_group_meets_the_joint_with_its_own_axial_force(tmp_path):
    table = tmp_path / "forces.csv"
    table.write_text("member,combination,P,My,Vx\n1,U,3000,100,60\n2,U,1600,100,60\n")
    column = changed(COLUMN, loads=None, elements=[1, 2], above="none")
    found = entry(checked_frame("intermediate", GIRDER, column, forces=str(table))["C"], "column.strong_column", "x")
    assert (found.capacity, found.location) == (
        pytest.approx(strength(650, 650, BARS, 35, 400, 1600), rel=0.005),
        "element 2",
    )


def test_a_suggestion_is_confirmed_with_the_beams_at_the_joint():
    ties = COLUMN["ties"] | {"end_spacing": 125}
    members = [changed(COLUMN, id="joint", beams_y=["G"], joint_ties="4-D13@150"), changed(COLUMN, ties=ties)]
    result = rcrules.check(frame_project("special", GIRDER, *members))
    result.suggest()
    assert entry(result.members[1], "column.joint_ties").suggestion == "joint_ties: 4-D13@150 → @100"
    assert entry(result.members[2], "column.confinement").suggestion == "ties.end_spacing: 125 → 110 mm"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"beams_x": ["G1"]}, "there is no member 'G1'"),
        ({"above": "G"}, "'G' is a beam, which this key cannot name"),
        ({"beams_y": ["C"]}, "'C' is a column, which this key cannot name"),
        ({"beams_x": ["G"] * 3}, "at most two beams"),
        ({"beams_x": [{"id": "G", "section": "J"}]}, "no end section 'J': expected one of end"),
        ({"beams_x": [{"id": "G", "offset": 400}]}, "lies outside the column"),
    ],
)
def test_a_joint_that_cannot_be_is_refused(keys, message):
    assert message in refusal(GIRDER, COLUMN | keys, defaults=DEFAULTS)


def test_a_schedule_names_the_beams(tmp_path):
    schedule = tmp_path / "columns.csv"
    schedule.write_text(
        "id,type,size,length,bars,ties,x방향보,beams_y,above,joint_ties,골조,seismic_bars\n"
        'C,column,650x650,3400,12-4-D25,4-D13@100,"G, G",none,none,4-D13@125,특수,true\n'
        'D,column,650x650,3400,12-4-D25,4-D13@100,"[{id: G, offset: 50}]",G,C,,중간,false\n',
        encoding="utf-8",
    )
    members = rcrules.load_project(frame_project("ordinary", GIRDER, schedules=str(schedule))).members
    first, second = (member.sections[0].model for member in members[1:])
    assert ([beam.id for beam in first.beams_x], first.beams_y, first.above) == (["G", "G"], (), "none")
    assert (first.frame, second.frame) == ("special", "intermediate")
    assert (second.beams_x[0].offset, second.above, second.seismic_bars, first.joint_ties.spacing) == (
        50,
        "C",
        False,
        125,
    )


def joints_in(folder, frame, *members, kind="special", **keys):
    column = changed(COLUMN, id="C1", beams_x=None, beams_y=None, above=None, length=None, b=400, h=700)
    beams = [changed(GIRDER, id=name, span=None, clear_span=None) for name in members]
    loaded = rcrules.load_project(frame_project(kind, column, *beams, **keys), model=saved(folder, frame))
    return {
        label: tuple(
            own[key] if key == "above" and key in own else " ".join(b.id for b in own[key]) if key in own else None
            for key in ("beams_x", "beams_y", "above")
        )
        for label, own in loaded.members[0].own_values.items()
    }


def test_a_model_says_what_meets_each_column(tmp_path):
    frame = Frame((0, 4, 8)).columns((0, 0), (8, 0))
    frame.add("G1", (-6, 0, 4), (0, 0, 4), (8, 0, 4)).add("G2", (0, 0, 4), (0, 6, 4)).add("B1", (8, 0, 4), (8, 6, 4))
    frame.add("G1", (0, 0, 8), (8, 0, 8)).add("G1", (8, 0, 8), (12, 4, 8))
    # A column's h, which is its y, lies along the model's X. No member is B1, and one beam at the last joint is skew.
    assert joints_in(tmp_path, frame, "G1", "G2") == {
        "1": ("G2", "G1 G1", "C1"),
        "2": ("", "G1", "none"),
        "3": (None, "G1", "C1"),
        "4": (None, None, "none"),
    }
    assert joints_in(tmp_path, frame, "G1", "G2", turned="C1")["1"] == ("G1 G1", "G2", "C1")
    assert joints_in(tmp_path, frame, "G1", "G2", kind="intermediate", seismic=None)["1"] == (None, None, None)


def test_a_suggestion_for_a_beam_avoids_overloading_its_joint():
    loads = AT_END | {"Ex": {"M": 330, "V": 45}}
    girder = changed(GIRDER, sections=GIRDER["sections"] | {"end": {"loads": loads}})
    column = changed(COLUMN, beams_y=["G"], fck=24)
    result = rcrules.check(frame_project("special", girder, column))
    result.suggest()
    assert entry(result.members[1], "column.joint_shear", "x").status == "pass"
    alone = rcrules.check(frame_project("special", girder))
    alone.suggest()
    assert entry(alone.members[0], "beam.flexure", "top").suggestion == "top: 6-D22 → 6+2-D22"
    assert entry(result.members[0], "beam.flexure", "top").suggestion == "h: 650 → 750 mm"


def test_the_ties_of_a_joint_have_their_own_limit_of_grade():
    column = changed(COLUMN, fyt={"D13": 400, "D16": 600}, joint_ties="4-D16@100")
    grade = entry(checked_frame("special", GIRDER, column)["C"], "column.frame_steel", "joint")
    assert (grade.status, grade.demand, grade.capacity) == ("fail", 600, 500)


@pytest.mark.parametrize(
    ("ties", "joint_ties", "status"), [("2-D13@100", "D13@100", "not_checked"), ("D13@100", "2-D13@100", "fail")]
)
def test_a_joint_fails_only_on_legs_that_its_own_ties_state(ties, joint_ties, status):
    column = changed(COLUMN, ties=ties, joint_ties=joint_ties, beams_y=["G"])
    assert entry(checked_frame("special", GIRDER, column)["C"], "column.joint_ties").status == status
