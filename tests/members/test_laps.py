"""Expected values are closed forms of KDS 14 20 52, written out here, with fck = 25 MPa."""

import pytest
from building import beam, changed, checked, entry
from pytest import approx

SLAB = {"id": "S", "type": "slab", "h": 200, "fck": 25, "fy": 400, "cover": 30, "bottom": "D13@200"}
SLAB |= {"distribution": "D10@200", "factored": [{"M": 15, "V": 20}]}
COLUMN = {"id": "C", "type": "column", "diameter": 500, "fck": 25, "fy": 400, "cover": 40, "length": 2500}
COLUMN |= {"bars": "8-D22", "spiral": "D10@50", "braced": True, "factored": [{"P": 2000}]}
SIMPLE, DETAILED = 0.8 * 0.6 * 12.7 * 80, 0.9 * 12.7 * 80 * 0.8 / 2.5
SPAN = {"fck": 25, "span": 6000, "support": "simple", "factored": [{"M": 100, "V": 60}]}


@pytest.mark.parametrize(
    ("lap", "demand", "status"), [(640, SIMPLE, "pass"), (385, DETAILED, "pass"), (375, SIMPLE, "fail")]
)
def test_either_formula_will_do(lap, demand, status):
    check = entry(checked(SLAB | {"available": {"lap": lap}}), "slab.lap", "bottom")
    assert (check.demand, check.status) == (approx(1.3 * demand), status)


def test_a_pinned_formula_stands_alone():
    result = checked(SLAB | {"available": {"lap": 385}}, options={"development_method": "simple"})
    assert entry(result, "slab.lap", "bottom").status == "fail"


def test_a_smaller_bar_of_a_higher_grade_governs():
    slab = changed(SLAB, fy=None, bottom="SHD13+D16@200", available={"lap": 2000})
    result = checked(slab, defaults={"fy": 300})
    assert entry(result, "slab.lap", "bottom").demand == approx(1.3 * 0.8 * 0.6 * 12.7 * 500 / 5)


@pytest.mark.parametrize("keys", [{"lapped": True}, {"available": {"compression_lap": 900}}])
@pytest.mark.parametrize(("cover", "status"), [(25, "fail"), (26, "pass")])
def test_lapped_bars_above_550_mpa_need_cover(keys, cover, status):
    check = entry(checked(changed(SLAB, fy=600, cover=cover, **keys)), "slab.high_strength_bond")
    assert (check.status, check.ratio) == (status, approx(2.5 * 12.7 / (cover + 12.7 / 2)))


def test_bars_above_550_mpa_that_stay_compressed_need_no_confinement():
    result = checked(changed(COLUMN, fy=600, fyt=400, lapped=True))
    assert entry(result, "column.high_strength_bond").status == "not_applicable"


@pytest.mark.parametrize(("lap", "status"), [(480, "pass"), (475, "fail")])
def test_a_spiral_takes_a_quarter_off_a_compression_lap(lap, status):
    assert 475 < 0.75 * 0.072 * 400 * 22.2 < 480
    assert entry(checked(COLUMN | {"available": {"compression_lap": lap}}), "column.compression_lap").status == status


def test_a_compression_lap_does_not_settle_a_beam_s_tension_bars():
    check = entry(checked(beam(**SPAN, available={"compression_lap": 700})), "beam.lap_in_tension", "bottom")
    assert check.status == "not_checked"
    assert "available.lap" in str(check.reason)


def test_a_column_in_tension_needs_more_than_its_compression_length():
    pulled = COLUMN | {"factored": [{"P": -100}], "available": {"compression": 400}}
    assert entry(checked(pulled), "column.development_in_tension").status == "fail"


def test_a_tight_lap_is_only_a_warning():
    result = checked(beam(**SPAN, bottom="5-D22", lapped=True))
    assert (entry(result, "beam.lap_clear_spacing", "bottom").status, result.status) == ("fail", "pass")


def test_hanger_bars_may_have_a_compression_lap():
    result = checked(beam(**SPAN, available={"compression_lap": 700}))
    assert entry(result, "beam.lap_in_tension", "top").status == "not_applicable"


@pytest.mark.parametrize(("keys", "status"), [({}, "pass"), ({"support": "both_ends_continuous"}, "fail")])
def test_spare_steel_shortens_the_development_unless_fy_must_be_reached(keys, status):
    check = entry(checked(beam(**SPAN | keys, available={"straight": 450})), "beam.development", "bottom")
    assert check.status == status
    if status == "pass":
        force = 4 * 387.1 * 400
        strength = 0.85 * force * (600 - 40 - 9.53 - 11.1 - force / (1.7 * 25 * 400)) / 1e6
        assert check.demand == approx(0.6 * 22.2 * 80 * 100 / strength, rel=0.005)


def test_spare_steel_never_shortens_a_lap():
    assert entry(checked(beam(**SPAN, available={"lap": 600})), "beam.lap", "bottom").status == "fail"
