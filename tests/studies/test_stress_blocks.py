"""Shin's blocks, against the closed forms of a singly reinforced rectangle in psi and inches."""

import pytest
from building import beam, entry, project
from pytest import approx

import rcrules

FC, TENSION = 10_000, 3 * 60_000
CORNELL, ACI = 40_000 * 100 + 1e6, 57_000 * 100


def strength(block):
    member = beam(b=12, h=24, fck=FC, fy=60_000, cover=1.5, top=None, stirrups=None, bottom={"area": 3, "depth": 21})
    loaded = project(member | {"factored": [{"M": 100}]}, units="US")
    result = rcrules.check(loaded, packs="stress-blocks", options={"stress_block": block})
    assert ("not prescribed" in " ".join(result.warnings)) == (block != "rectangular")
    return entry(result.members[0], "beam.flexure").capacity / 0.85 * 12_000


def test_the_trapezoid_equals_its_equivalent_rectangle():
    beta = 1 - FC / (CORNELL * 0.003)
    intensity = 3 * (1 + beta) ** 2 / (4 * (1 + beta + beta**2))
    assert strength("trapezoid") == approx(TENSION * (21 - TENSION / (intensity * FC * 12) / 2))


@pytest.mark.parametrize(
    ("method", "peak"),
    [(1, FC), (2, ACI * 0.003), (3, FC), (4, ACI * 0.0025), (5, CORNELL * 0.0025), (6, CORNELL * 0.003)],
)
def test_triangles(method, peak):
    assert strength(f"triangle_{method}") == approx(TENSION * (21 - 2 * TENSION / (peak * 12) / 3))


def test_the_pack_leaves_the_edition_s_own_block():
    eta = 0.95 - 0.04 * (68.9476 - 60) / 10
    assert strength("rectangular") == approx(TENSION * (21 - TENSION / (eta * 0.85 * FC * 12) / 2), rel=1e-5)
