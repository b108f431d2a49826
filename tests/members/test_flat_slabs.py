"""Drops, shear steel, strips and verdicts of flat slabs. Expected values are model-computed from the standard."""

import itertools
from pathlib import Path

import pytest
from building import changed, entry, project, refusal, step
from pytest import approx

import rcrules
from rcrules.reporting.figures import figures_of


def strip(direction, *moments, **keys):
    return {"direction": direction, "factored": [{"M": moment, "V": 60} for moment in moments], **keys}


def forces(P, **moments):
    return {"factored": [{"P": P, **moments}]}


STRIPS = {"x": strip("x", -70, 35), "y": strip("y", -65, 32)}
SLAB = {
    "id": "F",
    "type": "flat_slab",
    **{"fck": 30, "fy": 500, "cover": 20, "h": 260, "column": "600x600", "span_x": 6600, "span_y": 6600},
    **{"top_x": "D16@100", "top_y": "D16@100", "bottom_x": "D13@200", "bottom_y": "D13@200", "top_length": 2200},
    **forces(700),
    "strips": STRIPS,
}
D = 260 - 20 - 15.9
BO = 4 * (600 + D)
DROP = {"lx": 2200, "ly": 2200, "depth": 120}
RINGS = {"stirrups": "16-D10@100", "reinforced_length": 900}
OVER_DROP = {"strips": STRIPS | {"over": strip("x", -300, width=3300, at_drop=True)}}


def depth_ratio(rho):
    return 25 * (rho / 30) ** 0.5 - 10 * rho


def phi_vc(rho, bo=BO, d=D):
    """In kN, for an inner column."""
    fte = 0.2 * 30**0.5
    factors = min((300 / d) ** 0.25, 1.1) * min(4 * (d / bo) ** 0.5, 1.25)
    return 0.75 * factors * (fte * (fte + 20)) ** 0.5 * depth_ratio(rho) * bo * d / 1e3


def results(variants, edition="kds-2022-building", **keys):
    members = [changed(SLAB, **own) | {"id": str(name)} for name, own in variants.items()]
    return dict(zip(variants, rcrules.check(project(*members, edition=edition, **keys)).members, strict=True))


VARIANTS = {
    "plain": {},
    "short bars": {"top_length": 800},
    "bars relied on": {"top_length": None, **forces(950)},
    "bars relied on for moment": {"top_length": None, **forces(780, My=300)},
    "bars not relied on": {"top_length": None, **forces(500, My=250)},
    "slab load": {"factored": None, "loads": {"D": {"P": 400}, "L": {"P": 150}}, "slab_load": {"D": 9, "L": 4}},
    "slab load, ready": {"slab_load": {"D": 9, "L": 4}},
    "stirrups": RINGS | forces(1300),
    "many studs": {"studs": "60-D13@100", "reinforced_length": 900},
    "wide rings": RINGS | {"stirrups": "16-D10@120"},
    "large stirrups": RINGS | {"stirrups": "16-D16@100"},
    "short rings": RINGS | forces(1100) | {"reinforced_length": 700},
    "short rings for moment": RINGS | forces(900, Mx=380) | {"reinforced_length": 700},
    "short, spare rings": RINGS | {"reinforced_length": 700},
    "rings of no length": RINGS | {"reinforced_length": None},
    "drop": {"drop": DROP} | OVER_DROP | forces(700, My=100),
    "deep drop": {"drop": DROP | {"depth": 260}} | OVER_DROP,
    "narrow drop": {"drop": DROP | {"ly": 2100}} | OVER_DROP | forces(700, My=100),
    "drop, no spans": {"drop": DROP, "span_x": None, "strips": {"over": strip("x", -800, width=3300, at_drop=True)}},
    "thick": {"h": 410},
    "transfer": {"h": 410, "role": "transfer"},
    "between edges": {"edges": {"-x": 0, "+x": 500}} | forces(200, Mx=20),
    "lifted": forces(-100),
    "no load": {"factored": [{"My": 10}]},
    "no strips": {"strips": None},
    "magnitudes": {"strips": STRIPS | {"y": strip("y", 35, 32)}},
    "narrow column": {"column": "350x900"},
    "no bottom bars": {"bottom_x": None, "strips": None},
    "edge said interior": {"edges": {"-x": 0}, "panel": "interior"} | forces(300, My=50),
    "round, with an opening": {"column": "D700", "openings": [{"x": 500, "y": 500, "lx": 300, "ly": 300}]},
}


@pytest.fixture(scope="module")
def found():
    return results(VARIANTS)


def punching(result, part="column"):
    return entry(result, "flat_slab.punching", part)


def test_the_top_steel_counts_only_if_it_is_anchored(found):
    assert punching(found["plain"]).capacity == approx(phi_vc(1.986 / D))
    assert punching(found["short bars"]).capacity == approx(phi_vc(0.005))


def test_the_slab_load_is_taken_off_load_cases_only(found):
    assert punching(found["slab load"]).demand == approx(720 - 17.2 * (BO / 4e3) ** 2)
    assert punching(found["slab load, ready"]).demand == 700


