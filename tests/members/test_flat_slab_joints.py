"""Punching and moment transfer of flat slabs, against an integration round the perimeter and under symmetry."""

import itertools
import random

import pytest
from building import entry, project, step
from flat_slab_by_integration import Joint
from pytest import approx

import rcrules
from rcrules.mechanics.perimeters import Outline, spread

EDGES = [(), ("+x",), ("-x",), ("+y",), ("-y",), *itertools.product(("+x", "-x"), ("+y", "-y"))]
JOINT_CHECKS = {f"flat_slab.{name}" for name in ("punching", "unbalanced_moment", "moment_transfer")}


def random_slab(rng, edges):
    top, bottom = rng.choice(["D13", "D16", "D19"]), rng.choice(["D10", "D13"])
    slab = {
        "type": "flat_slab",
        "fck": rng.choice([24, 30, 40]),
        "fy": rng.choice([400, 500]),
        "cover": 25,
        "h": rng.choice([220, 280, 360]),
        "column": "{}x{}".format(*(rng.choice([300, 450, 700, 1600]) for _ in "xy")),
        "edges": {side: rng.choice([0, 60]) for side in edges},
        "top_length": 4000,
        **{f"top_{axis}": f"{top}@{rng.choice([100, 150, 250])}" for axis in "xy"},
        **{f"bottom_{axis}": f"{bottom}@{rng.choice([150, 250])}" for axis in "xy"},
    }
    if rng.random() < 0.4:
        slab |= {"studs": f"{rng.choice([8, 16, 40])}-D13@80", "reinforced_length": 900}
    shear = rng.uniform(0.02, 0.98) * Joint(slab, cap=0.35).punching() / 1e3
    return slab | {"factored": [{"P": shear, "Mx": rng.uniform(-400, 400), "My": rng.uniform(-400, 400)}]}


def with_openings(rng, slab):
    """They lie clear of the column, on the sides where the slab goes on."""
    signs = [-1 if f"+{axis}" in slab["edges"] else 1 for axis in "xy"]
    places = rng.sample([(1250, 100), (-100, 1300), (1200, 1250), (1500, 500)], 2)
    sizes = [{"lx": rng.choice([400, 800]), "ly": rng.choice([300, 700])} for _ in places]
    openings = [{"x": signs[0] * x, "y": signs[1] * y, **size} for (x, y), size in zip(places, sizes, strict=True)]
    return slab | {"openings": openings}


def results(slabs, edition="kds-2022"):
    members = [slab | {"id": f"F{number}"} for number, slab in enumerate(slabs)]
    return rcrules.check(project(*members, edition=edition)).members


def fronts(slab):
    forces = slab["factored"][0]
    return {key: ("+" if forces[key] > 0 else "-") + axis for key, axis in (("Mx", "y"), ("My", "x"))}


@pytest.mark.parametrize(("edition", "cap"), [("kds-2022", 0.58), ("kds-2022-building", 0.35)])
def test_inner_edge_and_corner_joints_agree_with_an_integration(edition, cap):
    rng, eased = random.Random(edition), 0
    slabs = [random_slab(rng, edges) for edges in EDGES * 6]
    # A wide, thin column under little shear: its sides cannot balance a fully stressed front.
    slabs.append(slabs[2] | {"column": "250x2400", "studs": "60-D13@80", "factored": [{"P": 20, "Mx": 5, "My": 90}]})
    for slab, result in zip(slabs, results(slabs, edition), strict=True):
        joint, forces, used = Joint(slab, cap), slab["factored"][0], 0.0
        assert entry(result, "flat_slab.punching", "column").capacity == approx(joint.punching() / 1e3, rel=1e-6)
        for key, front in fronts(slab).items():
            flexure, (shear, is_eased) = joint.flexure(front), joint.eccentric_shear(front, forces["P"] * 1e3)
            capacity = entry(result, "flat_slab.unbalanced_moment", key).capacity
            assert capacity == approx((flexure + shear) / 1e6, rel=1e-5, abs=1e-6)
            excess, eased = max(abs(forces[key]) * 1e6 - flexure, 0), eased + is_eased
            used += excess / max(shear, 1e-9)
        transfer = entry(result, "flat_slab.moment_transfer")
        assert transfer.status == ("pass" if used <= 1 else "fail")
        assert used > 1e6 or transfer.demand == approx(used, rel=1e-5)
    assert eased


