"""What feeds the formulas: places, signs, methods and grades. Expected values are closed forms, written out here."""

import math

import pytest
from building import beam, checked, entry, step
from pytest import approx

FIT = {f"beam.{name}" for name in ("support_forces", "span_forces", "moment_sign", "cantilever_sign", "support_shear")}
FIT |= {"beam.load_cases", "beam.shear_sign", "beam.pushed_up"}
INNER, OUTER = "both_ends_continuous", "one_end_continuous"
SIMPLE = {"span": 6000, "support": "simple"}


def rows(*moments, shear=100):
    return {"factored": [{"M": moment, "V": shear} for moment in moments]}


def gravity(dead, live, **others):
    return {"loads": {name: {"M": moment, "V": 40} for name, moment in {"D": dead, "L": live, **others}.items()}}


@pytest.mark.parametrize(
    ("support", "sections", "misfit"),
    [
        (INNER, {"end": rows(-150, 60), "mid": rows(120, -20)}, None),
        (INNER, {"all": rows(-150, 90)}, None),
        (INNER, {"end": gravity(-60, -30), "mid": gravity(-5, 4)}, None),
        (INNER, {"i": gravity(-80, -30), "mid": gravity(30, 15), "j": gravity(5, 2)}, None),
        (OUTER, {"i": rows(0), "mid": rows(120), "j": rows(-150)}, None),
        (OUTER, {"exterior": rows(80), "mid": rows(120), "interior": rows(-150)}, None),
        ("cantilever", {"root": gravity(-30, -5, W=70), "tip": gravity(0, 0)}, None),
        ("simple", {"all": gravity(30, 5, W=-90)}, None),
        (None, {"all": rows(-150)}, None),
        (INNER, {"end": rows(150), "mid": rows(-100)}, "pushed_up"),
        (INNER, {"end": gravity(-80, -30), "mid": gravity(-15, -5)}, None),
        (INNER, {"end": gravity(-80, -30), "mid": gravity(-60, -20)}, "moment_sign"),
        (INNER, {"좌측": rows(150), "중앙부": rows(160), "우측": rows(-150)}, "moment_sign"),
        (OUTER, {"i": rows(-30), "mid": rows(200), "j": rows(190)}, "moment_sign"),
        ("simple", {"all": gravity(120, -90)}, "moment_sign"),
        ("simple", {"all": {"loads": {"D": {"M": 80, "V": 90}, "L": {"M": 60, "V": -70}}}}, "shear_sign"),
        (INNER, {"end": {"loads": {"D": {"M": -90, "V": 80}}}, "mid": gravity(60, 50)}, "load_cases"),
        (INNER, {"i": gravity(-60, -30, E=90), "mid": gravity(40, 20), "j": gravity(-60, -30)}, "load_cases"),
        (INNER, {"end": gravity(-60, -30, E=90), "mid": gravity(40, 20)}, None),
        (INNER, {"i": rows(-150), "mid": rows(120), "j": rows(110)}, "moment_sign"),
        (INNER, {"end": gravity(60, 20, E=150), "mid": gravity(70, 30)}, "moment_sign"),
        (INNER, {"end": gravity(-60, 30), "mid": gravity(40, 20)}, "moment_sign"),
        (None, {"end": rows(150), "mid": rows(100)}, "moment_sign"),
        ("simple", {"all": rows(-150)}, "moment_sign"),
        ("cantilever", {"all": gravity(-60, 30)}, "cantilever_sign"),
        (INNER, {"i": rows(-150), "mid": rows(120)}, "support_forces"),
        (INNER, {"all": rows(150, -1)}, "support_forces"),
        (OUTER, {"exterior": rows(-50), "mid": rows(120)}, "support_forces"),
        ("cantilever", {"mid": rows(-50)}, "support_forces"),
        (INNER, {"all": gravity(-60, -20, E=150)}, "span_forces"),
        (INNER, {"end": rows(-150), "mid": rows(-20)}, "span_forces"),
        ("simple", {"all": rows(0)}, "span_forces"),
        ("simple", {"all": rows(150, shear=0)}, "support_shear"),
    ],
)
def test_forces_must_fit_the_span(support, sections, misfit):
    result = checked(beam(span=6000, support=support, sections=sections))
    assert {check.id for check in result.checks} & FIT == ({f"beam.{misfit}"} if misfit else set())


