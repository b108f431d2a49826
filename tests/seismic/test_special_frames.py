"""Beams and columns of special frames and of a piloti storey, against closed forms and an independent stress block."""

import math

import pytest
from block import AREA, SIZE, beam_layers, square_layers, strength
from building import changed, entry
from moment_frame import AT_END, AT_MIDDLE, COLUMN, GIRDER, checked_frame

D_BEAM = 650 - 40 - SIZE["D10"] - SIZE["D22"] / 2
D_COLUMN = 650 - 40 - SIZE["D13"] - SIZE["D25"] / 2
BARS = square_layers(650, 4, "D25", "D13")
LIGHT = {"D": {"P": 1300}, "Ex": {"P": 600, "My": 200, "Vx": 110}}
HEAVY_END = AT_END | {"D": {"M": -120, "V": 260}}
PILOTI = changed(COLUMN, role="piloti", frame="ordinary", beams_x=None, beams_y=None, above=None, ties="4-D13@150")
ROUND = changed(COLUMN, b=None, h=None, diameter=750, bars="12-D25", ties=None, spiral="D13@60")


def ends(**loads):
    return {"end": loads, "mid": {"loads": AT_MIDDLE}}


# Each is spoilt in one way, which one check must catch.
SPOILT = {
    "short": (changed(GIRDER, clear_span=2300), "beam.frame_size"),
    "narrow": (changed(GIRDER, b=240, top="3-D22", bottom="3-D22"), "beam.frame_size"),
    "little sagging": (changed(GIRDER, bottom="2-D22"), "beam.frame_strength"),
    "wide hoops": (changed(GIRDER, stirrups="4-D10@150"), "beam.frame_hoops"),
    "two legs": (changed(GIRDER, stirrups="2-D13@100"), "beam.frame_legs"),
    "one bar": (changed(GIRDER, bottom="1-D25"), "beam.frame_bar_count"),
    "crowded": (changed(GIRDER, top="8+8-D25", bottom="8-D25"), "beam.frame_max_steel"),
    "thin steel": (changed(GIRDER, top="3-D19", bottom="3-D19"), "beam.frame_min_steel"),
    "weak concrete": (changed(GIRDER, fck=20), "beam.frame_concrete"),
    "common bars": (changed(GIRDER, seismic_bars=False), "beam.frame_bars"),
    "short zone": (
        changed(GIRDER, sections=ends(loads=AT_END, stirrups="4-D10@100", end_length=1200)),
        "beam.frame_hoop_zone",
    ),
    "slab-like": (changed(COLUMN, b=400, h=1100), "column.frame_size"),
    "light hoops": (changed(COLUMN, ties="4-D10@100"), "column.confinement"),
    "far legs": (changed(COLUMN, ties="2-D19@75"), "column.frame_legs"),
    "open middle": (changed(COLUMN, ties=COLUMN["ties"] | {"bars": "4-D13@175"}), "column.frame_middle_ties"),
    "short ends": (changed(COLUMN, ties=COLUMN["ties"] | {"end_length": 600}), "column.frame_hoop_zone"),
    "squat": (changed(COLUMN, length=1500), "column.frame_shear"),
    "under a wall": (changed(COLUMN, role="transfer"), "column.confinement"),
    "open spiral": (changed(ROUND, spiral="D13@80"), "column.confinement"),
    "piloti spacing": (changed(PILOTI, ties="4-D13@175"), "column.piloti_hoops"),
    "piloti legs": (changed(PILOTI, ties="2-D19@100"), "column.piloti_cross_ties"),
    "piloti squat": (changed(PILOTI, length=1800), "column.piloti_shear"),
    "piloti joint": (changed(PILOTI, joint_ties="4-D13@200"), "column.joint_ties"),
}
SOUND = {
    "G": GIRDER,
    "C": COLUMN,
    "light": changed(COLUMN, loads=LIGHT),
    "round": changed(ROUND, length=4200),
    "piloti": PILOTI,
    "soft storey": changed(PILOTI, role="soft_storey"),
}
OTHERS = {
    "heavy": changed(GIRDER, sections=ends(loads=HEAVY_END)),
    "ready": changed(GIRDER, sections=ends(factored=[{"M": -350, "V": 260}])),
    "windy": changed(PILOTI, loads=COLUMN["loads"] | {"Wx": {"P": 1500}}),
    "low": changed(COLUMN, loads={"D": {"P": 600}, "Ex": {"P": 50, "My": 100, "Vx": 60}}),
    "centres": changed(GIRDER, clear_span=None, span=4400),
    "long centres": changed(GIRDER, clear_span=None),
    "no length": changed(PILOTI, length=None),
}


@pytest.fixture(scope="module")
def found():
    members = SOUND | OTHERS | {name: member for name, (member, _) in SPOILT.items()}
    return checked_frame("special", *(member | {"id": name} for name, member in members.items()))