def test_shear_steel_works_at_half_of_400_mpa_up_to_each_editions_cap(found):
    steel = 0.75 * 16 * 71.33 * 200 * D / 100 / 1e3
    assert punching(found["stirrups"]).capacity == approx(phi_vc(1.986 / D) + steel)
    outer = 2400 + 4 * 2**0.5 * (900 + D / 2)
    assert punching(found["stirrups"], "outer").capacity == approx(phi_vc(1.986 / D, outer))
    general = results({"many studs": VARIANTS["many studs"]}, "kds-2022")
    for result, cap in ((found["many studs"], 0.35), (general["many studs"], 0.58)):
        assert punching(result).capacity == approx(0.75 * cap * 30 * depth_ratio(1.986 / D) * BO * D / 1e3)


def test_any_drop_counts_for_punching(found):
    deep = D + 120
    for name, ly in (("drop", 2200), ("narrow drop", 2100)):
        assert punching(found[name]).capacity == approx(phi_vc(1.986 / deep, 4 * (600 + deep), deep))
        assert punching(found[name], "drop").capacity == approx(phi_vc(1.986 / D, 2 * (2200 + ly + 2 * D)))


@pytest.mark.parametrize(
    ("name", "extra", "width"), [("drop", 120, 2200), ("deep drop", 200, 2200), ("narrow drop", 0, 3300)]
)
def test_a_drop_counts_for_flexure_as_far_as_its_size_allows(found, name, extra, width):
    force = 1.986 * 3300 * 500
    wanted = 0.85 * force * (260 - 20 - 7.95 + extra - force / (1.7 * 30 * width)) / 1e6
    assert entry(found[name], "flat_slab.flexure", section="over").capacity == approx(wanted, rel=1e-4)
    assert entry(found[name], "flat_slab.min_thickness").demand == approx(6000 / (31 if extra else 28))


def test_the_drop_deepens_the_top_bars_of_the_joint_and_not_the_bottom_bars(found):
    for name, extra in (("drop", 120), ("narrow drop", 0)):
        layers = ((1.986 * 500, D + extra), (0.6335 * 500, 260 - 20 - 12.7))
        wanted = sum(0.85 * force * (600 + D + 120) * (d - force / 51) for force, d in layers)
        assert step(entry(found[name], "flat_slab.unbalanced_moment"), "phiMF_y") == approx(wanted / 1e6)


def test_a_column_at_an_edge_has_an_outer_panel(found):
    assert entry(found["edge said interior"], "flat_slab.min_thickness").demand == approx(6000 / 28)


@pytest.mark.parametrize(
    ("name", "check", "status", "missing"),
    [
        ("bars relied on", "punching", "pass", ()),
        ("bars relied on", "punching_anchorage", "not_checked", ("top_length",)),
        ("bars relied on for moment", "moment_transfer", "pass", ()),
        ("bars relied on for moment", "punching_anchorage", "not_checked", ("top_length",)),
        ("bars not relied on", "punching_anchorage", "not_applicable", ()),
        ("wide rings", "stirrup_spacing", "fail", ()),
        ("large stirrups", "stirrup_depth", "fail", ()),
        ("short rings", "stirrup_extent", "fail", ()),
        ("short rings for moment", "stirrup_extent", "fail", ()),
        ("short, spare rings", "stirrup_extent", "not_applicable", ()),
        ("rings of no length", "punching", "not_checked", ("reinforced_length",)),
        ("drop", "min_stirrups", "not_applicable", ()),
        ("deep drop", "min_stirrups", "fail", ()),
        ("thick", "min_stirrups", "fail", ()),
        ("transfer", "min_stirrups", "not_applicable", ()),
        ("transfer", "special_load", "not_checked", ("loads.E",)),
        ("between edges", "punching", "not_checked", ()),
        ("between edges", "moment_transfer", "not_checked", ()),
        ("lifted", "punching", "not_checked", ()),
        ("no load", "punching", "not_checked", ("P",)),
        ("no strips", "flexure", "not_checked", ("strips",)),
        ("no strips", "shear", "not_checked", ("strips",)),
        ("magnitudes", "flexure", "not_checked", ("strips",)),
        ("narrow column", "integrity", "fail", ()),
        ("no bottom bars", "integrity", "not_checked", ("through_bars",)),
    ],
)
def test_the_worst_entry(found, name, check, status, missing):
    order = ["not_applicable", "pass", "not_checked", "fail"]
    worst = max((c for c in found[name].checks if c.id == f"flat_slab.{check}"), key=lambda c: order.index(c.status))
    assert (worst.status, worst.missing) == (status, missing)


def test_a_strip_that_needs_a_drop_of_unknown_standing_asks_for_the_spans(found):
    over = entry(found["drop, no spans"], "flat_slab.flexure", section="over")
    assert (over.status, over.missing) == ("not_checked", ("span_x", "span_y"))