def test_the_detailed_concrete_strength_is_tried_after_the_simple_one():
    keys = {"fck": 25, "bottom": {"bars": "4-D22", "depth": 540}, "factored": [{"M": 100, "V": 255}]}
    stirrups = 2 * 71.33 * 400 * 540 / 200
    check = entry(checked(beam(**keys)), "beam.shear")
    assert (check.status, check.capacity) == ("pass", approx(0.75e-3 * (0.8 * 216e3 + 17.6 * 4 * 387.1 + stirrups)))
    assert entry(checked(beam(**keys, options={"shear_method": "simple"})), "beam.shear").status == "fail"


def test_crack_spacing_takes_the_service_stress():
    keys = {"fy": 600, "exposure": "weather", "top": None, "bottom": {"bars": "3-D22", "depth": 540}}
    area, cover = 3 * 387.1 * 200_000 / (8500 * 31 ** (1 / 3)), 60 - 11.1
    c = (math.sqrt(area**2 + 2 * 400 * area * 540) - area) / 400
    stress = 150e6 / (3 * 387.1 * (540 - c / 3))
    check = entry(checked(beam(**keys, **gravity(100, 50, E=30))), "beam.crack_spacing", "bottom")
    assert (check.status, check.capacity) == ("pass", approx(375 * 210 / stress - 2.5 * cover))


@pytest.mark.parametrize(("moments", "status"), [((250,), "fail"), ((250, -300), "not_checked")])
def test_a_moment_that_reverses_may_not_act_in_service(moments, status):
    member = beam(b=600, fy=500, bottom="2-D29", sections={"end": rows(*moments)})
    assert entry(checked(member), "beam.crack_spacing", "bottom").status == status


def test_the_end_of_a_cantilever_with_a_root_is_its_tip():
    result = checked(beam(span=4000, support="cantilever", uniform={"D": 10}, sections={"root": {}, "end": {}}))
    assert [entry(result, "beam.flexure", "top", name).demand for name in ("root", "end")] == approx([112, 7])


def test_a_slab_s_quarter_point_is_not_a_critical_section():
    slab = {"id": "S", "type": "slab", "h": 150, "fck": 24, "fy": 400, "cover": 20, "top": "D13@200", "span": 3600}
    slab |= {"support": INNER, "uniform": {"D": 5}, "bottom": "D13@400", "sections": {"end": {}, "mid": {}}}
    found = [entry(checked(slab), "slab.bar_spacing", "bottom", name).capacity for name in ("end", "mid")]
    assert found == approx([450, 300])


def test_a_small_stress_does_not_excuse_missing_skin_bars():
    assert entry(checked(beam(h=1000, **gravity(5, 2))), "beam.skin_steel").status == "fail"


@pytest.mark.parametrize(
    ("support", "section", "coefficient"), [("simple", "interior", 1 / 2), (INNER, "exterior", 1 / 2)]
)
def test_either_end_of_a_symmetric_span_takes_the_support(support, section, coefficient):
    sections = {name: {} for name in ("exterior", "mid", "interior")}
    result = checked(beam(span=6000, support=support, shear_at_face=True, uniform={"D": 20}, sections=sections))
    assert entry(result, "beam.shear", section=section).demand == approx(coefficient * 28 * 6)


def test_a_cantilever_s_zones_follow_statics():
    sections = {name: {} for name in ("root", "mid", "tip")}
    result = checked(beam(span=4000, support="cantilever", uniform={"D": 10}, sections=sections))
    found = [entry(result, "beam.flexure", "top", name).demand for name in sections]
    assert found == approx([14 * length**2 / 2 for length in (4, 3, 1)])


@pytest.mark.parametrize(
    ("end_support", "status"), [(None, "not_checked"), ("unrestrained", "fail"), ("column", "pass")]
)
def test_a_fail_does_not_rest_on_an_assumed_free_end(end_support, status):
    keys = {"span": 8000, "support": OUTER, "end_support": end_support, "uniform": {"D": 36}}
    assert entry(checked(beam(**keys)), "beam.flexure", "bottom").status == status


