"""Members as an American office describes them. Expected values are model-computed from the formulas."""

import math

import pytest
from pytest import approx

import rcrules

MATERIALS = {"fck": 4000, "fy": 60000, "cover": 1.5, "aggregate": 0.75}


def strips(hogging, sagging, shear):
    forces = {"end": {"M": -hogging, "V": shear}, "mid": {"M": sagging, "V": 0}}
    return {f"{at} {axis}": {"direction": axis, "factored": [forces[at]]} for at in forces for axis in "xy"}


def mats(top, bottom):
    return {"top_x": top, "top_y": top, "bottom_x": bottom, "bottom_y": bottom}


def ends(top, bottom, hoops, middle):
    end = {"D": {"M": -90, "V": 20}, "L": {"M": -40, "V": 9}, "E": {"M": 130, "V": 12}}
    mid = {"D": {"M": 55, "V": 0}, "L": {"M": 28, "V": 0}, "E": {"M": 0, "V": 12}}
    return {
        "sections": {
            "end": {"top": top, "bottom": bottom, "stirrups": hoops, "loads": end},
            "mid": {"top": "3-#8", "bottom": "3-#8", "stirrups": middle, "loads": mid},
        }
    }


PLATE = {"type": "flat_slab", "h": 9, "cover": 0.75, "column": "20x20", "span_x": 252, "span_y": 240}
PLATE |= {"panel": "interior", "strips": strips(12, 5.5, 3), "factored": [{"P": 105, "My": 20}]} | mats("#5@6", "#4@9")
STUDS = PLATE | {"studs": "12-#3@3.5", "reinforced_length": 35, "factored": [{"P": 175, "My": 25}]}
STUDS |= mats("#6@6", "#4@9")
PANEL = {"type": "two_way_slab", "h": 6.5, "cover": 0.75, "lx": 192, "ly": 228, "supported_by": "walls"}
PANEL |= {"support_x": "both_ends_continuous", "support_y": "both_ends_continuous"}
PANEL |= {"strips": strips(4.5, 2.6, 1.8)} | mats("#4@9", "#4@12")
BASEMENT = {"type": "basement_wall", "cover": 2, "soil": {"unit_weight": 120, "friction_angle": 30}}
BASEMENT |= {"horizontal": "#4@12", "water_depth": "50 ft", "surcharge": 100}
STOREY = {"height": 132, "thickness": 12, "inner": "#5@10", "outer": "#5@10"}
BASEMENT |= {"storeys": [STOREY]}
DEEP = {"type": "deep_beam", "size": "20x72", "span": 192, "bearing": "24x20", "bottom": "5+5-#9", "hooked": True}
DEEP |= {"points": [{"at": 96, "size": "24x20", "loads": {"D": 200, "L": 100}}], "stirrups": "2-#5@10", "side": "#5@10"}
DEEP |= {"overhang": 14}
GIRDER = {"type": "beam", "size": "18x26", "span": 288, "clear_span": 264, "support": "both_ends_continuous"}
GIRDER |= {"frame": "special", "seismic_bars": True} | ends("5-#8", "3-#8", "3-#4@5", "3-#4@9")
COLUMN = {"type": "column", "size": "26x26", "fck": 5000, "bars": "12-#8", "ties": "4-#5@4", "length": 132}
COLUMN |= {"braced": True, "loads": {"D": {"P": 400}, "L": {"P": 120}, "E": {"P": 30, "Mx": 150, "Vy": 25}}}
SPECIAL = COLUMN | {"frame": "special", "seismic_bars": True, "above": "column", "beams_y": []}
SPECIAL |= {"beams_x": ["girder", "girder"]}
WALL = {"type": "wall", "frame": "special", "seismic_bars": True, "thickness": 16, "length": 240, "height": 132}
WALL |= {"fck": 5000, "total_height": "80 ft", "curtains": 2, "vertical": "#5@12", "horizontal": "#5@10"}
WALL |= {"end_bars": "14-#9", "end_spacing": 6, "end_ties": {"bars": "#5@4", "legs_x": 7, "legs_y": 3}}
WALL |= {"shear_factor": 2.2, "loads": {"D": {"P": 800}, "L": {"P": 200}, "E": {"M": 11000, "V": 300}}}
CAP = {"type": "pile_cap", "lx": 96, "ly": 96, "h": 42, "cover": 3, "column": "22x22", "hooked": True}
CAP |= {"bars_x": "13-#7", "bars_y": "13-#7", "unit_weight": 150, "loads": {"D": {"P": 220}, "L": {"P": 110}}}


def piles(at):
    return {"piles": {"diameter": 16, "capacity": 110, "positions": [[x, y] for x in (-at, at) for y in (-at, at)]}}