def test_every_ready_strip_of_a_transfer_slab_needs_the_special_load():
    marked = {
        name: each | {"factored": [r | {"special": True} for r in each["factored"]]} for name, each in STRIPS.items()
    }
    own = {"role": "transfer", "factored": [{"P": 700, "special": True}]}
    every = results({"all": own | {"strips": marked}, "one": own | {"strips": marked | {"y": STRIPS["y"]}}})
    assert [result.status for result in every.values()] == ["pass", "incomplete"]


ORDINARY = [
    forces(800, Mx=60, My=-80),
    {"edges": {"+y": 0}} | forces(420, Mx=-150),
    {"edges": {"-x": 0, "+y": 200}} | forces(240, Mx=-100, My=90),
    RINGS | forces(1300, My=60),
    {"drop": DROP, "column": "D700", "openings": [{"x": 1600, "y": 0, "lx": 300, "ly": 300}]} | forces(1100, Mx=50),
]
SPOILT = [
    forces(2400),
    forces(300, Mx=700),
    {"through_bars": 1},
    {"h": 160},
    {"openings": [{"x": 750, "y": 0, "lx": 600, "ly": 5000}, {"x": 0, "y": -750, "lx": 5000, "ly": 600}]},
]


@pytest.mark.parametrize("edition", ["kds-2022", "kds-2022-building"])
def test_ordinary_slabs_pass_and_spoilt_ones_do_not(edition):
    pairs = itertools.product(enumerate(ORDINARY), enumerate([{}, *SPOILT]))
    every = results({(i, j): good | fault for (i, good), (j, fault) in pairs}, edition)
    assert [key for key, result in every.items() if result.status == "pass"] == [(i, 0) for i in range(5)]


def test_an_edition_without_rules_for_the_joint_does_not_pass_it():
    result = results({"old": ORDINARY[0]}, "kci-2012")["old"]
    assert {entry(result, f"flat_slab.{name}").status for name in ("punching", "moment_transfer")} == {"not_checked"}


def test_the_example_passes():
    assert rcrules.check(Path(__file__).parents[2] / "examples" / "two-way-slabs.yaml").status == "pass"


def test_every_slab_can_be_drawn(found):
    assert not any("nan" in figure.svg for result in found.values() for figure in figures_of(result, "ko"))


def test_impossible_slabs_are_refused():
    faults = {
        "opening 1 cuts the column": {"openings": [{"x": 400, "y": 0, "lx": 300, "ly": 300}]},
        "beyond the slab's free edge": {"edges": {"+x": 0}, "openings": [{"x": 600, "y": 0, "lx": 300, "ly": 300}]},
        "`lx` must be longer than the column": {"drop": DROP | {"lx": 500}},
        "span between centres": {"span_y": 500},
        "number of legs in one ring": {"stirrups": "D10@100"},
        "either `stirrups` or `studs`": RINGS | {"studs": "8-D10@100"},
        "there is no shear steel": {"reinforced_length": 900},
        "there is no `drop`": OVER_DROP,
        "without the drop": {"d": 300},
        "unknown key 'x'": {"edges": {"x": 0}},
        "unknown load case 'DL'": {"slab_load": {"DL": 9}},
    }
    message = refusal(*(changed(SLAB, id=f"F{i}", **keys) for i, keys in enumerate(faults.values())))
    assert [words for words in faults if words not in message] == []


def test_us_units_give_the_same_ratios():
    own = RINGS | {"edges": {"+y": 100}, "drop": DROP} | forces(600, Mx=-150)
    inches = {
        key: (SLAB | own)[key] / 25.4 for key in ("h", "cover", "span_x", "span_y", "top_length", "reinforced_length")
    }
    bars = {
        key: f"{value}mm" for key, value in (SLAB | own).items() if isinstance(value, str) and key not in ("id", "type")
    }
    rows = {"x": [-70, 35], "y": [-65, 32]}
    converted = (inches | bars | forces("600 kN", Mx="-150 kN*m")) | {
        **{"fck": "30 MPa", "fy": "500 MPa", "edges": {"+y": "100 mm"}, "drop": {k: v / 25.4 for k, v in DROP.items()}},
        "strips": {
            a: {"direction": a, "factored": [{"M": f"{M} kN*m/m", "V": "60 kN/m"} for M in rows[a]]} for a in rows
        },
    }
    si, us = results({"F": own})["F"], results({"F": converted}, units="US")["F"]
    assert [c.ratio or 0 for c in us.checks] == approx([c.ratio or 0 for c in si.checks])


def test_a_plain_force_table_gives_the_result_of_typed_forces(found, tmp_path):
    table = tmp_path / "forces.csv"
    table.write_text("member,case,P\nF,D,400\nF,L,150\n")
    result = rcrules.check(project(changed(SLAB, factored=None, slab_load={"D": 9, "L": 4})), forces=table)
    assert (result.status, punching(result.members[0]).demand) == ("pass", punching(found["slab load"]).demand)
