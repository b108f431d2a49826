"""Walls of L, T and C shape."""

import numpy as np
import pytest
from building import changed, entry, project, refusal, step
from force_tables import Folder
from wall_strips import neutral_axis, strip_forces

import rcrules
from rcrules.reporting.figures import figures_of


def leg(name, start, end, **keys):
    return {"name": name, "from": list(start), "to": list(end), **keys}


WEB, FLANGE = leg("web", (0, 0), (0, 3000)), leg("flange", (-1000, 0), (1000, 0))
FOOT, HEAD = leg("foot", (0, 0), (1500, 0)), leg("head", (0, 3000), (1500, 3000))
TEE = {"type": "wall", "legs": [WEB, FLANGE], "thickness": 200, "height": 2700, "total_height": "30 m", "cover": 30}
TEE |= {"fck": 24, "fy": 400, "curtains": 2, "vertical": "D13@250", "horizontal": "D10@250"}
AREA, CENTROID = 980_000, 580_000 * 1550 / 980_000
INERTIA = 2000 * 200**3 / 12 + 400_000 * CENTROID**2 + 200 * 2900**3 / 12 + 580_000 * (1550 - CENTROID) ** 2
CASES = {"D": {"P": 2400, "Mx": 90}, "L": {"P": 450}, "Ex": {"My": 500, "Vx": 160}, "Ey": {"Mx": 1900, "Vy": 380}}


def row(**forces):
    return {"loads": None, "factored": [forces]}


ORDINARY = {
    "T": {"loads": CASES},
    "L": {"legs": [WEB, FOOT], "end_bars": "4-D16", "end_ties": "D10@200", "loads": CASES},
    "C": {"legs": [WEB, FOOT, HEAD], "corner_bars": "4-D16", "loads": CASES},
    "H": {
        "legs": [WEB, FLANGE, leg("far", (-700, 3000), (700, 3000), thickness=250, vertical="D16@250")],
        "loads": CASES,
    },
    "cross": {"legs": [WEB, leg("arm", (-1200, 1400), (1200, 1400))], "available": {"lap": 600}, "loads": CASES},
}
SPOILT = {
    "interaction": row(P=300, Mx=-4200),
    "shear": row(P=2000, Vx=700),
    "axial": {"height": 4900, **row(P=4500, Mx=-2000)},
    "min_horizontal": {"legs": [WEB, FLANGE | {"horizontal": "D10@400"}], "loads": CASES},
    "flange_width": {"total_height": 3400, "loads": CASES},
    "as_column": row(P=9500),
    "torsion": row(P=1000, T=90),
    "lap_in_tension": {"available": {"compression_lap": 310}, **row(P=900, Mx=1200)},
}
OTHERS = {
    "tip": row(P=0, Mx=1500),
    "same tip": row(P=0, M=1500),
    "turned": {
        "legs": [leg("web", (8000, 500), (5000, 500)), leg("flange", (5000, -500), (5000, 1500))],
        **row(P=0, My=1500),
    },
    "halves": {"legs": [WEB, leg("a", (-1000, 0), (0, 0)), leg("b", (0, 0), (1000, 0))], **row(P=0, Mx=1500)},
    "loaded": row(P=2000, Mx=-1200, Vy=300, Vx=100),
    "ell": {"legs": [WEB, FOOT], **row(P=500, Mx=1500)},
    "channel": {"legs": [WEB, FOOT, HEAD | {"thickness": 300}], **row(P=900, Mx=700, Vx=500)},
    "no height": {"total_height": None, **row(P=900, Mx=700)},
    "no axial force": row(Mx=700),
}


@pytest.fixture(scope="module")
def results():
    members = [changed(TEE, id=name, **keys) for name, keys in (ORDINARY | SPOILT | OTHERS).items()]
    found = rcrules.check(project(*members, edition="kds-2022-building", options={"shear_method": "simple"}))
    return {member.id: member for member in found.members}


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_flanged_wall_passes(results, name):
    assert [(c.id, c.part) for c in results[name].checks if c.status in ("fail", "not_checked")] == []


@pytest.mark.parametrize("check", SPOILT)
def test_a_spoilt_one_does_not(results, check):
    assert any(c.status in ("fail", "not_checked") for c in results[check].checks if c.id == f"wall.{check}")


@pytest.mark.parametrize("name", ["tip", "same tip", "turned", "halves"])
def test_pure_bending_agrees_with_strips(results, name):
    depths, per_length = np.arange(0.5, 3100), 2 * 126.7 / 250
    steel = per_length * (depths < 3000) + per_length * 2000 / 2 * (abs(depths - 3000) < 1)
    section = depths, np.where(depths < 2900, 200, 2000), steel, 24, 400
    nominal = -(strip_forces(neutral_axis(0, *section), *section) * depths).sum()
    assert entry(results[name], "wall.interaction").ratio == pytest.approx(1500e6 / (0.85 * nominal), rel=0.005)


