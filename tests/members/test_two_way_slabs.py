"""Panels on four supports. Expected values are closed forms, or model-computed from the standard's tables."""

import itertools

import pytest
from building import changed, entry, project, refusal, step
from pytest import approx

import rcrules
from rcrules.reporting.figures import figures_of
from rcrules.suggestions import suggest

SUPPORTS = ("simple", "one_end_continuous", "both_ends_continuous")
LAYERS = ("top_x", "top_y", "bottom_x", "bottom_y")
PANEL = {
    "id": "S",
    "type": "two_way_slab",
    **{"fck": 27, "fy": 400, "cover": 20, "h": 160, "lx": 4000, "ly": 5000, "supported_by": "400x700"},
    **{"support_x": "one_end_continuous", "support_y": "one_end_continuous", "uniform": {"D": 5, "L": 5}},
    **{"top_x": "D13@200", "top_y": "D10@150", "bottom_x": "D10@175", "bottom_y": "D10@175"},
}


def strip(direction, *moments, **keys):
    return {"direction": direction, "factored": [{"M": moment, "V": 30} for moment in moments], **keys}


STRIPS = {"x": strip("x", -18, 10), "y": strip("y", -12, 8)}


def results(variants, edition="kds-2022-building", **keys):
    members = [changed(PANEL, **own) | {"id": str(name)} for name, own in variants.items()]
    return dict(zip(variants, rcrules.check(project(*members, edition=edition, **keys)).members, strict=True))


def strength(area, d):
    force = area * 400
    return 0.85 * force * (d - force / (1.7 * 27 * 1000)) / 1e6


@pytest.fixture(scope="module")
def found():
    return results(
        {
            "plain": {},
            "turned": {"lx": 5000, "ly": 4000, "top_x": "D10@150", "top_y": "D13@200"},
            "between rows": {"ly": 4000 / 0.78},
            "soil": {"uniform": {"D": 3, "Hv": 2, "L": 5}},
            "simple": {"support_x": "simple", "support_y": "simple", "supported_by": "walls"},
            "corner bars": {"corner": "D10@250"},
            "uplift": {"support_x": "simple", "support_y": "simple", "uniform": {"D": 5, "W": -24.5}},
            "long": {"ly": 8100},
            "soft beams": {"supported_by": "300x270"},
            "flat beams": {"supported_by": "300x160"},
            "no supports": {"supported_by": None},
            "thin": {"h": 105, "uniform": {"D": 3, "L": 2}},
            "no loads": {"uniform": None},
            "strips": {"uniform": None, "strips": STRIPS},
            "wide": {
                "uniform": None,
                "strips": STRIPS | {"w": strip("x", -50, "-21 kN*m/m", width=2500, top="D13@150")},
            },
            "by case": {
                "uniform": None,
                "strips": STRIPS | {"c": {"direction": "y", "loads": {"D": {"M": 4}, "L": {"M": 3}}}},
            },
            "no midspan": {"uniform": None, "strips": STRIPS | {"y": strip("y", -12)}},
            "no support": {"uniform": None, "strips": STRIPS | {"x": strip("x", 18, 10)}},
            "free ends": {"uniform": None, "support_x": "simple", "strips": STRIPS | {"x": strip("x", 10)}},
        }
    )


def demands(result, check="flexure", parts=LAYERS):
    return [entry(result, f"two_way_slab.{check}", part).demand for part in parts]


def test_moments_and_shears_follow_case_4(found):
    # At m = 0.8, under 6 kPa of factored dead load and 8 kPa of live load.
    moments = [0.071 * 14 * 16, 0.029 * 14 * 25, (0.039 * 6 + 0.048 * 8) * 16, (0.016 * 6 + 0.020 * 8) * 25]
    assert demands(found["plain"]) == demands(found["soil"]) == approx(moments)
    assert demands(found["plain"], "shear", "xy") == approx([0.71 * 14 * 2, 0.29 * 14 * 2.5])
    assert demands(found["between rows"])[0] == approx(0.073 * 14 * 16)
    assert found["plain"].status == "pass"