def point(dead, live, at=96):
    return {"points": [{"at": at, "size": "24x20", "loads": {"D": dead, "L": live}}]}


ORDINARY = {
    "plate": PLATE,
    "plate edge": PLATE | {"edges": {"-x": 0}, "factored": [{"P": 52, "My": 60}]},
    "plate corner": PLATE | {"edges": {"-x": 0, "-y": 0}, "factored": [{"P": 27, "Mx": 28, "My": 30}]},
    "plate drop": PLATE | {"drop": {"lx": 90, "ly": 90, "depth": 4.25}, "factored": [{"P": 170, "My": 30}]},
    "plate studs": STUDS,
    "panel": PANEL,
    "panel square": PANEL | {"ly": 192},
    "panel on beams": PANEL | {"supported_by": "14x24"},
    "panel thick": PANEL | {"h": 8, "lx": 240, "ly": 288, "strips": strips(8, 4.5, 2.5)} | mats("#5@10", "#4@10"),
    "panel metric bars": PANEL | mats("#13@9", "#13@12"),
    "basement": BASEMENT,
    "basement low": BASEMENT | {"storeys": [STOREY | {"height": 108, "thickness": 10}]},
    "basement wet": BASEMENT | {"water_depth": 72, "storeys": [STOREY | {"thickness": 14}]},
    "basement quake": BASEMENT | {"seismic_pressure": [100, 100]},
    "basement deep": BASEMENT | {"storeys": [STOREY | {"thickness": 16, "inner": "#6@8", "outer": "#7@6"}] * 2},
    "deep": DEEP,
    "deep off centre": DEEP | point(200, 100, 72),
    "deep light": DEEP | point(120, 60) | {"bottom": "4+4-#8"},
    "deep short": DEEP | {"span": 144} | point(260, 120, 72),
    "deep own weight": DEEP | {"uniform": {"D": 1.5}},
    "girder": GIRDER,
    "girder deep": GIRDER | {"size": "18x30"},
    "girder intermediate": GIRDER | {"frame": "intermediate"} | ends("5-#8", "3-#8", "2-#3@5", "2-#3@10"),
    "column": SPECIAL,
    "column outer": SPECIAL | {"beams_x": ["girder"]},
    "column both ways": SPECIAL | {"beams_y": ["girder", "girder"]},
    "column intermediate": COLUMN | {"frame": "intermediate", "ties": "4-#4@8"},
    "wall": WALL,
    "wall light": WALL | {"loads": {"D": {"P": 500}, "E": {"M": 5000, "V": 150}}},
    "wall by drift": WALL | {"design_displacement": 8},
    "cap": CAP | piles(27),
}
SPOILT = {
    "flat_slab.punching": PLATE | {"factored": [{"P": 165}]},
    "flat_slab.moment_transfer": PLATE | {"factored": [{"P": 120, "My": 130}]},
    "flat_slab.unbalanced_moment": PLATE | {"edges": {"-x": 0}, "factored": [{"P": 52, "My": 150}]},
    "flat_slab.punching_steel": PLATE | {"factored": [{"P": 140}]} | mats("#4@9", "#4@9"),
    "flat_slab.outer_transfer": STUDS | {"reinforced_length": 7},
    "flat_slab.stirrup_spacing": STUDS | {"studs": "20-#3@6"},
    "flat_slab.min_thickness": PLATE | {"span_x": 330},
    "two_way_slab.flexure": PANEL | {"strips": strips(7, 2.6, 1.8)},
    "two_way_slab.bar_spacing": PANEL | mats("#4@9", "#5@14"),
    "two_way_slab.min_thickness": PANEL | {"lx": 300, "ly": 330},
    "basement_wall.flexure": BASEMENT | {"storeys": [STOREY | {"height": 240}]},
    "basement_wall.min_horizontal": BASEMENT | {"horizontal": "#3@12"},
    "deep_beam.tie": DEEP | {"bottom": "5-#9"},
    "deep_beam.min_horizontal": DEEP | {"side": "#4@10"},
    "beam.frame_hoops": GIRDER | ends("5-#8", "3-#8", "3-#4@6.5", "3-#4@9"),
    "beam.frame_strength": GIRDER | ends("5-#9", "2-#8", "3-#4@5", "3-#4@9"),
    "beam.frame_concrete": GIRDER | {"fck": 2800},
    "beam.concrete_strength": GIRDER | {"fck": 2400},
    "beam.durability": GIRDER | {"exposure_class": "F2, C1"},
    "column.confinement": SPECIAL | {"ties": "4-#3@4"},
    "column.frame_legs": SPECIAL | {"ties": "2-#6@3"},
    "column.frame_hoops": COLUMN | {"frame": "intermediate", "ties": "4-#4@8.5"},
    "column.two_way_shear": COLUMN | {"ties": "2-#4@10", "factored": [{"P": 0, "Vx": 84, "Vy": 84}]},
    "wall.frame_shear": WALL | {"shear_factor": 3, "horizontal": "#5@14"},
    "wall.boundary_confinement": WALL | {"end_ties": {"bars": "#3@4", "legs_x": 7, "legs_y": 3}},
    "pile_cap.pile_spacing": CAP | piles(22),
    "pile_cap.edge_distance": CAP | piles(37),
}