def test_openings_remove_what_their_shadows_cover():
    rng = random.Random(3)
    slabs = [with_openings(rng, random_slab(rng, edges)) for edges in EDGES * 3]
    statuses = set()
    for slab, result in zip(slabs, results(slabs), strict=True):
        joint = Joint(slab)
        assert entry(result, "flat_slab.punching", "column").capacity == approx(joint.punching() / 1e3, rel=1e-3)
        for key, front in fronts(slab).items():
            moment = entry(result, "flat_slab.unbalanced_moment", key)
            assert moment.capacity == approx(joint.flexure(front) / 1e6, rel=2e-3, abs=0.1)
            assert moment.status == ("pass" if moment.demand <= moment.capacity else "not_checked")
            statuses.add(moment.status)
    assert statuses == {"pass", "not_checked"}


def mirrored(slab):
    """In the y axis."""
    flip = {"+x": "-x", "-x": "+x"}
    return slab | {
        "edges": {flip.get(side, side): gap for side, gap in slab["edges"].items()},
        "openings": [each | {"x": -each["x"]} for each in slab["openings"]],
        "factored": [each | {"My": -each["My"]} for each in slab["factored"]],
    }


def turned(slab):
    """A quarter turn anticlockwise."""
    turn = {"+x": "+y", "+y": "-x", "-x": "-y", "-y": "+x"}
    swapped = {f"{key}_{a}": slab[f"{key}_{b}"] for key in ("top", "bottom", "span") for a, b in ("xy", "yx")}
    if drop := slab.get("drop"):
        swapped["drop"] = drop | {"lx": drop["ly"], "ly": drop["lx"]}
    return (slab | swapped) | {
        "column": "x".join(slab["column"].split("x")[::-1]),
        "edges": {turn[side]: gap for side, gap in slab["edges"].items()},
        "openings": [{"x": -o["y"], "y": o["x"], "lx": o["ly"], "ly": o["lx"]} for o in slab["openings"]],
        "factored": [each | {"Mx": each["My"], "My": -each["Mx"]} for each in slab["factored"]],
    }


def test_mirroring_and_turning_change_no_result():
    rng, slabs = random.Random(5), []
    for edges in EDGES * 2:
        slab = random_slab(rng, edges) | {"span_x": 7000, "span_y": 7800, "openings": []}
        slab["edges"] = {side: rng.choice([0, 300, 800, 1500]) for side in edges}
        if rng.random() < 0.5:
            slab["drop"] = {"lx": 2400, "ly": 3000, "depth": 120}
        slab = with_openings(rng, slab) if rng.random() < 0.4 else slab
        slabs += [slab, mirrored(slab), turned(slab), turned(turned(slab))]
    found = [
        sorted((c.id, c.status, round(c.capacity, 3), round(c.ratio or 0, 6)) for c in m.checks if c.id in JOINT_CHECKS)
        for m in results(slabs)
    ]
    assert all(len(each) >= 4 for each in found)
    for first in range(0, len(found), 4):
        assert found[first + 1 : first + 4] == [found[first]] * 3