def test_an_upward_load_deflects_like_the_mirrored_beam():
    keys = SIMPLE | {"deflection_limit": "sensitive"}
    down = checked(beam(**keys, uniform={"D": 20, "L": 10}))
    up = checked(beam(**keys, top="4-D22", bottom="3-D22", uniform={"D": -20, "L": -10}))
    assert entry(up, "beam.deflection").demand == approx(entry(down, "beam.deflection").demand)


@pytest.mark.parametrize(("ready", "status"), [(1.4 * 50, "pass"), (240, "not_checked")])
def test_deflection_needs_the_loads_behind_the_ready_combinations(ready, status):
    member = beam(**SIMPLE, deflection_limit="sensitive", loads={"D": {"M": 50, "V": 35}}, **rows(ready))
    assert entry(checked(member), "beam.deflection").status == status


def test_deflection_takes_the_mean_of_the_end_moments():
    sections = {"i": gravity(-20, -10), "mid": gravity(20, 10), "j": gravity(-40, -20)}
    check = entry(
        checked(beam(span=6000, support=INNER, deflection_limit="sensitive", sections=sections)), "beam.deflection"
    )
    stiffness = 8500 * 31 ** (1 / 3) * 400 * 600**3 / 12
    assert step(check, "delta_dead") == approx(5 / 48 * (20 - 60 / 10) * 1e6 * 6000**2 / stiffness)


@pytest.mark.parametrize(("top", "bottom", "grade"), [("2-UHD16", "4-HD22", 400), ("2-HD13", "4-UHD22", 600)])
def test_the_least_depth_follows_the_tension_bars(top, bottom, grade):
    result = checked(beam(**SIMPLE, fy=None, top=top, bottom=bottom, stirrups="HD10@200", **rows(100)))
    assert entry(result, "beam.min_depth").demand == approx(375 * (1 if grade == 400 else 0.43 + grade / 700))


def test_distribution_bars_have_their_own_grade():
    slab = {"id": "S", "type": "slab", "h": 150, "fck": 24, "cover": 20, "bottom": "HD13@200"}
    assert entry(checked(slab | {"distribution": "SHD10@250"}), "slab.shrinkage_steel").demand == approx(0.0016 * 150e3)


@pytest.mark.parametrize(("spacing", "status"), [(200, "pass"), (210, "fail")])
def test_compression_bars_that_the_ductility_needs_are_tied(spacing, status):
    keys = {"top": "5-D13", "bottom": "5+4-D25", "stirrups": f"D10@{spacing}"}
    check = entry(checked(beam(**keys, **rows(100))), "beam.compression_ties")
    assert (check.status, check.capacity) == (status, approx(16 * 12.7))


def test_open_stirrups_fail_where_a_support_s_moment_reverses():
    sections = {"end": rows(-150, 60), "mid": rows(120)}
    result = checked(beam(stirrups={"bars": "D10@200", "closed": False}, sections=sections))
    assert [(c.section, c.status) for c in result.checks if c.id == "beam.closed_at_support"] == [("end", "fail")]


@pytest.mark.parametrize(("live", "refused"), [(14.9, False), (15, True)])
def test_a_beam_s_spacing_shows_a_live_load_too_heavy_to_reduce(live, refused):
    keys = {"flange": {"thickness": 150, "spacing": 3000}, "uniform": {"D": 15, "L": live, "S": 3}}
    result = checked(beam(**SIMPLE, **keys, options={"live_load_factor": "reduced"}))
    assert any(check.id == "beam.live_load_factor" for check in result.checks) == refused


@pytest.mark.parametrize(("moment", "status"), [(260, "pass"), (275, "not_checked"), (330, "fail")])
def test_a_flange_without_a_span_counts_only_against_a_fail(moment, status):
    result = checked(beam(flange={"thickness": 150, "spacing": 3000}, **rows(moment)))
    assert entry(result, "beam.flexure", "bottom").status == status


def test_a_beam_without_a_span_passes_once_service_is_waived():
    member = beam(**rows(200, -150))
    assert checked(member).status == "incomplete"
    assert checked(member | {"waive": {"service": "checked elsewhere"}}).status == "pass"