def check(members, edition="aci-318-19", **keys):
    listed = [{"id": name, **member} for name, member in members.items()]
    project = {"edition": edition, "units": "US", "defaults": MATERIALS, "members": listed} | keys
    return {member.id: member for member in rcrules.check(project).members}


def entry(member, name):
    return max((each for each in member.checks if each.id == name), key=lambda each: each.ratio or 0)


def unsettled(member):
    return {each.id for each in member.checks if each.status in ("fail", "not_checked") and not each.advisory}


@pytest.fixture(scope="module")
def results():
    return check(ORDINARY | SPOILT)


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_member_passes(results, name):
    assert unsettled(results[name]) == set()


@pytest.mark.parametrize("name", SPOILT)
def test_a_spoilt_member_does_not(results, name):
    assert name in unsettled(results[name])


def test_studs_lower_the_concrete_s_share_and_add_their_own(results):
    d = 9 - 0.75 - 0.75
    stress = 3 * math.sqrt(4000) + 12 * 0.11 * 60000 / (4 * (20 + d) * 3.5)
    assert entry(results["plate studs"], "flat_slab.moment_transfer").capacity == approx(0.75 * stress)


def test_a_special_wall_takes_its_amplified_shear(results):
    shear = entry(results["wall"], "wall.frame_shear")
    strength = 0.75 * 16 * 240 * (2 * math.sqrt(5000) + 2 * 0.31 / 160 * 60000) / 1000
    assert (shear.demand, shear.capacity) == approx((2.2 * 300, strength))


def test_a_joint_with_a_through_beam_and_column(results):
    assert entry(results["column"], "column.joint_shear").capacity == approx(0.85 * 15 * math.sqrt(5000) * 0.676)


def test_an_intermediate_column_takes_omega_and_not_two():
    found = check({"C": ORDINARY["column intermediate"]}, seismic={"omega": 3})
    assert entry(found["C"], "column.frame_shear").demand == approx(3 * 25)


def test_the_soil_sees_wind_at_service_level_under_2014():
    pad = {"type": "footing", "lx": 96, "ly": 96, "h": 24, "column": "18x18", "bars_x": "10-#6", "bars_y": "10-#6"}
    pad |= {"unit_weight": 150, "allowable_bearing": 4000, "loads": {"D": {"P": 128}, "W": {"P": 0, "Mx": 128}}}
    pressure = 128_000 / 64 + 300 + 0.6 * 128_000 / (8**3 / 6)
    assert entry(check({"F": pad}, "aci-318-14")["F"], "footing.bearing").demand == approx(pressure)


BEAM = {"type": "beam", "size": "16x24", "bottom": "3-#10", "stirrups": "2-#3@8", "factored": [{"M": 90, "V": 20}]}


@pytest.mark.parametrize(("edition", "stirrups"), [("aci-318m-19", "2-#3@8"), ("aci-318-19", "2-#13@8")])
def test_a_number_ten_is_refused_where_it_could_be_either_bar(edition, stirrups):
    with pytest.raises(rcrules.InputError, match=r"#10 is in doubt.*#32"):
        check({"B": BEAM | {"stirrups": stirrups}}, edition)


def test_metric_names_give_their_areas():
    written = {"3-#10": 3 * 1.27, "3-#32": 3 * 1.27} | dict.fromkeys(
        ("3-Ø28", "3T28", "3-N28", "3-28mm"), 3 * math.pi * 14**2 / 25.4**2
    )
    found = check({bars: BEAM | {"bottom": bars} for bars in written})
    assert {bars: entry(found[bars], "beam.min_steel").capacity for bars in written} == approx(written)


@pytest.mark.parametrize("edition", ["aci-318-19", "aci-318m-19", "aci-318-14"])
def test_every_check_of_the_code_cites_a_clause(edition):
    own = (each for each in rcrules.load_edition(edition).checks.values() if each.citation.evidence != "mechanics")
    assert [each.name for each in own if not each.citation.clause or each.citation.evidence == "text"] == []
