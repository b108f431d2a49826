"""A footing under two columns. Expected values are the statics of a beam, written out."""

import numpy as np
import pytest
from building import changed, entry, project, refusal, step
from pytest import approx

import rcrules


def column(name, x, dead, live=0, size="500x500", **forces):
    loads = {"D": {"P": dead} | forces} | ({"L": {"P": live}} if live else {})
    return {"id": name, "column": size, "x": x, "loads": loads}


def footing(*columns, **keys):
    own = {"type": "combined_footing", "fck": 27, "fy": 400, "cover": 80, "lx": 6000, "ly": 2000, "h": 800}
    own |= {"bars_x": "D19@150", "bars_y": "D19@150", "top_x": "D22@150", "hooked": True, "allowable_bearing": 260}
    return changed(own | {"id": "CF", "columns": list(columns)}, **keys)


def ready(name, x, *rows):
    return {"id": name, "column": "500x500", "x": x, "factored": [{"name": n, "P": P} for n, P in rows]}


def checked(members, edition="kds-2022", **keys):
    result = rcrules.check(project(*(each | {"id": name} for name, each in members.items()), edition=edition, **keys))
    return {member.id: member for member in result.members}


A, B = column("A", -2000, 800, My=60, Mx=50), column("B", 1800, 1000, size="600x400")
ORDINARY = {
    "even": footing(column("A", -1900, 750, 300), column("B", 1900, 750, 300)),
    "boundary": footing(column("A", -2700, 550, 200), column("B", 1500, 1000, 350)),
    "close": footing(column("A", -900, 600, 200), column("B", 900, 650, 220), lx=4000, top_x="D19@150"),
    "moments": footing(A, B),
    "wet": footing(column("A", -1900, 750, 300), column("B", 1900, 800, 300), water_height=1500, surcharge=15),
}
MEMBERS = {
    "beam": footing(A, B, d=700),
    "swapped": footing(B, A, d=700),
    "lifting": footing(column("A", -2500, 60), column("B", 1800, 900), d=700),
    "touching": footing(column("A", -500, 600), column("B", 500, 600), lx=3500),
    "no top bars": footing(A, B, top_x=None),
    "unloaded": footing(A, {"id": "B", "column": "500x500", "x": 1800}),
    "no dead load": footing(A, B | {"loads": {"L": {"P": 500}}}),
    "ready": footing(ready("A", -2000, ("U1", 900), ("U2", 300)), ready("B", 2000, ("U2", 400), ("U1", 900))),
}


@pytest.fixture(scope="module")
def results():
    return checked(MEMBERS)


def demand(member, check, part=None):
    return entry(member, f"combined_footing.{check}", part).demand


def test_the_pad_is_a_beam_along_x(results):
    member, slope = results["beam"], 12 * 260 / 6**3

    def moment(x):
        soil = (300 - 3 * slope) * (x + 3) ** 2 / 2 + slope * (x + 3) ** 3 / 6
        return 1.4 * (soil - (800 * (x + 2) - 60) * (x > -2) - 1000 * (x - 1.8) * (x > 1.8))

    def shear(x):
        return abs(moment(x + 1e-6) - moment(x)) / 1e-6

    assert demand(member, "bearing") == approx(150 + 19.2 + 260 / 12 + 50 / 4)
    assert demand(member, "flexure", "x") == approx(max(map(moment, (-2.25, -1.75, 1.5, 2.1))))
    assert demand(member, "top_flexure", "top x") == approx(-moment(np.linspace(-1.75, 1.5, 999)).min(), rel=1e-3)
    assert demand(member, "one_way_shear", "x") == approx(max(map(shear, (-2.95, -1.05, 0.8, 2.8))), rel=1e-4)


