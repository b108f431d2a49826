"""Expected values are closed forms of KDS 14 20 22, written out here."""

import math

import pytest
from building import beam, checked, entry
from pytest import approx

ROOT, BW_D = 5.0, 400 * 540
VC = ROOT / 6 * BW_D / 1e3
VS = 2 * 71.33 * 400 * 540 / 200 / 1e3
AOH, PH = (400 - 89.53) * (600 - 89.53), 2 * (400 + 600 - 2 * 89.53)
THRESHOLD = 0.75 * ROOT / 12 * 240000**2 / 2000 / 1e6


def under(forces, **keys):
    bars = {"bottom": {"bars": "4-D22", "depth": 540}, "fck": 25, "options": {"shear_method": "simple"}}
    return checked(beam(**bars | keys, factored=[{"M": 50, "V": 0, **forces}]))


@pytest.mark.parametrize("sign", [1, -1])
def test_the_sign_of_the_shear_does_not_matter(sign):
    check = entry(under({"V": sign * 300}), "beam.shear")
    assert (check.status, check.demand, check.capacity) == ("fail", 300, approx(0.75 * (VC + VS)))


@pytest.mark.parametrize(("axial", "factor"), [(336, 1.1), (-420, 0.5), (-1000, 0)])
def test_axial_force_changes_the_concrete_s_share(axial, factor):
    assert entry(under({"V": 100, "P": axial}), "beam.shear").capacity == approx(0.75 * (factor * VC + VS))


def test_the_detailed_method():
    stress = 0.16 * ROOT + 17.6 * 4 * 387.1 / BW_D * 100 * 0.54 / 200
    result = under({"V": 100, "M": 200}, options={"shear_method": "detailed"})
    assert entry(result, "beam.shear").capacity == approx(0.75 * (stress * BW_D / 1e3 + VS))


def test_the_root_of_fck_is_capped_without_stirrups():
    assert entry(under({"V": 50}, fck=81, stirrups=None), "beam.shear").capacity == approx(0.75 * 8.4 / 6 * BW_D / 1e3)


def test_the_stirrups_strength_and_share_are_capped():
    assert entry(under({"V": 100}, fyt=600), "beam.shear").capacity == approx(0.75 * (VC + VS * 500 / 400))
    most = 0.2 * (1 - 25 / 250) * 25 * BW_D / 1e3
    assert entry(under({"V": 100}, stirrups="6-D13@75"), "beam.shear").capacity == approx(0.75 * (VC + most))


@pytest.mark.parametrize(("required", "spacing"), [(0.99, 270), (1.01, 135)])
def test_spacing_is_halved_by_the_required_share(required, spacing):
    shear = 0.75 * (VC + required * ROOT / 3 * BW_D / 1e3)
    assert entry(under({"V": shear}, stirrups="6-D13@100"), "beam.stirrup_spacing").capacity == approx(spacing)


@pytest.mark.parametrize(("share", "status"), [(0.49, "not_applicable"), (0.51, "fail")])
def test_stirrups_are_needed_from_half_the_concrete_s_strength(share, status):
    assert entry(under({"V": share * 0.75 * VC}, stirrups=None), "beam.min_stirrups").status == status


@pytest.mark.parametrize(("share", "status"), [(0.99, "not_applicable"), (1.01, "pass")])
def test_the_torsion_threshold(share, status):
    assert entry(under({"T": share * THRESHOLD}), "beam.torsion").status == status


def test_torsion_takes_what_shear_leaves_of_the_stirrups():
    leg = 71.33 * (1 - 0.25)
    check = entry(under({"T": -30, "V": 0.75 * (VC + 0.25 * VS)}), "beam.torsion")
    assert (check.demand, check.capacity) == (30, approx(0.75 * 2 * 0.85 * AOH * leg * 400 / 200 / 1e6))


def test_compatibility_torsion_falls_to_the_cracking_torque():
    assert entry(under({"T": 90}, torsion="compatibility"), "beam.torsion").demand == approx(4 * THRESHOLD)


def test_the_section_limit_under_shear_and_torsion():
    check = entry(under({"T": 40, "V": 200}), "beam.torsion_section")
    assert check.demand == approx(math.hypot(200e3 / BW_D, 40e6 * PH / (1.7 * AOH**2)))
    assert check.capacity == approx(0.75 * (1 / 6 + 2 / 3) * ROOT)


@pytest.mark.parametrize("stirrups", [None, {"size": "D10", "spacing": 100, "closed": False}])
def test_torsion_needs_closed_stirrups(stirrups):
    assert entry(under({"T": 20}, stirrups=stirrups), "beam.torsion").status == "fail"


def test_tension_does_not_erase_compatibility_torsion():
    assert entry(under({"T": 90, "P": -500}, torsion="compatibility"), "beam.torsion").demand == 90


def test_shear_does_not_pass_a_beam_without_longitudinal_bars():
    assert under({"M": 0, "V": 100}, top=None, bottom=None, span=6000, support="simple").status == "incomplete"


def test_a_deep_beam_fails_above_the_greatest_shear():
    check = entry(under({"V": 700}, span=2000), "beam.deep_shear")
    assert (check.status, check.capacity) == ("fail", approx(0.75 * 5 * VC))


def test_a_shear_that_is_left_out_is_unknown():
    check = entry(checked(beam(factored=[{"M": 50}])), "beam.shear")
    assert (check.status, list(check.missing)) == ("not_checked", ["V"])


@pytest.mark.parametrize("support", ["simple", "cantilever"])
def test_a_determinate_member_keeps_its_torque(support):
    assert entry(under({"T": 90}, torsion="compatibility", support=support), "beam.torsion").demand == 90