def test_the_short_span_has_the_outer_bars_and_only_tension_bars_count(found):
    depths = [160 - 20 - 6.35, 160 - 20 - 12.7 - 4.765, 160 - 20 - 4.765, 160 - 20 - 9.53 - 4.765]
    areas = [633.5, 71.33 / 0.15, 71.33 / 0.175, 71.33 / 0.175]
    capacities = [entry(found["plain"], "two_way_slab.flexure", part).capacity for part in LAYERS]
    assert capacities == approx(list(map(strength, areas, depths)), rel=1e-4)
    assert entry(found["plain"], "two_way_slab.shear", "y").capacity == approx(0.75 * 27**0.5 / 6 * depths[1])
    assert demands(found["turned"], parts=("top_y", "top_x", "bottom_y", "bottom_x")) == demands(found["plain"])
    assert found["turned"].ratio == approx(found["plain"].ratio)


def test_a_free_end_hogs_by_a_third_and_uplift_turns_the_moments_over(found):
    assert demands(found["simple"], parts=("top_x", "bottom_x")) == approx([0.056 * 14 * 16 / 3, 0.056 * 14 * 16])
    assert demands(found["uplift"], parts=["top_x"]) == approx([0.056 * (24.5 - 0.9 * 5) * 16])


def test_corner_steel_takes_the_weakest_layer_or_the_corner_bars(found):
    plain, own = (entry(found[name], "two_way_slab.corner_steel") for name in ("plain", "corner bars"))
    assert plain.demand == own.demand == demands(found["plain"])[2]
    assert (plain.capacity, own.capacity) == approx([strength(71.33 / s, 125.705) for s in (0.175, 0.25)], rel=1e-4)


def test_the_tables_agree_with_each_other():
    """The two spans share the whole load, and live load lies halfway between dead load and a simple span."""
    panels = itertools.product(range(50, 101, 5), SUPPORTS, SUPPORTS)
    every = results({(m, x, y): {"lx": 50 * m, "support_x": x, "support_y": y} for m, x, y in panels})

    def coefficient(key, name, check="flexure"):
        axis = "x" if name[1] == "a" else "y"
        return step(entry(every[key], f"two_way_slab.{check}", axis if check == "shear" else f"bottom_{axis}"), name)

    for key in every:
        assert coefficient(key, "Wa", "shear") + coefficient(key, "Wb", "shear") == approx(1)
        for span in "ab":
            mean = (coefficient(key, f"C{span}_dead") + coefficient((key[0], "simple", "simple"), f"C{span}_dead")) / 2
            assert coefficient(key, f"C{span}_live") == approx(mean, abs=0.0011)


def second_moment(b, h, flange):
    parts = [(b * h, h / 2, h), (flange * 160, 80, 160)]
    centroid = sum(area * y for area, y, _ in parts) / sum(area for area, _, _ in parts)
    return sum(area * ((y - centroid) ** 2 + depth**2 / 12) for area, y, depth in parts)


def test_least_thickness_follows_the_stiffness_of_the_beams(found):
    edges = [(2 * 110, 4000), (2 * 110, 5000), (110, 2000), (110, 2500)]
    mean = sum(second_moment(300, 270, flange) / ((300 + width) * 160**3 / 12) for flange, width in edges) / 4
    top = 5000 * (800 + 400 / 1.4)
    wanted = {
        "plain": top / (36000 + 9000 * 1.25),
        "soft beams": 1.1 * top / (36000 + 5000 * 1.25 * (mean - 0.2)),
        "flat beams": 5000 / 30,
    }
    assert {name: entry(found[name], "two_way_slab.min_thickness").demand for name in wanted} == approx(wanted)


@pytest.mark.parametrize(
    ("name", "check", "missing"),
    [
        ("long", "method", ()),
        ("soft beams", "method", ("strips",)),
        ("no supports", "method", ("supported_by",)),
        ("thin", "min_thickness", ()),
        ("no loads", "flexure", ("strips",)),
        ("no midspan", "flexure", ("strips",)),
        ("no support", "flexure", ("strips",)),
        ("by case", "shear", ("V",)),
    ],
)
def test_what_cannot_be_judged_is_not_checked(found, name, check, missing):
    left = [c for c in found[name].checks if c.id == f"two_way_slab.{check}" and c.status == "not_checked"]
    assert {c.missing for c in left} == {missing}


