"""What sets each edition apart. Expected values are the codes' closed forms, written out here."""

import math
from pathlib import Path

import pytest
from building import beam, checked, entry, step
from pytest import approx

import rcrules
from rcrules.rulebook import loader

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.yaml"))
OWN_NAME = {"kci": "KCI", "aci": "ACI", "ksce": "KSCE", "kim": ("KCI 1999", "Kim and Lee"), "kds": ("KDS", "Practice")}
PLAIN = {"top": None, "bottom": {"area": 1500, "depth": 540}, "fck": 25}
COLUMN = {"id": "C", "type": "column", "b": 500, "h": 500, "fck": 25, "fy": 400, "cover": 40, "bars": "8-D25"}
COLUMN |= {"ties": "D10@300"}
US_BEAM = {"b": 12, "h": 33, "fck": 4900, "fy": 60000, "cover": 1.5, "top": None, "bottom": {"area": 2.88, "depth": 30}}


def under(edition, check, forces, **keys):
    return entry(checked(beam(**PLAIN | keys, factored=[forces]), edition=edition), f"beam.{check}")


def in_inches(edition, check, forces, **keys):
    return entry(checked(beam(**US_BEAM | keys, factored=[forces]), edition=edition, units="US"), f"beam.{check}")


@pytest.mark.parametrize("edition", loader.built_in())
def test_every_example_runs_and_cites_only_the_edition_s_own_code(edition):
    family = edition.split("-")[0]
    own = f"{OWN_NAME[family]} {edition[4:]}" if family == "kci" else OWN_NAME[family]
    own = "ACI 318-14" if edition == "aci-318-14" else own
    own = (own, "ASCE 7", "IBC") if family == "aci" else own
    for example in EXAMPLES:
        for check in (check for member in rcrules.check(example, edition).members for check in member.checks):
            cited = {check.clause, *(each.clause for each in check.steps)} - {""}
            assert all(clause.startswith(own) for clause in cited), (check.id, cited)


@pytest.mark.parametrize(
    ("edition", "demand"),
    [("kds-2022", 365), ("kds-2022-building", 320), ("kci-2007", 365), ("aci-318m-19", 320), ("kci-1999", 360)],
)
def test_wind_factors(edition, demand):
    loads = {"D": {"M": 100}, "L": {"M": 50}, "W": {"M": 150}}
    assert entry(checked(beam(loads=loads), edition=edition), "beam.flexure", "bottom").demand == approx(demand)


@pytest.mark.parametrize(("choice", "demand"), [("temporary", 140), ("permanent", 95)])
def test_buildings_rely_on_relieving_earth_pressure_only_when_told(choice, demand):
    member = beam(loads={"D": {"M": 100}, "Hh": {"M": -50}}, options={"lateral_earth": choice})
    assert entry(checked(member, edition="kds-2022-building"), "beam.flexure", "bottom").demand == approx(demand)


def test_material_factors_replace_phi():
    check = under("kds-2022-material", "flexure", {"M": 100})
    assert check.capacity == approx(1500 * 360 * (540 - 1500 * 360 / (2 * 0.65 * 0.85 * 25 * 400)) / 1e6)
    assert under("kds-2022-material", "ductility", {"M": 100}).capacity == approx(540 * 0.0033 / 0.0051)


def test_material_factors_give_every_column_the_least_eccentricity():
    result = checked(COLUMN | {"factored": [{"P": 2000}]}, edition="kds-2022-material")
    assert step(entry(result, "column.interaction"), "Mcx") == approx(60)
    squash = 0.65 * 0.85 * 25 * (250_000 - 8 * 506.7) + 360 * 8 * 506.7
    assert entry(result, "column.axial_max").capacity == approx(squash / 1e3)


def test_2012_has_the_older_least_steel_and_shear_cap():
    assert under("kci-2012", "min_steel", {"M": 200}).demand == approx(1.4 / 400 * 400 * 540)
    assert under("kci-2012", "shear", {"V": 100}, stirrups="6-D13@75").capacity == approx(0.75 * 5 / 6 * 5 * 216)


