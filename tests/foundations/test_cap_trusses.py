"""A cap's strut-and-tie model, against a space truss that is solved joint by joint with vectors."""

import math

import numpy as np
import pytest
from building import changed, entry, project
from pytest import approx

import rcrules

FCK, FY, D, H, PILE, STEEL = 30, 400, 900, 1050, 450, 387.1 / 150
CAP = {"type": "pile_cap", "fck": FCK, "fy": FY, "cover": 80, "h": H, "d": D, "column": "700x600", "hooked": True}
CAP |= {"bars_x": "D22@150", "bars_y": "D22@150", "surcharge": 10}
SQUARE = [[x, y] for x in (-600, 600) for y in (-600, 600)]
SIX = [[x, y] for x in (-1150, 0, 1150) for y in (-575, 575)]
# Piles, the plan, the factor on a node, and the dead load.
LAYOUTS = {
    "two": ([[-600, 0], [600, 0]], (2400, 1200), 0.8, {"P": 1500, "My": 90}),
    "four": (SQUARE, (2400, 2400), 0.6, {"P": 2600, "Mx": -150, "My": 220}),
    "five": ([[0, 0], *([1.4 * x, 1.4 * y] for x, y in SQUARE)], (2900, 2900), 0.6, {"P": 3000, "Mx": 100}),
    "six": (SIX, (3500, 2300), 0.6, {"P": 3100, "My": -300}),
    "uneven": ([[-700, -400], [650, -500], [100, 900]], (2700, 3000), 0.6, {"P": 1800, "Mx": 60}),
}


def cap(name, layout="four", **keys):
    piles, (lx, ly), _, dead = LAYOUTS[layout]
    own = {"id": name, "lx": lx, "ly": ly, "loads": {"D": dead}}
    return changed(CAP | own | {"piles": {"diameter": PILE, "capacity": 1500, "positions": piles}}, **keys)


OTHERS = {
    "crushed": cap("crushed", column="250x250", loads={"D": {"P": 5200}}),
    "pulled": cap("pulled", loads={"D": {"P": 500, "My": 900}}),
    "bent": cap("bent", loads={"D": {"P": 1000, "My": 360}}),
    "overloaded": cap("overloaded", "two", hooked=False, loads={"D": {"P": 3300}}),
    "one": cap("one", piles={"diameter": PILE, "capacity": 1500, "positions": [[0, 0]]}, loads={"D": {"P": 900}}),
    "slender": cap("slender", "six", h=620, d=480),
}


@pytest.fixture(scope="module")
def results():
    members = [*(cap(name, name) for name in LAYOUTS), *OTHERS.values()]
    return {member.id: member for member in rcrules.check(project(*members)).members}


def solved(layout):
    """In N and mm, under 1.4D."""
    piles, (lx, ly), _, dead = LAYOUTS[layout]
    piles, side = np.array(piles, dtype=float), np.array([700.0, 600.0])
    load = 1.4 * np.array(
        [dead["P"] * 1e3 + (24e-6 * H + 0.01) * lx * ly, *(dead.get(k, 0) * 1e6 for k in ("My", "Mx"))]
    )
    reactions = np.linalg.lstsq(np.vstack([np.ones(len(piles)), piles.T]), load, rcond=None)[0]
    strength = 0.75 * 0.85 * FCK
    for percent in range(10, 81):
        a, pulls, struts, holds = percent * D / 100, {}, [], True
        for pile, reaction in zip(piles, reactions, strict=True):
            if (np.abs(pile) <= side / 2).all():
                continue
            way = np.append(np.clip(pile, -side / 4, side / 4) - pile, D - a / 2)
            way /= np.linalg.norm(way)
            # At the pile's head: the strut, the two ties and the reaction.
            force, *ties = np.linalg.solve(np.column_stack([-way, [1, 0, 0], [0, 1, 0]]), [0, 0, -reaction])
            for axis, tie in enumerate(ties):
                if abs(tie) > 1:
                    pulls.setdefault((axis, tie > 0), []).append((abs(tie), pile[1 - axis]))
            sine, cosine, area = way[2], math.hypot(*way[:2]), side.prod() * reaction / reactions.sum()
            top = area * sine + min(math.sqrt(2 * area), 2 * side.sum() / len(piles)) * a * cosine
            holds &= force <= 0.6 * strength * top
            struts.append((force, 0.6 * strength * (math.pi * PILE**2 / 4 * sine + PILE * 2 * (H - D) * cosine)))
        if holds and all(sum(t for t, _ in own) <= strength * a * side[1 - axis] for (axis, _), own in pulls.items()):
            break
    ties = {}
    for (axis, _), own in pulls.items():
        across = np.arange(-(ly, lx)[axis] / 2 + 0.5, (ly, lx)[axis] / 2)
        width = np.any([np.abs(across - line) <= 1.5 * PILE for _, line in own], axis=0).sum()
        ties.setdefault("xy"[axis], []).append((sum(tie for tie, _ in own), 0.85 * FY * STEEL * width))
    return a, reactions, worst(struts), {axis: worst(own) for axis, own in ties.items()}


def worst(pairs):
    return [each / 1e3 for each in max(pairs, key=lambda pair: pair[0] / pair[1])]


def sides(member, name, part=None):
    check = entry(member, f"pile_cap.{name}", part)
    return [check.demand, check.capacity]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_model_agrees_with_a_space_truss(results, layout):
    a, reactions, strut, ties = solved(layout)
    member, node = results[layout], LAYOUTS[layout][2] * 0.75 * 0.85 * FCK * math.pi * PILE**2 / 4
    assert sides(member, "strut_and_tie") == approx([a, 0.8 * D])
    assert sides(member, "strut") == approx(strut, rel=1e-3)
    assert sides(member, "node") == approx([reactions.max() / 1e3, node / 1e3], rel=1e-3)
    assert {check.part for check in member.checks if check.id == "pile_cap.tie"} == set(ties)
    for axis, tie in ties.items():
        assert sides(member, "tie", axis) == approx(tie, rel=1e-3)


def test_a_tie_is_anchored_from_the_inner_edge_of_its_pile(results):
    tie = solved("two")[3]["x"]
    hook = 0.24 * 22.2 * FY / math.sqrt(FCK) * 0.7 * tie[0] / tie[1]
    assert sides(results["two"], "anchorage") == approx([max(hook, 8 * 22.2), 600 + PILE / 2 - 80], rel=1e-3)


@pytest.mark.parametrize(
    ("name", "check", "status"),
    [
        ("crushed", "strut_and_tie", "fail"),
        ("pulled", "strut_and_tie", "not_checked"),
        ("bent", "strut_and_tie", "not_checked"),
        ("slender", "strut_and_tie", "not_applicable"),
        ("one", "strut_and_tie", "pass"),
        ("overloaded", "tie", "fail"),
    ],
)
def test_the_limits_of_the_model(results, name, check, status):
    assert entry(results[name], f"pile_cap.{check}").status == status


def test_a_pile_under_the_column_has_a_node_only(results):
    assert not {check.id for check in results["one"].checks} & {"pile_cap.tie", "pile_cap.strut"}
    assert sides(results["one"], "node")[1] == approx(0.75 * 0.85 * FCK * math.pi * PILE**2 / 4e3, rel=1e-3)