def test_strips_are_sections_with_their_own_width_and_bars(found):
    assert found["strips"].status == found["free ends"].status == "pass"
    wide, plain = (entry(found["wide"], "two_way_slab.flexure", "top_x", section) for section in "wx")
    assert (wide.demand, wide.capacity) == approx((52.5, 2.5 * strength(126.7 / 0.15, 133.65)), rel=1e-4)
    assert (wide.unit, plain.unit) == ("kN*m", "kN*m/m")
    assert entry(found["by case"], "two_way_slab.flexure", section="c").demand == approx(1.2 * 4 + 1.6 * 3)


ORDINARY = [
    {},
    {"support_x": "both_ends_continuous", "support_y": "both_ends_continuous", "lx": 4600, "ly": 4600},
    {"support_x": "simple", "support_y": "simple", "supported_by": "walls", "lx": 3600, "ly": 4200},
    {"h": 210, "fy": 500, "lx": 6400, "ly": 5200, "supported_by": "500x800", "top_x": "D10+D13@200"},
    {"uniform": None, "strips": STRIPS},
]
SPOILT = [{"top_x": None}, {"bottom_y": "D10@350"}, {"cover": 15}, {"uniform": {"D": 30, "L": 15}}, {"h": 90}]


@pytest.mark.parametrize("edition", ["kds-2022", "kds-2022-building"])
def test_ordinary_panels_pass_and_spoilt_ones_do_not(edition):
    pairs = itertools.product(enumerate(ORDINARY), enumerate([{}, *SPOILT]))
    every = results({(i, j): good | fault for (i, good), (j, fault) in pairs}, edition)
    assert [key for key, result in every.items() if result.status == "pass"] == [(i, 0) for i in range(5)]


def test_us_units_give_the_same_ratios(found):
    keys = {key: f"{PANEL[key]} mm" for key in ("h", "lx", "ly", "cover")} | {key: f"{PANEL[key]}mm" for key in LAYERS}
    keys |= {"fck": "27 MPa", "fy": "400 MPa", "supported_by": "400x700mm", "uniform": {"D": "5 kPa", "L": "5 kPa"}}
    converted = results({"us": keys}, units="US")["us"]
    assert [c.ratio or 0 for c in converted.checks] == approx([c.ratio or 0 for c in found["plain"].checks])


def test_an_edition_without_the_tables_does_not_pass_a_panel():
    assert entry(results({"old": {}}, "kci-2012")["old"], "two_way_slab.flexure").status == "not_checked"


def test_every_panel_can_be_drawn(found):
    assert not any("nan" in figure.svg for result in found.values() for figure in figures_of(result, "ko"))


def test_impossible_panels_are_refused():
    faults = {
        "shallower than the slab": {"supported_by": "400x100"},
        "expected `walls`": {"supported_by": "columns"},
        "the layers do not fit": {"h": 80},
        "a strip needs": {"strips": {"a": {"direction": "x"}}},
        "unknown load case 'Q'": {"strips": {"a": {"direction": "x", "loads": {"Q": {"M": 1}}}}},
        "wrong kind of unit": {"strips": {"a": strip("x", "3 MPa")}},
        "only a `flat_slab` has a drop": {"strips": {"a": strip("x", -3, at_drop=True)}},
    }
    message = refusal(*(changed(PANEL, id=f"S{i}", **keys) for i, keys in enumerate(faults.values())))
    assert [words for words in faults if words not in message] == []


def test_a_failing_strip_gets_a_suggestion():
    result = rcrules.check(project(changed(PANEL, uniform=None, strips=STRIPS | {"x": strip("x", -30, 10)})))
    suggest(result)
    assert "top_x" in entry(result.members[0], "two_way_slab.flexure", "top_x", "x").suggestion_text.en