def test_each_column_bends_its_own_band_across_the_pad(results):
    member = results["beam"]
    check = entry(member, "combined_footing.flexure", "y A")
    assert check.demand == approx(1.4 * 0.75**2 * ((400 + 75) / 2 - 75 * 0.75 / 6))
    assert step(check, "b") == approx(500 + 1.5 * 700)
    assert demand(member, "one_way_shear", "y") == approx(1.4 * 0.1 * (900 + 75 * 0.95))
    assert demand(member, "column_bearing", "B") == approx(1400)


def test_the_order_of_the_columns_does_not_matter(results):
    first, second = ({(c.id, c.part): c.ratio or 0 for c in results[name].checks} for name in ("beam", "swapped"))
    assert first == approx(second)


def test_the_soil_takes_no_tension(results):
    total, resultant = 960 + 19.2 * 12, (1620 - 150) / (960 + 19.2 * 12)
    contact = 3 * (3 - resultant)
    peak = 2 * total / contact
    assert demand(results["lifting"], "bearing") == approx(peak / 2)
    overhang = 0.95**2 * ((peak - 38.4) / 2 - peak / contact * 0.95 / 6)
    assert demand(results["lifting"], "flexure", "x") == approx(1.4 * overhang, rel=1e-3)


def test_ready_rows_pair_by_name(results):
    check = entry(results["ready"], "combined_footing.top_flexure", "top x")
    assert (check.combination, check.demand) == ("U1", approx(900 * 2 - 300 * 3**2 / 2))


@pytest.mark.parametrize(
    ("name", "check"),
    [("touching", "punching"), ("no top bars", "top_flexure"), ("unloaded", "bearing"), ("no dead load", "bearing")],
)
def test_what_is_not_known_is_not_checked(results, name, check):
    assert entry(results[name], f"combined_footing.{check}").status == "not_checked"


def test_the_columns_take_their_forces_from_a_table(results, tmp_path):
    table = tmp_path / "forces.csv"
    table.write_text("member,case,P,Mx,My\n11,D,800,50,60\nB,D,1000,0,0\n", encoding="utf-8")
    member = footing(changed(A, loads=None, elements=[11]), changed(B, loads=None), d=700)
    found = rcrules.check(project(member), forces=[table]).members[0]
    assert [check.ratio or 0 for check in found.checks] == approx([c.ratio or 0 for c in results["beam"].checks])


@pytest.mark.parametrize("edition", ["kds-2022", "kds-2022-building"])
def test_correct_footings_pass(edition):
    assert {member.status for member in checked(ORDINARY, edition).values()} == {"pass"}


def test_spoilt_footings_fail():
    faults = {
        "bearing": {"allowable_bearing": 120},
        "min_steel": {"bars_y": "D13@300"},
        "one_way_shear": {"h": 330},
        "cover": {"cover": 50},
        "flotation": {"water_height": 30000},
    }
    members = {f"{name} {check}": each | keys for name, each in ORDINARY.items() for check, keys in faults.items()}
    results = checked(members)
    assert [n for n, each in results.items() if entry(each, f"combined_footing.{n.split()[1]}").status != "fail"] == []


def test_a_code_without_the_rules_does_not_pass_it():
    assert checked({"CF": ORDINARY["even"]}, "kci-2007")["CF"].status == "incomplete"


@pytest.mark.parametrize(
    ("member", "words"),
    [
        (footing(A), "two columns"),
        (footing(A, A | {"x": 1000}), "different ids"),
        (footing(A, B | {"x": 2800}), "past the edge"),
        (footing(A, B | {"x": -1.8e3}), "overlap"),
        (footing(A, B | {"loads": {"D": {"M": 5}}}), "unknown key 'M'"),
        (footing(A, B, loads={"D": {"P1": 5}}), "none to the member itself"),
        (footing(ready("A", -2000, ("U1", 9)), ready("B", 2000, ("U1", 9), ("U2", 9))), "no `factored` row named 'U2'"),
    ],
)
def test_impossible_input_is_refused(member, words):
    assert words in refusal(member)