# d is 200 mm.
PLAIN = {
    "type": "flat_slab",
    **{"fck": 30, "fy": 400, "cover": 20, "h": 240, "d": 200, "column": "400x600", "span_x": 6000, "span_y": 8000},
    **{"top_x": "D16@150", "top_y": "D16@150", "factored": [{"P": 300}]},
}
DROP = {"drop": {"lx": 2000, "ly": 2800, "depth": 100}}
STUDS = {"studs": "12-D10@100", "reinforced_length": 900}
DIAGONAL = 1000 * 2**0.5
# What changes, the part, and its length, depth, enclosed area and count of edges.
PERIMETERS = {
    "inner": ({}, "column", 2800, 200, 0.6 * 0.8, 0),
    "round": ({"column": "D600"}, "column", 800 * 3.14159265, 200, (0.2 * 3.14159265) ** 2, 0),
    "open, as that is shorter": ({"edges": {"-x": 450}}, "column", 800 + 2 * 950, 200, 0.95 * 0.8, 1),
    "closed, as that is shorter": ({"edges": {"-x": 550}}, "column", 2800, 200, 0.48, 1),
    "an edge at 4h": ({"edges": {"-x": 960}}, "column", 2800, 200, 0.48, 1),
    "an edge past 4h": ({"edges": {"-x": 970}}, "column", 2800, 200, 0.48, 0),
    "one of two open": ({"edges": {"-x": 0, "+y": 900}}, "column", 800 + 2 * 500, 200, 0.4, 2),
    "corner": ({"edges": {"-x": 50, "+y": 150}}, "column", 550 + 850, 200, 0.55 * 0.85, 2),
    "within a drop": (DROP, "column", 3200, 300, 0.7 * 0.9, 0),
    "past a small drop": ({"drop": {"lx": 650, "ly": 1200, "depth": 100}}, "column", 2800, 200, 0.48, 0),
    "round a drop": (DROP, "drop", 2 * (2200 + 3000), 200, 6.6, 0),
    "a drop at an edge": (DROP | {"edges": {"-x": 0}}, "drop", 3000 + 2 * 1300, 200, 3.9, 1),
    "a drop near a far edge": (DROP | {"edges": {"-x": 1000}}, "drop", 3000 + 2 * 2300, 200, 6.9, 1),
    "past the studs": (STUDS, "outer", 2000 + 4 * DIAGONAL, 200, 2.4 * 2.6 - 2, 0),
    "studs at an edge": (STUDS | {"edges": {"-x": 100}}, "outer", 1600 + 2 * DIAGONAL, 200, 1.5 * 2.6 - 1, 1),
    "studs at a corner": (STUDS | {"edges": {"-x": 0, "-y": 0}}, "outer", 1000 + DIAGONAL, 200, 1.4 * 1.6 - 0.5, 2),
    "studs within a drop": (STUDS | DROP | {"reinforced_length": 350}, "outer", 2000 + 2 * DIAGONAL, 300, 1.74, 0),
    "studs past a drop": (STUDS | DROP, "outer", 2000 + 4 * DIAGONAL, 200, 4.24, 0),
}


@pytest.fixture(scope="module")
def laid_out():
    return dict(zip(PERIMETERS, results([PLAIN | keys for keys, *_ in PERIMETERS.values()]), strict=True))


@pytest.mark.parametrize("name", PERIMETERS)
def test_the_perimeter_is_the_shortest_that_is_allowed(laid_out, name):
    _, part, bo, d, area, edges = PERIMETERS[name]
    check = entry(laid_out[name], "flat_slab.punching", part)
    assert [step(check, key) for key in ("bo", "d", "A_inside", "open_sides")] == approx([bo, d, area * 1e6, edges])


def test_an_opening_counts_within_ten_thicknesses_or_in_a_column_strip():
    # The column strip reaches 1500 mm each way, and ten thicknesses are 2400 mm.
    corners = [(1890, 1990), (1910, 2010), (3000, 1490), (3000, 1510)]
    slabs = [PLAIN | {"openings": [{"x": x + 200, "y": y + 200, "lx": 400, "ly": 400}]} for x, y in corners]
    checks = [entry(result, "flat_slab.punching") for result in results(slabs)]
    assert [step(check, "bo_effective") < 2799 for check in checks] == [True, False, True, False]


def test_centroid_and_polar_moment_match_a_published_flat_plate():
    """StructurePoint's two-way flat plate example, in inches: columns 16 by 16, d = 5.75."""
    inner = dict.fromkeys(("+x", "+y", "-x", "-y"), 10.875)
    edge = spread(Outline(inner | {"-x": 8}, {"-x"}).segments(), 5.75, axis=0)
    assert (edge.to_greatest, edge.polar_moment) == approx((5.99, 14_109), rel=1e-3)
    b, d = 21.75, 5.75
    whole = spread(Outline(inner, ()).segments(), d, axis=1)
    assert whole == approx((0, d * b**3 / 6 + b * d**3 / 6 + d * b**3 / 2, b / 2, b / 2))