def test_an_l_under_one_moment_has_an_inclined_neutral_axis(results):
    found = entry(results["ell"], "wall.interaction")
    assert abs(step(found, "theta_ray") - 90) > 20


def test_each_leg_takes_its_own_forces(results):
    member = results["loaded"]
    shear = entry(member, "wall.shear", "web")
    assert (shear.demand, entry(member, "wall.shear", "flange").demand) == pytest.approx((300, 100))
    assert shear.capacity == pytest.approx(0.75 * 0.8 * 3100 * (24**0.5 / 6 * 200 + 2 * 71.33 / 250 * 400) / 1e3)
    stress = 2000e3 / AREA + 1200e6 * CENTROID / INERTIA
    assert entry(member, "wall.axial", "flange").demand == pytest.approx(stress * 400)
    assert not [c for c in member.checks if c.id in ("wall.out_of_plane", "wall.slenderness")]
    shares = [entry(results["channel"], "wall.shear", part).demand for part in ("foot", "head", "web")]
    assert shares == pytest.approx([200, 300, 0])


def test_the_overhang_is_from_the_face_of_a_web(results):
    found = [entry(results[name], "wall.flange_width") for name in ("tip", "halves", "channel", "C")]
    assert [(each.demand, each.capacity) for each in found] == [(900, 7500), (900, 7500), (1400, 7500), (1400, 7500)]
    assert entry(results["no height"], "wall.flange_width").missing == ("total_height",)
    assert results["no axial force"].status == "incomplete"


def test_the_legs_are_drawn(results):
    drawn = "".join(map(str, figures_of(results["H"], "en")))
    assert all(words in drawn for words in ("far, h = 250 mm", "P-M"))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"legs": [WEB, leg("a", (0, 0), (900, 300))]}, "skew"),
        ({"legs": [WEB, leg("a", (100, 0), (900, 0))]}, "apart"),
        ({"legs": [WEB, leg("a", (0, 3000), (0, 5000))]}, "parallel"),
        ({"legs": [WEB, FOOT, HEAD, leg("a", (1500, 0), (1500, 3000))]}, "box"),
        ({"legs": [WEB, FOOT, HEAD, leg("a", (1500, 0), (1500, 2950))]}, "touches"),
        ({"legs": [WEB, FLANGE, FOOT]}, "lie on each other"),
        ({"legs": [WEB, FOOT | {"name": "web"}]}, "two legs are named"),
        ({"legs": [WEB, leg("a", (0, 0), (1.5, 0))]}, "too short"),
        ({"legs": [WEB, FOOT | {"end_bars": "40-D16"}]}, "leg 'foot'"),
        ({"corner_bars": "30-D32"}, "a junction cannot hold"),
        ({"length": 3000}, "takes no `length`"),
        ({"eccentricity": 20}, "takes no `eccentricity`"),
        ({"bearing_width": 300}, "takes no `bearing_width`"),
        ({"legs": None}, "length"),
        ({"legs": None, "length": 3000, "corner_bars": "4-D16"}, "corner"),
        ({"legs": None, "length": 3000, **row(P=1, Mx=5)}, "`M`"),
        (row(P=1, M=5, Mx=5), "the same force"),
    ],
)
def test_an_impossible_wall_is_refused(keys, words):
    assert words in refusal(changed(TEE, id="W", **keys))


def test_a_pier_table_takes_the_worse_sense_of_the_minor_moment(tmp_path):
    table = "Story,Pier,Output Case,Case Type,Location,P,V2,V3,T,M2,M3\n,,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
    table += "".join(f"1F,P1,U1,Combination,{end},-800,200,50,0,600,900\n" for end in ("Top", "Bottom"))
    ell = changed(TEE, legs=[WEB, FOOT])
    typed = [changed(ell, id=f"W{my}", factored=[{"P": 800, "Mx": 900, "My": my}]) for my in (600, -600)]
    members = Folder(tmp_path).check(table, changed(ell, id="P1"), *typed).members
    read, *senses = (entry(member, "wall.interaction").ratio for member in members)
    assert read == pytest.approx(max(senses))
    assert max(senses) > 1.1 * min(senses)
    assert entry(members[0], "wall.shear", "foot").demand == pytest.approx(50)


def test_a_schedule_takes_legs(tmp_path, results):
    legs = "[{name: web, from: [0, 0], to: [0, 3]}, {name: flange, from: [-1, 0], to: [1, 0]}]"
    (tmp_path / "walls.csv").write_text(
        "id,type,벽배치 (m),thickness,height,total_height,cover,fck,fy,curtains,vertical,horizontal,Pu,Mux\n"
        f'W,wall,"{legs}",200,2700,30000,30,24,400,2,D13@250,D10@250,0,1500\n',
        encoding="utf-8",
    )
    member = rcrules.check(tmp_path / "walls.csv", edition="kds-2022-building").members[0]
    assert entry(member, "wall.interaction").ratio == entry(results["tip"], "wall.interaction").ratio