def concrete_shear(axial):
    return (1 + axial * 1e3 / 14 / 650**2) * math.sqrt(35) / 6 * 650 * D_COLUMN / 1e3


def hoop_shear(spacing):
    return 4 * AREA["D13"] * 400 * D_COLUMN / spacing / 1e3


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_member_passes(found, name):
    assert [check.id for check in found[name].checks if check.status in ("fail", "not_checked")] == []


@pytest.mark.parametrize("name", SPOILT)
def test_a_spoilt_member_fails(found, name):
    assert entry(found[name], SPOILT[name][1]).status == "fail"


def test_a_beams_hinge_loses_its_concrete_only_where_the_earthquake_governs(found):
    sway = sum(strength(500, 650, beam_layers(650, *n, "D22", "D10"), 35, 500) for n in ((6, 4), (4, 6))) / 6.35
    hoops, concrete = 4 * AREA["D10"] * 400 * D_BEAM / 125e3, math.sqrt(35) / 6 * 500 * D_BEAM / 1e3
    for name, gravity, capacity in (("G", 150, hoops), ("heavy", 342, hoops + concrete)):
        shear = entry(found[name], "beam.frame_shear", section="end")
        assert (shear.demand, shear.capacity) == pytest.approx((sway + gravity, 0.75 * capacity), rel=0.005)


def test_a_span_between_centres_cannot_carry_a_narrow_pass(found):
    assert entry(found["centres"], "beam.frame_shear").status == "pass"
    assert entry(found["centres"], "beam.frame_clear_span").missing == ("clear_span",)
    assert found["long centres"].status == "pass"


def test_a_ready_row_that_fails_by_its_gravity_share_alone_is_not_checked(found):
    shear = entry(found["ready"], "beam.frame_shear", section="end")
    assert (shear.status, shear.missing) == ("not_checked", ("loads.E",))


def test_a_columns_shear_follows_its_probable_strength_row_by_row(found):
    def ratio(axial):
        middle = concrete_shear(axial) + hoop_shear(150)
        capacity = min(middle, hoop_shear(100)) if axial < 650**2 * 35 / 20e3 else middle
        return 2 * strength(650, 650, BARS, 35, 500, axial) / 3.4 / (0.75 * capacity)

    rows = [dead * 2000 + live + quake for dead, live in ((1.2, 500), (1.2, 0), (0.9, 0)) for quake in (300, -300)]
    assert entry(found["C"], "column.frame_shear", "x").ratio == pytest.approx(max(map(ratio, rows)), rel=0.005)


def test_confinement_of_a_rectangle_and_of_a_circle(found):
    needed = 100 * (570 - SIZE["D13"]) * 35 / 400 * max(0.3 * (650**2 / 570**2 - 1), 0.09)
    square, circle = (entry(found[name], "column.confinement", "x") for name in ("C", "round"))
    assert (square.demand, square.capacity, square.unit) == (pytest.approx(needed), pytest.approx(506.8), "mm2")
    ratios = max(0.12, 0.45 * (750**2 / 670**2 - 1)) * 35 / 400, 4 * AREA["D13"] / (60 * 670)
    assert (circle.demand, circle.capacity) == pytest.approx(ratios)


def test_a_lightly_loaded_column_takes_a_beams_hoops(found):
    assert entry(found["low"], "column.confinement").status == "not_applicable"
    assert entry(found["low"], "column.frame_hoops").capacity == pytest.approx(D_COLUMN / 4)
    assert entry(found["low"], "column.strong_column").clause.endswith("9.5.1")


def test_a_piloti_columns_shear_takes_the_special_load_and_no_wind(found):
    def ratio(axial):
        return 2 * strength(650, 650, BARS, 35, 400, axial) / 3.4 / (0.75 * (concrete_shear(axial) + hoop_shear(150)))

    gravity = [dead * 2000 + live for dead in (1.3, 1.1) for live in (0, 500)] + [2000, 1600]
    expected = max(ratio(each + quake) for each in gravity for quake in (750, -750))
    for name, part in (("piloti", "x"), ("piloti", "y"), ("windy", "x")):
        assert entry(found[name], "column.piloti_shear", part).ratio == pytest.approx(expected, rel=0.005)
    assert entry(found["no length"], "column.piloti_shear").missing == ("length",)
    assert entry(found["soft storey"], "column.axial_max").demand == pytest.approx(1.2 * 2000 + 500 + 300)


def test_stations_give_a_piloti_column_no_length(tmp_path):
    rows = "".join(f"1F,C1,U1,Combination,{station},-2000,50,0,0,0,60\n" for station in (0, 2, 4))
    table = tmp_path / "forces.csv"
    table.write_text(
        f"Story,Column,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n{rows}"
    )
    column = changed(PILOTI, length=None, loads=None, elements="1F/C1")
    assert entry(checked_frame("ordinary", column, forces=str(table))["C"], "column.piloti_shear").missing == (
        "length",
    )
