"""Coupling beams, with and without diagonal bars."""

import math

import numpy as np
import pytest
from building import changed, checked, entry, project, refusal
from force_tables import Folder
from wall_strips import neutral_axis, strip_forces

import rcrules

HOOPS = {"bars": "3-D13@100", "legs_x": 6}
BEAM = {"type": "beam", "role": "coupling", "frame": "special", "b": 450, "h": 900, "span": 1500, "cover": 40}
BEAM |= {"fck": 27, "fy": "SD400S", "support": "both_ends_continuous", "top": "4-D16", "bottom": "4-D16"}
BEAM |= {"side": "4-D13", "stirrups": HOOPS, "diagonal": {"bars": "6-D29", "angle": 22}}
STRAIGHT = {"diagonal": None, "top": "4-D22", "bottom": "4-D22", "stirrups": HOOPS | {"bars": "4-D13@100"}}


def sheared(shear, span=1.5):
    ends = {"loads": {"D": {"M": 0, "V": 0}, "Ex": {"M": shear * span / 2, "V": shear}}}
    return {"sections": {"end": ends, "mid": {"loads": {"D": {"M": 0, "V": 0}, "Ex": {"M": 0, "V": shear}}}}}


LINTEL = {"frame": "ordinary", "diagonal": None, "b": 200, "h": 500, "span": 900, "side": None, "cover": 40}
LINTEL |= {"top": "2-D16", "bottom": "2-D16", "stirrups": "2-D10@150", **sheared(110, 0.9)}
ORDINARY = {
    "crossed": sheared(820),
    "straight": STRAIGHT | sheared(480),
    "slender": STRAIGHT | {"span": 2700, "side": "4-D19", "stirrups": "3-D13@125"} | sheared(260, 2.7),
    "lintel": LINTEL,
}
SPOILT = {
    "too much shear": (sheared(880), "coupling_shear"),
    "three bars": ({"diagonal": {"bars": "3-D35", "angle": 22}} | sheared(300), "coupling_shear"),
    "wide hoops": ({"stirrups": HOOPS | {"bars": "3-D16@160"}} | sheared(500), "coupling_hoops"),
    "no hoops": ({"stirrups": None} | sheared(500), "coupling_hoops"),
    "no cross ties": ({"stirrups": "3-D13@100"} | sheared(500), "coupling_legs"),
    "thin hoops": ({"stirrups": HOOPS | {"bars": "3-D10@100"}} | sheared(500), "coupling_confinement"),
    "needs diagonals": (STRAIGHT | sheared(710), "coupling_diagonals"),
    "short without ties": (STRAIGHT | {"span": 1800, "stirrups": "4-D13@100"} | sheared(300), "coupling_legs"),
    "ordinary frame": ({"frame": "ordinary"} | sheared(820), "flexure"),
}


@pytest.fixture(scope="module")
def results():
    every = ORDINARY | {name: keys for name, (keys, _) in SPOILT.items()}
    members = [changed(BEAM, id=name, **keys) for name, keys in every.items()]
    found = rcrules.check(project(*members, edition="kds-2022-building", seismic={"category": "C"}))
    return {member.id: member for member in found.members}


@pytest.mark.parametrize("name", ORDINARY)
def test_a_correct_coupling_beam_passes(results, name):
    checks = results[name].checks
    assert [(c.id, c.reason) for c in checks if c.status in ("fail", "not_checked") and not c.advisory] == []


@pytest.mark.parametrize("name", SPOILT)
def test_a_spoilt_one_fails(results, name):
    assert entry(results[name], f"beam.{SPOILT[name][1]}").status == "fail"


def test_the_diagonals_carry_the_shear_alone(results):
    member = results["crossed"]
    expected = 0.75 * 2 * 6 * 642.4 * 400 * math.sin(math.radians(22)) / 1e3
    assert entry(member, "beam.coupling_shear").capacity == pytest.approx(expected)
    replaced = ("shear", "deep_shear", "stirrup_spacing", "frame_shear", "frame_size", "frame_hoops")
    assert not [c.id for c in member.checks if c.id.removeprefix("beam.") in replaced]


def test_the_diagonals_add_to_the_flexural_strength(results):
    depths, steel = np.arange(0.5, 900), np.zeros(900)
    rise, inset = 750 * math.tan(math.radians(22)), 40 + 12.7 + 15.9 / 2
    steel[[int(inset), int(900 - inset)]] = 4 * 198.6
    steel[[int(450 - rise), int(450 + rise)]] = 6 * 642.4 * math.cos(math.radians(22))
    section = depths, 450, steel, 27, 400
    nominal = -(strip_forces(neutral_axis(0, *section), *section) * depths).sum() / 1e6
    assert entry(results["crossed"], "beam.flexure", "top", "end").capacity == pytest.approx(0.85 * nominal, rel=0.01)


def test_confinement_is_a_columns(results):
    ratio = 0.3 * (450 * 900 / (370 * 820) - 1) * 27 / 400
    found = [entry(results["crossed"], "beam.coupling_confinement", part) for part in "xy"]
    assert [each.demand for each in found] == pytest.approx([ratio * 100 * core for core in (807.3, 357.3)])
    assert [each.capacity for each in found] == pytest.approx([6 * 126.7, 3 * 126.7])


def test_cross_ties_without_diagonals_are_a_rule_of_buildings():
    member = checked(changed(BEAM, id="B", **STRAIGHT | {"stirrups": "4-D13@100"} | sheared(300)))
    assert entry(member, "beam.coupling_legs").status == "not_applicable"


@pytest.mark.parametrize(
    ("keys", "words"),
    [({"span": 3600}, "clear span"), ({"span": 2400}, "outside the concrete"), ({"role": None}, "role: coupling")],
)
def test_impossible_diagonals_are_refused(keys, words):
    assert words in refusal(changed(BEAM, id="B", **keys))


def test_a_spandrel_table_gives_the_forces(tmp_path):
    table = "Story,Spandrel,Output Case,Case Type,Location,P,V2,V3,T,M2,M3\n,,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
    rows = (("Dead", "Left", 12, 14), ("Dead", "Right", 28, -16), ("EX", "Left", 760, 570), ("EX", "Right", 760, -570))
    table += "".join(f"2F,S1,{case},LinStatic,{end},0,{v},0,0,0,{m}\n" for case, end, v, m in rows)
    member = Folder(tmp_path).check(table, changed(BEAM, id="CB", elements=["2F/S1"])).members[0]
    assert entry(member, "beam.coupling_shear").demand == pytest.approx(1.2 * 28 + 760)
    assert [(c.id, c.reason) for c in member.checks if c.status in ("fail", "not_checked")] == []


def test_flexure_does_not_fail_for_want_of_the_span_that_places_the_diagonals():
    flexure = entry(checked(changed(BEAM, id="B", span=None, loads={"Ex": {"M": 1000, "V": 500}})), "beam.flexure")
    assert (flexure.status, flexure.missing) == ("not_checked", ("span",))