def test_2007_caps_stirrups_at_400():
    assert step(under("kci-2007", "shear", {"V": 100}, fyt=500), "fyt_shear") == 400


def test_1999_s_phi_rises_as_the_axial_force_falls():
    check = entry(checked(COLUMN | {"factored": [{"P": 200, "Mx": 200}]}, edition="kci-1999"), "column.interaction")
    design_force = 200 / check.ratio
    assert step(check, "phi") == approx(0.85 - 0.15 * design_force / 625)


def test_1999_s_unknown_rules_are_not_checked():
    assert {under("kci-1999", name, {"M": 100}).status for name in ("cover", "crack_spacing")} == {"not_checked"}


def test_1969_checks_only_flexure():
    result = checked(beam(**PLAIN, span=6000, support="simple", factored=[{"M": 100, "V": 10}]), edition="ksce-1969")
    passed = {check.id for check in result.checks if check.status == "pass"}
    assert (result.status, passed) == ("incomplete", {"beam.flexure", "beam.ductility", "beam.deflection_trigger"})


def test_a_proposal_says_that_it_is_one():
    result = rcrules.check({"edition": "kim-lee-2000", "members": [beam()]})
    assert "not a code" in result.warnings[0]


def test_aci_2019_has_a_size_effect_that_2014_lacks():
    strengths = [in_inches(name, "shear", {"V": 5}, stirrups=None).capacity for name in ("aci-318-19", "aci-318-14")]
    assert strengths == approx([0.75 * 8 * math.sqrt(0.5) * 0.2 * 70 * 0.36, 0.75 * 2 * 70 * 0.36])
    assert in_inches("aci-318-19", "shear", {"V": 5}, stirrups="#3@12").capacity == approx(0.75 * (50.4 + 33))


@pytest.mark.parametrize(("edition", "strain"), [("aci-318-19", 60 / 29000 + 0.003), ("aci-318-14", 0.004)])
def test_aci_s_least_strain(edition, strain):
    assert in_inches(edition, "ductility", {"M": 100}, stirrups=None).demand == approx(strain)


def test_the_si_edition_uses_its_rounded_constants():
    assert step(under("aci-318m-19", "shear", {"V": 100}), "Vc") == approx(0.17 * 5 * 216)


@pytest.mark.parametrize(("edition", "evidence"), [("kds-2022", "text"), ("kci-2012", "unconfirmed")])
def test_a_result_carries_its_weakest_evidence(edition, evidence):
    assert checked(beam(factored=[{"M": 100}]), edition=edition).evidence == evidence


@pytest.mark.parametrize("edition", ["kci-2012", "aci-318m-19"])
def test_a_beam_in_tension_cannot_waive_its_least_steel(edition):
    check = under(edition, "min_steel", {"M": 20, "P": -100}, bottom={"area": 500, "depth": 540})
    assert (check.status, check.demand) == ("fail", approx(1.4 / 400 * 400 * 540))


def test_in_1999_compression_lowers_a_beam_s_phi():
    assert step(under("kci-1999", "flexure", {"M": 100, "P": 300}), "phi") == approx(0.85 - 0.15 * 300 / 600)


def test_aci_takes_any_lightweight_concrete_alike_for_bond():
    lengths = [
        in_inches(
            "aci-318-19",
            "development",
            {"M": 10},
            bottom="2-#8",
            stirrups=None,
            concrete=kind,
            available={"straight": 99},
        ).demand
        for kind in ("normal", "sand_lightweight")
    ]
    assert lengths == approx([60000 / (20 * 70), 60000 / (20 * 70 * 0.75)])


def test_aci_does_not_pass_what_it_does_not_check():
    wall = {
        "id": "W",
        "type": "wall",
        "thickness": 300,
        "length": 2500,
        "height": 2000,
        "fck": 28,
        "fy": 420,
        "cover": 20,
    }
    wall |= {"vertical": "D25@100", "horizontal": "D13@200", "curtains": 2, "factored": [{"P": 9000}]}
    assert entry(checked(wall, edition="aci-318m-19"), "wall.tied_steel").status == "not_checked"
